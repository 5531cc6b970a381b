# One harness program for each system. Every .c file in benchmarks/ is a benchmark; those of lib/
# are shared by them. Both are compiled for each flavour of the runtime, so that allocation and
# barriers inline, and with the same flags.

# No contraction, so that checksums do not depend on the processor. Aligned functions and loops,
# so that the same loop lies alike in every program: that alone moves a search by 15%. No PLT, so
# that a shared library costs no extra jump.
BENCH_CFLAGS ?= -O3 -march=native -ffp-contract=off -falign-functions=64 -falign-loops=64 -fno-plt
# The checking builds are never timed, and compile faster this way.
CHECK_CFLAGS ?= -O1 -ffp-contract=off

BENCH_SOURCES := $(wildcard benchmarks/*.c benchmarks/lib/*.c) $(EXTRA_BENCHMARKS)
HARNESS_DIR := $(BUILD)/libexec/hiheap

include lab/harness/counters.mk
HARNESS_LEFT_OUT := system.c measurement.c counters% software_events%
HARNESS_SOURCES := $(wildcard lab/support/*.c) $(COUNTERS_SOURCES) \
	$(filter-out $(addprefix lab/harness/,$(HARNESS_LEFT_OUT)),$(wildcard lab/harness/*.c))
HARNESS_OBJECTS := $(HARNESS_SOURCES:%.c=$(BUILD)/obj/%.o) $(GRAPH_OBJECTS) \
	$(BUILD)/obj/runtime/simulation/costs.o
HARNESS_LIBS := -ljansson $(GRAPH_LIBS) $(COUNTERS_LIBS) -lm

# Of the runtime, the harness uses the public header and simulation/simulation.h.
$(BUILD)/obj/lab/harness/%.o: EXTRA_CFLAGS := -Iruntime/include -Iruntime
$(BUILD)/bench/%/measurement.o: HARNESS_CFLAGS := -Iruntime

# A stamp is rewritten when its text changes. Through them, a record never names flags that its
# code was not compiled with, and a deleted benchmark leaves the programs.
# It is phony only then: under .SECONDARY, one that always ran would rebuild all that depends on it.
# $1: the file; $2: the variable that holds its text.
define stamp
ifneq ($$(strip $$(file <$1)),$$(strip $$($2)))
.PHONY: $1
endif
$1:
	@mkdir -p $$(@D)
	@echo '$$($2)' >$$@
endef
# What -march=native means depends on the processor, so another one compiles the benchmarks again.
BENCH_PROCESSOR := $(if $(findstring =native,$(BENCH_CFLAGS)),$(shell \
	grep -E '^(model name|flags|Features|CPU part)' /proc/cpuinfo 2>/dev/null | sort -u | cksum))
BENCH_COMPILER := $(CC) $(CPPFLAGS) $(CFLAGS) $(BENCH_CFLAGS) $(CHECK_CFLAGS) $(BENCH_PROCESSOR)
BENCH_LINKED := $(BENCH_SOURCES) $(HARNESS_LIBS)
$(eval $(call stamp,$(BUILD)/bench/compile.stamp,BENCH_COMPILER))
$(eval $(call stamp,$(BUILD)/bench/link.stamp,BENCH_LINKED))

# The flavour whose benchmark objects a flavour links. That is its own, unless it inlines the same
# fast paths as another: NAME-sim links those of NAME, and FAST_PATHS_OF_NAME may name any other.
bench_objects_from = $(or $(FAST_PATHS_OF_$1),$(1:%-sim=%))
# These never touch the runtime, so one copy serves every system.
BENCH_KERNELS := $(addprefix benchmarks/lib/,blocks.c scene.c sorting.c)
# $1: the flavour; $2: sources.
bench_objects = $(foreach source,$2,$(BUILD)/bench/$(if \
	$(filter $(source),$(BENCH_KERNELS)),hh,$(call bench_objects_from,$1))/$(source:.c=.o))

bench_flags = $(strip $(CFLAGS) $(if $(findstring -check,$1),$(CHECK_CFLAGS),$(BENCH_CFLAGS)))
bench_compile = $(CC) $(BASE_CFLAGS) -Ibenchmarks -Ilab $(FLAVOUR_CFLAGS_$1) $(CPPFLAGS) \
	$(call bench_flags,$1)

# $1: the flavour. Any source file can be compiled for it as $(BUILD)/bench/FLAVOUR/PATH.o.
define bench_flavour
$(BUILD)/bench/$1/%.o: %.c $(BUILD)/bench/compile.stamp
	@mkdir -p $$(@D)
	$$(call bench_compile,$1) $$(HARNESS_CFLAGS) -c $$< -o $$@
endef

# $1: the program; $2: what follows harness- in its name; $3: its flavour; $4: benchmark sources.
define harness_program
$1: $(call bench_objects,$3,$4 lab/harness/measurement.c) $(BUILD)/bench/system-$2.o \
		$(HARNESS_OBJECTS) $(BUILD)/lib/libhiheap-$3.a $(BUILD)/bench/link.stamp
	@mkdir -p $$(@D)
	$$(CC) -pthread $$(CFLAGS) $$(LDFLAGS) $$(filter %.o %.a,$$^) $$(FLAVOUR_LIBS_$3) \
		$$(HARNESS_LIBS) -o $$@
endef

# $1: the flavour.
define harness_system
HARNESSES += $(HARNESS_DIR)/harness-$1
$(call harness_program,$(HARNESS_DIR)/harness-$1,$1,$1,$(BENCH_SOURCES))
$(BUILD)/bench/system-$1.o: lab/harness/system.c $(BUILD)/bench/compile.stamp
	@mkdir -p $$(@D)
	$$(call bench_compile,$1) -DHARNESS_SYSTEM='"$(subst -sim,,$(subst -check,,$1))"' \
		-DHARNESS_FLAGS='"$$(call bench_flags,$1)"' -c $$< -o $$@
endef

# A baseline whose library is absent is not among the flavours.
BENCH_FLAVOURS := $(filter-out $(FLAVOURS_WITHOUT_HARNESS),$(FLAVOURS))
HARNESSES :=
$(foreach flavour,$(BENCH_FLAVOURS),$(eval $(call bench_flavour,$(flavour))))
$(foreach flavour,$(BENCH_FLAVOURS),$(eval $(call harness_system,$(flavour))))
PROGRAMS += $(HARNESSES)
