/* Panel files. docs/panels.md describes the format. */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "sim/panel/reading.h"
#include "sim/panel/view.h"
#include "sim/scenario/words.h"
#include "sim/support/alloc.h"
#include "sim/support/bounds.h"
#include "sim/support/escape.h"
#include "sim/support/nearest.h"
#include "sim/support/text.h"

#define MIN_SIZE 7
#define MAX_SIZE 280
#define FIRST_DIGIT_SIZE 60
#define FIRST_ICON_SIZE 14

typedef struct {
    words in;
    const ccb_part *part;
    struct panel *panel;
    int commons;               /* 0 while the duty is open */
    int x, y;                  /* where the next element goes */
    int digit_size, icon_size; /* those of the latest */
    size_t text_size;          /* of the longest reading */
} parser;

/* ---- Pins ----------------------------------------------------------------------------------- */

static bool has_duty(const ccb_part *part, int commons) {
    crossing wire;
    return ccb_locate_display_bit(part, commons, 1, &wire.segment, &wire.common);
}

/* 0 if the part has several, or no D numbers. */
static int only_duty(const ccb_part *part) {
    int found = 0;
    for (int commons = 1; commons <= part->commons; commons++) {
        if (!has_duty(part, commons))
            continue;
        if (found)
            return 0;
        found = commons;
    }
    return found;
}

/* Returns what follows the prefix and its number, or NULL. Takes NULL. */
static const char *scan_one(const char *text, const char *prefix, int *number) {
    range numbers = {0};
    const char *rest = text ? scan_range(text, prefix, &numbers) : NULL;
    *number = numbers.first;
    return numbers.first == numbers.last ? rest : NULL;
}

static bool locate_bit(parser *p, int number, crossing *wire) {
    if (p->part->digits > 0)
        return refuse(&p->in, "the %s has no D numbers for its dots; write S1/COM1", p->part->name);
    if (p->commons == 0)
        return refuse(&p->in,
                      "where D%d shows depends on the duty; put 'duty 1/4' or the "
                      "like before it",
                      number);
    return ccb_locate_display_bit(p->part, p->commons, number, &wire->segment, &wire->common) ||
           refuse(&p->in, "the %s shows no D%d in this duty", p->part->name, number);
}

static bool check_crossing(parser *p, crossing wire) {
    if (wire.segment < 1 || wire.segment > p->part->segments)
        return refuse(&p->in, "the %s has no S%d, only S1 to S%d", p->part->name, wire.segment,
                      p->part->segments);
    int commons = p->commons ? p->commons : p->part->commons;
    return (wire.common >= 1 && wire.common <= commons) ||
           refuse(&p->in, "the %s has no COM%d%s", p->part->name, wire.common,
                  p->commons ? " in this duty" : "");
}

static bool parse_pin(parser *p, crossing *wire) {
    const char *word = take_word(&p->in);
    int number = 0;
    const char *rest = scan_one(word, "D", &number);
    if (rest && !*rest)
        return locate_bit(p, number, wire);
    rest = scan_one(scan_one(word, "S", &wire->segment), "/COM", &wire->common);
    if (rest && !*rest)
        return check_crossing(p, *wire);
    return refuse_word(&p->in, "a pin, such as D17 or S5/COM1");
}

/* ---- Elements ------------------------------------------------------------------------------- */

static bool parse_pixels(parser *p, int low, int high, int *pixels) {
    int64_t value = 0;
    if (!take_count(&p->in, high, &value))
        return false;
    *pixels = (int)value;
    return value >= low || refuse(&p->in, "%d is below the limit of %d", *pixels, low);
}

static bool parse_stroke(parser *p, panel_element *digit, int stroke) {
    const char *name = digit_strokes[stroke].name;
    for (int i = 0; i < STROKE_COUNT; i++)
        if (digit->wires[i].segment != 0 && (stroke_bits(i) & stroke_bits(stroke)))
            return refuse(&p->in, "'%s' overlaps '%s', which this digit already has", name,
                          digit_strokes[i].name);
    return parse_pin(p, &digit->wires[stroke]);
}

static bool parse_setting(parser *p, panel_element *element) {
    if (take_keyword(&p->in, "x"))
        return parse_pixels(p, 0, PANEL_MAX_EXTENT, &element->x);
    if (take_keyword(&p->in, "y"))
        return parse_pixels(p, 0, PANEL_MAX_EXTENT, &element->y);
    if (take_keyword(&p->in, "size"))
        return parse_pixels(p, MIN_SIZE, MAX_SIZE, &element->size);
    bool is_digit = element->kind == ELEMENT_DIGIT;
    for (int i = 0; is_digit && i < STROKE_COUNT; i++)
        if (take_keyword(&p->in, digit_strokes[i].name))
            return parse_stroke(p, element, i);
    take_word(&p->in);
    return refuse_word(&p->in, is_digit ? "a stroke (a to h, g1, g2, j to n), x, y or size"
                                        : "x, y or size");
}

static bool check_limits(parser *p, const panel_element *element) {
    if (p->panel->count == PANEL_MAX_ELEMENTS)
        return refuse(&p->in, "a panel has at most %d elements", PANEL_MAX_ELEMENTS);
    if (p->x > PANEL_MAX_EXTENT || element->y + element->size > PANEL_MAX_EXTENT)
        return refuse(&p->in, "a panel is at most %d pixels wide and high", PANEL_MAX_EXTENT);
    return p->text_size < VIEW_TEXT_SIZE ||
           refuse(&p->in, "the panel's text could be longer than %d bytes", VIEW_TEXT_SIZE - 1);
}

static bool has_wire(const panel_element *element) {
    for (int i = 0; i < STROKE_COUNT; i++)
        if (element->wires[i].segment != 0)
            return true;
    return false;
}

/* Parses the rest of the line, and places the element. */
static bool add_element(parser *p, panel_element *element) {
    int *size = element->kind == ELEMENT_ICON ? &p->icon_size : &p->digit_size;
    element->x = p->x;
    element->y = p->y;
    element->size = *size;
    while (!at_end(&p->in))
        if (!parse_setting(p, element))
            return false;
    if (element->kind == ELEMENT_DIGIT && !has_wire(element))
        return refuse(&p->in, "a digit needs its strokes, as in 'digit a=D1 b=D2'");

    p->x = element->x + element_width(element);
    p->y = element->y;
    *size = element->size;
    p->text_size += element_text_size(element);
    if (!check_limits(p, element))
        return false;
    p->panel->elements[p->panel->count++] = *element;
    return true;
}

/* ---- Statements ----------------------------------------------------------------------------- */

static bool parse_digit(parser *p) {
    return add_element(p, &(panel_element){.kind = ELEMENT_DIGIT});
}

static bool parse_space(parser *p) {
    return add_element(p, &(panel_element){.kind = ELEMENT_SPACE});
}

static bool parse_mark(parser *p, const panel_mark *mark) {
    panel_element element = {.kind = ELEMENT_MARK, .mark = mark};
    return parse_pin(p, &element.wires[0]) && add_element(p, &element);
}

static bool is_printable(const char *text) {
    char *printable = printable_copy(text);
    bool same = strcmp(printable, text) == 0;
    free(printable);
    return same;
}

static bool parse_icon(parser *p) {
    if (!take_name(&p->in, "a name"))
        return false;
    const char *name = p->in.word;
    if (strlen(name) > PANEL_MAX_NAME)
        return refuse(&p->in, "an icon's name has at most %d bytes", PANEL_MAX_NAME);
    if (!is_printable(name))
        return refuse(&p->in, "the name '%s' has a control character", name);
    panel_element icon = {.kind = ELEMENT_ICON};
    memcpy(icon.name, name, strlen(name) + 1);
    return parse_pin(p, &icon.wires[0]) && add_element(p, &icon);
}

static bool parse_chip(parser *p) {
    if (!take_name(&p->in, "a chip, such as lc75886"))
        return false;
    return ccb_find_part(p->in.word) == p->part ||
           refuse(&p->in, "the panel is for '%.60s', but the chip is the %s", p->in.word,
                  p->part->name);
}

static bool parse_duty(parser *p) {
    static const char *const duties[] = {"static", "1/3", "1/4", NULL};
    static const int commons[] = {1, 3, 4};
    if (p->part->digits > 0)
        return refuse(&p->in, "a panel for the %s needs no 'duty'", p->part->name);
    if (p->panel->count > 0)
        return refuse(&p->in, "'duty' comes before the first element");
    int index = 0;
    if (!take_choice(&p->in, duties, &index))
        return false;
    p->commons = commons[index];
    return has_duty(p->part, p->commons) ||
           refuse(&p->in, "the %s has no %s duty", p->part->name, duties[index]);
}

#define PLACE " [x=N] [y=N] [size=N]"

static const struct {
    const char *name, *usage;
    bool (*parse)(parser *p);
} statements[] = {
    {"chip", "chip NAME", parse_chip},
    {"duty", "duty 1/4|1/3|static", parse_duty},
    {"digit", "digit STROKE=PIN..." PLACE, parse_digit},
    {"icon", "icon NAME|\"TWO WORDS\" PIN" PLACE, parse_icon},
    {"space", "space" PLACE, parse_space},
};

static bool parse_statement(parser *p) {
    const char *word = take_word(&p->in);
    suggestion nearest = suggestion_for(word);
    for (size_t i = 0; i < COUNT_OF(statements); i++) {
        p->in.usage = statements[i].usage;
        if (strcasecmp(word, statements[i].name) == 0)
            return statements[i].parse(p);
        suggestion_offer(&nearest, statements[i].name);
    }
    p->in.usage = "point|colon|dash|tick PIN" PLACE;
    for (int i = 0; i < PANEL_MARK_COUNT; i++) {
        if (strcasecmp(word, panel_marks[i].name) == 0)
            return parse_mark(p, &panel_marks[i]);
        suggestion_offer(&nearest, panel_marks[i].name);
    }
    return refuse(&p->in, "unknown statement '%.60s'%s", word, nearest.hint);
}

static bool parse_lines(parser *p, text_reader *reader) {
    for (char *text; (text = text_next_line(reader)) != NULL;) {
        straighten_punctuation(text);
        p->in.line = text_line_number(reader);
        p->in.next = text;
        if (!at_end(&p->in) && !(parse_statement(p) && take_end(&p->in)))
            return false;
    }
    if (text_failed(reader))
        return false;
    return p->panel->count > 0 || fail_at(p->in.file, 0, "the panel has no digit and no icon");
}

struct panel *panel_parse(input *in, const ccb_part *part) {
    text_reader *reader = text_open_small(in);
    if (!reader)
        return NULL;
    parser p = {.in = {.file = text_name(reader), .word = allocate(LIMIT_LINE_BYTES + 1, 1)},
                .part = part,
                .panel = allocate(1, sizeof(struct panel)),
                .commons = only_duty(part),
                .digit_size = FIRST_DIGIT_SIZE,
                .icon_size = FIRST_ICON_SIZE,
                .text_size = part->digits > 0 ? sizeof((ccb_glass){0}.text) : 0};
    bool parsed = parse_lines(&p, reader);
    free(p.in.word);
    text_close(reader);
    if (parsed)
        return p.panel;
    panel_free(p.panel);
    return NULL;
}

struct panel *panel_load(const char *path, const ccb_part *part) {
    return panel_parse(input_open(path), part);
}

void panel_free(struct panel *panel) {
    free(panel);
}
