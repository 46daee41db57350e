/* Chooses the scope of a dump that holds the chip, and the signal for each of its pins. */
#ifndef SIM_MEASURE_WIRING_H
#define SIM_MEASURE_WIRING_H

#include "sim/measure/taps.h"

/* A design may give a shared pin as two bits, one for KS and one for P. Either makes it high. */
enum { TAP_MAIN, TAP_PORT_BIT, TAPS };

struct wiring {
    char *scope;   /* in new memory */
    bool in_volts; /* COM and S are voltages, and not level codes */
    struct tap taps[CCB_MAX_PINS][TAPS];
};

/* `scope` is the path of a scope, or the end of one. NULL takes the scope that is named after the
 * chip, or else the one with the most pins. Reports it if there is none, or several. */
bool wiring_find(struct wiring *wiring, const struct capture *capture, const ccb_part *part,
                 const char *scope);
bool wiring_has(const struct wiring *wiring, int pin);

#endif
