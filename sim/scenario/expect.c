/* `expect`, and its forms for pins, time and diagnostics. */
#include <string.h>

#include "sim/scenario/pins.h"
#include "sim/scenario/runner.h"

/* ---- expect pin ----------------------------------------------------------------------------- */

static bool run_pin(runner *run, const void *operands) {
    const pin_state *state = operands;
    if (pin_is(run->chip, state))
        return claim_holds(run);
    char seen[PIN_TEXT_SIZE];
    return claim_fails(run, "%s", describe_pin(run->chip, state->pin, seen));
}

static bool parse_pin(parser *p) {
    pin_state state = {0};
    if (!take_pin(p, &state.pin) || !take_level(p, &state))
        return false;
    if (state.level == ANY_LEVEL && take_keyword(&p->in, "within") &&
        !take_voltage(&p->in, &state.tolerance))
        return false;
    return emit(p, run_pin, &state, sizeof state);
}

/* ---- expect elapsed ------------------------------------------------------------------------- */

/* Edges fall on whole picoseconds, so equal numbers of periods can differ a little. */
#define ROUNDING CCB_NS

typedef struct {
    duration least, most, margin;
    double percent;
} interval;

static bool fail_elapsed(runner *run, ccb_time elapsed) {
    char time[32];
    double periods = (double)elapsed / (double)CCB_S * ccb_clock_hz(run->chip);
    if (periods > 0)
        return claim_fails(run, "%s (%.2fT)", ccb_format_time(elapsed, time), periods);
    return claim_fails(run, "%s", ccb_format_time(elapsed, time));
}

static bool run_elapsed(runner *run, const void *operands) {
    const interval *wanted = operands;
    ccb_time least = 0;
    ccb_time most = 0;
    ccb_time margin = 0;
    if (!time_of(run, wanted->least, &least) || !time_of(run, wanted->most, &most) ||
        !time_of(run, wanted->margin, &margin))
        return false;
    if (most < least)
        return give_up(run, "the shorter time has to come first");
    margin += (ccb_time)((double)least * wanted->percent / 100) + ROUNDING; /* one part is 0 */
    ccb_time elapsed = ccb_now(run->sim) - run->mark;
    if (least - elapsed <= margin && elapsed - most <= margin)
        return claim_holds(run);
    return fail_elapsed(run, elapsed);
}

static bool take_margin(parser *p, interval *wanted) {
    const char *word = take_quantity(&p->in);
    const char *cause = strchr(word, '%') ? parse_percent(word, &wanted->percent)
                                          : parse_duration(word, &wanted->margin);
    return accept_word(&p->in, "a time or a percentage", cause);
}

static bool parse_elapsed(parser *p) {
    interval wanted = {0};
    if (!take_duration(&p->in, &wanted.least))
        return false;
    wanted.most = wanted.least;
    bool parsed = true;
    if (take_keyword(&p->in, "to"))
        parsed = take_duration(&p->in, &wanted.most);
    else if (take_keyword(&p->in, "within"))
        parsed = take_margin(p, &wanted);
    return parsed && emit(p, run_elapsed, &wanted, sizeof wanted);
}

/* ---- expect diagnostic, expect no diagnostics ----------------------------------------------- */

/* The newest diagnostic of this kind, if the kind has occurred since it was last asked for. */
static const ccb_diagnostic *take_news(runner *run, ccb_rule rule, ccb_severity severity) {
    const ccb_diagnostic *newest = NULL;
    uint64_t count = 0;
    for (int i = 0; ccb_diagnostic_at(run->sim, i); i++) {
        const ccb_diagnostic *each = ccb_diagnostic_at(run->sim, i);
        if (each->rule == rule && each->severity == severity) {
            newest = each;
            count += each->count;
        }
    }
    bool is_new = count > run->expected[rule][severity];
    run->expected[rule][severity] = count;
    return is_new ? newest : NULL;
}

static bool run_diagnostic(runner *run, const void *operands) {
    const ccb_rule *rule = operands;
    bool raised = false;
    for (int severity = 0; severity < SEVERITIES; severity++)
        raised |= take_news(run, *rule, (ccb_severity)severity) != NULL;
    return raised ? claim_holds(run) : claim_fails(run, "none");
}

static bool parse_diagnostic(parser *p) {
    ccb_rule rule = CCB_RULE_COUNT;
    return take_rule(&p->in, &rule) && emit(p, run_diagnostic, &rule, sizeof rule);
}

static bool run_no_diagnostics(runner *run, const void *operands) {
    (void)operands;
    const ccb_diagnostic *first = NULL;
    for (int i = 0; ccb_diagnostic_at(run->sim, i); i++) {
        const ccb_diagnostic *each = ccb_diagnostic_at(run->sim, i);
        const ccb_diagnostic *news =
            each->severity == CCB_NOTE ? NULL : take_news(run, each->rule, each->severity);
        first = first ? first : news;
    }
    if (!first)
        return claim_holds(run);
    return claim_fails(run, "%s (%s)", ccb_rule_name(first->rule), first->message);
}

static bool parse_no(parser *p) {
    if (!take_keyword(&p->in, "diagnostics") && !take_keyword(&p->in, "diagnostic"))
        return refuse_choice(&p->in, (const char *const[]){"diagnostics", NULL});
    return emit(p, run_no_diagnostics, NULL, 0);
}

/* ---- expect --------------------------------------------------------------------------------- */

static const statement other_expectations[] = {
    {"pin", "expect [pin] NAME LEVEL, or expect [pin] NAME VOLTS [within VOLTS]", parse_pin, 0,
     STAGE_STEPS},
    {"elapsed", "expect elapsed TIME [to TIME | within TIME|PERCENT]", parse_elapsed, 0,
     STAGE_STEPS},
    {"diagnostic", "expect diagnostic RULE", parse_diagnostic, 0, STAGE_STEPS},
    {"no", "expect no diagnostics", parse_no, 0, STAGE_STEPS},
    {0},
};

static bool parse_expect(parser *p) {
    static const statement *const tables[] = {glass_expectations, key_expectations,
                                              other_expectations, NULL};
    const char *claim = rest_of_line(&p->in);
    const char *word = take_word(&p->in);
    if (!*word)
        return refuse_word(&p->in, "what to expect");
    const statement *row = find_statement(tables, word);
    if (!row && ccb_find_pin(p->part, word) >= 0) { /* `expect DO low` */
        p->in.next = claim;
        row = find_statement(tables, "pin");
    }
    if (!row)
        return refuse_statement(p, tables, "expectation");
    if (!parse_statement(p, row))
        return false;
    set_claim(p, claim, (size_t)(p->in.next - claim));
    return true;
}

const statement expect_statements[] = {
    {"expect", "expect lit|unlit|dark|text|keys|SA|pin|elapsed|diagnostic|no diagnostics ...",
     parse_expect, 0, STAGE_STEPS},
    {0},
};
