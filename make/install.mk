# install, uninstall and dist.
PREFIX ?= /usr/local

# Not every shell expands the tilde in PREFIX=~/.local.
INSTALL_PREFIX := $(if $(filter ~ ~/%,$(firstword $(PREFIX))),$(HOME)$(patsubst ~%,%,$(PREFIX)),$(PREFIX))
INSTALL_ROOT := "$(DESTDIR)$(INSTALL_PREFIX)"
STAGE := $(BUILD)/stage

# The build folder has the shape of a prefix.
INSTALLED_PROGRAMS := $(patsubst $(BUILD)/%,%,$(filter $(BUILD)/bin/% $(BUILD)/libexec/%, \
	$(filter-out $(LEFT_OUT_NOTES),$(PROGRAMS))))
INSTALLED_DATA := $(patsubst $(BUILD)/%,%,$(filter $(BUILD)/share/%,$(PROGRAMS)) $(LEFT_OUT_NOTES))
INSTALLED_HEADERS := $(patsubst runtime/%,%,$(wildcard runtime/include/*.h runtime/include/hiheap/*.h))

# Outside /usr the loader may not look for the library, so programs are told where it is.
RPATH_FLAG := -Wl,-rpath,$${libdir}
PKG_CONFIG_RPATH ?= $(if $(filter /usr /usr/,$(INSTALL_PREFIX)),,$(RPATH_FLAG))
# Escaped for sed's replacement text, and its spaces once more for pkg-config.
SPACE := $(subst ,, )
PKG_CONFIG_PREFIX := $(subst $(SPACE),\\$(SPACE),$(subst |,\|,$(subst &,\&,$(INSTALL_PREFIX))))

define install_library
install -m 644 $(BUILD)/lib/lib$(1).a $(BUILD)/lib/lib$(1).so.$(VERSION) $(STAGE)/lib
ln -sf lib$(1).so.$(VERSION) $(STAGE)/lib/lib$(1).so.$(ABI_VERSION)
ln -sf lib$(1).so.$(ABI_VERSION) $(STAGE)/lib/lib$(1).so
sed -e "s|@PREFIX@|$(subst \\,\\\\,$(PKG_CONFIG_PREFIX))|" -e 's|@NAME@|$(1)|' -e 's|@VERSION@|$(VERSION)|' \
	-e 's|@CFLAGS@|$(LIBRARY_CFLAGS_$(1))|' -e 's|@LIBS@|$(LIBRARY_LIBS_$(1))|' \
	-e 's|@RPATH@|$(PKG_CONFIG_RPATH)|' make/hiheap.pc.in >$(STAGE)/lib/pkgconfig/$(1).pc
chmod 644 $(STAGE)/lib/pkgconfig/$(1).pc

endef

# $(call install_files,MODE,FROM,PATHS)
install_files = for path in $(3); do install -D -m $(1) $(2)/$$path $(STAGE)/$$path || exit; done

.PHONY: install install-files uninstall absolute-prefix dist
absolute-prefix:
	$(if $(filter /%,$(firstword $(INSTALL_PREFIX))),,$(error PREFIX must be an absolute path, not '$(PREFIX)'))

install: absolute-prefix
	$(call build_with,build lab,install-files)
	@echo "Installed hiheap $(VERSION) in "$(INSTALL_ROOT)

# Everything is laid out in the build folder first, and copied only if it overwrites nothing of a user's.
install-files: all claim-stage
	rm -rf $(STAGE) && mkdir -p $(STAGE)/lib/pkgconfig
	$(call install_files,755,$(BUILD),$(INSTALLED_PROGRAMS))
	$(call install_files,644,$(BUILD),$(INSTALLED_DATA))
	$(call install_files,644,runtime,$(INSTALLED_HEADERS))
	install -D -m 644 docs/hhlab.1 $(STAGE)/share/man/man1/hhlab.1
	install -D -m 644 -t $(STAGE)/share/doc/hiheap LICENSE README.md
	install -D -m 644 -t $(STAGE)/share/doc/hiheap/docs $(wildcard docs/*.md docs/*.svg)
	$(foreach library,$(LIBRARIES),$(call install_library,$(library)))
ifneq ($(HAS_PACKAGES),)
	mkdir -p $(STAGE)/lib/hiheap/packages
	cp -PR $$(ls -d $(addprefix $(PACKAGES_LINK)/,bin lib root) 2>/dev/null) $(STAGE)/lib/hiheap/packages
endif
	chmod -R go=rX $(STAGE)
	scripts/installed-files.sh install $(STAGE) $(INSTALL_ROOT)
	rm -rf $(STAGE)

uninstall: absolute-prefix
	@scripts/installed-files.sh uninstall $(INSTALL_ROOT)

dist:
	@scripts/make-tarball.sh hiheap-$(VERSION) "$(or $(DIST_DIR),.)"
