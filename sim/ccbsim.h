/* ccbsim: a cycle-level simulator of the Sanyo/onsemi LCD drivers on the CCB bus.
 *
 *     ccb_sim *sim = ccb_new();
 *     ccb_chip *lcd = ccb_add_chip(sim, "lc75886");
 *     ccb_power_on(sim);
 *     ccb_set_segment(lcd, 11, 2, true);
 *     ccb_update(lcd);
 *     bool lit = ccb_is_lit(lcd, 11, 2);
 *     ccb_free(sim);
 *
 * A function that can be refused returns false or NULL, and leaves the reason in
 * ccb_last_error(). A refusal is a mistake in the call. What goes wrong on the simulated board is
 * a diagnostic instead.
 *
 * S, COM, KS, KI, P and KD numbers count from 1, as in the datasheets. Indices count from 0.
 * The library has no global state: each simulation may live on its own thread.
 */
#ifndef CCBSIM_H
#define CCBSIM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define CCB_VERSION "1.0.0"

/* The version of the library that is linked. */
const char *ccb_version(void);

/* ---- Time and limits ------------------------------------------------------------------------ */

/* Picoseconds since the simulation began. */
typedef int64_t ccb_time;

#define CCB_NS INT64_C(1000)
#define CCB_US (1000 * CCB_NS)
#define CCB_MS (1000 * CCB_US)
#define CCB_S (1000 * CCB_MS)
#define CCB_TIME_MAX (CCB_S * 86400 * 100)
#define CCB_NEVER INT64_MAX

#define CCB_MAX_CHIPS 8
#define CCB_MAX_OBSERVERS 8
#define CCB_MAX_PINS 128
#define CCB_MAX_SEGMENTS 96 /* S pins of one chip */
#define CCB_MAX_COMMONS 12
#define CCB_MAX_TRANSFER_BITS 512 /* the bits that a ccb_transfer keeps */
#define CCB_MAX_CLOCK_HZ 4e6
#define CCB_MAX_BITRATE 250e6
#define CCB_MAX_VOLTS 100.0

/* ---- Parts: what is known of a chip without simulating it ----------------------------------- */

typedef enum {
    CCB_GRADE_DATASHEET, /* stated in this chip's own datasheet */
    CCB_GRADE_CAPTURED,  /* seen in a capture of real silicon */
    CCB_GRADE_SIBLING,   /* documented for a related chip, or for the bus */
    CCB_GRADE_ASSUMED,   /* inferred, and never compared with silicon */
} ccb_grade;

typedef struct {
    ccb_grade grade;
    const char *text;
} ccb_fact;

typedef enum {
    CCB_PIN_BUS,    /* CE, CL, DI, DO */
    CCB_PIN_INPUT,  /* RES, INH, KI1 to KI5 */
    CCB_PIN_CLOCK,  /* OSC */
    CCB_PIN_SUPPLY, /* VDD, VLCD, VLCD0, VLCD4 */
    CCB_PIN_LCD,    /* an output that can carry an LCD level */
    CCB_PIN_LOGIC,  /* an output that is only ever high or low */
} ccb_pin_kind;

/* A shared pin has several numbers. A function that it lacks is 0. */
typedef struct {
    const char *name;   /* "KS1/S55" */
    const char *signal; /* "KS1_S55" */
    ccb_pin_kind kind;
    uint8_t segment, common, key_scan, port;
} ccb_pin;

/* A limit that a part does not have is 0. */
typedef struct {
    ccb_time tds, tdh, tcp, tcs, tch, tphi_high, tphi_low;
    ccb_time inh_pulse, supply_ramp, refresh;
    int32_t vdd_min_mv, vdd_typ_mv, vdd_max_mv;
    int32_t vlcd_min_mv, vlcd_typ_mv, vlcd_max_mv;
    int32_t vdet_mv;
    int32_t fosc_min_hz, fosc_typ_hz, fosc_max_hz;
    int32_t fck_min_hz, fck_max_hz;
} ccb_limits;

typedef struct {
    const char *name;  /* "lc75886" */
    const char *title; /* "LC75886PW" */
    const char *summary;
    int write_address, read_address; /* read_address is 0 on a part without keys */
    int segments, commons;           /* the highest S and COM numbers */
    int keys, ports;
    int digits;    /* 0 unless it is a dot-matrix controller */
    int read_bits; /* the clocks of one key read */
    bool three_line;
    const ccb_pin *pins;
    int pin_count;
    ccb_limits limits;
    const ccb_fact *facts; /* what the model of this part rests on; see also ccb_common_fact() */
    int fact_count;
    const char *layout; /* the built-in layout file, or NULL if the part takes instructions */
} ccb_part;

/* NULL past the last. */
const ccb_part *ccb_part_at(int index);
/* Takes any letter case, and package suffixes: "LC75857W". NULL if there is no such part. */
const ccb_part *ccb_find_part(const char *name);
/* The index of a pin by its name, its signal name or one of its functions ("S55"), or -1. */
int ccb_find_pin(const ccb_part *part, const char *name);
/* The facts that all parts share. NULL past the last. */
const ccb_fact *ccb_common_fact(int index);
const char *ccb_grade_name(ccb_grade grade);
/* Where display bit D`number` shows in the duty that has `commons` commons. False if the part has
 * no such duty, or no such bit in it. */
bool ccb_locate_display_bit(const ccb_part *part, int commons, int number, int *segment,
                            int *common);
/* The stand-in font's dots for a Unicode character, or its placeholder. The rows are those of
 * ccb_write_cgram(). */
void ccb_builtin_glyph(uint32_t character, uint8_t rows[8]);

/* ---- A simulation: one board, with one bus and its chips ------------------------------------ */

typedef struct ccb_sim ccb_sim;
typedef struct ccb_chip ccb_chip;

typedef struct {
    int line; /* in a layout or font; otherwise 0 */
    char message[256];
} ccb_error;

/* NULL only if memory ran out. Nothing else in the library allocates. */
ccb_sim *ccb_new(void);
/* The copy resumes exactly where the original stands. It has no observers. */
ccb_sim *ccb_copy(const ccb_sim *sim);
void ccb_free(ccb_sim *sim);
const ccb_error *ccb_last_error(const ccb_sim *sim);

/* The chip starts without power. It lives as long as the simulation. */
ccb_chip *ccb_add_chip(ccb_sim *sim, const char *part_name);
int ccb_chip_count(const ccb_sim *sim);
/* NULL past the last. */
ccb_chip *ccb_chip_at(ccb_sim *sim, int index);
int ccb_chip_index(const ccb_chip *chip);
ccb_sim *ccb_chip_sim(const ccb_chip *chip);
const ccb_part *ccb_chip_part(const ccb_chip *chip);
/* The part's name. A second chip of the same part is "lc75886_2". */
const char *ccb_chip_name(const ccb_chip *chip);
/* Up to 63 bytes, and not that of another chip. */
bool ccb_set_chip_name(ccb_chip *chip, const char *name);

/* Replace the built-in layout or character ROM, before the chip's first transfer. The text is
 * UTF-8 or ASCII: a layout file, or a font in BDF. */
bool ccb_load_layout(ccb_chip *chip, const char *text, size_t size);
bool ccb_load_font(ccb_chip *chip, const char *text, size_t size);

/* ---- Running -------------------------------------------------------------------------------- */

/* What a client wants to hear of. The simulator does no work for what nobody watches. */
enum {
    CCB_WATCH_BUS = 1 << 0,     /* CE, CL, DI and DO */
    CCB_WATCH_KEYS = 1 << 1,    /* KS and KI */
    CCB_WATCH_OUTPUTS = 1 << 2, /* COM, S, KS and the ports */
    CCB_WATCH_SUPPLY = 1 << 3,  /* the supplies, in steps along a ramp, and RES or INH */
    CCB_WATCH_STATE = 1 << 4,   /* the probes */
    CCB_WATCH_CLOCK = 1 << 5,   /* both edges of every clock cycle */
    CCB_WATCH_GLASS = 1 << 6,   /* what ccb_look() gives: a write, a blink, a reset */
};

ccb_time ccb_now(const ccb_sim *sim);
/* Everything due up to and including `time` happens. Refused for a time that is past, or beyond
 * CCB_TIME_MAX. */
bool ccb_run_until(ccb_sim *sim, ccb_time time);
bool ccb_wait(ccb_sim *sim, ccb_time duration);
/* Runs until DO is low, for at most `timeout`. True if it is. */
bool ccb_wait_for_request(ccb_sim *sim, ccb_time timeout);
/* When DO, a diagnostic or something in `watch` can next change by itself, or CCB_NEVER. This is
 * when another simulator has to wake this one. */
ccb_time ccb_next_event(ccb_sim *sim, unsigned watch);

/* ---- Supplies and clocks -------------------------------------------------------------------- */

typedef enum { CCB_VDD, CCB_VLCD, CCB_VLCD4 } ccb_supply;

/* Starts a straight ramp from the present voltage, and returns at once. */
bool ccb_set_supply(ccb_chip *chip, ccb_supply supply, double volts, ccb_time ramp);
/* All chips, to their typical supplies or to 0 V, in the datasheets' order. Each of the two steps
 * (VDD, and VLCD if a chip has it) takes 1 ms. */
bool ccb_power_on(ccb_sim *sim);
bool ccb_power_off(ccb_sim *sim);
/* The typical supplies have been up for long, and the chip waits in its power-on reset. */
void ccb_assume_powered(ccb_chip *chip);
/* The same, and the chip was also set up before the simulation began: it is out of reset, and
 * shows what it is sent from now on. For a capture that starts late. */
void ccb_assume_running(ccb_chip *chip);

/* The control bit OC chooses which of the two a chip runs on. */
enum { CCB_OSCILLATOR = 1 << 0, CCB_EXTERNAL_CLOCK = 1 << 1, CCB_BOTH_CLOCKS = 3 };

/* Exact to 1 mHz; 0 stops the clock. The next edge comes one period after the call. Until they are
 * set, both have the datasheet's typical frequency: on the LC75890, the one that EXF names. */
bool ccb_set_clock(ccb_chip *chip, unsigned clocks, double hz);
/* From now on these clocks are the edges driven on CCB_OSC. */
void ccb_clock_from_pin(ccb_chip *chip, unsigned clocks);
/* The clock that OC selects: as last measured if it comes from the pin, 0 if it is stopped. */
double ccb_clock_hz(const ccb_chip *chip);
/* How long `cycles` periods of that clock take, rounded up. CCB_NEVER if it is stopped, or if that
 * is beyond CCB_TIME_MAX. */
ccb_time ccb_cycles(const ccb_chip *chip, int64_t cycles);

/* ---- Pins ----------------------------------------------------------------------------------- */

/* The values are those of DPI and VPI. */
typedef enum { CCB_0, CCB_1, CCB_Z, CCB_X } ccb_logic;

typedef enum { CCB_CE, CCB_CL, CCB_DI, CCB_DO } ccb_line;

/* Drives a line of the bus; CE, CL and DI start low. CCB_DO stands for a level measured on a real
 * board: until it is CCB_Z again, key reads are sampled and judged from it, not from the models. */
void ccb_drive(ccb_sim *sim, ccb_line line, ccb_logic value);
/* The level on a line. DO is pulled up, and low while any chip pulls it down. */
ccb_logic ccb_line_level(const ccb_sim *sim, ccb_line line);

typedef enum {
    CCB_RES, /* starts high */
    CCB_INH = CCB_RES,
    CCB_OSC, /* driving it 0 or 1 makes it the external clock */
    CCB_KI1, /* these join the key matrix: a KI pin is high if either makes it so */
    CCB_KI2,
    CCB_KI3,
    CCB_KI4,
    CCB_KI5,
} ccb_input;

/* Refused for a pin that the part lacks. */
bool ccb_drive_input(ccb_chip *chip, ccb_input input, ccb_logic value);

/* A level is in twelfths of the pin's supply, so that one code serves every bias. */
enum {
    CCB_LEVEL_LOW = 0,
    CCB_LEVEL_1_4 = 3,
    CCB_LEVEL_1_3 = 4,
    CCB_LEVEL_1_2 = 6,
    CCB_LEVEL_2_3 = 8,
    CCB_LEVEL_3_4 = 9,
    CCB_LEVEL_HIGH = 12,
    CCB_LEVEL_X = 14,
    CCB_LEVEL_Z = 15, /* also a stopped OSC, and S37/OSCI as an input */
};

/* The levels of all pins, in the order of ccb_part.pins, valid until the simulation changes. The
 * array has CCB_MAX_PINS entries; those of supplies, and past the last pin, are 0. */
const uint8_t *ccb_pin_levels(ccb_chip *chip);
/* X and Z give 0 V. */
double ccb_pin_volts(ccb_chip *chip, int pin);
/* The voltages of CCB_LEVEL_LOW and CCB_LEVEL_HIGH on the CCB_PIN_LCD pins. */
void ccb_lcd_rails(ccb_chip *chip, double *low, double *high);
/* The clock as the chip's logic gets it: CCB_Z while the chip has stopped it. */
ccb_logic ccb_clock_level(ccb_chip *chip);

/* ---- Wiring and keys ------------------------------------------------------------------------ */

/* Joins DI and DO into one pulled-up line. */
void ccb_set_three_line(ccb_sim *sim, bool joined);
/* A chip that is not connected sees CE low. This stands for a CE line of its own, which chips
 * with the same address need. Chips start connected. */
void ccb_connect_ce(ccb_chip *chip, bool connected);
/* The matrix starts with a diode at each key. Without them it has ghost keys. */
void ccb_set_diodes(ccb_chip *chip, bool fitted);
/* From now on a key that moves chatters for this long before it settles. */
bool ccb_set_bounce(ccb_chip *chip, ccb_time duration);
bool ccb_set_key(ccb_chip *chip, int kd, bool pressed);
/* What keeps DO from asking for a key read, or NULL if it asks or a scan is on its way. */
const char *ccb_why_no_request(const ccb_chip *chip);

/* ---- The host, at wire level ---------------------------------------------------------------- */

typedef enum {
    CCB_TRANSFER_WRITE,
    CCB_TRANSFER_READ,
    CCB_TRANSFER_COMMAND, /* address 00H: start or stop of three-line communication */
    CCB_TRANSFER_FOREIGN, /* no chip on this board has the address */
    CCB_TRANSFER_EMPTY,   /* a CE pulse with no clock in it */
} ccb_transfer_kind;

/* One pulse of CE, as it went over the wires. Bit n is (bytes[n / 8] >> n % 8) & 1. */
typedef struct {
    ccb_time start, end; /* the rise and the fall of CE */
    ccb_transfer_kind kind;
    int chip; /* the index of the chip that has the address, or -1 */
    int address;
    int address_clocks; /* since CE last fell */
    int bits;           /* the clocks while CE was high, even beyond CCB_MAX_TRANSFER_BITS */
    bool idle_high;     /* CL was high when CE rose */
    uint8_t data_in[CCB_MAX_TRANSFER_BITS / 8];  /* DI at each rise of CL */
    uint8_t data_out[CCB_MAX_TRANSFER_BITS / 8]; /* DO at each rise of CL; reads only */
    uint64_t keys;                               /* reads: bit n is KDn */
    bool sleep_acknowledge;                      /* reads: SA */
    bool requested;                              /* reads: the chip had asked for it */
    int format;                                  /* for ccb_describe() */
} ccb_transfer;

/* 500 kHz to begin with. */
bool ccb_set_bitrate(ccb_sim *sim, double hz);
/* Where CL rests: low to begin with. A change takes one bit time. */
bool ccb_set_idle_high(ccb_sim *sim, bool high);
/* One transfer of `bits` bits, each byte LSB first. Returns one bit time after CE falls, without
 * waiting for the chip. */
bool ccb_send(ccb_sim *sim, int address, const uint8_t *bytes, int bits);
/* One key read, sampled from DO. `result` may be NULL. */
bool ccb_read_keys(ccb_chip *chip, ccb_transfer *result);
/* The start or the stop command of three-line communication. */
bool ccb_send_start(ccb_sim *sim);
bool ccb_send_stop(ccb_sim *sim);

/* A transfer in the datasheet's names, on one line: "DD=000 D1 D5 OC=0 SC=1 ...". Like snprintf,
 * it returns the length that the whole text has; 1024 bytes always hold it. */
int ccb_describe(const ccb_sim *sim, const ccb_transfer *transfer, char *text, size_t size);

/* ---- The host, by datasheet name ------------------------------------------------------------ */

/* The host keeps its own image of what a chip should hold. The setters change that image, and
 * ccb_update() sends it through the chip's layout. The image starts as all zeros, except that on
 * the LC75812 M, DG1 to DG13 and KC1 to KC7 start as 1. In three-line wiring these functions add
 * the start and stop commands themselves. */

/* One bit: "SC", "FC0", "D17", "P10A", "KP3". */
bool ccb_set_bit(ccb_chip *chip, const char *name, bool value);
/* The names that ccb_set_bit() takes, one by one, in wire order within a field. False past the
 * last. */
bool ccb_bit_name(const ccb_part *part, int index, char name[8]);
/* The number of commons: 1 for static drive, 3, 4, 8 or 9. */
bool ccb_set_duty(ccb_chip *chip, int commons);
int ccb_duty(const ccb_chip *chip);
/* The display bit behind S`segment` and COM`common`, in the duty that the image has now. */
bool ccb_set_segment(ccb_chip *chip, int segment, int common, bool on);
void ccb_clear_segments(ccb_chip *chip);
/* A segment driver gets every transfer of its duty. The LC75812 gets each of its four setting
 * instructions that is new or has changed, in a legal order. Before it turns the display on, it
 * clears a DCRAM or ADRAM that would show and was never written, and sets AC if nothing has. */
bool ccb_update(ccb_chip *chip);

/* Instructions of the LC75812. Each waits for its execution time, and first sends "set display
 * technique" if the chip has not had it since power came. */
bool ccb_write_dcram(ccb_chip *chip, int address, const uint8_t *codes, int count);
bool ccb_write_adram(ccb_chip *chip, int address, const uint8_t *dots, int count);
/* Eight rows from the top. Bit 0 of a row is its leftmost dot. */
bool ccb_write_cgram(ccb_chip *chip, int code, const uint8_t rows[8]);
bool ccb_set_address(ccb_chip *chip, int dcram, int adram);
bool ccb_shift(ccb_chip *chip, bool mdata, bool adata, bool right);
/* UTF-8 text to character codes. Returns their number, or -1 if the font lacks a character or
 * `size` is too small. */
int ccb_encode_text(ccb_chip *chip, const char *text, uint8_t *codes, int size);
/* Writes text from DCRAM address 0, with spaces to the end of DCRAM, shows it from its start, and
 * calls ccb_update(). */
bool ccb_print(ccb_chip *chip, const char *text);

/* ---- The glass ------------------------------------------------------------------------------ */

/* What a panel on the COM and S pins shows, judged from their voltages alone. The arrays take
 * datasheet numbers: lit[11][2] is S11 on COM2. */
typedef struct {
    int commons; /* the COM pins that carry a waveform: 0 if none does */
    int lit_count;
    bool wired[CCB_MAX_SEGMENTS + 1]; /* the pin serves as a segment output */
    bool lit[CCB_MAX_SEGMENTS + 1][CCB_MAX_COMMONS + 1];
    float rms[CCB_MAX_SEGMENTS + 1][CCB_MAX_COMMONS + 1]; /* volts */
    float threshold;                                      /* the RMS above which a segment is lit */
    float full_scale; /* the RMS of a lit segment at the part's typical supply */
    char text[128];   /* dot matrix: UTF-8, one character a digit, U+FFFD where none fits */
    char dark[256];   /* if nothing is lit, a sentence that says why */
} ccb_glass;

/* Judges the next whole frame, as if no input changed. The simulation does not move. */
void ccb_look(ccb_chip *chip, ccb_glass *glass);
bool ccb_is_lit(ccb_chip *chip, int segment, int common);

/* ---- Diagnostics ---------------------------------------------------------------------------- */

typedef enum {
    CCB_RULE_TDS,
    CCB_RULE_TDH,
    CCB_RULE_TCP,
    CCB_RULE_TCS,
    CCB_RULE_TCH,
    CCB_RULE_TPHI_HIGH,
    CCB_RULE_TPHI_LOW,
    CCB_RULE_INH_PULSE,
    CCB_RULE_LENGTH,
    CCB_RULE_ADDRESS,
    CCB_RULE_DIRECTION,
    CCB_RULE_FIXED_BIT,
    CCB_RULE_RESERVED_CODE,
    CCB_RULE_REFRESH_TIME,
    CCB_RULE_BUSY,
    CCB_RULE_INSTRUCTION_ORDER,
    CCB_RULE_UNDEFINED_MEMORY,
    CCB_RULE_UNKNOWN_GLYPH,
    CCB_RULE_READ_WITHOUT_REQUEST,
    CCB_RULE_CONTENTION,
    CCB_RULE_SUPPLY_RAMP,
    CCB_RULE_SUPPLY_ORDER,
    CCB_RULE_SUPPLY_RANGE,
    CCB_RULE_CLOCK_RANGE,
    CCB_RULE_CLOCK_STOPPED,
    CCB_RULE_FLOATING_INPUT,
    CCB_RULE_COUNT, /* may grow */
} ccb_rule;

/* Errors and warnings are broken rules. A note is not. */
typedef enum { CCB_NOTE, CCB_WARNING, CCB_ERROR } ccb_severity;

typedef struct {
    ccb_time time; /* of the first occurrence */
    int chip;
    ccb_rule rule;
    ccb_severity severity;
    double measured, limit; /* in `unit` */
    const char *unit;       /* "s", "V", "Hz", "%", "bits", or "" if the rule has no figure */
    uint64_t count;         /* occurrences so far */
    char message[320];      /* "tds 90 ns, needs 160 ns" */
} ccb_diagnostic;

/* "tphi-high" */
const char *ccb_rule_name(ccb_rule rule);
/* What the rule guards, in one line. */
const char *ccb_rule_summary(ccb_rule rule);
bool ccb_find_rule(const char *name, ccb_rule *rule);
const char *ccb_severity_name(ccb_severity severity);
/* Rules start enabled. */
void ccb_enable_rule(ccb_sim *sim, ccb_rule rule, bool enabled);
/* Input edges are known only this well, as in a sampled capture. A time that is too short by less
 * than this is not an error; one note says that it cannot be judged. */
void ccb_set_resolution(ccb_sim *sim, ccb_time resolution);

/* The log, in the order of discovery; NULL past the last. A fault in an address is found only when
 * CE rises, so `time` can step back. A repeat adds to `count`. So does a new message once a chip
 * has four of the same rule. */
const ccb_diagnostic *ccb_diagnostic_at(const ccb_sim *sim, int index);
/* All occurrences of exactly this severity. */
uint64_t ccb_count_diagnostics(const ccb_sim *sim, ccb_severity severity);

/* "4.120 ms", "90 ns". Returns `text`. */
char *ccb_format_time(ccb_time time, char text[32]);

/* ---- Observing ------------------------------------------------------------------------------ */

/* At times[i] the outputs became levels[i % period]. Nothing else changed meanwhile. */
typedef struct {
    const ccb_time *times;
    const uint8_t (*levels)[CCB_MAX_PINS]; /* as ccb_pin_levels() gives them */
    int count;                             /* more than `period` */
    int period;                            /* at most 2 * CCB_MAX_COMMONS */
} ccb_steady_steps;

/* Any callback may be NULL. A callback may look at the simulation, but not run or drive it. */
typedef struct {
    void *user;
    unsigned watch; /* for `changed` */
    /* `changed` comes only within this span, and costs nothing outside it. If `from` is still to
     * come, each chip gets one call with all of `watch` then. `until` is 0 for no end. */
    ccb_time from, until;
    /* Something in `what` may have changed, at ccb_now(). Can come more than once an instant. */
    void (*changed)(void *user, ccb_chip *chip, unsigned what);
    /* CE fell. Comes once for each chip that has the address, and once if none has. */
    void (*transfer)(void *user, const ccb_transfer *transfer);
    /* A new entry of the log. */
    void (*diagnostic)(void *user, const ccb_diagnostic *diagnostic);
    /* May come in place of many calls of `changed` for CCB_WATCH_OUTPUTS, and is much quicker. */
    void (*steady)(void *user, ccb_chip *chip, const ccb_steady_steps *steps);
} ccb_observer;

/* Returns a handle for ccb_unobserve(), or -1. The struct is copied. */
int ccb_observe(ccb_sim *sim, const ccb_observer *observer);
void ccb_unobserve(ccb_sim *sim, int handle);

/* A piece of a chip's inner state, for traces: a shift register, a latch, the scan state. */
typedef struct {
    char name[24];
    int width;         /* 1 to 128 bits */
    uint64_t value[2]; /* the low word first; bit 0 is the first on the wire */
} ccb_probe;

/* False past the last. Names and widths change only when a layout is loaded. */
bool ccb_probe_at(ccb_chip *chip, int index, ccb_probe *probe);

#ifdef __cplusplus
}
#endif

#endif
