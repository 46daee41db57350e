# Each way of getting ccbsim, tried as a user would.

TEST_TARGETS += test-install
TEST_PACKAGES += dpkg-dev clang g++ git man-db

.PHONY: test-install
test-install: installable ## install from source and from a package, and use each
	@BUILD=$(BUILD) bash test/install/install.sh
