#include "sim/support/load.h"

#include <stdlib.h>

#include "sim/support/alloc.h"
#include "sim/support/text.h"

typedef bool loader(ccb_chip *chip, const char *text, size_t size);

static char *load_text(ccb_chip *chip, const char *path, loader *load) {
    size_t size = 0;
    char *text = text_read_all(input_open(path), &size);
    if (!text || load(chip, text, size))
        return text;
    const ccb_error *error = ccb_last_error(ccb_chip_sim(chip));
    fail_at(input_name_of(path), error->line, "%s", error->message);
    free(text);
    return NULL;
}

static bool load_file(ccb_chip *chip, const char *path, loader *load) {
    char *text = load_text(chip, path, load);
    bool loaded = text != NULL;
    free(text);
    return loaded;
}

bool load_layout_file(ccb_chip *chip, const char *path) {
    return load_file(chip, path, ccb_load_layout);
}

bool load_font_file(ccb_chip *chip, const char *path) {
    return load_file(chip, path, ccb_load_font);
}

/* The library validates a layout as it loads it into a chip. */
char *read_valid_layout(const ccb_part *part, const char *path) {
    ccb_sim *sim = must_have(ccb_new());
    char *text = load_text(ccb_add_chip(sim, part->name), path, ccb_load_layout);
    ccb_free(sim);
    return text;
}
