/* INSTRUCTION DECODER and ADDRESS COUNTER: executes one instruction at a time. */
#ifndef MODELS_LC75812_DECODER_H
#define MODELS_LC75812_DECODER_H

#include "models/chip.h"

/* Returns the instruction that the write was taken for. */
int decoder_write(chip_model *chip, const write_transfer *write);
int64_t decoder_edges_left(const chip_model *chip);
work_done decoder_advance(chip_model *chip, int64_t edges);

/* The datasheet's execution time of the latest instruction, at another clock than 300 kHz. */
ccb_time execution_time(const execution *running, double clock_hz);

#endif
