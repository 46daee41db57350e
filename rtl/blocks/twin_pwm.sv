// Three PWM channels with one period, in 64 steps.
module twin_pwm #(
    parameter logic [3:0] UnlistedRate = 4'd0  // what PF0 to PF3 act as beyond the table's end
) (
    input  logic        clk_i,
    input  logic        rst_ni,
    input  logic [ 3:0] pf_i,
    input  logic [17:0] widths_i,  // W10 is the lowest bit, W35 the highest
    output logic [ 2:0] pwm_o
);

  // The table runs from 1536 clocks down to 256, by 128.
  logic [3:0] rate;
  assign rate = pf_i > 4'd10 ? UnlistedRate : pf_i;

  logic [5:0] step;
  logic [6:0] unused_divider;

  twin_divider #(.TickWidth(5), .StepWidth(6)) u_period (
      .clk_i,
      .rst_ni,
      .length_i   (5'd24 - {rate, 1'b0}),
      .steps_i    (7'd64),
      .tick_o     (unused_divider[4:0]),
      .step_o     (step),
      .last_tick_o(unused_divider[5]),
      .last_step_o(unused_divider[6])
  );

  for (genvar channel = 0; channel < 3; channel++) begin : g_channel
    assign pwm_o[channel] = rst_ni && step <= widths_i[6*channel+:6];
  end

endmodule
