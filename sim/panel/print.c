/* Text onto a panel's digits: the reverse of reading it. */
#include <ctype.h>
#include <string.h>

#include "models/utf8.h"
#include "sim/panel/characters.h"
#include "sim/panel/elements.h"

static void set_strokes(ccb_glass *plan, const panel_element *digit, unsigned strokes) {
    for (int i = 0; i < STROKE_COUNT; i++) {
        crossing wire = digit->wires[i];
        if (wire.segment != 0)
            plan->lit[wire.segment][wire.common] = (strokes & stroke_bits(i)) != 0;
    }
}

/* A form fails if the digit lacks one of its strokes, or has a dark one on the same wire. */
static bool show_exactly(ccb_glass *plan, const panel_element *digit, const char *character) {
    unsigned form = 0;
    for (int i = 0; (form = character_form(character, i)) != 0; i++) {
        set_strokes(plan, digit, form);
        if (lit_strokes(digit, plan) == form)
            return true;
    }
    return false;
}

/* A letter that the digit cannot show is tried as the numeral it looks like, then in the other
 * case. */
static bool show(ccb_glass *plan, const panel_element *digit, const char *character) {
    if (character[0] == ' ' || show_exactly(plan, digit, character))
        return true;
    int letter = (unsigned char)character[0];
    if (letter == 'O' || toupper(letter) == 'S')
        return show_exactly(plan, digit, letter == 'O' ? "0" : "5");
    char other_case[] = {(char)(isupper(letter) ? tolower(letter) : toupper(letter)), '\0'};
    return isalpha(letter) && show_exactly(plan, digit, other_case);
}

static bool fits_from(const struct panel *panel, int first, const char *text, ccb_glass *plan) {
    memset(plan->lit, 0, sizeof plan->lit);
    for (int i = first; i < panel->count && *text; i++) {
        const panel_element *element = &panel->elements[i];
        char character[UTF8_MAX_BYTES + 1] = "";
        uint32_t code = 0;
        size_t length = decode_utf8(text, strlen(text), &code);
        memcpy(character, text, length);
        if (element->kind == ELEMENT_MARK) {
            if (strcmp(character, element->mark->text) != 0)
                continue;
            plan->lit[element->wires[0].segment][element->wires[0].common] = true;
        } else if (element->kind == ELEMENT_DIGIT ? !show(plan, element, character) : code != ' ') {
            return false;
        }
        text += length;
    }
    return *text == '\0';
}

static bool set_element(ccb_chip *chip, const panel_element *element, const ccb_glass *plan) {
    for (int i = 0; i < STROKE_COUNT; i++) {
        crossing wire = element->wires[i];
        if (wire.segment != 0 &&
            !ccb_set_segment(chip, wire.segment, wire.common, crossing_is_lit(wire, plan)))
            return false;
    }
    return true;
}

bool panel_print(const struct panel *panel, ccb_chip *chip, const char *text) {
    ccb_glass plan;
    int first = panel->count - 1;
    while (first >= 0 && !fits_from(panel, first, text, &plan))
        first--;
    if (first < 0)
        return false;
    for (int i = 0; i < panel->count; i++)
        if (panel->elements[i].kind != ELEMENT_ICON &&
            !set_element(chip, &panel->elements[i], &plan))
            return false;
    return true;
}
