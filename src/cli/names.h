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
};

/* Whether the file is a .ll grammar: one written for eland, not for yacc. */
bool path_is_native(const char *grammar_path);

struct names names_choose(struct arena *arena, const char *grammar_path,
                          const struct settings *settings);

/* The path as the outputs quote it: changed by the first --file-prefix-map that fits. Null stays
 * null. */
const char *path_map(struct arena *arena, const struct settings *settings, const char *path);

#endif
