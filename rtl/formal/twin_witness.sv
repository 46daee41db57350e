// A host that takes a twin to every cover: it ends the reset, sends four transfers and holds a key.
// A search for such a run would have to go thousands of clocks deep, so it is given instead.
module twin_witness #(
    parameter int Part = 75886
) (
    input logic clk_i
);

  localparam logic [7:0] Address = Part == 75890 ? 8'h50 : 8'h42;

  // A transfer has 128 bit times: the address in 40 to 47, and 72 bits of data in 48 to 119.
  logic [15:0] time_q = '0;
  logic [ 1:0] transfer;
  logic [ 6:0] bit_time;
  logic sending, clock;
  assign sending = time_q[15:10] == '0;
  assign {transfer, bit_time, clock} = time_q[9:0];

  always_ff @(posedge clk_i) time_q <= time_q + 1'b1;

  // A segment driver gets zeros for each DD of 1/4 duty, but the LC75890 its shortest frame. The
  // LC75812 is set up, turned on, and told to scan all rows.
  logic [ 23:0] last_bytes;
  logic [127:0] wire_bits;
  assign last_bytes = Part != 75812 ? {transfer[0], transfer[1], Part == 75890 ? 22'h6000 : 22'h0}
                    : transfer == 2'd0 ? 24'h840000 : transfer == 2'd1 ? 24'h431fff : 24'h900fe0;
  assign wire_bits = {8'h00, last_bytes, 48'b0, Address, 40'b0};

  logic osc_i, vdet_i, ce_i, cl_i, di_i;
  assign osc_i = !clk_i;
  assign vdet_i = time_q < 16'd2;
  assign ce_i = sending && bit_time >= 7'd48 && bit_time < 7'd121;
  assign cl_i = sending && bit_time < 7'd120 && clock;
  assign di_i = wire_bits[bit_time];

  // Only the properties inside the twin look at its outputs.
  /* verilator lint_off PINMISSING */
  if (Part == 75886) begin : g_lc75886
    lc75886 u_twin (.osc_i, .vdet_i, .res_ni(1'b1), .ce_i, .cl_i, .di_i, .ki_i(5'b00001));
  end else if (Part == 75857) begin : g_lc75857
    lc75857 u_twin (.osc_i, .vdet_i, .ce_i, .cl_i, .di_i, .ki_i(5'b00001));
  end else if (Part == 75890) begin : g_lc75890
    lc75890 u_twin (.osc_i, .osci_i(1'b0), .vdet_i, .inh_ni(1'b1), .ce_i, .cl_i, .di_i);
  end else begin : g_lc75812
    lc75812 u_twin (.osc_i, .vdet_i, .inh_ni(1'b1), .ce_i, .cl_i, .di_i, .ki_i(5'b00001));
  end
  /* verilator lint_on PINMISSING */

endmodule
