#include "sim/matrix.h"

#include "sim/board.h"

/* A contact that has moved flips back and forth at these sixteenths of its bounce. */
static const int flips[] = {1, 3, 6, 8, 13, 16};

static ccb_time flip_time(const key_bounce *bounce, int flip) {
    return bounce->moved + bounce->duration * flips[flip] / 16;
}

static int flips_until(const key_bounce *bounce, ccb_time now) {
    int count = 0;
    while (count < LENGTH_OF(flips) && flip_time(bounce, count) <= now)
        count++;
    return count;
}

static uint64_t closed_contacts(key_matrix *matrix, ccb_time now) {
    uint64_t closed = matrix->pressed;
    for (int key = 0; matrix->bouncing >> key; key++) {
        uint64_t bit = UINT64_C(1) << key;
        int count = matrix->bouncing & bit ? flips_until(&matrix->bounces[key], now) : 0;
        if (count % 2)
            closed ^= bit;
        if (count == LENGTH_OF(flips))
            matrix->bouncing &= ~bit;
    }
    return closed;
}

ccb_time matrix_next_bounce(const ccb_chip *chip) {
    const key_matrix *matrix = &chip->matrix;
    ccb_time next = CCB_NEVER;
    for (int key = 0; matrix->bouncing >> key; key++) {
        const key_bounce *bounce = &matrix->bounces[key];
        if (matrix->bouncing >> key & 1)
            next = sooner(next, flip_time(bounce, flips_until(bounce, chip->sim->now)));
    }
    return next;
}

/* Without diodes a high KI line lifts every row that it touches: the KS outputs pull up much harder
 * than they pull down ("Pin Functions"). */
static unsigned high_columns(uint64_t closed, unsigned fitted_rows, unsigned high_rows,
                             bool has_diodes) {
    unsigned high = 0;
    unsigned before = 0;
    do {
        before = high;
        for (int row = 0; fitted_rows >> row; row++) {
            unsigned keys = (unsigned)(closed >> (row * KEY_COLUMNS) & low_bits(KEY_COLUMNS));
            if (fitted_rows >> row & 1 && (high_rows >> row & 1 || (!has_diodes && keys & high)))
                high |= keys;
        }
    } while (!has_diodes && high != before);
    return high;
}

void matrix_settle(ccb_chip *chip) {
    key_matrix *matrix = &chip->matrix;
    chip_model *model = &chip->model;
    unsigned inputs = matrix->driven_inputs;
    uint64_t closed = closed_contacts(matrix, chip->sim->now);
    if (closed)
        inputs |= high_columns(closed, model->settings.key_rows, chip_key_rows(model),
                               matrix->has_diodes);
    if (inputs != model->key_inputs)
        model->changed |= CCB_WATCH_KEYS;
    model->key_inputs = inputs;
}

static void settle_and_publish(ccb_chip *chip) {
    board_catch_up(chip);
    board_settle(chip);
    kernel_publish(chip->sim);
}

void ccb_set_diodes(ccb_chip *chip, bool fitted) {
    chip->matrix.has_diodes = fitted;
    settle_and_publish(chip);
}

bool ccb_set_bounce(ccb_chip *chip, ccb_time duration) {
    if (duration < 0 || duration > 10 * CCB_S)
        return refuse_call(chip->sim, "a key can bounce for 0 to 10 s");
    chip->matrix.bounce_duration = duration;
    return true;
}

bool ccb_set_key(ccb_chip *chip, int kd, bool pressed) {
    const ccb_part *part = part_of(chip);
    if (part->keys == 0)
        return refuse_call(chip->sim, "the %s has no keys", part->name);
    if (kd < 1 || kd > part->keys)
        return refuse_call(chip->sim, "the %s has KD1 to KD%d, and no KD%d", part->name, part->keys,
                           kd);
    key_matrix *matrix = &chip->matrix;
    uint64_t bit = UINT64_C(1) << (kd - 1);
    if (pressed == ((matrix->pressed & bit) != 0))
        return true;
    matrix->pressed ^= bit;
    matrix->bouncing |= bit;
    matrix->bounces[kd - 1] = (key_bounce){chip->sim->now, matrix->bounce_duration};
    settle_and_publish(chip);
    return true;
}

const char *ccb_why_no_request(const ccb_chip *chip) {
    const chip_model *model = &chip->model;
    if (part_of(chip)->keys == 0)
        return "the chip has no keys";
    if (!model->powered)
        return "the chip has no power";
    if (!model->reset_pin_high)
        return "RES or INH holds the key scan in reset";
    if (model->settings.keys_reset)
        return "the key scan is in reset until the chip has had its settings";
    if (model->settings.keys_disabled)
        return "KSC=1 disables the key scan";
    if (model->bus.request_masked)
        return "a start command hides requests until the stop command";
    if (model->scan.state == SCAN_IDLE && !model->key_inputs)
        return chip->matrix.pressed ? "the rows of the keys that are down are not scanned"
                                    : "no key is down, and a press has to last a whole scan";
    return model->scan.state != SCAN_REQUESTING && clocks_stand_still(chip) ? "the clock is stopped"
                                                                            : NULL;
}
