// Repeats each bit four times, which makes it a mask for a vector of level codes.
module twin_spread #(
    parameter int Pins = 1
) (
    input  logic [  Pins-1:0] bits_i,
    output logic [4*Pins-1:0] mask_o
);

  function automatic logic [4*Pins-1:0] spread(input logic [Pins-1:0] bits);
    for (int pin = 0; pin < Pins; pin++) spread[4*pin+:4] = {4{bits[pin]}};
  endfunction

  assign mask_o = spread(bits_i);

endmodule
