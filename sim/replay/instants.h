/* A capture as the levels of the chip's pins, at each instant at which one of them changes. */
#ifndef SIM_REPLAY_INSTANTS_H
#define SIM_REPLAY_INSTANTS_H

#include "sim/replay/channels.h"

/* A ccb_logic for each pin, in two bits. A pin is X until the capture gives it a level. */
typedef unsigned pin_levels;

#define PIN_MASK(pin) (3U << 2 * (pin))

static inline ccb_logic level_of_pin(pin_levels levels, replay_pin pin) {
    return (ccb_logic)(levels >> 2 * pin & 3);
}

static inline pin_levels with_level(pin_levels levels, replay_pin pin, ccb_logic level) {
    return (levels & ~PIN_MASK(pin)) | (unsigned)level << 2 * pin;
}

static inline bool pin_rises(pin_levels before, pin_levels after, replay_pin pin) {
    return level_of_pin(before, pin) != CCB_1 && level_of_pin(after, pin) == CCB_1;
}

typedef struct {
    ccb_time time;
    pin_levels levels;
} instant;

typedef struct {
    replay_pin pin;
    const capture_signal *signal;
    bool inverted;
} pin_source;

typedef struct {
    struct capture *capture;
    pin_source sources[PIN_COUNT]; /* by channel of the capture */
    int source_count;
    double threshold; /* in volts, for analog channels */
    bool has_analog;

    const capture_change *next, *end;
    instant open;     /* the latest, to which more changes may come */
    pin_levels given; /* of the one before it */
    bool ended;
    ccb_time empty_pulse; /* the first time at which CE or CL went and came back, or CCB_NEVER */
} instant_reader;

bool instants_open(instant_reader *reader, struct capture *capture,
                   const channel channels[PIN_COUNT], double threshold);
/* Reads at least one instant and at most `room`. Returns their number: 0 at the end, and -1 for an
 * error. */
int instants_read(instant_reader *reader, instant *instants, int room);

#endif
