/* What the files of the parts are written with, and the tables that several of them have. */
#ifndef MODELS_PARTS_COMMON_H
#define MODELS_PARTS_COMMON_H

#include "models/chip.h"

/* ---- Pins. The S pins of a part have to be neighbours, in rising order. --------------------- */

/* clang-format off */
#define PIN(name, kind) {#name, #name, CCB_PIN_##kind, 0, 0, 0, 0}
#define COM(n)          {"COM" #n, "COM" #n, CCB_PIN_LCD, 0, n, 0, 0}
#define KS(n)           {"KS" #n, "KS" #n, CCB_PIN_LOGIC, 0, 0, n, 0}
#define S(n)            {"S" #n, "S" #n, CCB_PIN_LCD, n, 0, 0, 0}
#define S_P(n)          {"S" #n "/P" #n, "S" #n "_P" #n, CCB_PIN_LCD, n, 0, 0, n}
#define COM_S(c, n)     {"COM" #c "/S" #n, "COM" #c "_S" #n, CCB_PIN_LCD, n, c, 0, 0}
#define KS_S(k, n)      {"KS" #k "/S" #n, "KS" #k "_S" #n, CCB_PIN_LCD, n, 0, k, 0}
#define KS_P(k, p)      {"KS" #k "/P" #p, "KS" #k "_P" #p, CCB_PIN_LOGIC, 0, 0, k, p}

#define S_TENS(t) S(t##0), S(t##1), S(t##2), S(t##3), S(t##4), \
                  S(t##5), S(t##6), S(t##7), S(t##8), S(t##9)
#define S1_P1_TO_S29 S_P(1), S_P(2), S_P(3), S_P(4), S(5), S(6), S(7), S(8), S(9), \
                     S_TENS(1), S_TENS(2)
#define BUS_INPUTS PIN(CE, BUS), PIN(CL, BUS), PIN(DI, BUS)
#define KEY_INPUTS PIN(KI1, INPUT), PIN(KI2, INPUT), PIN(KI3, INPUT), PIN(KI4, INPUT), \
                   PIN(KI5, INPUT)

#define PINS_AND_FACTS .shown.pins = pins, .shown.pin_count = LENGTH_OF(pins), \
                       .shown.facts = facts, .shown.fact_count = LENGTH_OF(facts)

/* "Allowable Operating Ranges": the same in all the datasheets that we hold. */
#define BUS_TIMES_OF_160_NS .tds = 160 * CCB_NS, .tdh = 160 * CCB_NS, \
                            .tcp = 160 * CCB_NS, .tcs = 160 * CCB_NS, .tch = 160 * CCB_NS, \
                            .tphi_high = 160 * CCB_NS, .tphi_low = 160 * CCB_NS
/* clang-format on */

/* ---- Tables --------------------------------------------------------------------------------- */

extern const code_row standby_by_s0_s1[4];
extern const code_row two_shared_key_rows[4];
extern const code_row four_ports[5];
extern const code_row ports_by_p0_p1[4];
extern const code_row pwm_periods[11];

#endif
