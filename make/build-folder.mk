# The build folder may hold a user's own files, so `make clean` removes only what is on a list of the
# things that we made there. scripts/build-folder.sh describes the list.

# Not every shell expands the tilde in BUILD=~/work.
override BUILD := $(patsubst %/,%,$(patsubst ./%,%,$(patsubst ~/%,$(HOME)/%,$(patsubst ~,~/,$(BUILD)))))
ifneq ($(words $(BUILD)),1)
$(error BUILD must name one folder, without spaces, not '$(BUILD)')
endif

MADE_LIST := $(BUILD)/.made-by-hiheap
# Goals that build nothing leave the folder alone.
BUILDING := $(filter-out help clean dist lint setup uninstall,$(or $(MAKECMDGOALS),default))
ONLY_SHOWING := $(findstring n,$(filter-out -%,$(firstword $(MAKEFLAGS))))

ifneq ($(BUILDING),)
$(if $(wildcard $(MADE_LIST)),,$(shell scripts/build-folder.sh start $(BUILD)))
MADE := $(file <$(MADE_LIST))
add_to_made_list = $(if $(filter $(1),$(MADE)),,$(file >>$(MADE_LIST),$(1)))

# make expands .SHELLFLAGS for every recipe, with $@ set, so no rule has to list its own target.
ifeq ($(ONLY_SHOWING),)
.SHELLFLAGS = $(foreach path,$(filter $(BUILD)/%,$@),$(call add_to_made_list,$(path:$(BUILD)/%=%)))-c
endif

# The sanitizers' builds and others lie within this one.
ifneq ($(and $(OUTER_BUILD),$(filter $(OUTER_BUILD)/%,$(BUILD)),$(wildcard $(OUTER_BUILD)/.made-by-hiheap)),)
$(file >>$(OUTER_BUILD)/.made-by-hiheap,+$(BUILD:$(OUTER_BUILD)/%=%))
endif
export OUTER_BUILD := $(BUILD)
endif

# Folders that tools other than make fill.
claim-%:
	@scripts/build-folder.sh claim $(BUILD) $*
fuzz fuzz-short: claim-fuzz
$(abspath $(BUILD))/arm64-libraries/usr/lib/aarch64-linux-gnu/libhwloc.so: | claim-arm64-libraries

.PHONY: clean
clean:
	@scripts/build-folder.sh clean $(BUILD)
