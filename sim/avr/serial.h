/* What the firmware prints on its UARTs, gathered into lines for the timeline. */
#ifndef SIM_AVR_SERIAL_H
#define SIM_AVR_SERIAL_H

#include "sim/avr/mcu.h"
#include "sim/report/timeline.h"

enum { SERIAL_LINE_BYTES = 120 };

typedef struct {
    char text[SERIAL_LINE_BYTES + 1];
    int length;
    bool complete; /* the line has to be told before the next instruction */
} serial_line;

/* The struct must stay where it is. */
void serial_attach(serial_line *line, avr_t *avr);
/* Tells what there is of the line, and starts a new one. */
void serial_tell(serial_line *line, timeline *story);

#endif
