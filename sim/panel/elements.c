#include "sim/panel/elements.h"

#include <math.h>
#include <strings.h>

#include "sim/panel/scene.h"

const digit_stroke digit_strokes[STROKE_COUNT] = {
    [STROKE_A] = {"a", 0, 0, 2, 0},   [STROKE_B] = {"b", 2, 0, 2, 1},
    [STROKE_C] = {"c", 2, 1, 2, 2},   [STROKE_D] = {"d", 0, 2, 2, 2},
    [STROKE_E] = {"e", 0, 1, 0, 2},   [STROKE_F] = {"f", 0, 0, 0, 1},
    [STROKE_G] = {"g", 0, 1, 2, 1},   [STROKE_G1] = {"g1", 0, 1, 1, 1},
    [STROKE_G2] = {"g2", 1, 1, 2, 1}, [STROKE_H] = {"h", 0, 0, 1, 1},
    [STROKE_J] = {"j", 1, 0, 1, 1},   [STROKE_K] = {"k", 2, 0, 1, 1},
    [STROKE_L] = {"l", 1, 1, 0, 2},   [STROKE_M] = {"m", 1, 1, 1, 2},
    [STROKE_N] = {"n", 1, 1, 2, 2},
};

const panel_mark panel_marks[PANEL_MARK_COUNT] = {
    {"point", ".", 4, 4},
    {"colon", ":", 1, 3},
    {"dash", "-", 2, 2},
    {"tick", "'", 0, 0},
};

bool crossing_is_lit(crossing wire, const ccb_glass *glass) {
    return wire.segment != 0 && glass->lit[wire.segment][wire.common];
}

unsigned stroke_bits(int stroke) {
    return stroke == STROKE_G ? 1U << STROKE_G1 | 1U << STROKE_G2 : 1U << stroke;
}

unsigned lit_strokes(const panel_element *digit, const ccb_glass *glass) {
    unsigned strokes = 0;
    for (int i = 0; i < STROKE_COUNT; i++)
        if (crossing_is_lit(digit->wires[i], glass))
            strokes |= stroke_bits(i);
    return strokes;
}

int element_width(const panel_element *element) {
    switch (element->kind) {
    case ELEMENT_DIGIT:
        return element->size * 3 / 4;
    case ELEMENT_MARK:
        return element->size / 5;
    case ELEMENT_ICON:
        return (int)ceil(label_width(element->name, element->size)) + element->size / 2;
    default:
        return element->size / 2;
    }
}

bool panel_places(const struct panel *panel, int segment, int common) {
    for (int i = 0; i < panel->count; i++) {
        const crossing *wires = panel->elements[i].wires;
        for (int stroke = 0; stroke < STROKE_COUNT; stroke++)
            if (wires[stroke].segment == segment && wires[stroke].common == common)
                return true;
    }
    return false;
}

bool panel_find_icon(const struct panel *panel, const char *name, int *segment, int *common) {
    for (int i = 0; i < panel->count; i++) {
        const panel_element *element = &panel->elements[i];
        if (element->kind == ELEMENT_ICON && strcasecmp(element->name, name) == 0) {
            *segment = element->wires[0].segment;
            *common = element->wires[0].common;
            return true;
        }
    }
    return false;
}

const char *panel_icon_name(const struct panel *panel, int index) {
    for (int i = 0; i < panel->count; i++)
        if (panel->elements[i].kind == ELEMENT_ICON && index-- == 0)
            return panel->elements[i].name;
    return NULL;
}
