/* What a measurement found: each distinct figure once, however often and on however many pins. */
#ifndef SIM_MEASURE_FINDINGS_H
#define SIM_MEASURE_FINDINGS_H

#include "ccbsim.h"

#define MAX_FINDINGS 512

typedef enum {
    FIGURE_FRAME,
    FIGURE_DUTY, /* the N of 1/N */
    FIGURE_BIAS, /* the b of 1/b */
    FIGURE_RMS_ON,
    FIGURE_RMS_OFF,
    FIGURE_DC,
    FIGURE_BLINK,
    FIGURE_KEY_PULSE,
    FIGURE_KEY_PERIOD,
    FIGURE_REQUEST,
    FIGURE_RETRY,
    FIGURE_PWM_PERIOD,
    FIGURE_PWM_WIDTH,
    FIGURE_CLOCK_PERIOD,
    FIGURE_CLOCK_WIDTH,
    FIGURE_KINDS,
} figure_kind;

typedef enum {
    UNIT_TIME,   /* picoseconds */
    UNIT_ONE_IN, /* the N of 1/N */
    UNIT_SWING,  /* a fraction of the swing of COM1 */
    UNIT_PERIOD, /* a fraction of the period */
} figure_unit;

struct finding {
    figure_kind kind;
    double value;
    double margin; /* how far the pins leave the value open */
    ccb_time first;
    int commons, bias; /* of the frames in which it was found, or 0 */
    double swing;      /* in volts, where it was first found */
    bool disturbed;    /* each time, a command came in the middle of it */
    bool pins[CCB_MAX_PINS];
};

struct findings {
    int count;
    bool overflowed;
    struct finding list[MAX_FINDINGS];
};

/* "rms-on" */
const char *figure_name(figure_kind kind);
figure_unit figure_unit_of(figure_kind kind);

/* A value within `tolerance` of a known one only adds its pin to that. */
void findings_add(struct findings *findings, const struct finding *finding, int pin,
                  double tolerance);

#endif
