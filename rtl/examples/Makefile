# A CCB controller against ccbsim's models. Copy this folder, and put your own controller in.
#
#   make icarus verilator systemc    run the bench; each leaves a dump in out/SIMULATOR/bench.vcd
#   make measure                     run all three, and check the timing in their dumps
#   make synth                       synthesize the controller with Yosys
#
# An installed ccbsim is found by pkg-config. In a checkout, first run `make all hdl` at its top.
# A copy finds a checkout by CHECKOUT_BUILD=/path/to/ccbsim/build.

CHECKOUT_BUILD ?= ../../build
ifneq ($(wildcard $(CHECKOUT_BUILD)/hdl/icarus.f),)
CCBSIM_HDL ?= $(CHECKOUT_BUILD)/hdl
CCBSIM ?= $(CHECKOUT_BUILD)/ccbsim
endif
CCBSIM_HDL ?= $(shell pkg-config --variable=hdldir ccbsim)
CCBSIM ?= ccbsim
OUT ?= out

HDL := $(abspath $(CCBSIM_HDL))
ifeq ($(wildcard $(HDL)/icarus.f),)
$(error ccbsim's HDL files were not found: install ccbsim, or run `make hdl` in its checkout)
endif

# These benches are short, so compiling takes longer than running.
VERILATOR := verilator -Wall --timescale 1ns/1ps -MAKEFLAGS "-s OPT_FAST=-O0 OPT_GLOBAL=-O0"

.PHONY: all icarus verilator systemc measure synth clean

all: measure synth

icarus:
	mkdir -p $(OUT)/$@
	iverilog -g2012 -o $(OUT)/$@/bench -f $(HDL)/icarus.f bench.sv ccb_controller.sv
	cd $(OUT)/$@ && vvp -n bench +dump

verilator:
	mkdir -p $(OUT)/$@
	+$(VERILATOR) --binary --trace --Mdir $(OUT)/$@ -o bench \
	    -f $(HDL)/verilator.f bench.sv ccb_controller.sv
	cd $(OUT)/$@ && ./bench +dump

systemc:
	mkdir -p $(OUT)/$@
	+$(VERILATOR) --sc --exe --build --Mdir $(OUT)/$@ -o bench \
	    -CFLAGS -I$(HDL) $(HDL)/ccbsim.so $(abspath bench.cpp) ccb_controller.sv
	cd $(OUT)/$@ && ./bench

MEASURE_KEYPAD := --scope keypad --chip lc75886 --clock 38kHz
MEASURE_DISPLAY := --scope display --chip lc75812 --clock 300kHz

measure: icarus verilator systemc
	$(CCBSIM) measure $(OUT)/icarus/bench.vcd $(MEASURE_DISPLAY)
	$(CCBSIM) measure $(OUT)/icarus/bench.vcd $(MEASURE_KEYPAD)
	$(CCBSIM) measure $(OUT)/verilator/bench.vcd $(MEASURE_DISPLAY)
	$(CCBSIM) measure $(OUT)/verilator/bench.vcd $(MEASURE_KEYPAD)
	$(CCBSIM) measure $(OUT)/systemc/bench.vcd $(MEASURE_KEYPAD)

# Any warning, and any latch, is a failure.
synth:
	yosys -q -e . -p 'read_verilog -sv ccb_controller.sv; synth -top ccb_controller' \
	    -p 'check -assert; select -assert-none t:$$_DLATCH*'

clean:
	rm -rf $(OUT)
