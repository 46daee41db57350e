/* The character generator: walks DCRAM through CGROM or CGRAM into the segment latch, row by row.
 */
#ifndef MODELS_LC75812_GENERATOR_H
#define MODELS_LC75812_GENERATOR_H

#include "models/chip.h"

/* Advances the frame divider too. True if a step has ended. */
bool generator_run(chip_model *chip, int64_t edges);

bool generator_shows_undefined(const chip_model *chip, const reporter *to);
bool generator_shows_unknown_glyph(const chip_model *chip, const reporter *to);

#endif
