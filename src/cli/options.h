/* The options of `eland [OPTION]... GRAMMAR`: POSIX yacc's, bison's and eland's own. */
#ifndef ELAND_CLI_OPTIONS_H
#define ELAND_CLI_OPTIONS_H

#include "cli/arguments.h"
#include "grammar/settings.h"

enum task { TASK_GENERATE, TASK_HELP, TASK_VERSION };

struct options {
    enum task task;
    const char *grammar_path; /* for TASK_GENERATE */
    struct settings settings;
    bool syntax_only; /* go through every stage, but write nothing */
};

struct option_table options_table(void);

/* Reads `count` words, which do not include the program's name, into `options`, which are zeroed
 * but for `as_bison`, and sets up `diagnostics` as they ask. Returns false after reporting wrong
 * usage. */
bool options_read(struct arena *arena, int count, char *const *words, struct options *options,
                  struct diagnostics *diagnostics);

/* The same for words that are split already, by a table with the ids of options_table. */
bool options_apply(struct arena *arena, const struct arguments *arguments, struct options *options,
                   struct diagnostics *diagnostics);

#endif
