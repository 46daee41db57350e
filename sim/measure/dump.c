#include "sim/measure/dump.h"

#include <math.h>

#include "sim/support/progress.h"

struct feeder {
    struct analyser *analyser;
    int data_out;
    const struct tap *taps[CCB_MAX_PINS * TAPS]; /* by channel */
    double volts[CCB_MAX_PINS][TAPS];
};

static bool select_channels(struct feeder *feeder, struct capture *capture,
                            const struct wiring *wiring) {
    for (int pin = 0; pin < CCB_MAX_PINS; pin++) {
        for (int i = 0; i < TAPS; i++) {
            const struct tap *tap = &wiring->taps[pin][i];
            feeder->volts[pin][i] = NAN;
            if (tap->form == FORM_NONE)
                continue;
            int width = tap->form == FORM_CODE ? CODE_BITS : 1;
            int channel = capture_select(capture, tap->signal, tap->offset, width);
            if (channel < 0)
                return false;
            feeder->taps[channel] = tap;
        }
    }
    return true;
}

static double volts_of(const struct feeder *feeder, const struct tap *tap,
                       const capture_change *change) {
    if (tap->form == FORM_VOLTS)
        return fabs(change->real) <= CCB_MAX_VOLTS ? change->real : NAN;
    /* An open-drain DO that is let go is high on a board. */
    if (change->unknown)
        return tap->pin == feeder->data_out && !change->bits ? CCB_LEVEL_HIGH : NAN;
    if (tap->form == FORM_BIT)
        return change->bits * CCB_LEVEL_HIGH;
    return change->bits <= CCB_LEVEL_HIGH ? (double)change->bits : NAN;
}

static void feed(struct feeder *feeder, const capture_change *change) {
    const struct tap *tap = feeder->taps[change->channel];
    double *volts = feeder->volts[tap->pin];
    volts[tap->port_bit ? TAP_PORT_BIT : TAP_MAIN] = volts_of(feeder, tap, change);
    analyser_feed(feeder->analyser, change->time, tap->pin,
                  fmax(volts[TAP_MAIN], volts[TAP_PORT_BIT]));
}

bool dump_feed(struct capture *capture, const struct wiring *wiring, struct analyser *analyser) {
    struct feeder feeder = {.analyser = analyser,
                            .data_out = ccb_find_pin(analyser->at.part, "DO")};
    if (!select_channels(&feeder, capture, wiring))
        return false;

    const capture_change *changes = NULL;
    int count = 0;
    while ((count = capture_read(capture, &changes)) > 0) {
        for (int i = 0; i < count; i++)
            feed(&feeder, &changes[i]);
        if (progress_due())
            progress_show(capture_fraction(capture), "measuring");
    }
    progress_clear();
    analyser_finish(analyser, capture_about(capture)->end);
    return count == 0;
}
