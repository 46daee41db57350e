// How the core reaches the C model in Verilator.

// Inlined, the delays below would be taken in the time unit of the bench.
/* verilator no_inline_module */

import "DPI-C" function chandle ccbsim_dpi_create(
  string part, string path, string layout, string font, real fosc_hz, real fck_hz, real supply_ramp,
  bit powered, bit keep_volts, int precision);
import "DPI-C" function longint unsigned ccbsim_dpi_step(
  chandle handle, longint unsigned now, logic [9:0] inputs, real vdd, real vlcd, real vlcd4,
  output bit [63:0] commons, output bit [383:0] segments, output bit [31:0] key_scan,
  output bit [31:0] ports, output bit [31:0] new_revision, output bit pull);
import "DPI-C" function void ccbsim_close(chandle handle);
import "DPI-C" function chandle ccbsim_advance(chandle handle, longint unsigned now);
import "DPI-C" function void ccbsim_set_key(chandle handle, int kd, bit pressed);
import "DPI-C" function void ccbsim_enable_rule(chandle handle, string rule, bit enabled);
import "DPI-C" function bit ccbsim_is_lit(chandle handle, int segment, int common);
import "DPI-C" function string ccbsim_text(chandle handle);
import "DPI-C" function string ccbsim_why_dark(chandle handle);
import "DPI-C" function real ccbsim_volts(chandle handle, string pin);
import "DPI-C" function int ccbsim_errors(chandle handle);
import "DPI-C" function int ccbsim_warnings(chandle handle);
import "DPI-C" function int ccbsim_rule_count(chandle handle, string rule);

// $time and $realtime would round to this module's microseconds, or to 53 bits.
function automatic longint unsigned ticks();
  return $c64("VL_TIME_Q()");
endfunction

function automatic int time_precision();
  return $c32("Verilated::threadContextp()->timeprecision()");
endfunction

`define CCBSIM(name) ccbsim_``name
`define CCBSIM_NOW ccbsim_advance(bridge, ticks())

chandle bridge = ccbsim_dpi_create(
    PART, $sformatf("%m"), LAYOUT, FONT, FOSC_HZ, FCK_HZ, SUPPLY_RAMP, POWERED, VOLTS,
    time_precision()
);

longint unsigned wake;

// verilator lint_off BLKSEQ
task automatic step;
  wake = ccbsim_dpi_step(bridge, ticks(), logic_inputs, VDD, lcd_supply, lcd_floor, common_levels,
                         segment_levels, key_outputs, port_outputs, revision, pull_do);
endtask

`ifdef VERILATOR_TIMING
longint unsigned ticks_per_us = 64'd10 ** (-6 - time_precision());
longint unsigned delay, earliest_alarm;

// An alarm cannot be taken back, so a new one is set only if it comes first. One that rings too
// early costs a step, which sets the next.
always @(settled) begin
  step;
  if (wake != '1 && (wake < earliest_alarm || earliest_alarm <= ticks())) begin
    delay = wake - ticks();
    // A real delay has only 31 bits of ticks in Verilator 5.006; an integer one has 64.
    if (delay < 64'd1 << 31) begin
      earliest_alarm = wake;
      alarm <= #(real'(delay) / real'(ticks_per_us)) earliest_alarm;
    end else begin
      earliest_alarm = wake - delay % ticks_per_us;
      alarm <= #(delay / ticks_per_us) earliest_alarm;
    end
  end
end
`else
// Without --timing a C++ harness owns the time. Each of its eval() calls looks whether a step is due.
always @(settled) step;
always @(posedge $c1("(VL_TIME_Q() >= ", wake, ")")) alarm <= wake;
`endif
// verilator lint_on BLKSEQ
