/* The callbacks of those who watch a simulation. */
#include "sim/board.h"

static ccb_time end_of_span(const ccb_observer *observer) {
    bool ends = observer->until > 0 && observer->until < CCB_TIME_MAX;
    return ends ? observer->until + 1 : CCB_NEVER;
}

/* Returns when it next opens or closes. */
static ccb_time follow_span(observer_slot *slot, ccb_time now) {
    ccb_time end = end_of_span(&slot->callbacks);
    bool was_open = slot->is_open;
    slot->is_open = now >= slot->callbacks.from && now < end;
    slot->has_just_opened = slot->is_open && !was_open;
    if (now < slot->callbacks.from)
        return slot->callbacks.from;
    return slot->is_open ? end : CCB_NEVER;
}

void observers_follow_spans(ccb_sim *sim) {
    unsigned watch = 0;
    sim->next_span_edge = CCB_NEVER;
    FOR_EACH_OBSERVER (slot, sim) {
        if (!slot->callbacks.changed)
            continue;
        sim->next_span_edge = sooner(sim->next_span_edge, follow_span(slot, sim->now));
        if (slot->is_open)
            watch |= slot->callbacks.watch;
    }
    kernel_watch(sim, watch);
}

int ccb_observe(ccb_sim *sim, const ccb_observer *observer) {
    int handle = 0;
    while (handle < CCB_MAX_OBSERVERS && sim->observers[handle].in_use)
        handle++;
    if (handle == CCB_MAX_OBSERVERS) {
        refuse_call(sim, "a simulation can have at most %d observers", CCB_MAX_OBSERVERS);
        return -1;
    }
    /* What has changed so far is no news to the newcomer. */
    kernel_watch(sim, sim->watch);
    kernel_publish(sim);
    sim->observers[handle] =
        (observer_slot){*observer, .in_use = true, .is_open = observer->from <= sim->now};
    if (sim->observer_slots <= handle)
        sim->observer_slots = handle + 1;
    observers_follow_spans(sim);
    return handle;
}

void ccb_unobserve(ccb_sim *sim, int handle) {
    if (handle < 0 || handle >= CCB_MAX_OBSERVERS)
        return;
    sim->observers[handle] = (observer_slot){0};
    observers_follow_spans(sim);
}

void observers_tell_transfer(ccb_sim *sim, const ccb_transfer *transfer) {
    FOR_EACH_OBSERVER (slot, sim) {
        if (slot->callbacks.transfer)
            slot->callbacks.transfer(slot->callbacks.user, transfer);
    }
}

static void tell_diagnostics(ccb_sim *sim) {
    while (sim->log.announced < sim->log.count) {
        const ccb_diagnostic *diagnostic = &sim->log.entries[sim->log.announced++];
        FOR_EACH_OBSERVER (slot, sim) {
            if (slot->callbacks.diagnostic)
                slot->callbacks.diagnostic(slot->callbacks.user, diagnostic);
        }
    }
}

void kernel_publish(ccb_sim *sim) {
    tell_diagnostics(sim);
    FOR_EACH_CHIP (chip, sim) {
        unsigned changed = chip->model.changed;
        chip->model.changed = 0;
        FOR_EACH_OBSERVER (slot, sim) {
            unsigned what = slot->callbacks.watch & (slot->has_just_opened ? ~0U : changed);
            if (chip->index == sim->chip_count - 1)
                slot->has_just_opened = false;
            if (what && slot->is_open && slot->callbacks.changed)
                slot->callbacks.changed(slot->callbacks.user, chip, what);
        }
    }
}
