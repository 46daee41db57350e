/* Writes the traffic of the benchmarks, so that ccbsim and its peers get the very same edges.
 *
 *     traffic CHIP scenario|edges setup|steady|busy    the start, or one second that can be
 * repeated traffic CHIP vcd|csv SECONDS                     a capture from the start, as of an
 * analyser
 *
 * A line of `edges` has the nanoseconds since the line before, CE CL DI as one octal digit, and the
 * key that is held, or 0. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "ccbsim.h"

#define REFRESH (20 * CCB_MS)
#define HALF_BIT CCB_US

enum { REFRESHES_A_SECOND = 50, REFRESHES_A_KEY = 10, REFRESHES_A_CAPTURED_CHANGE = 10 };
enum { CE = 1 << 3, CL = 1 << 2, DI = 1 << 1, DO = 1 << 0 };

typedef enum { SCENARIO, EDGES, VCD, CSV, SILENT } output_format;

static output_format format = SILENT;
static ccb_sim *sim;
static ccb_chip *chip;
static int key;
static unsigned lines, written_lines = ~0U;
static ccb_time lines_changed, written_until;

/* ---- Writing -------------------------------------------------------------------------------- */

static int64_t nanoseconds_to(ccb_time time) {
    int64_t gap = (time - written_until) / CCB_NS;
    written_until = time;
    return gap;
}

static void write_lines(ccb_time time) {
    if (format == EDGES) {
        printf("%" PRId64 " %o %d\n", nanoseconds_to(time), lines >> 1, key);
    } else if (format == CSV) {
        printf("%" PRId64 ".%09" PRId64 ",%d,%d,%d,%d\n", time / CCB_S, time % CCB_S / CCB_NS,
               !!(lines & CE), !!(lines & CL), !!(lines & DI), !!(lines & DO));
    } else if (format == VCD) {
        printf("#%" PRId64 "\n", time / CCB_NS);
        for (unsigned line = CE, code = 'a'; line; line >>= 1, code++) {
            if ((lines ^ written_lines) & line || time == 0)
                fputs((char[]){lines & line ? '1' : '0', (char)code, '\n', 0}, stdout);
        }
    }
    written_lines = lines;
}

static void write_last_change(void) {
    if (lines != written_lines)
        write_lines(lines_changed);
}

/* The changes of one instant are written as one. A twin makes its own DO. */
static void on_change(void *user, ccb_chip *changed, unsigned what) {
    (void)user, (void)changed, (void)what;
    if (ccb_now(sim) > lines_changed)
        write_last_change();
    lines_changed = ccb_now(sim);
    lines = 0;
    for (ccb_line line = CCB_CE; line <= CCB_DO; line++)
        lines = lines << 1 | (ccb_line_level(sim, line) == CCB_1);
    lines |= format == EDGES ? DO : 0;
}

static void write_wait(ccb_time until) {
    if (until > written_until)
        printf("wait %" PRId64 "ns\n", nanoseconds_to(until));
}

/* `send` and `read` begin with the address, and end one bit after CE falls. */
static void on_transfer(void *user, const ccb_transfer *transfer) {
    (void)user;
    if (format != SCENARIO)
        return;
    write_wait(transfer->start - 17 * HALF_BIT);
    written_until = transfer->end + 2 * HALF_BIT;
    if (transfer->kind == CCB_TRANSFER_READ) {
        puts("read");
        return;
    }
    printf("send %02X", transfer->address);
    for (int i = 0; i < transfer->bits / 8; i++)
        printf(" %02X", transfer->data_in[i]);
    putchar('\n');
}

static void write_up_to_now(void) {
    write_last_change();
    if (format == SCENARIO)
        write_wait(ccb_now(sim));
    else
        write_lines(ccb_now(sim));
}

/* ---- The host and the user ------------------------------------------------------------------ */

static void hold_key(int kd) {
    write_last_change();
    ccb_set_key(chip, kd ? kd : key, kd != 0);
    key = kd;
    if (format == SCENARIO || format == EDGES)
        write_up_to_now();
    if (format == SCENARIO)
        printf(kd ? "press KD%d\n" : "release all\n", kd);
}

static unsigned next_random(uint64_t *state) {
    *state = *state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    return (unsigned)(*state >> 33);
}

/* Sends the whole display, with what follows from `seed`. */
static void refresh(uint64_t seed) {
    const ccb_part *part = ccb_chip_part(chip);
    uint8_t codes[CCB_MAX_SEGMENTS];
    if (part->digits) {
        for (int digit = 0; digit < part->digits; digit++)
            codes[digit] = (uint8_t)('A' + next_random(&seed) % 26);
        ccb_write_dcram(chip, 0, codes, part->digits);
        return;
    }
    for (int segment = 1; segment <= part->segments; segment++) {
        for (int common = 1; common <= ccb_duty(chip); common++)
            ccb_set_segment(chip, segment, common, next_random(&seed) % 2);
    }
    ccb_update(chip);
}

static void set_up(void) {
    if (format == SCENARIO)
        printf("chip %s\npower on\n", ccb_chip_name(chip));
    ccb_power_on(sim);
    if (format == SCENARIO)
        written_until = ccb_now(sim);
    ccb_wait(sim, CCB_MS);
    refresh(0);
    ccb_update(chip);
    ccb_run_until(sim, REFRESH);
}

/* A key is held for one refresh, which is long enough for its request, and is then read. */
static void be_busy(int seconds, int refreshes_a_change) {
    for (int count = 0; count < seconds * REFRESHES_A_SECOND; count++) {
        ccb_time end = ccb_now(sim) + REFRESH;
        refresh(1 + (uint64_t)(count / refreshes_a_change));
        if (count % REFRESHES_A_KEY == 0)
            hold_key(1 + count / REFRESHES_A_KEY * 7 % ccb_chip_part(chip)->keys);
        if (count % REFRESHES_A_KEY == 1) {
            hold_key(0);
            ccb_read_keys(chip, NULL);
        }
        ccb_run_until(sim, end);
    }
}

static void write_capture(output_format chosen, int seconds) {
    format = chosen;
    if (format == CSV)
        puts("Time [s],CE,CL,DI,DO");
    else
        puts("$timescale 1ns $end\n$scope module bus $end\n$var wire 1 a CE $end\n"
             "$var wire 1 b CL $end\n$var wire 1 c DI $end\n$var wire 1 d DO $end\n"
             "$upscope $end\n$enddefinitions $end");
    set_up();
    be_busy(seconds, REFRESHES_A_CAPTURED_CHANGE);
}

static void write_stretch(output_format chosen, const char *stretch) {
    bool is_setup = strcmp(stretch, "setup") == 0;
    format = is_setup ? chosen : SILENT;
    set_up();
    if (is_setup)
        return;
    write_last_change();
    format = chosen;
    written_until = ccb_now(sim);
    if (strcmp(stretch, "busy") == 0)
        be_busy(1, 1);
    else
        ccb_wait(sim, CCB_S);
}

int main(int argc, char **argv) {
    static const char *const names[] = {"scenario", "edges", "vcd", "csv"};
    output_format chosen = SCENARIO;
    while (argc == 4 && chosen < SILENT && strcmp(argv[2], names[chosen]) != 0)
        chosen++;
    sim = ccb_new();
    chip = sim && argc == 4 ? ccb_add_chip(sim, argv[1]) : NULL;
    if (!chip || chosen == SILENT) {
        fputs("usage: traffic CHIP scenario|edges setup|steady|busy, or CHIP vcd|csv SECONDS\n",
              stderr);
        return 2;
    }
    ccb_observe(sim, &(ccb_observer){
                         .watch = CCB_WATCH_BUS, .changed = on_change, .transfer = on_transfer});
    lines = DO;
    if (chosen >= VCD)
        write_capture(chosen, (int)strtol(argv[3], NULL, 10));
    else
        write_stretch(chosen, argv[3]);
    write_up_to_now();
    ccb_free(sim);
    return fclose(stdout) != 0;
}
