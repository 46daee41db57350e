#include "sim/panel/scene.h"

#include <math.h>
#include <stdlib.h>

#include "sim/support/alloc.h"
#include "sim/support/wording.h"

static void reach(scene *picture, point corner) {
    picture->extent.x = fmax(picture->extent.x, ceil(corner.x));
    picture->extent.y = fmax(picture->extent.y, ceil(corner.y));
}

void scene_add(scene *picture, const shape *item) {
    picture->shapes = grow_array(picture->shapes, picture->count, &picture->capacity, sizeof *item);
    picture->shapes[picture->count++] = *item;
    for (int i = 0; i < item->corners; i++)
        reach(picture, item->corner[i]);
}

shape box_shape(point corner, double width, double height, double ink) {
    point far = {corner.x + width, corner.y + height};
    return (shape){
        .ink = ink, .corners = 4, .corner = {corner, {far.x, corner.y}, far, {corner.x, far.y}}};
}

void scene_add_box(scene *picture, point corner, double width, double height, double ink) {
    shape box = box_shape(corner, width, height, ink);
    scene_add(picture, &box);
}

double label_width(const char *text, double height) {
    return count_characters(text) * height * LABEL_ADVANCE / LABEL_CAPITAL;
}

void scene_add_label(scene *picture, point corner, double height, const char *text, double ink) {
    shape label = {.ink = ink, .corner = {corner}, .height = height};
    snprintf(label.text, sizeof label.text, "%s", text);
    scene_add(picture, &label);
    reach(picture, (point){corner.x + label_width(label.text, height), corner.y + height});
}

void scene_free(scene *picture) {
    free(picture->shapes);
}

void ink_to_rgb(double ink, uint8_t rgb[3]) {
    static const double background[3] = {205, 216, 190}, black[3] = {16, 24, 20};
    for (int i = 0; i < 3; i++)
        rgb[i] = (uint8_t)lround(background[i] + ink * (black[i] - background[i]));
}
