/* One line on standard error, if that is a terminal, once work has lasted a second. */
#ifndef SIM_SUPPORT_PROGRESS_H
#define SIM_SUPPORT_PROGRESS_H

#include <stdbool.h>

#include "sim/support/error.h"

/* True when the line should be drawn again. The first call starts the second. It costs a look at
 * the clock on a terminal, and next to nothing elsewhere. */
bool progress_due(void);
/* Draws the text, and a percentage if `fraction` is not negative. */
void progress_show(double fraction, const char *format, ...) PRINTF_LIKE(2, 3);
/* Wipes the line, if it is shown. Call it before printing anything else. */
void progress_clear(void);

#endif
