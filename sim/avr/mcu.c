#include "sim/avr/mcu.h"

#include <avr_eeprom.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "sim/support/alloc.h"
#include "sim/support/nearest.h"

#define MILLION 1000000

/* All that an instruction can address. simavr reports a wild access and then makes it, so its
 * memories are given this size. Pages that are never touched cost nothing. */
#define DATA_SPACE_BYTES (1 << 16)
#define PROGRAM_SPACE_BYTES (1 << 25)

/* simavr's list of cores, which its headers do not declare. */
extern avr_kind_t *avr_kind[];

/* ---- Crashes -------------------------------------------------------------------------------- */

static void crash(avr_t *avr, const char *cause) {
    if (!avr->custom.data)
        avr->custom.data = (void *)cause;
    avr->state = cpu_Crashed;
}

/* The log is the only place where simavr gives a cause. */
static void on_log(avr_t *avr, const int level, const char *format, va_list arguments) {
    (void)arguments;
    if (!avr || level != LOG_ERROR)
        return;
    if (strstr(format, "Invalid Opcode"))
        crash(avr, "it met an invalid instruction");
    else if (strstr(format, "Invalid write"))
        crash(avr, "it wrote outside its RAM");
    else if (strstr(format, "Invalid read"))
        crash(avr, "it read outside its RAM");
}

const char *mcu_crash_cause(const avr_t *avr) {
    if (avr->state != cpu_Crashed)
        return NULL;
    return avr->custom.data ? avr->custom.data : "simavr gave it up";
}

bool mcu_has_stopped(const avr_t *avr) {
    return avr->state != cpu_Running && avr->state != cpu_Sleeping;
}

/* ---- Making one ----------------------------------------------------------------------------- */

static avr_t *make_core(const char *name) {
    suggestion nearest = suggestion_for(name);
    for (avr_kind_t **kind = avr_kind; *kind; kind++) {
        for (size_t i = 0; i < COUNT_OF((*kind)->names) && (*kind)->names[i]; i++) {
            if (strcasecmp(name, (*kind)->names[i]) == 0)
                return (*kind)->make();
            suggestion_offer(&nearest, (*kind)->names[i]);
        }
    }
    fail_with("simavr has no MCU '%s'%s\nName one like it with --mcu.", name, nearest.hint);
    return NULL;
}

/* Some cores print as they start, which would spoil a report or a trace on standard output. */
static void init_quietly(avr_t *avr) {
    fflush(stdout);
    int saved = dup(STDOUT_FILENO), sink = open("/dev/null", O_WRONLY);
    dup2(sink, STDOUT_FILENO);
    avr_init(avr);
    fflush(stdout);
    dup2(saved, STDOUT_FILENO);
    close(saved);
    close(sink);
}

static void widen(uint8_t **memory, size_t size, size_t wide_size) {
    uint8_t *wide = allocate(wide_size, 1);
    memcpy(wide, *memory, size);
    free(*memory);
    *memory = wide;
}

/* Left alone, simavr sleeps in real time while the core does. */
static void skip_sleep(avr_t *avr, avr_cycle_count_t cycles) {
    (void)avr;
    (void)cycles;
}

static bool load(avr_t *avr, const firmware_image *image, const char *file) {
    avr_eeprom_t *eeprom = (avr_eeprom_t *)mcu_peripheral(avr, "eeprom");
    if (image->flash_size > avr->flashend + 1)
        return fail_at(file, 0, "the program has %u bytes, but the %s has %u of flash",
                       image->flash_size, avr->mmcu, avr->flashend + 1);
    if (image->eeprom_size > (eeprom ? eeprom->size : 0U))
        return fail_at(file, 0, "%u bytes of EEPROM data do not fit the %s", image->eeprom_size,
                       avr->mmcu);
    memcpy(avr->flash, image->flash, image->flash_size);
    if (eeprom)
        memcpy(eeprom->eeprom, image->eeprom, image->eeprom_size);
    avr->codeend = image->flash_size;
    return true;
}

avr_t *mcu_new(const char *name, uint32_t hz, const firmware_image *image, const char *file) {
    avr_global_logger_set(on_log);
    avr_t *avr = make_core(name);
    if (!avr)
        return NULL;
    init_quietly(avr);
    avr->frequency = hz;
    widen(&avr->data, avr->ramend + 1U, DATA_SPACE_BYTES);
    widen(&avr->flash, avr->flashend + 1, PROGRAM_SPACE_BYTES);
    avr->sleep = skip_sleep;
    if (load(avr, image, file))
        return avr;
    mcu_free(avr);
    return NULL;
}

void mcu_free(avr_t *avr) {
    if (avr)
        avr_terminate(avr);
    free(avr);
}

avr_io_t *mcu_peripheral(const avr_t *avr, const char *kind) {
    avr_io_t *io = avr->io_port;
    while (io && strcmp(io->kind, kind) != 0)
        io = io->next;
    return io;
}

avr_ioport_t *mcu_port(const avr_t *avr, char letter) {
    for (avr_io_t *io = avr->io_port; io; io = io->next)
        if (strcmp(io->kind, "port") == 0 && ((avr_ioport_t *)io)->name == letter)
            return (avr_ioport_t *)io;
    return NULL;
}

/* ---- Running -------------------------------------------------------------------------------- */

/* Both go by way of seconds and microseconds, so that no product overflows. */
ccb_time mcu_time_of(const avr_t *avr, avr_cycle_count_t cycle) {
    int64_t hz = avr->frequency, seconds = (int64_t)cycle / hz;
    int64_t rest = (int64_t)cycle % hz * MILLION;
    return seconds * CCB_S + rest / hz * CCB_US + rest % hz * MILLION / hz;
}

avr_cycle_count_t mcu_cycle_at(const avr_t *avr, ccb_time time) {
    int64_t hz = avr->frequency, millionths = time % CCB_S / CCB_US * hz;
    int64_t rest = millionths % MILLION * MILLION + time % CCB_US * hz;
    return (avr_cycle_count_t)(time / CCB_S * hz + millionths / MILLION +
                               (rest + CCB_S - 1) / CCB_S);
}

/* It stays armed, in case the very instruction that reaches it is SLEEP. */
static avr_cycle_count_t on_sleep_limit(avr_t *avr, avr_cycle_count_t when, void *user) {
    (void)when;
    (void)user;
    return avr->cycle + 1;
}

void mcu_limit_sleep(avr_t *avr, avr_cycle_count_t cycle) {
    avr_cycle_timer_register(avr, cycle - avr->cycle, on_sleep_limit, NULL);
}

void mcu_step(avr_t *avr, bool *asleep) {
    /* Woken from outside, simavr would run the next instruction before the handler. */
    if (*asleep && avr->state == cpu_Running)
        avr_service_interrupts(avr);
    if (avr->pc >= avr->flashend)
        crash(avr, "it ran past the end of its flash");
    else
        avr->run(avr);
    *asleep = avr->state == cpu_Sleeping;
}
