// Broken rules, and the order of inputs that change together.
module rules_bench (
    input  bit go,
    output bit done
);
  `include "host.svh"

  // The detour makes this DI settle later than CL, within the same time step.
  wire not_di = !di;
  wire late_di = !not_di;

  lc75886_model early (.CE(ce), .CL(cl), .DI(di), .RES(1'b1));
  lc75886_model late (.CE(ce), .CL(cl), .DI(late_di), .RES(1'b1));
  lc75886_model muted (.CE(ce), .CL(cl), .DI(di), .RES(1'b1));
  lc75886_model aside (.CE(1'b0), .CL(1'b0), .DI(1'b0), .RES(1'b1));

  // DI goes back to 0 as CL rises.
  task automatic send_without_hold(input [71:0] data);
    shift(72'(Write), 8);
    ce = 1;
    pause(1);
    for (int i = 0; i < 72; i++) begin
      di = data[i];
      pause(1);
      di = 0;
      cl = 1;
      pause(1);
      cl = 0;
      pause(1);
    end
    ce = 0;
    pause(1);
  endtask

  initial begin
    muted.disable_rule("tdh");
    wait (go);
    send_lc75886(0);
    send_without_hold('b10101);

    check(early.is_lit(1, 1) && late.is_lit(1, 1), "CL takes DI from before their time step");
    check(early.rule_count("tdh") == 3 && late.rule_count("tdh") == 3, "each 1 breaks tdh");
    check(early.errors() == 3 && early.rule_count("tds") == 0, "and nothing else");
    check(muted.errors() == 0, "a disabled rule is not counted");
    check(aside.errors() == 0, "instances count apart");

    muted.enable_rule("tdh");
    send_without_hold(D1);
    check(muted.errors() == 1, "an enabled rule is counted again");
    done = 1;
  end

  final $display("%0d errors at the end", early.errors());
endmodule
