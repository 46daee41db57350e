/* The parts of the regression. Each records the same figures, in the same order, at every clock. */
#ifndef SIM_CHECK_SUITES_H
#define SIM_CHECK_SUITES_H

#include "sim/check/listen.h"

void check_bus(struct bench *bench);
void check_tables(struct bench *bench);
void check_waveforms(struct bench *bench);
void check_display_data(struct bench *bench);
void check_pwm(struct bench *bench);
void check_key_timing(struct bench *bench);
void check_key_data(struct bench *bench);
void check_phases(struct bench *bench);
void check_reset(struct bench *bench);
void check_memories(struct bench *bench);
void check_instructions(struct bench *bench);

#endif
