/* Text that is built piece by piece in a caller's buffer. */
#ifndef MODELS_SENTENCE_H
#define MODELS_SENTENCE_H

#include "ccbsim.h"

#if defined(__GNUC__)
#define PRINTF_FORMAT(text, first) __attribute__((format(printf, text, first)))
#else
#define PRINTF_FORMAT(text, first)
#endif

/* As with snprintf, `length` goes on counting when the buffer is full. */
typedef struct {
    char *text;
    size_t size, length;
} sentence;

sentence sentence_in(char *text, size_t size);
void sentence_add(sentence *out, const char *format, ...) PRINTF_FORMAT(2, 3);
/* Quicker than sentence_add(), for the long lists of a decoded transfer. */
void sentence_put(sentence *out, const char *text);
void sentence_put_number(sentence *out, unsigned number);
/* Bit 0 first, as on the wire. */
void sentence_put_bits(sentence *out, uint64_t bits, int count);

#endif
