# FST is written by GTKWave's fstapi, of which Verilator installs the source.

FSTAPI ?= $(firstword $(wildcard $(VERILATOR_ROOT:%=%/include/gtkwave) \
                                 /usr/local/share/verilator/include/gtkwave) \
                      /usr/share/verilator/include/gtkwave)
FSTAPI_OBJECTS := $(patsubst %,$(BUILD)/fstapi/%.o,fstapi fastlz lz4)
BUILD_PACKAGES += verilator
TEST_PACKAGES += gtkwave bsdutils
TOOL_CFLAGS += -isystem $(FSTAPI)

$(BUILD)/sim/trace/fst.o: EXTRA_CFLAGS += -isystem $(FSTAPI)
$(BUILD)/sim/trace/fst.o: | $(FSTAPI)/fstapi.h
$(TOOLS): $(FSTAPI_OBJECTS)

# Its warnings and its unaligned loads are not ours to mend.
$(BUILD)/fstapi/%.o: $(FSTAPI)/fstapi.h
	@mkdir -p $(@D)
	$(CC) -w -DFST_CONFIG_INCLUDE='"fst_config.h"' $(CPPFLAGS) \
	    $(filter-out -fsanitize% --coverage,$(CFLAGS)) -c $(FSTAPI)/$*.c -o $@

$(FSTAPI)/fstapi.h:
	@echo "$@ is missing: run 'make setup', or name the folder with FSTAPI=" >&2; exit 1
