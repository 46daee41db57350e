// Counts the rises of a clock while CE is high. The count stops at its largest value, and lasts
// until CE rises again.
module twin_bit_counter #(
    parameter int Width = 7
) (
    input  logic             clk_i,
    input  logic             rst_ni,
    input  logic             ce_i,
    output logic [Width-1:0] count_o
);

  twin_dual_reg #(.Width(Width)) u_count (
      .rst_ni,
      .clk_a_i(ce_i),
      .we_a_i (1'b1),
      .d_a_i  (Width'(0)),
      .clk_b_i(clk_i),
      .we_b_i (ce_i && !(&count_o)),
      .d_b_i  (count_o + 1'b1),
      .q_o    (count_o)
  );

endmodule
