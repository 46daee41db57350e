/* The layout, font and panel of each chip. Every failure is reported here. */
#ifndef SIM_REPORT_CHIP_FILES_H
#define SIM_REPORT_CHIP_FILES_H

#include "sim/panel/panel.h"
#include "sim/report/settings.h"

/* Starts as all zeros. */
typedef struct {
    bool loaded[CHIP_FILE_KINDS];
    bool from_option[CHIP_FILE_KINDS];
    struct panel *panel;
} chip_files;

/* `files` has an entry for each chip. */
bool chip_files_load_options(chip_files *files, ccb_sim *sim, const session_settings *settings);
/* Does nothing if an option has given the chip a file of this kind. */
bool chip_files_load(chip_files *files, ccb_chip *chip, chip_file kind, const char *path);
void chip_files_free(chip_files *files);

/* A sentence on what the chip's results rest on, for want of a file of the user's; or NULL. */
const char *chip_files_assumption(const chip_files *files, const ccb_part *part);

/* Takes an option's value apart. Returns the FILE of CHIP=FILE; or all of `value`, with a NULL
 * chip, if it names none. NULL for what looks like a misspelt CHIP. */
const char *split_chip_and_path(ccb_sim *sim, const char *option, const char *value,
                                ccb_chip **chip);

#endif
