TEST_SCRIPTS += $(wildcard tests/harness/test_*.sh)
HARNESS_UNIT_TESTS := $(addprefix $(BUILD)/tests/harness/test_,timeline pauses)
TEST_PROGRAMS += $(HARNESS_UNIT_TESTS)

$(HARNESS_UNIT_TESTS): $(BUILD)/tests/harness/test_%: $(BUILD)/obj/tests/harness/test_%.o \
		$(BUILD)/obj/lab/harness/%.o
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ -lcmocka -o $@

# Harnesses with a benchmark that goes wrong on demand, and one written for version 0.1.
FAULTY_SOURCES := $(addprefix tests/harness/,faulty.c old_names.c) \
	$(addprefix benchmarks/lib/,rope.c sequence.c trials.c)
FAULTY_SYSTEMS := $(filter hh jemalloc-check,$(BENCH_FLAVOURS))
$(foreach system,$(FAULTY_SYSTEMS),$(eval $(call harness_program, \
	$(BUILD)/tests/harness/faulty/harness-$(system),$(system),$(system),$(FAULTY_SOURCES))))
test-programs: $(FAULTY_SYSTEMS:%=$(BUILD)/tests/harness/faulty/harness-%)
