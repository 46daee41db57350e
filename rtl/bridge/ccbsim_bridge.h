/* One chip inside another simulator: what the DPI, VPI and SystemC faces share.
 *
 * A face creates a bridge, steps it whenever an input changes or the time that the last step asked
 * for has come, and closes it. Times are ticks of the host simulator's precision. A mistake in the
 * bench, such as a key that the chip lacks, prints its cause and exits with status 2.
 *
 * This header serves the faces. Benches use the modules, whose ports and methods are stable.
 */
#ifndef CCBSIM_BRIDGE_H
#define CCBSIM_BRIDGE_H

#include "ccbsim.h"

#ifdef __cplusplus
extern "C" {
#endif

#define CCBSIM_NEVER UINT64_MAX

typedef struct ccbsim_bridge ccbsim_bridge;

typedef struct {
    const char *part;
    const char *path;          /* of the instance, for messages */
    const char *layout, *font; /* file names, or "" */
    double fosc_hz, fck_hz;    /* 0: the edges on OSC */
    double supply_ramp;        /* seconds */
    bool powered;
    bool keep_levels; /* false if the bench cannot see KS, P, COM or S */
    bool keep_volts;  /* wake along the ramps of the supplies, too */
    int precision;    /* a tick is 10^precision seconds */
    void (*print)(const char *line);
} ccbsim_setup;

/* Logic inputs that change together reach the chip in this order, after the supplies. Clocks come
 * first, so that an edge takes the values from before it, as a flip-flop does. */
enum {
    CCBSIM_OSC,
    CCBSIM_RES,
    CCBSIM_KI1,
    CCBSIM_CL = CCBSIM_KI1 + 5,
    CCBSIM_DI,
    CCBSIM_CE,
    CCBSIM_LOGIC_INPUTS,
};

enum { CCBSIM_SUPPLIES = CCB_VLCD4 + 1 };

/* Bit n of `value` and of `unknown` make logic input n, as aval and bval do in DPI and VPI. */
typedef struct {
    uint32_t value, unknown;
    double volts[CCBSIM_SUPPLIES];
} ccbsim_inputs;

enum { CCBSIM_LEVEL_BITS = 4, CCBSIM_LEVELS_PER_WORD = 32 / CCBSIM_LEVEL_BITS };

/* Vectors of 32-bit words, with pin number 1 in the lowest bits. */
typedef struct {
    uint32_t commons[(CCB_MAX_COMMONS + CCBSIM_LEVELS_PER_WORD - 1) / CCBSIM_LEVELS_PER_WORD];
    uint32_t segments[CCB_MAX_SEGMENTS / CCBSIM_LEVELS_PER_WORD];
    uint32_t key_scan, ports;
    uint32_t revision; /* changes whenever the above, or the volts behind them, may have changed */
    bool pull_do;
    uint64_t wake; /* when the next step is due, or CCBSIM_NEVER */
} ccbsim_outputs;

ccbsim_bridge *ccbsim_create(const ccbsim_setup *setup);
/* The result lives in the bridge. */
const ccbsim_outputs *ccbsim_step(ccbsim_bridge *bridge, uint64_t now, const ccbsim_inputs *inputs);
/* Says how often each diagnostic was repeated. The bridge still answers: Verilog's final blocks run
 * in no defined order, and a bench's may ask for its errors. So only SystemC can free it. */
void ccbsim_close(ccbsim_bridge *bridge);
void ccbsim_free(ccbsim_bridge *bridge);

/* Brings the chip up to `now`, which the calls below need, and returns the bridge. */
ccbsim_bridge *ccbsim_advance(ccbsim_bridge *bridge, uint64_t now);
/* A step has to follow. */
void ccbsim_set_key(ccbsim_bridge *bridge, int kd, bool pressed);
void ccbsim_enable_rule(ccbsim_bridge *bridge, const char *rule, bool enabled);
bool ccbsim_is_lit(ccbsim_bridge *bridge, int segment, int common);
/* These two strings last until the next call. */
const char *ccbsim_text(ccbsim_bridge *bridge);
const char *ccbsim_why_dark(ccbsim_bridge *bridge);
double ccbsim_volts(ccbsim_bridge *bridge, const char *pin);
/* Occurrences so far, held at INT_MAX. */
int ccbsim_errors(ccbsim_bridge *bridge);
int ccbsim_warnings(ccbsim_bridge *bridge);
int ccbsim_rule_count(ccbsim_bridge *bridge, const char *rule);

#ifdef __cplusplus
}
#endif

#endif
