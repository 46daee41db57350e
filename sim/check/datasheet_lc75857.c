/* The figures of the LC75857E/W's datasheet. */
#include "sim/check/datasheet.h"

/* clang-format off */
static const struct table tables[] = {
    {"Control Data Functions 1: SP", .clocks = OSCILLATOR | EXTERNAL, .given = "P2=1",
     .bits = "SP", .pins = "OSC COM1 S5 KS4 P1", .rows = {
        {"0", "runs COM on H H"},
        {"1", "Z    L   L  H H"}}},
    {"Control Data Functions 2: KC0 to KC2", .bits = "KC0-2", .pins = "KS1-6", .rows = {
        {"0 0 0", "H H H H H H"},
        {"0 0 1", "L H H H H H"},
        {"0 1 0", "L L H H H H"},
        {"0 1 1", "L L L H H H"},
        {"1 0 0", "L L L L H H"},
        {"1 0 1", "L L L L L H"},
        {"1 1 0", "L L L L L L"}}},
    {"Control Data Functions 2: KC0 to KC2", .given = "SP=1",
     .bits = "KC0-2", .shows = SHOWS_KEY_COUNT, .rows = {
        {"0 0 0", "30 keys"},
        {"0 0 1", "25 keys"},
        {"0 1 0", "20 keys"},
        {"0 1 1", "15 keys"},
        {"1 0 0", "10 keys"},
        {"1 0 1", "5 keys"},
        {"1 1 0", "0 keys"}}},
    {"Control Data Functions 4: K0, K1", .drives = EVERY_DRIVE,
     .bits = "K0 K1", .pins = "KS1/S40 KS2/S41 KS3/S42", .rows = {
        {"0 0", "H  H  H"},
        {"0 1", "on H  H"},
        {"1 0", "on on H"},
        {"1 1", "on on on"}}},
    {"Control Data Functions 4: K0, K1", .bits = "K0 K1", .shows = SHOWS_KEY_COUNT, .rows = {
        {"0 0", "30 keys"},
        {"0 1", "25 keys"},
        {"1 0", "20 keys"},
        {"1 1", "15 keys"}}},
    {"Control Data Functions 5: P0 to P2", .drives = EVERY_DRIVE,
     .bits = "P0-2", .pins = "S1/P1 S2/P2 S3/P3 S4/P4", .rows = {
        {"0 0 0", "on on on on"},
        {"0 0 1", "H  on on on"},
        {"0 1 0", "H  H  on on"},
        {"0 1 1", "H  H  H  on"},
        {"1 0 0", "H  H  H  H"}}},
    {"Control Data Functions 6: SC", .drives = EVERY_DRIVE, .given = "K0=1 K1=1",
     .bits = "SC", .pins = "S1-38 S40-42", .rows = {
        {"0", "on"},
        {"1", "off"}}},
    {"Control Data Functions 8: DT", .bits = "DT", .pins = "COM4/S39", .rows = {
        {"0", "COM"},
        {"1", "on"}}},
    {"Control Data Functions 9: FC0 to FC2", .clocks = OSCILLATOR | EXTERNAL, .drives = EVERY_DRIVE,
     .bits = "FC0-2", .shows = SHOWS_FRAME, .rows = {
        {"0 0 0", "768T"},
        {"0 0 1", "576T"},
        {"0 1 0", "384T"},
        {"0 1 1", "288T"},
        {"1 0 0", "192T"}}},
    {"Sleep Mode Functions", .given = "SP=1 K0=1 K1=1", .rows = {{"S1-42 COM1-4", "L"}}},
    {"Normal/sleep mode, when key scan operations are disabled", .given = "KSC=1",
     .bits = "KC0-2", .pins = "KS1-6", .rows = {
        {"0 0 0", "H H H H H H"},
        {"0 1 1", "L L L H H H"}}},
    {"Electrical Characteristics: VOH", .given = "P0=1", .shows = SHOWS_HIGHEST_VOLTS, .rows = {
        {"COM1 S5 KS1 KS4 P1", "5.50V"}}},
    {"Pin states during the reset period", .moment = AFTER_POWER_ON, .rows = {
        {"S1-4",   "L"},
        {"S5-38",  "L"},
        {"COM1-4", "L"},
        {"KS1-6",  "L"},
        {"OSC",    "Z"},
        {"DO",     "H"}}},
    {"Codes that no table lists", .grade = CCB_GRADE_ASSUMED,
     .bits = "FC0-2", .shows = SHOWS_FRAME, .rows = {{"1 0 1", "768T"}}},
    {"Codes that no table lists", .grade = CCB_GRADE_ASSUMED,
     .bits = "KC0-2", .pins = "KS1-6", .rows = {{"1 1 1", "H"}}},
    {"Codes that no table lists", .grade = CCB_GRADE_ASSUMED,
     .bits = "P0-2", .pins = "P1-4", .rows = {{"1 0 1", "on"}}},
    {0},
};

const struct datasheet datasheet_lc75857 = {
    .chip = "lc75857",
    .address = 0x42,
    .vdd = 3.3,
    .vlcd = 5.5,
    .vdet = 2.2,
    .all_segments = "K0=1 K1=1",
    .all_ports = "P0=1",
    .sleep = "SP=1",
    .wake = "SP=0",
    .clocks = {{"",     {19, 38, 76}},
               {"OC=1", {19, 38, 76}}},
    .drives = {
        {"1/4 duty, 1/3 bias", "DT=0 DR=0", &duty_4_bias_3, CCB_GRADE_SIBLING,
         "S1-38 S40-42", "D1 D5 D9 D13", 4},
        {"1/4 duty, 1/2 bias", "DT=0 DR=1", &duty_4_bias_2, CCB_GRADE_SIBLING,
         "S1-38 S40-42", "D1 D5 D9 D13", 4},
        {"1/3 duty, 1/3 bias", "DT=1 DR=0", &duty_3_bias_3, CCB_GRADE_SIBLING,
         "S1-42",        "D1 D4 D7 D10", 3},
        {"1/3 duty, 1/2 bias", "DT=1 DR=1", &duty_3_bias_2, CCB_GRADE_SIBLING,
         "S1-42",        "D1 D4 D7 D10", 3}},
    .keys = {.rows = 6, .read_clocks = 32,
             .pulse = 48, .pass = 288, .two_passes = 576, .request = 615, .retry = 1230,
             .shape_grade = CCB_GRADE_SIBLING,
             .disable = "KSC=1",
             .sleep_on_two_rows = "SP=1 KC0=1"},
    .tables = tables,
};
/* clang-format on */
