/* A small driver for the LC75886 in 1/4 duty, for any processor. It reaches the hardware only
 * through driver_port, so the same file runs in the product and, in test_driver.c, on the host. */
#ifndef DRIVER_H
#define DRIVER_H

#include <stdbool.h>
#include <stdint.h>

enum { DRIVER_SEGMENTS = 53, DRIVER_COMMONS = 4 }; /* the S pins that it uses */

typedef enum { DRIVER_CE, DRIVER_CL, DRIVER_DI } driver_pin;

typedef struct {
    void *user;
    void (*write_pin)(void *user, driver_pin pin, bool high);
    bool (*read_do)(void *user);
    void (*delay_us)(void *user, unsigned microseconds);
} driver_port;

/* Set `port`, and leave the rest 0. */
typedef struct {
    driver_port port;
    uint8_t display[28]; /* D1 to D224 */
    bool asleep;
} driver;

/* Segments and commons count from 1. A change shows after driver_update(). */
void driver_set_segment(driver *lcd, int segment, int common, bool on);
void driver_set_sleep(driver *lcd, bool asleep);
void driver_update(driver *lcd);

/* Bit n is key KDn. 0 unless the chip asks for a read. */
uint32_t driver_poll_keys(driver *lcd);

#endif
