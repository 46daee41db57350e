/* Whether a capture began long after power-up. */
#ifndef SIM_REPLAY_LATE_H
#define SIM_REPLAY_LATE_H

#include "sim/replay/opening.h"

/* True if the first edges show that the chip had been set up before. `connected` has the masks of
 * the pins that were captured. */
bool starts_late(const opening *start, const ccb_part *part, pin_levels connected);

#endif
