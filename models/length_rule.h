/* The rule `length` for writes, with the likely causes that all chips share. */
#ifndef MODELS_LENGTH_RULE_H
#define MODELS_LENGTH_RULE_H

#include "models/chip.h"

#define BIT_ORDER_HINT "; it would fit with each byte reversed: send bytes LSB first"

/* Complains if the write has another length than `needed`. `what` names the transfer. */
bool length_is_right(const chip_model *chip, const write_transfer *write, const char *what,
                     int needed);

#endif
