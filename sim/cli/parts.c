#include "sim/cli/parts.h"

#include "sim/support/error.h"
#include "sim/support/nearest.h"
#include "sim/support/wording.h"

const ccb_part *find_part_or_fail(const char *file, int64_t line, const char *name) {
    const ccb_part *part = ccb_find_part(name);
    if (part)
        return part;
    suggestion best = suggestion_for(name);
    char known[256] = "";
    for (int i = 0; (part = ccb_part_at(i)); i++) {
        suggestion_offer(&best, part->name);
        append_text(known, sizeof known, "%s%s", i ? ", " : "", part->name);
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
