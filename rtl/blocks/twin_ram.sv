// A small memory that reads without a clock, and reads as 0 where it was not written since reset.
module twin_ram #(
    parameter int Words = 16,
    parameter int Width = 8
) (
    input  logic                     clk_i,
    input  logic                     rst_ni,
    input  logic                     we_i,
    input  logic [$clog2(Words)-1:0] write_address_i,
    input  logic [        Width-1:0] write_data_i,
    input  logic [$clog2(Words)-1:0] read_address_i,
    output logic [        Width-1:0] read_data_o
);

  logic [Width-1:0] words_q[0:Words-1];
  logic [Words-1:0] written_q;

  always_ff @(posedge clk_i) begin
    if (we_i) words_q[write_address_i] <= write_data_i;
  end

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) written_q <= '0;
    else if (we_i) written_q <= written_q | Words'(1) << write_address_i;
  end

  assign read_data_o = written_q[read_address_i] ? words_q[read_address_i] : '0;

endmodule
