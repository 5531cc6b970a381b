# Hardware counters: sets COUNTERS_SOURCES and COUNTERS_LIBS for lab/harness/build.mk, which links
# no other file named counters*.c or software_events*.c. PAPI=0 leaves PAPI out where it is installed.
COUNTERS_LIBS := $(LIBS_papi) $(LIBS_papi_sde)
COUNTERS_SOURCES := $(addprefix lab/harness/,$(if $(LIBS_papi), \
	counters_papi.c counters_files.c counters_substitutes.c \
	$(if $(LIBS_papi_sde),software_events.c,software_events_absent.c),counters_absent.c))

$(BUILD)/obj/lab/harness/counters_absent.o: EXTRA_CFLAGS := -I$(CONFIGURATION)
