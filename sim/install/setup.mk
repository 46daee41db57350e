# `make setup GOAL...` installs the Debian packages that those goals need, and then makes them.
# A goal needs BUILD_PACKAGES and PACKAGES_goal; one without such a list gets TEST_PACKAGES.

PACKAGES_all :=
PACKAGES_demo :=
PACKAGES_clean :=
PACKAGES_help :=

SETUP_GOALS := $(or $(filter-out setup,$(MAKECMDGOALS)),all)
goal_packages = $(if $(filter undefined,$(origin PACKAGES_$(1))),$(TEST_PACKAGES),$(PACKAGES_$(1)))
SETUP_PACKAGES = $(sort $(BUILD_PACKAGES) \
                        $(foreach goal,$(SETUP_GOALS),$(call goal_packages,$(goal))))
ADVISE = sh sim/install/packages.sh advise '$(SETUP_GOALS)' $(SETUP_PACKAGES)
DRY_RUN := $(findstring n,$(firstword -$(MAKEFLAGS)))

# $(call need,COMMAND,PACKAGE), as a line of a recipe
need = @command -v $(1) > /dev/null || \
    { echo "$(1) is missing: install the package $(2), or run 'make setup test'" >&2; exit 1; }

.PHONY: setup advice

# Make remakes an included file before it starts on any goal, and then reads everything anew. So
# with -j too, and in any order of the goals, nothing runs before the packages are there.
ifeq ($(filter setup,$(MAKECMDGOALS))$(MAKE_RESTARTS)$(DRY_RUN),setup)
.PHONY: always
include $(BUILD)/setup.done
$(BUILD)/setup.done: always
	@sh sim/install/packages.sh install $(SETUP_PACKAGES)
	@mkdir -p $(@D) && touch $@
endif

setup: ## install the missing Debian packages that the other goals need: make setup demo
	@echo "setup: all is installed for '$(SETUP_GOALS)': $(SETUP_PACKAGES)"

# Tools need not come from Debian, so a missing package alone stops nothing.
test lint: advice
advice:
	@$(ADVISE)

# One clear message in place of a compiler's complaint, before anything is compiled.
$(LIB_OBJECTS) $(TOOL_OBJECTS) $(BUILD)/sim/cli/main.o: | $(BUILD)/headers.ok
$(BUILD)/headers.ok:
	@for header in stdio.h jansson.h zip.h png.h zlib.h; do \
	    echo "#include <$$header>" | $(CC) $(CPPFLAGS) -E - >/dev/null 2>&1 || { \
	        echo "Cannot compile: $(CC) or <$$header> is missing." >&2; $(ADVISE); exit 1; }; \
	done
	@mkdir -p $(@D) && touch $@
