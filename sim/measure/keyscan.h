/* Measures the key scan from the KS pins, and the request from DO.
 *
 * KSn falls from standby as a scan starts, waits for n - 1 pulses, pulses, and pulses again one
 * pass later. That shape tells a scan from whatever else a shared pin may carry. KS1 stays high
 * into its pulse and so does not show the start: the figures come from the other pins.
 */
#ifndef SIM_MEASURE_KEYSCAN_H
#define SIM_MEASURE_KEYSCAN_H

#include "sim/measure/edges.h"
#include "sim/measure/findings.h"

struct keyscan {
    int ce, cl, di, data_out;
    int64_t edge_count; /* on the pins that can only be KS */
    bool seen;

    bool open; /* the latest scan has not asked yet */
    ccb_time start, earlier_start, pulse, pass;
    ccb_time asked; /* a fall of DO that may be the request, or 0 */
};

void keyscan_init(struct keyscan *scan, const ccb_part *part);
/* A KS pin has changed. */
void keyscan_edge(struct keyscan *scan, const struct edges *edges, const struct instant *at,
                  int pin, struct findings *findings);
void keyscan_step(struct keyscan *scan, const struct instant *at, struct findings *findings);

#endif
