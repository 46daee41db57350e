#include "sim/support/error.h"
#include "test/fuzz/fuzz.h"

/* NOLINTNEXTLINE(readability-non-const-parameter): libFuzzer fixes the signature. */
int LLVMFuzzerInitialize(int *argc, char ***argv) {
    (void)argc;
    (void)argv;
    silence_errors(true);
    return 0;
}
