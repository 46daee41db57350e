/* The DPI face. Only the two calls that take structures need it: ccbsim_dpi.svh imports the rest of
 * ccbsim_bridge.h as it stands. */
#include "ccbsim_bridge.h"

#include <stdio.h>
#include <string.h>
#include <svdpi.h>

ccbsim_bridge *ccbsim_dpi_create(const char *part, const char *path, const char *layout,
                                 const char *font, double fosc_hz, double fck_hz,
                                 double supply_ramp, svBit powered, svBit keep_volts,
                                 int precision);
uint64_t ccbsim_dpi_step(ccbsim_bridge *bridge, uint64_t now, const svLogicVecVal *logic,
                         double vdd, double vlcd, double vlcd4, svBitVecVal *commons,
                         svBitVecVal *segments, svBitVecVal *key_scan, svBitVecVal *ports,
                         svBitVecVal *revision, svBit *pull_do);

static void print(const char *line) {
    puts(line);
}

/* Verilator puts a scope of its own above the bench. */
static const char *without_top(const char *path) {
    static const char top[] = "TOP.";
    return strncmp(path, top, strlen(top)) == 0 ? path + strlen(top) : path;
}

ccbsim_bridge *ccbsim_dpi_create(const char *part, const char *path, const char *layout,
                                 const char *font, double fosc_hz, double fck_hz,
                                 double supply_ramp, svBit powered, svBit keep_volts,
                                 int precision) {
    return ccbsim_create(&(ccbsim_setup){
        .part = part,
        .path = without_top(path),
        .layout = layout,
        .font = font,
        .fosc_hz = fosc_hz,
        .fck_hz = fck_hz,
        .supply_ramp = supply_ramp,
        .powered = powered,
        .keep_levels = true,
        .keep_volts = keep_volts,
        .precision = precision,
        .print = print,
    });
}

uint64_t ccbsim_dpi_step(ccbsim_bridge *bridge, uint64_t now, const svLogicVecVal *logic,
                         double vdd, double vlcd, double vlcd4, svBitVecVal *commons,
                         svBitVecVal *segments, svBitVecVal *key_scan, svBitVecVal *ports,
                         svBitVecVal *revision, svBit *pull_do) {
    const ccbsim_inputs inputs = {logic->aval, logic->bval, {vdd, vlcd, vlcd4}};
    const ccbsim_outputs *outputs = ccbsim_step(bridge, now, &inputs);
    memcpy(commons, outputs->commons, sizeof outputs->commons);
    memcpy(segments, outputs->segments, sizeof outputs->segments);
    *key_scan = outputs->key_scan;
    *ports = outputs->ports;
    *revision = outputs->revision;
    *pull_do = outputs->pull_do;
    return outputs->wake;
}
