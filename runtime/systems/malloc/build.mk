# The jemalloc and mimalloc baselines. make/configuration.mk says which libraries are here.
FOREIGN_SOURCES := $(addprefix runtime/systems/malloc/,foreign.c notes.c region.c)
MALLOC_CFLAGS := -DHH_SYSTEM_MALLOC -Iruntime/systems/malloc -I$(CONFIGURATION)
MALLOC_SOURCES := $(FOREIGN_SOURCES) runtime/systems/malloc/manager.c

ifneq ($(LIBS_jemalloc),)
JEMALLOC_SOURCES := $(MALLOC_SOURCES) runtime/systems/malloc/jemalloc.c
$(eval $(call runtime_flavour,jemalloc,$(MALLOC_CFLAGS),$(JEMALLOC_SOURCES),$(LIBS_jemalloc)))
$(eval $(call runtime_flavour,jemalloc-check,$(MALLOC_CFLAGS) -DHH_CHECKING, \
	$(JEMALLOC_SOURCES) runtime/systems/malloc/ledger.c,$(LIBS_jemalloc)))
endif

ifneq ($(LIBS_mimalloc),)
$(eval $(call runtime_flavour,mimalloc,$(MALLOC_CFLAGS) -DHH_MIMALLOC, \
	$(MALLOC_SOURCES) runtime/systems/malloc/mimalloc.c,$(LIBS_mimalloc)))
endif
