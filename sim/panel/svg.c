/* A scene as an SVG. Labels stay text. */
#include "sim/panel/scene.h"
#include "sim/support/escape.h"

/* In the usual monospaced fonts a character is 0.6 em wide. */
#define ADVANCE_IN_EM 0.6

static void write_fill(FILE *out, double ink) {
    uint8_t rgb[3];
    ink_to_rgb(ink, rgb);
    fprintf(out, " fill=\"#%02x%02x%02x\"", rgb[0], rgb[1], rgb[2]);
}

static void write_polygon(FILE *out, const shape *polygon) {
    fputs("<polygon points=\"", out);
    for (int i = 0; i < polygon->corners; i++)
        fprintf(out, "%s%.5g,%.5g", i ? " " : "", polygon->corner[i].x, polygon->corner[i].y);
    fputc('"', out);
    write_fill(out, polygon->ink);
    fputs("/>\n", out);
}

static void write_label(FILE *out, const shape *label) {
    double em = label->height * LABEL_ADVANCE / LABEL_CAPITAL / ADVANCE_IN_EM;
    fprintf(out, "<text x=\"%.5g\" y=\"%.5g\" font-size=\"%.5g\"", label->corner[0].x,
            label->corner[0].y + label->height, em);
    write_fill(out, label->ink);
    fputc('>', out);
    write_xml_text(out, label->text);
    fputs("</text>\n", out);
}

bool scene_write_svg(const scene *picture, FILE *out) {
    point size = picture->extent;
    fprintf(out,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%g\" height=\"%g\" "
            "viewBox=\"0 0 %g %g\" font-family=\"monospace\">\n",
            size.x, size.y, size.x, size.y);
    fputs("<rect width=\"100%\" height=\"100%\"", out);
    write_fill(out, 0);
    fputs("/>\n", out);
    for (size_t i = 0; i < picture->count; i++) {
        const shape *item = &picture->shapes[i];
        if (item->corners > 0)
            write_polygon(out, item);
        else
            write_label(out, item);
    }
    fputs("</svg>\n", out);
    return !ferror(out);
}
