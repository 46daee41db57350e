/* Chips, rules and pins, found through ccbsim.h in the ways that several tools need. */
#ifndef SIM_SUPPORT_LOOKUP_H
#define SIM_SUPPORT_LOOKUP_H

#include "ccbsim.h"
#include "sim/support/nearest.h"

/* In any letter case. NULL if no chip has the name. */
ccb_chip *find_chip_named(ccb_sim *sim, const char *name);
suggestion nearest_chip_name(ccb_sim *sim, const char *word);
suggestion nearest_rule_name(const char *word);

/* The index of RES or INH, or -1. */
int find_reset_pin(const ccb_part *part);
/* KI1 to KI5. */
bool is_key_input(const ccb_pin *pin);
/* COM, S, KS or a port. */
bool is_output_pin(const ccb_pin *pin);
/* Whether it has several functions, like KS1/S55. */
bool is_shared_pin(const ccb_pin *pin);

#endif
