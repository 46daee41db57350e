/* What a host can do wrong with an instruction, and how it is told. */
#ifndef MODELS_LC75812_INSTRUCTION_RULES_H
#define MODELS_LC75812_INSTRUCTION_RULES_H

#include "models/chip.h"

/* Its code and its length. */
void judge_format(const chip_model *chip, instruction kind, const write_transfer *write);
/* Whether the chip cannot take it now. Says why. */
bool is_dropped(const chip_model *chip, instruction kind, const write_transfer *write);
/* After it has begun. */
void judge_operands(const chip_model *chip, instruction kind, const write_transfer *write);

#endif
