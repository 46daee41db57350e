#include "sim/trace/focus.h"

enum {
    EVENTS_SHOWN = 5,
    SHORT_TRACE = 2, /* a trace of up to this many times the focus is shown whole */
};

static void note(first_events *events, ccb_time start, ccb_time end) {
    if (events->count == EVENTS_SHOWN)
        return;
    if (events->count++ == 0)
        events->span.start = start;
    events->span.end = end;
}

bool focus_wants_frames(const trace_focus *focus) {
    return focus->frames.count < EVENTS_SHOWN;
}

void focus_note_frame(trace_focus *focus, ccb_time start) {
    note(&focus->frames, start, start);
}

void focus_note_transfer(trace_focus *focus, const ccb_transfer *transfer) {
    note(&focus->transfers, transfer->start, transfer->end);
}

time_span focus_span(const trace_focus *focus, time_span whole) {
    time_span span = focus->frames.count > 1 ? focus->frames.span : focus->transfers.span;
    ccb_time length = span.end - span.start;
    if (length == 0 || length >= (whole.end - whole.start) / SHORT_TRACE)
        return whole;
    /* What led up to it: the transfers before the first frame, or the address before CE. */
    ccb_time lead = length / 8;
    span.start = span.start - whole.start > lead ? span.start - lead : whole.start;
    return span;
}
