/* The CSV reader. */
#include "test/fuzz/capture.h"
#include "test/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    check_capture("CSV", data, size);
    return 0;
}
