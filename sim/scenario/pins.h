/* A pin and what it should show, as `expect pin` and `wait for` name them. */
#ifndef SIM_SCENARIO_PINS_H
#define SIM_SCENARIO_PINS_H

#include "sim/scenario/parser.h"

enum { PIN_TEXT_SIZE = 48, ANY_LEVEL = -1 };

typedef struct {
    int pin;
    int level; /* a CCB_LEVEL code, or ANY_LEVEL if the volts count */
    double volts, tolerance;
} pin_state;

/* The index of a pin that the current part has. */
bool take_pin(parser *p, int *pin);
/* low, 0, high, 1, z, x, a fraction of the supply, or volts. */
bool take_level(parser *p, pin_state *state);

bool pin_is(ccb_chip *chip, const pin_state *state);
/* "2/3 (3.333 V)". Returns `text`. */
char *describe_pin(ccb_chip *chip, int pin, char text[PIN_TEXT_SIZE]);

#endif
