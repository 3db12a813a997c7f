/* The templates that need no definition. */
#ifndef ELAND_FRONT_NOTATION_BUILTINS_H
#define ELAND_FRONT_NOTATION_BUILTINS_H

#include "front/notation/constructs.h"

struct builtin {
    const char *name;
    const char *parameters; /* for messages: `SEP, X` */
    int parameter_count;
    struct operand (*make)(struct reader *reader, const struct operand *arguments,
                           struct appearance appearance);
};

/* Each of them, from index 0; null past the last. */
const struct builtin *builtin_at(int index);

/* The one with this name, or null. */
const struct builtin *builtin_find(const char *name);

#endif
