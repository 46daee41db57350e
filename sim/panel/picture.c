#include "sim/panel/picture.h"

#include "sim/panel/drawing.h"

#include <string.h>
#include <strings.h>

#define MARGIN 16
#define CAPTION_HEIGHT 7

bool picture_format_of(const char *path, picture_format *format) {
    const char *suffix = strrchr(path, '.');
    if (!suffix)
        return false;
    bool is_png = strcasecmp(suffix, ".png") == 0;
    *format = is_png ? PICTURE_PNG : PICTURE_SVG;
    return is_png || strcasecmp(suffix, ".svg") == 0;
}

static point below(const scene *picture, double gap) {
    return (point){MARGIN, picture->extent.y + gap};
}

/* Breaks at spaces. */
static void add_caption(scene *picture, const char *text) {
    for (int gap = MARGIN; *text; gap = CAPTION_HEIGHT) {
        size_t length = strlen(text);
        if (length > LABEL_MAX_BYTES)
            for (length = LABEL_MAX_BYTES; length > 1 && text[length] != ' ';)
                length--;
        char line[LABEL_MAX_BYTES + 1];
        snprintf(line, sizeof line, "%.*s", (int)length, text);
        scene_add_label(picture, below(picture, gap), CAPTION_HEIGHT, line, CAPTION_INK);
        text += length + (text[length] == ' ');
    }
}

static void draw_view(scene *picture, const glass_view *view) {
    if (view->part->digits > 0)
        draw_matrix(picture, below(picture, MARGIN), view);
    else if (!view->panel)
        draw_grid(picture, below(picture, MARGIN), view);
    if (view->panel)
        draw_panel(picture, below(picture, MARGIN), view);
    add_caption(picture, view->glass.dark);
}

bool picture_write(FILE *out, picture_format format, const glass_view *views, int count) {
    scene picture = {0};
    for (int i = 0; i < count; i++) {
        if (count > 1)
            add_caption(&picture, views[i].name);
        draw_view(&picture, &views[i]);
    }
    picture.extent.x += MARGIN;
    picture.extent.y += MARGIN;

    bool written =
        format == PICTURE_PNG ? scene_write_png(&picture, out) : scene_write_svg(&picture, out);
    scene_free(&picture);
    return written;
}
