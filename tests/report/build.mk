# report-driver is `hhlab report` and `hhlab compare` alone, with a generator of synthetic runs.
REPORT_TEST_OBJECTS := $(BUILD)/obj/tests/report
REPORT_SUPPORT := $(patsubst %,$(BUILD)/obj/lab/support/%.o,identity number owned_files support)
REPORT_UNIT_TESTS := $(patsubst tests/report/%.c,$(BUILD)/tests/report/%,$(wildcard tests/report/test_*.c))

$(BUILD)/tests/report/report-driver: $(REPORT_TEST_OBJECTS)/driver.o $(REPORT_TEST_OBJECTS)/synthetic.o \
		$(REPORT_OBJECTS) $(REPORT_SUPPORT)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(REPORT_LIBS) -o $@

$(REPORT_UNIT_TESTS): $(BUILD)/tests/report/%: $(REPORT_TEST_OBJECTS)/%.o $(REPORT_TEST_OBJECTS)/synthetic.o \
		$(REPORT_OBJECTS) $(REPORT_SUPPORT) | $(BUILD)/tests/report/report-driver
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(REPORT_LIBS) -lcmocka -o $@

TEST_PROGRAMS += $(REPORT_UNIT_TESTS)
TEST_SCRIPTS += $(wildcard tests/report/test_*.sh)
