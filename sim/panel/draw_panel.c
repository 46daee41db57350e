/* A panel's digits, marks and icons as shapes. */
#include "sim/panel/drawing.h"
#include "sim/panel/elements.h"

#include <math.h>

/* In heights of the digit. */
#define DIGIT_WIDTH 0.56
#define STROKE_WIDTH 0.11
#define INNER_STROKE_WIDTH 0.075
#define STROKE_GAP 0.015
#define SLANT 0.08

/* From an upright figure of height 1 to the element's place in the picture. */
static void add_slanted(scene *picture, point corner, int size, shape *figure) {
    for (int i = 0; i < figure->corners; i++) {
        point *p = &figure->corner[i];
        *p = (point){corner.x + size * (p->x + SLANT * (1 - p->y)), corner.y + size * p->y};
    }
    scene_add(picture, figure);
}

/* A bar with pointed ends, which stops `inset` short of both points. */
static shape bar(point from, point to, double width, double inset) {
    double length = hypot(to.x - from.x, to.y - from.y);
    point along = {(to.x - from.x) / length, (to.y - from.y) / length};
    double half = width / 2, start = inset, end = length - inset;
    const point outline[SHAPE_MAX_CORNERS] = {
        {start, 0}, {start + half, -half}, {end - half, -half},
        {end, 0},   {end - half, half},    {start + half, half},
    };
    shape figure = {.corners = SHAPE_MAX_CORNERS};
    for (int i = 0; i < SHAPE_MAX_CORNERS; i++) {
        point p = outline[i];
        figure.corner[i] =
            (point){from.x + p.x * along.x - p.y * along.y, from.y + p.x * along.y + p.y * along.x};
    }
    return figure;
}

static point lattice_node(int x, int y) {
    return (point){(STROKE_WIDTH + x * (DIGIT_WIDTH - STROKE_WIDTH)) / 2,
                   (STROKE_WIDTH + y * (1 - STROKE_WIDTH)) / 2};
}

/* The inner strokes are thinner and shorter, to keep clear of the others. */
static shape stroke_shape(int index) {
    const digit_stroke *stroke = &digit_strokes[index];
    point from = lattice_node(stroke->x0, stroke->y0), to = lattice_node(stroke->x1, stroke->y1);
    if (index < STROKE_H)
        return bar(from, to, STROKE_WIDTH, STROKE_GAP);
    if (stroke->x0 == stroke->x1)
        return bar(from, to, INNER_STROKE_WIDTH, STROKE_WIDTH / 2 + STROKE_GAP);
    return bar(from, to, INNER_STROKE_WIDTH, STROKE_WIDTH + STROKE_GAP);
}

static double wire_ink(const ccb_glass *glass, crossing wire) {
    return segment_ink(glass, wire.segment, wire.common);
}

static void draw_digit(scene *picture, point corner, const panel_element *digit,
                       const ccb_glass *glass) {
    for (int i = 0; i < STROKE_COUNT; i++) {
        if (digit->wires[i].segment == 0)
            continue;
        shape figure = stroke_shape(i);
        figure.ink = wire_ink(glass, digit->wires[i]);
        add_slanted(picture, corner, digit->size, &figure);
    }
}

static void draw_mark(scene *picture, point corner, const panel_element *element, double ink) {
    for (int row = element->mark->first_row; row <= element->mark->last_row; row += 2) {
        point at = {0, row * (1 - STROKE_WIDTH) / 4};
        shape dot = box_shape(at, STROKE_WIDTH, STROKE_WIDTH, ink);
        add_slanted(picture, corner, element->size, &dot);
    }
}

void draw_panel(scene *picture, point origin, const glass_view *view) {
    for (int i = 0; i < view->panel->count; i++) {
        const panel_element *element = &view->panel->elements[i];
        point corner = {origin.x + element->x, origin.y + element->y};
        double ink = wire_ink(&view->glass, element->wires[0]);
        if (element->kind == ELEMENT_DIGIT)
            draw_digit(picture, corner, element, &view->glass);
        else if (element->kind == ELEMENT_MARK)
            draw_mark(picture, corner, element, ink);
        else if (element->kind == ELEMENT_ICON)
            scene_add_label(picture, corner, element->size, element->name, ink);
    }
}
