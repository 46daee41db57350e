/* The pins that a capture can drive, and what people call them. */
#ifndef SIM_REPLAY_PINS_H
#define SIM_REPLAY_PINS_H

#include "sim/capture/capture.h"

/* The first four have the values of ccb_line. The first three are needed, the others optional. */
typedef enum { PIN_CE, PIN_CL, PIN_DI, PIN_DO, PIN_RESET, PIN_OSC, PIN_COUNT } replay_pin;
enum { NEEDED_PINS = 3, ADDRESS_BITS = 8 };

/* "CE". PIN_RESET is "RES" or "INH", as the part has it. */
const char *replay_pin_name(const ccb_part *part, replay_pin pin);

/* How well the name of a signal suits a pin: 0 for not at all, and more for better. `simulated`
 * says that it comes from a simulator's dump, where `rst` is the design's own reset. */
int name_fit(const capture_signal *signal, replay_pin pin, const ccb_part *part, bool simulated);

#endif
