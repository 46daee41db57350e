/* The part of a trace that the viewer shows first. */
#ifndef SIM_TRACE_FOCUS_H
#define SIM_TRACE_FOCUS_H

#include "ccbsim.h"

typedef struct {
    ccb_time start, end;
} time_span;

/* The first few events of one kind. */
typedef struct {
    time_span span;
    int count;
} first_events;

/* Starts as all zeros. */
typedef struct {
    first_events frames, transfers;
} trace_focus;

bool focus_wants_frames(const trace_focus *focus);
void focus_note_frame(trace_focus *focus, ccb_time start);
void focus_note_transfer(trace_focus *focus, const ccb_transfer *transfer);

/* The first frames of the display, or else the first transfers; all of a short trace. */
time_span focus_span(const trace_focus *focus, time_span whole);

#endif
