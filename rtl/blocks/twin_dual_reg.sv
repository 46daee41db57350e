// A register that either of two clocks can write.
//
// The chips react at once to the bus, even while their oscillator stands still, so some state has
// two masters. Each clock owns one bank of flip-flops, and the value is the XOR of the banks. The
// two must not write at the same instant.
module twin_dual_reg #(
    parameter int Width = 1
) (
    input  logic             rst_ni,
    input  logic             clk_a_i,
    input  logic             we_a_i,
    input  logic [Width-1:0] d_a_i,
    input  logic             clk_b_i,
    input  logic             we_b_i,
    input  logic [Width-1:0] d_b_i,
    output logic [Width-1:0] q_o
);

  logic [Width-1:0] a_q, b_q;

  always_ff @(posedge clk_a_i or negedge rst_ni) begin
    if (!rst_ni) a_q <= '0;
    else if (we_a_i) a_q <= d_a_i ^ b_q;
  end

  always_ff @(posedge clk_b_i or negedge rst_ni) begin
    if (!rst_ni) b_q <= '0;
    else if (we_b_i) b_q <= d_b_i ^ a_q;
  end

  assign q_o = a_q ^ b_q;

endmodule
