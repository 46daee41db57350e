/* The controller on the bus: host.c moves the lines, host_image.c sends settings by their names,
 * and host_dot_matrix.c speaks the instructions of the LC75812. */
#ifndef SIM_HOST_H
#define SIM_HOST_H

#include "models/lc75812/instructions.h"

typedef struct {
    ccb_time half_bit;
    bool idle_high;
} ccb_host;

/* What the host wants one chip to hold. */
typedef struct {
    bit_image bits;
    bits128 sent[SETTING_INSTRUCTIONS]; /* LC75812: as last sent; 0 if not since power came */
} host_image;

void host_init(ccb_host *host);
/* Writes the newest `count` of `bits` to the chip. */
bool host_write(ccb_chip *chip, bits128 bits, int count);
/* The start and the stop command, where the wiring needs them. */
bool host_open(ccb_chip *chip);
bool host_close(ccb_chip *chip);

void host_image_init(ccb_chip *chip);
void host_image_forget_sent(ccb_chip *chip);
/* ccb_update() between host_open() and host_close(). */
bool host_update_dot_matrix(ccb_chip *chip);

#endif
