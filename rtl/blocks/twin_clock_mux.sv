// Chooses between two clocks. The output rises when the chosen clock does, and never because the
// choice has changed: a clock's gate opens only on one of its own rising edges.
module twin_clock_mux (
    input  logic clk_a_i,
    input  logic clk_b_i,
    input  logic choose_a_i,
    input  logic choose_b_i,
    output logic clk_o
);

  logic open_a_q, open_b_q;

  always_ff @(posedge clk_a_i or negedge choose_a_i) begin
    if (!choose_a_i) open_a_q <= 1'b0;
    else open_a_q <= 1'b1;
  end

  always_ff @(posedge clk_b_i or negedge choose_b_i) begin
    if (!choose_b_i) open_b_q <= 1'b0;
    else open_b_q <= 1'b1;
  end

  assign clk_o = clk_a_i && open_a_q || clk_b_i && open_b_q;

endmodule
