/* What a chip's control bits, instructions and reset ask of the blocks that all chips share. */
#ifndef MODELS_SETTINGS_H
#define MODELS_SETTINGS_H

#include <stdbool.h>
#include <stdint.h>

enum { MAX_PORTS = 12, PWM_STEPS = 64, CLOCK_OUTPUT_STEPS = 8 };

typedef enum {
    PORT_UNUSED, /* the pin serves as S or KS */
    PORT_LOW,
    PORT_HIGH,
    PORT_PWM,
    PORT_CLOCK_2, /* f/2 */
    PORT_CLOCK_8, /* f/8 */
} port_function;

typedef struct {
    uint8_t function;
    uint8_t width; /* PWM: high for width + 1 steps */
} port_setting;

typedef struct {
    bool display_reset, keys_reset, ports_reset;
    bool asleep;
    bool drivers_low; /* COM and S rest at their low level, although the frame may go on */

    bool clock_enabled; /* the clock runs, unless the chip sleeps */
    bool external_clock;
    bool clock_chosen;        /* OC has been set, so that the clock can be judged */
    int32_t typical_clock_hz; /* of the external clock */

    int commons, bias;
    int frame_cycles;
    int blink_cycles; /* 0 on a chip that cannot blink */
    bool blinking;

    bool keys_disabled;
    unsigned key_rows;     /* the pins that serve as KS; bit 0 is KS1 */
    unsigned standby_rows; /* those of them that stand by high */

    int pwm_cycles; /* 0 on a chip without PWM */
    port_setting ports[MAX_PORTS];

    int contrast_percent; /* of VLCD, at the top of the bias ladder */
    int32_t vlcd_min_mv;
    int vlcd_min_percent; /* of VDD */
} chip_settings;

#endif
