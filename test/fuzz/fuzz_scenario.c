/* Any bytes as a scenario. The check rehearses it, so this reaches the actions too. */
#include <string.h>
#include <strings.h>

#include "sim/scenario/scenario.h"
#include "test/fuzz/fuzz.h"

static bool has_word(const uint8_t *data, size_t size, const char *word) {
    size_t length = strlen(word);
    for (size_t at = 0; at + length <= size; at++) {
        if (strncasecmp((const char *)data + at, word, length) == 0)
            return true;
    }
    return false;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const session_settings settings = {0};
    /* These would open whatever path follows them. Their files have targets of their own. */
    if (has_word(data, size, "layout") || has_word(data, size, "font") ||
        has_word(data, size, "panel"))
        return 0;
    ccb_sim *sim = ccb_new();
    scenario *script = scenario_read(input_from_memory("fuzz.ccb", data, size), sim);
    session *run = script ? session_new(&settings, sim) : NULL;
    if (run)
        scenario_check(script, run, NULL);
    session_abandon(run);
    scenario_free(script);
    ccb_free(sim);
    return 0;
}
