/* A waveform file, VCD or FST, written in constant memory while the simulation runs, and a view of
 * it for GTKWave. Every failure is reported here. */
#ifndef SIM_TRACE_TRACE_H
#define SIM_TRACE_TRACE_H

#include "ccbsim.h"

typedef struct {
    const char *path;    /* FST if it ends in .fst, otherwise VCD */
    const char *signals; /* names, groups and patterns with commas between them; NULL for all */
    bool clock;          /* add the oscillator */
    ccb_time from, to;   /* `to` is 0 for no end */
} trace_settings;

typedef struct trace trace;

/* Starts to watch the simulation, whose chips and layouts are final. NULL on failure. */
trace *trace_open(const trace_settings *settings, ccb_sim *sim);
/* When the trace next has something to write if no input changes, or CCB_NEVER. */
ccb_time trace_next_event(const trace *out);
bool trace_failed(const trace *out);
bool trace_is_stdout(const trace *out);
/* The path of the .gtkw file, or NULL if the trace is not a regular file and so gets none. */
const char *trace_view_path(const trace *out);

/* Both free the trace, and take NULL. Committing ends it at ccb_now() and puts it in place;
 * discarding leaves what was there before. */
bool trace_commit(trace *out);
void trace_discard(trace *out);

#endif
