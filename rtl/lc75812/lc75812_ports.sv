// The general-purpose ports P1 to P3.
module lc75812_ports (
    input  logic        clk_i,
    input  logic        rst_ni,
    input  logic        asleep_i,
    input  logic [17:0] w_i,
    input  logic [ 6:0] pc_i,      // PC10, PC11, PC20, PC21, PC30 to PC32, from the lowest
    input  logic [ 3:0] pf_i,
    input  logic [ 3:1] kp_i,
    output logic [ 3:1] p_o
);

  logic awake, half_clock, eighth_clock;
  logic [3:1] pwm, level;
  assign awake = rst_ni && !asleep_i;

  twin_pwm u_pwm (.clk_i, .rst_ni(awake), .pf_i, .widths_i(w_i), .pwm_o(pwm));

  twin_clock_output u_clock_output (
      .clk_i, .rst_ni(awake), .half_o(half_clock), .eighth_o(eighth_clock)
  );

  // A code is written as in the tables, with bit 0 on the left.
  logic [1:0] pc1, pc2;
  logic [2:0] pc3;
  assign pc1 = {pc_i[0], pc_i[1]};
  assign pc2 = {pc_i[2], pc_i[3]};
  assign pc3 = {pc_i[4], pc_i[5], pc_i[6]};

  assign level[1] = pc1 == 2'b10 || pc1 == 2'b01 && pwm[1];
  assign level[2] = pc2 == 2'b10 || pc2 == 2'b01 && pwm[2];
  assign level[3] = pc3 == 3'b100 || pc3 == 3'b010 && pwm[3]
      || pc3 == 3'b110 && half_clock || pc3 == 3'b001 && eighth_clock;

  assign p_o = rst_ni ? level & kp_i : '0;

endmodule
