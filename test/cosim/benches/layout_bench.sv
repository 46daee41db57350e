// In swapped.layout, D2 comes before D1.
module layout_bench (
    input  bit go,
    output bit done
);
  `include "host.svh"

  lc75886_model #(.LAYOUT("swapped.layout")) lcd (.CE(ce), .CL(cl), .DI(di), .RES(1'b1));

  initial begin
    wait (go);
    send_lc75886(D1);
    check(lcd.is_lit(1, 2) && !lcd.is_lit(1, 1), "LAYOUT moves the bits");
    done = 1;
  end
endmodule
