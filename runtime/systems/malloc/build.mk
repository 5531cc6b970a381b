# The jemalloc and mimalloc baselines. One whose library is absent is left out.

# $(call library_path,FILE): where the linker finds it, or nothing.
library_path = $(filter /%,$(shell $(CC) $(LDFLAGS) -print-file-name=$(1)))
# $(call has_header,FILE): "yes" or nothing.
has_header = $(shell printf '\043include <$(1)>\n' | $(CC) $(CPPFLAGS) -E - >/dev/null 2>&1 && echo yes)

# A sanitizer brings a malloc of its own, and hides pointers from a conservative collector.
FOREIGN_ALLOWED := $(if $(findstring -fsanitize,$(CFLAGS)),,yes)
FOREIGN_SOURCES := runtime/systems/malloc/foreign.c runtime/systems/malloc/region.c
MALLOC_CFLAGS := -DHH_SYSTEM_MALLOC -Iruntime/systems/malloc
MALLOC_SOURCES := $(FOREIGN_SOURCES) runtime/systems/malloc/manager.c

ifneq ($(and $(FOREIGN_ALLOWED),$(call has_header,jemalloc/jemalloc.h)),)
# Linked statically where possible, which makes calls and thread-local accesses direct.
JEMALLOC_LIBS := $(if $(call library_path,libjemalloc_pic.a),-ljemalloc_pic -lm -ldl,-ljemalloc)
JEMALLOC_SOURCES := $(MALLOC_SOURCES) runtime/systems/malloc/jemalloc.c
$(eval $(call runtime_flavour,jemalloc,$(MALLOC_CFLAGS),$(JEMALLOC_SOURCES),$(JEMALLOC_LIBS)))
$(eval $(call runtime_flavour,jemalloc-check,$(MALLOC_CFLAGS) -DHH_CHECKING, \
	$(JEMALLOC_SOURCES) runtime/systems/malloc/ledger.c,$(JEMALLOC_LIBS)))
endif

ifneq ($(and $(FOREIGN_ALLOWED),$(call has_header,mimalloc.h)),)
$(eval $(call runtime_flavour,mimalloc,$(MALLOC_CFLAGS) -DHH_MIMALLOC, \
	$(MALLOC_SOURCES) runtime/systems/malloc/mimalloc.c,-lmimalloc))
endif
