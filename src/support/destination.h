/* What an output's path leads to, once symbolic links are followed. */
#ifndef ELAND_SUPPORT_DESTINATION_H
#define ELAND_SUPPORT_DESTINATION_H

#include "support/arena.h"

#include <stdbool.h>
#include <sys/stat.h>

enum destination_kind {
    DESTINATION_NEW,        /* nothing is there yet */
    DESTINATION_FILE,       /* a regular file, which can be replaced */
    DESTINATION_DEVICE,     /* a device or a named pipe, which can only be written to */
    DESTINATION_DESCRIPTOR, /* a stream that is open already, such as /dev/stdout */
    DESTINATION_UNUSABLE
};

struct destination {
    enum destination_kind kind;
    const char *path;   /* for a file, old or new, its last part is no link */
    const char *folder; /* the path up to and with its last slash; it may be empty */
    struct stat status; /* of what is there; for a new file, of its folder */
    int descriptor;     /* DESTINATION_DESCRIPTOR */
    int error;          /* DESTINATION_UNUSABLE: the errno that says why */
};

struct destination destination_find(struct arena *arena, const char *path);

static inline bool destination_is_stream(const struct destination *destination)
{
    return destination->kind == DESTINATION_DEVICE || destination->kind == DESTINATION_DESCRIPTOR;
}

/* Whether both are one regular file, present or to come, by whatever names. */
bool destination_same_file(const struct destination *one, const struct destination *other);

#endif
