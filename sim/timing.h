/* The rules about the times between edges on the bus.
 *
 * Edges are first held against the longest limit of any chip, which costs one comparison. Until CE
 * rises nobody knows whose address is being sent, so a shortfall with CE low waits until then: fast
 * traffic for another device on the same lines is no fault. */
#ifndef SIM_TIMING_H
#define SIM_TIMING_H

#include "ccbsim.h"

enum { TIMING_RULES = CCB_RULE_TPHI_LOW + 1 };

typedef struct {
    ccb_time time, measured;
    int64_t clock; /* the rise of CL that it belongs to; 0 if there is no shortfall */
} held_shortfall;

typedef struct {
    ccb_time cl_rose, cl_fell, di_changed, ce_rose;
    ccb_time longest_limit;
    ccb_time resolution;
    int64_t clocks; /* all rises of CL so far */
    held_shortfall held[TIMING_RULES];
    bool holds_any;
    unsigned told_of_resolution; /* bit n: chip n */
} bus_timing;

void timing_init(bus_timing *timing);
void timing_add_chip(bus_timing *timing, const ccb_part *part);
void timing_falls_short(ccb_sim *sim, ccb_rule rule, ccb_time measured);
/* After the chips have seen CE rise. */
void timing_address_ends(ccb_sim *sim);
/* Reports a time that is too short, as far as the resolution lets one tell. */
void timing_complain(ccb_chip *chip, ccb_rule rule, ccb_time time, ccb_time measured,
                     ccb_time limit);

#endif
