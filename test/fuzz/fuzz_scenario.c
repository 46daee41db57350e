/* Any bytes as a scenario. The check rehearses it, so this reaches the actions too. */
#include "sim/scenario/scenario.h"
#include "test/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const session_settings settings = {0};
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
