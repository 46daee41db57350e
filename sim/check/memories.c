/* The LC75812's memories, read off the dots: which bit shows where, the three ways to write, the
 * address counter and the shift. Instructions are hexadecimal bytes, as in bench_execute(). */
#include "sim/check/suites.h"
#include "sim/support/alloc.h"

enum { DIGITS = 13, COLUMNS = 5, CGRAM_SIZE = 16, DCRAM_SIZE = 52, DOT_NUMBER_BITS = 6 };

/* One row of one digit. Bit 0 is its lowest S pin. */
static unsigned heard_dots(struct bench *bench, int digit, int common) {
    unsigned dots = 0;
    for (int column = 0; column < COLUMNS; column++) {
        phrase pin = phrase_of("S%d", digit * COLUMNS + column + 1);
        dots |= (heard_lit(bench, pin.text) >> common & 1) << column;
    }
    return dots;
}

static void write_cgram(struct bench *bench, int code, uint64_t dots) {
    phrase hex = {""};
    for (int byte = 0; byte < 6; byte++)
        phrase_add(&hex, "%02X", (unsigned)(dots >> 8 * byte & 0xFF));
    phrase_add(&hex, "%02X E0", code);
    bench_execute(bench, hex.text);
}

/* As with the segment drivers, in pattern k each dot is bit k of its own number. */
static void show_dot_pattern(struct bench *bench, int pattern) {
    uint64_t dots = 0;
    for (int n = 1; n <= 8 * COLUMNS; n++)
        dots |= (uint64_t)(n >> pattern & 1) << (n - 1);
    write_cgram(bench, 0, dots);
    for (int digit = 0; digit < DIGITS; digit++)
        bench_execute(bench, phrase_of("%02X %02X 60", (unsigned)(dots & 0x1F), digit).text);
    listen_to_display(bench);
}

static void record_dot_row(struct bench *bench, int common, const int *numbers, int pins) {
    const char *bit = common == 1 ? "AD" : "CD";
    int first = common == 1 ? 1 : (common - 2) * COLUMNS + 1;
    phrase expected = {""};
    phrase measured = {""};
    for (int column = 0; column < COLUMNS; column++) {
        phrase_add(&expected, "%s%d", bit, first + column);
        phrase_add(&measured, "%s%d", bit, numbers[column]);
    }
    for (int pin = COLUMNS; pin < pins; pin++) {
        if (numbers[pin] != numbers[pin % COLUMNS])
            phrase_add(&measured, "but S%d", pin + 1);
    }
    bench_record(bench, common == 1 ? "ADRAM data write" : "CGRAM data write", CCB_GRADE_ASSUMED,
                 phrase_of("COM%d, in every digit", common), expected, measured);
}

static void check_dots(struct bench *bench, int drive) {
    bench_start(bench, 0, drive);
    phrase_add(&bench->modes, "%s", bench->drive->name);
    bench_light_all(bench);
    bench_update(bench);
    struct words pins = {0};
    words_add(&pins, bench->drive->segments);
    int commons = bench->drive->waveform->commons;

    int numbers[CCB_MAX_COMMONS + 1][CCB_MAX_SEGMENTS] = {{0}};
    for (int pattern = 0; pattern < DOT_NUMBER_BITS; pattern++) {
        show_dot_pattern(bench, pattern);
        for (int pin = 0; pin < pins.count; pin++) {
            unsigned lit = heard_lit(bench, pins.at[pin]);
            for (int common = 1; common <= commons; common++)
                numbers[common][pin] |= (int)(lit >> common & 1) << pattern;
        }
    }
    for (int common = 1; common <= commons; common++)
        record_dot_row(bench, common, numbers[common], pins.count);
}

/* CGRAM character n gets n as its top row, so that a digit tells its own code. */
static void start_with_numerals(struct bench *bench) {
    bench_start(bench, 0, 0);
    bench_light_all(bench);
    bench_apply(bench, "FC1=1");
    for (int code = 0; code < CGRAM_SIZE; code++)
        write_cgram(bench, code, (uint64_t)code);
    bench_execute(bench, "00 00 00 00 00 00 00 00 00 00 00 00 00 00 62");
}

static phrase heard_numerals(struct bench *bench, int common) {
    phrase numerals = {""};
    for (int digit = 0; digit < DIGITS; digit++)
        phrase_add(&numerals, "%X", heard_dots(bench, digit, common));
    return numerals;
}

/* clang-format off */
static const struct {
    const char *heading, *name, *instructions;
    int common; /* COM1 shows ADRAM, and COM2 DCRAM */
    const char *expected;
} writes[] = {
    {"DCRAM data write", "normal", "07 02 A0, 0F 0C A0",
     2, "0 0 7 0 0 0 0 0 0 0 0 0 F"},
    {"DCRAM data write", "don't-care bits set", "07 C2 AC",
     2, "0 0 7 0 0 0 0 0 0 0 0 0 0"},
    {"DCRAM data write", "normal increment", "01 03 A1, 02, 03, 04 A0, 09 00 A0",
     2, "9 0 0 1 2 3 4 0 0 0 0 0 0"},
    {"DCRAM data write", "normal increment, past 33H", "01 33 A1, 02, 03 A0",
     2, "2 3 0 0 0 0 0 0 0 0 0 0 0"},
    {"DCRAM data write", "super increment, 2 characters", "0E 0F 05 A2",
     2, "0 0 0 0 0 E F 0 0 0 0 0 0"},
    {"DCRAM data write", "super increment, 8 characters", "01 02 03 04 05 06 07 08 04 A2",
     2, "0 0 0 0 1 2 3 4 5 6 7 8 0"},
    {"DCRAM data write", "super increment, 13 characters",
     "01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 00 A2",
     2, "1 2 3 4 5 6 7 8 9 A B C D"},
    {"DCRAM data write", "super increment, past 33H", "01 02 03 04 32 A2",
     2, "3 4 0 0 0 0 0 0 0 0 0 0 0"},
    {"DCRAM data write", "normal increment shuts out other instructions", "01 03 A1, 05 20, 02 A0",
     2, "0 0 0 1 2 0 0 0 0 0 0 0 0"},
    {"ADRAM data write", "normal", "07 02 60, 1F 0C 60",
     1, "0 0 7 0 0 0 0 0 0 0 0 0 1F"},
    {"ADRAM data write", "don't-care bits set", "E7 F2 6C",
     1, "0 0 7 0 0 0 0 0 0 0 0 0 0"},
    {"ADRAM data write", "normal increment", "01 03 61, 02, 03, 04 60, 09 00 60",
     1, "9 0 0 1 2 3 4 0 0 0 0 0 0"},
    {"ADRAM data write", "normal increment, past CH", "01 0C 61, 02, 03 60",
     1, "2 3 0 0 0 0 0 0 0 0 0 0 1"},
    {"ADRAM data write", "super increment, 2 digits", "0E 0F 05 62",
     1, "0 0 0 0 0 E F 0 0 0 0 0 0"},
    {"ADRAM data write", "super increment, 13 digits",
     "01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 00 62",
     1, "1 2 3 4 5 6 7 8 9 A B C D"},
    {"Display on/off control: SP", "a DCRAM write in sleep", "FF 1F 4B, 07 02 A0, FF 1F 43",
     2, "0 0 0 0 0 0 0 0 0 0 0 0 0"},
    {"Display on/off control: SP", "a shift in sleep", "07 02 A0, FF 1F 4B, C1, FF 1F 43",
     2, "0 0 7 0 0 0 0 0 0 0 0 0 0"},
};

static const struct {
    const char *heading, *name, *instructions, *dcram, *adram;
} windows[] = {
    {"Set AC address", "00H, 0H", "00 20",
     "00 01 02 03 04 05 06 07 08 09 0A 0B 0C", "0 1 2 3 4 5 6 7 8 9 A B C"},
    {"Set AC address", "0DH, 1H", "0D 21",
     "0D 0E 0F 10 11 12 13 14 15 16 17 18 19", "1 2 3 4 5 6 7 8 9 A B C 0"},
    {"Set AC address", "1AH, CH", "1A 2C",
     "1A 1B 1C 1D 1E 1F 20 21 22 23 24 25 26", "C 0 1 2 3 4 5 6 7 8 9 A B"},
    {"Set AC address", "27H, 4H, don't-care bits set", "E7 24",
     "27 28 29 2A 2B 2C 2D 2E 2F 30 31 32 33", "4 5 6 7 8 9 A B C 0 1 2 3"},
    {"Set AC address", "2EH, AH", "2E 2A",
     "2E 2F 30 31 32 33 00 01 02 03 04 05 06", "A B C 0 1 2 3 4 5 6 7 8 9"},
    {"Display shift", "M=0 A=0 R/L=0", "00 20, C0",
     "00 01 02 03 04 05 06 07 08 09 0A 0B 0C", "0 1 2 3 4 5 6 7 8 9 A B C"},
    {"Display shift", "M=1 A=0 R/L=0", "00 20, C1",
     "01 02 03 04 05 06 07 08 09 0A 0B 0C 0D", "0 1 2 3 4 5 6 7 8 9 A B C"},
    {"Display shift", "M=0 A=1 R/L=0", "00 20, C2",
     "00 01 02 03 04 05 06 07 08 09 0A 0B 0C", "1 2 3 4 5 6 7 8 9 A B C 0"},
    {"Display shift", "M=1 A=1 R/L=1", "00 20, C7",
     "33 00 01 02 03 04 05 06 07 08 09 0A 0B", "C 0 1 2 3 4 5 6 7 8 9 A B"},
    {"Display shift", "M=1 A=1 R/L=1, and back", "00 20, C7, C3",
     "00 01 02 03 04 05 06 07 08 09 0A 0B 0C", "0 1 2 3 4 5 6 7 8 9 A B C"},
};
/* clang-format on */

static void check_write(struct bench *bench, size_t row) {
    start_with_numerals(bench);
    bench_execute(bench, writes[row].instructions);
    listen_to_display(bench);
    bench_record(bench, writes[row].heading, CCB_GRADE_DATASHEET, phrase_of("%s", writes[row].name),
                 phrase_of("%s", writes[row].expected), heard_numerals(bench, writes[row].common));
}

static void check_write_beyond_the_end(struct bench *bench) {
    start_with_numerals(bench);
    bench_execute(bench, "07 34 A0, 09 0D 60");
    listen_to_display(bench);
    bench_record(bench, "Codes that no table lists", CCB_GRADE_ASSUMED,
                 phrase_of("digit 1 after writes to DCRAM 34H and ADRAM DH"), phrase_of("7 9"),
                 phrase_of("%X %X", heard_dots(bench, 0, 2), heard_dots(bench, 0, 1)));
}

/* Each cell holds its own address: one hexadecimal digit of it at a time, for DCRAM. */
static void check_window(struct bench *bench, size_t row) {
    unsigned addresses[DIGITS] = {0};
    start_with_numerals(bench);
    bench_execute(bench, "00 01 02 03 04 05 06 07 08 09 0A 0B 0C 00 62");
    for (int shift = 0; shift <= 4; shift += 4) {
        for (int address = 0; address < DCRAM_SIZE; address++)
            bench_execute(bench, phrase_of("%02X %02X A0", address >> shift & 0xF, address).text);
        bench_execute(bench, windows[row].instructions);
        listen_to_display(bench);
        for (int digit = 0; digit < DIGITS; digit++)
            addresses[digit] |= heard_dots(bench, digit, 2) << shift;
    }

    phrase dcram = {""};
    for (int digit = 0; digit < DIGITS; digit++)
        phrase_add(&dcram, "%02X", addresses[digit]);
    bench_record(bench, windows[row].heading, CCB_GRADE_DATASHEET,
                 phrase_of("%s: DCRAM", windows[row].name), phrase_of("%s", windows[row].dcram),
                 dcram);
    bench_record(bench, windows[row].heading, CCB_GRADE_DATASHEET,
                 phrase_of("%s: ADRAM", windows[row].name), phrase_of("%s", windows[row].adram),
                 heard_numerals(bench, 1));
}

void check_memories(struct bench *bench) {
    check_dots(bench, 0);
    check_dots(bench, 1);
    for (size_t row = 0; row < COUNT_OF(writes); row++)
        check_write(bench, row);
    check_write_beyond_the_end(bench);
    for (size_t row = 0; row < COUNT_OF(windows); row++)
        check_window(bench, row);
}
