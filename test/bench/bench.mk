# The benchmarks. They are no part of `make test`; docs/performance.md has their method.

# The lengths of the workloads, in percent.
BENCH_SCALE ?= 100
# Any of: steady busy trace replay sigrok idle
BENCH_WORKLOADS ?=

BENCH := $(BUILD)/bench
BENCH_CHIPS := lc75886 lc75812
BENCH_PROGRAMS := verilator systemc icarus $(foreach side,model twin,verilator-$(side) icarus-$(side))
BENCH_lc75886 := -DLC75886 -DCOMMONS=4 -DSEGMENTS=57 -DCLOCK_HZ=38000
BENCH_lc75812 := -DLC75812 -DCOMMONS=9 -DSEGMENTS=65 -DCLOCK_HZ=300000

LINT_TARGETS += lint-bench
PACKAGES_bench := g++ verilator iverilog libsystemc-dev yosys gtkwave sigrok-cli hyperfine time jq

.PHONY: bench bench-tools lint-bench

bench: $(BUILD)/ccbsim $(BENCH)/traffic $(BENCH)/waveform \
       $(foreach chip,$(BENCH_CHIPS),$(BENCH_PROGRAMS:%=$(BENCH)/$(chip)/%)) \
       | bench-tools ## time ccbsim against its peers; BENCH_SCALE=5 is a quick run
	@BUILD=$(BUILD) SCALE=$(BENCH_SCALE) bash test/bench/bench.sh $(BENCH_WORKLOADS)

bench-tools: cosim-tools
	$(call need,vcd2fst,gtkwave)
	$(call need,sigrok-cli,sigrok-cli)
	$(call need,hyperfine,hyperfine)
	$(call need,/usr/bin/time,time)
	$(call need,jq,jq)

$(BENCH)/traffic: $(BUILD)/test/bench/traffic.o $(LIB)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIB_LIBS) -o $@

$(BENCH)/waveform: test/bench/waveform.cpp $(LIB)
	@mkdir -p $(@D)
	$(CXX) -std=c++17 -O2 $(INCLUDES) $(LDFLAGS) $^ $(LIB_LIBS) -o $@

# ---- The peers. In these rules the stem is the chip.

BENCH_TWINS = $(BUILD)/rtl/twins.sv
BENCH_BOARD = $(BENCH_TWINS) test/bench/board.sv
BENCH_HEADERS := test/bench/peer.h test/lockstep/clock.h
BENCH_VERILATE = mkdir -p $(@D) && verilator -O3 --x-assign fast --x-initial fast $(BENCH_$*) \
    --Mdir $@.obj -o $(abspath $@) -MAKEFLAGS "OPT_FAST=-O3 OPT_GLOBAL=-O3 VM_PARALLEL_BUILDS=0"
BENCH_PEER = --exe --build --top-module board $(filter %.sv,$^) $(abspath $(filter %.cpp,$^)) \
    -CFLAGS "-std=c++17 -I$(CURDIR) -I$(CURDIR)/sim $(BENCH_$*)" > $@.log
BENCH_IVERILOG = mkdir -p $(@D) && iverilog -g2012 $(BENCH_$*) -o $@

$(BENCH)/%/verilator: $(BENCH_BOARD) test/bench/verilator_peer.cpp $(BENCH_HEADERS) | bench-tools
	+$(BENCH_VERILATE) --cc $(BENCH_PEER)

$(BENCH)/%/systemc: $(BENCH_BOARD) test/bench/systemc_peer.cpp $(BENCH_HEADERS) | bench-tools
	+$(BENCH_VERILATE) --sc $(BENCH_PEER)

$(BENCH)/%/icarus: $(BENCH_BOARD) test/bench/icarus_peer.sv | bench-tools
	$(BENCH_IVERILOG) -s icarus_peer $^

# ---- The idle bench, with the C model and with the twin

IDLE_BENCH := test/bench/idle_bench.sv test/cosim/benches/host.svh
IDLE_FLAGS := -Itest/cosim/benches -DTOLERANCE_US=1
IDLE_VERILATOR := $(IDLE_FLAGS) --top-module idle_bench -Wno-PINMISSING --timescale 1us/1us

$(BENCH)/%/verilator-model: $(IDLE_BENCH) $(HDL_FILES) | bench-tools
	+$(BENCH_VERILATE) --binary $(IDLE_VERILATOR) -f $(HDL)/verilator.f $< > $@.log

$(BENCH)/%/verilator-twin: $(IDLE_BENCH) $(BENCH_TWINS) | bench-tools
	+$(BENCH_VERILATE) --binary $(IDLE_VERILATOR) -DTWIN $(BENCH_TWINS) $< > $@.log

$(BENCH)/%/icarus-model: $(IDLE_BENCH) $(HDL_FILES) | bench-tools
	$(BENCH_IVERILOG) $(IDLE_FLAGS) -s idle_bench -f $(HDL)/icarus.f $<

$(BENCH)/%/icarus-twin: $(IDLE_BENCH) $(BENCH_TWINS) | bench-tools
	$(BENCH_IVERILOG) $(IDLE_FLAGS) -s idle_bench -DTWIN $(BENCH_TWINS) $<

# ---- Lint

BENCH_LINT = verilator --lint-only -Wall -Wno-DECLFILENAME $(BENCH_$*)

lint-bench: $(BENCH_CHIPS:%=$(BENCH)/%.lint)

$(BENCH)/%.lint: $(BENCH_BOARD) test/bench/icarus_peer.sv $(IDLE_BENCH) $(HDL_TEXTS) \
                 $(HDL)/verilator.f | hdl-tools
	@echo "lint the benches of $*"
	@$(BENCH_LINT) --timing --timescale 1ps/1ps --top-module icarus_peer $(BENCH_BOARD) \
	    test/bench/icarus_peer.sv
	@$(BENCH_LINT) --timing $(IDLE_VERILATOR) -f $(HDL)/verilator.f test/bench/idle_bench.sv
	@$(BENCH_LINT) --timing $(IDLE_VERILATOR) -DTWIN $(BENCH_TWINS) test/bench/idle_bench.sv
	@mkdir -p $(@D) && touch $@

$(BENCH)/lint/%/Vboard.h: $(BENCH_BOARD) | hdl-tools
	@mkdir -p $(@D)
	verilator --$* $(BENCH_lc75886) --top-module board --Mdir $(@D) $^

BENCH_STAMPS := $(BUILD)/lint/test/bench
$(BENCH_STAMPS)/%_peer.cpp.ok: LINT_FLAGS += $(VERILATED_INCLUDES) $(BENCH_lc75886)
$(BENCH_STAMPS)/verilator_peer.cpp.ok: $(BENCH)/lint/cc/Vboard.h
$(BENCH_STAMPS)/verilator_peer.cpp.ok: LINT_FLAGS += -isystem $(BENCH)/lint/cc
$(BENCH_STAMPS)/systemc_peer.cpp.ok: $(BENCH)/lint/sc/Vboard.h
$(BENCH_STAMPS)/systemc_peer.cpp.ok: LINT_FLAGS += -isystem $(BENCH)/lint/sc
