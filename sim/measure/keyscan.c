#include "sim/measure/keyscan.h"
#include "sim/support/lookup.h"

#include <math.h>

/* A request comes a little after the second pass. Later than this, it belongs to another scan. */
enum { LATEST_REQUEST_PASSES = 4 };

void keyscan_init(struct keyscan *scan, const ccb_part *part) {
    *scan = (struct keyscan){.ce = ccb_find_pin(part, "CE"),
                             .cl = ccb_find_pin(part, "CL"),
                             .di = ccb_find_pin(part, "DI"),
                             .data_out = ccb_find_pin(part, "DO"),
                             .start = LONG_AGO};
}

static void add_time(const struct instant *at, struct findings *findings, figure_kind kind,
                     ccb_time from, ccb_time to, int pin) {
    struct finding finding = {.kind = kind,
                              .value = (double)(to - from),
                              .first = from,
                              .disturbed = at->commands[0] > from};
    findings_add(findings, &finding, pin, (double)instant_tolerance(at));
}

/* The edges are the fall from standby, the first pulse, and the rise of the second. The shape may
 * be off on a pin that can only be KS, so that a wrong design is measured and not overlooked. */
static bool is_scan(const struct edges *edges, const struct instant *at, const ccb_pin *pin) {
    if (pin->key_scan < 2 || edges->count < 4 || edges->own < 3)
        return false;
    /* In 1/2 bias a segment keeps to the rails, and can have any such shape. */
    if (pin->segment && edges->in_step >= 4)
        return false;
    double lead = (double)edges_between(edges, 3, 2);
    double pulse = (double)edges_between(edges, 2, 1);
    double gap = (double)edges_between(edges, 1, 0);
    double slack = is_shared_pin(pin) ? (double)at->cycle : pulse / 4;
    return fabs(lead - (pin->key_scan - 1) * pulse) < slack && gap > 3 * pulse;
}

void keyscan_edge(struct keyscan *scan, const struct edges *edges, const struct instant *at,
                  int pin, struct findings *findings) {
    const ccb_pin *about = &at->part->pins[pin];
    if (!is_shared_pin(about) && edges->own > 0)
        scan->edge_count++;
    if (!instant_rose(at, pin) || !is_scan(edges, at, about))
        return;

    ccb_time start = edges->at[3];
    if (!instant_same_time(at, start, scan->start)) {
        /* The tail of a scan and the head of the next can have the same shape by chance. */
        if ((start - scan->start) / 2 < scan->pass - scan->pulse / 4)
            return;
        scan->earlier_start = scan->open ? scan->start : LONG_AGO;
        scan->start = start;
        scan->pulse = edges_between(edges, 2, 1);
        scan->pass = edges_between(edges, 2, 0);
        scan->open = scan->seen = true;
    }
    add_time(at, findings, FIGURE_KEY_PULSE, edges->at[2], edges->at[1], pin);
    add_time(at, findings, FIGURE_KEY_PERIOD, edges->at[2], edges->at[0], pin);
}

static void add_request(struct keyscan *scan, const struct instant *at, struct findings *findings) {
    add_time(at, findings, FIGURE_REQUEST, scan->start, scan->asked, scan->data_out);
    if (instant_same_time(at, scan->start - scan->earlier_start, scan->asked - scan->start))
        add_time(at, findings, FIGURE_RETRY, scan->earlier_start, scan->asked, scan->data_out);
    scan->open = false;
    scan->asked = 0;
}

static bool may_be_request(const struct keyscan *scan, const struct instant *at) {
    return instant_fell(at, scan->data_out) && !instant_is_high(at, scan->ce) &&
           !instant_is_commanded(at, at->now, at->now) &&
           (at->now - scan->start) / scan->pass < LATEST_REQUEST_PASSES;
}

/* In three-line wiring the host's address bits pull DO low too. A clock follows those. */
void keyscan_step(struct keyscan *scan, const struct instant *at, struct findings *findings) {
    if (!scan->open)
        return;
    if (scan->asked && at->now - scan->asked > scan->pulse / 4) {
        add_request(scan, at, findings);
    } else if (instant_rose(at, scan->cl)) {
        scan->asked = 0;
    } else if (may_be_request(scan, at)) {
        scan->asked = at->now;
        if (!instant_fell(at, scan->di))
            add_request(scan, at, findings);
    }
}
