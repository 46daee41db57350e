#include "models/clock.h"

/* Half a period of 1 mHz, in picoseconds, and two factors of it. The sums below are split so that
 * no product outgrows 64 bits at CCB_MAX_CLOCK_HZ. */
#define HALF_KILOSECOND UINT64_C(500000000000000)
#define SMALL_FACTOR UINT64_C(1000000)
#define LARGE_FACTOR (HALF_KILOSECOND / SMALL_FACTOR)

clock_source clock_source_at(uint64_t millihertz, ccb_time origin) {
    clock_source source = {.millihertz = millihertz, .origin = origin};
    if (millihertz) {
        source.half_period = HALF_KILOSECOND / millihertz;
        source.half_period_remainder = HALF_KILOSECOND % millihertz;
    }
    return source;
}

static bool ticks_by_itself(const clock_source *source) {
    return source->millihertz && !source->from_pin;
}

/* start + ceil(halves * HALF_KILOSECOND / millihertz) */
static ccb_time after_halves(const clock_source *source, ccb_time start, uint64_t halves) {
    uint64_t rate = source->millihertz;
    uint64_t whole = 0;
    if (halves >= rate) {
        whole = halves / rate;
        halves %= rate;
    }
    if (whole > (uint64_t)CCB_TIME_MAX / HALF_KILOSECOND)
        return CCB_NEVER;
    uint64_t time = (uint64_t)start + whole * HALF_KILOSECOND + halves * source->half_period +
                    (halves * source->half_period_remainder + rate - 1) / rate;
    return time > (uint64_t)CCB_TIME_MAX ? CCB_NEVER : (ccb_time)time;
}

/* floor((time - origin) * millihertz / HALF_KILOSECOND) */
static uint64_t halves_until(const clock_source *source, ccb_time time) {
    if (time <= source->origin)
        return 0;
    uint64_t rate = source->millihertz;
    uint64_t elapsed = (uint64_t)(time - source->origin);
    uint64_t rest = elapsed % HALF_KILOSECOND;
    return elapsed / HALF_KILOSECOND * rate +
           (rest / SMALL_FACTOR * rate + rest % SMALL_FACTOR * rate / SMALL_FACTOR) / LARGE_FACTOR;
}

static int64_t edges_until(const clock_source *source, ccb_time time) {
    return (int64_t)(halves_until(source, time) / 2);
}

ccb_time clock_source_span(const clock_source *source, int64_t cycles) {
    return source->millihertz ? after_halves(source, 0, 2 * (uint64_t)cycles) : CCB_NEVER;
}

void clock_gate(clock_generator *clock, bool running, bool use_external, ccb_time now,
                ccb_time counted) {
    bool starts = running && (!clock->running || use_external != clock->use_external);
    clock->running = running;
    clock->use_external = use_external;
    if (!starts)
        return;
    if (!use_external)
        clock->oscillator.origin = now;
    clock->started = now;
    clock->edges_taken = edges_until(clock_in_use(clock), counted);
}

void clock_replace(clock_generator *clock, unsigned clocks, clock_source source, ccb_time counted) {
    if (clocks & CCB_OSCILLATOR)
        clock->oscillator = source;
    if (clocks & CCB_EXTERNAL_CLOCK)
        clock->external = source;
    if (clocks & (clock->use_external ? CCB_EXTERNAL_CLOCK : CCB_OSCILLATOR)) {
        clock->started = counted;
        clock->edges_taken = edges_until(&source, counted);
    }
}

int64_t clock_take_edges(clock_generator *clock, ccb_time time) {
    const clock_source *source = clock_in_use(clock);
    if (!clock->running || !ticks_by_itself(source))
        return 0;
    int64_t edges = edges_until(source, time) - clock->edges_taken;
    clock->edges_taken += edges;
    return edges;
}

bool clock_pin_changed(clock_generator *clock, bool high, ccb_time now) {
    if (high == clock->pin_high)
        return false;
    clock->pin_high = high;
    if (!high) {
        clock->pin_fell = now;
        return false;
    }
    if (clock->pin_rose > 0) {
        clock->pin_period = now - clock->pin_rose;
        clock->pin_high_time = clock->pin_fell - clock->pin_rose;
    }
    clock->pin_rose = now;
    return clock->running && clock_in_use(clock)->from_pin;
}

ccb_time clock_edge_time(const clock_generator *clock, int64_t edges) {
    const clock_source *source = clock_in_use(clock);
    if (edges == NO_EDGE || !clock->running || !ticks_by_itself(source))
        return CCB_NEVER;
    return after_halves(source, source->origin, 2 * (uint64_t)(clock->edges_taken + edges));
}

ccb_time clock_next_toggle(const clock_generator *clock, ccb_time now) {
    const clock_source *source = clock_in_use(clock);
    if (!clock->running || !ticks_by_itself(source))
        return CCB_NEVER;
    uint64_t halves = halves_until(source, now);
    return after_halves(source, source->origin, halves < 2 ? 2 : halves + 1);
}

ccb_logic clock_level(const clock_generator *clock, ccb_time now) {
    const clock_source *source = clock_in_use(clock);
    if (!clock->running)
        return CCB_Z;
    if (source->from_pin)
        return clock->pin_high ? CCB_1 : CCB_0;
    uint64_t halves = halves_until(source, now);
    return halves >= 2 && halves % 2 == 0 ? CCB_1 : CCB_0;
}
