# The synthesizable twins: their sources, lint, synthesis and proofs.

TWINS := lc75886 lc75857 lc75890 lc75812
TWIN_BUILD := $(BUILD)/rtl
TWIN_BLOCKS := rtl/blocks/twin_pkg.sv $(filter-out %_pkg.sv,$(sort $(wildcard rtl/blocks/*.sv)))
LC75812_PARTS := rtl/lc75812/lc75812_pkg.sv \
    $(filter-out %_pkg.sv,$(sort $(wildcard rtl/lc75812/*.sv))) $(TWIN_BUILD)/lc75812_cgrom.sv
TWIN_PROPERTIES := $(wildcard rtl/formal/*.sv)

TEST_TARGETS += test-rtl
LINT_TARGETS += lint-rtl
TEST_PACKAGES += verilator iverilog yosys
PACKAGES_twins :=
cosim: lint-rtl test-rtl
docs-twins: twins

# The files of one twin, in an order that every tool takes.
twin_sources = $(TWIN_BLOCKS) \
    $(if $(filter lc75812,$(1)),$(LC75812_PARTS),$(TWIN_BUILD)/$(1)_latches.sv) rtl/$(1).sv

.PHONY: twins twin-tools lint-rtl synth prove test-rtl
.SECONDEXPANSION:

twins: $(TWIN_BUILD)/twins.sv ## join the four RTL twins into build/rtl/twins.sv

twin-tools:
	$(call need,verilator,verilator)
	$(call need,iverilog,iverilog)
	$(call need,yosys,yosys)

$(TWIN_BUILD)/twins.sv: $(foreach twin,$(TWINS),$(call twin_sources,$(twin)))
	@cat $^ > $@

$(TWIN_BUILD)/%_latches.sv: models/data/%.layout rtl/generate/latches.awk
	@mkdir -p $(@D)
	awk -f rtl/generate/latches.awk $< > $@

$(TWIN_BUILD)/lc75812_cgrom.sv: models/data/lc75812.font rtl/generate/cgrom.awk
	@mkdir -p $(@D)
	awk -f rtl/generate/cgrom.awk $< > $@

lint-rtl: $(TWINS:%=$(TWIN_BUILD)/%.lint) ## lint the RTL twins with Verilator and Icarus

# Icarus has no flag that makes a warning fail.
$(TWIN_BUILD)/%.lint: $$(call twin_sources,$$*) $(TWIN_PROPERTIES) test/rtl/replay_bench.sv | twin-tools
	@echo "lint $*"
	@verilator --lint-only -Wall --top-module $* $(call twin_sources,$*)
	@verilator --lint-only -Wall -DFORMAL --top-module twin_witness -GPart=$(*:lc%=%) $^
	@verilator --lint-only -Wall --timing --top-module replay_bench -GPart=$(*:lc%=%) $^
	@iverilog -g2012 -Wall -t null -s $* $(call twin_sources,$*) > $@ 2>&1 || echo failed >> $@
	@! grep . $@

synth: $(TWIN_BUILD)/cells.md ## synthesize the RTL twins for iCE40, and count their cells
	@cat $<

$(TWIN_BUILD)/cells.md: $(TWINS:%=$(TWIN_BUILD)/%.cells) rtl/generate/cells.awk
	@awk -f rtl/generate/cells.awk $(filter %.cells,$^) > $@

# Any warning fails, and so do a latch and a combinational loop.
$(TWIN_BUILD)/%.cells: $$(call twin_sources,$$*) | twin-tools
	@echo "synthesize $*"
	@yosys -q -e . -p 'read_verilog -defer -sv $^; hierarchy -check -top $*; proc' \
	    -p 'select -assert-none t:$$*latch* t:$$sr' \
	    -p 'synth_ice40 -top $* -run :check; check -assert; tee -q -o $@ stat'

PROOFS := $(foreach twin,$(TWINS),$(TWIN_BUILD)/$(twin).assertions $(TWIN_BUILD)/$(twin).covers)
PROOF_INPUTS := $(TWIN_PROPERTIES) rtl/formal/prove.sh rtl/formal/cover_flag.techmap

prove: $(PROOFS) ## prove the twins' properties with Yosys, and reach their covers
	@cat $(PROOFS)

$(TWIN_BUILD)/%.assertions: $$(call twin_sources,$$*) $(PROOF_INPUTS) | twin-tools
	@rtl/formal/prove.sh assertions $* $@.log $(call twin_sources,$*) > $@

$(TWIN_BUILD)/%.covers: $$(call twin_sources,$$*) $(PROOF_INPUTS) | twin-tools
	@rtl/formal/prove.sh covers $* $@.log $(call twin_sources,$*) > $@

test-rtl: synth prove
	@BUILD=$(BUILD) bash test/rtl/checks.sh
