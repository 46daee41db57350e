/* The bench's pins, fed to the same analyser that `ccbsim measure` uses, and read out in words. */
#ifndef SIM_CHECK_LISTEN_H
#define SIM_CHECK_LISTEN_H

#include "sim/check/bench.h"

/* Whatever happens between these two is measured. */
void listen_begin(struct bench *bench);
void listen_end(struct bench *bench);
/* Both, around as long a run as it takes to find a figure of this kind, if there is one. */
void listen_for(struct bench *bench, figure_kind kind);
/* For a frame, after a slot has passed: the character generator works one slot ahead. */
void listen_to_display(struct bench *bench);

/* Each value of this kind that was found, on `pin` unless that is NULL: "384T", "1/4", "0.5774",
 * "9/64". Times are rounded to a hundredth of a cycle. */
phrase heard_figure(struct bench *bench, figure_kind kind, const char *pin);
phrase in_cycles(const struct bench *bench, double picoseconds);

/* One word a pin, or one for all if they agree:
 *   H, L, Z      constant
 *   COM          a common
 *   on, off      a segment output that is lit on every common, or on none
 *   1010         one that is lit on COM1 and COM3; "blinks:1010" if those blink
 *   PWM, clock   such an output
 *   runs         the oscillator
 */
phrase heard_states(struct bench *bench, const char *pins);
phrase heard_highest_volts(struct bench *bench, const char *pins);
/* The commons on which a segment output is lit. Bit n is COMn. */
unsigned heard_lit(struct bench *bench, const char *pin);

#endif
