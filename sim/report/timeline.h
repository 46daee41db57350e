/* What happens in a simulation, told as it happens, one line an event: each transfer by its
 * datasheet names, each key read, each change of the glass and each diagnostic. Repeated
 * transfers are folded.
 *
 *     timeline *story = timeline_open(run, sim);   // after session_start()
 *     ... drive `sim` ...
 *     timeline_close(story);                       // before session_finish() or session_abandon()
 *
 * It writes to session_text_stream(), and so is silent with --json. */
#ifndef SIM_REPORT_TIMELINE_H
#define SIM_REPORT_TIMELINE_H

#include "sim/report/session.h"

typedef struct timeline timeline;

/* Starts to watch the simulation. It cannot fail. */
timeline *timeline_open(session *run, ccb_sim *sim);
/* DO was not recorded, so a read is told without keys. */
void timeline_keys_unknown(timeline *story);
/* A line of the caller's own, at ccb_now(). `label` is one word of at most 7 letters:
 * timeline_tell(story, "press", "KD%d", key). */
void timeline_tell(timeline *story, const char *label, const char *format, ...) PRINTF_LIKE(3, 4);
/* Tells what is still held back, and frees the timeline. Takes NULL. */
void timeline_close(timeline *story);

#endif
