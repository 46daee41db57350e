#include "sim/panel/reading.h"

#include <string.h>

#include "sim/panel/characters.h"
#include "sim/support/wording.h"

static const char *element_text(const panel_element *element, const ccb_glass *glass) {
    if (element->kind == ELEMENT_DIGIT)
        return character_of(lit_strokes(element, glass));
    if (!crossing_is_lit(element->wires[0], glass))
        return "";
    return element->kind == ELEMENT_MARK ? element->mark->text : element->name;
}

size_t element_text_size(const panel_element *element) {
    return 1 + strlen(element->kind == ELEMENT_ICON ? element->name : UNREADABLE);
}

/* Digits and marks run together. A dark mark is not there at all, and anything else ends a word. */
void panel_read(const struct panel *panel, const ccb_glass *glass, char *text, size_t size) {
    bool in_word = false;
    for (int i = 0; i < panel->count; i++) {
        const panel_element *element = &panel->elements[i];
        const char *part = element_text(element, glass);
        bool is_icon = element->kind == ELEMENT_ICON;
        if (*part) {
            bool apart = *text && (is_icon || !in_word);
            append_text(text, size, "%s%s", apart ? " " : "", part);
            in_word = !is_icon;
        } else if (element->kind != ELEMENT_MARK) {
            in_word = false;
        }
    }
}
