# SYSTEM-sim is each of our own systems in virtual time, and SYSTEM-check-sim is its checking build,
# for exploring schedules. Sanitizers cannot follow the simulator's switches of stacks.
ifeq ($(findstring -fsanitize,$(CFLAGS)),)
SIMULATION_SOURCES := $(filter-out %/calibration.c,$(wildcard runtime/simulation/*.c))
SIMULATED_SYSTEMS := $(filter $(FLAVOURS),seq stw dlg hh seq-paper stw-paper hh-paper)
EXPLORED_SYSTEMS := $(filter-out seq%,$(SIMULATED_SYSTEMS))

# $(call simulated_flavour,FLAVOUR): the same sources and flags, with the simulator's hooks on.
simulated_flavour = $(call runtime_flavour,$(1)-sim, \
	$(filter-out -Iruntime/include,$(FLAVOUR_CFLAGS_$(1))) -DHH_SIMULATED, \
	$(filter-out $(SCHEDULER_SOURCES),$(FLAVOUR_SOURCES_$(1))) $(SIMULATION_SOURCES),)

$(foreach flavour,$(SIMULATED_SYSTEMS) $(EXPLORED_SYSTEMS:%=%-check), \
	$(eval $(call simulated_flavour,$(flavour))))
FLAVOURS_WITHOUT_HARNESS += $(EXPLORED_SYSTEMS:%=%-check-sim)
endif
