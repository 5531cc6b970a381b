# unit-simulation tests the simulator, and the scheduler in it. explore-SYSTEM runs the random
# programs under seeded schedules, and race-NAME is explore-hh with a deliberate race.
ifneq ($(SIMULATED_SYSTEMS),)
SIMULATION_TESTS := $(BUILD)/tests/simulation
RACES := $(patsubst tests/simulation/races/%.sed,%,$(wildcard tests/simulation/races/*.sed))

# $(call compile_simulated,FLAVOUR)
compile_simulated = $(CC) $(BASE_CFLAGS) $(FLAVOUR_CFLAGS_$(1)) $(CPPFLAGS) $(CFLAGS)

$(SIMULATION_TESTS)/%.o: tests/simulation/%.c
	@mkdir -p $(@D)
	$(call compile_simulated,hh-sim) -c $< -o $@

$(SIMULATION_TESTS)/unit-simulation: \
		$(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/simulation/test_*.c)) \
		$(patsubst %,$(BUILD)/flavours/hh/tests/runtime/support/%.o,suite team) \
		$(PROCESS_SUPPORT:%.c=$(BUILD)/obj/%.o) $(BUILD)/lib/libhiheap-hh-sim.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(FLAVOUR_LIBS_hh-sim) -lcmocka -o $@

# $(call explorer_inputs,SYSTEM): the programs are those of random-SYSTEM-check.
explorer_inputs = $(SIMULATION_TESTS)/explore-$(1).o \
	$(patsubst %.c,$(BUILD)/flavours/$(1)-check/%.o,$(filter-out %/main.c,$(RANDOM_SOURCES))) \
	$(PROCESS_SUPPORT:%.c=$(BUILD)/obj/%.o) $(BUILD)/lib/libhiheap-$(1)-check-sim.a

define explorer_rules
$(SIMULATION_TESTS)/explore-$(1).o: tests/simulation/explore.c
	@mkdir -p $$(@D)
	$$(call compile_simulated,$(1)-check-sim) -c $$< -o $$@

$(SIMULATION_TESTS)/explore-$(1): $(call explorer_inputs,$(1))
	$$(CC) $$(CFLAGS) $$(LDFLAGS) $$^ $$(FLAVOUR_LIBS_$(1)-check-sim) -o $$@
endef
$(foreach system,$(EXPLORED_SYSTEMS),$(eval $(call explorer_rules,$(system))))

# races/FILE.NAME.sed edits the runtime's FILE.c. The copy is linked in place of the original.
raced_source = $(wildcard $(patsubst %,runtime/%/$(basename $(1)).c,scheduler promotion))
define race_rules
$(SIMULATION_TESTS)/race-$(1).c: $(call raced_source,$(1)) tests/simulation/races/$(1).sed
	@mkdir -p $$(@D)
	sed -f tests/simulation/races/$(1).sed $$< >$$@
	@[ "$$$$(cat $$<)" != "$$$$(cat $$@)" ] || { echo "races/$(1).sed no longer applies to $$<"; false; }

$(SIMULATION_TESTS)/race-$(1).o: $(SIMULATION_TESTS)/race-$(1).c
	$$(call compile_simulated,hh-check-sim) $$(RUNTIME_CFLAGS) \
		-iquote $(dir $(call raced_source,$(1))) -c $$< -o $$@

$(SIMULATION_TESTS)/race-$(1): $(SIMULATION_TESTS)/race-$(1).o $(call explorer_inputs,hh)
	$$(CC) $$(CFLAGS) $$(LDFLAGS) $$^ $$(FLAVOUR_LIBS_hh-check-sim) -o $$@
endef
$(foreach race,$(RACES),$(eval $(call race_rules,$(race))))

RACE_PROGRAMS := $(SIMULATION_TESTS)/explore-hh $(RACES:%=$(SIMULATION_TESTS)/race-%)
TEST_PROGRAMS += $(SIMULATION_TESTS)/unit-simulation $(SIMULATION_TESTS)/explore-hh
TEST_SCRIPTS += tests/simulation/test_races.sh
test-programs: $(RACE_PROGRAMS)

.PHONY: races
races:
	$(call build_with,build,$(RACE_PROGRAMS))
	@BUILD=$(BUILD) tests/simulation/test_races.sh
endif
