/* The statements that change the host's image of a chip: set, duty, light and clear. The runner
 * sends the image once they are over. */
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "sim/scenario/runner.h"
#include "sim/scenario/segments.h"
#include "sim/support/nearest.h"

#define DIGITS "0123456789"

static bool changed_image(runner *run, bool done) {
    run->unsent |= chip_bit(run);
    return library_did(run, done);
}

/* ---- set ------------------------------------------------------------------------------------ */

enum { BIT_NAME_SIZE = 8, WIDEST_FIELD = CCB_MAX_SEGMENTS * CCB_MAX_COMMONS };

typedef struct {
    char name[BIT_NAME_SIZE];
    bool value;
} bit_setting;

typedef struct {
    size_t count;
    bit_setting bits[WIDEST_FIELD];
} field;

static bool run_set(runner *run, const void *operands) {
    const bit_setting *bit = operands;
    return changed_image(run, ccb_set_bit(run->chip, bit->name, bit->value));
}

/* Whether the name is the stem and a number: FC and FC0, or W1 and W15. */
static bool is_in_field(const char *name, const char *stem) {
    size_t length = strlen(stem);
    return strncasecmp(name, stem, length) == 0 && name[length] &&
           strspn(name + length, DIGITS) == strlen(name + length);
}

static bool is_same_name(const char *name, const char *word) {
    return strcasecmp(name, word) == 0;
}

/* Adds the bits of the part whose names match the word. False if there is none. */
static bool gather(const ccb_part *part, bool (*matches)(const char *name, const char *word),
                   const char *word, field *target) {
    size_t before = target->count;
    char name[BIT_NAME_SIZE];
    for (int i = 0; target->count < WIDEST_FIELD && ccb_bit_name(part, i, name); i++) {
        if (matches(name, word))
            snprintf(target->bits[target->count++].name, BIT_NAME_SIZE, "%s", name);
    }
    return target->count > before;
}

/* A run such as DG8-13. False unless the part has every bit of it. */
static bool gather_run(const ccb_part *part, const char *word, field *target) {
    char stem[BIT_NAME_SIZE];
    snprintf(stem, sizeof stem, "%.*s", (int)strcspn(word, DIGITS), word);
    range numbers = {0};
    const char *rest = scan_range(word, stem, &numbers);
    bool found = rest && !*rest && numbers.first <= numbers.last;
    for (int number = numbers.first; found && number <= numbers.last; number++) {
        char name[32];
        snprintf(name, sizeof name, "%s%d", stem, number);
        found = gather(part, is_same_name, name, target);
    }
    return found;
}

static bool refuse_bit(const parser *p) {
    if (!*p->in.word)
        return refuse_word(&p->in, "the name of a bit");
    if (strcasecmp(p->in.word, "DT") == 0)
        return refuse(&p->in, "the %s has no bit DT; the statement 'duty' chooses the duty",
                      p->part->name);
    suggestion best = suggestion_for(p->in.word);
    char name[BIT_NAME_SIZE];
    for (int i = 0; ccb_bit_name(p->part, i, name); i++)
        suggestion_offer(&best, name);
    return refuse(&p->in, "the %s has no bit %.60s%s", p->part->name, p->in.word, best.hint);
}

/* One digit for each bit, as a row of the datasheet's table has them. A run also takes one for
 * all. */
static bool take_values(parser *p, field *target, bool is_run) {
    const char *digits = take_word(&p->in);
    size_t length = strlen(digits);
    if (strspn(digits, "01") == length && (length == target->count || (is_run && length == 1))) {
        for (size_t i = 0; i < target->count; i++)
            target->bits[i].value = digits[i % length] == '1';
        return true;
    }
    char wanted[80];
    if (target->count == 1)
        snprintf(wanted, sizeof wanted, "0 or 1 for %s", target->bits[0].name);
    else
        snprintf(wanted, sizeof wanted, "%zu binary digits, for %s to %s", target->count,
                 target->bits[0].name, target->bits[target->count - 1].name);
    return refuse_word(&p->in, wanted);
}

static bool parse_setting(parser *p) {
    field target;
    target.count = 0;
    const char *word = take_word(&p->in);
    bool is_run = strchr(word, '-');
    bool found = is_run ? gather_run(p->part, word, &target)
                        : gather(p->part, is_same_name, word, &target) ||
                              gather(p->part, is_in_field, word, &target);
    if (!found)
        return refuse_bit(p);
    bool parsed = take_values(p, &target, is_run);
    for (size_t i = 0; i < target.count && parsed; i++)
        parsed = emit(p, run_set, &target.bits[i], sizeof(bit_setting));
    return parsed;
}

static bool parse_set(parser *p) {
    do {
        if (!parse_setting(p))
            return false;
    } while (!at_end(&p->in));
    return true;
}

/* ---- duty ----------------------------------------------------------------------------------- */

static bool run_duty(runner *run, const void *operands) {
    const int *commons = operands;
    return changed_image(run, ccb_set_duty(run->chip, *commons));
}

static bool parse_duty(parser *p) {
    static const char *const names[] = {"static", "1/3", "1/4", "1/8", "1/9", NULL};
    static const int commons[] = {1, 3, 4, 8, 9};
    int choice = 0;
    if (take_keyword(&p->in, "1/2"))
        return refuse(&p->in, "no chip has 1/2 duty; for 1/2 bias, write 'set DR=1'");
    return take_choice(&p->in, names, &choice) && emit(p, run_duty, &commons[choice], sizeof(int));
}

/* ---- light, clear, update ------------------------------------------------------------------- */

static bool switch_segments(runner *run, const segment_list *list, bool on) {
    const ccb_part *part = ccb_chip_part(run->chip);
    const segment_set *set = resolve_segments(list, part, ccb_duty(run->chip));
    if (set->missing_bit)
        return give_up(run, "the %s has no D%d in the duty that is set", part->name,
                       set->missing_bit);
    bool done = true;
    for (int segment = 1; segment <= part->segments && done; segment++) {
        for (int common = 1; set->commons[segment] >> common && done; common++) {
            if (set->commons[segment] >> common & 1)
                done = ccb_set_segment(run->chip, segment, common, on);
        }
    }
    return changed_image(run, done);
}

static bool run_light(runner *run, const void *operands) {
    return switch_segments(run, operands, true);
}

static bool parse_light(parser *p) {
    segment_list list;
    return take_segments(p, &list) && emit(p, run_light, &list, sizeof list);
}

static bool run_clear(runner *run, const void *operands) {
    return switch_segments(run, operands, false);
}

static bool run_clear_all(runner *run, const void *operands) {
    (void)operands;
    ccb_clear_segments(run->chip);
    return changed_image(run, true);
}

static bool parse_clear(parser *p) {
    if (at_end(&p->in) || take_keyword(&p->in, "all"))
        return emit(p, run_clear_all, NULL, 0);
    segment_list list;
    return take_segments(p, &list) && emit(p, run_clear, &list, sizeof list);
}

static bool run_update(runner *run, const void *operands) {
    (void)operands;
    return send_image(run);
}

static bool parse_update(parser *p) {
    return emit(p, run_update, NULL, 0);
}

const statement image_statements[] = {
    {"set", "set NAME=BITS...", parse_set, BY_NAME, STAGE_STEPS},
    {"duty", "duty static|1/3|1/4|1/8|1/9", parse_duty, BY_NAME, STAGE_STEPS},
    {"light", "light SEGMENT...|all", parse_light, BY_NAME | FOR_SEGMENTS, STAGE_STEPS},
    {"clear", "clear [SEGMENT...|all]", parse_clear, BY_NAME | FOR_SEGMENTS, STAGE_STEPS},
    {"update", "update", parse_update, BY_NAME, STAGE_STEPS},
    {0},
};
