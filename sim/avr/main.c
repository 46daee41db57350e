/* ccbsim-avr: from AVR firmware to a timeline, a report and a trace. */
#include <math.h>
#include <stdlib.h>

#include "sim/avr/board.h"
#include "sim/cli/parts.h"
#include "sim/scenario/scenario.h"
#include "sim/support/alloc.h"
#include "sim/support/program.h"

#define DEFAULT_MHZ 16
#define DEFAULT_RUN CCB_S
#define NOT_GIVEN (-1)

typedef struct {
    const char *firmware, *scenario; /* the operands */
    const char *map, *mcu;
    const ccb_part *part;
    double frequency, clock;
    ccb_time until;
    session_settings session;
} avr_settings;

static const cli_option options[] = {
    {"--map", 0, "LINE=PIN,...",
     "the pins of CE, CL and DI, and optionally of DO and of RES or INH: by port (PB2) or by "
     "Arduino number (10, A0)",
     option_text, offsetof(avr_settings, map)},
    {"--chip", 0, "NAME", "the LCD driver, unless the scenario names it", option_part,
     offsetof(avr_settings, part)},
    {"--mcu", 0, "NAME", "the AVR, such as atmega328p; default: the one that an ELF file names",
     option_text, offsetof(avr_settings, mcu)},
    {"--frequency", 0, "HZ", "the AVR's clock; default: 16MHz", option_frequency,
     offsetof(avr_settings, frequency)},
    {"--clock", 0, "HZ", "the chip's clock; default: the datasheet's typical", option_frequency,
     offsetof(avr_settings, clock)},
    {"--until", 0, "TIME", "run at least this long; default: 1s, or to the end of the scenario",
     option_time, offsetof(avr_settings, until)},
    {0},
};

/* All that a run owns. What has not been made yet is NULL. */
typedef struct {
    avr_t *avr;
    wiring wires;
    ccb_sim *sim;
    scenario *script;
    session *run;
    timeline *story;
    avr_board *board;
} bench;

static bool make_mcu(bench *b, const avr_settings *settings) {
    firmware_image *image = image_read(input_open(settings->firmware));
    if (!image)
        return false;
    const char *file = input_name_of(settings->firmware);
    const char *name = settings->mcu ? settings->mcu : image->mcu;
    double hz = settings->frequency == NOT_GIVEN ? DEFAULT_MHZ * 1e6 : settings->frequency;
    if (*name)
        b->avr = mcu_new(name, (uint32_t)lround(hz), image, file);
    else
        fail_at(file, 0, "the file does not name its MCU; add --mcu, as in --mcu atmega328p");
    free(image);
    return b->avr && wiring_parse(&b->wires, b->avr, settings->map);
}

static bool prepare_chip(const bench *b, const avr_settings *settings, ccb_chip *chip) {
    ccb_assume_powered(chip);
    if (settings->clock != NOT_GIVEN && !ccb_set_clock(chip, CCB_BOTH_CLOCKS, settings->clock))
        return fail_with("--clock: %s", ccb_last_error(b->sim)->message);
    return true;
}

static bool make_chips(bench *b, const avr_settings *settings) {
    b->sim = must_have(ccb_new());
    if (settings->part)
        ccb_add_chip(b->sim, settings->part->name);
    if (settings->scenario) {
        b->script = scenario_read(input_open(settings->scenario), b->sim);
        if (!b->script)
            return false;
    }
    for (int i = 0; i < ccb_chip_count(b->sim); i++)
        if (!prepare_chip(b, settings, ccb_chip_at(b->sim, i)))
            return false;
    return wiring_attach(&b->wires, b->sim);
}

static bool advance(void *user, ccb_time time) {
    const bench *b = user;
    return board_advance(b->board, time);
}

static bool start(bench *b, const avr_settings *settings) {
    b->run = session_new(&settings->session, b->sim);
    if (!b->run ||
        (b->script && !scenario_check(b->script, b->run, &(scenario_firmware){advance, b})) ||
        !session_start(b->run))
        return false;
    if (settings->frequency == NOT_GIVEN)
        session_note(b->run, "the AVR's clock is assumed to be %d MHz; --frequency sets it",
                     DEFAULT_MHZ);
    b->story = timeline_open(b->run, b->sim);
    b->board = board_new(
        b->avr, &b->wires,
        (board_surroundings){b->sim, b->run, b->story, input_name_of(settings->firmware)});
    return true;
}

static bool simulate(bench *b, const avr_settings *settings) {
    if (b->script && !scenario_run(b->script))
        return false;
    if (settings->until != NOT_GIVEN || !b->script)
        board_advance(b->board, settings->until == NOT_GIVEN ? DEFAULT_RUN : settings->until);
    board_finish(b->board);
    return true;
}

static int run_firmware(const avr_settings *settings) {
    bench b = {0};
    bool usable = make_mcu(&b, settings) && make_chips(&b, settings) && start(&b, settings) &&
                  simulate(&b, settings);
    timeline_close(b.story);
    int status = usable ? session_finish(b.run) : session_abandon(b.run);
    scenario_free(b.script);
    mcu_free(b.avr);
    board_free(b.board);
    ccb_free(b.sim);
    return status;
}

static int run_command(int argc, char **argv) {
    avr_settings settings = {.frequency = NOT_GIVEN, .clock = NOT_GIVEN, .until = NOT_GIVEN};
    const cli_syntax syntax = {
        .command = "ccbsim-avr",
        .operands = "FIRMWARE [SCENARIO] --map LINE=PIN,...",
        .min_operands = 1,
        .max_operands = 2,
        .description = "Runs an AVR's ELF or HEX file on simavr, with an LCD driver wired to its "
                       "pins. Prints each transfer, key read and broken rule, and then the glass. "
                       "The firmware may bit-bang the bus or use the hardware SPI.\n"
                       "A scenario can press keys and say what to expect.",
        .examples =
            "ccbsim-avr scroll.elf --chip lc75812 --map CE=PB2,CL=PB5,DI=PB3 -o scroll.vcd\n"
            "ccbsim-avr keys.hex keys.ccb --mcu atmega328p --map CE=10,CL=13,DI=11,DO=2",
        .groups = {{options, &settings}, {session_options, &settings.session}},
    };
    int operands = parse_options(&syntax, argc, argv);
    settings.firmware = argv[1];
    settings.scenario = operands > 1 ? argv[2] : NULL;
    if (!settings.map)
        return usage_error(&syntax, "missing --map, as in --map CE=PB2,CL=PB5,DI=PB3");
    if (!settings.part && !settings.scenario)
        return usage_error(&syntax, "missing --chip, or a scenario that names the chip");
    if (settings.frequency != NOT_GIVEN &&
        (settings.frequency < MCU_MIN_HZ || settings.frequency > MCU_MAX_HZ))
        return usage_error(&syntax, "--frequency takes 1kHz to 100MHz, with its unit");
    return run_firmware(&settings);
}

int main(int argc, char **argv) {
    program_start("ccbsim-avr");
    return program_finish(run_command(argc, argv));
}
