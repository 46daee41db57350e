# Co-simulation: the bridges in each simulator, the examples, and the twins' own checks.

COSIM := $(BUILD)/cosim
COSIM_BENCHES := $(wildcard test/cosim/benches/*)
COSIM_PROGRAMS := $(addprefix $(COSIM)/,1ns-1ps/Vsuite 1s-1fs/Vsuite harness/Vclocked_bench systemc_test)

TEST_TARGETS += cosim
LINT_TARGETS += lint-bridge
TEST_PACKAGES += yosys

.PHONY: cosim cosim-tools cosim-bridges cosim-examples lint-bridge

# The twins add their lint, synthesis, proofs and lockstep to this goal.
cosim: cosim-tools lint-bridge cosim-bridges cosim-examples ## test the HDL bridges, the examples and the twins

cosim-tools: hdl-tools
	$(call need,vvp,iverilog)
	$(call need,yosys,yosys)
	$(call need,$(CXX),g++)
	@pkg-config --exists systemc || { echo "SystemC is missing: install the package" \
	    "libsystemc-dev, or run 'make setup test'" >&2; exit 1; }

cosim-bridges: $(HDL_FILES) $(COSIM_PROGRAMS) | cosim-tools
	@BUILD=$(BUILD) bash test/cosim/cosim.sh

cosim-examples: $(HDL_FILES) $(BUILD)/ccbsim | cosim-tools
	@mkdir -p $(COSIM)
	@$(MAKE) -s -C rtl/examples CHECKOUT_BUILD=$(abspath $(BUILD)) OUT=$(abspath $(COSIM))/examples \
	    > $(COSIM)/examples.log 2>&1 || { cat $(COSIM)/examples.log; exit 1; }
	@BUILD=$(BUILD) bash test/cosim/examples.sh

# The benches leave open the pins that they do not need. They are short, so they are not optimized.
COSIM_VERILATOR = verilator -Wall -Wno-PINMISSING -f $(HDL)/verilator.f -y test/cosim/benches
COSIM_QUICK := -MAKEFLAGS "-s OPT_FAST=-O0 OPT_GLOBAL=-O0 VM_PARALLEL_BUILDS=0"
COSIM_MODELS := $(HDL_TEXTS) $(HDL)/verilator.f

# The folder names the timescale.
$(COSIM)/%/Vsuite: $(COSIM_BENCHES) $(COSIM_MODELS) | $(HDL)/ccbsim.so cosim-tools
	@mkdir -p $(@D)
	+$(COSIM_VERILATOR) --binary $(COSIM_QUICK) --Mdir $(@D) -DTIMESCALE=$(subst -,/,$*) \
	    -DTOLERANCE_US=1e-4 test/cosim/benches/suite.sv > $(@D)/log

$(COSIM)/harness/Vclocked_bench: test/cosim/benches/clocked_bench.sv test/cosim/harness.cpp \
                                 $(COSIM_MODELS) | $(HDL)/ccbsim.so cosim-tools
	@mkdir -p $(@D)
	+$(COSIM_VERILATOR) --cc --exe --build $(COSIM_QUICK) --Mdir $(@D) $< \
	    $(abspath test/cosim/harness.cpp) > $(@D)/log

$(COSIM)/systemc_test: test/cosim/systemc_test.cpp $(HDL_TEXTS) | $(HDL)/ccbsim.so cosim-tools
	@mkdir -p $(@D)
	$(CXX) -std=c++17 -I$(HDL) $< $(abspath $(HDL))/ccbsim.so -lsystemc -o $@

# The other benches and the examples are built with -Wall, which lints them.
lint-bridge: $(COSIM_MODELS) | hdl-tools
	@for model in $(filter %_model.sv,$(HDL_TEXTS)); do for timing in --timing --no-timing; do \
	    verilator --lint-only -Wall $$timing -f $(HDL)/verilator.f -GVOLTS="1'b1" $$model || exit; \
	done; done

docs-cosim: hdl

$(BUILD)/lint/rtl/bridge/%: LINT_FLAGS += $(BRIDGE_CFLAGS)
$(BUILD)/lint/rtl/bridge/vpi.c.ok: LINT_FLAGS = $(VPI_CFLAGS)
$(BUILD)/lint/rtl/examples/% $(BUILD)/lint/test/cosim/%: \
    LINT_FLAGS += $(BRIDGE_CFLAGS) -isystem $(VERILATOR_INCLUDE) -isystem $(COSIM)/lint
$(BUILD)/lint/rtl/examples/bench.cpp.ok: $(COSIM)/lint/Vccb_controller.h
$(BUILD)/lint/test/cosim/harness.cpp.ok: $(COSIM)/lint/Vclocked_bench.h

$(COSIM)/lint/Vccb_controller.h: rtl/examples/ccb_controller.sv | hdl-tools
	@mkdir -p $(@D)
	verilator --sc --Mdir $(@D) $<

$(COSIM)/lint/Vclocked_bench.h: test/cosim/benches/clocked_bench.sv $(COSIM_MODELS) | hdl-tools
	@mkdir -p $(@D)
	$(COSIM_VERILATOR) --cc --Mdir $(@D) $<
