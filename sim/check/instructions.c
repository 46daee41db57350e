/* The LC75812's instructions: how long each takes, how they end the reset, and the datasheet's
 * worked example. They are hexadecimal bytes, as in bench_execute(). */
#include "sim/check/suites.h"
#include "sim/support/alloc.h"

enum { LONGEST_TRIED = 64 };

#define TECHNIQUE "80"
#define DISPLAY_ON "FF 1F 41"
#define SLEEP "00 00 48"
#define P1_HIGH "00 00 04 E0 1F 90" /* KC1 to KC7 = 1, KP1 = 1, PC10 = 1 */
#define CONTRAST "00 11"

/* clang-format off */
static const struct execution {
    const char *name, *before, *instruction;
    const char *next; /* where the instruction allows only one to follow it */
    double microseconds; /* at 300 kHz */
    int cycles;
} executions[] = {
    {"set display technique, the first", "", TECHNIQUE, NULL, 108, 32},
    {"set display technique", TECHNIQUE, TECHNIQUE, NULL, 0, 0},
    {"display on/off control", TECHNIQUE, DISPLAY_ON, NULL, 0, 0},
    {"display on/off control, SP=1", TECHNIQUE, SLEEP, NULL, 27, 8},
    {"display shift", TECHNIQUE, "C1", NULL, 27, 8},
    {"set AC address", TECHNIQUE, "00 20", NULL, 27, 8},
    {"DCRAM data write", TECHNIQUE, "20 00 A0", NULL, 27, 8},
    {"DCRAM increment, first", TECHNIQUE, "20 00 A1", "20 A0", 27, 8},
    {"DCRAM increment, next", "80, 20 00 A1", "20", "20 A0", 27, 8},
    {"DCRAM increment, last", "80, 20 00 A1", "20 A0", NULL, 27, 8},
    {"DCRAM super increment, n=32", TECHNIQUE, "20 20 00 A2", NULL, 40.5, 12},
    {"DCRAM super increment, n=80", TECHNIQUE, "20 20 20 20 20 20 20 20 00 A2", NULL, 121.5, 36},
    {"DCRAM super increment, n=120", TECHNIQUE,
     "20 20 20 20 20 20 20 20 20 20 20 20 20 00 A2", NULL, 189, 56},
    {"ADRAM data write", TECHNIQUE, "1F 00 60", NULL, 27, 8},
    {"ADRAM increment, first", TECHNIQUE, "1F 00 61", "1F 60", 27, 8},
    {"ADRAM increment, next", "80, 1F 00 61", "1F", "1F 60", 27, 8},
    {"ADRAM increment, last", "80, 1F 00 61", "1F 60", NULL, 27, 8},
    {"ADRAM super increment, n=32", TECHNIQUE, "1F 1F 00 62", NULL, 40.5, 12},
    {"ADRAM super increment, n=80", TECHNIQUE, "1F 1F 1F 1F 1F 1F 1F 1F 00 62", NULL, 121.5, 36},
    {"ADRAM super increment, n=120", TECHNIQUE,
     "1F 1F 1F 1F 1F 1F 1F 1F 1F 1F 1F 1F 1F 00 62", NULL, 189, 56},
    {"CGRAM data write", TECHNIQUE, "00 00 00 00 00 00 00 E0", NULL, 27, 8},
    {"set display contrast", TECHNIQUE, CONTRAST, NULL, 0, 0},
    {"set key scan/port state", TECHNIQUE, "00 00 00 00 00 90", NULL, 0, 0},
};

static const struct {
    const char *name, *instructions, *expected;
} stages[] = {
    /*                                                   OSC  COM1 P1 KS3 */
    {"display on, before the technique", DISPLAY_ON,    "Z    L    L  L"},
    {"port state, before the technique", P1_HIGH,       "Z    L    L  L"},
    {"technique",                TECHNIQUE,             "runs L    L  L"},
    {"technique and port state", TECHNIQUE "," P1_HIGH, "runs L    H  H"},
    {"technique and display on", TECHNIQUE "," DISPLAY_ON, "runs COM L L"},
    {"port state, in sleep", TECHNIQUE "," SLEEP "," P1_HIGH, "Z L H H"},
};

static const struct {
    const char *name, *instructions;
} example_writes[] = {
    {"normal increment", "20 00 A1, 53, 41, 4E, 59, 4F, 20, 4C, 53, 49, 20, 4C, 43,"
                         "37, 35, 38, 31, 32, 20 A0"},
    {"super increment",  "20 53 41 4E 59 4F 20 4C 53 49 20 4C 43 00 A2, 37 35 38 31 32 20 0D A2"},
};

static const struct {
    int number;
    const char *instructions, *display;
} example_steps[] = {
    {23, "00 20," DISPLAY_ON, " SANYO LSI LC"},
    {24, "C1",                "SANYO LSI LC7"},
    {25, "C1",                "ANYO LSI LC75"},
    {26, "C1",                "NYO LSI LC758"},
    {27, "C1",                "YO LSI LC7581"},
    {28, "C1",                "O LSI LC75812"},
    {29, "C1",                " LSI LC75812 "},
    {30, SLEEP,               ""},
    {31, DISPLAY_ON,          " LSI LC75812 "},
    {32, "00 20",             " SANYO LSI LC"},
};

/* Their codes are those of ASCII. */
static const char *const characters[] = {
    "ABCDEFGHIJKLM", "NOPQRSTUVWXYZ", "abcdefghijklm", "nopqrstuvwxyz", "0123456789:;<",
    "!#$%&()*,./=>",
};
/* clang-format on */

/* A busy chip drops an instruction, so P1 tells whether it was ready after so many edges. The bus
 * is far too fast here, so that both transfers fit between two edges. */
static bool is_ready_after(struct bench *bench, const struct execution *execution, int cycles) {
    bench_start(bench, 0, 0);
    bench_execute(bench, execution->before);
    ccb_set_bitrate(bench->sim, CCB_MAX_BITRATE);
    bench_wait_for_edge(bench);
    bench_send(bench, execution->instruction);
    bench_wait(bench, cycles);
    if (execution->next)
        bench_execute(bench, execution->next);
    bench_execute(bench, P1_HIGH);
    return bench_is_high(bench, "P1") && bench_is_high(bench, "KS3");
}

static void check_execution(struct bench *bench, const struct execution *execution) {
    int cycles = 0;
    while (cycles < LONGEST_TRIED && !is_ready_after(bench, execution, cycles))
        cycles++;
    /* The datasheet's times are not whole cycles. That they round down is assumed. */
    bench_record(bench, "Instruction Table: execution time",
                 execution->cycles ? CCB_GRADE_ASSUMED : CCB_GRADE_DATASHEET,
                 phrase_of("%s: %g us", execution->name, execution->microseconds),
                 phrase_of("%dT", execution->cycles), phrase_of("%dT", cycles));
}

static void check_stage(struct bench *bench, size_t row) {
    static const char pins[] = "OSC COM1 P1 KS3";
    bench_start(bench, 0, 0);
    bench_execute(bench, stages[row].instructions);
    listen_to_display(bench);
    bench_record(bench, "System Reset", CCB_GRADE_DATASHEET,
                 phrase_of("%s: %s", stages[row].name, pins), phrase_folded(stages[row].expected),
                 heard_states(bench, pins));
}

static void check_contrast_in_sleep(struct bench *bench) {
    bench_start(bench, 0, 0);
    bench_execute(bench, TECHNIQUE "," SLEEP "," CONTRAST);
    listen_for(bench, FIGURE_FRAME);
    bench_record(bench, "Display on/off control: SP", CCB_GRADE_DATASHEET,
                 phrase_of("CTC=1, sent in sleep: VLCD0"), phrase_of("9.40V"),
                 heard_highest_volts(bench, "VLCD0"));
}

/* Reading characters takes the font, so this asks the library's glass, which also sees only pins.
 */
static void record_text(struct bench *bench, const char *heading, phrase name, const char *text) {
    ccb_glass glass;
    ccb_look(bench->chip, &glass);
    bench_record(bench, heading, CCB_GRADE_DATASHEET, name, phrase_of("\"%s\"", text),
                 phrase_of("\"%s\"", glass.lit_count ? glass.text : ""));
}

static void check_example(struct bench *bench, size_t mode) {
    bench_start(bench, 0, 0);
    bench_execute(bench, TECHNIQUE);
    bench_execute(bench, example_writes[mode].instructions);
    for (size_t step = 0; step < COUNT_OF(example_steps); step++) {
        bench_execute(bench, example_steps[step].instructions);
        record_text(bench, "Sample Correspondence between Instructions and the Display",
                    phrase_of("No. %d, %s", example_steps[step].number, example_writes[mode].name),
                    example_steps[step].display);
    }
}

static void check_characters(struct bench *bench, const char *text) {
    phrase codes = {""};
    for (const char *character = text; *character; character++)
        phrase_add(&codes, "%02X", *character);
    bench_start(bench, 0, 0);
    bench_execute(bench, phrase_of(TECHNIQUE ", %s 00 A2, 00 20," DISPLAY_ON, codes.text).text);
    record_text(bench, "Character Font", codes, text);
}

void check_instructions(struct bench *bench) {
    for (size_t row = 0; row < COUNT_OF(executions); row++)
        check_execution(bench, &executions[row]);
    for (size_t row = 0; row < COUNT_OF(stages); row++)
        check_stage(bench, row);
    check_contrast_in_sleep(bench);
    for (size_t mode = 0; mode < COUNT_OF(example_writes); mode++)
        check_example(bench, mode);
    for (size_t row = 0; row < COUNT_OF(characters); row++)
        check_characters(bench, characters[row]);
}
