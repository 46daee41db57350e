/* The statements that say which chips there are, and which of them the next lines speak of. */
#include <stdlib.h>
#include <string.h>

#include "sim/cli/parts.h"
#include "sim/scenario/parser.h"
#include "sim/support/alloc.h"
#include "sim/support/lookup.h"

static ccb_chip *next_chip(parser *p, const ccb_part *part) {
    if (!p->chips_given) {
        ccb_chip *added = ccb_add_chip(p->sim, part->name);
        if (!added)
            refuse(&p->in, "%s", ccb_last_error(p->sim)->message);
        return added;
    }
    ccb_chip *given = ccb_chip_at(p->sim, p->chips_named++);
    if (given && ccb_chip_part(given) == part)
        return given;
    refuse(&p->in, "the command line puts %s here, not %s",
           given ? ccb_chip_part(given)->name : "no further chip", part->name);
    return NULL;
}

static bool name_chip(parser *p) {
    if (!take_name(&p->in, "a name for the chip"))
        return false;
    const char *name = p->in.word;
    const ccb_chip *owner = find_chip_named(p->sim, name);
    if (owner && owner != p->chip)
        return refuse(&p->in, "another chip is already called '%s'", name);
    return owner || ccb_set_chip_name(p->chip, name) ||
           refuse(&p->in, "%s", ccb_last_error(p->sim)->message);
}

static bool parse_chip(parser *p) {
    if (p->depth > 0)
        return refuse(&p->in, "a chip cannot be added inside 'repeat'");
    if (!take_name(&p->in, "a part, such as lc75886"))
        return false;
    const ccb_part *part = find_part_or_fail(p->in.file, p->in.line, p->in.word);
    ccb_chip *chip = part ? next_chip(p, part) : NULL;
    if (!chip)
        return false;
    pick_chip(p, chip);
    return !take_keyword(&p->in, "as") || name_chip(p);
}

static bool parse_use(parser *p) {
    if (!take_name(&p->in, "the name of a chip"))
        return false;
    ccb_chip *chip = find_chip_named(p->sim, p->in.word);
    if (chip) {
        pick_chip(p, chip);
        return true;
    }
    suggestion best = nearest_chip_name(p->sim, p->in.word);
    return refuse(&p->in, "no chip is called '%.60s'%s", p->in.word, best.hint);
}

/* A file is found from the scenario's folder, so that the two can move together. Standard input
 * is not one of them. */
static char *path_beside(const char *scenario_path, const char *name) {
    const char *slash = strrchr(scenario_path, '/');
    if (*name == '/' || (!slash && strcmp(name, "-") != 0))
        return copy_text(name);
    if (!slash)
        return format_text("./%s", name);
    return format_text("%.*s/%s", (int)(slash - scenario_path), scenario_path, name);
}

static bool parse_file(parser *p, chip_file kind) {
    if (!take_name(&p->in, "the name of a file"))
        return false;
    char *path = path_beside(p->in.file, p->in.word);
    bool loaded = take_end(&p->in) && (session_load(p->session, p->chip, kind, path) ||
                                       refuse(&p->in, "cannot use '%s'", path));
    free(path);
    return loaded;
}

static bool parse_layout(parser *p) {
    return parse_file(p, FILE_LAYOUT);
}

static bool parse_font(parser *p) {
    return parse_file(p, FILE_FONT);
}

static bool parse_panel(parser *p) {
    return parse_file(p, FILE_PANEL);
}

const statement chip_statements[] = {
    {"chip", "chip PART [as NAME]", parse_chip, PICKS_CHIP, STAGE_CHIPS},
    {"use", "use NAME", parse_use, PICKS_CHIP, STAGE_FILES},
    {"layout", "layout FILE", parse_layout, 0, STAGE_FILES},
    {"font", "font FILE", parse_font, FOR_DOT_MATRIX, STAGE_FILES},
    {"panel", "panel FILE", parse_panel, 0, STAGE_FILES},
    {0},
};
