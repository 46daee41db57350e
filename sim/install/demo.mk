# The first thing that a new user runs.

DEMO_TRACE := $(BUILD)/lc75812-example

.PHONY: demo
demo: $(BUILD)/ccbsim ## run the LC75812 datasheet's worked example, and write its trace
	$(BUILD)/ccbsim run traces/lc75812-example.ccb -o $(DEMO_TRACE).vcd
	@command -v gtkwave >/dev/null || echo "To install GTKWave: sudo apt-get install gtkwave"
