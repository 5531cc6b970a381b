# Finds the libraries, once for all the build.mk files. They need no flags of their own to reach a
# library, because CPPFLAGS and LDFLAGS are extended here. For an optional library NAME they get
# LIBS_NAME, which is empty if it is left out, and then MISSING_NAME says why.
PACKAGES ?= .packages
# Absolute, for the tests that run make in a copy of the checkout.
override PACKAGES := $(if $(filter /%,$(firstword $(PACKAGES))),,$(CURDIR)/)$(PACKAGES)
export PACKAGES
export PATH := $(PATH):$(PACKAGES)/bin

CONFIGURATION := $(BUILD)/configuration
quote = '$(subst ','\'',$(1))'

ifneq ($(BUILDING),)
# $(shell) does not see what is set on make's command line.
CONFIGURE_INPUTS := CC CFLAGS CPPFLAGS LDFLAGS PAPI PACKAGES PATH PKG_CONFIG PKG_CONFIG_PATH \
	CMAKE_PREFIX_PATH CONDA_PREFIX
ifneq ($(shell scripts/build-folder.sh claim $(BUILD) configuration && \
	$(foreach name,$(CONFIGURE_INPUTS),$(name)=$(call quote,$($(name)))) \
	scripts/configure.sh $(CONFIGURATION) && echo ok),ok)
$(error cannot configure the build in $(BUILD))
endif
$(eval $(file <$(CONFIGURATION)/libraries.mk))

# The flags are in files, which the compiler reads, so that a folder's name may hold any character.
# A make within a make is given the outer one's, and drops them.
with_flags_file = $(strip $(filter-out @%/configuration/$(2),$(1)) \
	$(if $(file <$(CONFIGURATION)/$(2)),@$(CONFIGURATION)/$(2)))
override CPPFLAGS := $(call with_flags_file,$(CPPFLAGS),compile-flags)
override LDFLAGS := $(call with_flags_file,$(LDFLAGS),link-flags)
endif

# hhlab reads why a baseline was left out from a file in its harness's place.
LEFT_OUT := $(foreach name,jemalloc mimalloc boehm,$(if $(MISSING_$(name)),$(name)))
LEFT_OUT_NOTES := $(LEFT_OUT:%=$(BUILD)/libexec/hiheap/harness-%.missing)
PROGRAMS += $(LEFT_OUT_NOTES)
$(LEFT_OUT_NOTES): $(BUILD)/libexec/hiheap/harness-%.missing: $(CONFIGURATION)/inputs
	@mkdir -p $(@D)
	@rm -f $(addprefix $(BUILD)/,$(filter libexec/hiheap/harness-$*-check \
		libexec/hiheap/harness-$*,$(MADE)))
	@echo '$(MISSING_$*)' >$@
	@echo 'Leaving out $*: $(MISSING_$*)'

# hhlab finds gnuplot through this link.
PACKAGES_LINK := $(BUILD)/lib/hiheap/packages
HAS_PACKAGES := $(shell test -e $(call quote,$(PACKAGES)/complete) && echo yes)
PROGRAMS += $(if $(HAS_PACKAGES),$(PACKAGES_LINK))
$(PACKAGES_LINK): $(CONFIGURATION)/link-flags
	@mkdir -p $(@D)
	ln -sfn $(call quote,$(PACKAGES)) $@
