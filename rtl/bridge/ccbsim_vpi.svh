// How the core reaches the C model in Icarus Verilog. The VPI module reads the simulator's time, and
// sets `alarm` when a step is due.

`define CCBSIM(name) $ccbsim_``name
`define CCBSIM_NOW bridge

int bridge = $ccbsim_create(
    PART, LAYOUT, FONT, FOSC_HZ, FCK_HZ, SUPPLY_RAMP, POWERED, VOLTS, alarm, logic_inputs, VDD,
    lcd_supply, lcd_floor, common_levels, segment_levels, key_outputs, port_outputs, revision, pull_do
);

always @(settled) $ccbsim_step(bridge);
