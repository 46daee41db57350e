/* Cuts the COM and S waveforms into frames, and measures the drive from those that repeat.
 *
 * A frame that is not like the one before holds a reset, a supply ramp or a change of data or
 * mode. Its period and its DC mean nothing, so it is passed over, pin by pin.
 */
#ifndef SIM_MEASURE_FRAMES_H
#define SIM_MEASURE_FRAMES_H

#include "sim/measure/blink.h"
#include "sim/measure/findings.h"
#include "sim/measure/wave.h"

struct lcd_pin {
    struct wave running, last;
    bool measured;   /* what follows holds for `last` */
    bool is_segment; /* it serves as a segment output */
    int commons;
    unsigned lit; /* bit n is COMn */
    /* COM minus S, in fractions of the swing. NAN for a common that is unknown. */
    struct across across[CCB_MAX_COMMONS + 1];
    struct blink blink;
};

struct frames {
    int common_pins[CCB_MAX_COMMONS + 1];
    bool started;
    ccb_time start, last_period;
    int64_t com1_edges, steady_count;

    /* Of the latest steady frame. */
    int commons, bias;
    double low, swing;

    struct lcd_pin pins[CCB_MAX_PINS];
};

void frames_init(struct frames *frames, const ccb_part *part);
void frames_step(struct frames *frames, const struct instant *at, const int *changed, int count,
                 struct findings *findings);

/* The level of a measured pin as a fraction of the swing. Half 0 is the first of COM1's slot. */
double frames_level(const struct frames *frames, int pin, int half);

#endif
