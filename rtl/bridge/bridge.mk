# The C models for HDL simulators: one folder, the same in the build and when installed.

HDL := $(BUILD)/hdl
HDLDIR ?= $(PREFIX)/lib/ccbsim
TEST_PACKAGES += iverilog verilator g++ libsystemc-dev
PACKAGES_hdl := iverilog verilator g++

VERILATOR_INCLUDE = $(shell verilator --getenv VERILATOR_ROOT)/include
BRIDGE_CFLAGS = $(TOOL_CFLAGS) -Irtl/bridge -isystem $(VERILATOR_INCLUDE)/vltstd
# Icarus has a vpi_user.h of its own, which must come before Verilator's.
VPI_CFLAGS = $(patsubst -I%,-isystem %,$(filter -I%,$(shell iverilog-vpi --cflags)))

pic_objects = $(patsubst %.c,$(BUILD)/pic/%.o,$(1))
BRIDGE_CORE := $(call pic_objects,$(addprefix rtl/bridge/,bridge.c step.c methods.c))
BRIDGE_SUPPORT := $(BUILD)/pic/libsupport.a
HDL_SOURCES := $(wildcard $(addprefix rtl/bridge/,*.sv *.svh ccbsim_*.h)) sim/ccbsim.h
HDL_TEXTS := $(addprefix $(HDL)/,$(notdir $(HDL_SOURCES)))
HDL_BINARIES := $(HDL)/ccbsim.so $(HDL)/ccbsim.vpi
HDL_LISTS := $(HDL)/verilator.f $(HDL)/icarus.f
HDL_FILES := $(HDL_TEXTS) $(HDL_BINARIES) $(HDL_LISTS)

# $(call SIMULATOR_list,FOLDER). The models are a library, so that only those in use are elaborated.
model_list = printf '%s\n' '-y $(1)' '+incdir+$(1)' '+libext+.sv'
verilator_list = $(model_list) '$(1)/ccbsim.so'
icarus_list = $(model_list) '$(1)/ccbsim.vpi'

.PHONY: hdl install-hdl hdl-tools

hdl: $(HDL_FILES) ## build the models for Verilator, Icarus and SystemC into build/hdl

hdl-tools:
	$(call need,verilator,verilator)
	$(call need,iverilog-vpi,iverilog)

$(BUILD)/pic/%.o: %.c | hdl-tools
	@mkdir -p $(@D)
	$(COMPILE) -fPIC $(EXTRA_CFLAGS) $(BRIDGE_CFLAGS) -c $< -o $@

$(BUILD)/pic/rtl/bridge/vpi.o: EXTRA_CFLAGS = $(VPI_CFLAGS)

$(BRIDGE_SUPPORT): $(call pic_objects,$(wildcard sim/support/*.c))
	rm -f $@
	$(AR) rcs $@ $^

$(HDL)/ccbsim.so: $(BUILD)/pic/rtl/bridge/dpi.o
$(HDL)/ccbsim.vpi: $(BUILD)/pic/rtl/bridge/vpi.o
$(HDL_BINARIES): $(BRIDGE_CORE) $(BRIDGE_SUPPORT) $(LIB) rtl/bridge/exports.map
	@mkdir -p $(@D)
	$(CC) -shared $(CFLAGS) $(LDFLAGS) -Wl,--version-script=rtl/bridge/exports.map \
	    $(filter %.o,$^) $(filter %.a,$^) -lz $(LIB_LIBS) -o $@

$(HDL)/ccbsim.h: sim/ccbsim.h
	install -D -m 644 $< $@

$(HDL)/%: rtl/bridge/%
	install -D -m 644 $< $@

$(HDL_LISTS): $(HDL)/%.f: rtl/bridge/bridge.mk
	@mkdir -p $(@D)
	$(call $*_list,$(abspath $(HDL))) > $@

install_as = install -m 644 /dev/stdin "$(DESTDIR)"$(HDLDIR)/$(1)

install-hdl: hdl
	install -D -m 644 -t "$(DESTDIR)"$(HDLDIR) $(HDL_TEXTS) $(HDL_BINARIES)
	$(call verilator_list,$(abspath $(HDLDIR))) | $(call install_as,verilator.f)
	$(call icarus_list,$(abspath $(HDLDIR))) | $(call install_as,icarus.f)

-include $(wildcard $(BUILD)/pic/*/*/*.d)
