/* The glass in characters. */
#include "sim/panel/elements.h"
#include "sim/panel/matrix.h"
#include "sim/panel/view.h"
#include "sim/support/wording.h"

#include <langinfo.h>
#include <locale.h>
#include <string.h>

#define SCREEN_COLUMNS 80
#define GRID_GROUP 5  /* S pins under one label */
#define DIGIT_CELLS 5 /* a digit is this wide and this high */
#define STRAYS_LISTED 4

typedef struct {
    const char *lit, *dark;
    const char *corners[4], *rule, *side;
    const char *across, *down, *falling, *rising;
} symbols;

static const symbols ascii = {"#", ".", {"+", "+", "+", "+"}, "-", "|", "-", "|", "\\", "/"};
static const symbols utf8 = {"■", "·", {"┌", "┐", "└", "┘"}, "─", "│", "━", "┃", "╲", "╱"};

bool terminal_is_unicode(void) {
    locale_t locale = newlocale(LC_CTYPE_MASK, "", (locale_t)0);
    if (!locale)
        return false;
    bool unicode = strcmp(nl_langinfo_l(CODESET, locale), "UTF-8") == 0;
    freelocale(locale);
    return unicode;
}

/* ---- The dot matrix ------------------------------------------------------------------------- */

static void print_rule(FILE *out, const char *const corners[2], const char *rule, int width) {
    fputs(corners[0], out);
    for (int i = 0; i < width; i++)
        fputs(rule, out);
    fprintf(out, "%s\n", corners[1]);
}

/* A character is twice as high as wide, so two rows in one line give square dots. */
static const char *matrix_cell(const ccb_glass *glass, int segment, int common,
                               const symbols *look) {
    static const char *const half_blocks[] = {" ", "▀", "▄", "█"};
    const bool *lit = glass->lit[segment];
    if (common == MATRIX_ACCESSORY_COMMON)
        return lit[common] ? look->lit : look->dark;
    if (look == &ascii)
        return lit[common] ? look->lit : " ";
    return half_blocks[lit[common] + 2 * lit[common + 1]];
}

static void print_matrix(FILE *out, const glass_view *view, const symbols *look) {
    int columns = view->part->digits * MATRIX_COLUMNS;
    int width = columns + view->part->digits - 1;
    print_rule(out, &look->corners[0], look->rule, width);
    for (int common = 1; common <= matrix_last_common(&view->glass);) {
        fputs(look->side, out);
        for (int segment = 1; segment <= columns; segment++) {
            fputs(matrix_cell(&view->glass, segment, common, look), out);
            if (segment % MATRIX_COLUMNS == 0 && segment < columns)
                fputc(' ', out);
        }
        fprintf(out, "%s\n", look->side);
        common += look == &ascii || common == MATRIX_ACCESSORY_COMMON ? 1 : 2;
    }
    print_rule(out, &look->corners[2], look->rule, width);
}

/* ---- The grid ------------------------------------------------------------------------------- */

static void print_grid(FILE *out, const glass_view *view, const symbols *look) {
    const ccb_glass *glass = &view->glass;
    int last = view->part->segments;
    fputs("     ", out);
    for (int segment = 1; segment <= last; segment += GRID_GROUP)
        fprintf(out, " S%-*d", segment + GRID_GROUP <= last ? GRID_GROUP - 1 : 0, segment);
    fputc('\n', out);

    for (int common = 1; common <= glass->commons; common++) {
        fprintf(out, "COM%d ", common);
        for (int segment = 1; segment <= last; segment++) {
            if (segment % GRID_GROUP == 1)
                fputc(' ', out);
            const char *unlit = glass->wired[segment] ? look->dark : " ";
            fputs(glass->lit[segment][common] ? look->lit : unlit, out);
        }
        fputc('\n', out);
    }
}

/* ---- The panel ------------------------------------------------------------------------------ */

/* As many elements as fit side by side. A cell that is NULL is blank. */
typedef struct {
    const char *cells[DIGIT_CELLS][SCREEN_COLUMNS];
    int used;
} strip;

static void flush_strip(FILE *out, strip *line) {
    for (int row = 0; row < DIGIT_CELLS && line->used > 0; row++) {
        int end = line->used;
        while (end > 0 && !line->cells[row][end - 1])
            end--;
        for (int column = 0; column < end; column++)
            fputs(line->cells[row][column] ? line->cells[row][column] : " ", out);
        fputc('\n', out);
    }
    memset(line, 0, sizeof *line);
}

/* Returns the first of `width` columns, with a blank one after them. */
static int reserve(FILE *out, strip *line, int width) {
    if (line->used + width >= SCREEN_COLUMNS)
        flush_strip(out, line);
    int left = line->used;
    line->used += width + 1;
    return left;
}

static void put_stroke(strip *line, int left, const digit_stroke *stroke, const symbols *look) {
    int row = stroke->y0 + stroke->y1;
    int middle = left + stroke->x0 + stroke->x1;
    if (stroke->y0 == stroke->y1) {
        for (int column = 2 * stroke->x0 + 1; column < 2 * stroke->x1; column++)
            line->cells[row][left + column] = look->across;
    } else if (stroke->x0 == stroke->x1) {
        line->cells[row][middle] = look->down;
    } else {
        line->cells[row][middle] = stroke->x0 < stroke->x1 ? look->falling : look->rising;
    }
}

static void put_digit(strip *line, int left, const panel_element *digit, const ccb_glass *glass,
                      const symbols *look) {
    for (int i = 0; i < STROKE_COUNT; i++)
        if (crossing_is_lit(digit->wires[i], glass))
            put_stroke(line, left, &digit_strokes[i], look);
}

/* The whole name stands in the first of its cells. */
static void put_icon(strip *line, int left, int width, const char *name) {
    for (int column = 0; column < width; column++)
        line->cells[DIGIT_CELLS / 2][left + column] = column == 0 ? name : "";
}

/* A dark digit keeps its place, so that a number does not move about. */
static void print_panel(FILE *out, const glass_view *view, const symbols *look) {
    strip line = {0};
    for (int i = 0; i < view->panel->count; i++) {
        const panel_element *element = &view->panel->elements[i];
        bool lit = crossing_is_lit(element->wires[0], &view->glass);
        if (element->kind == ELEMENT_DIGIT) {
            put_digit(&line, reserve(out, &line, DIGIT_CELLS), element, &view->glass, look);
        } else if (element->kind == ELEMENT_SPACE) {
            reserve(out, &line, 1);
        } else if (lit && element->kind == ELEMENT_MARK) {
            int left = reserve(out, &line, 1);
            line.cells[element->mark->first_row][left] = look->lit;
            line.cells[element->mark->last_row][left] = look->lit;
        } else if (lit) {
            int width = count_characters(element->name);
            put_icon(&line, reserve(out, &line, width), width, element->name);
        }
    }
    flush_strip(out, &line);
}

/* A panel must not hide what it does not describe. */
static void print_strays(FILE *out, const glass_view *view) {
    int strays = 0;
    for (int segment = 1; segment <= view->part->segments; segment++) {
        for (int common = 1; common <= view->glass.commons; common++) {
            if (!view->glass.lit[segment][common] || panel_places(view->panel, segment, common))
                continue;
            if (strays == 0)
                fputs("lit, but not on the panel:", out);
            if (++strays <= STRAYS_LISTED)
                fprintf(out, " S%d/COM%d", segment, common);
        }
    }
    if (strays > STRAYS_LISTED)
        fprintf(out, " and %d more", strays - STRAYS_LISTED);
    if (strays > 0)
        fputc('\n', out);
}

void view_print(FILE *out, const glass_view *view, bool unicode) {
    const symbols *look = unicode ? &utf8 : &ascii;
    bool has_matrix = view->part->digits > 0;
    if (has_matrix)
        print_matrix(out, view, look);
    if (view->panel && view->glass.lit_count > 0) {
        print_panel(out, view, look);
        if (!has_matrix)
            print_strays(out, view);
    }
    if (!has_matrix && !view->panel && view->glass.commons > 0)
        print_grid(out, view, look);
}
