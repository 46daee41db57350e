// Power that comes and goes, and the volts for waveforms.
module supply_bench (
    input  bit go,
    output bit done
);
  `include "host.svh"

  real vdd;
  lc75886_model #(.POWERED(0), .VOLTS(1)) lcd (.CE(ce), .CL(cl), .DI(di), .RES(1'b1), .VDD(vdd));
  lc75886_model #(.POWERED(0), .SUPPLY_RAMP(10e-6)) abrupt (
      .CE(1'b0), .CL(1'b0), .DI(1'b0), .RES(1'b1), .VDD(vdd)
  );
  lc75886_model assumed (.CE(1'b0), .CL(1'b0), .DI(1'b0), .RES(1'b1), .VDD(vdd));

  initial begin
    wait (go);
    check_volts(lcd.pin_volts("VDD"), 0.0, "POWERED=0 starts without power");
    check_volts(assumed.pin_volts("VDD"), 5.0, "POWERED=1 starts with the typical supply");
    vdd = 4.8;
    pause(500);
    check_volts(lcd.pin_volts("VDD"), 2.4, "half way up the ramp");
    pause(600);
    check(abrupt.rule_count("supply-ramp") == 1, "VDD may not rise in 10 us");

    send_lc75886(D1);
    wait (lcd.COM[3:0] == 0);
    pause(1);
    check_volts(lcd.COM_pin[1].volts, 0.0, "COM1 in its second half");
    check_volts(lcd.COM_pin[4].volts, 3.2, "COM4, not selected");
    check_volts(lcd.S_pin[1].volts, 4.8, "S1, on");
    check_volts(lcd.S_pin[53].volts, 1.6, "S53, off");
    vdd = 6.0;
    pause(1100);
    check_volts(lcd.S_pin[1].volts, 6.0, "the volts follow VDD within one level");

    vdd = 0;
    pause(2000);
    vdd = 5.0;
    pause(2000);
    check(!lcd.is_lit(1, 1), "VDET has reset the chip");
    check(lcd.errors() == 0, "ramps of 1 ms are legal");
    done = 1;
  end
endmodule
