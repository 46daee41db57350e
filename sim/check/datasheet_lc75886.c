/* The figures of the LC75886PW's datasheet. */
#include "sim/check/datasheet.h"

/* clang-format off */
static const struct table tables[] = {
    {"Control Data Functions 2: PC50, PC51", .bits = "PC50 PC51", .pins = "P5/S57", .rows = {
        {"0 0", "L"},
        {"1 0", "H"},
        {"0 1", "clock"},
        {"1 1", "on"}}},
    {"Control Data Functions 4: S0, S1", .clocks = OSCILLATOR | EXTERNAL,
     .bits = "S0 S1", .pins = "OSC S5 COM1 KS1-6", .rows = {
        {"0 0", "runs on COM H H H H H H"},
        {"0 1", "Z    L  L   L L L L L H"},
        {"1 0", "Z    L  L   L L L L H H"},
        {"1 1", "Z    L  L   H H H H H H"}}},
    {"Control Data Functions 4: S0, S1", .bits = "S0 S1", .shows = SHOWS_KEY_COUNT, .rows = {
        {"0 1", "5 keys"},
        {"1 0", "10 keys"},
        {"1 1", "30 keys"}}},
    {"Control Data Functions 5: K0, K1", .drives = EVERY_DRIVE,
     .bits = "K0 K1", .pins = "KS1/S55 KS2/S56", .rows = {
        {"0 0", "H  H"},
        {"0 1", "on H"},
        {"1 0", "on on"},
        {"1 1", "on on"}}},
    {"Control Data Functions 5: K0, K1", .bits = "K0 K1", .shows = SHOWS_KEY_COUNT, .rows = {
        {"0 0", "30 keys"},
        {"0 1", "25 keys"},
        {"1 0", "20 keys"},
        {"1 1", "20 keys"}}},
    {"Control Data Functions 6: P0 to P2", .drives = EVERY_DRIVE,
     .bits = "P0-2", .pins = "S1/P1 S2/P2 S3/P3 S4/P4", .rows = {
        {"0 0 0", "on on on on"},
        {"0 0 1", "H  on on on"},
        {"0 1 0", "H  H  on on"},
        {"0 1 1", "H  H  H  on"},
        {"1 0 0", "H  H  H  H"}}},
    {"Control Data Functions 7: SC", .drives = EVERY_DRIVE, .given = "K0=1 PC50=1 PC51=1",
     .bits = "SC", .pins = "S1-53 S55-57", .rows = {
        {"0", "on"},
        {"1", "off"}}},
    {"Control Data Functions 8: FC0 to FC2", .clocks = OSCILLATOR | EXTERNAL, .drives = EVERY_DRIVE,
     .bits = "FC0-2", .shows = SHOWS_FRAME, .rows = {
        {"1 1 0", "768T"},
        {"1 1 1", "576T"},
        {"0 0 0", "384T"},
        {"0 0 1", "288T"},
        {"0 1 0", "192T"}}},
    {"Pin Functions: COM4/S54", .rows = {{"COM4/S54", "COM"}}},
    {"Pin Functions: COM4/S54", .drives = SECOND_DRIVE, .rows = {{"COM4/S54", "on"}}},
    {"Sleep Mode Functions", .given = "S0=1 K0=1 PC50=1 PC51=1", .rows = {
        {"S1-57 COM1-4", "L"}}},
    {"Sleep Mode Functions", .given = "S0=1 P0=1", .bits = "PC50 PC51", .pins = "P1-5", .rows = {
        {"0 0", "H H H H L"},
        {"1 0", "H H H H H"},
        {"0 1", "H H H H L"}}},
    {"Normal/sleep mode, when key scan operations are disabled", .given = "KSC=1",
     .bits = "S0 S1", .pins = "KS1-6", .rows = {
        {"0 0", "H H H H H H"},
        {"1 0", "L L L L H H"}}},
    {"Clock Signal Output Waveform", .clocks = OSCILLATOR | EXTERNAL,
     .bits = "PC50 PC51", .shows = SHOWS_CLOCK_PERIOD, .pins = "P5", .rows = {
        {"0 1", "2T"}}},
    {"Electrical Characteristics: VOH", .given = "P0=1 PC50=1",
     .shows = SHOWS_HIGHEST_VOLTS, .rows = {
        {"COM1 S5 KS3 P1 P5", "5.00V"}}},
    {"Pin states during the reset period", .moment = AFTER_POWER_ON, .rows = {
        {"S1-4",     "L"},
        {"S5-53",    "L"},
        {"COM1-4",   "L"},
        {"KS1-6",    "L"},
        {"P5/S57",   "L"},
        {"OSC",      "Z"},
        {"DO",       "H"}}},
    {"Pin Functions: RES", .moment = WHILE_RESET_PIN_LOW, .clocks = OSCILLATOR | EXTERNAL,
     .given = "P0=1 PC50=1", .rows = {
        {"S1-4",     "L"},
        {"S5-53",    "L"},
        {"COM1-4",   "L"},
        {"KS1-6",    "L"},
        {"P5/S57",   "L"},
        {"OSC",      "Z"},
        {"DO",       "H"}}},
    {"Codes that no table lists", .grade = CCB_GRADE_ASSUMED,
     .bits = "FC0-2", .shows = SHOWS_FRAME, .rows = {
        {"0 1 1", "384T"},
        {"1 0 0", "384T"},
        {"1 0 1", "384T"}}},
    {"Codes that no table lists", .grade = CCB_GRADE_ASSUMED,
     .bits = "P0-2", .pins = "P1-4", .rows = {{"1 0 1", "on"}}},
    {0},
};

const struct datasheet datasheet_lc75886 = {
    .chip = "lc75886",
    .address = 0x42,
    .vdd = 5.0,
    .vdet = 2.3,
    .has_reset_pin = true,
    .half_slot = 384 / 8,
    .all_segments = "K0=1 PC50=1 PC51=1",
    .all_ports = "P0=1",
    .sleep = "S0=1 S1=1",
    .wake = "S0=0 S1=0",
    .clocks = {{"",     {19, 38, 76}},
               {"OC=1", {10, 38, 76}}},
    .drives = {
        {"1/4 duty", "", &duty_4_bias_3, CCB_GRADE_SIBLING, "S1-53 S55-57", "D1 D5 D9 D13", 4},
        {"1/3 duty", "", &duty_3_bias_3, CCB_GRADE_SIBLING, "S1-57",        "D1 D4 D7 D10", 3}},
    .keys = {.rows = 6, .read_clocks = 32,
             .pulse = 48, .pass = 288, .two_passes = 576, .request = 615, .retry = 1230,
             .shape_grade = CCB_GRADE_SIBLING,
             .disable = "KSC=1",
             .sleep_on_two_rows = "S0=1",
             .three_line = true, .three_line_grade = CCB_GRADE_SIBLING},
    .tables = tables,
};
/* clang-format on */
