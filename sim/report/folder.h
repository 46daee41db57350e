/* The lines of a timeline, with repeats folded. A host sends the same three or four transfers over
 * and over, so what repeats is a round of lines:
 *
 *     1.922879 s  write    DD=00 ...
 *     1.923512 s  write    DD=01
 *     1.924145 s  write    DD=10
 *     1.945002 s  repeat   the last 3 transfers, 33 more times, until 2.610310 s
 */
#ifndef SIM_REPORT_FOLDER_H
#define SIM_REPORT_FOLDER_H

#include <stdio.h>

#include "ccbsim.h"

enum { FOLDER_LONGEST_ROUND = 64, FOLDER_TEXT_SIZE = 1280 };

typedef struct line_folder line_folder;

line_folder *folder_open(FILE *out);
/* The line of a transfer. One that may be a repeat is held back until that is decided. */
void folder_add(line_folder *folder, ccb_time time, const char *label, const char *text);
/* A line that is always shown. It is no part of a round, which may go on after it. */
void folder_show(line_folder *folder, ccb_time time, const char *label, const char *text);
/* Prints what is held back, and frees the folder. */
void folder_close(line_folder *folder);

#endif
