/* A stream whose output is kept in memory. As with an arena, lack of memory ends the program. */
#ifndef ELAND_CLI_CAPTURE_H
#define ELAND_CLI_CAPTURE_H

#include "support/text.h"

#include <stdio.h>

/* It must stay where it is between the two calls. */
struct capture {
    FILE *stream;
    char *bytes;
    size_t length;
};

FILE *capture_begin(struct capture *capture);

/* Closes the stream, and returns all that was written to it. */
struct text capture_end(struct capture *capture, struct arena *arena);

#endif
