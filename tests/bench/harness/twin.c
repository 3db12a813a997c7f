/* What a twin expects of its program, and the yyparse that the harness expects of it. This file is
 * compiled for each twin, and apart from it, so that the scanner is a real call. */
#include "twin.h"

#include "input.h"

int yyparse(void);

node_id parse_result;

/* For the scanner that records the tokens. */
extern YYSTYPE yylval;
YYSTYPE yylval;

static int error_count;

#if !TWIN_IS_PURE
extern YYSTYPE twin_lval;
extern struct YYLTYPE twin_lloc;
#define value (&twin_lval)
#define location (&twin_lloc)
#endif

int twin_lex(TWIN_LEX_PARAMETERS)
{
    const struct token *token = next_token;
    int advance = !TWIN_READS_PAST_END || token->code != 0;
    next_token += advance;
    value->lexeme = token->lexeme;
#if TWIN_HAS_LOCATIONS
    *location = *next_location;
    next_location += advance;
#endif
    return token->code;
}

#undef location

void twin_error(TWIN_ERROR_PARAMETERS)
{
    (void)message;
    error_count++;
}

void twin_release(node_id node)
{
    (void)node;
}

/* A document that an `error` rule gets through is rejected all the same. */
int yyparse(void)
{
    parse_result = NO_NODE;
    error_count = 0;
    return twin_parse(TWIN_PARSE_ARGUMENTS) != 0 || error_count > 0;
}
