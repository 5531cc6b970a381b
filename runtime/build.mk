# One static library per flavour: the scheduler, and one memory manager.
FLAVOURS :=
SCHEDULER_SOURCES := $(wildcard runtime/base/*.c runtime/scheduler/*.c)
RUNTIME_CFLAGS := -Iruntime -fPIC -fvisibility=hidden -fno-semantic-interposition \
	-ftls-model=initial-exec
# Otherwise gcc packs the pointers of the collector's inner loops into vector registers.
RUNTIME_CFLAGS += -fno-tree-slp-vectorize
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
CHECKING_SOURCES := $(wildcard runtime/checking/*.c)
COLLECTED_SYSTEMS :=

# $(call collected_system,NAME,CFLAGS,SOURCES): a manager of our own, and its checking build. The
# sources are patterns within runtime/.
define collected_system
COLLECTED_SYSTEMS += $(1)
SYSTEM_CFLAGS_$(1) := $(2)
SYSTEM_SOURCES_$(1) := $(HEAP_SOURCES) $(wildcard $(addprefix runtime/,$(3)))
$(call runtime_flavour,$(1),$(2),$$(SYSTEM_SOURCES_$(1)),)
$(call runtime_flavour,$(1)-check,$(2) -DHH_CHECKING,$$(SYSTEM_SOURCES_$(1)) $(CHECKING_SOURCES),)
endef

SEQ_SOURCES := systems/seq/*.c
STW_SOURCES := systems/stw/*.c systems/flat/*.c
$(eval $(call collected_system,seq,-DHH_SYSTEM_SEQ,$(SEQ_SOURCES) promotion/*.c))
$(eval $(call collected_system,stw,-DHH_SYSTEM_STW,$(STW_SOURCES) promotion/*.c))
$(eval $(call collected_system,dlg,-DHH_SYSTEM_DLG,systems/dlg/*.c systems/flat/*.c promotion/*.c))
$(eval $(call collected_system,hh,,systems/hh/*.c promotion/*.c))
$(eval $(call collected_system,seq-paper,-DHH_SYSTEM_SEQ -DHH_AS_PUBLISHED,$(SEQ_SOURCES)))
$(eval $(call collected_system,stw-paper,-DHH_SYSTEM_STW -DHH_AS_PUBLISHED,$(STW_SOURCES)))
$(eval $(call collected_system,hh-paper,-DHH_AS_PUBLISHED,systems/hh/*.c promotion/published/*.c))

include $(wildcard runtime/systems/malloc/build.mk runtime/systems/boehm/build.mk \
	runtime/simulation/build.mk)
