// A twin with its key matrix, which has one key held or none. LC75812 chooses that chip over the
// LC75886. The build gives COMMONS and SEGMENTS.
module board (
    input  logic                   osc,
    input  logic                   vdet,
    input  logic [            2:0] bus,       // CE, CL, DI
    input  logic [            5:0] key,       // KD number
    output logic                   data_out,
    output logic                   osc_en,
    output logic [ 4*`COMMONS-1:0] com,
    output logic [4*`SEGMENTS-1:0] s
);

  logic [7:0] ks;
  logic [5:1] ki;
  assign ki = key != 0 && ks[3'((key-6'd1)/6'd5)] ? 5'b1 << (key - 6'd1) % 6'd5 : 5'b0;

  `define PINS .osc_i(osc), .vdet_i(vdet), .ce_i(bus[2]), .cl_i(bus[1]), .di_i(bus[0]), .ki_i(ki), \
      .do_o(data_out), .osc_en_o(osc_en), .osc_external_o(), .com_o(com), .s_o(s)

  // verilator lint_off PINCONNECTEMPTY
`ifdef LC75812
  assign ks[7] = 0;
  lc75812 chip (`PINS, .inh_ni(1'b1), .ks_o(ks[6:0]), .p_o(), .vlcd0_o());
`else
  assign ks[7:6] = 0;
  lc75886 chip (`PINS, .res_ni(1'b1), .ks_o(ks[5:0]));
`endif
  // verilator lint_on PINCONNECTEMPTY

endmodule
