/* Presses and reads keys on the bench. The read is clocked here, bit by bit, as the datasheets
 * draw it, so that it owes nothing to the library's own host. */
#ifndef SIM_CHECK_KEYPAD_H
#define SIM_CHECK_KEYPAD_H

#include "sim/check/bench.h"

enum { KEY_INPUTS = 5 };

void keypad_press(struct bench *bench, int kd, bool pressed);
/* Waits for DO to fall, for longer than a scan with a retry takes. */
bool keypad_wait(struct bench *bench);
/* The bits that are 1: "KD3 KD12 SA", or "none". It ends as CE falls. */
phrase keypad_read(struct bench *bench, bool idle_high);
/* Its halves: up to the rise of CE, and from there. Bit 0 is DO at the first rise of CL. */
void keypad_begin_read(struct bench *bench, bool idle_high);
uint64_t keypad_end_read(struct bench *bench, bool idle_high, int clocks);
/* Tries every key. */
int keypad_count_readable(struct bench *bench);

#endif
