// Ends a suite in which a bench waits for ever.
module watchdog (
    input bit go,
    input wire [16:0] done
);
  `include "host.svh"

  initial begin
    wait (go);
    pause(1_000_000);
    $fatal(1, "FAIL: timeout, with done = %b", done);
  end
endmodule
