/* The datasheets' figures, in tables that can be held against the printed ones.
 *
 * They were transcribed apart from the models, and must never be derived from them. Lists of names
 * are those of words.h: "S1-4 COM1". Settings are such a list with values: "OC=1 D1-56=0".
 */
#ifndef SIM_CHECK_DATASHEET_H
#define SIM_CHECK_DATASHEET_H

#include "ccbsim.h"

#define MAX_CLOCK_MODES 3
#define MAX_DRIVES 4
#define MAX_TABLE_ROWS 16

enum { CLOCK_MIN, CLOCK_TYP, CLOCK_MAX, CORNERS };

/* Bit n stands for datasheet.clocks[n]. */
enum { OSCILLATOR = 1, EXTERNAL = 2, EXTERNAL_SLOW = 4 };
/* Bit n stands for datasheet.drives[n]. */
enum { FIRST_DRIVE = 1, SECOND_DRIVE = 2, EVERY_DRIVE = 15 };

struct clock_mode {
    const char *settings; /* "" for the oscillator */
    double khz[CORNERS];
};

/* Levels are those of the two halves of a slot. Voltages are fractions of the LCD supply. */
struct waveform {
    int commons, bias;
    const char *com_not_selected, *segment_off;
    double rms_on, rms_off;
};

extern const struct waveform static_drive, duty_3_bias_2, duty_3_bias_3, duty_4_bias_2,
    duty_4_bias_3, duty_8_bias_4, duty_9_bias_4;

struct drive_mode {
    const char *name, *settings;
    const struct waveform *waveform;
    ccb_grade order_grade; /* of the order of the levels, which only a figure can show */
    const char *segments;  /* in the order of the display data */
    const char *port_data; /* the display bit that P1, P2, ... show */
    int transfers;         /* that a segment driver's power-on reset waits for */
};

/* What a table's last column holds. */
typedef enum {
    SHOWS_PINS, /* the states of heard_states() */
    SHOWS_FRAME,
    SHOWS_BLINK,
    SHOWS_BLINKING_PINS,
    SHOWS_PWM_PERIOD,
    SHOWS_CLOCK_PERIOD,
    SHOWS_HIGHEST_VOLTS,
    SHOWS_KEY_COUNT, /* the keys that can be read */
} table_result;

typedef enum {
    WHILE_RUNNING,
    AFTER_POWER_ON, /* nothing has been sent */
    WHILE_RESET_PIN_LOW,
} table_moment;

/* Unless `given` says otherwise, all display data is 1 and the settings are datasheet.usual. */
struct table {
    const char *heading;
    ccb_grade grade;
    table_moment moment;
    unsigned clocks, drives; /* it holds in each of these; 0 means the first */
    const char *given;
    const char *bits; /* the heads of the control bits' columns; if NULL, a row's key is its pins */
    table_result shows;
    const char *pins;
    struct {
        const char *key, *expected;
    } rows[MAX_TABLE_ROWS];
};

/* Times are in T. */
struct key_scan {
    int rows, read_clocks;
    int pulse, pass, two_passes, request, retry;
    ccb_grade shape_grade;         /* of the pulses and of the read, which only a figure can show */
    const char *disable;           /* settings, or NULL */
    const char *sleep_on_two_rows; /* sleep, with only the last two KS pins high */
    bool three_line;
    ccb_grade three_line_grade;
};

struct pwm_channel {
    const char *pin, *given, *width_bits;
};

struct datasheet {
    const char *chip;
    /* What stands for "datasheet" on a part whose datasheet we do not hold. */
    ccb_grade grade;
    int address;      /* for writing */
    double vdd, vlcd; /* the supplies to test at; vlcd is 0 on a part that has only VDD */
    double vlcd4;     /* likewise: the bottom rail of the LCD supply */
    double vdet;      /* 0 if it has none, or none is known */
    bool has_reset_pin;
    int half_slot;     /* on such a part: in T, with the usual settings and the first drive */
    const char *usual; /* settings */
    const char *all_segments; /* the settings that give every shared pin to the glass */
    const char *all_ports;    /* and those that make them ports */
    const char *sleep, *wake; /* on a part with keys */
    const char *blink_fast;   /* NULL if it cannot blink */
    struct clock_mode clocks[MAX_CLOCK_MODES];
    struct drive_mode drives[MAX_DRIVES];
    struct key_scan keys; /* no rows if it has no keys */
    const char *pwm_heading;
    struct pwm_channel pwm[3];
    const char *const *instructions; /* the formats of those that hold settings; ends with NULL */
    const struct table *tables;      /* ends with {0} */
};

extern const struct datasheet datasheet_lc75886, datasheet_lc75857, datasheet_lc75890,
    datasheet_lc75812, datasheet_lc75854, datasheet_lc75853;

/* Reports it if there is none. */
const struct datasheet *datasheet_of(const ccb_part *part);
/* The grade that a figure has on this part. */
ccb_grade datasheet_grade(const struct datasheet *sheet, ccb_grade grade);
/* Whether a table's mask of clocks or drives has this index. */
bool table_covers(unsigned mask, int index);

#endif
