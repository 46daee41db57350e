/* The inside of a bridge. */
#ifndef CCBSIM_BRIDGE_STATE_H
#define CCBSIM_BRIDGE_STATE_H

#include "ccbsim_bridge.h"
#include "sim/support/error.h"

struct ccbsim_bridge {
    ccb_sim *sim;
    ccb_chip *chip;
    char *path;
    void (*print)(const char *line);
    unsigned watch;
    int precision;
    ccb_time supply_ramp;
    bool powered;
    bool makes_clock;                     /* FCK_HZ stands for what is on OSC */
    bool started;                         /* time 0 is over */
    bool supply_assumed[CCBSIM_SUPPLIES]; /* by POWERED, and its pin has not moved yet */
    bool levels_stale;
    ccbsim_inputs initial; /* as time 0 ended */
    ccbsim_inputs driven;
    ccbsim_outputs outputs;
    ccb_glass glass;
};

/* One line of the simulator's log, after the instance path and `time`. */
void bridge_say(const ccbsim_bridge *bridge, ccb_time time, const char *format, ...)
    PRINTF_LIKE(3, 4);
/* For a mistake in the bench: says why, and exits. */
_Noreturn void bridge_refuse(const ccbsim_bridge *bridge, const char *format, ...)
    PRINTF_LIKE(2, 3);
/* Passes on a refusal of the library. `what` is the bench's name for the thing refused. */
void bridge_require(const ccbsim_bridge *bridge, bool accepted, const char *what);

#endif
