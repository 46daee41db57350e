# Coverage of the library (models/ and the kernel) by the unit and end-to-end tests.

COVERAGE_BUILD := $(BUILD)/coverage
COVERAGE_LINES := 95
COVERAGE_BRANCHES := 90

PACKAGES_coverage = $(TEST_PACKAGES) gcovr

.PHONY: coverage
coverage: ## report the library's coverage; fails under 95% of lines or 90% of branches
	@mkdir -p $(COVERAGE_BUILD)/html
	find $(COVERAGE_BUILD) -name '*.gcda' -delete
	$(MAKE) --no-print-directory BUILD=$(COVERAGE_BUILD) CC=gcc CFLAGS='-O0 -g --coverage' \
	    test-unit test-e2e
	gcovr --filter 'models/' --filter 'sim/[^/]*$$' --txt --print-summary \
	    --html-details $(COVERAGE_BUILD)/html/index.html \
	    --fail-under-line $(COVERAGE_LINES) --fail-under-branch $(COVERAGE_BRANCHES) \
	    -- $(COVERAGE_BUILD)/models $(COVERAGE_BUILD)/sim
