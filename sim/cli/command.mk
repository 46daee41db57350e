# The ccbsim command. All but its main() is an archive, which ccbsim-avr and the tests also link.

TOOL_FOLDERS := support trace capture replay scenario measure check panel report cli
TOOL_SOURCES := $(filter-out sim/cli/main.c,$(wildcard $(TOOL_FOLDERS:%=sim/%/*.c)))
TOOL_OBJECTS := $(call objects,$(TOOL_SOURCES))
TOOLS := $(BUILD)/libtools.a
TOOL_CFLAGS := -D_XOPEN_SOURCE=700 -D_FILE_OFFSET_BITS=64
TOOL_LIBS := -ljansson -lzip -lpng -lz -pthread $(LIB_LIBS)
BUILD_PACKAGES += libjansson-dev libzip-dev libpng-dev zlib1g-dev

$(TOOL_OBJECTS) $(BUILD)/sim/cli/main.o: EXTRA_CFLAGS := $(TOOL_CFLAGS)

$(TOOLS): $(TOOL_OBJECTS)
	rm -f $@
	$(AR) rcs $@ $^

$(BUILD)/ccbsim: $(BUILD)/sim/cli/main.o $(TOOLS) $(LIB)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(TOOL_LIBS) -o $@
