// A mostly idle bench, for speed: an update and a key read each second, for +seconds=N.
// LC75812 chooses that chip over the LC75886, and TWIN the RTL twin over the C model.
module idle_bench;
  `include "host.svh"

`ifdef LC75812
  localparam int Commons = 9, Segments = 65, Rows = 7, ReadBits = 40, PeriodUs = 4;
`else
  localparam int Commons = 4, Segments = 57, Rows = 6, ReadBits = 32, PeriodUs = 26;
`endif

  bit closed;
  // Few pins are read, which lets Verilator drop the twin's logic behind the others.
  // verilator lint_off UNUSEDSIGNAL
  wire [Rows:1] ks;
  wire [4*Commons-1:0] com;
  wire [4*Segments-1:0] s;
  // verilator lint_on UNUSEDSIGNAL
  wire [5:1] ki = {3'b0, closed && ks[3], 1'b0};

`ifdef TWIN
  bit osc, vdet;
  always #(PeriodUs / 2) osc <= !osc;
  initial begin
    pause(1);
    vdet = 1;
    pause(1);
    vdet = 0;
  end

  `define PINS .osc_i(osc), .vdet_i(vdet), .ce_i(ce), .cl_i(cl), .di_i(di), .do_o(do_line), \
      .ki_i(ki), .ks_o(ks), .com_o(com), .s_o(s)
  `ifdef LC75812
  lc75812 chip (`PINS, .inh_ni(1'b1));
  `else
  lc75886 chip (`PINS, .res_ni(1'b1));
  `endif
`else
  `define PINS .CE(ce), .CL(cl), .DI(di), .DO(do_line), .KI(ki), .KS(ks), .COM(com), .S(s)
  `ifdef LC75812
  lc75812_model #(.FOSC_HZ(1e6 / PeriodUs)) chip (`PINS, .INH(1'b1));
  `else
  lc75886_model #(.FOSC_HZ(1e6 / PeriodUs)) chip (`PINS, .RES(1'b1));
  `endif
`endif

  task automatic update(input int second);
`ifdef LC75812
    if (second == 0) start_lc75812;
    instruct({48'b0, 16'hA000, "A" + 8'(second % 26)}, 24);
`else
    send_lc75886(72'(second) + 1);
`endif
  endtask

  // What it prints shows that the model and the twin did the same work.
  initial begin
    int seconds;
    check($value$plusargs("seconds=%d", seconds) != 0, "+seconds is given");
    pause(10);
    for (int second = 0; second < seconds; second++) begin
      update(second);
      closed = 1;
      wait (!do_line);
      closed = 0;
      check_read(ReadBits, 12);
      wait (com[7:4] == 12);
      pause(1);
      $display("S1 to S5 on COM2: %h", s[19:0]);
      pause(1_000_000 - $time % 1_000_000);
    end
    $finish;
  end
endmodule
