// X and Z, for Icarus alone: a simulator with two states has neither.
module four_state_bench (
    input  bit go,
    output bit done
);
  `include "host.svh"

  reg never_set, set_at_time_0, data = 0;
  wire not_pulled_up;
  initial #0 set_at_time_0 = 0;

  lc75886_model undefined (.CE(never_set), .CL(1'b0), .DI(1'b0), .RES(1'b1));
  lc75886_model floating (.CE(1'b0), .CL(1'b0), .DI(1'b0), .RES(1'bz));
  lc75886_model lcd (.CE(set_at_time_0), .CL(cl), .DI(data), .DO(not_pulled_up), .RES(1'b1));

  initial begin
    wait (go);
    check(undefined.rule_count("floating-input") == 1, "X from the start is reported");
    check(floating.rule_count("floating-input") == 1, "Z from the start is reported");
    check(lcd.rule_count("floating-input") == 0, "first values, open KI and open OSC are not");
    check(not_pulled_up === 1'bz, "DO is open drain");
    data = 1'bx;
    shift(0, 1);
    check(lcd.rule_count("floating-input") > 0, "X on DI is reported");
    done = 1;
  end
endmodule
