# `make` builds the two examples for an Arduino Uno, and `make run` runs them.
# On Debian they need gcc-avr, avr-libc and arduino-core-avr.

OUT ?= .
ARDUINO ?= /usr/share/arduino/hardware/arduino/avr
AVR_FLAGS := -mmcu=atmega328p -DF_CPU=16000000UL -Os -ffunction-sections -fdata-sections
# The core's String class needs DECIMAL_DIG, which Debian's avr-gcc leaves out in C++.
ARDUINO_FLAGS := -DARDUINO=10807 -DDECIMAL_DIG=__DECIMAL_DIG__ \
                 -I$(ARDUINO)/cores/arduino -I$(ARDUINO)/variants/standard
AVR_CXX := avr-g++ $(AVR_FLAGS) $(ARDUINO_FLAGS) -std=gnu++11 -fno-exceptions -fno-threadsafe-statics
CORE := $(patsubst %,$(OUT)/core/%.o,$(notdir $(wildcard $(ARDUINO)/cores/arduino/*.c \
                                                          $(ARDUINO)/cores/arduino/*.cpp)))

.PHONY: all run
all: $(OUT)/scroll.elf $(OUT)/keys.elf $(OUT)/keys.hex

run: all
	ccbsim-avr $(OUT)/scroll.elf scroll.ccb --map CE=PB2,CL=PB5,DI=PB3,INH=PB1 --strict
	ccbsim-avr $(OUT)/keys.elf keys.ccb --map CE=10,CL=13,DI=11,DO=2 --strict

$(OUT)/%.elf: %.c
	@mkdir -p $(@D)
	avr-gcc $(AVR_FLAGS) -std=c11 -Wall -Wextra $< -o $@

$(OUT)/%.elf: %.ino $(OUT)/core.a
	$(AVR_CXX) -Wall -Wextra -include Arduino.h -x c++ $< -x none $(OUT)/core.a -Wl,--gc-sections -o $@

$(OUT)/%.hex: $(OUT)/%.elf
	avr-objcopy -O ihex -R .eeprom $< $@

$(OUT)/core.a: $(CORE)
	avr-ar rcs $@ $^

$(OUT)/core/%.c.o: $(ARDUINO)/cores/arduino/%.c
	@mkdir -p $(@D)
	avr-gcc $(AVR_FLAGS) $(ARDUINO_FLAGS) -c $< -o $@

$(OUT)/core/%.cpp.o: $(ARDUINO)/cores/arduino/%.cpp
	@mkdir -p $(@D)
	$(AVR_CXX) -c $< -o $@
