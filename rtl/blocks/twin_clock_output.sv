// The clock divided by 2 and by 8, for the ports.
module twin_clock_output (
    input  logic clk_i,
    input  logic rst_ni,
    output logic half_o,
    output logic eighth_o
);

  logic [2:0] count_q;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) count_q <= '0;
    else count_q <= count_q + 1'b1;
  end

  assign half_o   = rst_ni && !count_q[0];
  assign eighth_o = rst_ni && !count_q[2];

endmodule
