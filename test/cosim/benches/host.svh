// What the benches share: a CCB host at 250 kHz, and checks. Each bench has the ports `go` and
// `done`, counts in microseconds, and leaves the simulator's precision to suite.sv.
timeunit 1us / 1us;
// Inlined, its delays would be taken in the suite's time unit.
/* verilator no_inline_module */

// Not every bench needs all of these.
// verilator lint_save
// verilator lint_off UNUSED
// verilator lint_off UNDRIVEN
localparam [7:0] Write = 8'h42, Read = 8'h43;
// Bits of the LC75886's first transfer.
localparam [71:0] D1 = 72'b1, OC = 72'b1 << 57, PC50 = 72'b1 << 58;

bit ce, cl, di;
tri1 do_line;
// verilator lint_restore

// A constant delay has only 32 bits of ticks in Verilator 5.006.
task automatic pause(input longint microseconds);
  #(microseconds);
endtask

task automatic check(input logic holds, input string what);
  if (holds !== 1'b1) $fatal(1, "FAIL: %s", what);
endtask

task automatic check_range(input real value, low, high, input string what);
  if (value < low || value > high) $fatal(1, "FAIL: %s: %f, not %f to %f", what, value, low, high);
endtask

// An output changes on the first tick at or after its exact time.
task automatic check_time(input real value, expected, input string what);
  check_range(value, expected - `TOLERANCE_US, expected + `TOLERANCE_US, what);
endtask

task automatic check_volts(input real value, expected, input string what);
  check_range(value, expected - 0.002, expected + 0.002, what);
endtask

// DO at each rise of CL, first bit lowest.
bit [71:0] sampled;

task automatic shift(input [71:0] data, input int bits);
  sampled = 0;
  for (int i = 0; i < bits; i++) begin
    di = data[i];
    pause(1);
    sampled[i] = do_line;
    cl = 1;
    pause(2);
    cl = 0;
    pause(1);
  end
endtask

task automatic send(input [7:0] address, input [71:0] data, input int bits);
  shift(72'(address), 8);
  ce = 1;
  pause(1);
  shift(data, bits);
  ce = 0;
  pause(1);
endtask

// Every transfer of a segment driver. `first` goes into that of DD=0, and the others are empty.
task automatic send_display(input [7:0] address, input [71:0] first, input int bits, dd_bits,
                            transfers);
  bit [71:0] data;
  for (int dd = 0; dd < transfers; dd++) begin
    data = dd == 0 ? first : 0;
    for (int i = 0; i < dd_bits; i++) data[bits-1-i] = dd[i];
    send(address, data, bits);
  end
endtask

task automatic send_lc75886(input [71:0] first);
  send_display(Write, first, 72, 3, 4);
endtask

// An instruction of the LC75812, and time for it to run.
task automatic instruct(input [71:0] code, input int bits);
  send(Write, code, bits);
  pause(150);
endtask

// 1/8 duty, an A in every digit, and all seven KS high (KC1 to KC7 are D101 to D107).
task automatic start_lc75812;
  instruct('h80, 8);
  for (int digit = 0; digit < 13; digit++) instruct({48'b0, 8'hA0, digit[7:0], "A"}, 24);
  instruct('h2000, 16);
  instruct('h411FFF, 24);
  instruct(72'h9 << 44 | 72'h7F << 29, 48);
endtask

// With CL resting low a 1 comes first, so that bit n is KDn.
task automatic check_read(input int bits, kd);
  send(Read, '1, bits);
  check(sampled == (72'b1 << kd | 72'b1), $sformatf("the read gives KD%0d: %b", kd, sampled));
endtask
