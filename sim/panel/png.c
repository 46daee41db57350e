/* A scene as a PNG. Labels are drawn in the built-in font, so that no font file is needed. */
#include "ccbsim.h"
#include "models/utf8.h"
#include "sim/panel/scene.h"
#include "sim/support/alloc.h"

#include <math.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

#define SAMPLES 4 /* across and down in each pixel, for smooth edges */
#define INK_LEVELS 256
#define GLYPH_ROWS 8
#define GLYPH_COLUMNS 5

typedef struct {
    int width, height;
    uint8_t *ink;
} raster;

static bool is_inside(const shape *polygon, point p) {
    for (int i = 0; i < polygon->corners; i++) {
        point a = polygon->corner[i], b = polygon->corner[(i + 1) % polygon->corners];
        if ((b.x - a.x) * (p.y - a.y) < (b.y - a.y) * (p.x - a.x))
            return false;
    }
    return true;
}

static double coverage(const shape *polygon, int x, int y) {
    int hits = 0;
    for (int down = 0; down < SAMPLES; down++)
        for (int across = 0; across < SAMPLES; across++)
            hits += is_inside(polygon,
                              (point){x + (across + 0.5) / SAMPLES, y + (down + 0.5) / SAMPLES});
    return (double)hits / (SAMPLES * SAMPLES);
}

/* Ink adds up, so that two dots which share a pixel leave no seam. */
static void fill(raster *image, const shape *polygon) {
    point low = polygon->corner[0], high = low;
    for (int i = 1; i < polygon->corners; i++) {
        point p = polygon->corner[i];
        low = (point){fmin(low.x, p.x), fmin(low.y, p.y)};
        high = (point){fmax(high.x, p.x), fmax(high.y, p.y)};
    }
    for (int y = (int)fmax(low.y, 0); y < high.y && y < image->height; y++) {
        for (int x = (int)fmax(low.x, 0); x < high.x && x < image->width; x++) {
            uint8_t *pixel = &image->ink[(size_t)y * (size_t)image->width + (size_t)x];
            double added = coverage(polygon, x, y) * polygon->ink * (INK_LEVELS - 1);
            *pixel = (uint8_t)lround(fmin(*pixel + added, INK_LEVELS - 1));
        }
    }
}

static void fill_glyph(raster *image, uint32_t character, point corner, double dot, double ink) {
    uint8_t rows[GLYPH_ROWS];
    ccb_builtin_glyph(character, rows);
    for (int row = 0; row < GLYPH_ROWS; row++) {
        for (int column = 0; column < GLYPH_COLUMNS; column++) {
            if (!(rows[row] >> column & 1))
                continue;
            point at = {corner.x + column * dot, corner.y + row * dot};
            shape box = box_shape(at, dot, dot, ink);
            fill(image, &box);
        }
    }
}

static void fill_label(raster *image, const shape *label) {
    double dot = label->height / LABEL_CAPITAL;
    point corner = label->corner[0];
    for (const char *text = label->text; *text;) {
        uint32_t character = REPLACEMENT_CHARACTER;
        size_t length = decode_utf8(text, strlen(text), &character);
        fill_glyph(image, character, corner, dot, label->ink);
        corner.x += LABEL_ADVANCE * dot;
        text += length > 0 ? length : 1;
    }
}

static bool write_raster(const raster *image, FILE *out) {
    uint8_t palette[INK_LEVELS][3];
    for (int level = 0; level < INK_LEVELS; level++)
        ink_to_rgb((double)level / (INK_LEVELS - 1), palette[level]);
    png_image png = {.version = PNG_IMAGE_VERSION,
                     .width = (png_uint_32)image->width,
                     .height = (png_uint_32)image->height,
                     .format = PNG_FORMAT_RGB_COLORMAP,
                     .colormap_entries = INK_LEVELS};
    return png_image_write_to_stdio(&png, out, 0, image->ink, 0, palette) != 0;
}

bool scene_write_png(const scene *picture, FILE *out) {
    raster image = {.width = (int)picture->extent.x, .height = (int)picture->extent.y};
    image.ink = allocate((size_t)image.width, (size_t)image.height);
    for (size_t i = 0; i < picture->count; i++) {
        const shape *item = &picture->shapes[i];
        if (item->corners > 0)
            fill(&image, item);
        else
            fill_label(&image, item);
    }
    bool written = write_raster(&image, out);
    free(image.ink);
    return written;
}
