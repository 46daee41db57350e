/* The figures of the LC75812PT's datasheet that follow from settings. Those of its memories and
 * instructions are in memories.c and instructions.c. */
#include "sim/check/datasheet.h"

/* clang-format off */
static const char *const instructions[] = {
    "DT FC0 FC1 OC 0 0 0 1",
    "CT0-3 0*4 CTC 0*3 1 0 0 0",
    "W10-15 W20-25 W30-35 PC10 PC11 PC20 PC21 PC30-32 PF0-3 KC1-7 KP1-3 0*5 1 0 0 1",
    "DG1-13 0*3 M A SC SP 0 0 1 0",
    NULL,
};

static const struct table tables[] = {
    {"Set display technique: DT", .bits = "DT", .pins = "S65/COM9", .rows = {
        {"0", "on"},
        {"1", "COM"}}},
    {"Set display technique: FC0, FC1", .clocks = OSCILLATOR | EXTERNAL, .drives = FIRST_DRIVE,
     .bits = "FC0 FC1", .shows = SHOWS_FRAME, .rows = {
        {"0 0", "3072T"},
        {"1 0", "1536T"},
        {"0 1", "768T"}}},
    {"Set display technique: FC0, FC1", .clocks = OSCILLATOR | EXTERNAL, .drives = SECOND_DRIVE,
     .bits = "FC0 FC1", .shows = SHOWS_FRAME, .rows = {
        {"0 0", "3456T"},
        {"1 0", "1728T"},
        {"0 1", "864T"}}},
    {"Display on/off control: M, A", .bits = "M A", .pins = "S1-65", .rows = {
        {"0 0", "off"},
        {"0 1", "10000000"},
        {"1 0", "01111111"},
        {"1 1", "on"}}},
    {"Display on/off control: DG1 to DG13", .bits = "DG1-13",
     .pins = "S1 S7 S13 S19 S25 S26 S32 S38 S44 S50 S51 S57 S65", .rows = {
        {"1 1 1 1 1 1 1 0 0 0 0 0 0", "on  on  on  on  on  on  on  off off off off off off"},
        {"1 1 1 0 0 0 0 1 1 1 1 0 0", "on  on  on  off off off off on  on  on  on  off off"},
        {"1 0 0 1 1 0 0 1 1 0 0 1 1", "on  off off on  on  off off on  on  off off on  on"},
        {"0 1 0 1 0 1 0 1 0 1 0 1 0", "off on  off on  off on  off on  off on  off on  off"}}},
    {"Display on/off control: SC", .given = "SC=1", .rows = {
        {"S1-65 COM1-8", "L"},
        {"OSC",          "runs"}}},
    {"Display on/off control: SC, SP", .bits = "SC SP", .shows = SHOWS_HIGHEST_VOLTS,
     .pins = "S1-65 COM1-8", .rows = {
        {"1 0", "1.00V"},
        {"0 1", "1.00V"}}},
    {"Display on/off control: SP", .clocks = OSCILLATOR | EXTERNAL, .given = "SP=1", .rows = {
        {"S1-65 COM1-8", "L"},
        {"OSC",          "Z"},
        {"KS1-7",        "H"}}},
    {"Display on/off control: SP", .grade = CCB_GRADE_ASSUMED,
     .given = "KP1-3=1 PC10=1 PC21=1 PC32=1", .bits = "SP", .pins = "P1-3", .rows = {
        {"0", "H PWM clock"},
        {"1", "H L   L"}}},
    {"Set display contrast: CT0 to CT3", .given = "CTC=1",
     .bits = "CT0-3", .shows = SHOWS_HIGHEST_VOLTS, .pins = "VLCD0 COM1 S1", .rows = {
        {"0 0 0 0", "9.40V"},
        {"1 0 0 0", "9.10V"},
        {"0 1 0 0", "8.80V"},
        {"1 1 0 0", "8.50V"},
        {"0 0 1 0", "8.20V"},
        {"1 0 1 0", "7.90V"},
        {"0 1 1 0", "7.60V"},
        {"1 1 1 0", "7.30V"},
        {"0 0 0 1", "7.00V"},
        {"1 0 0 1", "6.70V"},
        {"0 1 0 1", "6.40V"}}},
    {"Set display contrast: CTC", .given = "CT2=1",
     .bits = "CTC", .shows = SHOWS_HIGHEST_VOLTS, .pins = "VLCD0 COM1 S1", .rows = {
        {"0", "10.00V"}}},
    {"Set key scan/port state: KP1 to KP3", .bits = "KP1-3", .pins = "KS1-7", .rows = {
        {"0 0 0", "H H H H H H H"},
        {"1 0 0", "L H H H H H H"},
        {"0 1 0", "H L H H H H H"},
        {"0 0 1", "H H H H H H L"},
        {"1 1 0", "L L H H H H H"},
        {"0 1 1", "H L H H H H L"},
        {"1 0 1", "L H H H H H L"},
        {"1 1 1", "L L H H H H L"}}},
    {"Set key scan/port state: KP1 to KP3", .given = "PC10=1 PC20=1 PC30=1",
     .bits = "KP1-3", .shows = SHOWS_KEY_COUNT, .rows = {
        {"0 0 0", "35 keys"},
        {"1 0 0", "30 keys"},
        {"0 1 0", "30 keys"},
        {"0 0 1", "30 keys"},
        {"1 1 0", "25 keys"},
        {"0 1 1", "25 keys"},
        {"1 0 1", "25 keys"},
        {"1 1 1", "20 keys"}}},
    {"Set key scan/port state: KC1 to KC7", .bits = "KC1-7", .pins = "KS1-7", .rows = {
        {"1 1 1 0 0 0 0", "H H H L L L L"},
        {"1 0 0 1 1 0 0", "H L L H H L L"},
        {"0 1 0 1 0 1 0", "L H L H L H L"},
        {"0 0 0 0 0 0 1", "L L L L L L H"}}},
    {"Set key scan/port state: KC1 to KC7", .given = "SP=1",
     .bits = "KC1-7", .shows = SHOWS_KEY_COUNT, .rows = {
        {"1 1 1 0 0 0 0", "15 keys"},
        {"0 0 0 0 0 0 1", "5 keys"}}},
    {"Set key scan/port state: PC10, PC11", .given = "KP1=1", .bits = "PC10 PC11", .pins = "P1",
     .rows = {
        {"0 0", "L"},
        {"1 0", "H"},
        {"0 1", "PWM"}}},
    {"Set key scan/port state: PC20, PC21", .given = "KP2=1", .bits = "PC20 PC21", .pins = "P2",
     .rows = {
        {"0 0", "L"},
        {"1 0", "H"},
        {"0 1", "PWM"}}},
    {"Set key scan/port state: PC30 to PC32", .given = "KP3=1", .bits = "PC30-32", .pins = "P3",
     .rows = {
        {"0 0 0", "L"},
        {"1 0 0", "H"},
        {"0 1 0", "PWM"},
        {"1 1 0", "clock"},
        {"0 0 1", "clock"}}},
    {"Set key scan/port state: PF0 to PF3", .clocks = OSCILLATOR | EXTERNAL,
     .given = "KP1=1 PC11=1", .bits = "PF0-3", .shows = SHOWS_PWM_PERIOD, .pins = "P1", .rows = {
        {"0 0 0 0", "1536T"},
        {"1 0 0 0", "1408T"},
        {"0 1 0 0", "1280T"},
        {"1 1 0 0", "1152T"},
        {"0 0 1 0", "1024T"},
        {"1 0 1 0", "896T"},
        {"0 1 1 0", "768T"},
        {"1 1 1 0", "640T"},
        {"0 0 0 1", "512T"},
        {"1 0 0 1", "384T"},
        {"0 1 0 1", "256T"}}},
    {"Clock Signal Output Waveform", .clocks = OSCILLATOR | EXTERNAL, .given = "KP3=1",
     .bits = "PC30-32", .shows = SHOWS_CLOCK_PERIOD, .pins = "P3", .rows = {
        {"1 1 0", "2T"},
        {"0 0 1", "8T"}}},
    {"Electrical Characteristics: VOH", .given = "KP1=1 PC10=1", .shows = SHOWS_HIGHEST_VOLTS,
     .rows = {{"P1 KS3", "3.30V"}}},
    {"Output pin states during the reset period", .moment = AFTER_POWER_ON, .rows = {
        {"S1-65",  "L"},
        {"COM1-8", "L"},
        {"KS1-7",  "L"},
        {"OSC",    "Z"},
        {"DO",     "H"}}},
    {"Block states during a system reset", .moment = AFTER_POWER_ON, .shows = SHOWS_HIGHEST_VOLTS,
     .rows = {
        {"VLCD0",        "10.00V"},
        {"S1-65 COM1-8", "1.00V"},
        {"KS1-7",        "0.00V"}}},
    {"Pin Functions: INH", .moment = WHILE_RESET_PIN_LOW,
     .given = "KP1-3=1 PC10=1 PC21=1 PC32=1", .rows = {
        {"S1-65",  "L"},
        {"COM1-8", "L"},
        {"P1-3",   "L"},
        {"KS3-6",  "L"}}},
    {"Codes that no table lists", .grade = CCB_GRADE_ASSUMED,
     .bits = "FC0 FC1", .shows = SHOWS_FRAME, .rows = {{"1 1", "3072T"}}},
    {"Codes that no table lists", .grade = CCB_GRADE_ASSUMED, .given = "CTC=1",
     .bits = "CT0-3", .shows = SHOWS_HIGHEST_VOLTS, .pins = "VLCD0", .rows = {
        {"1 1 0 1", "9.40V"}}},
    {"Codes that no table lists", .grade = CCB_GRADE_ASSUMED, .given = "KP1=1 PC11=1",
     .bits = "PF0-3", .shows = SHOWS_PWM_PERIOD, .pins = "P1", .rows = {{"1 1 0 1", "1536T"}}},
    {"Codes that no table lists", .grade = CCB_GRADE_ASSUMED, .given = "KP1-3=1",
     .bits = "PC10 PC11 PC30 PC32", .pins = "P1 P3", .rows = {{"1 1 1 1", "L L"}}},
    {0},
};

const struct datasheet datasheet_lc75812 = {
    .chip = "lc75812",
    .address = 0x42,
    .vdd = 3.3,
    .vlcd = 10.0,
    .vlcd4 = 1.0,
    .vdet = 2.2,
    .has_reset_pin = true,
    .half_slot = 3072 / 16,
    .usual = "DG1-13=1 M=1 A=1 KC1-7=1",
    .sleep = "SP=1",
    .wake = "SP=0",
    .clocks = {{"",     {150, 300, 600}},
               {"OC=1", {100, 300, 600}}},
    .drives = {{"1/8 duty", "DT=0", &duty_8_bias_4, CCB_GRADE_ASSUMED, "S1-65", NULL, 0},
               {"1/9 duty", "DT=1", &duty_9_bias_4, CCB_GRADE_ASSUMED, "S1-64", NULL, 0}},
    .keys = {.rows = 7, .read_clocks = 40,
             .pulse = 328, .pass = 2296, .two_passes = 4592, .request = 4800, .retry = 9600,
             .sleep_on_two_rows = "SP=1 KC1-5=0",
             .three_line = true},
    .pwm_heading = "Set key scan/port state: W10 to W35",
    .pwm = {{"P1", "KP1=1 PC11=1", "W10-15"},
            {"P2", "KP2=1 PC21=1", "W20-25"},
            {"P3", "KP3=1 PC31=1", "W30-35"}},
    .instructions = instructions,
    .tables = tables,
};
/* clang-format on */
