# hhlab, and the configs that it ships.
LAB_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard lab/hhlab/*.c lab/support/*.c) \
	runtime/simulation/costs.c runtime/simulation/calibration.c)
LAB_LIBS := -ljansson -lhwloc -lm
LAB_CONFIGS := $(patsubst %,$(BUILD)/share/hiheap/%,$(wildcard configs/*.ini))
PROGRAMS += $(BUILD)/bin/hhlab $(LAB_CONFIGS)

# Any edit or commit relinks it, perhaps while tests run it, so it is replaced in one step.
$(BUILD)/bin/hhlab: $(LAB_OBJECTS) $(REPORT_OBJECTS)
	@mkdir -p $(@D)
	$(CC) -pthread $(CFLAGS) $(LDFLAGS) $^ $(LAB_LIBS) $(REPORT_LIBS) -o $@.new
	@mv $@.new $@

$(BUILD)/share/hiheap/configs/%.ini: configs/%.ini
	@mkdir -p $(@D)
	cp $< $@

# Outside a repository, as in a release tarball, the commit is empty unless COMMIT gives it.
COMMIT ?= $(shell test -e .git && git rev-parse --short=12 HEAD 2>/dev/null)$(shell \
	test -e .git && git --no-optional-locks status --porcelain -uno 2>/dev/null | sed -n '1s/.*/-dirty/p')

# The processor that -march=native stands for. hhlab checks it against the one that it runs on.
# $1: a pattern for the name of a line of /proc/cpuinfo.
native_fact = $(if $(findstring =native,$(CFLAGS) $(BENCH_CFLAGS)),$(shell \
	sed -nE '/^($1)[[:space:]]*:/ { s/^[^:]*:[[:space:]]*//; s/["\\]//g; p; q; }' /proc/cpuinfo))
NATIVE_MODEL := $(strip $(call native_fact,model name|CPU part))
NATIVE_FEATURES := $(strip $(call native_fact,flags|Features))

# Rewritten only when a fact changes, so that nothing is rebuilt needlessly.
LAB_FACTS := VERSION "$(VERSION)" COMMIT "$(COMMIT)" \
	NATIVE_MODEL "$(NATIVE_MODEL)" NATIVE_FEATURES "$(NATIVE_FEATURES)"
LAB_FACTS_HEADER := $(BUILD)/generated/build_facts.h
ifneq ($(filter-out %define,$(subst HIHEAP_,,$(file <$(LAB_FACTS_HEADER)))),$(strip $(LAB_FACTS)))
.PHONY: $(LAB_FACTS_HEADER)
endif
$(LAB_FACTS_HEADER):
	@mkdir -p $(@D)
	@printf '#define HIHEAP_%s "%s"\n' $(LAB_FACTS) >$@

$(addprefix $(BUILD)/obj/lab/hhlab/,machine.o processor.o): $(LAB_FACTS_HEADER)
# Of the runtime, hhlab uses only simulation/costs.h.
$(BUILD)/obj/lab/hhlab/%.o: EXTRA_CFLAGS := -I$(BUILD)/generated -Iruntime
