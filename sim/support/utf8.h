/* Single characters to and from UTF-8. */
#ifndef SIM_SUPPORT_UTF8_H
#define SIM_SUPPORT_UTF8_H

#include <stddef.h>
#include <stdint.h>

enum { UTF8_MAX_BYTES = 4, REPLACEMENT_CHARACTER = 0xFFFD };

/* Returns the length of the character that starts `text`, or 0 if there is no valid one. */
size_t decode_utf8(const char *text, size_t size, uint32_t *character);
/* Returns the bytes written. Adds no NUL. */
size_t encode_utf8(uint32_t character, char text[UTF8_MAX_BYTES]);

#endif
