/* A GTKWave save file that opens a trace in groups, with voltages as analog steps. */
#ifndef SIM_TRACE_GTKW_H
#define SIM_TRACE_GTKW_H

#include <stdio.h>

#include "sim/trace/focus.h"
#include "sim/trace/signals.h"

/* The file will lie in the same folder as the trace. */
void gtkw_write(FILE *out, const char *trace_path, const signal_table *table, time_span shown);

#endif
