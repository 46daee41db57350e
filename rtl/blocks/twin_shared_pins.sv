// Pins that serve either as segment outputs or as logic outputs (ports and KS).
module twin_shared_pins #(
    parameter int Pins = 1
) (
    input  logic [4*Pins-1:0] segment_i,
    input  logic [  Pins-1:0] is_logic_i,
    input  logic [  Pins-1:0] high_i,
    output logic [4*Pins-1:0] level_o
);

  for (genvar pin = 0; pin < Pins; pin++) begin : g_pin
    assign level_o[4*pin+:4] = !is_logic_i[pin] ? segment_i[4*pin+:4]
                             : high_i[pin] ? twin_pkg::LevelHigh : twin_pkg::LevelLow;
  end

endmodule
