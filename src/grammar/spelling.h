/* The name that the author most likely meant. Start with `struct spelling s = {.written = name}`,
 * offer every known name, and read `best`. */
#ifndef ELAND_GRAMMAR_SPELLING_H
#define ELAND_GRAMMAR_SPELLING_H

struct spelling {
    const char *written;
    const char *best; /* the first of the nearest candidates, or null if none is near */
    int distance;
};

void spelling_offer(struct spelling *spelling, const char *candidate);

#endif
