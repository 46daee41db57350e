/* What each fuzz_NAME.c defines. Errors are silenced while it runs. */
#ifndef TEST_FUZZ_FUZZ_H
#define TEST_FUZZ_FUZZ_H

#include <stddef.h>
#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* In setup.c. */
int LLVMFuzzerInitialize(int *argc, char ***argv);

#endif
