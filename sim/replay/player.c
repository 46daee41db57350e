#include "sim/replay/player.h"

static void note_first(const player *play, ccb_time *first) {
    if (*first == CCB_NEVER)
        *first = ccb_now(play->sim);
}

static inline void drive_pin(const player *play, replay_pin pin, ccb_logic level) {
    if (pin == PIN_DO) /* open drain: what is not pulled low is high */
        ccb_drive(play->sim, CCB_DO, level == CCB_0 ? CCB_0 : CCB_1);
    else if (pin == PIN_RESET || pin == PIN_OSC)
        ccb_drive_input(play->chip, pin == PIN_OSC ? CCB_OSC : CCB_RES, level);
    else
        ccb_drive(play->sim, (ccb_line)pin, level);
}

static inline void count_clock(player *play) {
    if (level_of_pin(play->levels, PIN_CE) != CCB_1)
        play->address_clocks++;
    else if ((play->connected & PIN_MASK(PIN_DO)) && level_of_pin(play->levels, PIN_DO) == CCB_X)
        note_first(play, &play->unknown_key);
}

static inline void change_pin(player *play, replay_pin pin, pin_levels levels) {
    ccb_logic level = level_of_pin(levels, pin);
    play->levels = with_level(play->levels, pin, level);
    if (pin == PIN_CL && level == CCB_1)
        count_clock(play);
    if (pin == PIN_CE && level != CCB_1) {
        play->address_clocks = 0;
        play->rests_high = level_of_pin(play->levels, PIN_CL) == CCB_1;
    }
    drive_pin(play, pin, level);
}

/* CE rises after the eighth clock of the address, with CL at rest, and falls after the last clock.
 */
static bool enable_goes_first(const player *play, pin_levels levels) {
    if (!pin_rises(play->levels, levels, PIN_CE))
        return false;
    if (pin_rises(play->levels, levels, PIN_CL))
        return play->address_clocks >= ADDRESS_BITS;
    return play->rests_high;
}

/* Data is set up before its clock. DO follows CE, and is valid by the rise of CL. */
static void change_several(player *play, pin_levels levels, pin_levels changed) {
    static const replay_pin orders[][PIN_COUNT] = {
        {PIN_OSC, PIN_RESET, PIN_DI, PIN_DO, PIN_CL, PIN_CE},
        {PIN_OSC, PIN_RESET, PIN_DI, PIN_CL, PIN_CE, PIN_DO},
        {PIN_OSC, PIN_RESET, PIN_DI, PIN_CE, PIN_DO, PIN_CL},
    };
    const replay_pin *order =
        orders[changed & PIN_MASK(PIN_CE) ? 1 + enable_goes_first(play, levels) : 0];
    for (int i = 0; i < PIN_COUNT; i++) {
        if (changed & PIN_MASK(order[i]))
            change_pin(play, order[i], levels);
    }
}

void player_change(player *play, pin_levels levels) {
    pin_levels changed = (levels ^ play->levels) & play->connected;
    play->changed = changed;
    if ((changed & PIN_MASK(PIN_DI)) && pin_rises(play->levels, levels, PIN_CL))
        note_first(play, &play->data_at_clock);
    if (changed & ~(PIN_MASK(PIN_DI) | PIN_MASK(PIN_CL))) {
        change_several(play, levels, changed);
        return;
    }
    if (changed & PIN_MASK(PIN_DI))
        change_pin(play, PIN_DI, levels);
    if (changed & PIN_MASK(PIN_CL))
        change_pin(play, PIN_CL, levels);
}

void player_start(player *play, ccb_chip *chip, pin_levels connected, pin_levels first) {
    *play = (player){.sim = ccb_chip_sim(chip),
                     .chip = chip,
                     .connected = connected,
                     .levels = first,
                     .rests_high = level_of_pin(first, PIN_CL) == CCB_1,
                     .data_at_clock = CCB_NEVER,
                     .unknown_key = CCB_NEVER};
    /* CE comes last, so that the others are not changes within a transfer. */
    for (int pin = PIN_COUNT - 1; pin >= 0; pin--) {
        if (connected & PIN_MASK(pin))
            drive_pin(play, (replay_pin)pin, level_of_pin(first, (replay_pin)pin));
    }
}
