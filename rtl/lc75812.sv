// LC75812PT: a 1/8 and 1/9 duty dot-matrix LCD controller for 13 characters, with 35 keys and
// 3 ports.
//
// com_o and s_o hold a 4-bit level for each pin, number 1 lowest. KS1/P1, KS2/P2 and KS7/P3 are
// high while either ks_o or p_o says so. docs/twins.md describes the ports.
module lc75812 (
    input  logic            osc_i,
    input  logic            vdet_i,
    input  logic            inh_ni,
    input  logic            ce_i,
    input  logic            cl_i,
    input  logic            di_i,
    input  logic [     5:1] ki_i,
    output logic            do_o,
    output logic            osc_en_o,
    output logic            osc_external_o,
    output logic [     7:1] ks_o,
    output logic [     3:1] p_o,
    output logic [     6:0] vlcd0_o,
    output logic [ 4*9-1:0] com_o,
    output logic [4*65-1:0] s_o
);

  logic por_n, write;
  logic [7:0] address, unused_data;
  logic [6:0] count;
  logic [119:0] data;
  assign por_n = !vdet_i;

  twin_bus #(.WriteAddress(8'h42)) u_bus (
      .rst_ni(por_n), .ce_i, .cl_i, .di_i,
      .address_o(address), .count_o(count), .data_o({data, unused_data}), .write_o(write)
  );

  // ---- Instructions

  logic started, at_once, execute, follows, sp;
  logic [119:0] instruction;
  logic [7:0] ram_byte;

  lc75812_sequencer u_sequencer (
      .clk_i(osc_i), .rst_ni(por_n), .ce_i, .write_i(write), .count_i(count), .data_i(data),
      .asleep_i(sp), .started_o(started), .at_once_o(at_once), .execute_o(execute),
      .instruction_o(instruction), .byte_o(ram_byte), .follows_o(follows)
  );

  logic dt, display_set, m, a, sc, mode_write, falls_asleep, ports_set;
  logic [1:0] fc;
  logic [12:0] dg;
  logic [17:0] w;
  logic [6:0] pc;
  logic [3:0] pf;
  logic [7:1] kc;
  logic [3:1] kp;

  lc75812_settings u_settings (
      .clk_i(osc_i), .rst_ni(por_n), .ce_i, .at_once_i(at_once), .data_i(data),
      .execute_i(execute), .instruction_i(instruction),
      .dt_o(dt), .fc_o(fc), .oc_o(osc_external_o),
      .display_set_o(display_set), .dg_o(dg), .m_o(m), .a_o(a), .sc_o(sc), .sp_o(sp),
      .mode_write_o(mode_write), .falls_asleep_o(falls_asleep),
      .vlcd0_o,
      .ports_set_o(ports_set), .w_o(w), .pc_o(pc), .pf_o(pf), .kc_o(kc), .kp_o(kp)
  );

  // "System Reset": the display and the ports each wait for an instruction of their own.
  logic display_rst_n, ports_rst_n, scanning;
  assign display_rst_n = por_n && inh_ni && display_set && !sp;
  assign ports_rst_n = por_n && inh_ni && ports_set;
  assign osc_en_o = started && !sp || scanning;

  // ---- Display

  logic [3:0] digit;
  logic [4:0] adata;
  logic [39:0] mdata;

  lc75812_memories u_memories (
      .clk_i(osc_i), .rst_ni(por_n), .execute_i(execute), .instruction_i(instruction),
      .byte_i(ram_byte), .follows_i(follows), .digit_i(digit), .adata_o(adata), .mdata_o(mdata)
  );

  lc75812_display u_display (
      .clk_i(osc_i), .rst_ni(display_rst_n), .dt_i(dt), .fc_i(fc), .dg_i(dg), .m_i(m), .a_i(a),
      .sc_i(sc), .digit_o(digit), .adata_i(adata), .mdata_i(mdata), .com_o, .s_o
  );

  // ---- Keys and ports

  twin_keys #(.Rows(7), .PulseClocks(328), .RequestClocks(4800), .ThreeLine(1'b1)) u_keys (
      .clk_i(osc_i), .por_ni(por_n), .rst_ni(ports_rst_n), .enable_i(1'b1),
      .active_i(kc & ~{kp[3], 4'b0000, kp[2:1]}),
      .asleep_i(sp), .mode_write_i(mode_write), .falls_asleep_i(falls_asleep),
      .ce_i, .cl_i, .di_i, .address_i(address), .count_i(count),
      .ki_i, .ks_o, .running_o(scanning), .do_o
  );

  lc75812_ports u_ports (
      .clk_i(osc_i), .rst_ni(ports_rst_n), .asleep_i(sp), .w_i(w), .pc_i(pc), .pf_i(pf), .kp_i(kp),
      .p_o
  );

`ifdef FORMAL
  twin_reset_properties u_properties (
      .reset_i(vdet_i || !inh_ni || !ports_set), .ce_i, .do_i(do_o)
  );
`endif

endmodule
