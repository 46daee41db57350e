// The timing generator, the latch, and the common and segment drivers. Each row of dots is fetched
// digit by digit in the second half of the slot before its own.
module lc75812_display (
    input  logic            clk_i,
    input  logic            rst_ni,   // low in reset and in sleep
    input  logic            dt_i,
    input  logic [     1:0] fc_i,
    input  logic [    12:0] dg_i,
    input  logic            m_i,
    input  logic            a_i,
    input  logic            sc_i,
    output logic [     3:0] digit_o,  // from 0
    input  logic [     4:0] adata_i,
    input  logic [    39:0] mdata_i,
    output logic [ 4*9-1:0] com_o,
    output logic [4*65-1:0] s_o
);

  // A half slot is the same in both duties: 3072 / 16 = 3456 / 18.
  logic [7:0] half_slot, tick;
  logic [3:0] commons;
  logic [4:0] step;
  logic last_tick, last_step;
  assign half_slot = {fc_i[0], fc_i[1]} == 2'b10 ? 8'(1536 / 16)
                   : {fc_i[0], fc_i[1]} == 2'b01 ? 8'(768 / 16) : 8'(3072 / 16);
  assign commons = dt_i ? 4'd9 : 4'd8;

  twin_divider #(.TickWidth(8), .StepWidth(5)) u_frame (
      .clk_i, .rst_ni, .length_i(half_slot), .steps_i({1'b0, commons, 1'b0}),
      .tick_o(tick), .step_o(step), .last_tick_o(last_tick), .last_step_o(last_step)
  );

  // COM1 carries ADATA, so the slot after slot n, from 0, shows row n of the character.
  logic fetching;
  logic [4:0] dots;
  logic [4*5-1:0] dots_mask;
  assign fetching = step[0] && tick < 8'd13;
  assign digit_o = fetching ? tick[3:0] : '0;
  assign dots = !dg_i[digit_o] ? '0
              : last_step ? (a_i ? adata_i : '0) : (m_i ? mdata_i[5*step[3:1]+:5] : '0);

  // Both registers hold a dot four times over, which synthesis folds into one flip-flop. A
  // simulator then spreads five dots a clock, and not 65.
  twin_spread #(.Pins(5)) u_spread (.bits_i(dots), .mask_o(dots_mask));

  logic [4*65-1:0] buffer_q, latch_q;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      buffer_q <= '0;
      latch_q  <= '0;
    end else if (fetching) begin
      buffer_q <= {dots_mask, buffer_q[4*65-1:4*5]};
    end else if (step[0] && last_tick) begin
      latch_q <= buffer_q;
    end
  end

  logic [4*9-1:0] com;
  logic [4*65-1:0] segments;
  logic [3:0] s65_com9;

  twin_waveform #(.Commons(9), .Segments(65)) u_waveform (
      .drive_i(rst_ni && !sc_i), .bias_i(twin_pkg::BiasQuarter), .commons_i(commons),
      .step_i(step), .lit_i(latch_q), .com_o(com), .s_o(segments)
  );

  assign s65_com9 = dt_i ? com[4*9-1:4*8] : segments[4*65-1:4*64];
  assign com_o = {s65_com9, com[4*8-1:0]};
  assign s_o = {s65_com9, segments[4*64-1:0]};

`ifdef FORMAL
  // Induction has to be told that the four copies of a dot are equal.
  localparam logic [4*65-1:0] NotLowest = {65{4'b1110}};
  always_comb begin
    copies_agree : assert (((buffer_q ^ buffer_q << 1 | latch_q ^ latch_q << 1) & NotLowest) == '0);
  end

  // No write can reach the S pins within a slot, so no data has to stand still.
  twin_waveform_properties #(.Commons(9), .Segments(65), .DataBits(1)) u_properties (
      .drive_i(rst_ni && !sc_i), .bias_i(twin_pkg::BiasQuarter), .commons_i(commons),
      .step_i(step), .data_i(1'b0), .com_i(com_o), .s_i(s_o)
  );
`endif

endmodule
