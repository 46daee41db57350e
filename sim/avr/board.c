/* The core runs ahead, up to the next moment at which DO or the SPI can change, or until it writes
 * to a wired pin. Then the chips catch up, and the lines are exchanged. */
#include "sim/avr/board.h"

#include <stdlib.h>

#include "sim/avr/sense.h"
#include "sim/avr/serial.h"
#include "sim/avr/spi.h"
#include "sim/support/alloc.h"
#include "sim/support/units.h"

/* The longest that the core runs without a look at Ctrl-C. */
#define BURST_CYCLES 1000000

/* The bits of a register that decide a wired pin. `value` is what the chips have been shown. */
typedef struct {
    avr_io_addr_t address;
    uint8_t mask, value;
} watched_register;

struct avr_board {
    avr_io_t module; /* first, so that simavr's reset hook finds the board */
    avr_t *avr;
    ccb_sim *sim;
    session *run;
    timeline *story;
    const char *file;
    wiring wires;
    spi_master spi;
    serial_line serial;
    sensed_pin senses[MAX_DO_PINS];
    watched_register registers[2 * OUTPUT_COUNT + 1]; /* PORTx and DDRx, and SPCR */
    int register_count;
    ccb_logic levels[OUTPUT_COUNT];
    bool driven[OUTPUT_COUNT]; /* at some time, high or low */
    bool asleep, was_reset;
};

/* ---- The registers behind the pins ---------------------------------------------------------- */

static void watch(avr_board *board, avr_io_addr_t address, unsigned mask) {
    int i = 0;
    while (i < board->register_count && board->registers[i].address != address)
        i++;
    if (i == board->register_count)
        board->registers[board->register_count++].address = address;
    board->registers[i].mask |= (uint8_t)mask;
}

static bool registers_changed(const avr_board *board) {
    for (int i = 0; i < board->register_count; i++) {
        const watched_register *watched = &board->registers[i];
        if ((board->avr->data[watched->address] & watched->mask) != watched->value)
            return true;
    }
    return false;
}

static void show_registers(avr_board *board) {
    for (int i = 0; i < board->register_count; i++) {
        watched_register *watched = &board->registers[i];
        watched->value = board->avr->data[watched->address] & watched->mask;
    }
}

static uint8_t shown(const avr_board *board, avr_io_addr_t address) {
    for (int i = 0; i < board->register_count; i++)
        if (board->registers[i].address == address)
            return board->registers[i].value;
    return 0;
}

/* ---- The lines ------------------------------------------------------------------------------ */

static ccb_logic pin_level(const avr_board *board, output_line line) {
    mcu_pin pin = board->wires.outputs[line];
    bool high = shown(board, pin.port->r_port) >> pin.bit & 1;
    if (shown(board, pin.port->r_ddr) >> pin.bit & 1) {
        if (board->spi.registers)
            spi_output(&board->spi, shown(board, board->spi.registers->r_spcr), pin, &high);
        return high ? CCB_1 : CCB_0;
    }
    if (line == OUTPUT_DI && board->wires.three_line)
        return CCB_Z;
    if (high)
        return CCB_1;
    /* Every AVR starts with its pins floating, which is no fault of the firmware. */
    return board->driven[line] || board->levels[line] != CCB_0 ? CCB_Z : CCB_0;
}

static void drive(avr_board *board, output_line line, ccb_logic level) {
    static const ccb_line bus[] = {
        [OUTPUT_CL] = CCB_CL, [OUTPUT_DI] = CCB_DI, [OUTPUT_CE] = CCB_CE};
    board->levels[line] = level;
    if (line != OUTPUT_RES) {
        ccb_drive(board->sim, bus[line], level);
        return;
    }
    for (int i = 0; i < ccb_chip_count(board->sim); i++)
        ccb_drive_input(ccb_chip_at(board->sim, i), CCB_RES, level);
}

static void exchange_lines(avr_board *board) {
    for (output_line line = 0; line < OUTPUT_COUNT; line++) {
        mcu_pin pin = board->wires.outputs[line];
        if (!pin.port)
            continue;
        board->driven[line] |= shown(board, pin.port->r_ddr) >> pin.bit & 1;
        ccb_logic level = pin_level(board, line);
        if (level != board->levels[line])
            drive(board, line, level);
    }
    for (int i = 0; i < board->wires.do_count; i++)
        sense_set(&board->senses[i], ccb_line_level(board->sim, CCB_DO) != CCB_0);
}

static void note_driven_do_pins(const avr_board *board) {
    for (int i = 0; i < board->wires.do_count; i++) {
        mcu_pin pin = board->wires.do_pins[i];
        if (!is_same_pin(pin, board->wires.outputs[OUTPUT_DI]) &&
            board->avr->data[pin.port->r_ddr] >> pin.bit & 1)
            session_note(board->run, "the firmware made P%c%d an output, but --map wires it to DO",
                         pin.port->name, pin.bit);
    }
}

void board_finish(avr_board *board) {
    serial_tell(&board->serial, board->story);
    note_driven_do_pins(board);
    for (output_line line = 0; line < OUTPUT_COUNT; line++) {
        mcu_pin pin = board->wires.outputs[line];
        if (pin.port && !board->driven[line])
            session_note(board->run,
                         "the firmware never made P%c%d, which --map wires to %s, an output",
                         pin.port->name, pin.bit, output_names[line]);
    }
}

/* ---- Running -------------------------------------------------------------------------------- */

static ccb_time core_time(const avr_board *board) {
    return mcu_time_of(board->avr, board->avr->cycle);
}

static ccb_time spi_time(const avr_board *board) {
    return board->spi.busy ? mcu_time_of(board->avr, board->spi.step_cycle) : CCB_NEVER;
}

static void report_stop(const avr_board *board) {
    char time[32];
    ccb_format_time(core_time(board), time);
    const char *cause = mcu_crash_cause(board->avr);
    if (cause)
        session_fail(board->run, board->file, 0,
                     "the firmware crashed at %s, near address 0x%x: %s", time, board->avr->pc,
                     cause);
    else
        session_note(board->run, "the firmware went to sleep for good at %s, with interrupts off",
                     time);
}

/* Every instruction that starts before `limit`, unless one of them needs an answer first. */
static void run_core(avr_board *board, ccb_time limit) {
    avr_t *avr = board->avr;
    avr_cycle_count_t end = mcu_cycle_at(avr, limit);
    if (avr->cycle >= end || mcu_has_stopped(avr))
        return;
    if (end - avr->cycle > BURST_CYCLES)
        end = avr->cycle + BURST_CYCLES;
    mcu_limit_sleep(avr, end);
    bool spi_was_busy = board->spi.busy;
    board->was_reset = false;
    while (avr->cycle < end && !mcu_has_stopped(avr) && !registers_changed(board) &&
           board->spi.busy == spi_was_busy && !board->was_reset && !board->serial.complete) {
        for (int i = 0; i < board->wires.do_count; i++)
            sense_poll(&board->senses[i]);
        mcu_step(avr, &board->asleep);
    }
    if (mcu_has_stopped(avr))
        report_stop(board);
}

bool board_advance(avr_board *board, ccb_time time) {
    exchange_lines(board);
    while (ccb_now(board->sim) < time) {
        ccb_time next = earlier(time, ccb_next_event(board->sim, 0));
        run_core(board, earlier(next, spi_time(board)));
        next = earlier(next, spi_time(board));
        if (!mcu_has_stopped(board->avr) || registers_changed(board))
            next = earlier(next, core_time(board));
        if (!session_run_until(board->run, next) || !session_poll(board->run))
            return false;
        if (next >= core_time(board)) {
            show_registers(board);
            if (board->serial.complete)
                serial_tell(&board->serial, board->story);
        }
        if (next == spi_time(board))
            spi_step(&board->spi);
        exchange_lines(board);
    }
    return true;
}

/* ---- Making one ----------------------------------------------------------------------------- */

static void on_reset(avr_io_t *module) {
    avr_board *board = (avr_board *)module;
    board->was_reset = true;
    spi_reset(&board->spi);
    session_note(board->run, "the watchdog reset the AVR");
}

avr_board *board_new(avr_t *avr, const wiring *wires, board_surroundings around) {
    avr_board *board = allocate(1, sizeof *board);
    *board = (avr_board){.module = {.kind = "ccb", .reset = on_reset},
                         .avr = avr,
                         .sim = around.sim,
                         .run = around.run,
                         .story = around.story,
                         .file = around.file,
                         .wires = *wires};
    avr_register_io(avr, &board->module);
    spi_attach(&board->spi, avr);
    if (board->spi.registers)
        watch(board, board->spi.registers->r_spcr, UINT8_MAX);
    serial_attach(&board->serial, avr);
    for (output_line line = 0; line < OUTPUT_COUNT; line++) {
        mcu_pin pin = wires->outputs[line];
        if (!pin.port)
            continue;
        watch(board, pin.port->r_port, 1U << pin.bit);
        watch(board, pin.port->r_ddr, 1U << pin.bit);
        drive(board, line, pin_level(board, line));
    }
    for (int i = 0; i < wires->do_count; i++)
        sense_attach(&board->senses[i], avr, wires->do_pins[i]);
    return board;
}

void board_free(avr_board *board) {
    free(board);
}
