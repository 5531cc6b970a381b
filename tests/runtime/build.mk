# unit-FLAVOUR holds every test that applies to a flavour, and random-FLAVOUR runs random programs.
# docs/correctness.md says what they show.
TESTED_FLAVOURS := $(COLLECTED_SYSTEMS) $(COLLECTED_SYSTEMS:%=%-check)
UNIT_TESTS := $(addprefix unit-,hh hh-check dlg stw seq hh-paper stw-paper)
RANDOM_TESTS := $(TESTED_FLAVOURS:%=random-%)
RUNTIME_TESTS := $(BUILD)/tests/runtime

# These do not include hiheap.h, so all flavours share them.
PROCESS_SUPPORT := $(addprefix tests/runtime/support/,check.c process.c)
FAULT_SUPPORT := $(addprefix tests/runtime/support/,faults.c kernel.c)
UNIT_SOURCES := $(filter-out $(PROCESS_SUPPORT) $(FAULT_SUPPORT), \
	$(wildcard tests/runtime/test_*.c tests/runtime/support/*.c))
# The tests of memory limits leave no room for the copy reserve of the paper's family.
unit_sources = $(filter-out $(if $(filter %-paper,$(1)),$(wildcard tests/runtime/test_memory*.c)), \
	$(UNIT_SOURCES))
RANDOM_SOURCES := $(wildcard tests/runtime/random/*.c)
# The calls that support/faults.c can make fail.
FAULTY_CALLS := $(patsubst %,-Xlinker --wrap=%,pthread_create mmap malloc calloc realloc aligned_alloc)

define runtime_test_rules
$(BUILD)/flavours/$(1)/tests/runtime/%.o: tests/runtime/%.c
	@mkdir -p $$(@D)
	$$(CC) $$(BASE_CFLAGS) $$(FLAVOUR_CFLAGS_$(1)) $$(CPPFLAGS) $$(CFLAGS) -c $$< -o $$@

$(RUNTIME_TESTS)/unit-$(1): $(patsubst %.c,$(BUILD)/flavours/$(1)/%.o,$(call unit_sources,$(1))) \
		$(patsubst %.c,$(BUILD)/obj/%.o,$(PROCESS_SUPPORT) $(FAULT_SUPPORT)) $(BUILD)/lib/libhiheap-$(1).a
	@mkdir -p $$(@D)
	$$(CC) $$(CFLAGS) $$(LDFLAGS) $(FAULTY_CALLS) $$^ $$(FLAVOUR_LIBS_$(1)) -lcmocka -o $$@

$(RUNTIME_TESTS)/random-$(1): $(RANDOM_SOURCES:%.c=$(BUILD)/flavours/$(1)/%.o) \
		$(PROCESS_SUPPORT:%.c=$(BUILD)/obj/%.o) $(BUILD)/lib/libhiheap-$(1).a
	@mkdir -p $$(@D)
	$$(CC) $$(CFLAGS) $$(LDFLAGS) $$^ $$(FLAVOUR_LIBS_$(1)) -o $$@
endef

$(foreach flavour,$(TESTED_FLAVOURS),$(eval $(call runtime_test_rules,$(flavour))))
TEST_PROGRAMS += $(addprefix $(RUNTIME_TESTS)/,$(UNIT_TESTS) $(RANDOM_TESTS))

.PHONY: stress test-sanitizers test-asan test-tsan test-aarch64

STRESS_PROGRAMS ?= 100000
stress:
	$(call build_with,build,$(RANDOM_TESTS:%=$(RUNTIME_TESTS)/%) \
		$(EXPLORED_SYSTEMS:%=$(BUILD)/tests/simulation/explore-%))
	@BUILD=$(BUILD) tests/runtime/stress.sh $(STRESS_PROGRAMS) $(STRESS_SEED)

# $(call test_instrumented,FOLDER,TESTS,MAKE_SETTINGS,COMMAND): builds the tests in a folder of their
# own, and runs each through the command.
define test_instrumented
$(call build_with,build test,BUILD=$(1) $(3) $(2:%=$(1)/tests/runtime/%))
@BUILD=$(1) tests/runtime/run-through.sh '$(strip $(4))' $(2)
endef

ASAN_TESTS ?= unit-hh random-hh random-hh-check
TSAN_TESTS ?= unit-hh random-hh random-hh-check
AARCH64_TESTS ?= unit-hh random-hh

sanitized = CPPFLAGS='-DINSTRUMENTED $(CPPFLAGS)' CFLAGS='-O1 -g1 -fno-omit-frame-pointer $(1)'
ASAN_FLAGS := -fsanitize=address,undefined -fno-sanitize-recover=all
# Older sanitizers cannot place their shadow memory among fully randomised mappings.
FIXED_ADDRESSES = $(shell setarch -R true 2>/dev/null && echo setarch -R)

test-asan:
	$(call test_instrumented,$(BUILD)/asan,$(ASAN_TESTS),$(call sanitized,$(ASAN_FLAGS)), \
		$(FIXED_ADDRESSES))

test-tsan:
	$(call test_instrumented,$(BUILD)/tsan,$(TSAN_TESTS),$(call sanitized,-fsanitize=thread), \
		env TSAN_OPTIONS=halt_on_error=1:atexit_sleep_ms=0 $(FIXED_ADDRESSES))

test-sanitizers:
	@$(MAKE) test-asan
	@$(MAKE) test-tsan

ARM64_ROOT := $(abspath $(BUILD))/arm64-libraries
ARM64_LIBRARIES := $(ARM64_ROOT)/usr/lib/aarch64-linux-gnu
AARCH64_SETTINGS := CC=aarch64-linux-gnu-gcc AR=aarch64-linux-gnu-ar CFLAGS=-O2 \
	CPPFLAGS='-DINSTRUMENTED -isystem $(ARM64_ROOT)/usr/include -isystem $(ARM64_ROOT)/usr/include/aarch64-linux-gnu' \
	LDFLAGS='-L$(ARM64_LIBRARIES) -Wl,-rpath-link=$(ARM64_LIBRARIES)'

# qemu keeps a record for every page that was ever reserved, so the address space must be small.
EMULATOR := prlimit --as=4294967296 qemu-aarch64 -R 2G -L /usr/aarch64-linux-gnu \
	-E LD_LIBRARY_PATH=$(ARM64_LIBRARIES)

$(ARM64_LIBRARIES)/libhwloc.so:
	@tests/runtime/fetch-arm64-libraries.sh $(ARM64_ROOT)

test-aarch64: $(ARM64_LIBRARIES)/libhwloc.so
	@scripts/setup.sh aarch64
	$(call test_instrumented,$(BUILD)/aarch64,$(AARCH64_TESTS),$(AARCH64_SETTINGS),$(EMULATOR))
