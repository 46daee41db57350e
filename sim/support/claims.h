/* The files that this run reads and writes, so that it never writes over one of its own. */
#ifndef SIM_SUPPORT_CLAIMS_H
#define SIM_SUPPORT_CLAIMS_H

#include <stdbool.h>
#include <sys/stat.h>

/* Each reports an error about `name` if the file is taken. The order of the calls does not matter.
 * An input stays claimed for the whole run. */
bool claim_input(const char *name, const struct stat *file);
/* `path` has no links in it. `file` is NULL if the file does not exist yet. */
bool claim_output(const char *name, const char *path, const struct stat *file);
void release_output(const char *path);

bool is_same_file(const struct stat *a, const struct stat *b);

#endif
