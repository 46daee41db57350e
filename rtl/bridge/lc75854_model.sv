// The LC75854E (164 segments and 30 keys), backed by its C model. Not for synthesis.
// ccbsim_core.svh has the other parameters, and what a bench can call.
module lc75854_model (
    input wire CE, CL, DI,
    output wire DO,  // open drain
    input wire OSC,
    input real VDD,
    input wire [5:1] KI,
    output wire [6:1] KS,
    output wire [4:1] P,
    output wire [4*4-1:0] COM,  // 4 bits a pin, in twelfths of the LCD supply
    output wire [4*41-1:0] S
);
  timeunit 1us / 1us;
  localparam PART = "lc75854";
  localparam int COMMONS = 4, SEGMENTS = 41;
  parameter real FOSC_HZ = 50e3;  // the chip's oscillator. 0: the edges on OSC

  `include "ccbsim_core.svh"

  assign reset_n = 1'b1;
  assign key_inputs = KI;
  assign lcd_supply = 0.0;
  assign lcd_floor = 0.0;
  assign DO = pull_do ? 1'b0 : 1'bz;
  assign KS = key_outputs[5:0];
  assign P = port_outputs[3:0];
endmodule
