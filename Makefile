# Entry points and shared rules. Each folder's build.mk says what it builds.
VERSION := 0.1.0
BUILD ?= build

CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra $(if $(WERROR),-Werror)
BASE_CFLAGS := -std=gnu11 -D_GNU_SOURCE -pthread $(WARNINGS) -MMD -MP

# The build.mk files add to these.
PROGRAMS :=
TEST_PROGRAMS :=
TEST_SCRIPTS :=

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.SECONDARY:

include $(wildcard runtime/build.mk benchmarks/graph/build.mk benchmarks/build.mk \
	benchmarks/hhlab/report/build.mk benchmarks/hhlab/build.mk tests/*/build.mk)

.PHONY: all clean
all: $(PROGRAMS)

# For code that is the same on every system. Set EXTRA_CFLAGS per target.
$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(BASE_CFLAGS) -Ibenchmarks $(EXTRA_CFLAGS) $(CPPFLAGS) $(CFLAGS) -c $< -o $@

clean:
	rm -rf $(BUILD)

-include $(shell find $(BUILD) -name '*.d' 2>/dev/null)
