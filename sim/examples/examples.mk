# The example of a driver that is tested on the host. It sees only the public header and library.

DRIVER_EXAMPLE := $(BUILD)/sim/examples/test_driver

$(DRIVER_EXAMPLE): $(call objects,$(wildcard sim/examples/*.c)) $(LIB)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIB_LIBS) -o $@

e2e-firmware: $(DRIVER_EXAMPLE)
