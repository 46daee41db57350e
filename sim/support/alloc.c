#include "sim/support/alloc.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void *must_have(void *memory) {
    if (!memory) {
        fail_with("out of memory");
        exit(STATUS_UNUSABLE);
    }
    return memory;
}

void *allocate(size_t count, size_t size) {
    return must_have(calloc(count ? count : 1, size));
}

void *reallocate(void *memory, size_t count, size_t size) {
    size_t bytes = 0;
    bool wraps = __builtin_mul_overflow(count, size, &bytes);
    return must_have(wraps ? NULL : realloc(memory, bytes ? bytes : 1));
}

void *grow_array(void *array, size_t count, size_t *capacity, size_t size) {
    if (count < *capacity)
        return array;
    *capacity = 2 * count + 16;
    return reallocate(array, *capacity, size);
}

char *copy_text(const char *text) {
    return must_have(strdup(text));
}

char *format_text(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);

    size_t size = length < 0 ? 1 : (size_t)length + 1;
    char *text = allocate(size, 1);
    va_start(arguments, format);
    vsnprintf(text, size, format, arguments);
    va_end(arguments);
    return text;
}
