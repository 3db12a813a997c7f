/* Grammar text inside other languages, where it must stay text. */
#ifndef ELAND_WORKBENCH_SHOW_ESCAPE_H
#define ELAND_WORKBENCH_SHOW_ESCAPE_H

#include "support/arena.h"

/* For an element's content or a quoted attribute. */
const char *html_escape(struct arena *arena, const char *string);

/* For a label in double quotes. A line end becomes one that aligns its line to the left. */
const char *dot_escape(struct arena *arena, const char *string);

#endif
