// What the four setting instructions leave behind. Bit n of an instruction is the datasheet's Dn.
module lc75812_settings (
    input  logic         clk_i,
    input  logic         rst_ni,
    input  logic         ce_i,
    input  logic         at_once_i,
    input  logic [119:0] data_i,
    input  logic         execute_i,
    input  logic [119:0] instruction_i,
    // "Set display technique"
    output logic         dt_o,
    output logic [  1:0] fc_o,
    output logic         oc_o,
    // "Display on/off control"
    output logic         display_set_o,
    output logic [ 12:0] dg_o,
    output logic         m_o,
    output logic         a_o,
    output logic         sc_o,
    output logic         sp_o,
    output logic         mode_write_o,    // the next fall of CE sets SP
    output logic         falls_asleep_o,  // the next clock edge does
    // "Set display contrast"
    output logic [  6:0] vlcd0_o,         // in percent of VLCD
    // "Set key scan output port/general-purpose output port state"
    output logic         ports_set_o,
    output logic [ 17:0] w_o,
    output logic [  6:0] pc_o,            // PC10, PC11, PC20, PC21, PC30 to PC32, from the lowest
    output logic [  3:0] pf_o,
    output logic [  7:1] kc_o,
    output logic [  3:1] kp_o
);

  logic [3:0] code, ct_q;
  logic ctc_q, unused_bits;
  assign code = data_i[119:116];
  assign unused_bits = ^{data_i[111], data_i[71:0], instruction_i[111:109], instruction_i[95:0]};

  always_ff @(negedge ce_i or negedge rst_ni) begin
    if (!rst_ni) begin
      {oc_o, fc_o, dt_o} <= '0;
      {ctc_q, ct_q} <= '0;
      {ports_set_o, kp_o, kc_o, pf_o, pc_o, w_o} <= '0;
    end else if (at_once_i && code == lc75812_pkg::SetTechnique) begin
      {oc_o, fc_o, dt_o} <= data_i[115:112];
    end else if (at_once_i && code == lc75812_pkg::SetContrast) begin
      {ctc_q, ct_q} <= {data_i[112], data_i[107:104]};
    end else if (at_once_i && code == lc75812_pkg::SetPorts) begin
      {ports_set_o, kp_o, kc_o, pf_o, pc_o, w_o} <= {1'b1, data_i[110:72]};
    end
  end

  assign vlcd0_o = !ctc_q ? 7'd100 : ct_q > 4'd10 ? 7'd94 : 7'd94 - 7'd3 * {3'b000, ct_q};

  assign mode_write_o = at_once_i && code == lc75812_pkg::DisplayControl;
  assign falls_asleep_o = execute_i && instruction_i[119:116] == lc75812_pkg::DisplayControl;

  twin_dual_reg #(.Width(18)) u_display (
      .rst_ni,
      .clk_a_i(!ce_i),
      .we_a_i (mode_write_o),
      .d_a_i  ({1'b1, data_i[115:112], data_i[108:96]}),
      .clk_b_i(clk_i),
      .we_b_i (falls_asleep_o),
      .d_b_i  ({1'b1, instruction_i[115:112], instruction_i[108:96]}),
      .q_o    ({display_set_o, sp_o, sc_o, a_o, m_o, dg_o})
  );

endmodule
