/* Reads a layout, and refuses one that lacks a bit, repeats one, or is ambiguous. */
#include <string.h>

#include "models/lines.h"
#include "models/segment/layout.h"

enum { FIXED_ZERO = -1, FIXED_ONE = -2, DONT_CARE = -3 };

typedef struct {
    line_reader in;
    const part_model *part;
    wire_layout layout;
    bit_image placed[MAX_DUTIES];
    int last_line[MAX_DUTIES];

    /* The line being read. */
    int duty;
    int length;
    int items[REGISTER_BITS]; /* addresses in an image, or one of the three above */
} layout_reader;

/* ---- Items ---------------------------------------------------------------------------------- */

static bool add_item(layout_reader *reader, int item) {
    if (reader->length == REGISTER_BITS)
        return lines_fail(&reader->in, "a transfer can have at most %d bits", REGISTER_BITS);
    reader->items[reader->length++] = item;
    return true;
}

/* 0, 1 or X, and perhaps *N. */
static bool read_filler(layout_reader *reader) {
    const char *word = reader->in.word;
    int count = 1;
    if (word[1] && !number_in(word + 2, 10, 1, REGISTER_BITS, &count))
        return lines_fail(&reader->in, "'%s' needs a count from 1 to %d, as in 0*10", word,
                          REGISTER_BITS);
    int item = word[0] == '0' ? FIXED_ZERO : word[0] == '1' ? FIXED_ONE : DONT_CARE;
    while (count > 0 && add_item(reader, item))
        count--;
    return count == 0;
}

/* Any chip with two duties may have a bit that selects them. */
static int find_bit(const part_model *part, const char *name) {
    if (part_duty_count(part) > 1 && same_letters(name, "DT", SIZE_MAX))
        return ADDRESS_OF(FIELD_DT);
    return fields_find_bit(part->fields, name);
}

/* DT is the one bit that can have a place without being among the fields of the part. */
static const char *name_at(const part_model *part, int address, char name[BIT_NAME_BYTES]) {
    for (int i = 0; ccb_bit_name(&part->shown, i, name); i++) {
        if (fields_find_bit(part->fields, name) == address)
            return name;
    }
    return "DT";
}

static bool place_bit(layout_reader *reader, int address) {
    int commons = reader->part->duties[reader->duty];
    int display_bits = part_display_bits(reader->part, commons);
    char name[BIT_NAME_BYTES];
    if (address < ADDRESS_OF(FIELD_BD) && address >= display_bits)
        return lines_fail(&reader->in, "duty %s has only D1 to D%d", duty_name(commons),
                          display_bits);
    if (image_bit(&reader->placed[reader->duty], address))
        return lines_fail(&reader->in, "%s has a place already in duty %s",
                          name_at(reader->part, address, name), duty_name(commons));
    image_set_bit(&reader->placed[reader->duty], address, true);
    return add_item(reader, address);
}

/* SC, D1-56 or D1-D56. */
static bool read_bits(layout_reader *reader) {
    char *word = reader->in.word;
    char last_name[WORD_BYTES];
    sentence out = sentence_in(last_name, sizeof last_name);
    char *dash = strchr(word, '-');
    if (dash) {
        *dash = '\0';
        bool has_stem = strcspn(dash + 1, "0123456789") > 0;
        sentence_add(&out, "%.*s%s", has_stem ? 0 : (int)strcspn(word, "0123456789"), word,
                     dash + 1);
    }
    int first = find_bit(reader->part, word);
    int last = dash ? find_bit(reader->part, last_name) : first;
    if (first < 0 || last < 0)
        return lines_fail(&reader->in, "the %s has no bit '%s'", reader->part->shown.name,
                          first < 0 ? word : last_name);
    bool one_field = last < ADDRESS_OF(FIELD_BD) || first / 64 == last / 64;
    if (last < first || !one_field)
        return lines_fail(&reader->in, "%s to %s is no rising run of bits", word, last_name);
    while (first <= last && place_bit(reader, first))
        first++;
    return first > last;
}

static bool read_dd(layout_reader *reader, int *dd) {
    const char *digits = reader->in.word + strlen("DD=");
    int bits = (int)strlen(digits);
    if (bits < 1 || bits > MAX_DD_BITS || strspn(digits, "01") != (size_t)bits)
        return lines_fail(&reader->in, "DD needs 1 to %d binary digits, as in DD=001", MAX_DD_BITS);
    if (reader->layout.dd_bits && bits != reader->layout.dd_bits)
        return lines_fail(&reader->in, "DD has %d bits here, and %d in the lines before", bits,
                          reader->layout.dd_bits);
    reader->layout.dd_bits = bits;
    for (int i = 0; i < bits; i++) {
        *dd |= (digits[i] - '0') << i;
        if (!add_item(reader, DONT_CARE))
            return false;
    }
    return !lines_word(&reader->in) || lines_fail(&reader->in, "DD has to end the transfer");
}

static bool read_items(layout_reader *reader, int *dd) {
    const char *word = reader->in.word;
    reader->length = 0;
    while (lines_word(&reader->in)) {
        if (same_letters(word, "DD=", strlen("DD=")))
            return read_dd(reader, dd);
        bool is_filler = strchr("01Xx", word[0]) && (word[1] == '\0' || word[1] == '*');
        if (!(is_filler ? read_filler(reader) : read_bits(reader)))
            return false;
    }
    return lines_fail(&reader->in, "a transfer ends with its direction data, such as DD=001");
}

/* ---- Transfers ------------------------------------------------------------------------------ */

static void add_to_runs(transfer_layout *transfer, int address, int position) {
    transfer->fields |= UINT64_C(1) << (address < ADDRESS_OF(FIELD_BD) ? FIELD_D : address / 64);
    bit_run *last = transfer->run_count ? &transfer->runs[transfer->run_count - 1] : NULL;
    if (last && address % 64 && last->address + last->count == address &&
        last->position + last->count == position)
        last->count++;
    else
        transfer->runs[transfer->run_count++] = (bit_run){(uint16_t)address, (uint8_t)position, 1};
}

/* The chip has to find DT before it knows the duty. */
static bool note_duty_bit(layout_reader *reader, int dd, int position) {
    wire_layout *layout = &reader->layout;
    if (layout->has_duty_bit &&
        (layout->duty_bit_dd != dd || layout->duty_bit_position != position))
        return lines_fail(&reader->in, "DT needs the same DD, and the same distance from the end, "
                                       "in both duties");
    layout->has_duty_bit = true;
    layout->duty_bit_dd = dd;
    layout->duty_bit_position = position;
    return true;
}

static bool add_transfer(layout_reader *reader, int dd) {
    wire_layout *layout = &reader->layout;
    duty_layout *duty = &layout->duties[reader->duty];
    if (duty->dd_mask >> dd & 1)
        return lines_fail(&reader->in, "an earlier transfer of this duty has the same DD");
    if (duty->count == MAX_TRANSFERS)
        return lines_fail(&reader->in, "a duty can have at most %d transfers", MAX_TRANSFERS);
    duty->dd_mask |= 1U << dd;
    if (layout->latch_bits[dd] == 0)
        layout->latch_dds[layout->latch_count++] = dd;
    if (layout->latch_bits[dd] < reader->length)
        layout->latch_bits[dd] = reader->length;
    reader->last_line[reader->duty] = reader->in.line;

    transfer_layout *transfer = &duty->transfers[duty->count++];
    transfer->length = reader->length;
    transfer->dd = dd;
    for (int i = 0; i < reader->length; i++) {
        int item = reader->items[i];
        int position = REGISTER_BITS - reader->length + i;
        bits_set(&transfer->fixed_mask, position, item == FIXED_ZERO || item == FIXED_ONE);
        bits_set(&transfer->fixed_ones, position, item == FIXED_ONE);
        if (item >= 0)
            add_to_runs(transfer, item, position);
        if (item == ADDRESS_OF(FIELD_DT) && !note_duty_bit(reader, dd, position))
            return false;
    }
    return true;
}

static bool read_duty(layout_reader *reader) {
    const part_model *part = reader->part;
    lines_word(&reader->in);
    for (reader->duty = 0; reader->duty < part_duty_count(part); reader->duty++) {
        if (same_letters(reader->in.word, duty_name(part->duties[reader->duty]), SIZE_MAX))
            return true;
    }
    return lines_fail(&reader->in, "'%s' is no duty of the %s, which has %s%s%s", reader->in.word,
                      part->shown.name, duty_name(part->duties[0]), part->duties[1] ? " and " : "",
                      part->duties[1] ? duty_name(part->duties[1]) : "");
}

/* One file can serve several chips, so the lines of the others are passed over. */
static bool read_line(layout_reader *reader) {
    lines_cut_comment(&reader->in, '#');
    if (!lines_word(&reader->in))
        return true;
    const ccb_part *named = ccb_find_part(reader->in.word);
    if (!named)
        return lines_fail(&reader->in, "'%s' is no chip; a line starts as in '%s %s'",
                          reader->in.word, reader->part->shown.name,
                          duty_name(reader->part->duties[0]));
    int dd = 0;
    return named != &reader->part->shown ||
           (read_duty(reader) && read_items(reader, &dd) && add_transfer(reader, dd));
}

/* ---- The whole ------------------------------------------------------------------------------ */

/* The address of the first bit that a duty lacks, or -1. */
static int find_missing_bit(const layout_reader *reader, int duty) {
    const part_model *part = reader->part;
    for (const named_field *field = part->fields; field->stem; field++) {
        int first = ADDRESS_OF((int)field->id);
        int count =
            field->id == FIELD_D ? part_display_bits(part, part->duties[duty]) : field->count;
        for (int address = first; address < first + count; address++) {
            if (!image_bit(&reader->placed[duty], address))
                return address;
        }
    }
    bool lacks_dt = reader->layout.has_duty_bit && !reader->placed[duty].word[FIELD_DT];
    return lacks_dt ? ADDRESS_OF(FIELD_DT) : -1;
}

static bool check_whole(layout_reader *reader) {
    const part_model *part = reader->part;
    const duty_layout *duties = reader->layout.duties;
    for (int duty = 0; duty < part_duty_count(part); duty++) {
        const char *name = duty_name(part->duties[duty]);
        if (duties[duty].count == 0)
            return lines_fail(&reader->in, "no line starts with '%s %s'", part->shown.name, name);
        int missing = find_missing_bit(reader, duty);
        char bit[BIT_NAME_BYTES];
        if (missing >= 0) {
            reader->in.line = reader->last_line[duty];
            return lines_fail(&reader->in, "no transfer of duty %s holds %s", name,
                              name_at(part, missing, bit));
        }
    }
    if (!reader->layout.has_duty_bit && duties[0].dd_mask & duties[1].dd_mask) {
        reader->in.line = reader->last_line[1];
        return lines_fail(&reader->in, "the two duties share a DD value, so a bit DT has to tell "
                                       "them apart");
    }
    return true;
}

bool layout_read(wire_layout *layout, const part_model *part, const char *text, size_t size,
                 ccb_error *error) {
    layout_reader reader = {.in = lines_open(text, size, error), .part = part};
    while (lines_next(&reader.in)) {
        if (!read_line(&reader))
            return false;
    }
    if (!check_whole(&reader))
        return false;
    *layout = reader.layout;
    return true;
}
