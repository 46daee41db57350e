#include "sim/cli/parts.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sim/support/alloc.h"
#include "sim/support/error.h"
#include "sim/support/nearest.h"
#include "sim/support/text.h"

const ccb_part *find_part_or_fail(const char *file, int64_t line, const char *name) {
    const ccb_part *part = ccb_find_part(name);
    if (part)
        return part;
    suggestion best = suggestion_for(name);
    char known[256] = "";
    for (int i = 0; (part = ccb_part_at(i)); i++) {
        suggestion_offer(&best, part->name);
        size_t length = strlen(known);
        snprintf(known + length, sizeof known - length, "%s%s", i ? ", " : "", part->name);
    }
    fail_at(file, line, "unknown chip '%s'%s (the chips are %s)", name, best.hint, known);
    return NULL;
}

bool option_part(void *field, const char *name, const char *value) {
    (void)name;
    const ccb_part **part = field;
    *part = find_part_or_fail(NULL, 0, value);
    return *part != NULL;
}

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
