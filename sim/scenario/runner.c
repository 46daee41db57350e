#include "sim/scenario/runner.h"

#include <stdio.h>

enum { STEPS_BETWEEN_POLLS = 256, DEFAULT_BITRATE = 500000 };

bool give_up(runner *run, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vfail_at(run->file, run->step->line, format, arguments);
    va_end(arguments);
    run->unusable = true;
    return false;
}

bool library_did(runner *run, bool done) {
    return done || give_up(run, "%s", ccb_last_error(run->sim)->message);
}

bool claim_holds(runner *run) {
    if (!run->rehearsing)
        session_pass(run->session);
    return true;
}

bool claim_fails(runner *run, const char *format, ...) {
    if (run->rehearsing)
        return true;
    char seen[2048];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(seen, sizeof seen, format, arguments);
    va_end(arguments);
    session_fail(run->session, run->file, run->step->line, "expected %s, seen %s", run->step->claim,
                 seen);
    return true;
}

/* ---- Time ----------------------------------------------------------------------------------- */

/* In a rehearsal, the time at which the real run would be here. */
static double projected_time(const runner *run) {
    return (double)ccb_now(run->sim) + run->time_left_out;
}

static bool too_long(runner *run) {
    return give_up(run, "the scenario passes the limit of %d days of simulated time here",
                   (int)(CCB_TIME_MAX / CCB_S / 86400));
}

bool time_of(runner *run, duration span, ccb_time *time) {
    *time = span.in_cycles ? ccb_cycles(run->chip, span.amount) : span.amount;
    if (*time != CCB_NEVER)
        return true;
    if (ccb_clock_hz(run->chip) > 0)
        return too_long(run);
    return give_up(run, "the clock of %s is stopped, so T has no length; give a time such as 10ms",
                   ccb_chip_name(run->chip));
}

bool time_after(runner *run, duration span, ccb_time *time) {
    ccb_time length = 0;
    if (!time_of(run, span, &length))
        return false;
    ccb_time room = CCB_TIME_MAX - ccb_now(run->sim);
    if (length > room || (double)(room - length) < run->time_left_out)
        return too_long(run);
    *time = ccb_now(run->sim) + length;
    return true;
}

bool advance_to(runner *run, ccb_time time) {
    if (run->rehearsing)
        return library_did(run, ccb_run_until(run->sim, time));
    if (run->firmware)
        return run->firmware->advance(run->firmware->user, time);
    return session_run_until(run->session, time);
}

bool advance_by(runner *run, duration span) {
    ccb_time time = 0;
    return time_after(run, span, &time) && advance_to(run, time);
}

/* ---- The chips, and the host's images of them ----------------------------------------------- */

void route_ce(runner *run) {
    for (int i = 0; i < ccb_chip_count(run->sim); i++) {
        ccb_chip *chip = ccb_chip_at(run->sim, i);
        ccb_connect_ce(chip, !run->separate_ce || chip == run->chip);
    }
}

static void turn_to(runner *run, int index) {
    ccb_chip *chip = ccb_chip_at(run->sim, index);
    if (chip == run->chip)
        return;
    run->chip = chip;
    if (run->separate_ce)
        route_ce(run);
}

unsigned chip_bit(const runner *run) {
    return 1U << ccb_chip_index(run->chip);
}

bool send_image(runner *run) {
    run->unsent &= ~chip_bit(run);
    run->updated |= chip_bit(run);
    return library_did(run, ccb_update(run->chip));
}

/* A chip that has been updated has had power since, which saves the search for its pin. */
bool awaits_power(const runner *run) {
    return !(run->updated & chip_bit(run)) &&
           ccb_pin_volts(run->chip, ccb_find_pin(ccb_chip_part(run->chip), "VDD")) <= 0;
}

/* What is set before a chip has power is sent once it has some. */
static bool send_changed_images(runner *run) {
    for (int index = 0; run->unsent >> index; index++) {
        if (!(run->unsent >> index & 1))
            continue;
        turn_to(run, index);
        if (!awaits_power(run) && !send_image(run))
            return false;
    }
    return true;
}

/* ---- Steps ---------------------------------------------------------------------------------- */

static bool poll_now_and_then(runner *run) {
    if (run->rehearsing || ++run->steps_done % STEPS_BETWEEN_POLLS != 0)
        return true;
    session_set_progress(run->session, (double)run->steps_done / run->work);
    return session_poll(run->session);
}

static bool run_steps(runner *run, const step *first, size_t count) {
    for (const step *each = first; each < first + count; each += 1 + each->body) {
        if (!each->joins_update && !send_changed_images(run))
            return false;
        run->step = each;
        turn_to(run, each->chip);
        if (!each->act(run, each->operands) || !poll_now_and_then(run))
            return false;
    }
    return send_changed_images(run);
}

/* One pass that stands for `count` of them. */
static bool rehearse_pass(runner *run, const step *repeat, int64_t count) {
    double start = projected_time(run);
    if (!run_steps(run, repeat + 1, (size_t)repeat->body))
        return false;
    run->time_left_out += (double)(count - 1) * (projected_time(run) - start);
    run->step = repeat;
    return projected_time(run) <= (double)CCB_TIME_MAX || too_long(run);
}

/* A second pass meets what the first one left behind, such as another duty or clock. The repeats
 * inside it get one pass, or the work would double with each level. */
static bool rehearse_body(runner *run, const step *repeat, int64_t count) {
    if (count == 1 || run->in_second_pass)
        return rehearse_pass(run, repeat, count);
    if (!rehearse_pass(run, repeat, 1))
        return false;
    run->in_second_pass = true;
    bool done = rehearse_pass(run, repeat, count - 1);
    run->in_second_pass = false;
    return done;
}

bool run_body(runner *run, int64_t count) {
    const step *repeat = run->step;
    if (count == 0 || repeat->body == 0)
        return true;
    if (run->rehearsing)
        return rehearse_body(run, repeat, count);
    for (int64_t pass = 0; pass < count; pass++) {
        if (!run_steps(run, repeat + 1, (size_t)repeat->body))
            return false;
    }
    return true;
}

/* Reads are taken off the bus, so that those of firmware, or made by hand, count too. */
static void note_read(void *user, const ccb_transfer *transfer) {
    runner *run = user;
    if (transfer->kind == CCB_TRANSFER_READ && transfer->chip >= 0)
        run->reads[transfer->chip] = (host_read){
            .happened = true,
            .idle_high = transfer->idle_high,
            .sleep_acknowledge = transfer->sleep_acknowledge,
            .keys = transfer->keys,
        };
}

bool run_program(runner *run, const step *steps, size_t count) {
    if (count == 0)
        return true;
    run->bitrate = DEFAULT_BITRATE;
    run->mark = ccb_now(run->sim);
    run->step = steps;
    int observer = ccb_observe(run->sim, &(ccb_observer){.user = run, .transfer = note_read});
    if (!library_did(run, observer >= 0))
        return false;
    run_steps(run, steps, count);
    ccb_unobserve(run->sim, observer);
    return !run->unusable;
}
