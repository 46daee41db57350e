/* A board with one chip, for the tests of the library. Each test has a process of its own, so the
 * board can be global. */
#ifndef TEST_UNIT_RIG_H
#define TEST_UNIT_RIG_H

#include "ccbsim.h"
#include "test/unit/unit.h"

#define COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))

extern ccb_sim *rig_sim;
extern ccb_chip *rig_chip;

/* A new board, without power. */
void rig_new(const char *part);
void rig_powered(const char *part);
/* With power, and with S1/COM1 or a text on the glass. */
void rig_showing(const char *part);

/* Transfers in hex, each with its address first: "42 80, 42 00*8 C0". Each is followed by 200 us,
 * which is longer than any instruction takes. */
void rig_send(const char *transfers);
/* One transfer, and no wait. */
void rig_send_now(const char *transfer);
/* "SC=1 FC0=0", into the host's image. */
void rig_set(const char *settings);
void rig_update(const char *settings);
void rig_wait(ccb_time duration);
int rig_level(const char *pin);
const ccb_glass *rig_look(void);
/* Presses a key, and waits until DO asks. */
void rig_request(int kd);

/* The whole log, a line an entry: "error tds: tds 90 ns, needs 160 ns". */
const char *rig_log(void);

#define assert_logged(text) assert_contains(rig_log(), text)
#define assert_log_is_empty() ck_assert_str_eq(rig_log(), "")
#define assert_logged_if(condition, text)                                                          \
    do {                                                                                           \
        if (condition)                                                                             \
            assert_logged(text);                                                                   \
        else                                                                                       \
            assert_log_is_empty();                                                                 \
    } while (0)
#define assert_refused(call, text)                                                                 \
    do {                                                                                           \
        ck_assert(!(call));                                                                        \
        assert_contains(ccb_last_error(rig_sim)->message, text);                                   \
    } while (0)

#endif
