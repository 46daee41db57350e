/* From text as editors, Windows and spreadsheets save it to clean UTF-8.
 *
 * UTF-16 is recognised with or without a byte-order mark. Elsewhere, a byte that is not part of a
 * UTF-8 character is read as Windows-1252, which includes Latin-1. CRLF and CR become LF, no-break
 * spaces become spaces, and invisible marks are dropped. */
#ifndef SIM_SUPPORT_ENCODING_H
#define SIM_SUPPORT_ENCODING_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The most bytes of UTF-8 that one byte can become. */
enum { DECODER_GROWTH = 3 };

typedef enum { ENCODING_BYTES, ENCODING_UTF16_LE, ENCODING_UTF16_BE } encoding;

typedef struct {
    encoding encoding;
    bool after_cr;
    bool met_nul;     /* decoding has stopped there: this is not text */
    int64_t newlines; /* written so far */
} text_decoder;

text_decoder decoder_for(const uint8_t *head, size_t size);

/* Writes at `*out` and moves that on. Returns the bytes taken: unless these are the `last`, a few
 * that may be part of a character are left for the next call. */
size_t decoder_run(text_decoder *decoder, const uint8_t *bytes, size_t size, bool last, char **out);

#endif
