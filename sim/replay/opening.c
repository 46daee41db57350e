#include "sim/replay/opening.h"

#include <math.h>

#include "sim/support/alloc.h"

/* ---- The levels at the start ---------------------------------------------------------------- */

static int first_clock(const opening *start) {
    for (int i = 1; i < start->count; i++) {
        if (level_of_pin(start->instants[i - 1].levels, PIN_CL) == CCB_0 &&
            level_of_pin(start->instants[i].levels, PIN_CL) == CCB_1)
            return i;
    }
    return start->count - 1;
}

static void set_level_before(opening *start, int end, replay_pin pin, ccb_logic level) {
    for (int i = 0; i < end; i++)
        start->instants[i].levels = with_level(start->instants[i].levels, pin, level);
}

/* A dump shows X until a register is first written. That is no edge, and no fault of the board. */
static void fill_unknown_start(opening *start) {
    int last = first_clock(start);
    for (replay_pin pin = 0; pin < PIN_COUNT; pin++) {
        int known = 0;
        while (known < last && level_of_pin(start->instants[known].levels, pin) == CCB_X)
            known++;
        set_level_before(start, known, pin, level_of_pin(start->instants[known].levels, pin));
    }
}

/* ---- A transfer whose start is missing ------------------------------------------------------ */

typedef struct {
    int rise, fall; /* instants; the count if the opening ends before */
    int address_clocks, data_clocks;
} ce_pulse;

static bool clock_rises(const opening *start, int i) {
    return i > 0 && pin_rises(start->instants[i - 1].levels, start->instants[i].levels, PIN_CL);
}

static bool is_enabled(const opening *start, int i) {
    return level_of_pin(start->instants[i].levels, PIN_CE) == CCB_1;
}

static ce_pulse pulse_from(const opening *start, int i) {
    ce_pulse pulse = {0};
    for (; i < start->count && !is_enabled(start, i); i++)
        pulse.address_clocks += clock_rises(start, i);
    pulse.rise = i;
    /* Coarse sampling can put the address's last clock beside the rise of CE. */
    pulse.address_clocks += i < start->count && clock_rises(start, i);
    for (; i < start->count && is_enabled(start, i); i++)
        pulse.data_clocks += clock_rises(start, i);
    pulse.fall = i;
    return pulse;
}

/* A short address is the host's own fault if the bus was quiet before it, or if the next transfer
 * has the same. */
static bool is_cut(const opening *start, ce_pulse first) {
    if (first.fall == start->count || first.data_clocks == 0 ||
        first.address_clocks >= ADDRESS_BITS)
        return false;
    if (first.rise == 0)
        return true;
    const instant *at = start->instants;
    ce_pulse second = pulse_from(start, first.fall);
    int other_clocks = second.rise < start->count ? second.address_clocks : 0;
    return at[1].time - at[0].time < at[first.fall].time - at[first.rise].time &&
           other_clocks != first.address_clocks;
}

static void leave_out_cut_transfer(opening *start) {
    ce_pulse first = pulse_from(start, 0);
    if (!is_cut(start, first))
        return;
    set_level_before(start, first.fall, PIN_CE, CCB_0);
    start->cut_transfer_end = start->instants[first.fall].time;
}

bool opening_read(opening *start, instant_reader *reader, ccb_time until) {
    int count = 0;
    while (start->count < OPENING_INSTANTS &&
           (start->count == 0 || start->instants[start->count - 1].time <= until) &&
           (count = instants_read(reader, start->instants + start->count,
                                  OPENING_INSTANTS - start->count)) > 0)
        start->count += count;
    if (start->count > 0) {
        fill_unknown_start(start);
        leave_out_cut_transfer(start);
        start->instants[0].time = 0;
    }
    return count >= 0;
}

/* ---- The sample period ---------------------------------------------------------------------- */

static ccb_time common_divisor(ccb_time a, ccb_time b) {
    while (b) {
        ccb_time rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

/* Exports round their times to a nanosecond, and a sample at 24 MHz lasts 41.667 ns. */
static bool fits_rate(const opening *start, double hz) {
    double period = (double)CCB_S / hz;
    for (int i = 2; i < start->count; i++) {
        double gap = (double)(start->instants[i].time - start->instants[i - 1].time);
        if (gap < period / 2 || fabs(remainder(gap, period)) > (double)CCB_NS)
            return false;
    }
    return true;
}

ccb_time opening_sample_period(const opening *start) {
    static const double rounded_rates[] = {0.75e6, 1.5e6, 3e6, 6e6, 12e6, 16e6, 24e6, 32e6, 48e6};
    ccb_time exact = 0;
    for (int i = 2; i < start->count; i++)
        exact = common_divisor(start->instants[i].time - start->instants[i - 1].time, exact);
    for (size_t i = 0; exact > 0 && i < COUNT_OF(rounded_rates); i++) {
        ccb_time period = (ccb_time)ceil((double)CCB_S / rounded_rates[i]);
        if (period > exact && fits_rate(start, rounded_rates[i]))
            return period;
    }
    return exact;
}
