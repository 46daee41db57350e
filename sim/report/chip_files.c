#include "sim/report/chip_files.h"

#include <stdlib.h>
#include <string.h>

#include "sim/support/alloc.h"
#include "sim/support/load.h"
#include "sim/support/lookup.h"

static const char *const option_names[CHIP_FILE_KINDS] = {"--layout", "--font", "--panel"};

const char *split_chip_and_path(ccb_sim *sim, const char *option, const char *value,
                                ccb_chip **chip) {
    *chip = NULL;
    size_t length = strcspn(value, "=");
    if (!value[length])
        return value;

    char *name = format_text("%.*s", (int)length, value);
    *chip = find_chip_named(sim, name);
    bool in_folder = strchr(name, '/');
    if (!*chip && !in_folder)
        fail_with("%s: no chip is named '%s'%s\nfor a file with '=' in its name, write ./%s",
                  option, name, nearest_chip_name(sim, name).hint, value);
    free(name);
    if (*chip)
        return value + length + 1;
    return in_folder ? value : NULL;
}

static bool takes(const ccb_part *part, chip_file kind) {
    return kind == FILE_PANEL || (kind == FILE_LAYOUT ? part->layout != NULL : part->digits > 0);
}

bool chip_files_load(chip_files *files, ccb_chip *chip, chip_file kind, const char *path) {
    if (files->from_option[kind])
        return true;
    files->loaded[kind] = true;
    if (kind == FILE_LAYOUT)
        return load_layout_file(chip, path);
    if (kind == FILE_FONT)
        return load_font_file(chip, path);
    panel_free(files->panel);
    files->panel = panel_load(path, ccb_chip_part(chip));
    return files->panel;
}

static bool load_option(chip_files *files, ccb_chip *chip, chip_file kind, const char *path) {
    files += ccb_chip_index(chip);
    if (files->from_option[kind])
        return fail_with("%s: %s already has one", option_names[kind], ccb_chip_name(chip));
    files->from_option[kind] = chip_files_load(files, chip, kind, path);
    return files->from_option[kind];
}

/* Without a CHIP, a file goes to every chip that takes its kind, if those are all one part. */
static bool load_for_all(chip_files *files, ccb_sim *sim, chip_file kind, const char *path) {
    const char *option = option_names[kind];
    ccb_chip *takers[CCB_MAX_CHIPS];
    int count = 0;
    for (int i = 0; i < ccb_chip_count(sim); i++) {
        ccb_chip *chip = ccb_chip_at(sim, i);
        if (!takes(ccb_chip_part(chip), kind))
            continue;
        takers[count++] = chip;
        if (ccb_chip_part(chip) != ccb_chip_part(takers[0]))
            return fail_with("%s: say which chip the file is for, as in %s %s=%s", option, option,
                             ccb_chip_name(takers[0]), path);
    }
    if (count == 0)
        return fail_with("%s: no chip on this board has a %s", option, option + strlen("--"));
    for (int i = 0; i < count; i++) {
        if (!load_option(files, takers[i], kind, path))
            return false;
    }
    return true;
}

bool chip_files_load_options(chip_files *files, ccb_sim *sim, const session_settings *settings) {
    for (chip_file kind = 0; kind < CHIP_FILE_KINDS; kind++) {
        const file_list *list = &settings->files[kind];
        for (int i = 0; i < list->count; i++) {
            ccb_chip *chip = NULL;
            const char *path = split_chip_and_path(sim, option_names[kind], list->values[i], &chip);
            if (!path || !(chip ? load_option(files, chip, kind, path)
                                : load_for_all(files, sim, kind, path)))
                return false;
        }
    }
    return true;
}

void chip_files_free(chip_files *files) {
    panel_free(files->panel);
}

const char *chip_files_assumption(const chip_files *files, const ccb_part *part) {
    /* The head of a built-in layout gives the grade of each of its facts. */
    if (part->layout && !files->loaded[FILE_LAYOUT] &&
        strstr(part->layout, ccb_grade_name(CCB_GRADE_ASSUMED)))
        return "the wire layout is partly assumed; --layout replaces it";
    if (part->digits && !files->loaded[FILE_FONT])
        return "the font is a stand-in for the real ROM; --font replaces it";
    return NULL;
}
