#include "sim/avr/serial.h"

#include <avr_uart.h>
#include <stdlib.h>
#include <string.h>

#include "sim/support/escape.h"

static void on_byte(avr_irq_t *irq, uint32_t byte, void *user) {
    (void)irq;
    serial_line *line = user;
    bool ends_line = byte == '\n' || byte == '\r' || byte == '\0';
    if (!ends_line && line->length < SERIAL_LINE_BYTES)
        line->text[line->length++] = (char)byte;
    line->complete = line->length > 0 && (ends_line || line->length == SERIAL_LINE_BYTES);
}

void serial_attach(serial_line *line, avr_t *avr) {
    for (avr_io_t *io = avr->io_port; io; io = io->next) {
        if (strcmp(io->kind, "uart") != 0)
            continue;
        /* Otherwise simavr prints the bytes itself, and sleeps in real time while they are polled.
         */
        ((avr_uart_t *)io)->flags = 0;
        avr_irq_register_notify(&io->irq[UART_IRQ_OUTPUT], on_byte, line);
    }
}

void serial_tell(serial_line *line, timeline *story) {
    if (line->length == 0)
        return;
    char *text = printable_copy(line->text);
    timeline_tell(story, "serial", "%s", text);
    free(text);
    *line = (serial_line){0};
}
