#include "sim/avr/sense.h"

static void on_write_flags(avr_t *avr, avr_io_addr_t address, uint8_t value, void *user) {
    (void)user;
    for (int i = 0; i < avr->interrupts.vector_count; i++) {
        avr_int_vector_t *vector = avr->interrupts.vector[i];
        if (vector->raised.reg == address && (value >> vector->raised.bit & 1))
            avr_clear_interrupt(avr, vector);
    }
}

static void clear_on_write(avr_t *avr, const avr_int_vector_t *vector) {
    avr_io_addr_t flags = vector->raised.reg;
    if (flags && !avr->io[AVR_DATA_TO_IO(flags)].w.c)
        avr_register_io_write(avr, flags, on_write_flags, NULL);
}

void sense_attach(sensed_pin *sense, avr_t *avr, mcu_pin pin) {
    *sense = (sensed_pin){.avr = avr, .pin = pin};
    clear_on_write(avr, &pin.port->pcint);
    avr_extint_t *external = (avr_extint_t *)mcu_peripheral(avr, "extint");
    for (int n = 0; external && n < EXTINT_COUNT; n++) {
        if (external->eint[n].port_ioctl == (uint32_t)AVR_IOCTL_IOPORT_GETIRQ(pin.port->name) &&
            external->eint[n].port_pin == pin.bit) {
            sense->external = external;
            sense->number = n;
            clear_on_write(avr, &external->eint[n].vector);
        }
    }
}

static void set_bit(uint8_t *byte, int bit, bool value) {
    *byte = (uint8_t)((*byte & ~(1U << bit)) | (unsigned)value << bit);
}

/* A reset of the core undoes some of this, so all of it is done each time. */
void sense_set(sensed_pin *sense, bool level) {
    avr_ioport_t *port = sense->pin.port;
    int bit = sense->pin.bit;
    sense->level = level;
    if (sense->external)
        sense->external->eint[sense->number].strict_lvl_trig = false;
    /* The pin's own pull-up must not win over the line. */
    set_bit(&port->external.pull_mask, bit, true);
    set_bit(&port->external.pull_value, bit, level);
    set_bit(&sense->avr->data[port->r_pin], bit, level);
    avr_raise_irq(&port->io.irq[bit], level);
}

static void fire(avr_t *avr, avr_int_vector_t *vector) {
    if (!vector->pending && avr_regbit_get(avr, vector->enable))
        avr_raise_interrupt(avr, vector);
}

static void fire_if_flagged(avr_t *avr, avr_int_vector_t *vector) {
    if (avr_regbit_get(avr, vector->raised))
        fire(avr, vector);
}

void sense_poll(sensed_pin *sense) {
    avr_t *avr = sense->avr;
    fire_if_flagged(avr, &sense->pin.port->pcint);
    if (!sense->external)
        return;
    avr_int_vector_t *vector = &sense->external->eint[sense->number].vector;
    avr_regbit_t *mode = sense->external->eint[sense->number].isc;
    bool on_level = mode[1].reg && avr_regbit_get_array(avr, mode, 2) == 0;
    if (!on_level)
        fire_if_flagged(avr, vector);
    else if (!sense->level && avr->sreg[S_I])
        fire(avr, vector);
    else if (sense->level && avr_regbit_get(avr, vector->raised))
        avr_clear_interrupt(avr, vector);
}
