/* The table of directives, and the effect of those that set something or hold code. Those that
 * list symbols are in declarations.h. */
#ifndef ELAND_FRONT_DIRECTIVES_H
#define ELAND_FRONT_DIRECTIVES_H

#include "front/reader.h"

/* Tells apart the directives that share a token. */
enum directive_id {
    DIRECTIVE_SOLE, /* its token says all */
    DIRECTIVE_DEBUG,
    DIRECTIVE_DEFAULT_PREC,
    DIRECTIVE_DESTRUCTOR,
    DIRECTIVE_ERROR_VERBOSE,
    DIRECTIVE_EXPECT,
    DIRECTIVE_EXPECT_RR,
    DIRECTIVE_FILE_PREFIX,
    DIRECTIVE_FIXED_OUTPUT_FILES,
    DIRECTIVE_LANGUAGE,
    DIRECTIVE_LEFT,
    DIRECTIVE_LEX_PARAM,
    DIRECTIVE_LOCATIONS,
    DIRECTIVE_NAME_PREFIX,
    DIRECTIVE_NO_DEFAULT_PREC,
    DIRECTIVE_NO_LINES,
    DIRECTIVE_NONASSOC,
    DIRECTIVE_OUTPUT,
    DIRECTIVE_PARAM,
    DIRECTIVE_PARSE_PARAM,
    DIRECTIVE_PRECEDENCE,
    DIRECTIVE_PRINTER,
    DIRECTIVE_PURE_PARSER,
    DIRECTIVE_REQUIRE,
    DIRECTIVE_RIGHT,
    DIRECTIVE_SKELETON,
    DIRECTIVE_TOKEN_TABLE,
    DIRECTIVE_VERBOSE,
    DIRECTIVE_YACC
};

enum directive_trait {
    TRAIT_EXTENSION = 1, /* -Wyacc warns of it */
    TRAIT_IN_RULES = 2,  /* it may stand after the first `%%` */
    TRAIT_EQUALS = 4,    /* an old spelling has `=` after it */
    TRAIT_OUTDATED = 8,  /* it is deprecated however it is spelt, and its effect says so */
    TRAIT_ARCHAIC = 16,  /* -Wyacc warns of it under `as_bison` only */
    TRAIT_GLR = 32       /* it is refused */
};

struct directive {
    const char *name; /* with its `%`; an old spelling has `_` for `-` */
    int token;
    enum directive_id id;
    unsigned traits;
};

/* Each directive that is known by name, from index 0; null past the last. */
const struct directive *directive_at(int index);

/* The directive written in the range. Null, after an error, if it is unknown or refused. */
const struct directive *directive_recognise(struct reader *reader, struct range range);

void directive_flag(struct reader *reader, struct lexeme directive);
void directive_text(struct reader *reader, struct lexeme directive, struct lexeme string);
void directive_header(struct reader *reader, struct lexeme path);
void directive_define(struct reader *reader, struct lexeme directive, struct lexeme name,
                      struct lexeme value);
void directive_expect(struct reader *reader, struct lexeme directive, struct lexeme count);

void directive_prologue(struct reader *reader, struct lexeme prologue);
void directive_epilogue(struct reader *reader, struct lexeme epilogue);
void directive_code(struct reader *reader, struct lexeme qualifier, struct lexeme block);
void directive_union(struct reader *reader, struct lexeme directive, struct lexeme name,
                     struct lexeme block);
void directive_initial_action(struct reader *reader, struct lexeme block);

/* One block of the %param, %lex-param or %parse-param that declaration_begin was given. */
void directive_parameter(struct reader *reader, struct lexeme block);

#endif
