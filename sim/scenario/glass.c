/* The expectations of what the glass shows: lit, unlit, dark and text. */
#include <stdio.h>
#include <string.h>

#include "sim/panel/view.h"
#include "sim/scenario/runner.h"
#include "sim/scenario/segments.h"
#include "sim/support/wording.h"

enum { MOST_NAMED = 8, LIST_SIZE = 200 };

static bool fail_dark(runner *run, const ccb_glass *glass) {
    return claim_fails(run, "a dark glass: %s", glass->dark);
}

/* ---- Segments ------------------------------------------------------------------------------- */

typedef struct {
    int count;
    int first_segment;
    char names[LIST_SIZE];
} mismatches;

static void add_mismatch(mismatches *list, int segment, int common) {
    if (list->count == 0)
        list->first_segment = segment;
    if (++list->count <= MOST_NAMED)
        append_text(list->names, LIST_SIZE, "S%d/COM%d ", segment, common);
}

/* Completes the list: "S1/COM1 S1/COM2 unlit". */
static const char *in_words(mismatches *list, const char *state) {
    if (list->count > MOST_NAMED)
        append_text(list->names, LIST_SIZE, "and %d more %s", list->count - MOST_NAMED, state);
    else if (list->count > 0)
        append_text(list->names, LIST_SIZE, "%s", state);
    return list->names;
}

typedef enum { THESE_LIT, THESE_UNLIT, ONLY_THESE_LIT } demand;

typedef struct {
    demand demand;
    segment_list list;
} segment_claim;

static void compare(const segment_claim *claim, const segment_set *set, const ccb_glass *glass,
                    mismatches *unlit, mismatches *lit) {
    for (int segment = 1; segment <= CCB_MAX_SEGMENTS; segment++) {
        /* `all` leaves out a shared pin that serves as something else. */
        if (claim->list.all && !glass->wired[segment])
            continue;
        for (int common = 1; common <= CCB_MAX_COMMONS; common++) {
            bool named = set->commons[segment] >> common & 1;
            bool is_lit = glass->lit[segment][common];
            if (named && !is_lit && claim->demand != THESE_UNLIT)
                add_mismatch(unlit, segment, common);
            if (is_lit && claim->demand == (named ? THESE_UNLIT : ONLY_THESE_LIT))
                add_mismatch(lit, segment, common);
        }
    }
}

static bool run_segments(runner *run, const void *operands) {
    const segment_claim *claim = operands;
    ccb_glass glass;
    ccb_look(run->chip, &glass);
    if (glass.lit_count == 0)
        return claim->demand == THESE_UNLIT ? claim_holds(run) : fail_dark(run, &glass);
    const segment_set *set =
        resolve_segments(&claim->list, ccb_chip_part(run->chip), glass.commons);
    if (set->missing_bit)
        return claim_fails(run, "a duty that has no D%d", set->missing_bit);
    mismatches unlit = {0};
    mismatches lit = {0};
    compare(claim, set, &glass, &unlit, &lit);
    if (unlit.count == 0 && lit.count == 0)
        return claim_holds(run);
    char cause[64] = "";
    if (unlit.count > 0 && !glass.wired[unlit.first_segment])
        snprintf(cause, sizeof cause, "; the pin of S%d is set to another function",
                 unlit.first_segment);
    return claim_fails(run, "%s%s%s%s", in_words(&unlit, "unlit"),
                       unlit.count && lit.count ? ", and " : "", in_words(&lit, "lit"), cause);
}

static bool parse_segments(parser *p, demand wanted) {
    segment_claim claim = {.demand = wanted};
    return take_segments(p, &claim.list) && emit(p, run_segments, &claim, sizeof claim);
}

static bool parse_lit(parser *p) {
    return parse_segments(p, take_keyword(&p->in, "only") ? ONLY_THESE_LIT : THESE_LIT);
}

static bool parse_unlit(parser *p) {
    return parse_segments(p, THESE_UNLIT);
}

static bool run_dark(runner *run, const void *operands) {
    (void)operands;
    segment_claim claim = {THESE_UNLIT, {.all = true, .latest = &(segment_set){0}}};
    return run_segments(run, &claim);
}

static bool parse_dark(parser *p) {
    return emit(p, run_dark, NULL, 0);
}

/* ---- Text ----------------------------------------------------------------------------------- */

static size_t length_without_padding(const char *text) {
    size_t length = strlen(text);
    while (length > 0 && text[length - 1] == ' ')
        length--;
    return length;
}

static bool run_text(runner *run, const void *operands) {
    const char *wanted = operands;
    glass_view view;
    char seen[VIEW_TEXT_SIZE];
    view_look(&view, run->chip, session_panel(run->session, run->chip));
    view_text(&view, seen);
    size_t length = length_without_padding(wanted);
    if (length == length_without_padding(seen) && memcmp(wanted, seen, length) == 0)
        return claim_holds(run);
    return view.glass.lit_count ? claim_fails(run, "\"%s\"", seen) : fail_dark(run, &view.glass);
}

static bool parse_text(parser *p) {
    if (p->part->digits == 0 && !session_panel(p->session, p->chip))
        return refuse(&p->in, "the %s shows text only through a 'panel'", p->part->name);
    return take_text(&p->in) && emit(p, run_text, p->in.word, strlen(p->in.word) + 1);
}

const statement glass_expectations[] = {
    {"lit", "expect lit [only] SEGMENT...|all", parse_lit, 0, STAGE_STEPS},
    {"unlit", "expect unlit SEGMENT...", parse_unlit, 0, STAGE_STEPS},
    {"dark", "expect dark", parse_dark, 0, STAGE_STEPS},
    {"text", "expect text \"TEXT\"", parse_text, 0, STAGE_STEPS},
    {0},
};
