# End-to-end tests: each AREA.sh drives the built commands. A part whose tests need more than
# ccbsim adds a prerequisite to its e2e-AREA.

E2E_RUNS := $(patsubst test/e2e/%.sh,e2e-%,$(filter-out %/lib.sh,$(wildcard test/e2e/*.sh)))

TEST_TARGETS += test-e2e
TEST_PACKAGES += jq

.PHONY: test-e2e $(E2E_RUNS)
test-e2e: $(E2E_RUNS) ## run the end-to-end tests; e2e-AREA runs those of one file

$(E2E_RUNS): e2e-%: test/e2e/%.sh $(BUILD)/ccbsim
	@BUILD=$(BUILD) bash $<
