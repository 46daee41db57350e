/* Which channel of a capture drives which pin: as --map says, or else by name. Every failure is
 * reported here. */
#ifndef SIM_REPLAY_CHANNELS_H
#define SIM_REPLAY_CHANNELS_H

#include "sim/replay/map.h"

enum { NO_SIGNAL = -1 };

/* One bit of a signal. */
typedef struct {
    int signal; /* or NO_SIGNAL */
    int offset; /* from its right end */
    bool inverted;
} channel;

bool find_channels(struct capture *capture, const ccb_part *part, const channel_map *map,
                   channel channels[PIN_COUNT]);

bool is_same_wire(const struct capture *capture, channel a, channel b);
/* "CE=a,CL=PORTB[5]", as --map takes it, in new memory. Pins without a channel are left out. */
char *format_channels(const struct capture *capture, const ccb_part *part,
                      const channel channels[PIN_COUNT]);

#endif
