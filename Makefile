# `make help` lists the targets. Each part of the project keeps its rules in a .mk file beside it.

BUILD ?= build
CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
INCLUDES := -Isim -I. -I$(BUILD)
COMPILE = $(CC) -std=c11 $(WARNINGS) $(INCLUDES) $(CPPFLAGS) $(CFLAGS) -MMD -MP
VERSION := $(shell sed -n 's/^\#define CCB_VERSION "\(.*\)"/\1/p' sim/ccbsim.h)

# The parts add to these.
TEST_TARGETS :=
LINT_TARGETS :=
BUILD_PACKAGES := gcc libc6-dev binutils pkg-config
TEST_PACKAGES :=

objects = $(patsubst %.c,$(BUILD)/%.o,$(1))

.DELETE_ON_ERROR:
.PHONY: all test lint clean help

all: $(BUILD)/ccbsim ## build the command and the library

include sim/library.mk sim/cli/command.mk
include $(sort $(filter-out sim/cli/%,$(wildcard sim/*/*.mk)) \
               $(wildcard rtl/*.mk rtl/*/*.mk test/*.mk test/*/*.mk))

test: $(TEST_TARGETS) ## run every test
lint: $(LINT_TARGETS) ## run the formatter's check, the linters and the type check

$(BUILD)/%.o: %.c
	@mkdir -p $(@D)
	$(COMPILE) $(EXTRA_CFLAGS) -c $< -o $@

clean: ## remove the build folder
	rm -rf $(BUILD)

help: ## list the targets
	@sed -n 's/^\([a-z0-9-]*\):.* ## \(.*\)/  \1\t\2/p' $(filter-out %.d,$(MAKEFILE_LIST)) | expand -t 18

-include $(shell find $(BUILD)/models $(BUILD)/sim $(BUILD)/test -name '*.d' 2>/dev/null)
