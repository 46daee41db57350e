/* A layout is refused with a reason, or else the chip works with it. */
#include <assert.h>

#include "ccbsim.h"
#include "sim/support/alloc.h"
#include "test/fuzz/fuzz.h"

/* Host and chip share the layout, so a bit that is set by name shows whatever its position. */
static void check_lights(ccb_sim *sim, ccb_chip *chip) {
    ccb_power_on(sim);
    ccb_set_segment(chip, 20, 2, true);
    ccb_update(chip);
    assert(ccb_is_lit(chip, 20, 2) && !ccb_is_lit(chip, 20, 1));
    ccb_probe probe;
    for (int i = 0; ccb_probe_at(chip, i, &probe); i++)
        assert(probe.width >= 1 && probe.width <= 128);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const ccb_part *part = NULL;
    for (int i = 0; (part = ccb_part_at(i)); i++) {
        ccb_sim *sim = must_have(ccb_new());
        ccb_chip *chip = ccb_add_chip(sim, part->name);
        if (ccb_load_layout(chip, (const char *)data, size))
            check_lights(sim, chip);
        else
            assert(*ccb_last_error(sim)->message);
        ccb_free(sim);
    }
    return 0;
}
