TEST_SCRIPTS += $(wildcard tests/setup/test_*.sh)
