/* What a host can do wrong with a segment driver, and how it is told. */
#ifndef MODELS_SEGMENT_SEGMENT_RULES_H
#define MODELS_SEGMENT_SEGMENT_RULES_H

#include "models/chip.h"

/* After the write has been latched. */
void segment_judge_write(chip_model *chip, const write_transfer *write, unsigned arrived_before);
bool segment_shows_undefined(const chip_model *chip, const reporter *to);
void segment_explain_dark(const chip_model *chip, sentence *out);

#endif
