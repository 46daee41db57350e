/* Firmware files: ELF and Intel HEX. */
#include <stdlib.h>

#include "sim/avr/image.h"
#include "test/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    free(image_read(input_from_memory("fuzz", data, size)));
    return 0;
}
