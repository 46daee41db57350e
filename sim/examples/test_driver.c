/* Unit tests of driver.c on the host, with ccbsim in the place of the chip. */
#include <ccbsim.h>
#include <stdio.h>
#include <stdlib.h>

#include "driver.h"

#define EXPECT(condition) expect(condition, #condition, __LINE__)

typedef struct {
    ccb_sim *sim;
    ccb_chip *chip;
    driver lcd;
} bench;

static int failures;

static void expect(bool holds, const char *condition, int line) {
    if (holds)
        return;
    printf("%s:%d: expected %s\n", __FILE__, line, condition);
    failures++;
}

/* ---- The driver's port: this is all the glue that a driver needs ---------------------------- */

static void write_pin(void *sim, driver_pin pin, bool high) {
    static const ccb_line lines[] = {
        [DRIVER_CE] = CCB_CE, [DRIVER_CL] = CCB_CL, [DRIVER_DI] = CCB_DI};
    ccb_drive(sim, lines[pin], high ? CCB_1 : CCB_0);
}

static bool read_do(void *sim) {
    return ccb_line_level(sim, CCB_DO) == CCB_1;
}

static void delay_us(void *sim, unsigned microseconds) {
    ccb_wait(sim, microseconds * CCB_US);
}

/* ---- The tests ------------------------------------------------------------------------------ */

static void each_segment_lights_alone(bench *b) {
    for (int segment = 1; segment <= DRIVER_SEGMENTS; segment++) {
        for (int common = 1; common <= DRIVER_COMMONS; common++) {
            driver_set_segment(&b->lcd, segment, common, true);
            driver_update(&b->lcd);
            ccb_glass glass;
            ccb_look(b->chip, &glass);
            EXPECT(glass.lit[segment][common] && glass.lit_count == 1);
            driver_set_segment(&b->lcd, segment, common, false);
        }
    }
}

static void keys_are_read_once_the_chip_asks(bench *b) {
    driver_update(&b->lcd);
    ccb_set_key(b->chip, 1, true);
    ccb_set_key(b->chip, 30, true);
    EXPECT(driver_poll_keys(&b->lcd) == 0);
    ccb_wait(b->sim, 20 * CCB_MS);
    EXPECT(driver_poll_keys(&b->lcd) == (UINT32_C(1) << 1 | UINT32_C(1) << 30));
}

static void sleep_darkens_the_glass_but_keeps_the_keys(bench *b) {
    driver_set_segment(&b->lcd, 11, 2, true);
    driver_set_sleep(&b->lcd, true);
    driver_update(&b->lcd);
    EXPECT(!ccb_is_lit(b->chip, 11, 2));
    ccb_set_key(b->chip, 12, true);
    ccb_wait(b->sim, 20 * CCB_MS);
    EXPECT(driver_poll_keys(&b->lcd) == UINT32_C(1) << 12);
    driver_set_sleep(&b->lcd, false);
    driver_update(&b->lcd);
    EXPECT(ccb_is_lit(b->chip, 11, 2));
}

/* Each test gets a new board, and also fails if the driver breaks a rule of the datasheet. */
static void run(void (*test)(bench *)) {
    ccb_sim *sim = ccb_new();
    if (!sim)
        abort();
    bench b = {sim, ccb_add_chip(sim, "lc75886"), {.port = {sim, write_pin, read_do, delay_us}}};
    ccb_power_on(sim);
    test(&b);
    const ccb_diagnostic *diagnostic = NULL;
    for (int i = 0; (diagnostic = ccb_diagnostic_at(sim, i)) != NULL; i++) {
        puts(diagnostic->message);
        EXPECT(diagnostic->severity == CCB_NOTE);
    }
    ccb_free(sim);
}

int main(void) {
    run(each_segment_lights_alone);
    run(keys_are_read_once_the_chip_asks);
    run(sleep_darkens_the_glass_but_keeps_the_keys);
    puts(failures ? "FAIL" : "PASS");
    return failures ? EXIT_FAILURE : EXIT_SUCCESS;
}
