#include "sim/check/bench.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "sim/support/alloc.h"

enum { LONGEST_INSTRUCTION_CYCLES = 57 };

bool bench_require(struct bench *bench, bool accepted) {
    if (!accepted && !bench->refusal.text[0])
        bench->refusal = phrase_of("refused: %s", ccb_last_error(bench->sim)->message);
    return accepted;
}

/* The clock that is not chosen runs at another rate, so that it shows if the chip takes it. */
static void set_clocks(struct bench *bench, int clock) {
    const double *khz = bench->sheet->clocks[clock].khz;
    bench->hz = khz[bench->corner] * 1e3;
    if (bench->sheet->clocks[1].settings)
        ccb_set_clock(bench->chip, CCB_BOTH_CLOCKS, khz[(bench->corner + 1) % CORNERS] * 1e3);
    unsigned chosen = clock == 0 ? CCB_OSCILLATOR : CCB_EXTERNAL_CLOCK;
    bench_require(bench, ccb_set_clock(bench->chip, chosen, bench->hz));
}

static void raise_supply(struct bench *bench, ccb_supply supply, double volts) {
    bench_require(bench, ccb_set_supply(bench->chip, supply, volts, CCB_MS));
    ccb_wait(bench->sim, CCB_MS);
}

void bench_start(struct bench *bench, int clock, int drive) {
    const struct datasheet *sheet = bench->sheet;
    bench_stop(bench);
    bench->sim = must_have(ccb_new());
    bench->chip = ccb_add_chip(bench->sim, sheet->chip);
    bench->drive = &sheet->drives[drive];
    bench->modes = phrase_of("%s", sheet->clocks[clock].settings);
    bench->refusal = (phrase){""};
    bench->settings.count = 0;
    if (bench->layout)
        bench_require(bench, ccb_load_layout(bench->chip, bench->layout, strlen(bench->layout)));

    set_clocks(bench, clock);
    raise_supply(bench, CCB_VDD, sheet->vdd);
    if (sheet->vlcd > 0)
        raise_supply(bench, CCB_VLCD, sheet->vlcd);
    if (sheet->vlcd4 > 0)
        raise_supply(bench, CCB_VLCD4, sheet->vlcd4);

    bench_require(bench, ccb_set_duty(bench->chip, bench->drive->waveform->commons));
    bench_set(bench, sheet->usual);
    bench_set(bench, sheet->clocks[clock].settings);
    bench_set(bench, bench->drive->settings);
}

void bench_stop(struct bench *bench) {
    if (bench->sim)
        ccb_free(bench->sim);
    bench->sim = NULL;
}

void bench_set(struct bench *bench, const char *settings) {
    if (bench->sheet->instructions) {
        words_add(&bench->settings, settings);
        return;
    }
    struct words words = {0};
    words_add(&words, settings);
    for (int i = 0; i < words.count; i++) {
        char *equals = words.at[i] + strcspn(words.at[i], "=");
        *equals = '\0';
        bench_require(bench, ccb_set_bit(bench->chip, words.at[i], equals[1] == '1'));
    }
}

void bench_set_number(struct bench *bench, const char *bits, unsigned number) {
    struct words names = {0};
    words_add(&names, bits);
    for (int i = 0; i < names.count; i++)
        bench_set(bench, phrase_of("%s=%u", names.at[i], number >> i & 1).text);
}

static void send_setting(struct bench *bench, const char *format) {
    uint8_t bytes[CCB_MAX_TRANSFER_BITS / 8];
    int bits = words_encode(format, &bench->settings, bytes);
    bench_require(bench, ccb_send(bench->sim, bench->sheet->address, bytes, bits));
    bench_wait(bench, LONGEST_INSTRUCTION_CYCLES);
}

void bench_light_all(struct bench *bench) {
    if (!bench->sheet->instructions) {
        struct words pins = {0};
        words_add(&pins, bench->drive->segments);
        bench_set(bench, phrase_of("D1-%d=1", pins.count * bench->drive->waveform->commons).text);
        return;
    }
    /* CGRAM character 0 is a block, and stands in every digit under all five dots of ADATA. */
    send_setting(bench, bench->sheet->instructions[0]);
    bench_execute(bench, "FF FF FF FF FF 00 00 E0,"
                         "00 00 00 00 00 00 00 00 00 00 00 00 00 00 A2,"
                         "1F 1F 1F 1F 1F 1F 1F 1F 1F 1F 1F 1F 1F 00 62,"
                         "00 20");
}

void bench_update(struct bench *bench) {
    if (!bench->sheet->instructions) {
        bench_require(bench, ccb_update(bench->chip));
        return;
    }
    for (const char *const *format = bench->sheet->instructions; *format; format++)
        send_setting(bench, *format);
}

void bench_apply(struct bench *bench, const char *settings) {
    bench_set(bench, settings);
    bench_update(bench);
}

static void keep_transfer(void *user, const ccb_transfer *transfer) {
    struct refresh *refresh = user;
    if (refresh->count < MAX_TRANSFERS)
        refresh->transfers[refresh->count++] = *transfer;
}

void bench_keep_update(struct bench *bench, struct refresh *refresh) {
    refresh->count = 0;
    const ccb_observer observer = {.user = refresh, .transfer = keep_transfer};
    int handle = ccb_observe(bench->sim, &observer);
    bench_update(bench);
    ccb_unobserve(bench->sim, handle);
}

void bench_send(struct bench *bench, const char *hex) {
    uint8_t bytes[CCB_MAX_TRANSFER_BITS / 8];
    int count = 0;
    for (char *end = NULL;; hex = end) {
        uint8_t byte = (uint8_t)strtoul(hex, &end, 16);
        if (end == hex)
            break;
        bytes[count++] = byte;
    }
    bench_require(bench, ccb_send(bench->sim, bench->sheet->address, bytes, 8 * count));
}

void bench_execute(struct bench *bench, const char *transfers) {
    while (*transfers) {
        bench_send(bench, transfers);
        bench_wait(bench, LONGEST_INSTRUCTION_CYCLES);
        transfers += strcspn(transfers, ",");
        transfers += strspn(transfers, ",");
    }
}

void bench_drive(struct bench *bench, ccb_line line, bool high) {
    ccb_wait(bench->sim, CCB_US);
    ccb_drive(bench->sim, line, high ? CCB_1 : CCB_0);
}

ccb_time bench_cycles(const struct bench *bench, double cycles) {
    return llround(cycles * (double)CCB_S / bench->hz);
}

void bench_wait(struct bench *bench, double cycles) {
    bench_require(bench, ccb_wait(bench->sim, bench_cycles(bench, cycles)));
}

void bench_wait_for_edge(struct bench *bench) {
    for (int half = 0; half < 2 && ccb_clock_level(bench->chip) != CCB_Z; half++) {
        ccb_run_until(bench->sim, ccb_next_event(bench->sim, CCB_WATCH_CLOCK));
        if (ccb_clock_level(bench->chip) == CCB_1)
            return;
    }
}

int bench_pin(struct bench *bench, const char *name) {
    int pin = ccb_find_pin(bench->part, name);
    if (pin >= 0)
        return pin;
    bench->refusal = phrase_of("no pin %s", name);
    return 0;
}

bool bench_is_high(struct bench *bench, const char *pin) {
    return ccb_pin_levels(bench->chip)[bench_pin(bench, pin)] == CCB_LEVEL_HIGH;
}

void bench_record(struct bench *bench, const char *heading, ccb_grade grade, phrase name,
                  phrase expected, phrase measured) {
    struct figure *figure = ledger_at(bench->ledger, bench->next_figure++);
    figure->chip = bench->sheet->chip;
    figure->heading = heading;
    figure->grade = datasheet_grade(bench->sheet, grade);
    figure->name = name;
    if (bench->modes.text[0])
        phrase_add(&figure->name, "[%s]", bench->modes.text);
    figure->expected = expected;
    figure->runs[bench->corner].hz = bench->hz;
    figure->runs[bench->corner].measured = bench->refusal.text[0] ? bench->refusal : measured;
}
