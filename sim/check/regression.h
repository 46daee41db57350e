/* The datasheet regression: simulates a chip, and measures each figure from its pins. */
#ifndef SIM_CHECK_REGRESSION_H
#define SIM_CHECK_REGRESSION_H

#include "sim/check/ledger.h"

/* Adds the chip's figures to the ledger. `layout` is the text of a layout file, or NULL. */
void regression_run(const struct datasheet *sheet, const char *layout, struct ledger *ledger);

#endif
