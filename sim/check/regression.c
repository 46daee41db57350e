#include "sim/check/regression.h"

#include <stdlib.h>

#include "sim/check/suites.h"
#include "sim/support/alloc.h"

static void run_suites(struct bench *bench) {
    const struct datasheet *sheet = bench->sheet;
    check_bus(bench);
    check_tables(bench);
    check_waveforms(bench);
    if (sheet->instructions) {
        check_memories(bench);
        check_instructions(bench);
    } else {
        check_display_data(bench);
    }
    if (sheet->pwm_heading)
        check_pwm(bench);
    if (sheet->keys.rows) {
        check_key_timing(bench);
        check_key_data(bench);
    }
    check_reset(bench);
    if (sheet->has_reset_pin)
        check_phases(bench);
}

void regression_run(const struct datasheet *sheet, const char *layout, struct ledger *ledger) {
    struct bench *bench = allocate(1, sizeof *bench);
    bench->sheet = sheet;
    bench->part = ccb_find_part(sheet->chip);
    bench->layout = layout;
    bench->ledger = ledger;
    size_t first_figure = ledger->count;
    for (bench->corner = 0; bench->corner < CORNERS; bench->corner++) {
        bench->next_figure = first_figure;
        run_suites(bench);
    }
    bench_stop(bench);
    free(bench);
}
