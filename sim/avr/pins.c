#include "sim/avr/pins.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "sim/support/alloc.h"
#include "sim/support/units.h"

const char *const output_names[OUTPUT_COUNT] = {"CL", "DI", "CE", "RES"};

/* In both tables a pin is a port letter and a bit, and a space follows each. MCUs have simavr's
 * names for their cores. */
#define PIN_TEXT_BYTES 3

static const struct {
    const char *mcus, *board;
    int first_analog;
    const char *pins;
} arduinos[] = {
    {"atmega8 atmega48 atmega88 atmega168 atmega328 ", "Uno", 14,
     "D0 D1 D2 D3 D4 D5 D6 D7 B0 B1 B2 B3 B4 B5 C0 C1 C2 C3 C4 C5 "},
    {"atmega1280 atmega2560 ", "Mega", 54,
     "E0 E1 E4 E5 G5 E3 H3 H4 H5 H6 B4 B5 B6 B7 J1 J0 H1 H0 D3 D2 D1 D0 A0 A1 A2 A3 A4 A5 A6 A7 "
     "C7 C6 C5 C4 C3 C2 C1 C0 D7 G2 G1 G0 L7 L6 L5 L4 L3 L2 L1 L0 B3 B2 B1 B0 F0 F1 F2 F3 F4 F5 "
     "F6 F7 K0 K1 K2 K3 K4 K5 K6 K7 "},
    {"atmega32u4 ", "Leonardo", 18,
     "D2 D3 D1 D0 D4 C6 D7 E6 B4 B5 B6 B7 D6 C7 B3 B1 B2 B0 F7 F6 F5 F4 F1 F0 D4 D7 B4 B5 B6 D6 "
     "D5 "},
};

/* SCK, MOSI and MISO, which simavr does not know. */
static const struct {
    const char *mcus, *pins;
} spi_ports[] = {
    {"atmega8 atmega48 atmega88 atmega168 atmega328 ", "B5 B3 B4 "},
    {"atmega16 atmega32 atmega164 atmega324 atmega324a atmega644 atmega1284 ", "B7 B5 B6 "},
    {"atmega128 atmega1280 atmega1281 atmega2560 atmega128rfa1 atmega128rfr2 atmega32u4 "
     "at90usb162 ",
     "B1 B2 B3 "},
    {"atmega16m1 ", "B7 B1 B0 "},
};

static bool is_one_of(const avr_t *avr, const char *mcus) {
    char *entry = format_text("%s ", avr->mmcu);
    bool found = strstr(mcus, entry) != NULL;
    free(entry);
    return found;
}

static mcu_pin pin_at(const avr_t *avr, const char *pins, size_t index) {
    const char *text = pins + index * PIN_TEXT_BYTES;
    return (mcu_pin){mcu_port(avr, (char)toupper((uint8_t)text[0])), text[1] - '0'};
}

spi_pins spi_pins_of(const avr_t *avr) {
    for (size_t i = 0; i < COUNT_OF(spi_ports); i++) {
        const char *pins = spi_ports[i].pins;
        if (is_one_of(avr, spi_ports[i].mcus))
            return (spi_pins){pin_at(avr, pins, 0), pin_at(avr, pins, 1), pin_at(avr, pins, 2)};
    }
    return (spi_pins){0};
}

static bool parse_port_pin(const avr_t *avr, const char *name, mcu_pin *pin) {
    if (strlen(name) != strlen("PB2") || name[2] < '0' || name[2] > '7')
        return fail_with("--map: '%s' is not a port pin such as PB2", name);
    *pin = pin_at(avr, name + 1, 0);
    return pin->port || fail_with("--map: the %s has no pin %s", avr->mmcu, name);
}

static bool parse_arduino_pin(const avr_t *avr, const char *name, mcu_pin *pin) {
    int prefix = toupper((uint8_t)name[0]);
    int64_t number = 0;
    if (parse_count(prefix == 'A' || prefix == 'D' ? name + 1 : name, &number))
        return fail_with("--map: '%s' is not a pin such as PB2, 10 or A0", name);
    for (size_t i = 0; i < COUNT_OF(arduinos); i++) {
        if (!is_one_of(avr, arduinos[i].mcus))
            continue;
        int first = prefix == 'A' ? arduinos[i].first_analog : 0;
        if (number >= (int64_t)strlen(arduinos[i].pins) / PIN_TEXT_BYTES - first)
            return fail_with("--map: the Arduino %s has no pin %s", arduinos[i].board, name);
        *pin = pin_at(avr, arduinos[i].pins, (size_t)(first + number));
        return true;
    }
    return fail_with("--map: the %s has no Arduino numbers; name a port pin such as PB2",
                     avr->mmcu);
}

/* NULL after an error. */
static mcu_pin *slot_for(wiring *wires, const char *line) {
    if (strcasecmp(line, "DO") == 0) {
        if (wires->do_count < MAX_DO_PINS)
            return &wires->do_pins[wires->do_count++];
        fail_with("--map: DO goes to at most %d pins", MAX_DO_PINS);
        return NULL;
    }
    for (int i = 0; i < OUTPUT_COUNT; i++) {
        if (strcasecmp(strcasecmp(line, "INH") == 0 ? "RES" : line, output_names[i]) != 0)
            continue;
        if (!wires->outputs[i].port)
            return &wires->outputs[i];
        fail_with("--map: %s is given twice", line);
        return NULL;
    }
    fail_with("--map: '%s' is not CE, CL, DI, DO, RES or INH", line);
    return NULL;
}

static bool parse_pairs(wiring *wires, const avr_t *avr, char *map) {
    char *rest = NULL;
    for (const char *line; (line = strtok_r(map, " ,=", &rest)) != NULL; map = NULL) {
        mcu_pin *pin = slot_for(wires, line);
        if (!pin)
            return false;
        const char *name = strtok_r(NULL, " ,=", &rest);
        if (!name)
            return fail_with("--map: %s needs a pin, as in %s=PB2", line, line);
        bool is_port = toupper((uint8_t)name[0]) == 'P';
        if (!(is_port ? parse_port_pin(avr, name, pin) : parse_arduino_pin(avr, name, pin)))
            return false;
    }
    return true;
}

static bool has_do(const wiring *wires, mcu_pin pin) {
    for (int i = 0; i < wires->do_count; i++)
        if (is_same_pin(wires->do_pins[i], pin))
            return true;
    return false;
}

static bool check_output(const wiring *wires, int line) {
    mcu_pin pin = wires->outputs[line];
    if (!pin.port)
        return line == OUTPUT_RES || fail_with("--map needs a pin for %s", output_names[line]);
    const char *rival = line != OUTPUT_DI && has_do(wires, pin) ? "DO" : NULL;
    for (int other = 0; other < line; other++)
        if (is_same_pin(pin, wires->outputs[other]))
            rival = output_names[other];
    return !rival || fail_with("--map: %s and %s are both on P%c%d", rival, output_names[line],
                               pin.port->name, pin.bit);
}

bool wiring_parse(wiring *wires, const avr_t *avr, const char *map) {
    *wires = (wiring){0};
    char *copy = copy_text(map);
    bool parsed = parse_pairs(wires, avr, copy);
    free(copy);
    for (int line = 0; line < OUTPUT_COUNT && parsed; line++)
        parsed = check_output(wires, line);
    wires->three_line = has_do(wires, wires->outputs[OUTPUT_DI]);
    return parsed;
}

bool wiring_attach(const wiring *wires, ccb_sim *sim) {
    for (int i = 0; i < ccb_chip_count(sim) && wires->outputs[OUTPUT_RES].port; i++)
        if (!ccb_drive_input(ccb_chip_at(sim, i), CCB_RES, CCB_1))
            return fail_with("--map: the %s has no RES or INH pin",
                             ccb_chip_name(ccb_chip_at(sim, i)));
    ccb_set_three_line(sim, wires->three_line);
    return true;
}
