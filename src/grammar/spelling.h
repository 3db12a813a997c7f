/* How names are spelt. */
#ifndef ELAND_GRAMMAR_SPELLING_H
#define ELAND_GRAMMAR_SPELLING_H

#include <stdbool.h>

/* Finds the name that the author most likely meant. Start with `{.written = name}`, offer every
 * known name, and read `best`. */
struct spelling {
    const char *written;
    const char *best; /* the first of the nearest candidates, or null if none is near */
    int distance;
};

void spelling_offer(struct spelling *spelling, const char *candidate);

/* Whether the text is a C identifier in ASCII, or is empty, as a prefix may be. */
bool name_is_c(const char *name);

#endif
