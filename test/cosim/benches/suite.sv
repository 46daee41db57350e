// All benches side by side, so that Verilator builds them once. They start after +idle=N time units.
// TIMESCALE and TOLERANCE_US, which is at least one tick of it, come from the command line.
`timescale `TIMESCALE

module suite;
  bit go;
  wire [16:0] done;

  segment_driver_bench lc75886 (go, done[0]);
  segment_driver_bench #(
      .PART(75857), .BITS(64), .DD_BITS(2), .FRAME_CYCLES(768)
  ) lc75857 (go, done[1]);
  segment_driver_bench #(
      .PART(75890), .BITS(56), .TRANSFERS(5), .HZ(300e3), .FRAME_CYCLES(4608), .REQUEST_CYCLES(0)
  ) lc75890 (go, done[2]);
  segment_driver_bench #(
      .PART(75854), .BITS(56), .DD_BITS(2), .HZ(50e3), .FRAME_CYCLES(512), .REQUEST_CYCLES(800)
  ) lc75854 (go, done[3]);
  segment_driver_bench #(
      .PART(75853), .BITS(56), .DD_BITS(2), .TRANSFERS(3)
  ) lc75853 (go, done[4]);
  dot_matrix_bench lc75812 (go, done[5]);

  clock_bench #(.FOSC_HZ(45e3), .EXPECTED_HZ(45e3)) oscillator (go, done[6]);
  clock_bench #(.FOSC_HZ(0), .EXPECTED_HZ(40e3)) oscillator_on_pin (go, done[7]);
  clock_bench #(.EXTERNAL(1), .EXPECTED_HZ(40e3)) external_on_pin (go, done[8]);
  clock_bench #(.EXTERNAL(1), .FCK_HZ(32768), .EXPECTED_HZ(32768)) external (go, done[9]);

  wiring_bench wiring (go, done[10]);
  supply_bench supply (go, done[11]);
  rules_bench rules (go, done[12]);
  layout_bench layout (go, done[13]);
  wakes_bench sleeper (go, done[14]);
  mistakes_bench mistakes (go, done[15]);
`ifdef VERILATOR
  assign done[16] = 1;
`else
  four_state_bench four_state (go, done[16]);
`endif

  watchdog watchdog (go, done);

  longint idle;
  initial begin
    if (!$value$plusargs("idle=%d", idle)) idle = 1;
    #(idle) go = 1;
    wait (&done);
    $display("PASS");
    $finish;
  end
endmodule
