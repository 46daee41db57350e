/* One replay, from an open capture to the report. */
#ifndef SIM_REPLAY_REPLAY_H
#define SIM_REPLAY_REPLAY_H

#include "sim/replay/channels.h"
#include "sim/report/settings.h"

/* The chip's state as the capture begins. */
typedef enum { START_AUTO, START_RESET, START_RUNNING } start_state;

/* All zeros are the defaults, but for the part. */
typedef struct {
    const ccb_part *part;
    channel_map map;
    double clock_hz, sample_rate, threshold;
    ccb_time until;
    start_state start;
    session_settings session;
} replay_settings;

/* Returns the exit status. Every failure is reported here. */
int replay_capture(struct capture *capture, const replay_settings *settings);

#endif
