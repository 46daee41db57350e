/* Channels that have only numbers, told apart by what they carry. */
#ifndef SIM_REPLAY_GUESS_H
#define SIM_REPLAY_GUESS_H

#include "sim/replay/channels.h"

/* Finds the CE, CL and DI on which the part's address shows most often, and drops other pins from
 * those wires. False, with `channels` as they were, if it hardly shows. This reads the start of the
 * capture, which is then used up. */
bool guess_channels(struct capture *capture, const ccb_part *part, channel channels[PIN_COUNT]);

#endif
