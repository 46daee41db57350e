# The formatter, clang-tidy and the type check. Each file leaves a stamp, so that only what changed
# is checked again. A part whose files need more flags, or generated headers, says so:
#
#     $(BUILD)/lint/sim/avr/%: LINT_FLAGS += -isystem /usr/include/simavr
#     $(BUILD)/lint/test/lockstep/main.cpp.ok: $(BUILD)/lockstep/Vlc75886.h
#
# One that another compiler builds sets LINT_CC or LINT_CXX for its stamps; TIDY_FLAGS go to
# clang-tidy alone.

LINT_FILES := $(sort $(shell find $(wildcard models sim rtl test) -name corpus -prune -o \
                  \( -name '*.[ch]' -o -name '*.cpp' -o -name '*.hpp' -o -name '*.ino' \) -print))
LINT_STAMPS := $(patsubst %,$(BUILD)/lint/%.ok,$(filter %.c %.cpp,$(LINT_FILES)))
LINT_CC = gcc
LINT_CXX = g++
LINT_COMMON = $(INCLUDES) $(TOOL_CFLAGS) $(LINT_FLAGS)

LINT_TARGETS += lint-format lint-code
PACKAGES_lint = $(TEST_PACKAGES) clang-format clang-tidy g++
PACKAGES_format := clang-format

.PHONY: format lint-format lint-code
format: ## format all C and C++
	clang-format -i $(LINT_FILES)

lint-format:
	@clang-format --dry-run --Werror $(LINT_FILES)

lint-code: $(LINT_STAMPS)

$(BUILD)/lint/test/unit/%: LINT_FLAGS += -Wno-conversion

# clang-tidy also reports clang's own warnings, so the type check runs under both compilers.
define lint_file
@mkdir -p $(@D)
@echo "lint $<"
@$(1) $(2) $(LINT_COMMON) -Werror -fsyntax-only -MMD -MP -MF $@.d -MT $@ $<
@clang-tidy --quiet $< -- $(2) $(LINT_COMMON) $(TIDY_FLAGS) -fno-caret-diagnostics
@touch $@
endef

$(BUILD)/lint/%.c.ok: %.c .clang-tidy | $(EMBEDDED)
	$(call lint_file,$(LINT_CC),-std=c11 $(WARNINGS))

$(BUILD)/lint/%.cpp.ok: %.cpp .clang-tidy | $(EMBEDDED)
	$(call lint_file,$(LINT_CXX),-std=c++17 $(filter-out %-prototypes,$(WARNINGS)))

-include $(wildcard $(LINT_STAMPS:=.d))
