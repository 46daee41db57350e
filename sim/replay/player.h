/* Drives a chip's pins from the instants of a capture. Where several pins change within one sample,
 * it gives them the order in which a working host would have moved them. */
#ifndef SIM_REPLAY_PLAYER_H
#define SIM_REPLAY_PLAYER_H

#include "sim/replay/instants.h"

typedef struct {
    ccb_sim *sim;
    ccb_chip *chip;
    pin_levels connected; /* the masks of the pins that have a channel */
    pin_levels levels;
    pin_levels changed; /* by the latest instant */

    unsigned address_clocks; /* since CE fell */
    bool rests_high;
    /* The first time of each, or CCB_NEVER. */
    ccb_time data_at_clock; /* DI changed in the sample in which CL rose */
    ccb_time unknown_key;   /* DO was X at a rise of CL, with CE high */
} player;

/* Gives the pins their first levels, at time 0. */
void player_start(player *play, ccb_chip *chip, pin_levels connected, pin_levels first);
/* Changes the pins at ccb_now(). */
void player_change(player *play, pin_levels levels);

#endif
