#include "sim/report/settings.h"

#include <stdlib.h>
#include <string.h>

#include "sim/support/alloc.h"
#include "sim/support/lookup.h"

static bool option_file(void *field, const char *name, const char *value) {
    file_list *list = field;
    if (list->count == CCB_MAX_CHIPS)
        return fail_with("%s: given more than %d times", name, CCB_MAX_CHIPS);
    return option_text((void *)&list->values[list->count++], name, value);
}

static bool ignore_rule(bool *ignored, const char *name, const char *word) {
    ccb_rule rule = 0;
    if (ccb_find_rule(word, &rule)) {
        ignored[rule] = true;
        return true;
    }
    suggestion best = nearest_rule_name(word);
    return fail_with("%s: unknown rule '%s'%s", name, word,
                     *best.hint ? best.hint : "; 'ccbsim rules' lists them");
}

static bool option_rules(void *field, const char *name, const char *value) {
    char *words = copy_text(value);
    char *rest = NULL;
    char *word = strtok_r(words, ", ", &rest);
    bool known = word || fail_with("%s: the value is empty", name);
    for (; word && known; word = strtok_r(NULL, ", ", &rest))
        known = ignore_rule(field, name, word);
    free(words);
    return known;
}

/* An end of 0 would mean no end. */
static bool option_end(void *field, const char *name, const char *value) {
    return option_time(field, name, value) &&
           (*(ccb_time *)field > 0 || fail_with("%s: a trace cannot end at 0", name));
}

#define FIELD(name) offsetof(session_settings, name)

const cli_option session_options[] = {
    {"--output", 'o', "TRACE",
     "write the waveforms as VCD, or as FST if the name ends in .fst, and a .gtkw view beside them",
     option_text, FIELD(trace.path)},
    {"--signals", 0, "LIST",
     "trace only these, as in 'CE,COM*,S1' or 'bus,keys'; the groups are bus, power, clock, keys, "
     "commons, segments, ports and state",
     option_text, FIELD(trace.signals)},
    {"--trace-clock", 0, NULL, "also trace the oscillator", option_flag, FIELD(trace.clock)},
    {"--from", 0, "TIME", "start the trace at this time", option_time, FIELD(trace.from)},
    {"--to", 0, "TIME", "end the trace at this time", option_end, FIELD(trace.to)},
    {"--json", 0, NULL, "print the report as JSON", option_flag, FIELD(json)},
    {"--strict", 0, NULL, "exit with 1 after any error or warning", option_flag, FIELD(strict)},
    {"--ignore", 0, "RULES", "switch rules off, as in 'tds,supply-ramp'", option_rules,
     FIELD(ignored)},
    {"--picture", 0, "[CHIP=]FILE", "draw the final glass into a .png or .svg file", option_file,
     FIELD(pictures)},
    {"--panel", 0, "[CHIP=]FILE", "read the glass through a panel file", option_file,
     FIELD(files[FILE_PANEL])},
    {"--layout", 0, "[CHIP=]FILE", "replace the built-in wire layout", option_file,
     FIELD(files[FILE_LAYOUT])},
    {"--font", 0, "[CHIP=]FILE", "replace the stand-in font with a BDF file", option_file,
     FIELD(files[FILE_FONT])},
    {0},
};
