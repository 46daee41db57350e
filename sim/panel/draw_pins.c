/* The drawings that need no panel file: one box for each crossing of an S and a COM pin. */
#include "sim/panel/drawing.h"
#include "sim/panel/matrix.h"

#include <math.h>

#define DOT_PITCH 10
#define DOT_SIZE 9
#define CELL_PITCH 28
#define CELL_SIZE 25
#define CELLS_ACROSS 20
#define LABEL_HEIGHT 7
#define LABEL_ROW 12
#define LABEL_COLUMN 32
#define BAND_GAP 12

/* The curve is steep, like that of a liquid crystal, but is not that of any real one. The two
 * ranges do not meet, so that a picture never disagrees with the report about what is lit. */
double segment_ink(const ccb_glass *glass, int segment, int common) {
    double drive = glass->full_scale > 0 ? glass->rms[segment][common] / glass->full_scale : 0;
    double response = pow(fmin(drive, 1), 3);
    return glass->lit[segment][common] ? 0.3 + 0.7 * response : 0.05 + 0.15 * response;
}

void draw_matrix(scene *picture, point origin, const glass_view *view) {
    for (int column = 0; column < view->part->digits * MATRIX_COLUMNS; column++) {
        int place = column + column / MATRIX_COLUMNS;
        point corner = {origin.x + place * DOT_PITCH, origin.y};
        for (int common = 1; common <= matrix_last_common(&view->glass); common++) {
            double ink = segment_ink(&view->glass, column + 1, common);
            scene_add_box(picture, corner, DOT_SIZE, DOT_SIZE, ink);
            corner.y += common == MATRIX_ACCESSORY_COMMON ? 1.5 * DOT_PITCH : DOT_PITCH;
        }
    }
}

static void add_pin_label(scene *picture, point corner, const char *pin, int number) {
    char text[16];
    snprintf(text, sizeof text, "%s%d", pin, number);
    scene_add_label(picture, corner, LABEL_HEIGHT, text, CAPTION_INK);
}

/* A pin that has another job keeps its label, over an empty column. */
static void draw_column(scene *picture, point corner, const ccb_glass *glass, int segment,
                        int commons) {
    add_pin_label(picture, (point){corner.x + 3, corner.y}, "S", segment);
    if (glass->commons > 0 && !glass->wired[segment])
        return;
    for (int common = 1; common <= commons; common++) {
        point cell = {corner.x, corner.y + LABEL_ROW + (common - 1) * CELL_PITCH};
        scene_add_box(picture, cell, CELL_SIZE, CELL_SIZE, segment_ink(glass, segment, common));
    }
}

static void label_commons(scene *picture, point corner, int commons) {
    corner.y += LABEL_ROW + (CELL_SIZE - LABEL_HEIGHT) / 2.0;
    for (int common = 1; common <= commons; common++) {
        add_pin_label(picture, corner, "COM", common);
        corner.y += CELL_PITCH;
    }
}

/* Pins with another job at the end need no band of their own. */
static int last_segment(const glass_view *view) {
    int last = view->part->segments;
    while (view->glass.commons > 0 && last > 1 && !view->glass.wired[last])
        last--;
    return last;
}

void draw_grid(scene *picture, point origin, const glass_view *view) {
    int commons = view->glass.commons > 0 ? view->glass.commons : view->part->commons;
    int band_height = LABEL_ROW + commons * CELL_PITCH + BAND_GAP;
    for (int i = 0; i < last_segment(view); i++) {
        int band = i / CELLS_ACROSS, column = i % CELLS_ACROSS;
        point corner = {origin.x, origin.y + band * band_height};
        if (column == 0)
            label_commons(picture, corner, commons);
        corner.x += LABEL_COLUMN + column * CELL_PITCH;
        draw_column(picture, corner, &view->glass, i + 1, commons);
    }
}
