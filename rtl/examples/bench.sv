`timescale 1ns / 1ns

// The controller writes text to an LC75812, and reads a key from an LC75886 on the same bus.
module bench;
  localparam [7:0] Write = 8'h42, Read = 8'h43;
  localparam int Digits = 13;
  localparam [8*Digits-1:0] Message = "HELLO CCB 123";
  localparam time Us = 1000, Ms = 1000 * Us;

  reg clk = 0, rst_n = 0;
  always #125 clk <= !clk;

  reg valid = 0, last = 0;
  reg [7:0] byte_to_send = 0;
  wire [7:0] byte_received;
  wire ready, request, ce, cl, di;
  tri1 do_line;  // with the pull-up that DO needs

  ccb_controller controller (
      .clk_i(clk), .rst_ni(rst_n),
      .valid_i(valid), .byte_i(byte_to_send), .last_i(last), .ready_o(ready),
      .byte_o(byte_received), .request_o(request),
      .ce_o(ce), .cl_o(cl), .di_o(di), .do_i(do_line)
  );

  // The two chips have the same address, so each has a CE line of its own.
  reg to_keypad = 0;

  // Open supplies are typical ones.
  // verilator lint_off PINCONNECTEMPTY
  lc75812_model display (
      .CE(ce && !to_keypad), .CL(cl), .DI(di), .DO(do_line), .INH(1'b1), .OSC(1'b0),
      .VDD(), .VLCD(), .VLCD4(), .KI(5'b0), .KS(), .P(), .COM(), .S()
  );

  lc75886_model keypad (
      .CE(ce && to_keypad), .CL(cl), .DI(di), .DO(do_line), .RES(1'b1), .OSC(1'b0),
      .VDD(), .KI(5'b0), .KS(), .P(), .COM(), .S()
  );
  // verilator lint_on PINCONNECTEMPTY

  // Returns when the byte has gone over the bus.
  task automatic send(input [7:0] value, input is_last);
    @(negedge clk) {valid, byte_to_send, last} = {1'b1, value, is_last};
    @(negedge clk) valid = 0;
    wait (ready);
  endtask

  // One instruction of the LC75812, low byte first, and time for the slowest one to run.
  task automatic instruct(input int bytes, input [23:0] code);
    send(Write, 0);
    for (int i = 0; i < bytes; i++) send(code[8*i+:8], i == bytes - 1);
    #(110 * Us);
  endtask

  task automatic write_text;
    instruct(1, 24'h80);  // set display technique: 1/8 duty
    for (int digit = 0; digit < Digits; digit++)  // DCRAM data write
      instruct(3, {8'hA0, digit[7:0], Message[8*(Digits-1-digit)+:8]});
    instruct(2, 24'h2000);  // set AC address: 0
    instruct(3, 24'h411FFF);  // display on, all digits
  endtask

  // The LC75886 stays in reset until it has had all four transfers. Their last bits are DD.
  task automatic set_up_keypad;
    for (int dd = 0; dd < 4; dd++) begin
      send(Write, 0);
      send(dd == 0 ? 8'h01 : 8'h00, 0);  // D1: S1 on COM1
      repeat (7) send(8'h00, 0);
      send({dd[0], dd[1], 6'b0}, 1);
    end
  endtask

  // With CL resting low one idle bit comes first, so bit n is KDn.
  reg [31:0] key_data;
  task automatic read_keys;
    send(Read, 0);
    for (int i = 0; i < 4; i++) begin
      send(8'h00, i == 3);
      key_data[8*i+:8] = byte_received;
    end
  endtask

  initial begin
    if ($test$plusargs("dump")) begin
      $dumpfile("bench.vcd");
      $dumpvars(0, bench);
    end
    #Us rst_n = 1;

    write_text;
    if (display.text() != Message) $fatal(1, "the display shows '%s'", display.text());

    to_keypad = 1;
    set_up_keypad;
    if (!keypad.is_lit(1, 1)) $fatal(1, "S1 on COM1 is dark: %s", keypad.why_dark());

    keypad.press_key(12);
    wait (request);
    keypad.release_key(12);
    read_keys;
    if (key_data != (1 << 12 | 1)) $fatal(1, "the key read gave %b", key_data);

    #(30 * Ms);  // a few more frames for the dump
    if (display.errors() + display.warnings() + keypad.errors() + keypad.warnings() != 0)
      $fatal(1, "the controller broke a rule");
    $display("PASS");
    $finish;
  end

  initial #(100 * Ms) $fatal(1, "timeout");
endmodule
