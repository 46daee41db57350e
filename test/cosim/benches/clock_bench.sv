// One way of clocking an LC75886. The clock on OSC has 40 kHz.
module clock_bench #(
    parameter real FOSC_HZ = 38e3, FCK_HZ = 0,
    parameter bit EXTERNAL = 0,
    parameter real EXPECTED_HZ = 38e3
) (
    input  bit go,
    output bit done
);
  `include "host.svh"

  bit osc, stopped;
  wire [3:0] com1 = lcd.COM[3:0];
  `include "frames.svh"

  lc75886_model #(.FOSC_HZ(FOSC_HZ), .FCK_HZ(FCK_HZ)) lcd (
      .CE(ce), .CL(cl), .DI(di), .RES(1'b1), .OSC(osc)
  );

  initial begin
    wait (go);
    while (!stopped) begin
      osc = 1;
      pause(12);
      osc = 0;
      pause(13);
    end
  end

  initial begin
    wait (go);
    pause(100);
    send_lc75886(EXTERNAL ? D1 | OC : D1);
    check_frames(384, EXPECTED_HZ);
    check(lcd.errors() + lcd.warnings() == 0, "a clock in range breaks no rule");
    stopped = 1;
    pause(200_000);
    check((lcd.rule_count("clock-stopped") > 0) == (EXPECTED_HZ == 40e3),
          "stopping OSC is reported only if the chip runs on it");
    done = 1;
  end
endmodule
