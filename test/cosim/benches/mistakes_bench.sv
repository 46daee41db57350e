// Calls that must end the simulation, each chosen by a plusarg.
module mistakes_bench (
    input  bit go,
    output bit done
);
  `include "host.svh"

  lc75886_model lcd (.CE(ce), .CL(cl), .DI(di), .RES(1'b1));

  initial begin
    wait (go);
    if ($test$plusargs("key")) lcd.press_key(31);
    if ($test$plusargs("segment")) $display(lcd.is_lit(58, 1));
    if ($test$plusargs("pin")) $display(lcd.pin_volts("COM5"));
    if ($test$plusargs("rule")) lcd.disable_rule("lenght");
    if ($test$plusargs("text")) $display(lcd.text());
    if ($test$plusargs("check")) check(lcd.is_lit(1, 1), "a chip in reset shows S1");
    done = 1;
  end
endmodule
