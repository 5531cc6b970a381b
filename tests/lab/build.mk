LAB_TESTS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/lab/test_*.c))
TEST_PROGRAMS += $(LAB_TESTS)
TEST_SCRIPTS += $(wildcard tests/lab/test_*.sh)

$(LAB_TESTS): $(BUILD)/%: $(BUILD)/obj/%.o $(filter-out %/main.o %/run.o,$(LAB_OBJECTS))
	@mkdir -p $(@D)
	$(CC) -pthread $(CFLAGS) $(LDFLAGS) $^ $(LAB_LIBS) -lcmocka -o $@

# Not among the default tests: it needs root, slurm-wlm and munge.
.PHONY: test-slurm
test-slurm: all
	BUILD=$(BUILD) tests/lab/slurm.sh
