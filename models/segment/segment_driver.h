/* The engine of the segment drivers: LATCH and CONTROL REGISTER. Each chip is a set of tables. */
#ifndef MODELS_SEGMENT_SEGMENT_DRIVER_H
#define MODELS_SEGMENT_SEGMENT_DRIVER_H

#include "models/segment/layout.h"

/* "Control Data Functions". A chip leaves out the tables that it lacks. */
typedef enum {
    TABLE_FRAME,    /* cycles a frame */
    TABLE_STANDBY,  /* the KS pins that stand by high, as ROWS_FROM() */
    TABLE_KEY_ROWS, /* the pins that serve as KS, as ROWS_FROM() */
    TABLE_PORTS,    /* how many S pins, from S1 up, serve as ports */
    TABLE_PORT_5,   /* a port_function */
    TABLE_BLINK,    /* cycles a blink */
    TABLE_PWM,      /* cycles a PWM period */
    TABLE_COUNT,
} segment_table;

/* KS`first` to KS6. */
#define ROWS_FROM(first) (0x3F & 0x3F << ((first)-1))

struct segment_tables {
    code_table codes[TABLE_COUNT];
    unsigned rows_alive_in_reset;
    /* EXF=1: the external clock is this many times slower, and so are the dividers. */
    int slow_clock_ratio;
    int32_t slow_clock_hz;
    int vlcd_min_percent[2]; /* of VDD, by OC */
    bool lacks_power_on_reset;
    bool takes_partial_updates;
};

/* For the rule refresh-time. */
typedef struct {
    ccb_time arrivals[DD_VALUES];
    /* Masks of DD values. */
    unsigned begun;    /* since the duty's first transfer, or since power came */
    unsigned unjudged; /* since the last whole refresh */
} refresh_watch;

typedef struct {
    bits128 latches[DD_VALUES];
    unsigned arrived; /* bit n: DD value n, since power came */
    bool reset_cleared;
    int duty; /* as DT */
    refresh_watch refresh;
    uint8_t latest_dds[MAX_TRANSFERS]; /* the newest first, to explain a reset that stays */
    int latest_count;

    /* What the latches say in that duty. */
    bit_image image;
    uint64_t slots[4]; /* the S pins that are on with each common: bit 0 is S1 */
} segment_state;

typedef struct {
    wire_layout layout;
    segment_state state;
} segment_driver;

extern const chip_family segment_driver_family;

#endif
