/* Which signals a trace holds. */
#ifndef SIM_TRACE_CHOICE_H
#define SIM_TRACE_CHOICE_H

#include "sim/trace/signals.h"

/* `list` is the value of --signals, or NULL for everything but the clock. False, with the error
 * reported, if a word in it names nothing. */
bool choose_signals(signal_table *table, const char *list, bool clock);

#endif
