/* Allocation that cannot fail: when memory runs out, the program ends with an error. */
#ifndef SIM_SUPPORT_ALLOC_H
#define SIM_SUPPORT_ALLOC_H

#include <stddef.h>

#include "sim/support/error.h"

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Passes on what another allocator gave. */
void *must_have(void *memory) __attribute__((returns_nonnull));
/* Like calloc, realloc and strdup. */
void *allocate(size_t count, size_t size) __attribute__((returns_nonnull));
void *reallocate(void *memory, size_t count, size_t size) __attribute__((returns_nonnull));
char *copy_text(const char *text) __attribute__((returns_nonnull));
/* Returns the array, with room for one more element than `count`. */
void *grow_array(void *array, size_t count, size_t *capacity, size_t size);
/* Formats into new memory. */
char *format_text(const char *format, ...) PRINTF_LIKE(1, 2) __attribute__((returns_nonnull));

#endif
