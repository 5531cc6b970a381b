# When an object is out of date: a header that it includes has changed, or the compiler or its flags.
# Without the second, `make bench` would time whatever a debugging build left behind.
DEPENDENCY_FILES := $(shell find $(BUILD) -name '*.d' -type f 2>/dev/null)
-include $(DEPENDENCY_FILES)

COMPILER_STAMP := $(BUILD)/compiler-and-flags
COMPILER_AND_FLAGS := $(strip $(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS))

ifneq ($(filter-out help clean dist lint setup uninstall,$(or $(MAKECMDGOALS),default)),)
ifneq ($(strip $(file <$(COMPILER_STAMP))),$(COMPILER_AND_FLAGS))
$(shell mkdir -p $(BUILD))
$(file >$(COMPILER_STAMP),$(COMPILER_AND_FLAGS))
endif
$(DEPENDENCY_FILES:.d=.o): $(wildcard $(COMPILER_STAMP))
endif
