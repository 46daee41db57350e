/* The observer that puts a simulation's changes on a tape. */
#ifndef SIM_TRACE_RECORDER_H
#define SIM_TRACE_RECORDER_H

#include "sim/trace/focus.h"
#include "sim/trace/tape.h"

typedef struct recorder recorder;

/* Watches what the table's signals need, and only within the window. The table and the tape outlive
 * the recorder. NULL, with the error reported, on failure. */
recorder *recorder_start(ccb_sim *sim, signal_table *table, trace_tape *tape, time_span window);
/* When there is next something to record if no input changes, or CCB_NEVER. */
ccb_time recorder_next_event(const recorder *self);
/* Ends the tape at the present time or with the window, frees the recorder, and returns the part
 * to show first. */
time_span recorder_stop(recorder *self);

#endif
