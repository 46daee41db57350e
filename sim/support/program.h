/* The start and the end of a command, and Ctrl-C in between. */
#ifndef SIM_SUPPORT_PROGRAM_H
#define SIM_SUPPORT_PROGRAM_H

#include <stdbool.h>

/* First thing in main(). A closed pipe or a cap on file size becomes a write error, not a death. */
void program_start(const char *name);
const char *program_name(void);
/* Last thing in main(). Returns `status`, unless standard output failed or Ctrl-C came. */
int program_finish(int status);

/* From now on Ctrl-C, SIGTERM and SIGHUP only set a flag, so that the caller can close its files.
 * The caller has to poll it. Another signal, two seconds or more later, ends the program. */
void catch_interrupts(void);
bool interrupted(void);

#endif
