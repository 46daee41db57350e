// The CCB interface and the shift register. Other blocks take its outputs as CE falls.
module twin_bus #(
    parameter logic [7:0] WriteAddress = 8'h42
) (
    input  logic         rst_ni,
    input  logic         ce_i,
    input  logic         cl_i,
    input  logic         di_i,
    output logic [  7:0] address_o,
    output logic [  6:0] count_o,    // clocks since CE rose
    output logic [127:0] data_o,     // the newest bit is the highest
    output logic         write_o     // this transfer has brought data for the chip
);

  always_ff @(posedge cl_i or negedge rst_ni) begin
    if (!rst_ni) begin
      address_o <= '0;
      data_o    <= '0;
    end else if (!ce_i) begin
      address_o <= {di_i, address_o[7:1]};
    end else if (address_o == WriteAddress) begin
      data_o <= {di_i, data_o[127:1]};
    end
  end

  twin_bit_counter #(.Width(7)) u_count (.clk_i(cl_i), .rst_ni, .ce_i, .count_o);

  assign write_o = address_o == WriteAddress && count_o != '0;

endmodule
