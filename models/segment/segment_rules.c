#include "models/segment/segment_rules.h"

#include "models/length_rule.h"

/* Transfers this far apart are not one slow refresh, on a chip that may be updated in parts. */
#define SEPARATE_UPDATES (250 * CCB_MS)

static const duty_layout *duty_in_force(const chip_model *chip) {
    return &chip->segments.layout.duties[chip->segments.state.duty];
}

/* "DD=001 and DD=011", in the order of the layout. */
static void put_dd_list(sentence *out, const chip_model *chip, unsigned dd_mask) {
    const duty_layout *duty = duty_in_force(chip);
    size_t start = out->length;
    for (int i = 0; i < duty->count; i++) {
        int dd = duty->transfers[i].dd;
        if (!(dd_mask >> dd & 1))
            continue;
        dd_mask &= ~(1U << dd);
        if (out->length > start)
            sentence_put(out, dd_mask ? ", " : " and ");
        layout_put_dd(out, &chip->segments.layout, dd);
    }
}

/* ---- One transfer --------------------------------------------------------------------------- */

static bits128 wrong_fixed_bits(const transfer_layout *transfer, bits128 data) {
    return (bits128){(data.low ^ transfer->fixed_ones.low) & transfer->fixed_mask.low,
                     (data.high ^ transfer->fixed_ones.high) & transfer->fixed_mask.high};
}

static bool fits(const transfer_layout *transfer, bits128 data, int count) {
    return transfer && transfer->length == count &&
           bits_equal(wrong_fixed_bits(transfer, data), (bits128){0});
}

/* A transfer without DT may be meant for the duty that a later one will set. */
static const transfer_layout *likeliest_transfer(const chip_model *chip, bits128 data, int count) {
    const wire_layout *layout = &chip->segments.layout;
    int duty = chip->segments.state.duty;
    int dd = layout_dd_of(layout, data);
    const transfer_layout *transfer = layout_find_any(layout, duty, dd);
    if (!transfer || fits(transfer, data, count) || transfer_holds(transfer, FIELD_DT))
        return transfer;
    const transfer_layout *other = layout_find(layout, !duty, dd);
    return fits(other, data, count) ? other : transfer;
}

static const char *bit_order_hint(const chip_model *chip, const write_transfer *write) {
    bits128 reversed = bits_reverse_bytes(write->data);
    bool would_fit = write->count % 8 == 0 &&
                     fits(likeliest_transfer(chip, reversed, write->count), reversed, write->count);
    return would_fit ? BIT_ORDER_HINT : "";
}

static void judge_fixed_bits(const chip_model *chip, const transfer_layout *transfer,
                             const write_transfer *write) {
    bits128 wrong = wrong_fixed_bits(transfer, write->data);
    if (bits_equal(wrong, (bits128){0}))
        return;
    int position = 0;
    while (!bits_get(wrong, position, 1))
        position++;
    char dd[16];
    sentence out = sentence_in(dd, sizeof dd);
    layout_put_dd(&out, &chip->segments.layout, transfer->dd);
    int value = (int)bits_get(write->data, position, 1);
    complain(write->to, CCB_RULE_FIXED_BIT, CCB_WARNING,
             "bit %d of the %d in the transfer with %s is %d, but is fixed at %d%s",
             position - (REGISTER_BITS - transfer->length) + 1, transfer->length, dd, value, !value,
             bit_order_hint(chip, write));
}

static void judge_direction(const chip_model *chip, const write_transfer *write) {
    const wire_layout *layout = &chip->segments.layout;
    int dd = layout_dd_of(layout, write->data);
    if (duty_in_force(chip)->dd_mask >> dd & 1)
        return;
    char text[16];
    sentence out = sentence_in(text, sizeof text);
    layout_put_dd(&out, layout, dd);
    if (layout->latch_bits[dd])
        complain(write->to, CCB_RULE_DIRECTION, CCB_NOTE,
                 "%s is latched, but not shown while the duty is %s", text,
                 duty_name(chip->settings.commons));
    else
        complain(write->to, CCB_RULE_DIRECTION, CCB_ERROR,
                 "no transfer has %s, so nothing is latched%s", text, bit_order_hint(chip, write));
}

static void judge_codes(const chip_model *chip, const transfer_layout *transfer,
                        const reporter *to) {
    const bit_image *image = &chip->segments.state.image;
    for (int i = 0; i < TABLE_COUNT; i++) {
        const code_table *table = &chip->part->tables->codes[i];
        if (transfer_holds(transfer, table->field))
            table_judge(table, chip->part->fields, image, to);
    }
    const uint64_t *word = image->word;
    uint64_t pwm_ports = (word[FIELD_PA] | word[FIELD_PB]) & chip->outputs.ports_in_use;
    if (transfer_holds(transfer, FIELD_PA) && pwm_ports && word[FIELD_OC] && word[FIELD_EXF])
        complain(to, CCB_RULE_RESERVED_CODE, CCB_WARNING,
                 "a port is set to PWM, which OC=1 with EXF=1 does not allow; it is assumed to "
                 "show its display bit");
}

/* ---- "Notes on Transferring Display Data from The Controller" ------------------------------- */

/* A host may also send single transfers, and in any order. So a refresh counts as slow only from
 * the duty's first transfer on, and all the transfers within the limit are a good one. */
static void judge_refresh(chip_model *chip, int dd, unsigned arrived_before, const reporter *to) {
    const duty_layout *duty = duty_in_force(chip);
    refresh_watch *refresh = &chip->segments.state.refresh;
    bool is_first = dd == duty->transfers[0].dd;
    if (is_first && arrived_before >> dd & 1)
        refresh->begun = 0;
    if (is_first || refresh->begun || !arrived_before)
        refresh->begun |= 1U << dd;
    refresh->unjudged |= 1U << dd;
    refresh->arrivals[dd] = to->now;

    unsigned needed = 0;
    ccb_time oldest = to->now;
    for (const transfer_layout *next = duty->transfers; next < duty->transfers + duty->count;
         next++) {
        if (transfer_holds(next, FIELD_D)) {
            needed |= 1U << next->dd;
            oldest = sooner(oldest, refresh->arrivals[next->dd]);
        }
    }
    ccb_time limit = chip->part->shown.limits.refresh;
    ccb_time taken = to->now - oldest;
    if (needed & ~(taken <= limit ? refresh->unjudged : refresh->begun))
        return;
    refresh->begun = refresh->unjudged = 0;
    if (taken <= limit || (chip->part->tables->takes_partial_updates && taken > SEPARATE_UPDATES))
        return;
    char times[2][32];
    complain_of(to, CCB_RULE_REFRESH_TIME, CCB_WARNING, in_seconds(taken, limit),
                "the display data took %s, and should all arrive within %s",
                ccb_format_time(taken, times[0]), ccb_format_time(limit, times[1]));
}

void segment_judge_write(chip_model *chip, const write_transfer *write, unsigned arrived_before) {
    const transfer_layout *transfer = likeliest_transfer(chip, write->data, write->count);
    int length = transfer ? transfer->length : duty_in_force(chip)->transfers[0].length;
    if (!length_is_right(chip, write, "a transfer", length))
        return;
    judge_direction(chip, write);
    if (!transfer)
        return;
    judge_fixed_bits(chip, transfer, write);
    if (!(duty_in_force(chip)->dd_mask >> transfer->dd & 1))
        return;
    judge_codes(chip, transfer, write->to);
    if (transfer_holds(transfer, FIELD_D))
        judge_refresh(chip, transfer->dd, arrived_before, write->to);
}

/* ---- The display ---------------------------------------------------------------------------- */

/* Among the duty's transfers from `first` on. */
static bool only_display_data_is_missing(const chip_model *chip, unsigned missing, int first) {
    const duty_layout *duty = duty_in_force(chip);
    for (int i = first; i < duty->count; i++) {
        if (duty->transfers[i].fields == UINT64_C(1) << FIELD_D)
            missing &= ~(1U << duty->transfers[i].dd);
    }
    return !missing;
}

bool segment_shows_undefined(const chip_model *chip, const reporter *to) {
    const segment_state *state = &chip->segments.state;
    unsigned missing = duty_in_force(chip)->dd_mask & ~state->arrived;
    if (!missing || chip->settings.drivers_low)
        return false;
    if (state->image.word[FIELD_SC] && only_display_data_is_missing(chip, missing, 0))
        return false;
    if (!to)
        return true;
    char list[128];
    sentence out = sentence_in(list, sizeof list);
    put_dd_list(&out, chip, missing);
    /* "Serial Data Transfer Example": a small panel needs only the first display transfer. */
    if (chip->part->tables->takes_partial_updates && only_display_data_is_missing(chip, missing, 1))
        return complain(to, CCB_RULE_UNDEFINED_MEMORY, CCB_NOTE,
                        "%s never arrived, which is fine if the panel does not use those pins",
                        list);
    return complain(
        to, CCB_RULE_UNDEFINED_MEMORY, CCB_WARNING,
        "the display is on, but %s never arrived; a real chip shows undefined data%s", list,
        chip->part->tables->lacks_power_on_reset ? ". Hold INH low until all of it has been sent"
                                                 : "");
}

/* A host that has sent enough transfers believes that it has sent every DD. */
static void explain_misread_dds(const chip_model *chip, sentence *out) {
    const segment_state *state = &chip->segments.state;
    int count = duty_in_force(chip)->count;
    if (state->latest_count < count)
        return;
    sentence_add(out, "; the last %d had DD=", count);
    while (count-- > 0) {
        sentence_put_bits(out, state->latest_dds[count], chip->segments.layout.dd_bits);
        sentence_put(out, count ? ", " : "");
    }
    sentence_put(
        out, ". If all were sent, their bits are misplaced: a bit too many, or bytes MSB first");
}

static bool explain_reset(const chip_model *chip, sentence *out) {
    const segment_state *state = &chip->segments.state;
    if (!chip->settings.display_reset)
        return false;
    sentence_put(out, "reset not cleared: ");
    if (state->arrived) {
        put_dd_list(out, chip, duty_in_force(chip)->dd_mask & ~state->arrived);
        sentence_put(out, " never arrived");
        explain_misread_dds(chip, out);
    } else {
        sentence_put(out, "no display data has arrived");
    }
    return true;
}

void segment_explain_dark(const chip_model *chip, sentence *out) {
    static const field_id sleep_fields[] = {FIELD_S, FIELD_SP, FIELD_BU};
    const segment_state *state = &chip->segments.state;
    const uint64_t *word = state->image.word;
    if (explain_reset(chip, out))
        return;
    for (int i = 0; i < LENGTH_OF(sleep_fields); i++) {
        field_id id = sleep_fields[i];
        if (word[id]) {
            sentence_put(out, id == FIELD_BU ? "power-saving mode: " : "sleep mode: ");
            field_put_value(out, fields_find(chip->part->fields, id), word[id]);
            return;
        }
    }
    uint64_t on = state->slots[0] | state->slots[1] | state->slots[2] | state->slots[3];
    if (word[FIELD_SC])
        sentence_put(out, "SC=1 turns all segments off");
    else if (on & chip->outputs.segments.low)
        sentence_put(out, "all that is on blinks, and the blink is in its dark half");
    else if (on)
        sentence_put(out,
                     "the display bits that are 1 belong to pins that do not serve as segments");
    else
        sentence_put(out,
                     state->arrived ? "every display bit is 0" : "no display data has arrived");
}
