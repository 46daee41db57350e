/* Whether a capture began long after power-up. */
#ifndef SIM_REPLAY_LATE_H
#define SIM_REPLAY_LATE_H

#include "sim/replay/opening.h"

/* True if the first edges show that the chip had been set up before. They are tried on copies of
 * `blank`, whose chip has had no power yet. `connected` has the masks of the pins that were
 * captured. */
bool starts_late(const opening *start, ccb_sim *blank, pin_levels connected);

#endif
