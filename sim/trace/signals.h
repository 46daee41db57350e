/* The signals of a trace: one table for both file formats and for the GTKWave view. */
#ifndef SIM_TRACE_SIGNALS_H
#define SIM_TRACE_SIGNALS_H

#include "ccbsim.h"

#define INNER_SCOPE "state"

typedef enum { SIGNAL_WIRE, SIGNAL_VECTOR, SIGNAL_VOLTS, SIGNAL_TEXT } signal_type;

typedef enum {
    SOURCE_OUTPUT, /* COM, S, KS and ports, which move together: see steps.h */
    SOURCE_PIN,    /* any other pin */
    SOURCE_CLOCK,
    SOURCE_PROBE,
    SOURCE_TRANSFER,
} signal_source;

/* In the order of the view, where a shared pin stands in the first of its groups. */
typedef enum {
    GROUP_BUS,
    GROUP_POWER,
    GROUP_CLOCK,
    GROUP_KEYS,
    GROUP_COMMONS,
    GROUP_SEGMENTS,
    GROUP_PORTS,
    GROUP_STATE,
    GROUP_COUNT,
} signal_group;

/* A ccb_logic, millivolts, or the low 64 bits of a vector in `low`. */
typedef struct {
    uint64_t low, high;
} signal_value;

typedef struct {
    char name[24];
    const char *pin_name; /* "KS1/S55"; NULL for a signal of the inner scope */
    signal_type type;
    int width;
    signal_source source;
    int index;       /* of the pin or the probe */
    unsigned watch;  /* the CCB_WATCH bits under which it can change */
    unsigned groups; /* a bit for each signal_group */
    bool chosen;
    int number;        /* among the chosen signals of all scopes, from 0 */
    signal_value last; /* of a pin, clock or probe: as last written */
    bool moved;        /* the same: it has changed since the trace began */
} trace_signal;

/* One chip: its pins, and then its inner signals. */
typedef struct {
    char name[64 + CCB_MAX_CHIPS];
    ccb_chip *chip;
    trace_signal *signals;
    int count;
} trace_scope;

typedef struct {
    trace_scope scopes[CCB_MAX_CHIPS];
    int count;
} signal_table;

/* Lists every signal that the chips have. None is chosen yet. */
void signals_list(signal_table *table, ccb_sim *sim);
/* Drops the signals that are not chosen, and numbers the rest. */
void signals_keep_chosen(signal_table *table);
void signals_free(signal_table *table);

const char *group_name(signal_group group);
bool in_group(const trace_signal *signal, signal_group group);
bool is_inner(const trace_signal *signal);

/* The present value of a SOURCE_PIN, SOURCE_CLOCK or SOURCE_PROBE. `levels` are the chip's
 * ccb_pin_levels(). */
signal_value signal_read(ccb_chip *chip, const uint8_t *levels, const trace_signal *signal);
ccb_logic logic_of_level(uint8_t level);
/* Supplies and outputs are rounded alike, so that a pin at its supply has the same figure. */
int32_t microvolts_of(double volts);
uint64_t millivolts_of(int64_t microvolts);

#endif
