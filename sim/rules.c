/* The names of the rules and of the severities. */
#include "ccbsim.h"
#include "models/fields.h"

static const struct {
    const char *name, *summary;
} rules[CCB_RULE_COUNT] = {
    [CCB_RULE_TDS] = {"tds", "DI is steady for long enough before CL rises"},
    [CCB_RULE_TDH] = {"tdh", "DI is steady for long enough after CL rises"},
    [CCB_RULE_TCP] = {"tcp", "CL rests for long enough before CE rises"},
    [CCB_RULE_TCS] = {"tcs", "CL rests for long enough after CE rises"},
    [CCB_RULE_TCH] = {"tch", "CE stays high for long enough after CL last rises"},
    [CCB_RULE_TPHI_HIGH] = {"tphi-high", "CL is high for long enough"},
    [CCB_RULE_TPHI_LOW] = {"tphi-low", "CL is low for long enough"},
    [CCB_RULE_INH_PULSE] = {"inh-pulse", "INH is low for long enough"},
    [CCB_RULE_LENGTH] = {"length", "a transfer has the right number of bits"},
    [CCB_RULE_ADDRESS] = {"address", "the address is a chip's, and is sent LSB first with CE low"},
    [CCB_RULE_DIRECTION] = {"direction", "DD names a transfer of the duty"},
    [CCB_RULE_FIXED_BIT] = {"fixed-bit", "fixed bits have their value"},
    [CCB_RULE_RESERVED_CODE] = {"reserved-code",
                                "codes and addresses are in the datasheet's tables"},
    [CCB_RULE_REFRESH_TIME] = {"refresh-time", "all display data arrives within 30 ms"},
    [CCB_RULE_BUSY] = {"busy", "an instruction has had its execution time before the next ends"},
    [CCB_RULE_INSTRUCTION_ORDER] = {"instruction-order", "the chip can take the instruction now"},
    [CCB_RULE_UNDEFINED_MEMORY] = {"undefined-memory", "what is shown has been written"},
    [CCB_RULE_UNKNOWN_GLYPH] = {"unknown-glyph", "the font has each character that is shown"},
    [CCB_RULE_READ_WITHOUT_REQUEST] = {"read-without-request", "keys are read only when DO asks"},
    [CCB_RULE_CONTENTION] = {"contention", "only one party drives the data line"},
    [CCB_RULE_SUPPLY_RAMP] = {"supply-ramp", "VDD rises and falls slowly enough for VDET"},
    [CCB_RULE_SUPPLY_ORDER] = {"supply-order", "VLCD is on only while VDD is"},
    [CCB_RULE_SUPPLY_RANGE] = {"supply-range", "the supplies are within their operating ranges"},
    [CCB_RULE_CLOCK_RANGE] = {"clock-range", "the clock's frequency and duty are within range"},
    [CCB_RULE_CLOCK_STOPPED] = {"clock-stopped", "the clock runs while the chip needs it"},
    [CCB_RULE_FLOATING_INPUT] = {"floating-input", "no input floats or is unknown"},
};

static bool is_rule(ccb_rule rule) {
    return (unsigned)rule < CCB_RULE_COUNT;
}

const char *ccb_rule_name(ccb_rule rule) {
    return is_rule(rule) ? rules[rule].name : "?";
}

const char *ccb_rule_summary(ccb_rule rule) {
    return is_rule(rule) ? rules[rule].summary : "?";
}

bool ccb_find_rule(const char *name, ccb_rule *rule) {
    for (ccb_rule next = 0; next < CCB_RULE_COUNT; next++) {
        if (same_letters(name, rules[next].name, SIZE_MAX)) {
            *rule = next;
            return true;
        }
    }
    return false;
}

const char *ccb_severity_name(ccb_severity severity) {
    static const char *const names[] = {"note", "warning", "error"};
    return (unsigned)severity <= CCB_ERROR ? names[severity] : "?";
}
