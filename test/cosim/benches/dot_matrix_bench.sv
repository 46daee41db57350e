// The LC75812: text, a font file, its three supplies, INH and its last key.
module dot_matrix_bench (
    input  bit go,
    output bit done
);
  `include "host.svh"

  bit inh = 1;
  wire [7:1] ks;
  wire [3:0] com1 = lcd.COM[3:0];
  `include "frames.svh"

  lc75812_model lcd (
      .CE(ce), .CL(cl), .DI(di), .DO(do_line), .INH(inh), .KS(ks), .VDD(3.3), .VLCD(9.0), .VLCD4(1.0)
  );
  // In this font the letter A is one dot, at the top left.
  lc75812_model #(.FONT("dot.bdf")) dotted (.CE(ce), .CL(cl), .DI(di), .INH(inh));

  initial begin
    wait (go);
    pause(2000);
    start_lc75812;

    check(lcd.text() == "AAAAAAAAAAAAA", {"the text is ", lcd.text()});
    check(dotted.is_lit(1, 2) && !dotted.is_lit(3, 2), "FONT replaces the character ROM");
    check(lcd.is_lit(3, 2), "FONT belongs to one instance");
    check_frames(3072, 300e3);
    check_volts(lcd.pin_volts("COM1"), 9.0, "with CTC=0, VLCD0 is VLCD");

    check(ks == '1, "all KS stand by high");
    lcd.press_key(35);
    wait (!do_line);
    check_read(40, 35);

    inh = 0;
    pause(20);
    check(lcd.COM == 0 && lcd.S == 0 && ks == 0, "INH takes the outputs low");
    check_volts(lcd.pin_volts("S1"), 1.0, "low is VLCD4");
    check(lcd.errors() + lcd.warnings() == 0, "correct traffic breaks no rule");
    done = 1;
  end
endmodule
