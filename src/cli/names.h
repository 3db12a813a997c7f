/* The names of the output files. For a yacc grammar they are bison's. */
#ifndef ELAND_CLI_NAMES_H
#define ELAND_CLI_NAMES_H

#include "grammar/settings.h"

struct names {
    const char *parser;
    const char *header; /* or null for none */
    const char *report; /* or null for none */
    const char *graph;  /* or null for none */
    const char *page;   /* or null for none */
    /* The headers that may come with a C++ class. The last two only keep old builds working. */
    const char *location;
    const char *position;
    const char *stack;
};

/* Whether the file is a .ll grammar: one written for eland, not for yacc. Under `as_bison` none is.
 */
bool path_is_native(const char *grammar_path, const struct settings *settings);

struct names names_choose(struct arena *arena, const char *grammar_path,
                          const struct settings *settings);

/* Of two outputs with one name, warns and drops the later, as bison does. */
void names_separate(struct names *names, struct diagnostics *diagnostics);

/* What bison's parser writes after #include for the header, or null if it repeats the contents. */
const char *header_operand(struct arena *arena, const char *header,
                           const struct settings *settings);

#endif
