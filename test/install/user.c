/* A user's program. It is compiled both as C and as C++, against an installed library. */
#include <ccbsim.h>
#include <stdio.h>

int main(void) {
    ccb_sim *sim = ccb_new();
    ccb_chip *lcd = ccb_add_chip(sim, "lc75886");
    ccb_power_on(sim);
    ccb_set_segment(lcd, 11, 2, true);
    ccb_update(lcd);
    printf("COM1 %d, COM2 %d\n", ccb_is_lit(lcd, 11, 1), ccb_is_lit(lcd, 11, 2));
    ccb_free(sim);
    return 0;
}
