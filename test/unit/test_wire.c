/* Every bit sits at its place on the wire.
 *
 * The regression sets bits by name, so a layout with two bits swapped would pass it. These tables
 * count the places instead, from the first bit after the address, and owe nothing to models/data.
 * The LC75854's are read off page 7 of its datasheet, and the LC75812's off its instruction table.
 * The others are partly assumed: `ccbsim chips NAME` has their grades.
 */
#include "sim/check/phrase.h"
#include "sim/check/words.h"
#include "sim/support/alloc.h"
#include "test/unit/unit.h"

enum { MAX_TRANSFERS = 16, MAX_RUNS = 5 };

/* clang-format off */
static const struct format {
    const char *chip;
    int commons, address, length;
    const char *tail; /* DD, or an instruction's code */
    struct {
        int first;
        const char *names;
    } runs[MAX_RUNS];
} formats[] = {
    {"lc75886", 4, 0x42, 72, "000", {{0, "D1-56"}, {57, "OC PC50 PC51 KSC"}, {61, "S0 S1 K0 K1"},
                                     {65, "P0-2 SC"}}},
    {"lc75886", 4, 0x42, 72, "001", {{0, "D57-112"}, {66, "FC0-2"}}},
    {"lc75886", 4, 0x42, 72, "010", {{0, "D113-168"}}},
    {"lc75886", 4, 0x42, 72, "011", {{0, "D169-224"}}},
    {"lc75886", 3, 0x42, 72, "100", {{0, "D1-57"}, {57, "OC PC50 PC51 KSC"}, {61, "S0 S1 K0 K1"},
                                     {65, "P0-2 SC"}}},
    {"lc75886", 3, 0x42, 72, "101", {{0, "D58-114"}, {66, "FC0-2"}}},
    {"lc75886", 3, 0x42, 72, "110", {{0, "D115-171"}}},

    {"lc75857", 4, 0x42, 64, "00", {{0, "D1-44"}, {45, "SP KC0-2 KSC"}, {50, "K0 K1 P0-2"},
                                    {55, "SC DR DT"}, {58, "FC0-2 OC"}}},
    {"lc75857", 4, 0x42, 64, "01", {{0, "D45-84"}}},
    {"lc75857", 4, 0x42, 64, "10", {{0, "D85-124"}}},
    {"lc75857", 4, 0x42, 64, "11", {{0, "D125-164"}}},
    {"lc75857", 3, 0x42, 64, "00", {{0, "D1-42"}, {45, "SP KC0-2 KSC"}, {50, "K0 K1 P0-2"},
                                    {55, "SC DR DT"}, {58, "FC0-2 OC"}}},
    {"lc75857", 3, 0x42, 64, "01", {{0, "D43-84"}}},
    {"lc75857", 3, 0x42, 64, "10", {{0, "D85-126"}}},

#define LC75890_MODES {{0, "BD1-37"}, {42, "BF0-2"}, {45, "FC0-2"}, {48, "DT EXF OC SC BU"}}
#define LC75890_PORTS {{0, "W10-15 W20-25 W30-35"}, {18, "PF0-3"},                                 \
                       {22, "P1A P1B P2A P2B P3A P3B P4A P4B P5A P5B P6A P6B"},                    \
                       {34, "P7A P7B P8A P8B P9A P9B P10A P10B P11A P11B P12A P12B"}, {49, "P0-3"}}
    {"lc75890", 4, 0x50, 56, "000", {{0, "D1-48"}}},
    {"lc75890", 4, 0x50, 56, "001", {{0, "D49-96"}}},
    {"lc75890", 4, 0x50, 56, "010", {{0, "D97-148"}}},
    {"lc75890", 4, 0x50, 56, "011", LC75890_MODES},
    {"lc75890", 4, 0x50, 56, "100", LC75890_PORTS},
    {"lc75890", 1, 0x50, 56, "000", {{0, "D1-37"}}},
    {"lc75890", 1, 0x50, 56, "011", LC75890_MODES},
    {"lc75890", 1, 0x50, 56, "100", LC75890_PORTS},

    {"lc75854", 4, 0x42, 56, "00", {{0, "D1-44"}, {46, "S0 S1 K0 K1"}, {50, "P0 P1 SC DR"}}},
    {"lc75854", 4, 0x42, 56, "01", {{0, "D45-84"}}},
    {"lc75854", 4, 0x42, 56, "10", {{0, "D85-124"}}},
    {"lc75854", 4, 0x42, 56, "11", {{0, "D125-164"}}},

    {"lc75853", 3, 0x42, 56, "00", {{0, "D1-42"}, {46, "S0 S1 K0 K1"}, {50, "P0 P1 SC DR"}}},
    {"lc75853", 3, 0x42, 56, "01", {{0, "D43-84"}}},
    {"lc75853", 3, 0x42, 56, "10", {{0, "D85-126"}}},

    {"lc75812", 9, 0x42,  8, "0001", {{0, "DT FC0 FC1 OC"}}},
    {"lc75812", 8, 0x42, 24, "0010", {{0, "DG1-13"}, {16, "M A SC SP"}}},
    {"lc75812", 8, 0x42, 16, "1000", {{0, "CT0-3"}, {8, "CTC"}}},
    {"lc75812", 8, 0x42, 48, "1001", {{0, "W10-15 W20-25 W30-35"},
                                      {18, "PC10 PC11 PC20 PC21 PC30-32"}, {25, "PF0-3"},
                                      {29, "KC1-7"}, {36, "KP1-3"}}},
};
/* clang-format on */

struct traffic {
    int count;
    ccb_transfer transfers[MAX_TRANSFERS];
};

static void keep_transfer(void *user, const ccb_transfer *transfer) {
    struct traffic *traffic = user;
    ck_assert_int_lt(traffic->count, MAX_TRANSFERS);
    traffic->transfers[traffic->count++] = *transfer;
}

/* The place of a name in a format, or -1. */
static int place_of(const struct format *format, const char *name) {
    for (int run = 0; run < MAX_RUNS; run++) {
        struct words names = {0};
        words_add(&names, format->runs[run].names);
        for (int i = 0; i < names.count; i++) {
            if (strcmp(names.at[i], name) == 0)
                return format->runs[run].first + i;
        }
    }
    return -1;
}

/* What the host sends when only this bit is 1. */
static struct traffic send_only(const struct format *format, const char *name) {
    struct traffic traffic = {0};
    ccb_sim *sim = ccb_new();
    ccb_chip *chip = ccb_add_chip(sim, format->chip);
    ccb_power_on(sim);
    char other[8];
    for (int i = 0; ccb_bit_name(ccb_chip_part(chip), i, other); i++)
        ccb_set_bit(chip, other, strcmp(other, name) == 0);
    ck_assert(ccb_set_duty(chip, format->commons));
    ccb_observe(sim, &(ccb_observer){.user = &traffic, .transfer = keep_transfer});
    ck_assert(ccb_update(chip));
    ccb_free(sim);
    return traffic;
}

static phrase bits_of(const ccb_transfer *transfer) {
    phrase bits = {""};
    for (int i = 0; i < transfer->bits && i < (int)sizeof bits.text - 1; i++)
        bits.text[i] = (char)('0' + (transfer->data_in[i / 8] >> i % 8 & 1));
    return bits;
}

static phrase expected_bits(const struct format *format, const char *name) {
    phrase bits = phrase_of("%0*d%s", format->length - (int)strlen(format->tail), 0, format->tail);
    /* DT is 0 in 1/4 and 1/8 duty, and 1 in the others. */
    if (place_of(format, "DT") >= 0 && format->commons % 4 != 0)
        bits.text[place_of(format, "DT")] = '1';
    if (place_of(format, name) >= 0 && strcmp(name, "DT") != 0)
        bits.text[place_of(format, name)] = '1';
    return bits;
}

static bool was_sent(const struct traffic *traffic, int address, const char *bits) {
    for (int i = 0; i < traffic->count; i++) {
        const ccb_transfer *transfer = &traffic->transfers[i];
        if (transfer->address == address && strcmp(bits_of(transfer).text, bits) == 0)
            return true;
    }
    return false;
}

START_TEST(each_bit_is_sent_in_its_place_and_in_no_other) {
    const struct format *format = &formats[_i];
    char name[8];
    for (int i = 0; ccb_bit_name(ccb_find_part(format->chip), i, name); i++) {
        struct traffic traffic = send_only(format, name);
        phrase expected = expected_bits(format, name);
        ck_assert_msg(was_sent(&traffic, format->address, expected.text),
                      "%s with %s=1 did not send %s", format->chip, name, expected.text);
    }
}
END_TEST

static bool is_placed(const ccb_part *part, const char *name) {
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        if (strcmp(formats[i].chip, part->name) == 0 && place_of(&formats[i], name) >= 0)
            return true;
    }
    return false;
}

START_TEST(the_tables_have_every_bit_of_every_part) {
    const ccb_part *part = NULL;
    char name[8];
    for (int index = 0; (part = ccb_part_at(index)); index++) {
        for (int i = 0; ccb_bit_name(part, i, name); i++)
            ck_assert_msg(is_placed(part, name), "%s: %s has no place", part->name, name);
    }
}
END_TEST

START_TEST(the_parts_have_every_bit_of_the_tables) {
    ccb_sim *sim = ccb_new();
    ccb_chip *chip = ccb_add_chip(sim, formats[_i].chip);
    struct words names = {0};
    for (int run = 0; run < MAX_RUNS; run++)
        words_add(&names, formats[_i].runs[run].names);
    for (int i = 0; i < names.count; i++)
        ck_assert_msg(ccb_set_bit(chip, names.at[i], true), "%s", ccb_last_error(sim)->message);
    ccb_free(sim);
}
END_TEST

void add_tests(TCase *tests) {
    add_table_test(tests, each_bit_is_sent_in_its_place_and_in_no_other, formats);
    tcase_add_test(tests, the_tables_have_every_bit_of_every_part);
    add_table_test(tests, the_parts_have_every_bit_of_the_tables, formats);
}
