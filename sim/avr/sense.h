/* An input pin of the AVR, with its external and pin-change interrupts.
 *
 * simavr raises these on an edge. The rest is added here, since firmware that serves DO depends on
 * it: a flag is cleared by writing 1 to it, a flag that is set fires once it is enabled, and a low
 * level fires for as long as it lasts. */
#ifndef SIM_AVR_SENSE_H
#define SIM_AVR_SENSE_H

#include <avr_extint.h>

#include "sim/avr/pins.h"

typedef struct {
    avr_t *avr;
    mcu_pin pin;
    avr_extint_t *external; /* NULL unless the pin is INTn */
    int number;             /* that n */
    bool level;
} sensed_pin;

void sense_attach(sensed_pin *sense, avr_t *avr, mcu_pin pin);
void sense_set(sensed_pin *sense, bool level);
/* Before every instruction. */
void sense_poll(sensed_pin *sense);

#endif
