/* Looks at the ends of C strings. */
#ifndef ELAND_SUPPORT_STRINGS_H
#define ELAND_SUPPORT_STRINGS_H

#include <stdbool.h>
#include <string.h>

static inline bool string_starts_with(const char *string, const char *prefix)
{
    return strncmp(string, prefix, strlen(prefix)) == 0;
}

/* The path without its folders. */
static inline const char *path_base(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

#endif
