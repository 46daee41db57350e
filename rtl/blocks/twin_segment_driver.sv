// The common driver and the segment driver of a chip whose display bits go straight to its pins.
// It has 1/4 duty and one other.
module twin_segment_driver #(
    parameter int Segments     = 5,
    parameter int Ports        = 4,
    parameter int OtherCommons = 3,
    parameter int Com4Segment  = 0,   // the S pin that is COM4 in 1/4 duty, if any
    parameter int DataBits     = 20
) (
    input  logic                  clk_i,
    input  logic                  rst_ni,       // low in reset and in sleep
    input  logic                  quarter_i,    // 1/4 duty
    input  logic [           1:0] bias_i,
    input  logic [          11:0] half_slot_i,  // in clocks
    input  logic [    DataBits:1] d_i,
    input  logic [4*Segments-1:0] blank_i,      // all ones for a pin that is forced off
    output logic [          15:0] com_o,
    output logic [4*Segments-1:0] s_o,
    output logic [     Ports-1:0] port_data_o   // the display bit that a pin shows as a port
);

  logic [3:0] commons;
  logic [2:0] step;
  logic [13:0] unused_divider;
  assign commons = quarter_i ? 4'd4 : 4'(OtherCommons);

  twin_divider #(.TickWidth(12), .StepWidth(3)) u_frame (
      .clk_i,
      .rst_ni,
      .length_i   (half_slot_i),
      .steps_i    ({commons[2:0], 1'b0}),
      .tick_o     (unused_divider[11:0]),
      .step_o     (step),
      .last_tick_o(unused_divider[12]),
      .last_step_o(unused_divider[13])
  );

  // "Display Data and Output Pin Correspondence". In 1/4 duty the numbering skips COM4's pin.
  for (genvar common = 0; common < 4; common++) begin : g_common
    logic [Segments-1:0] row;
    logic [4*Segments-1:0] mask;

    for (genvar pin = 0; pin < Segments; pin++) begin : g_pin
      localparam int Place = Com4Segment != 0 && pin >= Com4Segment ? pin - 1 : pin;
      localparam int OtherBit = OtherCommons * pin + common % OtherCommons + 1;
      assign row[pin] = quarter_i ? d_i[4*Place+common+1] : common < OtherCommons && d_i[OtherBit];
    end

    twin_spread #(.Pins(Segments)) u_spread (.bits_i(row), .mask_o(mask));
  end

  assign port_data_o = g_common[0].row[Ports-1:0];

  logic [4*Segments-1:0] slot_data, segments;
  logic [15:0] com;
  assign slot_data = step[2] ? (step[1] ? g_common[3].mask : g_common[2].mask)
                             : (step[1] ? g_common[1].mask : g_common[0].mask);

  twin_waveform #(.Commons(4), .Segments(Segments)) u_waveform (
      .drive_i  (rst_ni),
      .bias_i,
      .commons_i(commons),
      .step_i   ({2'b00, step}),
      .lit_i    (slot_data & ~blank_i),
      .com_o    (com),
      .s_o      (segments)
  );

  if (Com4Segment != 0) begin : g_shared_com4
    logic [3:0] shared;
    assign shared = quarter_i ? com[15:12] : segments[4*Com4Segment-1-:4];
    assign com_o = {shared, com[11:0]};
    assign s_o = {segments[4*Segments-1:4*Com4Segment], shared, segments[4*Com4Segment-5:0]};
  end else begin : g_own_com4
    assign com_o = com;
    assign s_o = segments;
  end

`ifdef FORMAL
  twin_waveform_properties #(.Commons(4), .Segments(Segments), .DataBits(DataBits + 4 * Segments))
      u_properties (
          .drive_i  (rst_ni),
          .bias_i,
          .commons_i(commons),
          .step_i   ({2'b00, step}),
          .data_i   ({d_i, blank_i}),
          .com_i    (com_o),
          .s_i      (s_o)
      );
`endif

endmodule
