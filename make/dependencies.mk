# When an object is out of date: a header that it includes has changed, or the compiler, its flags or
# a library. Without the second, `make bench` would time whatever a debugging build left behind.
ifneq ($(BUILDING),)
# Only those that are about our objects: the build folder may hold other things.
OBJECT_FOLDERS := $(wildcard $(addprefix $(BUILD)/,obj flavours bench tests))
DEPENDENCY_FILES := $(if $(OBJECT_FOLDERS),$(shell \
	grep -rl --include='*.d' '^$(BUILD)/.*\.o:' $(OBJECT_FOLDERS)))
-include $(DEPENDENCY_FILES)

COMPILER_STAMP := $(BUILD)/compiler-and-flags
COMPILER_AND_FLAGS := $(strip $(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) $(LIBRARIES_FINGERPRINT))
$(call add_to_made_list,compiler-and-flags)
ifneq ($(strip $(file <$(COMPILER_STAMP))),$(COMPILER_AND_FLAGS))
$(file >$(COMPILER_STAMP),$(COMPILER_AND_FLAGS))
endif
$(DEPENDENCY_FILES:.d=.o): $(wildcard $(COMPILER_STAMP))
endif
