// A model wakes when a pin changes, and not for the cycles between.
module wakes_bench (
    input  bit go,
    output bit done
);
  `include "host.svh"

  lc75886_model lcd (.CE(ce), .CL(cl), .DI(di), .RES(1'b1));

  int wakes, before_frames;
  always @(lcd.settled) wakes <= wakes + 1;

  initial begin
    wait (go);
    check(wakes < 8, $sformatf("%0d wakes while in reset", wakes));
    send_lc75886(D1);
    before_frames = wakes;
    // Ten frames are 3840 cycles and 80 steps. Verilator may need two alarms for a step.
    pause(101_053);
    check_range(wakes - before_frames, 80, 2 * 80 + 2, "wakes in ten frames");
    done = 1;
  end
endmodule
