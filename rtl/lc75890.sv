// LC75890W: a 1/4 duty and static LCD driver for 148 segments, with blinking, and 12 ports that
// share 3 PWM channels.
//
// osc_i stands for the internal oscillator, and osci_i is the input side of S37/OSCI. The chip has
// no VDET circuit: vdet_i gives its registers a known start.
//
// com_o and s_o hold a 4-bit level for each pin, number 1 lowest. A shared pin shows its level
// there whatever it serves as. docs/twins.md describes the ports.
module lc75890 (
    input  logic            osc_i,
    input  logic            osci_i,
    input  logic            vdet_i,
    input  logic            inh_ni,
    input  logic            ce_i,
    input  logic            cl_i,
    input  logic            di_i,
    output logic            osc_en_o,
    output logic            osc_external_o,
    output logic [ 4*4-1:0] com_o,
    output logic [4*37-1:0] s_o
);

  localparam logic [3:0] LevelZ = 4'd15;

  logic por_n, write;
  logic [7:0] unused_address;
  logic [6:0] unused_count;
  logic [127:0] data;
  assign por_n = !vdet_i;

  twin_bus #(.WriteAddress(8'h50)) u_bus (
      .rst_ni(por_n), .ce_i, .cl_i, .di_i,
      .address_o(unused_address), .count_o(unused_count), .data_o(data), .write_o(write)
  );

  logic quarter, unused_complete, unused_mode_write, exf, oc, sc, bu;
  logic [148:1] d;
  logic [37:1] bd;
  logic [2:0] bf, fc;
  logic [17:0] w;
  logic [3:0] pf, p;
  logic [12:1] pa, pb;

  lc75890_latches u_latches (
      .rst_ni(por_n), .ce_i, .write_i(write), .data_i(data),
      .quarter_o(quarter), .complete_o(unused_complete), .mode_write_o(unused_mode_write),
      .d_o(d), .bd_o(bd), .bf_o(bf), .fc_o(fc), .exf_o(exf), .oc_o(oc), .sc_o(sc), .bu_o(bu),
      .w_o(w), .pf_o(pf), .pa_o(pa), .pb_o(pb), .p_o(p)
  );

  logic clk, rst_n, awake, slow;
  assign rst_n = por_n && inh_ni;
  assign awake = rst_n && !bu;
  assign slow = oc && exf;
  assign osc_en_o = awake;
  assign osc_external_o = oc;

  twin_clock_mux u_clock (
      .clk_a_i(osc_i), .choose_a_i(por_n && !oc), .clk_b_i(osci_i), .choose_b_i(oc), .clk_o(clk)
  );

  // ---- "Control Data Functions". A code is written as in the tables, with bit 0 on the left.
  // The periods are those for 300 kHz. For 38 kHz each is an eighth.

  function automatic logic [12:0] frame_clocks(input logic [2:0] code);
    case (code)
      3'b000:  frame_clocks = 13'd4608;
      3'b001:  frame_clocks = 13'd3456;
      3'b011:  frame_clocks = 13'd2304;
      3'b100:  frame_clocks = 13'd1536;
      3'b101:  frame_clocks = 13'd1152;
      3'b110:  frame_clocks = 13'd768;
      default: frame_clocks = 13'd3072;
    endcase
  endfunction

  function automatic logic [19:0] blink_clocks(input logic [2:0] code);
    case (code)
      3'b000:  blink_clocks = 20'd600000;
      3'b100:  blink_clocks = 20'd360000;
      3'b010:  blink_clocks = 20'd300000;
      3'b110:  blink_clocks = 20'd240000;
      3'b001:  blink_clocks = 20'd180000;
      3'b101:  blink_clocks = 20'd150000;
      3'b011:  blink_clocks = 20'd120000;
      default: blink_clocks = 20'd100000;
    endcase
  endfunction

  logic [12:0] frame;
  logic [19:0] blink;
  logic [3:0] port_code;
  logic [12:1] is_port;
  assign frame = frame_clocks({fc[0], fc[1], fc[2]}) >> (slow ? 3 : 0);
  assign blink = blink_clocks({bf[0], bf[1], bf[2]}) >> (slow ? 3 : 0);
  assign port_code = {p[0], p[1], p[2], p[3]};
  assign is_port = port_code > 4'd12 ? '0 : ~(12'hfff << port_code);

  // ---- Display

  logic blink_dark;
  logic [20:0] unused_divider;
  logic [4*37-1:0] blinking, segments;
  logic [12:1] port_data;

  twin_divider #(.TickWidth(19), .StepWidth(1)) u_blink (
      .clk_i(clk), .rst_ni(awake), .length_i(19'(blink >> 1)), .steps_i(2'd2),
      .tick_o(unused_divider[18:0]), .step_o(blink_dark),
      .last_tick_o(unused_divider[19]), .last_step_o(unused_divider[20])
  );

  twin_spread #(.Pins(37)) u_blinking (.bits_i(bd), .mask_o(blinking));

  twin_segment_driver #(.Segments(37), .Ports(12), .OtherCommons(1), .DataBits(148)) u_driver (
      .clk_i(clk), .rst_ni(awake), .quarter_i(quarter),
      .bias_i(quarter ? twin_pkg::BiasThird : twin_pkg::BiasStatic),
      .half_slot_i(12'(quarter ? frame >> 3 : frame >> 1)), .d_i(d),
      .blank_i(sc ? {37{4'hf}} : blink_dark ? blinking : {37{4'h0}}),
      .com_o, .s_o(segments), .port_data_o(port_data)
  );

  // ---- Ports

  logic [3:1] pwm;
  logic [12:1] is_pwm, pwm_level, ports;
  assign is_pwm = bu || slow ? '0 : pa | pb;
  assign pwm_level = pa & ~pb & {12{pwm[1]}} | ~pa & pb & {12{pwm[2]}} | pa & pb & {12{pwm[3]}};
  assign ports = rst_n ? is_pwm & pwm_level | ~is_pwm & port_data : '0;

  twin_pwm #(.UnlistedRate(4'd5)) u_pwm (
      .clk_i(clk), .rst_ni(awake), .pf_i(pf), .widths_i(w), .pwm_o(pwm)
  );

  twin_shared_pins #(.Pins(12)) u_s1_to_s12 (
      .segment_i(segments[4*12-1:0]), .is_logic_i(is_port), .high_i(ports),
      .level_o(s_o[4*12-1:0])
  );

  assign s_o[4*36-1:4*12] = segments[4*36-1:4*12];
  assign s_o[4*37-1:4*36] = oc && rst_n ? LevelZ : segments[4*37-1:4*36];

endmodule
