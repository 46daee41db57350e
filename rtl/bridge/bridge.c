/* The life of a bridge, and what it says in the simulator's log. */
#include "state.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "sim/support/alloc.h"
#include "sim/support/load.h"

enum { LINE_SIZE = 512, LONGEST_RAMP_SECONDS = 3600 };

/* ---- Messages ------------------------------------------------------------------------------- */

void bridge_say(const ccbsim_bridge *bridge, ccb_time time, const char *format, ...) {
    char message[LINE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);

    char when[32];
    char *line = format_text("%s at %s: %s", bridge->path, ccb_format_time(time, when), message);
    bridge->print(line);
    free(line);
}

void bridge_refuse(const ccbsim_bridge *bridge, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vfail_at(bridge->path, 0, format, arguments);
    va_end(arguments);
    exit(STATUS_UNUSABLE);
}

void bridge_require(const ccbsim_bridge *bridge, bool accepted, const char *what) {
    if (!accepted)
        bridge_refuse(bridge, "%s: %s", what, ccb_last_error(bridge->sim)->message);
}

static void say_diagnostic(const ccbsim_bridge *bridge, const ccb_diagnostic *diagnostic,
                           const char *repeats) {
    bridge_say(bridge, diagnostic->time, "%s [%s: %s%s]", diagnostic->message,
               ccb_severity_name(diagnostic->severity), ccb_rule_name(diagnostic->rule), repeats);
}

static void say_repeats(const ccbsim_bridge *bridge) {
    const ccb_diagnostic *diagnostic;
    for (int i = 0; (diagnostic = ccb_diagnostic_at(bridge->sim, i)); i++)
        if (diagnostic->count > 1) {
            char repeats[32];
            snprintf(repeats, sizeof repeats, ", %" PRIu64 " times", diagnostic->count);
            say_diagnostic(bridge, diagnostic, repeats);
        }
}

static void on_diagnostic(void *bridge, const ccb_diagnostic *diagnostic) {
    say_diagnostic(bridge, diagnostic, "");
}

static void on_change(void *bridge, ccb_chip *chip, unsigned what) {
    (void)chip;
    (void)what;
    ((ccbsim_bridge *)bridge)->levels_stale = true;
}

/* ---- Create and close ----------------------------------------------------------------------- */

static void load_file(ccbsim_bridge *bridge, const char *parameter, const char *path,
                      bool (*load)(ccb_chip *, const char *)) {
    if (*path && !load(bridge->chip, path))
        bridge_refuse(bridge, "its %s cannot be used", parameter);
}

static void set_clock(ccbsim_bridge *bridge, const char *parameter, unsigned clock, double hz) {
    if (hz == 0)
        ccb_clock_from_pin(bridge->chip, clock);
    else
        bridge_require(bridge, ccb_set_clock(bridge->chip, clock, hz), parameter);
}

static void set_up_clocks(ccbsim_bridge *bridge, const ccbsim_setup *setup) {
    set_clock(bridge, "FOSC_HZ", CCB_OSCILLATOR, setup->fosc_hz);
    set_clock(bridge, "FCK_HZ", CCB_EXTERNAL_CLOCK, setup->fck_hz);
    bridge->makes_clock = setup->fck_hz != 0;
    if (bridge->makes_clock && setup->fosc_hz == 0)
        bridge_refuse(bridge, "FOSC_HZ is 0 for the edges on OSC, but FCK_HZ replaces that pin");
}

static void set_up_supplies(ccbsim_bridge *bridge, const ccbsim_setup *setup) {
    if (!(setup->supply_ramp >= 0 && setup->supply_ramp <= LONGEST_RAMP_SECONDS))
        bridge_refuse(bridge, "SUPPLY_RAMP is %g, but is in seconds, from 0 to %d",
                      setup->supply_ramp, LONGEST_RAMP_SECONDS);
    bridge->supply_ramp = llround(setup->supply_ramp * (double)CCB_S);
    bridge->powered = setup->powered;
    bridge->supply_assumed[CCB_VDD] = setup->powered;
    bridge->supply_assumed[CCB_VLCD] = setup->powered;
}

static void observe(ccbsim_bridge *bridge, const ccbsim_setup *setup) {
    bridge->watch =
        (setup->keep_levels ? CCB_WATCH_OUTPUTS : 0U) | (setup->keep_volts ? CCB_WATCH_SUPPLY : 0U);
    ccb_observe(bridge->sim, &(ccb_observer){.user = bridge,
                                             .watch = bridge->watch,
                                             .changed = on_change,
                                             .diagnostic = on_diagnostic});
}

ccbsim_bridge *ccbsim_create(const ccbsim_setup *setup) {
    ccbsim_bridge *bridge = allocate(1, sizeof *bridge);
    bridge->path = copy_text(setup->path);
    bridge->print = setup->print;
    bridge->precision = setup->precision;
    /* As the library starts: RES high, OSC open, and the rest low. */
    bridge->driven = (ccbsim_inputs){.value = 1U << CCBSIM_RES, .unknown = 1U << CCBSIM_OSC};
    bridge->initial = bridge->driven;
    bridge->sim = must_have(ccb_new());
    bridge->chip = ccb_add_chip(bridge->sim, setup->part);
    bridge_require(bridge, bridge->chip != NULL, "PART");

    observe(bridge, setup);
    load_file(bridge, "LAYOUT", setup->layout, load_layout_file);
    load_file(bridge, "FONT", setup->font, load_font_file);
    set_up_clocks(bridge, setup);
    set_up_supplies(bridge, setup);
    return bridge;
}

void ccbsim_close(ccbsim_bridge *bridge) {
    if (!bridge->started)
        bridge_say(bridge, 0, "note: the simulator's time never left 0, so the chip saw no edge");
    say_repeats(bridge);
}

void ccbsim_free(ccbsim_bridge *bridge) {
    ccb_free(bridge->sim);
    free(bridge->path);
    free(bridge);
}
