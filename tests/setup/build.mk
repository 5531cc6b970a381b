TEST_SCRIPTS += $(wildcard tests/setup/test_*.sh)

# Not among the default tests: it downloads libraries, and builds four harnesses twice.
.PHONY: test-versions
test-versions:
	@scripts/setup.sh build lab test
	+@BUILD=$(BUILD) tests/setup/versions.sh
