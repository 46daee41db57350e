// The body that all chip models share. It hands the pins to the C model and shows its answers.
//
// The module that includes it has the ports CE, CL, DI, OSC, VDD, COM and S, and the parameters
// PART, COMMONS, SEGMENTS and FOSC_HZ. It connects the pins that only some chips have to the nets
// below. Its `timeunit 1us / 1us` is coarse so that the bench alone sets the simulator's precision.

// A layout file or a BDF font, in place of the built-in one.
parameter LAYOUT = "";
parameter FONT = "";
// The external clock, if the model is to make it. 0: the edges on OSC.
parameter real FCK_HZ = 0;
// 1: the typical supplies have long been up. 0: the chip starts without power.
parameter bit POWERED = 1;
// The seconds in which the chip's supply follows a change on VDD, VLCD or VLCD4.
parameter real SUPPLY_RAMP = 1e-3;
// 1: keep COM_pin[n].volts and S_pin[n].volts, for waveforms.
parameter bit VOLTS = 0;

wire reset_n;
wire [5:1] key_inputs;
real lcd_supply, lcd_floor;

// verilator lint_off UNUSEDSIGNAL
// These are as wide as the C structure. A chip uses the low bits.
bit [63:0] common_levels;
bit [383:0] segment_levels;
bit [31:0] key_outputs, port_outputs, revision;
bit pull_do;
// verilator lint_on UNUSEDSIGNAL

wire [9:0] logic_inputs = {CE, DI, CL, key_inputs, reset_n, OSC};
assign COM = common_levels[4*COMMONS-1:0];
assign S = segment_levels[4*SEGMENTS-1:0];

// A change of `alarm` or `key_moves` asks for a step.
longint unsigned alarm;
int key_moves;

// The step waits for one round of nonblocking assignments. By then the inputs that one clock edge
// changes have all settled, and every simulator hands them over together.
bit settled;
always @(logic_inputs, VDD, lcd_supply, lcd_floor, alarm, key_moves) settled <= !settled;

`ifdef VERILATOR
`include "ccbsim_dpi.svh"
`else
`include "ccbsim_vpi.svh"
`endif

final `CCBSIM(close)(`CCBSIM_NOW);

// ---- What a bench can call ---------------------------------------------------------------------

// verilator lint_off BLKSEQ
// verilator lint_off MULTIDRIVEN
task automatic press_key(input int kd);
  `CCBSIM(set_key)(`CCBSIM_NOW, kd, 1'b1);
  key_moves++;
endtask

task automatic release_key(input int kd);
  `CCBSIM(set_key)(`CCBSIM_NOW, kd, 1'b0);
  key_moves++;
endtask
// verilator lint_on MULTIDRIVEN
// verilator lint_on BLKSEQ

task automatic disable_rule(input string rule);
  `CCBSIM(enable_rule)(`CCBSIM_NOW, rule, 1'b0);
endtask

task automatic enable_rule(input string rule);
  `CCBSIM(enable_rule)(`CCBSIM_NOW, rule, 1'b1);
endtask

function automatic bit is_lit(input int segment, input int common);
  return `CCBSIM(is_lit)(`CCBSIM_NOW, segment, common) != 0;
endfunction

function automatic string text();
  return `CCBSIM(text)(`CCBSIM_NOW);
endfunction

function automatic string why_dark();
  return `CCBSIM(why_dark)(`CCBSIM_NOW);
endfunction

function automatic real pin_volts(input string pin);
  return `CCBSIM(volts)(`CCBSIM_NOW, pin);
endfunction

function automatic int errors();
  return `CCBSIM(errors)(`CCBSIM_NOW);
endfunction

function automatic int warnings();
  return `CCBSIM(warnings)(`CCBSIM_NOW);
endfunction

function automatic int rule_count(input string rule);
  return `CCBSIM(rule_count)(`CCBSIM_NOW, rule);
endfunction

// ---- Volts for waveforms -----------------------------------------------------------------------

// verilator lint_off UNUSEDSIGNAL
for (genvar n = 1; n <= (VOLTS ? COMMONS : 0); n++) begin : COM_pin
  real volts;
  always @(revision) volts <= pin_volts($sformatf("COM%0d", n));
end

for (genvar n = 1; n <= (VOLTS ? SEGMENTS : 0); n++) begin : S_pin
  real volts;
  always @(revision) volts <= pin_volts($sformatf("S%0d", n));
end
// verilator lint_on UNUSEDSIGNAL

`undef CCBSIM
`undef CCBSIM_NOW
