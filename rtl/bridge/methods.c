/* What a bench can ask of a chip, and do to it, other than through its pins. */
#include "state.h"

#include <limits.h>

#include "sim/support/lookup.h"

static ccb_rule find_rule(const ccbsim_bridge *bridge, const char *name) {
    ccb_rule rule;
    if (ccb_find_rule(name, &rule))
        return rule;
    bridge_refuse(bridge, "unknown rule '%s'%s", name, nearest_rule_name(name).hint);
}

static int to_int(uint64_t count) {
    return count > INT_MAX ? INT_MAX : (int)count;
}

void ccbsim_set_key(ccbsim_bridge *bridge, int kd, bool pressed) {
    bridge_require(bridge, ccb_set_key(bridge->chip, kd, pressed),
                   pressed ? "press_key" : "release_key");
}

void ccbsim_enable_rule(ccbsim_bridge *bridge, const char *rule, bool enabled) {
    ccb_enable_rule(bridge->sim, find_rule(bridge, rule), enabled);
}

bool ccbsim_is_lit(ccbsim_bridge *bridge, int segment, int common) {
    const ccb_part *part = ccb_chip_part(bridge->chip);
    if (segment < 1 || segment > part->segments || common < 1 || common > part->commons)
        bridge_refuse(bridge, "is_lit(%d, %d): the %s has S1 to S%d and COM1 to COM%d", segment,
                      common, part->title, part->segments, part->commons);
    return ccb_is_lit(bridge->chip, segment, common);
}

const char *ccbsim_text(ccbsim_bridge *bridge) {
    const ccb_part *part = ccb_chip_part(bridge->chip);
    if (part->digits == 0)
        bridge_refuse(bridge, "text: the %s shows segments, not characters", part->title);
    ccb_look(bridge->chip, &bridge->glass);
    return bridge->glass.text;
}

const char *ccbsim_why_dark(ccbsim_bridge *bridge) {
    ccb_look(bridge->chip, &bridge->glass);
    return bridge->glass.dark;
}

double ccbsim_volts(ccbsim_bridge *bridge, const char *pin) {
    const ccb_part *part = ccb_chip_part(bridge->chip);
    int index = ccb_find_pin(part, pin);
    if (index < 0)
        bridge_refuse(bridge, "pin_volts: the %s has no pin '%s'", part->title, pin);
    return ccb_pin_volts(bridge->chip, index);
}

int ccbsim_errors(ccbsim_bridge *bridge) {
    return to_int(ccb_count_diagnostics(bridge->sim, CCB_ERROR));
}

int ccbsim_warnings(ccbsim_bridge *bridge) {
    return to_int(ccb_count_diagnostics(bridge->sim, CCB_WARNING));
}

int ccbsim_rule_count(ccbsim_bridge *bridge, const char *rule) {
    ccb_rule wanted = find_rule(bridge, rule);
    uint64_t count = 0;
    const ccb_diagnostic *entry;
    for (int i = 0; (entry = ccb_diagnostic_at(bridge->sim, i)); i++)
        if (entry->rule == wanted)
            count += entry->count;
    return to_int(count);
}
