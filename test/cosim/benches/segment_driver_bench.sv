// A segment driver with default parameters: its glass, levels, frame and keys.
module segment_driver_bench #(
    parameter int PART = 75886,
    parameter int BITS = 72, DD_BITS = 3, TRANSFERS = 4,
    parameter real HZ = 38e3, FRAME_CYCLES = 384, REQUEST_CYCLES = 615
) (
    input  bit go,
    output bit done
);
  `include "host.svh"

  wire [3:0] com1 = chip.lcd.COM[3:0], com2 = chip.lcd.COM[7:4];
  wire [3:0] s1 = chip.lcd.S[3:0], s37 = chip.lcd.S[4*37-1-:4];
  `include "frames.svh"

  bit sent;

  case (PART)
    75886: begin : chip
      lc75886_model lcd (.CE(ce), .CL(cl), .DI(di), .DO(do_line), .RES(1'b1));
    end
    75857: begin : chip
      lc75857_model lcd (.CE(ce), .CL(cl), .DI(di), .DO(do_line));
    end
    75890: begin : chip
      // This chip has no reset of its own: INH hides what it holds until the data has come.
      lc75890_model lcd (.CE(ce), .CL(cl), .DI(di), .INH(sent));
    end
    75854: begin : chip
      lc75854_model lcd (.CE(ce), .CL(cl), .DI(di), .DO(do_line));
    end
    75853: begin : chip
      lc75853_model lcd (.CE(ce), .CL(cl), .DI(di), .DO(do_line));
    end
  endcase

  task automatic check_reason;
    check((chip.lcd.why_dark() == "") == sent, "the glass is dark until its data came, for a reason");
  endtask

  task automatic check_glass;
    check(chip.lcd.is_lit(1, 1), "D1 lights S1 on COM1");
    check(!chip.lcd.is_lit(1, 2) && !chip.lcd.is_lit(2, 1), "its neighbours are dark");
    next_frame;
    pause(1);
    check({com2, s1, s37} == {4'd4, 4'd0, 4'd8}, "the levels of 1/3 bias");
    check_volts(chip.lcd.pin_volts("S37"), chip.lcd.pin_volts("COM1") * 2 / 3, "an S that is off");
    check_range(chip.lcd.pin_volts("COM1"), 2.7, 6.0, "the selected COM");
  endtask

  task automatic check_key;
    real pressed;
    pressed = $realtime;
    chip.lcd.press_key(30);
    wait (!do_line);
    check_range(($realtime - pressed) * HZ / 1e6, REQUEST_CYCLES - 0.05, REQUEST_CYCLES + 1.05,
                "cycles from the press to the request");
    chip.lcd.release_key(30);
    check_read(32, 30);
    pause(40_000);
    check(do_line, "a released key asks no more");
  endtask

  initial begin
    wait (go);
    check_reason;
    send_display(PART == 75890 ? 8'h50 : Write, D1, BITS, DD_BITS, TRANSFERS);
    sent = 1;
    pause(1);
    check_reason;
    check_glass;
    check_frames(FRAME_CYCLES, HZ);
    if (REQUEST_CYCLES > 0) check_key;
    check(chip.lcd.errors() + chip.lcd.warnings() == 0, "correct traffic breaks no rule");
    done = 1;
  end
endmodule
