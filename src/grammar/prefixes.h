/* The names that a parser's interface has in C, under the author's prefixes. */
#ifndef ELAND_GRAMMAR_PREFIXES_H
#define ELAND_GRAMMAR_PREFIXES_H

#include "grammar/grammar.h"
#include "grammar/settings.h"

/* api.prefix renames everything; %name-prefix only what the linker sees. */
struct api_prefixes {
    const char *linked; /* of yyparse */
    const char *lower;  /* of yytokentype */
    const char *upper;  /* of YYSTYPE */
    const char *token;  /* before each token's name */
    const char *symbol; /* before each symbol's kind */
};

struct api_prefixes api_prefixes_of(struct arena *arena, const struct settings *settings);

/* The constant for the token's code, or null if it has none. */
const char *api_token_name(struct arena *arena, const struct grammar *grammar,
                           struct api_prefixes prefixes, symbol_id token);

/* A copy with capitals for the ASCII letters. */
const char *name_in_capitals(struct arena *arena, const char *name);

#endif
