// LC75886PW: a 1/4 and 1/3 duty LCD driver for 224 segments, with 30 keys and 5 ports.
//
// com_o and s_o hold a 4-bit level for each pin, number 1 lowest. A shared pin shows its level
// there whatever it serves as. docs/twins.md describes the ports.
module lc75886 (
    input  logic            osc_i,
    input  logic            vdet_i,
    input  logic            res_ni,
    input  logic            ce_i,
    input  logic            cl_i,
    input  logic            di_i,
    input  logic [     5:1] ki_i,
    output logic            do_o,
    output logic            osc_en_o,
    output logic            osc_external_o,
    output logic [     6:1] ks_o,
    output logic [ 4*4-1:0] com_o,
    output logic [4*57-1:0] s_o
);

  logic por_n, write;
  logic [7:0] address;
  logic [6:0] count;
  logic [127:0] data;
  assign por_n = !vdet_i;

  twin_bus #(.WriteAddress(8'h42)) u_bus (
      .rst_ni(por_n), .ce_i, .cl_i, .di_i,
      .address_o(address), .count_o(count), .data_o(data), .write_o(write)
  );

  logic quarter, complete, mode_write, ksc, sc;
  logic [224:1] d;
  logic [51:50] pc;
  logic [1:0] s, k;
  logic [2:0] p, fc;

  lc75886_latches u_latches (
      .rst_ni(por_n), .ce_i, .write_i(write), .data_i(data),
      .quarter_o(quarter), .complete_o(complete), .mode_write_o(mode_write),
      .d_o(d), .oc_o(osc_external_o), .pc_o(pc), .ksc_o(ksc), .s_o(s), .k_o(k),
      .p_o(p), .sc_o(sc), .fc_o(fc)
  );

  logic rst_n, asleep, awake, scanning;
  assign rst_n = por_n && res_ni && complete;
  assign asleep = s != 2'b00;
  assign awake = rst_n && !asleep;
  assign osc_en_o = awake || scanning;

  // ---- "Control Data Functions". A code is written as in the tables, with bit 0 on the left.

  function automatic logic [11:0] half_slot(input logic [2:0] code, input logic in_quarter);
    case (code)
      3'b110:  half_slot = in_quarter ? 768 / 8 : 768 / 6;
      3'b111:  half_slot = in_quarter ? 576 / 8 : 576 / 6;
      3'b001:  half_slot = in_quarter ? 288 / 8 : 288 / 6;
      3'b010:  half_slot = in_quarter ? 192 / 8 : 192 / 6;
      default: half_slot = in_quarter ? 384 / 8 : 384 / 6;
    endcase
  endfunction

  logic [2:0] port_code;
  logic [4:1] is_port;
  logic [6:1] standby, is_ks;
  assign port_code = {p[0], p[1], p[2]};
  assign is_port = port_code > 3'd4 ? '0 : ~(4'b1111 << port_code);
  assign standby = {s[0], s[1]} == 2'b01 ? 6'b100000 : {s[0], s[1]} == 2'b10 ? 6'b110000 : '1;
  assign is_ks = k[0] ? 6'b111100 : k[1] ? 6'b111110 : '1;

  // ---- Keys

  twin_keys #(.Rows(6), .PulseClocks(48), .RequestClocks(615), .ThreeLine(1'b1)) u_keys (
      .clk_i(osc_i), .por_ni(por_n), .rst_ni(rst_n), .enable_i(!ksc), .active_i(standby & is_ks),
      .asleep_i(asleep), .mode_write_i(mode_write), .falls_asleep_i(1'b0),
      .ce_i, .cl_i, .di_i, .address_i(address), .count_i(count),
      .ki_i, .ks_o, .running_o(scanning), .do_o
  );

  // ---- Display and ports

  logic [4*57-1:0] segments;
  logic [4:1] port_data;

  twin_segment_driver #(
      .Segments(57), .Ports(4), .OtherCommons(3), .Com4Segment(54), .DataBits(224)
  ) u_driver (
      .clk_i(osc_i), .rst_ni(awake), .quarter_i(quarter), .bias_i(twin_pkg::BiasThird),
      .half_slot_i(half_slot({fc[0], fc[1], fc[2]}, quarter)), .d_i(d),
      .blank_i(sc ? {57{4'hf}} : {57{4'h0}}), .com_o, .s_o(segments), .port_data_o(port_data)
  );

  logic half_clock, unused_eighth_clock, p5;
  assign p5 = pc[51] ? half_clock : pc[50] && rst_n;

  twin_clock_output u_clock_output (
      .clk_i(osc_i), .rst_ni(awake), .half_o(half_clock), .eighth_o(unused_eighth_clock)
  );

  twin_shared_pins #(.Pins(4)) u_s1_to_s4 (
      .segment_i(segments[4*4-1:0]), .is_logic_i(is_port), .high_i(rst_n ? port_data : 4'b0),
      .level_o(s_o[4*4-1:0])
  );

  assign s_o[4*54-1:4*4] = segments[4*54-1:4*4];

  twin_shared_pins #(.Pins(3)) u_s55_to_s57 (
      .segment_i(segments[4*57-1:4*54]), .is_logic_i({pc != 2'b11, is_ks[2:1]}),
      .high_i({p5, ks_o[2:1]}), .level_o(s_o[4*57-1:4*54])
  );

`ifdef FORMAL
  twin_reset_properties u_properties (.reset_i(vdet_i || !res_ni || !complete), .ce_i, .do_i(do_o));
`endif

endmodule
