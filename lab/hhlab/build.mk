# hhlab, and the configs that it ships.
LAB_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard lab/hhlab/*.c lab/support/*.c))
LAB_LIBS := -ljansson -linih -lhwloc -lm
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

# Rewritten only when a fact changes, so that nothing is rebuilt needlessly.
LAB_FACTS := "$(VERSION)" "$(COMMIT)"
ifneq ($(filter "%",$(strip $(file <$(BUILD)/generated/build_facts.h))),$(LAB_FACTS))
.PHONY: $(BUILD)/generated/build_facts.h
endif
$(BUILD)/generated/build_facts.h:
	@mkdir -p $(@D)
	@printf '#define HIHEAP_VERSION "%s"\n#define HIHEAP_COMMIT "%s"\n' $(LAB_FACTS) >$@

$(BUILD)/obj/lab/hhlab/machine.o: $(BUILD)/generated/build_facts.h
$(BUILD)/obj/lab/hhlab/machine.o: EXTRA_CFLAGS := -I$(BUILD)/generated
