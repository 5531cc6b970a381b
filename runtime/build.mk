# One static library per flavour: the scheduler, and one memory manager.
FLAVOURS :=
SCHEDULER_SOURCES := $(wildcard runtime/base/*.c runtime/scheduler/*.c)
RUNTIME_CFLAGS := -Iruntime -fPIC -fvisibility=hidden -fno-semantic-interposition \
	-ftls-model=initial-exec
# For the same reason as hh_self.
RUNTIME_CFLAGS += $(if $(findstring x86_64,$(shell $(CC) -dumpmachine)),-mno-tls-direct-seg-refs)

# $(call runtime_flavour,NAME,CFLAGS,SOURCES,LIBS)
define runtime_flavour
FLAVOURS += $(1)
FLAVOUR_CFLAGS_$(1) := -Iruntime/include $(2)
FLAVOUR_SOURCES_$(1) := $(SCHEDULER_SOURCES) $(3)
FLAVOUR_OBJECTS_$(1) := $$(FLAVOUR_SOURCES_$(1):%.c=$(BUILD)/flavours/$(1)/%.o)
FLAVOUR_LIBS_$(1) := $(4) -lhwloc -pthread

$(BUILD)/flavours/$(1)/runtime/%.o: runtime/%.c
	@mkdir -p $$(@D)
	$$(CC) $$(BASE_CFLAGS) $$(RUNTIME_CFLAGS) $$(FLAVOUR_CFLAGS_$(1)) $$(CPPFLAGS) $$(CFLAGS) \
		-c $$< -o $$@

$(BUILD)/lib/libhiheap-$(1).a: $$(FLAVOUR_OBJECTS_$(1))
	@mkdir -p $$(@D)
	rm -f $$@
	$$(AR) rcs $$@ $$^
endef

HEAP_SOURCES := $(wildcard runtime/chunks/*.c runtime/heaps/*.c)
PROMOTION_SOURCES := $(wildcard runtime/promotion/*.c)
FLAT_SOURCES := $(wildcard runtime/systems/flat/*.c)
CHECKING_SOURCES := $(wildcard runtime/checking/*.c)

# $(call collected_flavours,NAME,CFLAGS,SOURCES): a manager of our own, and its checking build.
define collected_flavours
$(call runtime_flavour,$(1),$(2),$(HEAP_SOURCES) $(3) $(wildcard runtime/systems/$(1)/*.c),)
$(call runtime_flavour,$(1)-check,$(2) -DHH_CHECKING,$(HEAP_SOURCES) $(3) $(CHECKING_SOURCES) \
	$(wildcard runtime/systems/$(1)/*.c),)
endef

$(eval $(call collected_flavours,seq,-DHH_SYSTEM_SEQ,$(FLAT_SOURCES) runtime/systems/stw/manager.c))
$(eval $(call collected_flavours,stw,-DHH_SYSTEM_STW,$(FLAT_SOURCES)))
$(eval $(call collected_flavours,dlg,-DHH_SYSTEM_DLG,$(FLAT_SOURCES) $(PROMOTION_SOURCES)))
$(eval $(call collected_flavours,hh,,$(PROMOTION_SOURCES)))

include $(wildcard runtime/systems/malloc/build.mk runtime/systems/boehm/build.mk \
	runtime/simulation/build.mk)
