/* The inside of a panel, shared by its parser, its reading and its drawings. */
#ifndef PANEL_ELEMENTS_H
#define PANEL_ELEMENTS_H

#include "sim/panel/panel.h"

#define PANEL_MAX_ELEMENTS 256
#define PANEL_MAX_EXTENT 4000 /* pixels, across and down */
#define PANEL_MAX_NAME 32     /* bytes */

/* The strokes of a digit. G is the whole middle bar, and G1 and G2 are its halves. */
typedef enum {
    STROKE_A,
    STROKE_B,
    STROKE_C,
    STROKE_D,
    STROKE_E,
    STROKE_F,
    STROKE_G,
    STROKE_G1,
    STROKE_G2,
    STROKE_H,
    STROKE_J,
    STROKE_K,
    STROKE_L,
    STROKE_M,
    STROKE_N,
    STROKE_COUNT,
} stroke_index;

/* A stroke joins two nodes of a lattice of 3 by 3, counted from the top left. */
typedef struct {
    const char *name;
    int x0, y0, x1, y1;
} digit_stroke;

extern const digit_stroke digit_strokes[STROKE_COUNT];

/* A sign that stands between digits, as one or two dots on a column of 5 from the top. */
typedef struct {
    const char *name;
    const char *text;
    int first_row, last_row;
} panel_mark;

#define PANEL_MARK_COUNT 4
extern const panel_mark panel_marks[PANEL_MARK_COUNT];

/* Where an S pin crosses a COM pin. `segment` is 0 for a stroke that the digit lacks. */
typedef struct {
    int segment, common;
} crossing;

typedef enum { ELEMENT_DIGIT, ELEMENT_MARK, ELEMENT_ICON, ELEMENT_SPACE } element_kind;

typedef struct {
    element_kind kind;
    int x, y, size;                /* the top left corner and the height, in pixels */
    crossing wires[STROKE_COUNT];  /* a mark or an icon has only the first */
    const panel_mark *mark;        /* ELEMENT_MARK */
    char name[PANEL_MAX_NAME + 1]; /* ELEMENT_ICON */
} panel_element;

struct panel {
    int count;
    panel_element elements[PANEL_MAX_ELEMENTS]; /* in reading order */
};

bool crossing_is_lit(crossing wire, const ccb_glass *glass);
/* Bit n is stroke n, except that G counts as G1 and G2. */
unsigned stroke_bits(int stroke);
unsigned lit_strokes(const panel_element *digit, const ccb_glass *glass);
/* How far the element reaches to the right of its x, with the gap to the next. */
int element_width(const panel_element *element);
bool panel_places(const struct panel *panel, int segment, int common);

#endif
