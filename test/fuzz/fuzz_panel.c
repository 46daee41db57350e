/* Panel files: parsed, and then read and drawn on a glass that the same bytes light. */
#include <stdlib.h>

#include "sim/panel/picture.h"
#include "test/fuzz/fuzz.h"

static void light(glass_view *view, const uint8_t *data, size_t size) {
    ccb_glass *glass = &view->glass;
    glass->commons = view->part->commons;
    for (int segment = 1; segment <= view->part->segments; segment++) {
        for (int common = 1; common <= glass->commons; common++) {
            glass->lit[segment][common] = data[(size_t)segment % size] >> common % 8 & 1;
            glass->lit_count += glass->lit[segment][common];
        }
    }
}

static void draw(const glass_view *view) {
    char text[VIEW_TEXT_SIZE], *drawn = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&drawn, &size);
    view_text(view, text);
    view_print(out, view, true);
    picture_write(out, PICTURE_SVG, view, 1);
    fclose(out);
    free(drawn);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const parts[] = {"lc75853", "lc75886", "lc75812"};
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
        const ccb_part *part = ccb_find_part(parts[i]);
        struct panel *panel = panel_parse(input_from_memory("fuzz", data, size), part);
        if (!panel)
            continue;
        glass_view view = {.name = part->name, .part = part, .panel = panel};
        light(&view, data, size);
        draw(&view);
        panel_free(panel);
    }
    return 0;
}
