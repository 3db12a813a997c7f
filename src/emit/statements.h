/* A piece of the author's code as a statement, with its `$` and `@` references translated. */
#ifndef ELAND_EMIT_STATEMENTS_H
#define ELAND_EMIT_STATEMENTS_H

#include "emit/writer.h"

struct action_context {
    const struct settings *settings;
    const char *value;    /* `$$` */
    const char *location; /* `@$` */
    int visible;
    /* If set, the C for what each reference of `code` refers to, or null where it is as usual. */
    const char *const *objects;
    const struct code *code;
};

struct action_context rule_context(const struct writer *writer, const struct rule *rule);

/* The whole value or location that the reference is to, whatever its tag. */
const char *reference_object(struct arena *arena, const struct action_context *context,
                             const struct reference *reference);

void put_statement(struct writer *writer, const struct code *code, struct action_context context);

/* The code without its braces, for a place in a rule with `visible` values before it. It
 * moves none of them. */
void put_expression(struct writer *writer, const struct code *code, int visible);

#endif
