/* The host's image of a chip: bits by their datasheet names, sent through the chip's layout. */
#include <string.h>

#include "sim/board.h"

void host_image_init(ccb_chip *chip) {
    uint64_t *word = chip->host.bits.word;
    if (part_of(chip)->digits) {
        word[FIELD_M] = 1;
        word[FIELD_DG] = low_bits(DIGITS);
        word[FIELD_KC] = low_bits(MAX_KEY_ROWS);
    }
}

void host_image_forget_sent(ccb_chip *chip) {
    memset(chip->host.sent, 0, sizeof chip->host.sent);
}

bool ccb_set_bit(ccb_chip *chip, const char *name, bool value) {
    int address = fields_find_bit(chip->model.part->fields, name);
    if (address < 0)
        return refuse_call(chip->sim, "the %s has no bit '%.60s'", part_of(chip)->name, name);
    image_set_bit(&chip->host.bits, address, value);
    return true;
}

/* The image has DT even where the layout tells the duty by DD. */
bool ccb_set_duty(ccb_chip *chip, int commons) {
    int duty = part_find_duty(chip->model.part, commons);
    if (duty < 0 && commons == 1)
        return refuse_call(chip->sim, "the %s has no static drive", part_of(chip)->name);
    if (duty < 0)
        return refuse_call(chip->sim, "the %s has no 1/%d duty", part_of(chip)->name, commons);
    chip->host.bits.word[FIELD_DT] = (uint64_t)duty;
    return true;
}

int ccb_duty(const ccb_chip *chip) {
    return chip->model.part->duties[chip->host.bits.word[FIELD_DT]];
}

bool ccb_set_segment(ccb_chip *chip, int segment, int common, bool on) {
    const ccb_part *part = part_of(chip);
    if (part->digits)
        return refuse_call(chip->sim, "the %s shows characters, and has no display bits",
                           part->name);
    int commons = ccb_duty(chip);
    uint64_t pins = chip->model.outputs.in_duty[chip->host.bits.word[FIELD_DT]].low;
    int number = display_bit_among(pins, commons, segment, common);
    if (number == 0)
        return refuse_call(chip->sim, "the %s has no S%d on COM%d in duty %s", part->name, segment,
                           common, duty_name(commons));
    image_set_bit(&chip->host.bits, ADDRESS_OF(FIELD_D) + number - 1, on);
    return true;
}

void ccb_clear_segments(ccb_chip *chip) {
    memset(&chip->host.bits.word[FIELD_D], 0, (FIELD_BD - FIELD_D) * sizeof(uint64_t));
}

static bool update_segment_driver(ccb_chip *chip) {
    const wire_layout *layout = &chip->model.segments.layout;
    const duty_layout *duty = &layout->duties[chip->host.bits.word[FIELD_DT]];
    for (const transfer_layout *next = duty->transfers; next < duty->transfers + duty->count;
         next++) {
        if (!host_write(chip, layout_pack(layout, next, &chip->host.bits), next->length))
            return false;
    }
    return true;
}

bool ccb_update(ccb_chip *chip) {
    return host_open(chip) &&
           (part_of(chip)->digits ? host_update_dot_matrix(chip) : update_segment_driver(chip)) &&
           host_close(chip);
}
