/* The three drawings of a glass. Each adds to a scene, from a top left corner. */
#ifndef PANEL_DRAWING_H
#define PANEL_DRAWING_H

#include "sim/panel/scene.h"
#include "sim/panel/view.h"

#define CAPTION_INK 0.7

void draw_matrix(scene *picture, point origin, const glass_view *view);
void draw_grid(scene *picture, point origin, const glass_view *view);
void draw_panel(scene *picture, point origin, const glass_view *view);

/* How dark a segment looks, from its RMS voltage. */
double segment_ink(const ccb_glass *glass, int segment, int common);

#endif
