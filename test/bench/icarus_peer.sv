// The twin in Icarus Verilog. peer.h says what it takes and prints.
module icarus_peer;
  timeunit 1ps / 1ps;

  // So that a clock edge of the same instant comes first.
  localparam longint InputLag = 1;
  localparam longint Second = 64'd1_000_000_000_000, HalfPeriod = Second / `CLOCK_HZ / 2;

  bit osc, vdet;
  bit [2:0] bus;
  bit [5:0] key;
  wire data_out, osc_en;
  wire [4*`COMMONS-1:0] com;
  wire [4*`SEGMENTS-1:0] s;

  board board (.*);

  initial begin
    longint start;
    wait (osc_en === 1);
    forever begin
      start = start == 0 ? $time - InputLag : start + Second;
      for (longint n = 1; n <= `CLOCK_HZ; n++) begin
        #(start + (n * Second + `CLOCK_HZ - 1) / `CLOCK_HZ - $time) osc = 1;
        #(HalfPeriod) osc = 0;
      end
    end
  end

  // DO is low while CE is high only in a read.
  bit [63:0] ones;
  bit [5:0] clocks;
  bit is_read;

  always @(posedge bus[1], negedge bus[2])
    if (!bus[2]) begin
      if (is_read) $display("%0d %0d", $time / 1000, ones & ~64'b1);
      {ones, clocks, is_read} <= 0;
    end else begin
      is_read <= is_read || !data_out;
      ones[clocks] <= data_out;
      clocks <= clocks + 1;
    end

  task automatic play(input string path);
    int file;
    bit [2:0] next_bus;
    bit [5:0] next_key;
    longint ns;
    file = $fopen(path, "r");
    while ($fscanf(file, "%d %d %d", ns, next_bus, next_key) == 3)
      #(1000 * ns) {vdet, bus, key} = {1'b0, next_bus, next_key};
    $fclose(file);
  endtask

  initial begin
    string setup, second, trace;
    int seconds;
    if (!$value$plusargs("setup=%s", setup) || !$value$plusargs("second=%s", second) ||
        !$value$plusargs("seconds=%d", seconds))
      $fatal(1, "+setup, +second and +seconds are needed");
    #(InputLag) vdet = 1;
    if ($value$plusargs("trace=%s", trace)) begin
      $dumpfile(trace);
      $dumpvars(0, com, s);
    end
    play(setup);
    repeat (seconds) play(second);
    $display("%h %h", com, s);
    $finish(0);
  end
endmodule
