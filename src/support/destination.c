/* Links are followed by hand, because the file at their end may not exist yet, and because
 * /dev/stdout must stay a stream even while it leads to a file: that may be open for appending. */
#include "support/destination.h"

#include "support/strings.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { LINK_DEPTH_LIMIT = 40, LINK_SIZE_LIMIT = 4096, NO_DESCRIPTOR = -1 };

static int path_descriptor(const char *path)
{
    static const char *const folders[] = {"/dev/fd/", "/proc/self/fd/"};
    if (strcmp(path, "/dev/stdout") == 0)
        return STDOUT_FILENO;
    if (strcmp(path, "/dev/stderr") == 0)
        return STDERR_FILENO;
    for (int i = 0; i < COUNT_OF(folders); i++) {
        if (!string_starts_with(path, folders[i]))
            continue;
        const char *number = path + strlen(folders[i]);
        size_t digits = strspn(number, "0123456789");
        if (digits > 0 && digits < 9 && !number[digits])
            return (int)strtol(number, NULL, 10);
    }
    return NO_DESCRIPTOR;
}

static const char *path_folder(struct arena *arena, const char *path)
{
    return arena_string(arena, path, (size_t)(path_base(path) - path));
}

/* Where the link leads, or null if the path is no link. */
static const char *link_follow(struct arena *arena, const char *path)
{
    char target[LINK_SIZE_LIMIT];
    ssize_t length = readlink(path, target, sizeof target);
    if (length <= 0)
        return NULL;
    return arena_format(arena, "%s%.*s", target[0] == '/' ? "" : path_folder(arena, path),
                        (int)length, target);
}

static struct destination destination_unusable(int error)
{
    return (struct destination){.kind = DESTINATION_UNUSABLE, .error = error};
}

struct destination destination_find(struct arena *arena, const char *path)
{
    struct destination found = {.path = path, .descriptor = path_descriptor(path)};
    for (int depth = 0; depth < LINK_DEPTH_LIMIT && found.descriptor == NO_DESCRIPTOR; depth++) {
        const char *target = link_follow(arena, found.path);
        if (!target)
            break;
        found.path = target;
        found.descriptor = path_descriptor(target);
    }
    found.folder = path_folder(arena, found.path);

    if (found.descriptor != NO_DESCRIPTOR) {
        found.kind = DESTINATION_DESCRIPTOR;
        return fstat(found.descriptor, &found.status) == 0 ? found : destination_unusable(errno);
    }
    if (stat(path, &found.status) != 0) {
        found.kind = DESTINATION_NEW;
        if (errno != ENOENT || !*path)
            return destination_unusable(errno);
        const char *folder = *found.folder ? found.folder : ".";
        return stat(folder, &found.status) == 0 ? found : destination_unusable(errno);
    }
    if (S_ISDIR(found.status.st_mode))
        return destination_unusable(EISDIR);
    if (S_ISREG(found.status.st_mode)) {
        found.kind = DESTINATION_FILE;
    } else {
        found.kind = DESTINATION_DEVICE;
        found.path = path;
    }
    return found;
}

bool destination_same_file(const struct destination *one, const struct destination *other)
{
    if (one->status.st_dev != other->status.st_dev || one->status.st_ino != other->status.st_ino)
        return false;
    if (one->kind == DESTINATION_NEW && other->kind == DESTINATION_NEW)
        return strcmp(one->path + strlen(one->folder), other->path + strlen(other->folder)) == 0;
    return S_ISREG(one->status.st_mode);
}
