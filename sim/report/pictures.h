/* The files of --picture. They are opened before the run, so that a bad path shows at once. Every
 * failure is reported here. */
#ifndef SIM_REPORT_PICTURES_H
#define SIM_REPORT_PICTURES_H

#include "sim/panel/picture.h"
#include "sim/report/settings.h"
#include "sim/support/output.h"

typedef struct {
    output *file; /* NULL if it is not open */
    picture_format format;
    ccb_chip *chip; /* NULL for all */
} picture_file;

/* Starts as all zeros. */
typedef struct {
    picture_file files[CCB_MAX_CHIPS];
} picture_set;

bool pictures_open(picture_set *set, ccb_sim *sim, const file_list *values);
/* `views` has an entry for each of the `count` chips. */
bool pictures_commit(picture_set *set, const glass_view *views, int count);
/* Drops those that are still open. */
void pictures_discard(picture_set *set);

#endif
