/* The statements of the key matrix, and the expectations of what was read from it. */
#include "sim/report/words.h"
#include "sim/scenario/parser.h"
#include "sim/scenario/runner.h"

/* Bit n is KDn. */
static uint64_t keys_between(int first, int last) {
    return (UINT64_C(2) << last) - (UINT64_C(1) << first);
}

/* One or more of KD12, KD1-5 or 12. */
static bool take_keys(parser *p, uint64_t *keys) {
    for (bool first = true;; first = false) {
        words before = p->in;
        const char *word = take_word(&p->in);
        range numbers = {0};
        const char *rest = scan_range(word, "KD", &numbers);
        if (!rest)
            rest = scan_range(word, "", &numbers);
        if (!rest && !first) {
            p->in = before;
            return true;
        }
        if (!rest || *rest)
            return refuse_word(&p->in, "a key, such as KD12");
        if (!range_fits(numbers, p->part->keys))
            return refuse(&p->in, "there is no key %.60s: the %s has KD1 to KD%d", word,
                          p->part->name, p->part->keys);
        *keys |= keys_between(numbers.first, numbers.last);
    }
}

/* ---- press, release, diodes, bounce --------------------------------------------------------- */

typedef struct {
    uint64_t keys;
    bool is_brief;
    duration length;
} key_press;

static bool move_keys(runner *run, uint64_t keys, bool pressed) {
    for (int kd = 1; keys >> kd; kd++) {
        if ((keys >> kd & 1) && !library_did(run, ccb_set_key(run->chip, kd, pressed)))
            return false;
    }
    return true;
}

static bool run_press(runner *run, const void *operands) {
    const key_press *press = operands;
    if (!move_keys(run, press->keys, true))
        return false;
    return !press->is_brief ||
           (advance_by(run, press->length) && move_keys(run, press->keys, false));
}

static bool parse_press(parser *p) {
    key_press press = {0};
    if (!take_keys(p, &press.keys))
        return false;
    press.is_brief = take_keyword(&p->in, "for");
    return (!press.is_brief || take_duration(&p->in, &press.length)) &&
           emit(p, run_press, &press, sizeof press);
}

static bool run_release(runner *run, const void *operands) {
    const uint64_t *keys = operands;
    return move_keys(run, *keys, false);
}

static bool parse_release(parser *p) {
    uint64_t keys = take_keyword(&p->in, "all") ? keys_between(1, p->part->keys) : 0;
    return (keys || take_keys(p, &keys)) && emit(p, run_release, &keys, sizeof keys);
}

static bool run_diodes(runner *run, const void *operands) {
    const bool *fitted = operands;
    ccb_set_diodes(run->chip, *fitted);
    return true;
}

static bool parse_diodes(parser *p) {
    bool fitted = false;
    return take_either(&p->in, "off", "on", &fitted) && emit(p, run_diodes, &fitted, sizeof fitted);
}

static bool run_bounce(runner *run, const void *operands) {
    const duration *span = operands;
    ccb_time length = 0;
    return time_of(run, *span, &length) && library_did(run, ccb_set_bounce(run->chip, length));
}

static bool parse_bounce(parser *p) {
    duration span = {0};
    return (take_keyword(&p->in, "off") || take_duration(&p->in, &span)) &&
           emit(p, run_bounce, &span, sizeof span);
}

const statement key_statements[] = {
    {"press", "press KEY... [for TIME]", parse_press, FOR_KEYS, STAGE_STEPS},
    {"release", "release KEY...|all", parse_release, FOR_KEYS, STAGE_STEPS},
    {"diodes", "diodes on|off", parse_diodes, FOR_KEYS, STAGE_STEPS},
    {"bounce", "bounce TIME|off", parse_bounce, FOR_KEYS, STAGE_STEPS},
    {0},
};

/* ---- expect keys, expect SA ----------------------------------------------------------------- */

static bool no_read(runner *run) {
    return claim_fails(run, "no key read so far (a read goes to address %02XH)",
                       (unsigned)ccb_chip_part(run->chip)->read_address);
}

/* Decoded for the wrong resting level, the keys move by one, and X or SA takes the end's place. */
static const char *off_by_one_hint(const host_read *read, uint64_t expected, int key_count) {
    uint64_t inner = keys_between(2, key_count - 1);
    bool moved_up = ((expected << 1 ^ read->keys) & inner) == 0;
    bool moved_down = ((expected >> 1 ^ read->keys) & inner) == 0;
    if (!((expected | read->keys) & inner) || (!moved_up && !moved_down))
        return "";
    if (read->idle_high)
        return "; every key is off by one: CL rests high, so KD1 is the first bit of the read";
    return "; every key is off by one: CL rests low, so a don't-care bit comes before KD1";
}

static bool run_expect_keys(runner *run, const void *operands) {
    const uint64_t *keys = operands;
    const host_read *read = &run->reads[run->step->chip];
    if (!read->happened)
        return no_read(run);
    if (read->keys == *keys)
        return claim_holds(run);
    char seen[KEYS_TEXT_SIZE];
    return claim_fails(run, "%s%s", format_keys(read->keys, seen),
                       off_by_one_hint(read, *keys, ccb_chip_part(run->chip)->keys));
}

static bool parse_expect_keys(parser *p) {
    uint64_t keys = 0;
    return (take_keyword(&p->in, "none") || take_keys(p, &keys)) &&
           emit(p, run_expect_keys, &keys, sizeof keys);
}

static bool run_expect_sa(runner *run, const void *operands) {
    const bool *asleep = operands;
    const host_read *read = &run->reads[run->step->chip];
    if (!read->happened)
        return no_read(run);
    if (read->sleep_acknowledge == *asleep)
        return claim_holds(run);
    return claim_fails(run, "SA %d", read->sleep_acknowledge);
}

static bool parse_expect_sa(parser *p) {
    bool asleep = false;
    return take_either(&p->in, "0", "1", &asleep) && emit(p, run_expect_sa, &asleep, sizeof asleep);
}

const statement key_expectations[] = {
    {"keys", "expect keys KEY...|none", parse_expect_keys, FOR_KEYS, STAGE_STEPS},
    {"SA", "expect SA 0|1", parse_expect_sa, FOR_KEYS, STAGE_STEPS},
    {0},
};
