/* Splits a command line into options and operands, as GNU programs do: options may follow
 * operands, letters bundle, a long name may be cut short while it stays clear, and `--` ends the
 * options. One table drives this and the help. */
#ifndef ELAND_CLI_ARGUMENTS_H
#define ELAND_CLI_ARGUMENTS_H

#include "support/diagnostics.h"

/* An optional value must be attached: `-Hfile`, `--header=file`. */
enum value_need { VALUE_NONE, VALUE_OPTIONAL, VALUE_REQUIRED };

struct option {
    int id;           /* the caller's; options with one id are spellings of one thing */
    char letter;      /* or 0 */
    const char *name; /* without its dashes, or null */
    enum value_need need;
    const char *value_name;
    const char *help;    /* lines end at '\n'; null hides the option */
    const char *heading; /* of the part of the help that starts here, or null */
};

struct option_table {
    const struct option *options;
    int count;
};

struct option_use {
    const struct option *option;
    const char *spelling; /* for messages: `-o` or `--output` */
    const char *value;    /* or null */
};

struct arguments {
    VECTOR(struct option_use) uses; /* in the order given */
    VECTOR(const char *) operands;
};

/* Reads `count` words, which do not include the program's name. Returns false after reporting the
 * first that is wrong. */
bool arguments_split(struct arena *arena, struct option_table table, int count, char *const *words,
                     struct arguments *arguments, struct diagnostics *diagnostics);

void option_table_print(struct option_table table, FILE *stream);

#endif
