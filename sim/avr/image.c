#include "sim/avr/image.h"

#include <elf.h>
#include <stdlib.h>
#include <string.h>

#include "sim/support/alloc.h"

#define EEPROM_ADDRESS 0x810000
#define FUSE_ADDRESS 0x820000 /* from here on: fuses, lock bits and notes for other tools */
#define ERASED 0xFF

static bool store(uint8_t *memory, size_t capacity, uint32_t *used, uint64_t offset,
                  const void *bytes, size_t size) {
    if (offset > capacity || size > capacity - offset)
        return false;
    memcpy(memory + offset, bytes, size);
    if (offset + size > *used)
        *used = (uint32_t)(offset + size);
    return true;
}

bool image_store(firmware_image *image, uint64_t address, const void *bytes, size_t size) {
    if (size == 0 || address >= FUSE_ADDRESS)
        return true;
    if (address >= EEPROM_ADDRESS)
        return store(image->eeprom, sizeof image->eeprom, &image->eeprom_size,
                     address - EEPROM_ADDRESS, bytes, size);
    return store(image->flash, sizeof image->flash, &image->flash_size, address, bytes, size);
}

firmware_image *image_read(input *in) {
    if (!in)
        return NULL;
    firmware_image *image = allocate(1, sizeof *image);
    memset(image->flash, ERASED, sizeof image->flash);
    memset(image->eeprom, ERASED, sizeof image->eeprom);

    char *name = copy_text(input_name(in));
    size_t size = 0;
    const uint8_t *head = input_peek(in, &size);
    bool is_elf = size >= SELFMAG && memcmp(head, ELFMAG, SELFMAG) == 0;
    bool usable = (is_elf ? image_read_elf(image, in) : image_read_hex(image, in)) &&
                  (image->flash_size > 0 || fail_at(name, 0, "the file holds no program"));
    free(name);
    if (usable)
        return image;
    free(image);
    return NULL;
}
