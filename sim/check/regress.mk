# The datasheet regression. Its end-to-end test runs it as part of `make test`.

TEST_PACKAGES += libxml2-utils

.PHONY: regress
regress: $(BUILD)/ccbsim ## measure every datasheet figure on the models' pins
	@$< check
