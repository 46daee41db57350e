#include "models/fields.h"

#include <stdlib.h>
#include <string.h>

#define NUMERALS "0123456789"

/* ---- Names ---------------------------------------------------------------------------------- */

/* Not toupper(), which follows the locale of the user's program. */
static int upper_case(char letter) {
    return letter >= 'a' && letter <= 'z' ? letter - 'a' + 'A' : letter;
}

bool same_letters(const char *a, const char *b, size_t length) {
    for (size_t i = 0; i < length && (a[i] || b[i]); i++) {
        if (upper_case(a[i]) != upper_case(b[i]))
            return false;
    }
    return true;
}

int fields_find_bit(const named_field *fields, const char *name) {
    size_t letters = strcspn(name, NUMERALS);
    size_t digits = strspn(name + letters, NUMERALS);
    if (digits > 3)
        return -1;
    int number = digits ? (int)strtol(name + letters, NULL, 10) : UNNUMBERED;
    for (const named_field *field = fields; field->stem; field++) {
        int index = number - field->first;
        if (index >= 0 && index < field->count && strlen(field->stem) == letters &&
            same_letters(name, field->stem, letters) &&
            same_letters(name + letters + digits, field->suffix, SIZE_MAX))
            return ADDRESS_OF((int)field->id) + index;
    }
    return -1;
}

const named_field *fields_find(const named_field *fields, field_id id) {
    for (const named_field *field = fields; field->stem; field++) {
        if (field->id == id)
            return field;
    }
    return NULL;
}

void field_put_name(sentence *out, const named_field *field, int index) {
    sentence_put(out, field->stem);
    if (field->first != UNNUMBERED)
        sentence_put_number(out, (unsigned)(field->first + index));
    sentence_put(out, field->suffix);
}

void field_put_value(sentence *out, const named_field *field, uint64_t value) {
    field_put_name(out, field, 0);
    if (field->count > 2) {
        sentence_put(out, "-");
        sentence_put_number(out, (unsigned)(field->first + field->count - 1));
    }
    sentence_put(out, "=");
    sentence_put_bits(out, value, field->count > 2 ? field->count : 1);
    if (field->count == 2) {
        sentence_put(out, " ");
        field_put_name(out, field, 1);
        sentence_put(out, value & 2 ? "=1" : "=0");
    }
}

/* ---- Places on the wire --------------------------------------------------------------------- */

void runs_unpack(const bit_run *runs, int count, bits128 bits, bit_image *image) {
    for (int i = 0; i < count; i++) {
        const bit_run *run = &runs[i];
        uint64_t *word = &image->word[run->address / 64];
        int offset = run->address % 64;
        *word &= ~(low_bits(run->count) << offset);
        *word |= bits_get(bits, run->position, run->count) << offset;
    }
}

bits128 runs_pack(const bit_run *runs, int count, const bit_image *image) {
    bits128 bits = {0};
    for (int i = 0; i < count; i++) {
        const bit_run *run = &runs[i];
        uint64_t value = image->word[run->address / 64] >> run->address % 64;
        bits_set(&bits, run->position, value & low_bits(run->count));
    }
    return bits;
}

static field_id field_at(int address) {
    return address < ADDRESS_OF(FIELD_BD) ? FIELD_D : (field_id)(address / 64);
}

bool runs_hold(const bit_run *runs, int count, field_id id) {
    for (int i = 0; i < count; i++) {
        if (field_at(runs[i].address) == id)
            return true;
    }
    return false;
}

static bool field_bit(const named_field *field, const bit_image *image, int index) {
    return index < field->count && image_bit(image, ADDRESS_OF((int)field->id) + index);
}

/* " D1 D5-9" */
static void put_ones(sentence *out, const named_field *field, const bit_image *image) {
    for (int first = 0; first < field->count; first++) {
        if (!field_bit(field, image, first))
            continue;
        sentence_put(out, " ");
        field_put_name(out, field, first);
        if (*field->suffix || !field_bit(field, image, first + 1))
            continue;
        while (field_bit(field, image, first + 1))
            first++;
        sentence_put(out, "-");
        sentence_put_number(out, (unsigned)(field->first + first));
    }
}

void runs_describe(const bit_run *runs, int count, const named_field *fields, bits128 bits,
                   sentence *out) {
    static const named_field duty_bit = FLAG(DT); /* a layout may add it to any chip */
    enum { LONGEST_CODE = 7 };
    bit_image image = {0};
    runs_unpack(runs, count, bits, &image);
    uint64_t described = 0;
    for (int i = 0; i < count; i++) {
        field_id id = field_at(runs[i].address);
        if (described >> id & 1)
            continue;
        described |= UINT64_C(1) << id;
        const named_field *field = id == FIELD_DT ? &duty_bit : fields_find(fields, id);
        if (field->count > LONGEST_CODE) {
            put_ones(out, field, &image);
        } else {
            sentence_put(out, " ");
            field_put_value(out, field, image.word[id]);
        }
    }
}

/* ---- Tables of control codes ---------------------------------------------------------------- */

static const code_row *find_row(const code_table *table, uint64_t code) {
    for (int i = 0; i < table->count; i++) {
        if (table->rows[i].code == code)
            return &table->rows[i];
    }
    return NULL;
}

int table_value(const code_table *table, const bit_image *image) {
    const code_row *row = find_row(table, image->word[table->field]);
    if (!row)
        row = find_row(table, table->otherwise);
    return row ? row->value : 0;
}

void table_judge(const code_table *table, const named_field *fields, const bit_image *image,
                 const reporter *to) {
    if (table->count == 0 || find_row(table, image->word[table->field]))
        return;
    const named_field *field = fields_find(fields, table->field);
    char text[128];
    sentence out = sentence_in(text, sizeof text);
    field_put_value(&out, field, image->word[table->field]);
    sentence_put(&out, table->datasheet_says_otherwise
                           ? " is in no row of the datasheet's table; a note there makes it "
                           : " is in no row of the datasheet's table; it is assumed to act as ");
    field_put_value(&out, field, table->otherwise);
    complain(to, CCB_RULE_RESERVED_CODE, table->datasheet_says_otherwise ? CCB_NOTE : CCB_WARNING,
             "%s", text);
}
