/* How a dot matrix lies on the pins: five S pins a digit, from the left. COM1 has the accessory
 * dots, and the following commons the rows from the top. */
#ifndef PANEL_MATRIX_H
#define PANEL_MATRIX_H

#include "ccbsim.h"

#define MATRIX_COLUMNS 5
#define MATRIX_ACCESSORY_COMMON 1

/* A glass that is not driven is drawn as in 1/8 duty. */
static inline int matrix_last_common(const ccb_glass *glass) {
    return glass->commons > 0 ? glass->commons : 8;
}

#endif
