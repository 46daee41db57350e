/* The key matrix: switches between the KS and the KI pins, with or without diodes. */
#ifndef SIM_MATRIX_H
#define SIM_MATRIX_H

#include "models/key_scan.h"

typedef struct {
    ccb_time moved, duration;
} key_bounce;

/* In the masks bit 0 is KD1. */
typedef struct {
    bool has_diodes;
    ccb_time bounce_duration;
    uint64_t pressed, bouncing;
    key_bounce bounces[MAX_KEY_ROWS * KEY_COLUMNS];
    unsigned driven_inputs; /* KI pins that are driven high from outside */
} key_matrix;

/* Makes the chip's KI pins follow its KS pins and the contacts. */
void matrix_settle(ccb_chip *chip);
ccb_time matrix_next_bounce(const ccb_chip *chip);

#endif
