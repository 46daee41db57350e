# ccbsim-avr. simavr is under the GPL, so only this program links it.

SIMAVR_INCLUDE ?= /usr/include/simavr
SIMAVR_CFLAGS := -isystem $(SIMAVR_INCLUDE)
AVR_OBJECTS := $(call objects,$(wildcard sim/avr/*.c))
AVR_EXAMPLES := $(BUILD)/sim/avr/examples
ARDUINO ?= /usr/share/arduino/hardware/arduino/avr

AVR_PACKAGES := libsimavr-dev libelf-dev
PACKAGES_avr := $(AVR_PACKAGES)
PACKAGES_avr-examples := $(AVR_PACKAGES) gcc-avr avr-libc binutils-avr arduino-core-avr
TEST_PACKAGES += $(PACKAGES_avr-examples)

.PHONY: avr avr-examples no-avr
HAVE_SIMAVR := $(shell $(CC) $(CPPFLAGS) $(SIMAVR_CFLAGS) -include sim_avr.h -include gelf.h \
                           -E -x c /dev/null >/dev/null 2>&1 && echo yes)
all: $(if $(HAVE_SIMAVR),avr,no-avr)

no-avr:
	@echo "ccbsim-avr is not built, for want of $(AVR_PACKAGES): 'make setup avr' adds it."

avr: $(BUILD)/ccbsim-avr ## build ccbsim-avr, which runs AVR firmware

$(AVR_OBJECTS): EXTRA_CFLAGS := $(TOOL_CFLAGS) $(SIMAVR_CFLAGS)

$(BUILD)/ccbsim-avr: $(AVR_OBJECTS) $(TOOLS) $(LIB)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ -lsimavr -lelf $(TOOL_LIBS) -o $@

avr-examples: avr ## build the example firmware
	@$(MAKE) -s -C sim/avr/examples OUT=$(abspath $(AVR_EXAMPLES)) ARDUINO=$(ARDUINO)

e2e-firmware docs-firmware: avr-examples

# The archive is named again, since these objects come after it on the linker's line.
$(BUILD)/test/fuzz/fuzz_firmware: $(call objects,$(wildcard sim/avr/image*.c))
$(BUILD)/test/fuzz/fuzz_firmware: TOOL_LIBS := $(TOOLS) -lelf $(TOOL_LIBS)

# Firmware is checked by its own compiler, and by clang-tidy for that target.
FIRMWARE_STAMPS := $(patsubst %,$(BUILD)/lint/%.ok,$(wildcard sim/avr/examples/*.c test/avr/*.c))
$(patsubst %,$(BUILD)/lint/%.ok,$(wildcard sim/avr/*.c)): LINT_FLAGS += $(SIMAVR_CFLAGS)
$(FIRMWARE_STAMPS): LINT_CC = avr-gcc
$(FIRMWARE_STAMPS): LINT_FLAGS += -mmcu=atmega328p -DF_CPU=16000000UL -Os
$(FIRMWARE_STAMPS): TIDY_FLAGS += --target=avr -isystem /usr/lib/avr/include
