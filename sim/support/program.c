#include "sim/support/program.h"

#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "sim/support/error.h"
#include "sim/support/progress.h"

static const char *own_name = "ccbsim";
static atomic_bool interrupt_came;

void program_start(const char *name) {
    own_name = name;
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

const char *program_name(void) {
    return own_name;
}

int program_finish(int status) {
    progress_clear();
    int cause = fflush(stdout) == 0 ? 0 : errno;
    if (ferror(stdout)) {
        fail_with("cannot write to standard output%s%s", cause ? ": " : "",
                  cause ? strerror(cause) : "");
        return STATUS_UNUSABLE;
    }
    return interrupted() ? STATUS_INTERRUPTED : status;
}

/* One Ctrl-C can arrive twice, from the terminal and from a parent that passes it on. */
static void on_interrupt(int number) {
    static time_t first;
    (void)number;
    if (!interrupt_came)
        first = time(NULL);
    else if (time(NULL) - first >= 2)
        _exit(STATUS_INTERRUPTED);
    interrupt_came = true;
}

void catch_interrupts(void) {
    struct sigaction action = {.sa_handler = on_interrupt, .sa_flags = SA_RESTART};
    sigfillset(&action.sa_mask);
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);

    struct sigaction hangup;
    sigaction(SIGHUP, NULL, &hangup);
    if (hangup.sa_handler != SIG_IGN) /* nohup */
        sigaction(SIGHUP, &action, NULL);
}

bool interrupted(void) {
    return interrupt_came;
}
