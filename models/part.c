/* The list of parts, and what can be looked up in their tables. */
#include "models/part.h"

#include <string.h>

static const part_model *const parts[] = {&lc75886, &lc75857, &lc75890,
                                          &lc75812, &lc75854, &lc75853};

static const ccb_fact common_facts[] = {
    {CCB_GRADE_SIBLING,
     "The address goes LSB first while CE is low. DI is taken as CL rises, and latched as CE "
     "falls. A read of 30 keys has 32 clocks. The LC75854's figures show these, and the edges "
     "between which the bus times are measured."},
    {CCB_GRADE_CAPTURED,
     "The last 8 address bits count, so extra clocks before them are harmless."},
    {CCB_GRADE_ASSUMED, "A write latches the newest bits, whatever their number. A pulse of CE "
                        "without a clock latches nothing."},
    {CCB_GRADE_SIBLING, "In a read DO changes as CL falls, and shows one don't-care bit first."},
    {CCB_GRADE_CAPTURED, "That bit is 1, the bits after SA are 0, and a 33rd clock is harmless."},
    {CCB_GRADE_CAPTURED, "A request stays until it is read; a write hides it only while CE is "
                         "high. A held key asks again, and a release is never reported."},
    {CCB_GRADE_SIBLING, "The KS pins pulse one after another with no gap, twice."},
    {CCB_GRADE_ASSUMED, "A scan starts on the first edge after a press. KI is sampled at the end "
                        "of each pulse. A row that stands by low still takes its time."},
    {CCB_GRADE_SIBLING, "A slot has two halves of opposite polarity, and the selected common is "
                        "high in the first, in 1/2 and 1/3 bias."},
    {CCB_GRADE_ASSUMED, "A frame starts with COM1 when reset or sleep ends. The clock edge on "
                        "which anything else starts is a convention of this model."},
    {CCB_GRADE_ASSUMED, "Memory that was never written reads as 0. A control code that no table "
                        "lists acts as the all-zero code, unless the datasheet says otherwise."},
};

const char *ccb_version(void) {
    return CCB_VERSION;
}

const ccb_part *ccb_part_at(int index) {
    return index >= 0 && index < LENGTH_OF(parts) ? &parts[index]->shown : NULL;
}

const ccb_part *ccb_find_part(const char *name) {
    for (int i = 0; name && i < LENGTH_OF(parts); i++) {
        const ccb_part *part = &parts[i]->shown;
        size_t length = strlen(part->name);
        if (!same_letters(name, part->name, length))
            continue;
        const char *package = name + length;
        size_t letters = strspn(package, "EHMNPSTWehmnpstw");
        if (package[letters] == '\0' || (letters > 0 && package[letters] == '-'))
            return part;
    }
    return NULL;
}

static bool has_function(const ccb_pin *pin, const char *name) {
    size_t length = strlen(name);
    for (const char *function = pin->name;; function++) {
        size_t span = strcspn(function, "/");
        if (span == length && same_letters(function, name, length))
            return true;
        function += span;
        if (!*function)
            return false;
    }
}

int ccb_find_pin(const ccb_part *part, const char *name) {
    for (int i = 0; i < part->pin_count; i++) {
        const ccb_pin *pin = &part->pins[i];
        if (has_function(pin, name) || same_letters(pin->name, name, SIZE_MAX) ||
            same_letters(pin->signal, name, SIZE_MAX))
            return i;
    }
    return -1;
}

const ccb_fact *ccb_common_fact(int index) {
    return index >= 0 && index < LENGTH_OF(common_facts) ? &common_facts[index] : NULL;
}

const char *ccb_grade_name(ccb_grade grade) {
    static const char *const names[] = {"datasheet", "captured", "sibling", "assumed"};
    return (unsigned)grade < LENGTH_OF(names) ? names[grade] : "?";
}

bool ccb_bit_name(const ccb_part *part, int index, char name[8]) {
    for (const named_field *field = part_model_of(part)->fields; field->stem; field++) {
        if (index >= 0 && index < field->count) {
            sentence out = sentence_in(name, BIT_NAME_BYTES);
            field_put_name(&out, field, index);
            return true;
        }
        index -= index < 0 ? 0 : field->count;
    }
    return false;
}

/* ---- "Display Data and Output Pin Correspondence" ------------------------------------------- */

int part_find_duty(const part_model *part, int commons) {
    for (int duty = 0; duty < part_duty_count(part); duty++) {
        if (part->duties[duty] == commons)
            return duty;
    }
    return -1;
}

bits128 part_segments_in(const part_model *part, int commons) {
    bits128 segments = {0};
    for (const ccb_pin *pin = part->shown.pins; pin < part->shown.pins + part->shown.pin_count;
         pin++) {
        if (pin->segment && (pin->common == 0 || pin->common > commons))
            bits_set(&segments, pin->segment - 1, 1);
    }
    return segments;
}

static int count_ones(uint64_t word) {
    int count = 0;
    for (; word; word &= word - 1)
        count++;
    return count;
}

/* The display bits go pin by pin, with one bit for each common. */
int display_bit_among(uint64_t pins, int commons, int segment, int common) {
    if (segment < 1 || segment > 64 || !(pins >> (segment - 1) & 1) || common < 1 ||
        common > commons)
        return 0;
    return count_ones(pins & low_bits(segment - 1)) * commons + common;
}

int part_display_bits(const part_model *part, int commons) {
    if (!part->shown.layout || part_find_duty(part, commons) < 0)
        return 0;
    return count_ones(part_segments_in(part, commons).low) * commons;
}

bool ccb_locate_display_bit(const ccb_part *part, int commons, int number, int *segment,
                            int *common) {
    const part_model *model = part_model_of(part);
    if (number < 1 || number > part_display_bits(model, commons))
        return false;
    *common = (number - 1) % commons + 1;
    *segment = (number - 1) / commons + 1;
    uint64_t pins = part_segments_in(model, commons).low;
    while (display_bit_among(pins, commons, *segment, *common) != number)
        ++*segment;
    return true;
}
