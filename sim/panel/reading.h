/* What a person reads on a panel. */
#ifndef PANEL_READING_H
#define PANEL_READING_H

#include "sim/panel/elements.h"

/* Appends the panel's words to `text`, with one space before each unless it is the first. */
void panel_read(const struct panel *panel, const ccb_glass *glass, char *text, size_t size);

/* The most bytes that an element can add to the text. */
size_t element_text_size(const panel_element *element);

#endif
