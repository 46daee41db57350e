# The source tarball and the Debian package.

DIST_NAME := ccbsim-$(VERSION)
DIST_FILES := Makefile README.md .ci .clang-format .clang-tidy .gitignore \
              docs models rtl sim test traces

DEB_ROOT := $(BUILD)/deb/root
DEB_PREFIX ?= /usr
DEB_MAINTAINER ?= ccbsim maintainers <ccbsim@localhost>

PACKAGES_dist :=
PACKAGES_deb = $(PACKAGES_install) dpkg-dev

.PHONY: dist deb

dist: ## pack the source as build/ccbsim-VERSION.tar.gz
	@mkdir -p $(BUILD)
	tar -czf $(BUILD)/$(DIST_NAME).tar.gz --sort=name --owner=0 --group=0 --numeric-owner \
	    --exclude='examples/out' --transform 's|^|$(DIST_NAME)/|S' $(DIST_FILES)

deb: installable ## make the Debian package build/ccbsim_VERSION_ARCH.deb
	rm -rf $(BUILD)/deb
	umask 022 && $(MAKE) --no-print-directory install DESTDIR=$(DEB_ROOT) PREFIX=$(DEB_PREFIX)
	sh sim/install/deb.sh $(DEB_ROOT) $(VERSION) '$(DEB_MAINTAINER)'
	dpkg-deb --root-owner-group -Zgzip --build $(DEB_ROOT) $(BUILD)
