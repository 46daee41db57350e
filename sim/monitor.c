#include "sim/monitor.h"

#include "sim/board.h"

static unsigned bit_of(const uint8_t *bytes, int index) {
    return bytes[index / 8] >> index % 8 & 1U;
}

/* Without eight bits after it, 00H may be only what the address register happened to hold. */
static transfer_role role_in(const ccb_chip *chip, const ccb_transfer *transfer) {
    transfer_role role =
        chip->ce_connected ? chip_role_for(&chip->model, transfer->address) : ROLE_NONE;
    return role == ROLE_COMMAND && transfer->bits != 8 ? ROLE_NONE : role;
}

/* ---- Requests ------------------------------------------------------------------------------- */

void monitor_measured_do_changes(ccb_sim *sim, ccb_logic old) {
    if (old == CCB_0)
        sim->bus.monitor.measured_do_rose = sim->now;
}

/* A real DO rises with CE, and a capture may show that a sample early. Behind the three-line mask a
 * request cannot be seen at all. */
static bool has_asked(const ccb_chip *chip) {
    const ccb_bus *bus = &chip->sim->bus;
    if (bus->driven[CCB_DO] == CCB_Z)
        return chip->model.scan.state == SCAN_REQUESTING;
    return bus->driven[CCB_DO] != CCB_1 || chip->model.bus.request_masked ||
           (bus->monitor.measured_do_rose > 0 &&
            chip->sim->now - bus->monitor.measured_do_rose <= bus->timing.resolution);
}

/* Only a note, since the datasheets' first settings after power-on go without the command. */
static void judge_start_command(ccb_chip *chip, transfer_role role) {
    const chip_model *model = &chip->model;
    reporter to = reporter_for(chip);
    if ((role == ROLE_WRITE || role == ROLE_READ) && part_of(chip)->three_line &&
        !model->settings.keys_reset && !model->bus.request_masked)
        complain(
            &to, CCB_RULE_CONTENTION, CCB_NOTE,
            "no start command came before this transfer, so a key request could have broken it");
}

void monitor_begin(ccb_sim *sim) {
    bus_monitor *monitor = &sim->bus.monitor;
    monitor->transfer = (ccb_transfer){
        .start = sim->now,
        .chip = -1,
        .address = monitor->address,
        .address_clocks = monitor->address_clocks,
        .idle_high = sim->bus.driven[CCB_CL] == CCB_1,
        .format = -1,
    };
    monitor->address_clocks = 0;
    monitor->is_read = false;
    monitor->requesting = 0;
    FOR_EACH_CHIP (chip, sim) {
        transfer_role role = role_in(chip, &monitor->transfer);
        if (sim->bus.three_line)
            judge_start_command(chip, role);
        if (role == ROLE_READ) {
            monitor->is_read = true;
            monitor->requesting |= (unsigned)has_asked(chip) << chip->index;
        }
    }
}

/* ---- Reads ---------------------------------------------------------------------------------- */

/* With CL resting low, the first rise samples the don't-care bit. */
void monitor_decode_read(const ccb_chip *chip, ccb_transfer *transfer) {
    int keys = part_of(chip)->keys;
    int first = transfer->idle_high ? 0 : 1;
    transfer->keys = 0;
    for (int kd = 1; kd <= keys; kd++)
        transfer->keys |= (uint64_t)bit_of(transfer->data_out, first + kd - 1) << kd;
    transfer->sleep_acknowledge = bit_of(transfer->data_out, first + keys);
    transfer->requested = chip->sim->bus.monitor.requesting >> chip->index & 1;
}

static void judge_read_length(const ccb_transfer *transfer, const ccb_part *part,
                              const reporter *to) {
    bool loses_data = transfer->bits < part->keys + (transfer->idle_high ? 1 : 2);
    if (transfer->bits < part->read_bits || transfer->bits > part->read_bits + 1)
        complain_of(to, CCB_RULE_LENGTH, loses_data ? CCB_ERROR : CCB_WARNING,
                    (rule_figures){transfer->bits, part->read_bits, "bits"},
                    "a key read of %d bits, needs %d%s", transfer->bits, part->read_bits,
                    loses_data ? "; what was not read is lost" : "");
}

static void judge_read(ccb_chip *chip, const ccb_transfer *transfer, const reporter *to) {
    judge_read_length(transfer, part_of(chip), to);
    if (!transfer->requested)
        complain(to, CCB_RULE_READ_WITHOUT_REQUEST, CCB_WARNING,
                 "keys were read although DO had not asked, so the data is invalid; %s",
                 chip->model.settings.keys_reset ? "the key scan is in reset, and DO stays high"
                                                 : "read only when DO is low while CE is low");
    FOR_EACH_CHIP (other, chip->sim) {
        bool answers = other->model.powered && role_in(other, transfer) == ROLE_READ;
        bool asks = !other->ce_connected && chip_pulls_do(&other->model);
        if (other != chip && (answers || asks))
            complain(to, CCB_RULE_CONTENTION, CCB_ERROR, "%s %s, so DO carries both", other->name,
                     answers ? "answers the same read; chips with one address need a CE line each"
                             : "pulls DO low with its own request during this read");
    }
}

/* ---- Addresses ------------------------------------------------------------------------------ */

static bool is_own_address(const ccb_chip *chip, int address) {
    return address != COMMAND_ADDRESS && chip_role_for(&chip->model, address) != ROLE_NONE;
}

static bool di_never_moved(const ccb_transfer *transfer) {
    unsigned level = (unsigned)transfer->address & 1;
    bool steady = transfer->address == (level ? 0xFF : 0x00);
    for (int i = 0; steady && i < transfer->bits && i < CCB_MAX_TRANSFER_BITS; i++)
        steady = bit_of(transfer->data_in, i) == level;
    return steady;
}

static bool judge_address_clocks(const ccb_chip *chip, const ccb_transfer *transfer,
                                 bool is_addressed, const reporter *to) {
    if (transfer->address_clocks >= ADDRESS_BITS)
        return false;
    int first = transfer->data_in[0];
    if (!is_own_address(chip, first))
        first = reverse_byte(transfer->data_in[0]);
    if (transfer->bits >= ADDRESS_BITS && is_own_address(chip, first))
        return complain(to, CCB_RULE_ADDRESS, CCB_ERROR,
                        "address %02XH was sent with CE high, as SPI libraries do by default; send "
                        "it with CE low, and raise CE after it",
                        first);
    return is_addressed &&
           complain_of(to, CCB_RULE_ADDRESS, CCB_WARNING,
                       (rule_figures){transfer->address_clocks, ADDRESS_BITS, "bits"},
                       "an address of %d bits, needs %d; older bits made it %02XH",
                       transfer->address_clocks, ADDRESS_BITS, transfer->address);
}

/* True if the transfer looks like one for this chip that went wrong. */
static bool judge_foreign_address(const ccb_chip *chip, const ccb_transfer *transfer,
                                  const reporter *to) {
    int reversed = reverse_byte((unsigned)transfer->address);
    if (judge_address_clocks(chip, transfer, false, to))
        return true;
    if (chip->sim->bus.three_line && chip_role_for(&chip->model, transfer->address) == ROLE_COMMAND)
        return complain_of(to, CCB_RULE_LENGTH, CCB_ERROR,
                           (rule_figures){transfer->bits, 8, "bits"},
                           "a command of %d bits, needs 8; it is ignored", transfer->bits);
    if (is_own_address(chip, reversed))
        return complain(to, CCB_RULE_ADDRESS, CCB_ERROR,
                        "address %02XH is %02XH with its bits reversed; send bytes LSB first",
                        transfer->address, reversed);
    return transfer->address_clocks >= ADDRESS_BITS && di_never_moved(transfer) &&
           complain(to, CCB_RULE_ADDRESS, CCB_WARNING,
                    "DI stayed %s through a whole transfer; are DI and DO swapped?",
                    transfer->address ? "high" : "low");
}

static void judge_foreign(ccb_sim *sim, const ccb_transfer *transfer) {
    ccb_chip *first_listener = NULL;
    bool explained = false;
    FOR_EACH_CHIP (chip, sim) {
        if (!chip->ce_connected || !chip->model.powered)
            continue;
        reporter to = reporter_for(chip);
        explained |= judge_foreign_address(chip, transfer, &to);
        first_listener = first_listener ? first_listener : chip;
    }
    if (first_listener && !explained) {
        reporter to = reporter_for(first_listener);
        complain(&to, CCB_RULE_ADDRESS, CCB_NOTE,
                 "address %02XH is that of no chip here, so the transfer is ignored",
                 transfer->address);
    }
}

/* ---- Whole transfers ------------------------------------------------------------------------ */

static void judge_supply(ccb_chip *chip, const reporter *to) {
    rule_figures volts = {supply_microvolts(chip, CCB_VDD) / 1e6,
                          part_of(chip)->limits.vdd_min_mv / 1e3, "V"};
    if (volts.measured < volts.limit)
        complain_of(to, CCB_RULE_SUPPLY_RANGE, chip->model.powered ? CCB_WARNING : CCB_ERROR, volts,
                    "a transfer at VDD %g V, needs at least %g V%s", volts.measured, volts.limit,
                    chip->model.powered ? "" : "; the chip has no power, and ignores it");
}

static void end_for_chip(ccb_chip *chip, transfer_role role, ccb_transfer *transfer) {
    static const ccb_transfer_kind kinds[] = {[ROLE_WRITE] = CCB_TRANSFER_WRITE,
                                              [ROLE_READ] = CCB_TRANSFER_READ,
                                              [ROLE_COMMAND] = CCB_TRANSFER_COMMAND};
    reporter to = reporter_for(chip);
    transfer->kind = kinds[role];
    transfer->chip = chip->index;
    if (role == ROLE_READ)
        monitor_decode_read(chip, transfer);
    judge_supply(chip, &to);
    if (chip->model.powered) {
        judge_address_clocks(chip, transfer, true, &to);
        if (role == ROLE_READ)
            judge_read(chip, transfer, &to);
    }
    observers_tell_transfer(chip->sim, transfer);
}

void monitor_end(ccb_sim *sim, const int formats[CCB_MAX_CHIPS]) {
    ccb_transfer *transfer = &sim->bus.monitor.transfer;
    transfer->end = sim->now;
    FOR_EACH_CHIP (chip, sim) {
        transfer_role role = transfer->bits > 0 ? role_in(chip, transfer) : ROLE_NONE;
        if (role != ROLE_NONE) {
            transfer->format = formats[chip->index];
            end_for_chip(chip, role, transfer);
        }
    }
    if (transfer->chip >= 0)
        return;
    transfer->kind = transfer->bits > 0 ? CCB_TRANSFER_FOREIGN : CCB_TRANSFER_EMPTY;
    if (transfer->bits > 0)
        judge_foreign(sim, transfer);
    observers_tell_transfer(sim, transfer);
}
