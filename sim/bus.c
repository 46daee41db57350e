#include "sim/bus.h"

#include "sim/board.h"

enum { WATCH_EDGES = CCB_WATCH_BUS | CCB_WATCH_STATE };

void bus_init(ccb_bus *bus) {
    *bus = (ccb_bus){.driven[CCB_DO] = CCB_Z};
    timing_init(&bus->timing);
}

static void mark_all_chips(ccb_sim *sim, unsigned changed) {
    FOR_EACH_CHIP (chip, sim)
        chip->model.changed |= changed;
}

void bus_follow_chip(ccb_chip *chip) {
    ccb_bus *bus = &chip->sim->bus;
    unsigned bit = 1U << chip->index;
    unsigned pulling = chip_pulls_do(&chip->model) ? bus->pulling | bit : bus->pulling & ~bit;
    if (pulling != bus->pulling)
        mark_all_chips(chip->sim, CCB_WATCH_BUS);
    bus->pulling = pulling;
}

static inline void require_gap(ccb_sim *sim, ccb_rule rule, ccb_time since) {
    if (sim->now - since < sim->bus.timing.longest_limit)
        timing_falls_short(sim, rule, sim->now - since);
}

/* ---- CL and DI ------------------------------------------------------------------------------ */

static inline void shift_in(ccb_sim *sim, unsigned bits, int count) {
    sim->bus.timing.clocks += count;
    FOR_EACH_CHIP (chip, sim) {
        if (chip->model.powered)
            interface_shift_in(&chip->model.bus, chip->model.ce_high, bits, count);
    }
}

static void sample_floating_di(ccb_sim *sim, ccb_logic level) {
    FOR_EACH_CHIP (chip, sim) {
        const chip_model *model = &chip->model;
        reporter to = reporter_for(chip);
        if (model->powered && (!model->ce_high || model->bus.role == ROLE_WRITE))
            complain(&to, CCB_RULE_FLOATING_INPUT, CCB_ERROR,
                     "DI is %s as CL rises; the model takes it as low, but a real chip may not",
                     level == CCB_Z ? "floating" : "unknown (X)");
    }
}

static inline void cl_rises(ccb_sim *sim, bool ce) {
    ccb_bus *bus = &sim->bus;
    ccb_logic data = bus_data_in(bus);
    if (data > CCB_1)
        sample_floating_di(sim, data);
    shift_in(sim, data == CCB_1, 1);
    if (ce && bus->monitor.is_read)
        monitor_sample_do(&bus->monitor, bus_data_out(bus) == CCB_1);
    monitor_shift_in(&bus->monitor, ce, data == CCB_1, 1);
    require_gap(sim, CCB_RULE_TDS, bus->timing.di_changed);
    require_gap(sim, CCB_RULE_TPHI_LOW, bus->timing.cl_fell);
    bus->timing.cl_rose = sim->now;
}

static void shift_out(ccb_sim *sim) {
    FOR_EACH_CHIP (chip, sim) {
        if (chip->model.bus.role != ROLE_READ)
            continue;
        interface_shift_out(&chip->model.bus);
        bus_follow_chip(chip);
    }
}

static inline void cl_falls(ccb_sim *sim, bool ce) {
    if (ce && sim->bus.monitor.is_read)
        shift_out(sim);
    require_gap(sim, CCB_RULE_TPHI_HIGH, sim->bus.timing.cl_rose);
    sim->bus.timing.cl_fell = sim->now;
}

static inline void cl_changes(ccb_sim *sim, bool high) {
    bool ce = sim->bus.driven[CCB_CE] == CCB_1;
    if (high)
        cl_rises(sim, ce);
    else
        cl_falls(sim, ce);
    if (ce)
        require_gap(sim, CCB_RULE_TCS, sim->bus.timing.ce_rose);
}

static inline void di_changes(ccb_sim *sim) {
    require_gap(sim, CCB_RULE_TDH, sim->bus.timing.cl_rose);
    sim->bus.timing.di_changed = sim->now;
}

bool bus_shift_byte(ccb_sim *sim, uint8_t byte, ccb_time half_bit, bool idle_high) {
    ccb_bus *bus = &sim->bus;
    bus_timing *timing = &bus->timing;
    ccb_time start = sim->now;
    ccb_time end = start + 16 * half_bit;
    bool ce = bus->driven[CCB_CE] == CCB_1;
    bool is_legal =
        half_bit >= timing->longest_limit && start - timing->cl_rose >= timing->longest_limit;
    bool is_seen = sim->watch & WATCH_EDGES || sim->next_event <= end || bus->three_line ||
                   (ce && bus->monitor.is_read) || bus->driven[CCB_DI] > CCB_1;
    if (!is_legal || is_seen)
        return false;

    shift_in(sim, byte, 8);
    monitor_shift_in(&bus->monitor, ce, byte, 8);
    bus->driven[CCB_DI] = byte >> 7 ? CCB_1 : CCB_0;
    timing->di_changed = end - 2 * half_bit;
    timing->cl_rose = end - half_bit;
    timing->cl_fell = idle_high ? end - 2 * half_bit : end;
    sim->now = end;
    return true;
}

/* ---- CE ------------------------------------------------------------------------------------- */

static ccb_time last_cl_edge(const bus_timing *timing) {
    return timing->cl_rose > timing->cl_fell ? timing->cl_rose : timing->cl_fell;
}

static void chip_sees_ce_rise(ccb_chip *chip) {
    chip_ce_rises(&chip->model);
    bus_follow_chip(chip);
}

static int chip_sees_ce_fall(ccb_chip *chip) {
    reporter to = reporter_for(chip);
    chip->was_addressed |= chip->model.bus.role != ROLE_NONE && chip->model.bus.count > 0;
    board_catch_up(chip);
    int format = chip_ce_falls(&chip->model, ccb_clock_hz(chip), &to);
    board_settle(chip);
    return format;
}

static void ce_rises(ccb_sim *sim) {
    bus_timing *timing = &sim->bus.timing;
    monitor_begin(sim);
    FOR_EACH_CHIP (chip, sim) {
        if (chip->ce_connected)
            chip_sees_ce_rise(chip);
    }
    timing_address_ends(sim);
    require_gap(sim, CCB_RULE_TCP, last_cl_edge(timing));
    timing->ce_rose = sim->now;
}

static void ce_falls(ccb_sim *sim) {
    if (sim->bus.monitor.transfer.bits > 0)
        require_gap(sim, CCB_RULE_TCH, sim->bus.timing.cl_rose);
    int formats[CCB_MAX_CHIPS] = {0};
    FOR_EACH_CHIP (chip, sim) {
        if (chip->ce_connected)
            formats[chip->index] = chip_sees_ce_fall(chip);
    }
    monitor_end(sim, formats);
}

/* ---- The lines ------------------------------------------------------------------------------ */

static void drive_rare_line(ccb_sim *sim, ccb_line line, ccb_logic old) {
    bool high = sim->bus.driven[line] == CCB_1;
    if (line == CCB_DO)
        monitor_measured_do_changes(sim, old);
    else if (high && old != CCB_1)
        ce_rises(sim);
    else if (!high && old == CCB_1)
        ce_falls(sim);
}

void ccb_drive(ccb_sim *sim, ccb_line line, ccb_logic value) {
    ccb_bus *bus = &sim->bus;
    if ((unsigned)line > CCB_DO || (unsigned)value > CCB_X || bus->driven[line] == value)
        return;
    ccb_logic old = bus->driven[line];
    bus->driven[line] = value;
    if (line == CCB_DI)
        di_changes(sim);
    else if (line != CCB_CL)
        drive_rare_line(sim, line, old);
    else if ((value == CCB_1) != (old == CCB_1))
        cl_changes(sim, value == CCB_1);

    /* Only then can a condition have begun or ended. */
    bool is_unusual = old > CCB_1 || value > CCB_1 || bus->three_line;
    if (is_unusual)
        board_settle_all(sim);
    if (is_unusual || line == CCB_CE || sim->watch & WATCH_EDGES ||
        sim->log.announced < sim->log.count) {
        mark_all_chips(sim, WATCH_EDGES);
        kernel_publish(sim);
    }
}

ccb_logic ccb_line_level(const ccb_sim *sim, ccb_line line) {
    if (line == CCB_DI)
        return bus_data_in(&sim->bus);
    if (line == CCB_DO)
        return bus_data_out(&sim->bus);
    return (unsigned)line < CCB_DO ? sim->bus.driven[line] : CCB_X;
}

/* ---- Wiring --------------------------------------------------------------------------------- */

static void rewired(ccb_sim *sim) {
    board_settle_all(sim);
    mark_all_chips(sim, WATCH_EDGES);
    kernel_publish(sim);
}

void ccb_set_three_line(ccb_sim *sim, bool joined) {
    sim->bus.three_line = joined;
    if (joined && sim->bus.driven[CCB_CE] != CCB_1)
        ccb_drive(sim, CCB_DI, CCB_Z);
    else if (!joined && sim->bus.driven[CCB_DI] == CCB_Z)
        ccb_drive(sim, CCB_DI, CCB_0);
    rewired(sim);
}

void ccb_connect_ce(ccb_chip *chip, bool connected) {
    if (connected == chip->ce_connected)
        return;
    chip->ce_connected = connected;
    if (chip->sim->bus.driven[CCB_CE] == CCB_1) {
        if (connected)
            chip_sees_ce_rise(chip);
        else
            chip_sees_ce_fall(chip);
        chip->sim->bus.monitor.is_read |= chip->model.bus.role == ROLE_READ;
    }
    rewired(chip->sim);
}

void bus_add_chip(ccb_chip *chip) {
    timing_add_chip(&chip->sim->bus.timing, part_of(chip));
    ccb_connect_ce(chip, true);
}
