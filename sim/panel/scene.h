/* A picture before it has a file format: convex shapes and labels, in one ink on one background.
 * Lengths are in pixels, from the top left. */
#ifndef PANEL_SCENE_H
#define PANEL_SCENE_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#define SHAPE_MAX_CORNERS 6
#define LABEL_MAX_BYTES 80

/* A label is monospaced: a character is 5 dots and a gap wide, and a capital 7 dots high. */
#define LABEL_ADVANCE 6.0
#define LABEL_CAPITAL 7.0

typedef struct {
    double x, y;
} point;

typedef struct {
    double ink;  /* 0 is the background, and 1 is black */
    int corners; /* clockwise; 0 makes it a label, with its top left at corner[0] */
    point corner[SHAPE_MAX_CORNERS];
    double height; /* of a label's capitals */
    char text[LABEL_MAX_BYTES + 1];
} shape;

/* Starts as all zeros. */
typedef struct {
    shape *shapes;
    size_t count, capacity;
    point extent; /* the right and bottom edges of all that it holds */
} scene;

void scene_add(scene *picture, const shape *item);
void scene_add_box(scene *picture, point corner, double width, double height, double ink);
void scene_add_label(scene *picture, point corner, double height, const char *text, double ink);
void scene_free(scene *picture);

shape box_shape(point corner, double width, double height, double ink);
double label_width(const char *text, double height);
void ink_to_rgb(double ink, uint8_t rgb[3]);

/* The picture has the size of the extent. False, with errno set, if the write fails. */
bool scene_write_png(const scene *picture, FILE *out);
bool scene_write_svg(const scene *picture, FILE *out);

#endif
