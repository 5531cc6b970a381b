# Entry points and shared rules; `make help` lists the targets. Each folder's build.mk says what it
# builds.
VERSION := 0.2.0
BUILD ?= build

CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra $(if $(WERROR),-Werror)
BASE_CFLAGS := -std=gnu11 -D_GNU_SOURCE -pthread $(WARNINGS) -MMD -MP

# A release tarball has no repository to ask.
ifneq ($(wildcard .commit),)
COMMIT ?= $(file <.commit)
endif

# The build.mk files add to these.
PROGRAMS :=
TEST_PROGRAMS :=
TEST_SCRIPTS :=

.DEFAULT_GOAL := default
.DELETE_ON_ERROR:
.SECONDARY:
.SUFFIXES:

MAKEFLAGS += --no-print-directory
ifeq ($(MAKELEVEL)$(filter -j%,$(MAKEFLAGS)),0)
MAKEFLAGS += -j$(shell nproc)
endif

# Goals named together run in turn, so that `make clean test` means what it says.
ifneq ($(word 2,$(filter-out $(BUILD)/%,$(MAKECMDGOALS))),)
.NOTPARALLEL:
endif

include make/build-folder.mk make/configuration.mk
include $(wildcard runtime/build.mk lab/graph/build.mk lab/harness/build.mk \
	lab/report/build.mk lab/hhlab/build.mk)
include make/library.mk $(wildcard tests/*/build.mk) make/install.mk make/dependencies.mk

# $(call build_with,GROUPS,TARGETS): a fresh make builds the targets, because this one looked
# for the libraries before the packages came.
define build_with
@scripts/setup.sh $(1)
@echo "Building in $(BUILD)"
+@$(MAKE) $(if $(V),,--silent) $(2)
endef

.PHONY: default all test-programs setup bench test lint help
default:
	$(call build_with,build lab,all)

all: $(PROGRAMS)
test-programs: all $(TEST_PROGRAMS)

setup:
	@scripts/setup.sh --again $(or $(FOR),build lab test)

bench:
	$(call build_with,build lab,all)
	@config=$$(scripts/choose-config.sh "$(CONFIG)") && $(BUILD)/bin/hhlab run "$$config" $(ARGS)

test:
	$(call build_with,build lab test,run-tests)

.PHONY: run-tests
run-tests: test-programs
	@BUILD=$(BUILD) scripts/run-tests.sh $(or $(strip $(foreach test,$(TEST_SCRIPTS) $(TEST_PROGRAMS), \
		$(if $(findstring $(or $(ONLY),/),$(test:$(BUILD)/%=%)),$(test)))), \
		$(error no test's path contains '$(ONLY)'))

lint:
	@scripts/setup.sh build lab test lint
	@BUILD=$(BUILD) scripts/lint.sh $(FILES)

help:
	@cat make/help.txt

# For code that is the same on every system. Set EXTRA_CFLAGS per target.
$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(BASE_CFLAGS) -Ibenchmarks -Ilab $(EXTRA_CFLAGS) $(CPPFLAGS) $(CFLAGS) -c $< -o $@
