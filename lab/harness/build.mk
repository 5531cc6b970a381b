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

# PAPI=0 leaves it out even where it is installed.
PAPI ?= $(shell printf '\043include <papi.h>\n\043include <sde_lib.h>\n' | \
	$(CC) $(CPPFLAGS) -E - >/dev/null 2>&1 && echo 1 || echo 0)
PAPI := $(PAPI)
HARNESS_LEFT_OUT := system measurement \
	$(if $(filter 1,$(PAPI)),counters_absent,counters_papi software_events)
HARNESS_SOURCES := $(wildcard lab/support/*.c) \
	$(filter-out $(HARNESS_LEFT_OUT:%=lab/harness/%.c),$(wildcard lab/harness/*.c))
HARNESS_OBJECTS := $(HARNESS_SOURCES:%.c=$(BUILD)/obj/%.o) $(GRAPH_OBJECTS)
# PAPI finds libsde with dlsym, so the linker must keep it.
PAPI_LIBS := -lpapi -Wl,--push-state,--no-as-needed -lsde -Wl,--pop-state
HARNESS_LIBS := -ljansson $(GRAPH_LIBS) $(if $(filter 1,$(PAPI)),$(PAPI_LIBS))

$(BUILD)/obj/lab/harness/%.o: EXTRA_CFLAGS := -Iruntime/include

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
BENCH_COMPILER := $(CC) $(CPPFLAGS) $(CFLAGS) $(BENCH_CFLAGS) $(CHECK_CFLAGS)
BENCH_LINKED := $(BENCH_SOURCES) $(HARNESS_LIBS)
$(eval $(call stamp,$(BUILD)/bench/compile.stamp,BENCH_COMPILER))
$(eval $(call stamp,$(BUILD)/bench/link.stamp,BENCH_LINKED))

bench_flags = $(strip $(CFLAGS) $(if $(filter %-check,$1),$(CHECK_CFLAGS),$(BENCH_CFLAGS)))
bench_compile = $(CC) $(BASE_CFLAGS) -Ibenchmarks -Ilab $(FLAVOUR_CFLAGS_$1) $(CPPFLAGS) \
	$(call bench_flags,$1)

# $1: the flavour. Any source file can be compiled for it as $(BUILD)/bench/FLAVOUR/PATH.o.
define bench_flavour
$(BUILD)/bench/$1/%.o: %.c $(BUILD)/bench/compile.stamp
	@mkdir -p $$(@D)
	$$(call bench_compile,$1) -c $$< -o $$@
endef

# $1: the program; $2: the system, with -check if it is one; $3: its flavour; $4: benchmark sources.
define harness_program
$1: $(patsubst %.c,$(BUILD)/bench/$3/%.o,$4 lab/harness/measurement.c) \
		$(BUILD)/bench/system-$2.o $(HARNESS_OBJECTS) $(BUILD)/lib/libhiheap-$3.a \
		$(BUILD)/bench/link.stamp
	@mkdir -p $$(@D)
	$$(CC) -pthread $$(CFLAGS) $$(LDFLAGS) $$(filter %.o %.a,$$^) $$(FLAVOUR_LIBS_$3) \
		$$(HARNESS_LIBS) -o $$@
endef

# $1: the system, with -check if it is one; $2: its flavour; $3: further flags for system.c.
define harness_system
HARNESSES += $(HARNESS_DIR)/harness-$1
$(call harness_program,$(HARNESS_DIR)/harness-$1,$1,$2,$(BENCH_SOURCES))
$(BUILD)/bench/system-$1.o: lab/harness/system.c $(BUILD)/bench/compile.stamp
	$$(call bench_compile,$2) $3 -DHARNESS_SYSTEM='"$(1:-check=)"' \
		-DHARNESS_FLAGS='"$$(call bench_flags,$2)"' -c $$< -o $$@
endef

# A baseline whose library is absent is not among the flavours.
BENCH_FLAVOURS := $(filter $(FLAVOURS),$(foreach name,seq stw dlg hh jemalloc,$(name) $(name)-check) \
	mimalloc boehm)
HARNESSES :=
$(foreach flavour,$(BENCH_FLAVOURS),$(eval $(call bench_flavour,$(flavour))))
$(foreach flavour,$(BENCH_FLAVOURS),$(eval $(call harness_system,$(flavour),$(flavour))))
$(foreach flavour,$(filter hh hh-check,$(BENCH_FLAVOURS)),$(eval \
	$(call harness_system,$(flavour:hh%=hh-paper%),$(flavour),-DHARNESS_AS_PUBLISHED)))
PROGRAMS += $(HARNESSES)
