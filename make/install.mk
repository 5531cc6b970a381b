# install, uninstall and dist.
PREFIX ?= /usr/local

# Not every shell expands the tilde in PREFIX=~/.local.
INSTALL_PREFIX := $(if $(filter ~ ~/%,$(firstword $(PREFIX))),$(HOME)$(patsubst ~%,%,$(PREFIX)),$(PREFIX))
INSTALL_ROOT := "$(DESTDIR)$(INSTALL_PREFIX)"

# The build folder has the shape of a prefix.
INSTALLED_PROGRAMS := $(patsubst $(BUILD)/%,%,$(filter $(BUILD)/bin/% $(BUILD)/libexec/%,$(PROGRAMS)))
INSTALLED_DATA := $(patsubst $(BUILD)/%,%,$(filter $(BUILD)/share/%,$(PROGRAMS)))
INSTALLED_HEADERS := $(patsubst runtime/%,%,$(wildcard runtime/include/*.h runtime/include/hiheap/*.h))

# Outside /usr the loader may not look for the library, so programs are told where it is.
RPATH_FLAG := -Wl,-rpath,$${libdir}
PKG_CONFIG_RPATH ?= $(if $(filter /usr /usr/,$(INSTALL_PREFIX)),,$(RPATH_FLAG))
# Escaped for sed's replacement text, and its spaces once more for pkg-config.
SPACE := $(subst ,, )
PKG_CONFIG_PREFIX := $(subst $(SPACE),\\$(SPACE),$(subst |,\|,$(subst &,\&,$(INSTALL_PREFIX))))

define install_library
install -m 644 $(BUILD)/lib/lib$(1).a $(BUILD)/lib/lib$(1).so.$(VERSION) $(INSTALL_ROOT)/lib
ln -sf lib$(1).so.$(VERSION) $(INSTALL_ROOT)/lib/lib$(1).so.$(ABI_VERSION)
ln -sf lib$(1).so.$(ABI_VERSION) $(INSTALL_ROOT)/lib/lib$(1).so
sed -e "s|@PREFIX@|$(subst \\,\\\\,$(PKG_CONFIG_PREFIX))|" -e 's|@NAME@|$(1)|' -e 's|@VERSION@|$(VERSION)|' \
	-e 's|@CFLAGS@|$(LIBRARY_CFLAGS_$(1))|' -e 's|@LIBS@|$(LIBRARY_LIBS_$(1))|' \
	-e 's|@RPATH@|$(PKG_CONFIG_RPATH)|' make/hiheap.pc.in >$(INSTALL_ROOT)/lib/pkgconfig/$(1).pc
chmod 644 $(INSTALL_ROOT)/lib/pkgconfig/$(1).pc

endef

# $(call install_files,MODE,FROM,PATHS)
install_files = for path in $(3); do install -D -m $(1) $(2)/$$path $(INSTALL_ROOT)/$$path || exit; done

.PHONY: install install-files uninstall absolute-prefix dist
absolute-prefix:
	$(if $(filter /%,$(firstword $(INSTALL_PREFIX))),,$(error PREFIX must be an absolute path, not '$(PREFIX)'))

install: absolute-prefix
	$(call build_with,build lab,install-files)
	@echo "Installed hiheap $(VERSION) in "$(INSTALL_ROOT)

install-files: all
	$(call install_files,755,$(BUILD),$(INSTALLED_PROGRAMS))
	$(call install_files,644,$(BUILD),$(INSTALLED_DATA))
	$(call install_files,644,runtime,$(INSTALLED_HEADERS))
	install -D -m 644 docs/hhlab.1 $(INSTALL_ROOT)/share/man/man1/hhlab.1
	install -D -m 644 -t $(INSTALL_ROOT)/share/doc/hiheap LICENSE README.md
	install -D -m 644 -t $(INSTALL_ROOT)/share/doc/hiheap/docs $(wildcard docs/*.md)
	umask 022 && mkdir -p $(INSTALL_ROOT)/lib/pkgconfig
	$(foreach library,$(LIBRARIES),$(call install_library,$(library)))

# Whole folders go where they are ours alone: an earlier build may have had other baselines.
uninstall: absolute-prefix
	@cd $(INSTALL_ROOT) && rm -rf bin/hhlab include/hiheap.h include/hiheap libexec/hiheap share/doc/hiheap \
		share/man/man1/hhlab.1 $(INSTALLED_DATA) $(foreach library,$(LIBRARIES),lib/pkgconfig/$(library).pc \
		$(addprefix lib/lib$(library),.a .so .so.$(ABI_VERSION) .so.$(VERSION))) && \
		{ test ! -d share/hiheap || find share/hiheap -type d -empty -delete; }
	@echo "Removed hiheap from "$(INSTALL_ROOT)

dist:
	@scripts/make-tarball.sh hiheap-$(VERSION) "$(or $(DIST_DIR),.)"
