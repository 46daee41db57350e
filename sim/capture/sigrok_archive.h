/* The zip archive of a sigrok session. */
#ifndef CAPTURE_SIGROK_ARCHIVE_H
#define CAPTURE_SIGROK_ARCHIVE_H

#include <zip.h>

#include "sim/support/input.h"

/* A zip is read from its end, so a pipe or a gzipped file is first copied to a temporary file.
 * NULL on failure, and for an archive that is something else. */
zip_t *sigrok_open_archive(input *in);
/* In new memory. NULL on failure. */
char *sigrok_read_metadata(zip_t *archive, const char *file);

#endif
