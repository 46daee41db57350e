#include "sim/measure/taps.h"

#include <ctype.h>
#include <string.h>

#include "sim/support/alloc.h"
#include "sim/support/lookup.h"

enum { NAME_SIZE = 24 };

static const char *const suffixes[] = {"_O", "_I", "_IO", "_N", "_NI", "_LEVEL", "_VOLTS"};

bool is_measured_pin(const ccb_pin *pin) {
    if (pin->kind == CCB_PIN_INPUT)
        return !is_key_input(pin);
    return pin->kind != CCB_PIN_SUPPLY && pin->kind != CCB_PIN_CLOCK;
}

/* In capitals and without a suffix. Returns whether it had one. */
static bool plain_name(const char *name, char plain[NAME_SIZE]) {
    size_t length = 0;
    for (; name[length] && length < NAME_SIZE - 1; length++)
        plain[length] = (char)toupper((unsigned char)name[length]);
    plain[length] = '\0';

    char *end = strrchr(plain, '_');
    for (size_t i = 0; end && i < COUNT_OF(suffixes); i++) {
        if (strcmp(end, suffixes[i]) == 0) {
            *end = '\0';
            return true;
        }
    }
    return false;
}

static signal_form form_of_pin(const capture_signal *signal) {
    if (signal->kind == SIGNAL_REAL)
        return FORM_VOLTS;
    if (signal->kind == SIGNAL_LOGIC && signal->width == CODE_BITS)
        return FORM_CODE;
    return signal->kind == SIGNAL_LOGIC && signal->width == 1 ? FORM_BIT : FORM_NONE;
}

/* The pin's place in a vector of this name, from 1; or 0. */
static int number_in(const char *vector, const ccb_pin *pin) {
    if (strcmp(vector, "COM") == 0)
        return pin->common;
    if (strcmp(vector, "S") == 0 || strcmp(vector, "SEG") == 0)
        return pin->segment;
    if (strcmp(vector, "KS") == 0)
        return pin->key_scan;
    return strcmp(vector, "P") == 0 ? pin->port : 0;
}

/* A design may have fewer COM and S pins than the chip. KS and P come whole, as bits or codes. */
static signal_form form_of_vector(const ccb_part *part, const char *name, int width) {
    int pins = 0;
    for (int pin = 0; pin < part->pin_count; pin++)
        pins += number_in(name, &part->pins[pin]) != 0;
    if (name[0] != 'K' && name[0] != 'P')
        return width > CODE_BITS && width % CODE_BITS == 0 ? FORM_CODE : FORM_NONE;
    if (width == pins)
        return FORM_BIT;
    return width == CODE_BITS * pins ? FORM_CODE : FORM_NONE;
}

int taps_of_signal(const ccb_part *part, const struct capture *capture, int signal,
                   struct tap taps[CCB_MAX_PINS]) {
    const capture_signal *about = capture_signal_at(capture, signal);
    char name[NAME_SIZE];
    struct tap tap = {.signal = signal, .suffixed = plain_name(about->name, name)};
    tap.pin = ccb_find_pin(part, name);
    tap.form = tap.pin >= 0 ? form_of_pin(about) : form_of_vector(part, name, about->width);
    tap.port_bit = tap.form == FORM_BIT && name[0] == 'P';
    if (tap.pin >= 0) {
        taps[0] = tap;
        return tap.form != FORM_NONE && is_measured_pin(&part->pins[tap.pin]);
    }

    int count = 0;
    int step = tap.form == FORM_CODE ? CODE_BITS : 1;
    for (tap.pin = 0; tap.pin < part->pin_count; tap.pin++) {
        int number = number_in(name, &part->pins[tap.pin]);
        tap.offset = (number - 1) * step;
        if (about->kind == SIGNAL_LOGIC && tap.form && number && tap.offset < about->width)
            taps[count++] = tap;
    }
    return count;
}
