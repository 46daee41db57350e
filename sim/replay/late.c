#include "sim/replay/late.h"

#include "sim/replay/player.h"
#include "sim/support/alloc.h"

/* What the first edges do to a chip of their own. */
typedef struct {
    ccb_time first_write; /* or CCB_NEVER */
    bool asked_before_write;
    bool has_display_technique;
    bool slow_refresh, undefined_memory;
} trial;

static void on_transfer(void *user, const ccb_transfer *transfer) {
    enum { SET_DISPLAY_TECHNIQUE = 0x8 }; /* the LC75812's "Instruction Table" */
    trial *seen = user;
    if (transfer->kind == CCB_TRANSFER_READ && seen->first_write == CCB_NEVER)
        seen->asked_before_write |= transfer->requested && transfer->keys;
    if (transfer->kind != CCB_TRANSFER_WRITE)
        return;
    if (seen->first_write == CCB_NEVER)
        seen->first_write = transfer->start;
    seen->has_display_technique |=
        transfer->bits == 8 && transfer->data_in[0] >> 4 == SET_DISPLAY_TECHNIQUE;
}

static void on_diagnostic(void *user, const ccb_diagnostic *diagnostic) {
    trial *seen = user;
    seen->slow_refresh |= diagnostic->rule == CCB_RULE_REFRESH_TIME;
    seen->undefined_memory |= diagnostic->rule == CCB_RULE_UNDEFINED_MEMORY;
}

static trial try_start(const opening *start, const ccb_sim *blank, pin_levels connected,
                       void (*assume)(ccb_chip *chip)) {
    trial seen = {.first_write = CCB_NEVER};
    ccb_sim *sim = must_have(ccb_copy(blank));
    ccb_chip *chip = ccb_chip_at(sim, 0);
    /* The user may have switched them off. */
    ccb_enable_rule(sim, CCB_RULE_REFRESH_TIME, true);
    ccb_enable_rule(sim, CCB_RULE_UNDEFINED_MEMORY, true);
    assume(chip);
    ccb_observe(
        sim, &(ccb_observer){.user = &seen, .transfer = on_transfer, .diagnostic = on_diagnostic});
    player play;
    player_start(&play, chip, connected, start->instants[0].levels);
    for (int i = 1; i < start->count; i++) {
        ccb_run_until(sim, start->instants[i].time);
        player_change(&play, start->instants[i].levels);
    }
    ccb_free(sim);
    return seen;
}

bool starts_late(const opening *start, ccb_sim *blank, pin_levels connected) {
    const ccb_part *part = ccb_chip_part(ccb_chip_at(blank, 0));
    if (start->cut_transfer_end)
        return true;
    trial from_reset = try_start(start, blank, connected, ccb_assume_powered);
    if (from_reset.asked_before_write || from_reset.first_write == CCB_NEVER)
        return from_reset.asked_before_write;
    if (!part->layout)
        return !from_reset.has_display_technique;
    /* A part without VDET has no reset but INH, and whether that was low is not on record. */
    if (!part->limits.vdet_mv && !(connected & PIN_MASK(PIN_RESET)) && from_reset.undefined_memory)
        return true;
    /* The end of one refresh and the start of the next look like one that is slow. */
    return from_reset.slow_refresh && from_reset.first_write < part->limits.refresh &&
           !try_start(start, blank, connected, ccb_assume_running).slow_refresh;
}
