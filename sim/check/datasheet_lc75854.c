/* The figures of the LC75854E's datasheet, and what is taken for its relative, the LC75853N. */
#include "sim/check/datasheet.h"

/* clang-format off */
static const struct table lc75854_tables[] = {
    {"Pin Functions: COM1 to COM4", .drives = EVERY_DRIVE, .shows = SHOWS_FRAME, .rows = {
        {"COM1", "512T"}}},
    {"Control Data Functions 1: S0, S1", .bits = "S0 S1", .pins = "OSC S5 COM1 KS1-6", .rows = {
        {"0 0", "runs on COM H H H H H H"},
        {"0 1", "Z    L  L   L L L L L H"},
        {"1 0", "Z    L  L   L L L L H H"},
        {"1 1", "Z    L  L   H H H H H H"}}},
    {"Control Data Functions 1: S0, S1", .bits = "S0 S1", .shows = SHOWS_KEY_COUNT, .rows = {
        {"0 1", "5 keys"},
        {"1 0", "10 keys"},
        {"1 1", "30 keys"}}},
    {"Control Data Functions 2: K0, K1", .bits = "K0 K1", .pins = "KS1/S40 KS2/S41", .rows = {
        {"0 0", "H  H"},
        {"0 1", "on H"},
        {"1 0", "on on"},
        {"1 1", "on on"}}},
    {"Control Data Functions 2: K0, K1", .bits = "K0 K1", .shows = SHOWS_KEY_COUNT, .rows = {
        {"0 0", "30 keys"},
        {"0 1", "25 keys"},
        {"1 0", "20 keys"},
        {"1 1", "20 keys"}}},
    {"Control Data Functions 3: P0, P1", .bits = "P0 P1", .pins = "S1/P1 S2/P2 S3/P3 S4/P4",
     .rows = {
        {"0 0", "on on on on"},
        {"0 1", "H  H  on on"},
        {"1 0", "H  H  H  on"},
        {"1 1", "H  H  H  H"}}},
    {"Control Data Functions 4: SC", .drives = EVERY_DRIVE, .given = "K0=1",
     .bits = "SC", .pins = "S1-41", .rows = {
        {"0", "on"},
        {"1", "off"}}},
    {"Sleep Mode Functions", .given = "S0=1 K0=1 P0=1 P1=1", .rows = {
        {"S5-41 COM1-4", "L"},
        {"P1-4",         "H"}}},
    {"Electrical Characteristics: VOH", .given = "P1=1", .shows = SHOWS_HIGHEST_VOLTS, .rows = {
        {"COM1 S5 KS3 P1", "5.00V"}}},
    {"Output pin states during the reset period", .moment = AFTER_POWER_ON, .rows = {
        {"S1-4",   "L"},
        {"S5-39",  "L"},
        {"COM1-4", "L"},
        {"KS1-2",  "L"},
        {"KS6",    "H"},
        {"DO",     "H"}}},
    {0},
};

const struct datasheet datasheet_lc75854 = {
    .chip = "lc75854",
    .address = 0x42,
    .vdd = 5.0,
    .vdet = 3.0,
    .all_segments = "K0=1",
    .all_ports = "P0=1 P1=1",
    .sleep = "S0=1 S1=1",
    .wake = "S0=0 S1=0",
    .clocks = {{"", {25, 50, 100}}},
    .drives = {
        {"1/3 bias", "DR=0", &duty_4_bias_3, CCB_GRADE_DATASHEET, "S1-41", "D1 D5 D9 D13", 4},
        {"1/2 bias", "DR=1", &duty_4_bias_2, CCB_GRADE_DATASHEET, "S1-41", "D1 D5 D9 D13", 4}},
    .keys = {.rows = 6, .read_clocks = 32,
             .pulse = 64, .pass = 384, .two_passes = 768, .request = 800, .retry = 1600,
             .sleep_on_two_rows = "S0=1"},
    .tables = lc75854_tables,
};

/* We hold a capture of this part, but no datasheet. Its pins and tables are assumed to be those
 * of the LC75854 in 1/3 duty, and its timing that of the LC75857. */
static const struct table lc75853_tables[] = {
    {"Frame frequency", .drives = EVERY_DRIVE, .shows = SHOWS_FRAME, .rows = {{"COM1", "384T"}}},
    {"Control data S0, S1", .bits = "S0 S1", .pins = "OSC S5 COM1 KS1-6", .rows = {
        {"0 0", "runs on COM H H H H H H"},
        {"0 1", "Z    L  L   L L L L L H"},
        {"1 0", "Z    L  L   L L L L H H"},
        {"1 1", "Z    L  L   H H H H H H"}}},
    {"Control data K0, K1", .bits = "K0 K1", .pins = "KS1/S41 KS2/S42", .rows = {
        {"0 0", "H  H"},
        {"0 1", "on H"},
        {"1 0", "on on"},
        {"1 1", "on on"}}},
    {"Control data P0, P1", .bits = "P0 P1", .pins = "P1-4", .rows = {
        {"0 0", "on on on on"},
        {"0 1", "H  H  on on"},
        {"1 0", "H  H  H  on"},
        {"1 1", "H  H  H  H"}}},
    {"Control data SC", .given = "K0=1", .bits = "SC", .pins = "S1-42", .rows = {
        {"0", "on"},
        {"1", "off"}}},
    {"Pin states during reset", .moment = AFTER_POWER_ON, .rows = {
        {"S1-42 COM1-3", "L"},
        {"KS6 DO",       "H"}}},
    {0},
};

const struct datasheet datasheet_lc75853 = {
    .chip = "lc75853",
    .grade = CCB_GRADE_ASSUMED,
    .address = 0x42,
    .vdd = 5.0,
    .all_segments = "K0=1",
    .all_ports = "P0=1 P1=1",
    .sleep = "S0=1 S1=1",
    .wake = "S0=0 S1=0",
    .clocks = {{"", {19, 38, 76}}},
    .drives = {
        {"1/3 bias", "DR=0", &duty_3_bias_3, CCB_GRADE_SIBLING, "S1-42", "D1 D4 D7 D10", 3},
        {"1/2 bias", "DR=1", &duty_3_bias_2, CCB_GRADE_SIBLING, "S1-42", "D1 D4 D7 D10", 3}},
    .keys = {.rows = 6, .read_clocks = 32,
             .pulse = 48, .pass = 288, .two_passes = 576, .request = 615, .retry = 1230,
             .shape_grade = CCB_GRADE_ASSUMED,
             .sleep_on_two_rows = "S0=1"},
    .tables = lc75853_tables,
};
/* clang-format on */
