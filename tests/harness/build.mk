TEST_SCRIPTS += $(wildcard tests/harness/test_*.sh)
TEST_PROGRAMS += $(BUILD)/tests/harness/test_timeline

$(BUILD)/tests/harness/test_timeline: $(BUILD)/obj/tests/harness/test_timeline.o \
		$(BUILD)/obj/lab/harness/timeline.o
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ -lcmocka -o $@

# Harnesses whose one benchmark goes wrong on demand.
FAULTY_SYSTEMS := $(filter hh jemalloc-check,$(BENCH_FLAVOURS))
$(foreach system,$(FAULTY_SYSTEMS),$(eval $(call harness_program, \
	$(BUILD)/tests/harness/faulty/harness-$(system),$(system),$(system),tests/harness/faulty.c)))
test-programs: $(FAULTY_SYSTEMS:%=$(BUILD)/tests/harness/faulty/harness-%)
