// What is compared: the levels of a part's pins in its own order, then two values without a pin.
#ifndef TEST_LOCKSTEP_VIEW_H
#define TEST_LOCKSTEP_VIEW_H

#include "test/lockstep/twin.h"

using View = Twin::Levels;

enum : size_t {
    VIEW_CLOCK_ON = CCB_MAX_PINS - 2, // 1 while the chip runs its oscillator, or takes the clock
    VIEW_VLCD0 = CCB_MAX_PINS - 1,    // in percent of VLCD
};

// NULL for an entry that is not compared.
inline const char *view_name(const ccb_part &part, size_t entry) {
    if (entry == VIEW_CLOCK_ON)
        return "clock_on";
    if (entry == VIEW_VLCD0)
        return part.digits != 0 ? "VLCD0_percent" : nullptr;
    if (entry >= static_cast<size_t>(part.pin_count))
        return nullptr;
    const ccb_pin &pin = part.pins[entry];
    const bool compared = pin.kind == CCB_PIN_LCD || pin.kind == CCB_PIN_LOGIC ||
                          std::strcmp(pin.name, "DO") == 0 || std::strncmp(pin.name, "KI", 2) == 0;
    return compared ? pin.signal : nullptr;
}

#endif
