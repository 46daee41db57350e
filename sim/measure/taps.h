/* Which pins one signal of a dump carries, by its name and width. docs/measure.md has the forms. */
#ifndef SIM_MEASURE_TAPS_H
#define SIM_MEASURE_TAPS_H

#include "sim/capture/capture.h"

/* From the least telling to the most. */
typedef enum { FORM_NONE, FORM_BIT, FORM_CODE, FORM_VOLTS } signal_form;

enum { CODE_BITS = 4 };

/* A place in a dump where a pin can be read. */
struct tap {
    int pin;
    signal_form form;
    int signal, offset;
    bool suffixed; /* as in `com_o`: a module's port, rather than something inside it */
    bool port_bit; /* a bit that is named as a P pin */
};

/* Whether measuring has any use for the pin. */
bool is_measured_pin(const ccb_pin *pin);
/* Returns their number. */
int taps_of_signal(const ccb_part *part, const struct capture *capture, int signal,
                   struct tap taps[CCB_MAX_PINS]);

#endif
