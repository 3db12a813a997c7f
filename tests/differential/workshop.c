/* Files and child processes. */
#include "workshop.h"

#include "support/text.h"

#include <dirent.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ; /* NOLINT(readability-redundant-declaration): POSIX puts it in no header */

static _Noreturn void system_fail(const char *what)
{
    perror(what);
    exit(2);
}

struct workshop workshop_open(struct arena *arena)
{
    char *folder = arena_format(arena, "./twin-XXXXXX");
    if (!mkdtemp(folder))
        system_fail(folder);
    return (struct workshop){.arena = arena, .folder = folder};
}

void workshop_clear(const struct workshop *workshop)
{
    DIR *folder = opendir(workshop->folder);
    if (!folder)
        system_fail(workshop->folder);
    for (const struct dirent *entry; (entry = readdir(folder));)
        if (entry->d_name[0] != '.')
            unlink(workshop_path(workshop, entry->d_name));
    closedir(folder);
    rmdir(workshop->folder);
}

const char *workshop_path(const struct workshop *workshop, const char *name)
{
    return arena_format(workshop->arena, "%s/%s", workshop->folder, name);
}

const char *workshop_write(const struct workshop *workshop, const char *name, const char *text)
{
    const char *path = workshop_path(workshop, name);
    FILE *file = fopen(path, "w");
    if (!file || fputs(text, file) < 0 || fclose(file) != 0)
        system_fail(path);
    return path;
}

static const char *file_read(struct arena *arena, const char *path)
{
    FILE *file = fopen(path, "r");
    if (!file)
        system_fail(path);
    struct text text = {.arena = arena};
    char chunk[BUFSIZ];
    for (size_t size; (size = fread(chunk, 1, sizeof chunk, file)) > 0;)
        text_add_bytes(&text, chunk, size);
    fclose(file);
    return text_string(&text);
}

int workshop_run(struct workshop *workshop, int seconds, const char *format, ...)
{
    struct text command = {.arena = workshop->arena};
    va_list arguments;
    va_start(arguments, format);
    text_vformat(&command, format, arguments);
    va_end(arguments);
    workshop->command = text_string(&command);

    const char *log = workshop_path(workshop, "output");
    char shell[] = "sh";
    char option[] = "-c";
    char *script = arena_format(workshop->arena, "ulimit -t %d; exec >%s 2>&1 %s", seconds, log,
                                command.bytes);
    char *words[] = {shell, option, script, NULL};
    pid_t child;
    int status;
    if (posix_spawn(&child, "/bin/sh", NULL, NULL, words, environ) != 0 ||
        waitpid(child, &status, 0) != child)
        system_fail("/bin/sh");
    workshop->output = file_read(workshop->arena, log);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}
