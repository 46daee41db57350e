# The shared library, the man page, and installation.

PREFIX ?= /usr/local
# Some shells pass on PREFIX=~/.local as it is, and the installed files need it absolute.
override PREFIX := $(abspath $(patsubst ~/%,$(HOME)/%,$(PREFIX)))
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
DATADIR := $(PREFIX)/share/ccbsim
DOCDIR := $(PREFIX)/share/doc/ccbsim
MANDIR := $(PREFIX)/share/man/man1

SONAME := libccbsim.so.$(firstword $(subst ., ,$(VERSION)))
SHARED_LIB := $(BUILD)/libccbsim.so.$(VERSION)
COMMANDS := $(BUILD)/ccbsim $(BUILD)/ccbsim-avr
# Installed name, and source.
EXAMPLES := cosim:rtl/examples firmware:sim/avr/examples driver:sim/examples

PACKAGES_installable = iverilog $(AVR_PACKAGES)
PACKAGES_install = $(PACKAGES_installable)
PACKAGES_uninstall :=

all: $(SHARED_LIB)

$(SHARED_LIB): $(BUILD)/libccbsim.o
	$(CC) -shared -Wl,-soname,$(SONAME) $(CFLAGS) $(LDFLAGS) $< $(LIB_LIBS) -o $@

$(BUILD)/ccbsim.1: sim/install/man.sh sim/install/ccbsim.1.in $(COMMANDS)
	sh $< $(BUILD) $(VERSION) > $@

# Outside /usr, a program finds the shared library without ldconfig or LD_LIBRARY_PATH.
RPATH_FLAG := -Wl,-rpath,$${libdir}
RPATH = $(if $(filter /usr,$(PREFIX)),,$(RPATH_FLAG))

# $(call fill_in,TEMPLATE,VARIABLES) replaces each @VARIABLE@.
fill_in = sed $(foreach name,$(2),-e 's|@$(name)@|$($(name))|g') $(1)

# $(call install_tree,FROM,TO), without make's fragments and what a run of an example left.
install_tree = find $(1) -name out -prune -o -type f ! -name '*.mk' -printf '%P\n' | \
    xargs -I{} install -D -m 644 $(1)/{} "$(DESTDIR)"$(2)/{}

# Make splits a name at a blank, and uninstall would then remove a folder that nobody named.
ifneq ($(filter install uninstall deb,$(MAKECMDGOALS)),)
$(foreach name,PREFIX BINDIR LIBDIR INCLUDEDIR HDLDIR DEB_PREFIX,$(if $(word 2,$($(name))), \
    $(error $(name) cannot hold a blank, as pkg-config and the simulators' file lists split there)))
endif

.PHONY: installable install uninstall

installable: advice $(COMMANDS) $(LIB) $(SHARED_LIB) $(BUILD)/ccbsim.1 hdl twins ## build all that install needs

docs-README docs-install: installable

install: installable install-hdl ## install under PREFIX (/usr/local), staged in DESTDIR if given
	install -D -t "$(DESTDIR)"$(BINDIR) $(COMMANDS)
	install -D -m 644 -t "$(DESTDIR)"$(INCLUDEDIR) sim/ccbsim.h
	install -D -m 644 -t "$(DESTDIR)"$(LIBDIR) $(LIB) $(SHARED_LIB)
	ln -sf $(notdir $(SHARED_LIB)) "$(DESTDIR)"$(LIBDIR)/$(SONAME)
	ln -sf $(SONAME) "$(DESTDIR)"$(LIBDIR)/libccbsim.so
	$(call fill_in,sim/install/ccbsim.pc.in,PREFIX LIBDIR INCLUDEDIR HDLDIR DATADIR VERSION RPATH) | \
	    install -D -m 644 /dev/stdin "$(DESTDIR)"$(LIBDIR)/pkgconfig/ccbsim.pc
	install -D -m 644 -t "$(DESTDIR)"$(MANDIR) $(BUILD)/ccbsim.1
	ln -sf ccbsim.1 "$(DESTDIR)"$(MANDIR)/ccbsim-avr.1
	install -D -m 644 -t "$(DESTDIR)"$(DOCDIR) README.md
	install -m 644 -t "$(DESTDIR)"$(HDLDIR) $(TWIN_BUILD)/twins.sv
	$(call install_tree,docs,$(DOCDIR)/docs)
	$(call install_tree,traces,$(DATADIR)/traces)
	set -e; for example in $(EXAMPLES); do \
	    $(call install_tree,$${example#*:},$(DATADIR)/examples/$${example%:*}); \
	done

uninstall: ## remove what install put under the same PREFIX and DESTDIR
	rm -f $(addprefix "$(DESTDIR)",$(addprefix $(BINDIR)/,$(notdir $(COMMANDS))) \
	    $(addprefix $(LIBDIR)/,$(notdir $(LIB) $(SHARED_LIB)) $(SONAME) libccbsim.so) \
	    $(LIBDIR)/pkgconfig/ccbsim.pc $(INCLUDEDIR)/ccbsim.h \
	    $(MANDIR)/ccbsim.1 $(MANDIR)/ccbsim-avr.1 \
	    $(addprefix $(HDLDIR)/,$(notdir $(HDL_FILES)) twins.sv))
	rm -rf "$(DESTDIR)"$(DATADIR) "$(DESTDIR)"$(DOCDIR)
	[ ! -d "$(DESTDIR)"$(HDLDIR) ] || rmdir --ignore-fail-on-non-empty "$(DESTDIR)"$(HDLDIR)
