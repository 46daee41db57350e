#include "sim/check/datasheet.h"

#include <string.h>

#include "sim/support/alloc.h"

/* A selected common is always "1 0", and a lit segment "0 1". With duty 1/N and bias 1/b, the RMS
 * is sqrt((1 + (N-1)/b^2) / N) when on, and sqrt(((1-2/b)^2 + (N-1)/b^2) / N) when off. */
/* clang-format off */
/*                                     N  b  COM idle   S off      on      off */
const struct waveform static_drive  = {1, 1, NULL,      "1 0",     1.0000, 0.0000};
const struct waveform duty_3_bias_2 = {3, 2, "1/2 1/2", "1 0",     0.7071, 0.4082};
const struct waveform duty_3_bias_3 = {3, 3, "1/3 2/3", "2/3 1/3", 0.6383, 0.3333};
const struct waveform duty_4_bias_2 = {4, 2, "1/2 1/2", "1 0",     0.6614, 0.4330};
const struct waveform duty_4_bias_3 = {4, 3, "1/3 2/3", "2/3 1/3", 0.5774, 0.3333};
const struct waveform duty_8_bias_4 = {8, 4, "1/4 3/4", "1/2 1/2", 0.4239, 0.2932};
const struct waveform duty_9_bias_4 = {9, 4, "1/4 3/4", "1/2 1/2", 0.4082, 0.2887};
/* clang-format on */

static const struct datasheet *const sheets[] = {
    &datasheet_lc75886, &datasheet_lc75857, &datasheet_lc75890,
    &datasheet_lc75812, &datasheet_lc75854, &datasheet_lc75853,
};

const struct datasheet *datasheet_of(const ccb_part *part) {
    for (size_t i = 0; i < COUNT_OF(sheets); i++) {
        if (strcmp(sheets[i]->chip, part->name) == 0)
            return sheets[i];
    }
    fail_with("the datasheet of the %s has not been transcribed", part->title);
    return NULL;
}

ccb_grade datasheet_grade(const struct datasheet *sheet, ccb_grade grade) {
    return grade == CCB_GRADE_DATASHEET ? sheet->grade : grade;
}

bool table_covers(unsigned mask, int index) {
    return mask ? mask >> index & 1 : index == 0;
}
