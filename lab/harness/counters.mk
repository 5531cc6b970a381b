# Hardware counters: sets COUNTERS_SOURCES and COUNTERS_LIBS for lab/harness/build.mk, which links
# no other file named counters*.c or software_events*.c.

# PAPI=0 leaves it out even where it is installed.
PAPI ?= $(shell printf '\043include <papi.h>\n\043include <sde_lib.h>\n' | \
	$(CC) $(CPPFLAGS) -E - >/dev/null 2>&1 && echo 1 || echo 0)
PAPI := $(PAPI)

ifeq ($(PAPI),1)
COUNTERS_SOURCES := lab/harness/counters_papi.c lab/harness/software_events.c
# PAPI finds libsde with dlsym, so the linker must keep it.
COUNTERS_LIBS := -lpapi -Wl,--push-state,--no-as-needed -lsde -Wl,--pop-state
else
COUNTERS_SOURCES := lab/harness/counters_absent.c
COUNTERS_LIBS :=
endif
