// What the COM and S pins must do, whatever the inputs and the state of the chip.
module twin_waveform_properties #(
    parameter int Commons  = 4,
    parameter int Segments = 1,
    parameter int DataBits = 1
) (
    input logic                  drive_i,
    input logic [           1:0] bias_i,
    input logic [           3:0] commons_i,
    input logic [           4:0] step_i,
    input logic [  DataBits-1:0] data_i,     // what the host may change within a slot
    input logic [ 4*Commons-1:0] com_i,
    input logic [4*Segments-1:0] s_i
);

  localparam logic [3:0] Low = twin_pkg::LevelLow;
  localparam logic [3:0] High = twin_pkg::LevelHigh;

  // Yosys ticks this clock once for each change of any input.
  /* verilator lint_off UNDRIVEN */
  (* gclk *) logic global_clk;
  /* verilator lint_on UNDRIVEN */

  logic [DataBits+6:0] setting, past_setting;
  logic [4:0] past_step;
  logic [4*Commons-1:0] past_com;
  logic [4*Segments-1:0] past_s;
  logic past_valid = 1'b0;
  assign setting = {drive_i, bias_i, commons_i, data_i};

  always_ff @(posedge global_clk) begin
    past_valid   <= 1'b1;
    past_setting <= setting;
    past_step    <= step_i;
    past_com     <= com_i;
    past_s       <= s_i;
  end

  // A common is selected while it is at either rail.
  logic [Commons-1:0] selected, com_opposite;
  logic [Segments-1:0] s_opposite;

  for (genvar pin = 0; pin < Commons; pin++) begin : g_common
    logic [3:0] level;
    assign level = com_i[4*pin+:4];
    assign selected[pin] = pin < commons_i && (level == High || level == Low && drive_i);
    assign com_opposite[pin] = pin >= commons_i || level == High - past_com[4*pin+:4];
  end

  for (genvar pin = 0; pin < Segments; pin++) begin : g_segment
    assign s_opposite[pin] = s_i[4*pin+:4] == High - past_s[4*pin+:4];
  end

  logic undisturbed, half_goes_on, first_half_ends;
  assign undisturbed = past_valid && drive_i && setting == past_setting;
  assign half_goes_on = undisturbed && step_i == past_step;
  assign first_half_ends = undisturbed && step_i != past_step && !past_step[0]
      && past_step[4:1] < commons_i;

  always_comb begin
    one_common : assert ((selected & (selected - 1'b1)) == '0);
    if (half_goes_on) steady_half : assert (com_i == past_com && s_i == past_s);
    if (first_half_ends) begin
      opposite_halves : assert (step_i == past_step + 1'b1 && &com_opposite && &s_opposite);
    end

    first_common_selected : cover (selected[0]);
    last_common_selected : cover (selected >> (commons_i - 1'b1) != '0);
    half_lasts : cover (half_goes_on);
    half_ends : cover (first_half_ends);
  end

endmodule
