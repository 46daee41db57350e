/* The options of every command that runs a simulation. */
#ifndef SIM_REPORT_SETTINGS_H
#define SIM_REPORT_SETTINGS_H

#include "ccbsim.h"
#include "sim/cli/options.h"
#include "sim/trace/trace.h"

typedef enum { FILE_LAYOUT, FILE_FONT, FILE_PANEL, CHIP_FILE_KINDS } chip_file;

/* The values of an option that may be repeated: each is FILE or CHIP=FILE. */
typedef struct {
    const char *values[CCB_MAX_CHIPS];
    int count;
} file_list;

/* All zeros are the defaults. */
typedef struct {
    trace_settings trace;
    bool json;
    bool strict;
    bool ignored[CCB_RULE_COUNT];
    file_list files[CHIP_FILE_KINDS];
    file_list pictures;
} session_settings;

/* For a cli_group whose settings are a session_settings. */
extern const cli_option session_options[];

#endif
