/* The value of --map, as it was typed. channels.h finds what it names. */
#ifndef SIM_REPLAY_MAP_H
#define SIM_REPLAY_MAP_H

#include "sim/cli/options.h"
#include "sim/replay/pins.h"

enum { CHANNEL_TEXT_SIZE = 1024 };

/* What the user has typed for each pin, or "". */
typedef struct {
    char names[PIN_COUNT][CHANNEL_TEXT_SIZE];
} channel_map;

/* Takes "CE=a,CL=b", and may be repeated. */
option_setter option_channel_map;

#endif
