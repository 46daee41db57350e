/* A BDF font is refused with a reason, or else the LC75812 draws with it. */
#include <assert.h>
#include <string.h>

#include "ccbsim.h"
#include "sim/support/alloc.h"
#include "test/fuzz/fuzz.h"

static void check_draws(ccb_sim *sim, ccb_chip *chip) {
    static const uint8_t codes[] = {0x10, 0x20, 0x41, 0x42, 0x7F, 0x80, 0xA1, 0xFF};
    ccb_power_on(sim);
    ccb_print(chip, "");
    ccb_write_dcram(chip, 0, codes, (int)COUNT_OF(codes));
    ccb_glass glass;
    ccb_look(chip, &glass);
    assert(memchr(glass.text, '\0', sizeof glass.text));
    uint8_t encoded[16];
    assert(ccb_encode_text(chip, glass.text, encoded, (int)sizeof encoded) <= 13);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    ccb_sim *sim = must_have(ccb_new());
    ccb_chip *chip = ccb_add_chip(sim, "lc75812");
    if (ccb_load_font(chip, (const char *)data, size))
        check_draws(sim, chip);
    else
        assert(*ccb_last_error(sim)->message);
    ccb_free(sim);
    return 0;
}
