/* The bytes of a file or of standard input, unpacked if they are gzipped. text.h reads them as
 * text. Every failure is reported here. */
#ifndef SIM_SUPPORT_INPUT_H
#define SIM_SUPPORT_INPUT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { INPUT_PEEK_BYTES = 4096 };

typedef struct input input;

/* "-" is standard input. NULL on failure. */
input *input_open(const char *path);
/* The bytes are not copied. */
input *input_from_memory(const char *name, const void *bytes, size_t size);
/* Takes NULL. */
void input_close(input *in);

/* For messages: the path, or "<stdin>". */
const char *input_name(const input *in);
const char *input_name_of(const char *path);
/* Whether a library could open input_name() itself, seek in it, and find the same bytes. */
bool input_is_plain_file(const input *in);
/* How much has been read, from 0 to 1; negative for a pipe. */
double input_fraction(const input *in);
/* More bytes than this are an error. Gzipped input starts with LIMIT_UNPACKED_BYTES. */
void input_limit(input *in, int64_t bytes);

/* The first INPUT_PEEK_BYTES, or all if there are fewer. Reading still starts with them. */
const uint8_t *input_peek(const input *in, size_t *size);
/* Returns the bytes read, which may be fewer than asked for. It is 0 at the end, on failure, and
 * once interrupted() is true. */
size_t input_read(input *in, void *buffer, size_t size);
bool input_failed(const input *in);

#endif
