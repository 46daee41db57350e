/* The pins of one chip: driving its own inputs, and reading levels, voltages and probes. */
#include "sim/board.h"

void input_pins_find(input_pins *pins, const ccb_part *part) {
    static const char *const lines[] = {"CE", "CL", "DI", "DO"};
    static const char *const inputs[] = {"RES", "OSC", "KI1", "KI2", "KI3", "KI4", "KI5"};
    static const char *const supplies[] = {"VDD", "VLCD", "VLCD4"};
    for (int i = 0; i < LENGTH_OF(lines); i++)
        pins->lines[i] = ccb_find_pin(part, lines[i]);
    for (int i = 0; i < LENGTH_OF(inputs); i++)
        pins->inputs[i] = ccb_find_pin(part, inputs[i]);
    for (int i = 0; i < LENGTH_OF(supplies); i++)
        pins->supplies[i] = ccb_find_pin(part, supplies[i]);
    if (pins->inputs[CCB_RES] < 0)
        pins->inputs[CCB_INH] = ccb_find_pin(part, "INH");
    pins->vlcd0 = ccb_find_pin(part, "VLCD0");
}

/* ---- Inputs --------------------------------------------------------------------------------- */

static void judge_reset_pulse(ccb_chip *chip) {
    ccb_time limit = part_of(chip)->limits.inh_pulse;
    ccb_time pulse = chip->sim->now - chip->reset_fell;
    if (pulse < limit && chip->model.powered && chip->sim->now > 0)
        timing_complain(chip, CCB_RULE_INH_PULSE, chip->sim->now, pulse, limit);
}

static void drive_reset(ccb_chip *chip, bool high) {
    if (high == chip->model.reset_pin_high)
        return;
    if (high)
        judge_reset_pulse(chip);
    else
        chip->reset_fell = chip->sim->now;
    chip_set_reset_pin(&chip->model, high);
}

bool ccb_drive_input(ccb_chip *chip, ccb_input input, ccb_logic value) {
    if ((unsigned)input >= INPUT_PINS || (input != CCB_OSC && chip->pins.inputs[input] < 0))
        return refuse_call(chip->sim, "the %s has no such input", part_of(chip)->name);
    if ((unsigned)value > CCB_X)
        return refuse_call(chip->sim, "an input can be 0, 1, Z or X");
    if (value == chip->inputs[input])
        return true;
    if (input == CCB_OSC) {
        clocks_drive_pin(chip, value);
    } else {
        board_catch_up(chip);
        chip->inputs[input] = value;
        if (input == CCB_RES) {
            drive_reset(chip, value == CCB_1);
            chip->model.changed |= CCB_WATCH_SUPPLY | CCB_WATCH_GLASS;
        } else {
            unsigned bit = 1U << (input - CCB_KI1);
            chip->matrix.driven_inputs &= ~bit;
            chip->matrix.driven_inputs |= value == CCB_1 ? bit : 0;
        }
        board_settle(chip);
    }
    kernel_publish(chip->sim);
    return true;
}

/* ---- Levels --------------------------------------------------------------------------------- */

static void show_logic(ccb_chip *chip, int pin, ccb_logic value) {
    static const uint8_t levels[] = {CCB_LEVEL_LOW, CCB_LEVEL_HIGH, CCB_LEVEL_Z, CCB_LEVEL_X};
    if (pin >= 0)
        chip->levels[pin] = levels[value];
}

const uint8_t *ccb_pin_levels(ccb_chip *chip) {
    const input_pins *pins = &chip->pins;
    const ccb_bus *bus = &chip->sim->bus;
    board_catch_up(chip);
    drivers_levels(&chip->model, chip->levels);

    show_logic(chip, pins->lines[CCB_CE], chip->ce_connected ? bus->driven[CCB_CE] : CCB_0);
    show_logic(chip, pins->lines[CCB_CL], bus->driven[CCB_CL]);
    show_logic(chip, pins->lines[CCB_DI], bus_data_in(bus));
    show_logic(chip, pins->lines[CCB_DO], bus_data_out(bus));
    show_logic(chip, pins->inputs[CCB_RES], chip->inputs[CCB_RES]);
    show_logic(chip, pins->inputs[CCB_OSC], clock_level(&chip->model.clock, chip->sim->now));
    for (int column = 0; column < KEY_COLUMNS; column++)
        show_logic(chip, pins->inputs[CCB_KI1 + column], chip->model.key_inputs >> column & 1);
    return chip->levels;
}

/* ---- Voltages ------------------------------------------------------------------------------- */

static double volts_of(int32_t microvolts) {
    return microvolts / 1e6;
}

void ccb_lcd_rails(ccb_chip *chip, double *low, double *high) {
    *low = volts_of(supply_microvolts(chip, CCB_VLCD4));
    *high = volts_of(supply_lcd_high_uv(chip));
}

double ccb_pin_volts(ccb_chip *chip, int pin) {
    const ccb_part *part = part_of(chip);
    if (pin < 0 || pin >= part->pin_count)
        return 0;
    for (ccb_supply supply = CCB_VDD; supply <= CCB_VLCD4; supply++) {
        if (pin == chip->pins.supplies[supply])
            return volts_of(supply_microvolts(chip, supply));
    }
    if (pin == chip->pins.vlcd0)
        return volts_of(supply_lcd_high_uv(chip));

    bool is_key_input = pin >= chip->pins.inputs[CCB_KI1] && pin <= chip->pins.inputs[CCB_KI5];
    bool on_outputs = is_key_input || part->pins[pin].kind == CCB_PIN_LOGIC;
    double low = 0;
    double high = volts_of(supply_microvolts(chip, on_outputs ? supply_of_outputs(chip) : CCB_VDD));
    if (part->pins[pin].kind == CCB_PIN_LCD)
        ccb_lcd_rails(chip, &low, &high);
    uint8_t level = ccb_pin_levels(chip)[pin];
    return level > CCB_LEVEL_HIGH ? 0 : low + (high - low) * level / CCB_LEVEL_HIGH;
}

bool ccb_probe_at(ccb_chip *chip, int index, ccb_probe *probe) {
    return chip_probe(&chip->model, index, probe);
}
