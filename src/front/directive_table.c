/* Every directive by name. The manual page is tested against this table. */
#include "front/directives.h"

#include "front/bootstrap/parser.h"
#include "grammar/spelling.h"

#include <string.h>

enum { MOVABLE_EXTENSION = TRAIT_IN_RULES | TRAIT_EXTENSION };

static const struct directive directives[] = {
    {"%binary", TOKEN_PRECEDENCE, DIRECTIVE_NONASSOC, TRAIT_IN_RULES | TRAIT_ARCHAIC},
    {"%code", TOKEN_CODE, DIRECTIVE_SOLE, MOVABLE_EXTENSION},
    {"%debug", TOKEN_FLAG, DIRECTIVE_DEBUG, 0},
    {"%default-prec", TOKEN_DEFAULT_PREC, DIRECTIVE_DEFAULT_PREC, MOVABLE_EXTENSION},
    {"%define", TOKEN_DEFINE, DIRECTIVE_SOLE, TRAIT_EXTENSION},
    {"%defines", TOKEN_HEADER, DIRECTIVE_SOLE, TRAIT_EXTENSION},
    {"%destructor", TOKEN_HANDLER, DIRECTIVE_DESTRUCTOR, MOVABLE_EXTENSION},
    {"%dprec", TOKEN_DPREC, DIRECTIVE_SOLE, MOVABLE_EXTENSION},
    {"%empty", TOKEN_EMPTY, DIRECTIVE_SOLE, MOVABLE_EXTENSION},
    {"%error-verbose", TOKEN_FLAG, DIRECTIVE_ERROR_VERBOSE, TRAIT_EXTENSION | TRAIT_OUTDATED},
    {"%expect", TOKEN_EXPECT, DIRECTIVE_EXPECT, TRAIT_EXTENSION},
    {"%expect-rr", TOKEN_EXPECT, DIRECTIVE_EXPECT_RR, TRAIT_EXTENSION},
    {"%fallback", TOKEN_FALLBACK, DIRECTIVE_SOLE, MOVABLE_EXTENSION},
    {"%file-prefix", TOKEN_TEXT_SETTING, DIRECTIVE_FILE_PREFIX, TRAIT_EXTENSION | TRAIT_EQUALS},
    {"%fixed-output-files", TOKEN_FLAG, DIRECTIVE_FIXED_OUTPUT_FILES,
     TRAIT_OUTDATED | TRAIT_ARCHAIC},
    {"%glr-parser", TOKEN_FRONT_UNDEF, DIRECTIVE_SOLE, TRAIT_GLR},
    {"%header", TOKEN_HEADER, DIRECTIVE_SOLE, TRAIT_EXTENSION},
    {"%if", TOKEN_IF, DIRECTIVE_SOLE, MOVABLE_EXTENSION},
    {"%initial-action", TOKEN_INITIAL_ACTION, DIRECTIVE_SOLE, TRAIT_EXTENSION},
    {"%inline", TOKEN_INLINE, DIRECTIVE_SOLE, MOVABLE_EXTENSION},
    {"%language", TOKEN_TEXT_SETTING, DIRECTIVE_LANGUAGE, TRAIT_EXTENSION},
    {"%left", TOKEN_PRECEDENCE, DIRECTIVE_LEFT, TRAIT_IN_RULES},
    {"%lex-param", TOKEN_PARAM, DIRECTIVE_LEX_PARAM, 0},
    {"%locations", TOKEN_FLAG, DIRECTIVE_LOCATIONS, 0},
    {"%merge", TOKEN_MERGE, DIRECTIVE_SOLE, MOVABLE_EXTENSION},
    {"%name-prefix", TOKEN_TEXT_SETTING, DIRECTIVE_NAME_PREFIX,
     TRAIT_EXTENSION | TRAIT_EQUALS | TRAIT_OUTDATED},
    {"%no-default-prec", TOKEN_DEFAULT_PREC, DIRECTIVE_NO_DEFAULT_PREC, MOVABLE_EXTENSION},
    {"%no-lines", TOKEN_FLAG, DIRECTIVE_NO_LINES, TRAIT_EXTENSION},
    {"%nonassoc", TOKEN_PRECEDENCE, DIRECTIVE_NONASSOC, TRAIT_IN_RULES},
    {"%nondeterministic-parser", TOKEN_FRONT_UNDEF, DIRECTIVE_SOLE, TRAIT_GLR},
    {"%nterm", TOKEN_NTERM, DIRECTIVE_SOLE, MOVABLE_EXTENSION},
    {"%output", TOKEN_TEXT_SETTING, DIRECTIVE_OUTPUT, TRAIT_EXTENSION | TRAIT_EQUALS},
    {"%param", TOKEN_PARAM, DIRECTIVE_PARAM, 0},
    {"%parse-param", TOKEN_PARAM, DIRECTIVE_PARSE_PARAM, 0},
    {"%prec", TOKEN_PREC, DIRECTIVE_SOLE, TRAIT_IN_RULES},
    {"%precedence", TOKEN_PRECEDENCE, DIRECTIVE_PRECEDENCE, MOVABLE_EXTENSION},
    {"%printer", TOKEN_HANDLER, DIRECTIVE_PRINTER, MOVABLE_EXTENSION},
    {"%pure-parser", TOKEN_FLAG, DIRECTIVE_PURE_PARSER, TRAIT_EXTENSION | TRAIT_OUTDATED},
    {"%require", TOKEN_TEXT_SETTING, DIRECTIVE_REQUIRE, TRAIT_EXTENSION},
    {"%right", TOKEN_PRECEDENCE, DIRECTIVE_RIGHT, TRAIT_IN_RULES},
    {"%rule", TOKEN_RULE, DIRECTIVE_SOLE, MOVABLE_EXTENSION},
    {"%skeleton", TOKEN_TEXT_SETTING, DIRECTIVE_SKELETON, TRAIT_EXTENSION},
    {"%start", TOKEN_START, DIRECTIVE_SOLE, TRAIT_IN_RULES},
    {"%term", TOKEN_TOKEN, DIRECTIVE_SOLE, TRAIT_IN_RULES | TRAIT_ARCHAIC},
    {"%token", TOKEN_TOKEN, DIRECTIVE_SOLE, TRAIT_IN_RULES},
    {"%token-table", TOKEN_FLAG, DIRECTIVE_TOKEN_TABLE, TRAIT_EXTENSION},
    {"%type", TOKEN_TYPE, DIRECTIVE_SOLE, TRAIT_IN_RULES},
    {"%union", TOKEN_UNION, DIRECTIVE_SOLE, TRAIT_IN_RULES},
    {"%verbose", TOKEN_FLAG, DIRECTIVE_VERBOSE, TRAIT_EXTENSION},
    {"%yacc", TOKEN_FLAG, DIRECTIVE_YACC, TRAIT_ARCHAIC},
};

const struct directive *directive_at(int index)
{
    return index < COUNT_OF(directives) ? &directives[index] : NULL;
}

static const struct directive *directive_find(const char *written)
{
    for (int i = 0; i < COUNT_OF(directives); i++) {
        const char *name = directives[i].name;
        const char *at = written;

        while (*name && (*at == *name || (*at == '_' && *name == '-'))) {
            name++;
            at++;
        }
        if (!*name && !*at)
            return &directives[i];
    }
    return NULL;
}

static void unknown_report(struct reader *reader, struct range range, const char *written)
{
    struct spelling spelling = {.written = written};

    for (int i = 0; i < COUNT_OF(directives); i++)
        if (!(directives[i].traits & TRAIT_GLR))
            spelling_offer(&spelling, directives[i].name);
    if (reader_slip(reader, range, "unknown directive %s", written) && spelling.best)
        report_note(reader->diagnostics, range, "did you mean %s?", spelling.best);
}

const struct directive *directive_recognise(struct reader *reader, struct range range)
{
    const char *written = reader_text(reader, range);
    const struct directive *directive = directive_find(written);

    if (!directive) {
        unknown_report(reader, range, written);
        return NULL;
    }
    if (directive->traits & TRAIT_GLR) {
        reader_slip(reader, range, "%s is not supported: eland has no GLR parsers", written);
        return NULL;
    }
    if (directive->traits & (TRAIT_EXTENSION | (reader->settings->as_bison ? TRAIT_ARCHAIC : 0)))
        reader_note_extension(reader, range, directive->name);
    if (strchr(written, '_') && !(directive->traits & TRAIT_OUTDATED))
        report_warning(reader->diagnostics, WARNING_DEPRECATED, range,
                       "%s is an old spelling; write %s", written, directive->name);
    return directive;
}
