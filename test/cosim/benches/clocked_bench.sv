// A bench without a single delay, for a C++ harness that only turns a clock of 1 MHz. It takes the
// LC75886 out of reset, and then counts clocks to the key request.
module clocked_bench (
    input wire clk
);
  timeunit 1ns / 1ns;

  // A transfer takes 256 clocks: three for each of its 8 + 72 bits, with CE high around the 72.
  localparam int TransferClocks = 256, PressAt = 4 * TransferClocks + 100, PeriodUs = 25;

  int now;
  bit ce, cl, di;
  tri1 do_line;
  wire [1:0] dd = 2'(now / TransferClocks);
  wire [79:0] bits = {dd[0], dd[1], 69'b0, dd == 0, 8'h42};

  lc75886_model #(.FOSC_HZ(1e6 / PeriodUs)) lcd (
      .CE(ce), .CL(cl), .DI(di), .DO(do_line), .RES(1'b1)
  );

  always @(posedge clk) begin
    automatic int phase = now % TransferClocks;
    now <= now + 1;
    if (now < 4 * TransferClocks) begin
      ce <= phase >= 3 * 8 && phase <= 3 * 80;
      cl <= phase < 3 * 80 && phase % 3 == 1;
      di <= phase < 3 * 80 && bits[7'(phase/3)];
    end
    if (now == PressAt) lcd.press_key(1);
    if (!do_line) begin
      if (now - PressAt < 615 * PeriodUs || now - PressAt > 616 * PeriodUs + 1)
        $fatal(1, "FAIL: the request came after %0d us", now - PressAt);
      if (!lcd.is_lit(1, 1) || lcd.errors() != 0) $fatal(1, "FAIL: the data did not arrive");
      $display("PASS");
      $finish;
    end
  end
endmodule
