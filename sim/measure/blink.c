#include "sim/measure/blink.h"

#include <stdlib.h>

void blink_unsettle(struct blink *blink, ccb_time time) {
    if (blink->settled)
        blink->left = time;
    blink->settled = false;
}

/* A turn shows only in the slots of the lit commons, so it can show late by all the others. */
static ccb_time lateness(unsigned lit, int commons, ccb_time slot) {
    ccb_time late = 0;
    for (int common = 1; common <= commons; common++)
        late += (lit >> common & 1) ? 0 : slot;
    return late;
}

struct blink_period blink_settle(struct blink *blink, const struct instant *at, unsigned lit,
                                 int commons, ccb_time slot) {
    struct blink_period found = {0, lateness(lit | blink->lit, commons, slot)};
    bool is_turn = blink->left != 0 && (lit == 0) != (blink->lit == 0) &&
                   !instant_is_commanded(at, blink->left - found.margin, blink->left);
    ccb_time half = blink->left - blink->turned;

    blink->turns = is_turn ? blink->turns + 1 : 0;
    if (blink->turns >= 3 && llabs(half - blink->half) / 2 <= found.margin + at->cycle) {
        found.period = half + blink->half;
        blink->blinking = lit | blink->lit;
    }

    blink->half = half;
    blink->turned = blink->left;
    blink->lit = lit;
    blink->settled = true;
    return found;
}
