#include "sim/measure/instant.h"

#include <stdlib.h>
#include <string.h>

static const double HIGH_VOLTS = 0.5;

/* The chips act on a command at once. A design that synchronises the bus takes a few cycles. */
enum { LATENCY_CYCLES = 4 };

bool instant_is_high(const struct instant *at, int pin) {
    return at->volts[pin] > HIGH_VOLTS;
}

bool instant_rose(const struct instant *at, int pin) {
    return at->before[pin] <= HIGH_VOLTS && at->volts[pin] > HIGH_VOLTS;
}

bool instant_fell(const struct instant *at, int pin) {
    return at->before[pin] > HIGH_VOLTS && at->volts[pin] <= HIGH_VOLTS;
}

ccb_time instant_tolerance(const struct instant *at) {
    return at->cycle / 3;
}

bool instant_same_time(const struct instant *at, ccb_time a, ccb_time b) {
    return llabs(a - b) <= instant_tolerance(at);
}

void instant_note_command(struct instant *at) {
    memmove(at->commands + 1, at->commands, sizeof at->commands - sizeof *at->commands);
    at->commands[0] = at->now;
}

bool instant_is_commanded(const struct instant *at, ccb_time from, ccb_time to) {
    for (int i = 0; i < COMMANDS_KEPT; i++) {
        if (at->commands[i] <= to)
            return at->commands[i] >= from - LATENCY_CYCLES * at->cycle;
    }
    return true;
}
