/* The statements that let time pass and shape a run: wait, repeat, end, mark and show. */
#include <string.h>

#include "sim/scenario/pins.h"
#include "sim/scenario/runner.h"
#include "sim/support/units.h"

#define DEFAULT_TIMEOUT CCB_S
/* An output has to be looked at after each of its edges, so a long wait for one takes long. */
#define LIMIT_OUTPUT_TIMEOUT (60 * CCB_S)
/* Firmware changes what the chip will do next, so ccb_next_event() is asked again this often. */
#define FIRMWARE_SLICE (10 * CCB_US)

/* ---- wait ----------------------------------------------------------------------------------- */

static bool run_wait(runner *run, const void *operands) {
    return advance_by(run, *(const duration *)operands);
}

typedef struct {
    pin_state state;
    bool is_do;
    duration timeout;
} pin_wait;

static bool step_towards(runner *run, const pin_wait *wait, ccb_time deadline) {
    unsigned watch = CCB_WATCH_OUTPUTS | CCB_WATCH_KEYS | CCB_WATCH_SUPPLY;
    if (ccb_chip_part(run->chip)->pins[wait->state.pin].kind == CCB_PIN_CLOCK)
        watch = CCB_WATCH_CLOCK;
    ccb_time next = earlier(ccb_next_event(run->sim, wait->is_do ? 0 : watch), deadline);
    if (run->firmware && !run->rehearsing)
        next = earlier(next, ccb_now(run->sim) + FIRMWARE_SLICE);
    return advance_to(run, next) && (run->rehearsing || session_poll(run->session));
}

static bool run_wait_for(runner *run, const void *operands) {
    const pin_wait *wait = operands;
    ccb_time deadline = 0;
    if (!time_after(run, wait->timeout, &deadline))
        return false;
    ccb_time timeout = deadline - ccb_now(run->sim);
    if (!wait->is_do && timeout > LIMIT_OUTPUT_TIMEOUT)
        return give_up(run, "the limit of a wait for a pin other than DO is %d s",
                       (int)(LIMIT_OUTPUT_TIMEOUT / CCB_S));
    while (!pin_is(run->chip, &wait->state)) {
        if (ccb_now(run->sim) >= deadline) {
            char seen[PIN_TEXT_SIZE];
            char time[32];
            const char *why = wait->is_do ? ccb_why_no_request(run->chip) : NULL;
            return claim_fails(run, "%s after %s%s%s",
                               describe_pin(run->chip, wait->state.pin, seen),
                               ccb_format_time(timeout, time), why ? ": " : "", why ? why : "");
        }
        if (!step_towards(run, wait, deadline))
            return false;
    }
    return claim_holds(run);
}

static bool parse_wait_for(parser *p) {
    pin_wait wait = {.state.level = CCB_LEVEL_LOW, .timeout.amount = DEFAULT_TIMEOUT};
    const char *claim = rest_of_line(&p->in);
    if (!take_pin(p, &wait.state.pin))
        return false;
    wait.is_do = wait.state.pin == ccb_find_pin(p->part, "DO");
    bool has_timeout = wait.is_do && take_keyword(&p->in, "within");
    bool is_request = has_timeout || (wait.is_do && at_end(&p->in));
    if (!is_request && !take_level(p, &wait.state))
        return false;
    if ((has_timeout || take_keyword(&p->in, "within")) && !take_duration(&p->in, &wait.timeout))
        return false;
    if (!emit(p, run_wait_for, &wait, sizeof wait))
        return false;
    if (is_request)
        set_claim(p, "DO low", strlen("DO low"));
    else
        set_claim(p, claim, (size_t)(p->in.next - claim));
    return true;
}

static bool parse_wait(parser *p) {
    if (take_keyword(&p->in, "for") && !at_number(&p->in))
        return parse_wait_for(p);
    duration span = {0};
    return take_duration(&p->in, &span) && emit(p, run_wait, &span, sizeof span);
}

/* ---- repeat, end ---------------------------------------------------------------------------- */

static bool run_repeat(runner *run, const void *operands) {
    return run_body(run, *(const int64_t *)operands);
}

static bool parse_repeat(parser *p) {
    if (p->depth == LIMIT_NESTING)
        return refuse(&p->in, "repeats are nested deeper than the limit of %d", LIMIT_NESTING);
    int64_t count = 0;
    if (!take_count(&p->in, LIMIT_REPEAT, &count))
        return false;
    take_keyword(&p->in, "times");
    p->repeats[p->depth++] = (open_repeat){.step = p->out->count, .passes = p->passes};
    bool emitted = emit(p, run_repeat, &count, sizeof count);
    p->passes *= (double)count;
    return emitted;
}

static bool parse_end(parser *p) {
    if (p->depth == 0)
        return refuse(&p->in, "this 'end' has no 'repeat'");
    take_keyword(&p->in, "repeat");
    const open_repeat *open = &p->repeats[--p->depth];
    p->out->steps[open->step].body = (int32_t)(p->out->count - open->step - 1);
    p->passes = open->passes;
    return true;
}

/* ---- mark, show ----------------------------------------------------------------------------- */

static bool run_mark(runner *run, const void *operands) {
    (void)operands;
    run->mark = ccb_now(run->sim);
    return true;
}

static bool parse_mark(parser *p) {
    return emit(p, run_mark, NULL, 0);
}

static bool run_show(runner *run, const void *operands) {
    (void)operands;
    if (!run->rehearsing)
        session_show(run->session, run->chip);
    return true;
}

static bool parse_show(parser *p) {
    return emit(p, run_show, NULL, 0);
}

const statement flow_statements[] = {
    {"wait", "wait TIME, or wait for DO|PIN LEVEL [within TIME]", parse_wait, 0, STAGE_STEPS},
    {"repeat", "repeat COUNT", parse_repeat, 0, STAGE_STEPS},
    {"end", "end", parse_end, 0, STAGE_STEPS},
    {"mark", "mark", parse_mark, 0, STAGE_STEPS},
    {"show", "show", parse_show, 0, STAGE_STEPS},
    {0},
};
