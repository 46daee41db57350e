/* A file that appears whole or not at all: it is written under another name, and renamed when it
 * is complete. Standard output ("-"), devices and FIFOs are written directly. Every failure is
 * reported here. */
#ifndef SIM_SUPPORT_OUTPUT_H
#define SIM_SUPPORT_OUTPUT_H

#include <stdbool.h>
#include <stdio.h>

typedef struct output output;

/* NULL if the path cannot be written, or is an input of this run or another open output. */
output *output_open(const char *path);
const char *output_name(const output *out);
/* If so, the caller should keep other text off standard output. */
bool output_is_stdout(const output *out);
/* Whether it is a regular file, beside which others can be put. */
bool output_is_file(const output *out);

/* There are three ways to write. A failure on the stream shows in output_commit(). */
FILE *output_stream(output *out);
/* False, now and from now on, once a write has failed. */
bool output_write(output *out, const void *bytes, size_t size);
/* For a library that opens its file itself, and closes it before output_commit(). Not to be mixed
 * with the other two. NULL on failure. */
const char *output_temporary_path(output *out);

/* Both free the output, and take NULL. Committing puts the file in place, unless a write failed;
 * discarding leaves what was there before. */
bool output_commit(output *out);
void output_discard(output *out);

#endif
