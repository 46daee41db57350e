// The LC75812PT (13 dot-matrix digits and 35 keys), backed by its C model. Not for synthesis.
// ccbsim_core.svh has the other parameters, and what a bench can call.
module lc75812_model (
    input wire CE, CL, DI,
    output wire DO,  // open drain
    input wire INH,  // active low
    input wire OSC,
    input real VDD, VLCD, VLCD4,
    input wire [5:1] KI,
    output wire [7:1] KS,
    output wire [3:1] P,
    output wire [4*9-1:0] COM,  // 4 bits a pin, in twelfths of the LCD supply
    output wire [4*65-1:0] S
);
  timeunit 1us / 1us;
  localparam PART = "lc75812";
  localparam int COMMONS = 9, SEGMENTS = 65;
  parameter real FOSC_HZ = 300e3;  // the chip's oscillator. 0: the edges on OSC

  `include "ccbsim_core.svh"

  assign reset_n = INH;
  assign key_inputs = KI;
  assign lcd_supply = VLCD;
  assign lcd_floor = VLCD4;
  assign DO = pull_do ? 1'b0 : 1'bz;
  assign KS = key_outputs[6:0];
  assign P = port_outputs[2:0];
endmodule
