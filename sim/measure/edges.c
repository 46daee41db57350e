#include "sim/measure/edges.h"

#include <string.h>

static int run_length(int run, bool goes_on) {
    if (!goes_on)
        return 0;
    return run < EDGES_KEPT ? run + 1 : run;
}

void edges_step(struct edges *edges, const struct instant *at, int pin) {
    if (!instant_rose(at, pin) && !instant_fell(at, pin)) {
        /* A bias level, a supply ramp or an X. */
        *edges = (struct edges){0};
        return;
    }
    memmove(edges->at + 1, edges->at, sizeof edges->at - sizeof *edges->at);
    edges->at[0] = at->now;
    edges->count = run_length(edges->count, true);
    edges->own = run_length(edges->own, !instant_is_commanded(at, at->now, at->now));
    edges->in_step = run_length(edges->in_step, instant_same_time(at, at->now, at->commons_moved));
}

ccb_time edges_between(const struct edges *edges, int older, int newer) {
    return edges->at[newer] - edges->at[older];
}
