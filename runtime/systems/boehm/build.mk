# The Boehm baseline, which is left out unless the static library is installed.
BOEHM_ARCHIVE := $(and $(FOREIGN_ALLOWED),$(call has_header,gc/gc_inline.h),$(call library_path,libgc.a))
OBJCOPY ?= objcopy

ifneq ($(BOEHM_ARCHIVE),)
# The collector is the installed one, with its calls of mmap led to pages.c.
BOEHM_COPY := $(BUILD)/flavours/boehm/libgc.a
$(BOEHM_COPY): $(BOEHM_ARCHIVE)
	@mkdir -p $(@D)
	$(OBJCOPY) --redefine-sym mmap=hh_boehm_mmap $< $@

BOEHM_LIBS := -u hh_boehm_mmap $(BOEHM_COPY) -ldl
$(eval $(call runtime_flavour,boehm,-DHH_SYSTEM_BOEHM -Iruntime/systems/boehm, \
	$(FOREIGN_SOURCES) $(wildcard runtime/systems/boehm/*.c),$(BOEHM_LIBS)))
$(BUILD)/flavours/boehm/runtime/systems/boehm/pages.o: $(BOEHM_COPY)
endif
