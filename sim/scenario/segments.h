/* Lists of segments, as `light`, `clear` and `expect` take them: S11/COM2, S1-4/COM1-2, S11, D41,
 * D1-8, the name of a panel's icon, or `all`. */
#ifndef SIM_SCENARIO_SEGMENTS_H
#define SIM_SCENARIO_SEGMENTS_H

#include "sim/scenario/parser.h"

/* What a list means in one duty. */
typedef struct {
    int duty;                               /* its number of commons */
    int missing_bit;                        /* a D number that the duty lacks, or 0 */
    uint16_t commons[CCB_MAX_SEGMENTS + 1]; /* bit n of commons[s] is Ss on COMn */
} segment_set;

typedef struct {
    bool by_bit; /* `numbers` are D numbers, not S numbers */
    range numbers;
    range commons; /* zeros for every common of the duty */
} segment_item;

/* What a list means depends on the duty, which is known only when it is used. */
typedef struct {
    bool all;
    size_t count;
    const segment_item *items;
    segment_set *latest; /* so that a repeat does not look each D number up again */
} segment_list;

/* Takes the rest of the line. */
bool take_segments(parser *p, segment_list *list);
/* Valid until the list is resolved for another duty. */
const segment_set *resolve_segments(const segment_list *list, const ccb_part *part, int commons);

#endif
