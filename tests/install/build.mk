TEST_SCRIPTS += $(wildcard tests/install/test_*.sh)

# Not among the default tests: it builds everything twice more.
.PHONY: test-release
test-release:
	@scripts/setup.sh build lab test
	tests/install/release.sh
