/* The supplies of a chip, which move in straight ramps, and VDET, which watches VDD. */
#ifndef SIM_SUPPLY_H
#define SIM_SUPPLY_H

#include "ccbsim.h"

enum { SUPPLIES = CCB_VLCD4 + 1 };

typedef struct {
    int32_t from_uv, to_uv;
    ccb_time start, end;
} supply_ramp;

int32_t supply_microvolts(const ccb_chip *chip, ccb_supply supply);
/* The top of the bias ladder: VLCD0, VLCD or VDD. */
int32_t supply_lcd_high_uv(const ccb_chip *chip);
/* The supply of KS and the ports. */
ccb_supply supply_of_outputs(const ccb_chip *chip);

/* When VDD next crosses VDET, or a ramp ends. supplies_act() does what is due then. */
ccb_time supplies_next_action(const ccb_chip *chip);
void supplies_act(ccb_chip *chip);
/* When a trace should next show a point of a ramp. */
ccb_time supplies_next_step(const ccb_chip *chip);

#endif
