# The tests of the pictures read them back with other people's tools.
TEST_PACKAGES += netpbm libxml2-utils
