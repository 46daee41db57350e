/* The glass as a PNG or SVG picture. */
#ifndef PANEL_PICTURE_H
#define PANEL_PICTURE_H

#include "sim/panel/view.h"

typedef enum { PICTURE_PNG, PICTURE_SVG } picture_format;

/* False unless the name ends in .png or .svg, in any letter case. */
bool picture_format_of(const char *path, picture_format *format);

/* Draws the views one below the other. False, with errno set, if the write fails. */
bool picture_write(FILE *out, picture_format format, const glass_view *views, int count);

#endif
