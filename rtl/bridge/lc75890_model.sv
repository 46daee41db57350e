// The LC75890W (148 segments), backed by its C model. Not for synthesis.
// ccbsim_core.svh has the other parameters, and what a bench can call.
module lc75890_model (
    input wire CE, CL, DI,
    input wire INH,  // active low
    input wire OSC,  // S37/OSCI as an input
    input real VDD, VLCD,
    output wire [12:1] P,
    output wire [4*4-1:0] COM,  // 4 bits a pin, in twelfths of the LCD supply
    output wire [4*37-1:0] S
);
  timeunit 1us / 1us;
  localparam PART = "lc75890";
  localparam int COMMONS = 4, SEGMENTS = 37;
  parameter real FOSC_HZ = 300e3;  // the chip's oscillator. 0: the edges on OSC

  `include "ccbsim_core.svh"

  assign reset_n = INH;
  assign key_inputs = '0;
  assign lcd_supply = VLCD;
  assign lcd_floor = 0.0;
  assign P = port_outputs[11:0];
endmodule
