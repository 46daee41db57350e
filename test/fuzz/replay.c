/* Stands in for libFuzzer's main(): feeds each named file to the target, once. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "sim/support/alloc.h"
#include "test/fuzz/fuzz.h"

/* The buffer has the file's exact size, so that a sanitizer sees any read past its end. */
static bool replay(const char *path) {
    struct stat about;
    FILE *file = stat(path, &about) == 0 ? fopen(path, "rb") : NULL;
    if (!file) {
        perror(path);
        return false;
    }
    size_t size = (size_t)about.st_size;
    uint8_t *data = allocate(size, 1);
    bool whole = fread(data, 1, size, file) == size;
    fclose(file);
    if (whole)
        LLVMFuzzerTestOneInput(data, size);
    free(data);
    return whole;
}

int main(int argc, char **argv) {
    LLVMFuzzerInitialize(&argc, &argv);
    int failed = 0;
    for (int i = 1; i < argc; i++)
        failed += !replay(argv[i]);
    printf("%d passed, %d failed\n", argc - 1 - failed, failed);
    return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
