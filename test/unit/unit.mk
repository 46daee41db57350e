# Unit tests. Each test_AREA.c is a program; the other C files here are what they share. They link
# the library's objects rather than its archive, so that they can reach its inner blocks.

UNIT_SOURCES := $(wildcard test/unit/test_*.c)
UNIT_SHARED := $(call objects,$(filter-out $(UNIT_SOURCES),$(wildcard test/unit/*.c)))
UNIT_PROGRAMS := $(UNIT_SOURCES:%.c=$(BUILD)/%)
UNIT_RUNS := $(UNIT_SOURCES:test/unit/test_%.c=unit-%)

TEST_TARGETS += test-unit
TEST_PACKAGES += check

# Check's macros convert every integer to intmax_t.
$(UNIT_PROGRAMS:=.o) $(UNIT_SHARED): EXTRA_CFLAGS = $(TOOL_CFLAGS) -Wno-conversion

$(UNIT_PROGRAMS): %: %.o $(UNIT_SHARED) $(TOOLS) $(LIB_OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(TOOL_LIBS) $$(pkg-config --libs check) -o $@

.PHONY: test-unit $(UNIT_RUNS)
test-unit: $(UNIT_RUNS) ## run the unit tests; unit-AREA runs those of one file

$(UNIT_RUNS): unit-%: $(BUILD)/test/unit/test_%
	@$<
