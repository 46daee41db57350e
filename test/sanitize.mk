# The tests again, in a build of their own under AddressSanitizer and UndefinedBehaviorSanitizer.

SANITIZE_CFLAGS := -O1 -g -fno-omit-frame-pointer -fsanitize=address,undefined \
                   -fsanitize=float-cast-overflow -fno-sanitize-recover=all
SANITIZE_GOALS ?= test-unit test-e2e test-corpus

# A finding must not pass for the status 1 of a failed expectation.
SANITIZE_ENV := SANITIZED=1 ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99:print_stacktrace=1

TEST_TARGETS += test-sanitize

# gcc warns of conversions in the checks that it inserts itself. `make lint` judges the warnings.
.PHONY: test-sanitize
test-sanitize: ## run the unit and end-to-end tests and the fuzz corpora under ASan and UBSan
	$(SANITIZE_ENV) $(MAKE) --no-print-directory BUILD=$(BUILD)/sanitize \
	    CFLAGS='$(SANITIZE_CFLAGS)' WARNINGS= $(SANITIZE_GOALS)
