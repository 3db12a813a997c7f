/* Each is another way to write a group, an option or a repetition, and is one construct with that.
 * So it takes constant stack, and is written out where it would conflict. */
#include "front/notation/builtins.h"

#include <string.h>

/* X? */
static struct operand option_make(struct reader *reader, const struct operand *arguments,
                                  struct appearance appearance)
{
    return construct_suffix(reader, CONSTRUCT_OPTION, arguments[0], appearance);
}

/* X* */
static struct operand list_make(struct reader *reader, const struct operand *arguments,
                                struct appearance appearance)
{
    return construct_suffix(reader, CONSTRUCT_STAR, arguments[0], appearance);
}

/* X+ */
static struct operand nonempty_list_make(struct reader *reader, const struct operand *arguments,
                                         struct appearance appearance)
{
    return construct_suffix(reader, CONSTRUCT_PLUS, arguments[0], appearance);
}

/* (X (SEP X)*) */
static struct operand separated_nonempty_list_make(struct reader *reader,
                                                   const struct operand *arguments,
                                                   struct appearance appearance)
{
    struct appearance inner = {NULL, appearance.range};
    struct operand round = construct_sequence(reader, arguments, 2, 1, inner);
    const struct operand whole[] = {arguments[1],
                                    construct_suffix(reader, CONSTRUCT_STAR, round, inner)};

    return construct_sequence(reader, whole, 2, SEQUENCE_IS_LIST, appearance);
}

/* separated_nonempty_list(SEP, X)? */
static struct operand separated_list_make(struct reader *reader, const struct operand *arguments,
                                          struct appearance appearance)
{
    struct appearance inner = {arena_format(reader->arena, "separated_nonempty_list(%s, %s)",
                                            arguments[0].text, arguments[1].text),
                               appearance.range};

    return construct_suffix(reader, CONSTRUCT_OPTION,
                            separated_nonempty_list_make(reader, arguments, inner), appearance);
}

/* (A X { $$ = $2; }) */
static struct operand preceded_make(struct reader *reader, const struct operand *arguments,
                                    struct appearance appearance)
{
    return construct_sequence(reader, arguments, 2, 2, appearance);
}

/* (X B) */
static struct operand terminated_make(struct reader *reader, const struct operand *arguments,
                                      struct appearance appearance)
{
    return construct_sequence(reader, arguments, 2, 1, appearance);
}

/* (A X B { $$ = $2; }) */
static struct operand delimited_make(struct reader *reader, const struct operand *arguments,
                                     struct appearance appearance)
{
    return construct_sequence(reader, arguments, 3, 2, appearance);
}

static const struct builtin builtins[] = {
    {"option", "X", 1, option_make},
    {"list", "X", 1, list_make},
    {"nonempty_list", "X", 1, nonempty_list_make},
    {"separated_list", "SEP, X", 2, separated_list_make},
    {"separated_nonempty_list", "SEP, X", 2, separated_nonempty_list_make},
    {"preceded", "A, X", 2, preceded_make},
    {"terminated", "X, B", 2, terminated_make},
    {"delimited", "A, X, B", 3, delimited_make},
};

const struct builtin *builtin_at(int index)
{
    return index < COUNT_OF(builtins) ? &builtins[index] : NULL;
}

const struct builtin *builtin_find(const char *name)
{
    for (int i = 0; i < COUNT_OF(builtins); i++)
        if (strcmp(builtins[i].name, name) == 0)
            return &builtins[i];
    return NULL;
}
