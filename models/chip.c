#include "models/chip.h"

enum {
    CHANGED_BY_SCAN = CCB_WATCH_KEYS | CCB_WATCH_OUTPUTS | CCB_WATCH_STATE,
    CHANGED_BY_SETTINGS = CHANGED_BY_SCAN | CCB_WATCH_GLASS,
};

void chip_init(chip_model *chip, const part_model *part, ccb_time now) {
    *chip = (chip_model){.part = part, .reset_pin_high = true, .counted = now};
    output_pins_find(&chip->outputs, part);
    clock_source typical = clock_source_at((uint64_t)part->shown.limits.fosc_typ_hz * 1000, 0);
    clock_replace(&chip->clock, CCB_BOTH_CLOCKS, typical, now);
    part->family->init(chip);
    chip_apply(chip);
}

void chip_apply(chip_model *chip) {
    chip_settings *settings = &chip->settings;
    int old_contrast = settings->contrast_percent;
    *settings = (chip_settings){
        .typical_clock_hz = chip->part->shown.limits.fosc_typ_hz,
        .contrast_percent = 100,
        .vlcd_min_mv = chip->part->shown.limits.vlcd_min_mv,
    };
    chip->part->family->derive_settings(chip, settings);

    bool display_runs = !settings->display_reset && !settings->asleep;
    bool ports_run = !settings->ports_reset && !settings->asleep;
    settings->drivers_low |= !display_runs;
    divider_set(&chip->frame, display_runs ? settings->frame_cycles : 0, 2 * settings->commons);
    divider_set(&chip->blink, display_runs ? settings->blink_cycles : 0, 2);
    divider_set(&chip->pwm, ports_run ? settings->pwm_cycles : 0, PWM_STEPS);
    divider_set(&chip->clock_output, ports_run ? CLOCK_OUTPUT_STEPS : 0, CLOCK_OUTPUT_STEPS);
    if (!display_runs && chip->part->family->hold_frame)
        chip->part->family->hold_frame(chip);
    if (settings->keys_reset || settings->keys_disabled)
        chip->scan = (key_scan){0};
    output_pins_assign(&chip->outputs, chip->part, settings);

    chip->changed |= CHANGED_BY_SETTINGS;
    if (settings->contrast_percent != old_contrast)
        chip->changed |= CCB_WATCH_SUPPLY;
}

/* ---- Inputs --------------------------------------------------------------------------------- */

/* VDET. */
void chip_set_power(chip_model *chip, bool powered) {
    if (powered == chip->powered)
        return;
    chip->powered = powered;
    chip->bus = (serial_interface){0};
    chip->part->family->forget(chip);
    chip_apply(chip);
    if (powered && chip->ce_high)
        chip_ce_rises(chip);
}

void chip_set_reset_pin(chip_model *chip, bool high) {
    chip->reset_pin_high = high;
    chip_apply(chip);
}

transfer_role chip_role_for(const chip_model *chip, int address) {
    const ccb_part *part = &chip->part->shown;
    if (address == COMMAND_ADDRESS)
        return part->three_line ? ROLE_COMMAND : ROLE_NONE;
    if (address == part->write_address)
        return ROLE_WRITE;
    return address == part->read_address ? ROLE_READ : ROLE_NONE;
}

void chip_ce_rises(chip_model *chip) {
    serial_interface *bus = &chip->bus;
    chip->ce_high = true;
    bus->count = 0;
    bus->role = chip->powered ? chip_role_for(chip, bus->address) : ROLE_NONE;
    if (bus->role != ROLE_READ)
        return;
    /* "Serial Data Output": a don't-care bit comes first. It is 1 in the captured reads. */
    bus->outgoing = key_scan_data(&chip->scan, &chip->part->scan) << 1 | 1;
    bus->answers_request = chip->scan.state == SCAN_REQUESTING;
}

static void end_read(chip_model *chip) {
    if (chip->bus.answers_request && chip->scan.state == SCAN_REQUESTING)
        chip->scan = (key_scan){0};
    chip->bus.request_masked = false;
}

static void end_command(serial_interface *bus, const reporter *to) {
    if (bus->count != 8)
        return;
    if (bus->command == START_COMMAND || bus->command == STOP_COMMAND) {
        bus->request_masked = bus->command == START_COMMAND;
        return;
    }
    uint8_t reversed = reverse_byte(bus->command);
    complain(to, CCB_RULE_RESERVED_CODE, CCB_WARNING,
             "command %02XH to address 00H is neither start (ECH) nor stop (E3H), and is ignored%s",
             bus->command,
             reversed == START_COMMAND || reversed == STOP_COMMAND ? "; send bytes LSB first" : "");
}

int chip_ce_falls(chip_model *chip, double clock_hz, const reporter *to) {
    serial_interface *bus = &chip->bus;
    transfer_role role = bus->count > 0 ? bus->role : ROLE_NONE;
    chip->ce_high = false;
    bus->role = ROLE_NONE;
    if (role == ROLE_WRITE)
        return chip->part->family->write(chip,
                                         &(write_transfer){bus->data, bus->count, clock_hz, to});
    if (role == ROLE_READ)
        end_read(chip);
    else if (role == ROLE_COMMAND)
        end_command(bus, to);
    return -1;
}

/* What the scan sees of KI. */
static unsigned enabled_key_inputs(const chip_model *chip) {
    return chip->settings.keys_reset || chip->settings.keys_disabled ? 0 : chip->key_inputs;
}

/* "Sleep Mode Functions": in sleep the clock runs only for a key scan. */
void chip_gate_clock(chip_model *chip, ccb_time now) {
    const chip_settings *settings = &chip->settings;
    bool scan_needs_it = chip->scan.state == SCAN_RUNNING ||
                         (chip->scan.state == SCAN_IDLE && enabled_key_inputs(chip));
    bool running = settings->clock_enabled && (!settings->asleep || scan_needs_it);
    if (running != chip->clock.running || settings->external_clock != chip->clock.use_external)
        chip->changed |= CCB_WATCH_CLOCK;
    clock_gate(&chip->clock, running, settings->external_clock, now, chip->counted);
}

/* ---- Time ----------------------------------------------------------------------------------- */

static void run_dividers(chip_model *chip, int64_t edges) {
    bool moved = chip->part->family->run_frame(chip, edges) && !chip->settings.drivers_low;
    moved |= divider_advance(&chip->pwm, edges) && chip->outputs.shows_pwm;
    moved |= divider_advance(&chip->clock_output, edges) && chip->outputs.shows_clock;
    if (moved)
        chip->changed |= CCB_WATCH_OUTPUTS;
    if (divider_advance(&chip->blink, edges) && chip->settings.blinking)
        chip->changed |= CCB_WATCH_OUTPUTS | CCB_WATCH_GLASS;
}

/* An edge acts on the values from just before it, so the settings change last. */
bool chip_run(chip_model *chip, int64_t edges) {
    const chip_family *family = chip->part->family;
    run_dividers(chip, edges);
    work_done work = family->run ? family->run(chip, edges) : DID_NOTHING;
    scan_inputs inputs = {chip->settings.standby_rows, enabled_key_inputs(chip),
                          chip->settings.asleep};
    bool scanned = key_scan_advance(&chip->scan, &chip->part->scan, inputs, edges);
    if (scanned)
        chip->changed |= CHANGED_BY_SCAN;
    if (work == WROTE_SETTINGS)
        chip_apply(chip);
    return scanned || work != DID_NOTHING;
}

int64_t chip_edges_to_action(const chip_model *chip) {
    const chip_family *family = chip->part->family;
    int64_t edges = key_scan_edges_left(&chip->scan, &chip->part->scan, enabled_key_inputs(chip));
    return family->edges_left ? sooner(edges, family->edges_left(chip)) : edges;
}

ccb_time chip_next_change(const chip_model *chip, unsigned watch) {
    if (watch & CCB_WATCH_CLOCK)
        return clock_next_toggle(&chip->clock, chip->counted);
    int64_t edges = watch & CCB_WATCH_OUTPUTS ? drivers_edges_left(chip) : NO_EDGE;
    if (watch & (CCB_WATCH_OUTPUTS | CCB_WATCH_GLASS) && chip->settings.blinking)
        edges = sooner(edges, divider_edges_left(&chip->blink));
    return clock_edge_time(&chip->clock, edges);
}

/* ---- Outputs -------------------------------------------------------------------------------- */

bool chip_pulls_do(const chip_model *chip) {
    if (chip->settings.keys_reset)
        return false;
    if (chip->ce_high)
        return chip->bus.role == ROLE_READ && !(chip->bus.outgoing & 1);
    return chip->scan.state == SCAN_REQUESTING && !chip->bus.request_masked;
}

static bool probe_keys(const chip_model *chip, int index, ccb_probe *probe) {
    int keys = chip->part->shown.keys;
    switch (index) {
    case 0:
        return probe_set(probe, "scanning", 1, chip->scan.state == SCAN_RUNNING);
    case 1:
        return probe_set(probe, "requesting", 1, chip->scan.state == SCAN_REQUESTING);
    case 2:
        return probe_set(probe, "key_data", keys, chip->scan.passes[0]);
    default:
        return probe_set(probe, "request_masked", 1, chip->bus.request_masked);
    }
}

bool chip_probe(const chip_model *chip, int index, ccb_probe *probe) {
    enum { COMMON_PROBES = 4 };
    int key_probes = chip->part->shown.keys ? 3 + chip->part->shown.three_line : 0;
    switch (index) {
    case 0:
        return probe_set(probe, "reset", 1, chip->settings.display_reset);
    case 1:
        return probe_set(probe, "asleep", 1, chip->settings.asleep);
    case 2:
        return probe_set(probe, "address", 8, chip->bus.address);
    case 3:
        probe_set(probe, "shift_register", REGISTER_BITS, chip->bus.data.low);
        probe->value[1] = chip->bus.data.high;
        return true;
    default:
        if (index < 0)
            return false;
        index -= COMMON_PROBES;
        return index < key_probes ? probe_keys(chip, index, probe)
                                  : chip->part->family->probe(chip, index - key_probes, probe);
    }
}
