/* Encoded changes on their way to the file, in order of time.
 *
 * A transfer is understood only when CE falls, but its text belongs where CE rose. So the tape can
 * be marked, and holds back what follows the mark for as long as it has room. */
#ifndef SIM_TRACE_TAPE_H
#define SIM_TRACE_TAPE_H

#include "sim/trace/format.h"

typedef struct {
    const trace_format *format;
    void *file;
    char *bytes, *end;
    char *mark; /* or NULL */
    int64_t ns; /* the latest time on the tape, or -1 */
    bool failed;
} trace_tape;

/* Opens the file and declares the signals. False, with the error reported, on failure. */
bool tape_open(trace_tape *tape, const trace_format *format, output *out,
               const signal_table *table);
/* Writes the rest. False if any write has failed. */
bool tape_close(trace_tape *tape);

/* Moves on to `time`, and makes room for MAX_ENCODED_BYTES at tape->end. */
void tape_advance(trace_tape *tape, ccb_time time);
void tape_put_value(trace_tape *tape, ccb_time time, const trace_signal *signal,
                    signal_value value);
void tape_put_text(trace_tape *tape, ccb_time time, const trace_signal *signal, const char *text);

void tape_mark(trace_tape *tape, ccb_time time);
/* False if the mark has had to be given up. */
bool tape_put_text_at_mark(trace_tape *tape, const trace_signal *signal, const char *text);

#endif
