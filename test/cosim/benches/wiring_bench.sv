// An LC75886 on three lines, with a key that the bench wires between KS and KI, a port and RES.
module wiring_bench (
    input  bit go,
    output bit done
);
  `include "host.svh"

  localparam [71:0] Start = 72'b11101100, Stop = 72'b11100011;

  // The host is open drain too, and leaves the line alone while it rests.
  assign do_line = di ? 1'bz : 1'b0;

  bit closed, res = 1;
  wire [6:1] ks;
  wire [5:1] p;
  lc75886_model lcd (
      .CE(ce), .CL(cl), .DI(do_line), .DO(do_line), .RES(res), .P(p),
      .KS(ks), .KI({3'b0, closed && ks[3], 1'b0})
  );

  task automatic rest;
    di = 1;
    pause(1);
  endtask

  initial begin
    wait (go);
    send(8'h00, Start, 8);
    send_lc75886(PC50);
    send(8'h00, Stop, 8);
    rest;
    check(p == 5'b10000, "PC50 sets P5");
    check(do_line, "the line rests high");

    closed = 1;
    wait (ks == 6'b000001);
    wait (!do_line);
    closed = 0;
    // While the chip asks, the line is low. Address 00H is all that can be sent.
    send(8'h00, Start, 8);
    check_read(32, 12);

    res = 0;
    rest;
    check(ks == 0 && p == 0, "RES takes KS and P low");
    check(lcd.errors() + lcd.warnings() == 0, "correct traffic breaks no rule");
    done = 1;
  end
endmodule
