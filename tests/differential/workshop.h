/* A scratch folder in which other programs are run. */
#ifndef ELAND_DIFFERENTIAL_WORKSHOP_H
#define ELAND_DIFFERENTIAL_WORKSHOP_H

#include "support/arena.h"

struct workshop {
    struct arena *arena;
    const char *folder;
    const char *command; /* the last one run */
    const char *output;  /* what it printed, on either stream */
};

/* Makes a new folder in the current one. Here and below, trouble with the system ends the program
 * with status 2. */
struct workshop workshop_open(struct arena *arena);

/* Removes the folder and its files. */
void workshop_clear(const struct workshop *workshop);

const char *workshop_path(const struct workshop *workshop, const char *name);

/* Returns the file's path. */
const char *workshop_write(const struct workshop *workshop, const char *name, const char *text);

/* Runs a shell command with a limit on its processor time. Returns its status, or 128 plus the
 * signal that ended it. */
int workshop_run(struct workshop *workshop, int seconds, const char *format, ...) PRINTF_LIKE(3, 4);

#endif
