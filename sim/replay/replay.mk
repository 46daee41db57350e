# The tests pack sigrok sessions of their own.
TEST_PACKAGES += zip
