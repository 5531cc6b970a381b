# The libraries that are installed: libhiheap, and its checking build libhiheap-check.
OBJCOPY ?= objcopy

# Programs inline the fast paths, so the ABI can change with the minor version.
ABI_VERSION := $(basename $(VERSION))
LIBRARIES :=

# $(call public_library,NAME,FLAVOUR,CFLAGS_FOR_PROGRAMS)
define public_library
LIBRARIES += $(1)
LIBRARY_CFLAGS_$(1) := $(3)
LIBRARY_LIBS_$(1) := $$(FLAVOUR_LIBS_$(2))
PROGRAMS += $(BUILD)/lib/lib$(1).a $(BUILD)/lib/lib$(1).so.$(VERSION)

# As one object, the archive can keep the runtime's internal names from a program's linker.
$(BUILD)/lib/lib$(1).a: $$(FLAVOUR_OBJECTS_$(2))
	@mkdir -p $$(@D)
	$$(LD) -r $$^ -o $$(@:.a=.o)
	$$(OBJCOPY) --localize-hidden $$(@:.a=.o)
	rm -f $$@ && $$(AR) rcs $$@ $$(@:.a=.o) && rm $$(@:.a=.o)

$(BUILD)/lib/lib$(1).so.$(VERSION): $$(FLAVOUR_OBJECTS_$(2))
	@mkdir -p $$(@D)
	$$(CC) -shared -pthread $$(CFLAGS) $$(LDFLAGS) -Wl,-soname,lib$(1).so.$(ABI_VERSION) \
		-Wl,-Bsymbolic-functions $$^ $$(FLAVOUR_LIBS_$(2)) -o $$@
endef

$(eval $(call public_library,hiheap,hh,))
$(eval $(call public_library,hiheap-check,hh-check,-DHH_CHECKING))
