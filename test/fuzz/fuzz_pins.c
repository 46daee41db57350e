/* No traffic on the pins can crash a model, and watching a chip does not change what it does.
 *
 * The input is a script: a letter from `steps`, then that step's bytes. It drives two boards alike.
 * One is watched, and so stops at every change; the other is free to jump. It runs on every chip,
 * or on the one that FUZZ_CHIP names. */
#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "ccbsim.h"
#include "sim/support/alloc.h"
#include "test/fuzz/fuzz.h"

/* These keep one input quick. */
#define WATCHED_TIME (200 * CCB_MS)
#define LONGEST_TIME (20 * CCB_S)

typedef struct {
    ccb_sim *sim;
    ccb_chip *chip;
    const uint8_t *next, *end;
    int observer; /* -1 if the board is not watched */
} board;

static uint8_t take(board *b) {
    return b->next < b->end ? *b->next++ : 0;
}

static void drive_line(board *b) {
    uint8_t byte = take(b);
    ccb_drive(b->sim, (ccb_line)(byte >> 4 & 3), (ccb_logic)(byte & 3));
}

static void drive_input(board *b) {
    uint8_t byte = take(b);
    ccb_drive_input(b->chip, (ccb_input)((byte >> 4) % (CCB_KI5 + 1)), (ccb_logic)(byte & 3));
}

/* Eight clocks with no time between their edges. */
static void clock_byte(board *b) {
    uint8_t byte = take(b);
    for (int bit = 0; bit < 8; bit++) {
        ccb_drive(b->sim, CCB_CL, CCB_0);
        ccb_drive(b->sim, CCB_DI, (ccb_logic)(byte >> bit & 1));
        ccb_drive(b->sim, CCB_CL, CCB_1);
    }
}

static void clock_oscillator(board *b) {
    for (int edge = 2 * take(b); edge > 0; edge--) {
        ccb_drive_input(b->chip, CCB_OSC, (ccb_logic)(edge & 1));
        ccb_wait(b->sim, 2 * CCB_US);
    }
}

static void send_transfer(board *b) {
    int address = take(b);
    int bits = take(b);
    uint8_t bytes[UINT8_MAX / 8 + 1];
    for (int i = 0; 8 * i < bits; i++)
        bytes[i] = take(b);
    ccb_send(b->sim, address, bytes, bits);
}

static void read_keys(board *b) {
    ccb_read_keys(b->chip, NULL);
}

/* Valid transfers, which bring a chip out of reset. */
static void update(board *b) {
    ccb_update(b->chip);
}

static void move_key(board *b) {
    uint8_t byte = take(b);
    ccb_set_key(b->chip, byte & 0x3F, byte & 0x80);
}

static void rewire(board *b) {
    uint8_t byte = take(b);
    ccb_set_three_line(b->sim, byte & 1);
    ccb_set_idle_high(b->sim, byte & 2);
    ccb_set_diodes(b->chip, !(byte & 4));
    ccb_connect_ce(b->chip, !(byte & 8));
    ccb_set_bounce(b->chip, (byte >> 4) * CCB_MS);
}

static void set_supply(board *b) {
    uint8_t byte = take(b);
    ccb_set_supply(b->chip, (ccb_supply)((byte >> 4) % 3), take(b) / 20.0,
                   (byte & 15) * 250 * CCB_US);
}

static void set_clock(board *b) {
    uint8_t byte = take(b);
    if (byte & 4)
        ccb_clock_from_pin(b->chip, byte & CCB_BOTH_CLOCKS);
    else
        ccb_set_clock(b->chip, byte & CCB_BOTH_CLOCKS, take(b) * 2000.0);
}

static void unwatch(board *b) {
    if (b->observer >= 0)
        ccb_unobserve(b->sim, b->observer);
    b->observer = -1;
}

/* A number, and a power of ten of picoseconds. */
static void pass_time(board *b) {
    ccb_time time = take(b);
    for (int exponent = take(b) % 12; exponent > 0; exponent--)
        time *= 10;
    if (ccb_now(b->sim) + time > WATCHED_TIME)
        unwatch(b);
    if (ccb_now(b->sim) + time <= LONGEST_TIME)
        ccb_wait(b->sim, time);
}

/* Only the board that is not watched moves to a copy, so the comparison also judges the copy. */
static void resume_from_copy(board *b) {
    if (b->observer >= 0)
        return;
    ccb_sim *copy = must_have(ccb_copy(b->sim));
    ccb_free(b->sim);
    b->sim = copy;
    b->chip = ccb_chip_at(copy, 0);
}

static void look(board *b) {
    ccb_glass glass;
    ccb_time before = ccb_now(b->sim);
    ccb_look(b->chip, &glass);
    int lit = 0;
    for (int segment = 1; segment <= CCB_MAX_SEGMENTS; segment++) {
        for (int common = 1; common <= CCB_MAX_COMMONS; common++)
            lit += glass.lit[segment][common];
    }
    assert(lit == glass.lit_count && (lit == 0) == (*glass.dark != '\0'));
    assert(ccb_now(b->sim) == before);
}

static void (*const steps[UINT8_MAX + 1])(board *) = {
    ['b'] = drive_line,    ['i'] = drive_input,      ['d'] = clock_byte, ['o'] = clock_oscillator,
    ['s'] = send_transfer, ['r'] = read_keys,        ['u'] = update,     ['k'] = move_key,
    ['x'] = rewire,        ['v'] = set_supply,       ['c'] = set_clock,  ['w'] = pass_time,
    ['l'] = look,          ['y'] = resume_from_copy,
};

static void check_commons(void *user, ccb_chip *chip, unsigned what) {
    (void)user;
    (void)what;
    const ccb_part *part = ccb_chip_part(chip);
    const uint8_t *levels = ccb_pin_levels(chip);
    int high = 0;
    for (int pin = 0; pin < part->pin_count; pin++) {
        assert(levels[pin] <= CCB_LEVEL_Z);
        high += part->pins[pin].common && !part->pins[pin].segment && levels[pin] == CCB_LEVEL_HIGH;
    }
    assert(high <= 1);
}

static void describe(void *user, const ccb_transfer *transfer) {
    const board *b = user;
    char text[1024];
    int length = ccb_describe(b->sim, transfer, text, sizeof text);
    assert(length == (int)strlen(text));
}

static void check_alike(const board *a, const board *b) {
    assert(ccb_now(a->sim) == ccb_now(b->sim));
    assert(memcmp(ccb_pin_levels(a->chip), ccb_pin_levels(b->chip), CCB_MAX_PINS) == 0);
    for (ccb_severity severity = CCB_NOTE; severity <= CCB_ERROR; severity++)
        assert(ccb_count_diagnostics(a->sim, severity) == ccb_count_diagnostics(b->sim, severity));
}

static void check_probes_alike(const board *a, const board *b) {
    ccb_probe one;
    ccb_probe other;
    for (int i = 0; ccb_probe_at(a->chip, i, &one) && ccb_probe_at(b->chip, i, &other); i++)
        assert(one.value[0] == other.value[0] && one.value[1] == other.value[1]);
}

static board powered_board(const ccb_part *part, const uint8_t *data, size_t size) {
    ccb_sim *sim = must_have(ccb_new());
    ccb_chip *chip = ccb_add_chip(sim, part->name);
    ccb_power_on(sim);
    return (board){sim, chip, data, data + size, -1};
}

static void run_script(const ccb_part *part, const uint8_t *data, size_t size) {
    board jumping = powered_board(part, data, size);
    board watched = powered_board(part, data, size);
    const ccb_observer observer = {
        .user = &watched,
        .watch = ~(unsigned)CCB_WATCH_CLOCK,
        .changed = check_commons,
        .transfer = describe,
    };
    watched.observer = ccb_observe(watched.sim, &observer);
    while (jumping.next < jumping.end) {
        void (*step)(board *) = steps[take(&jumping)];
        if (!step)
            continue;
        watched.next = jumping.next;
        step(&jumping);
        step(&watched);
        check_alike(&jumping, &watched);
    }
    check_probes_alike(&jumping, &watched);
    ccb_free(jumping.sim);
    ccb_free(watched.sim);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const char *only = getenv("FUZZ_CHIP");
    assert(!only || ccb_find_part(only));
    const ccb_part *part = NULL;
    for (int i = 0; (part = ccb_part_at(i)); i++) {
        if (!only || part == ccb_find_part(only))
            run_script(part, data, size);
    }
    return 0;
}
