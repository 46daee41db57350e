/* Holds a measured figure against the nearest one of a datasheet. */
#ifndef SIM_CHECK_FIT_H
#define SIM_CHECK_FIT_H

#include "sim/check/datasheet.h"
#include "sim/measure/findings.h"

struct yardstick {
    const struct datasheet *sheet;
    double hz;
    double tolerance; /* of the clock, as a fraction */
};

/* Times are in T. Other values are in the finding's unit. */
struct fit {
    bool judged; /* false if the chip has no figure of this kind */
    bool fits;
    bool excused; /* a write may have bent this key scan, and another scan fits */
    double measured, nearest;
    ccb_grade grade;
};

struct fit fit_finding(const struct yardstick *yardstick, const struct finding *finding);

#endif
