/* A firmware file, ELF or Intel HEX, as the bytes of the AVR's memories. */
#ifndef SIM_AVR_IMAGE_H
#define SIM_AVR_IMAGE_H

#include "sim/support/input.h"

/* Those of the largest AVR that simavr has. */
enum { IMAGE_FLASH_BYTES = 256 * 1024, IMAGE_EEPROM_BYTES = 4 * 1024 };

typedef struct {
    uint8_t flash[IMAGE_FLASH_BYTES], eeprom[IMAGE_EEPROM_BYTES];
    uint32_t flash_size, eeprom_size; /* up to the last byte that the file sets */
    char mcu[32];                     /* empty if the file does not say */
} firmware_image;

/* Closes the input. The result is for free(). NULL on failure, or if `in` is NULL. */
firmware_image *image_read(input *in);

/* The two formats. Each closes the input. */
bool image_read_elf(firmware_image *image, input *in);
bool image_read_hex(firmware_image *image, input *in);
/* The address is the linker's, which has all memories in one space. False if nothing is there. */
bool image_store(firmware_image *image, uint64_t address, const void *bytes, size_t size);

#endif
