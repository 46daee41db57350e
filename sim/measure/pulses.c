#include "sim/measure/pulses.h"

/* Well between the slowest clock output, 8T, and the fastest PWM, 256T. */
enum { SHORTEST_PWM_CYCLES = 64 };

/* A segment output that keeps to the rails is a square wave too, but in step with the commons. */
static bool may_be_segment(const struct edges *edges, const struct instant *at, int pin) {
    bool square = instant_same_time(at, edges_between(edges, 2, 1), edges_between(edges, 1, 0));
    bool commons_unknown = at->commons_moved == LONG_AGO;
    return at->part->pins[pin].segment && square &&
           (edges->in_step == EDGES_KEPT || commons_unknown);
}

void pulses_rise(const struct edges *edges, const struct instant *at, int pin,
                 struct findings *findings) {
    ccb_time period = edges_between(edges, 2, 0);
    ccb_time high = edges_between(edges, 2, 1);
    if (edges->own < EDGES_KEPT || !instant_same_time(at, period, edges_between(edges, 4, 2)) ||
        !instant_same_time(at, high, edges_between(edges, 4, 3)))
        return;
    if (may_be_segment(edges, at, pin))
        return;
    bool is_pwm = period / at->cycle >= SHORTEST_PWM_CYCLES;

    struct finding finding = {.kind = is_pwm ? FIGURE_PWM_PERIOD : FIGURE_CLOCK_PERIOD,
                              .value = (double)period,
                              .first = edges->at[4]};
    findings_add(findings, &finding, pin, (double)instant_tolerance(at));
    finding.kind = is_pwm ? FIGURE_PWM_WIDTH : FIGURE_CLOCK_WIDTH;
    finding.value = (double)high / (double)period;
    findings_add(findings, &finding, pin, (double)instant_tolerance(at) / (double)period);
}
