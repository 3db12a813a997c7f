/* What the hand-written parsers share: one token of lookahead, a depth limit, and a jump out on the
 * first error. Each defines document_parse, which reads up to the end of the input. */
#ifndef ELAND_BENCH_HAND_H
#define ELAND_BENCH_HAND_H

#include "../harness/parser.h"

#include <setjmp.h>
#include <stdbool.h>

/* Named tokens count up from here, in the order in which the grammar first declares them. */
enum { FIRST_CODE = 258 };

enum { DEPTH_LIMIT = 1000 };

struct parser {
    int token;
    int depth;
    jmp_buf failure;
};

extern YYSTYPE yylval;
YYSTYPE yylval;

int yyparse(void);

static node_id document_parse(struct parser *parser);

static _Noreturn void fail(struct parser *parser, const char *message)
{
    yyerror(message);
    longjmp(parser->failure, 1);
}

static inline void advance(struct parser *parser)
{
    parser->token = yylex();
}

static inline bool accept(struct parser *parser, int token)
{
    if (parser->token != token)
        return false;
    advance(parser);
    return true;
}

static inline void expect(struct parser *parser, int token)
{
    if (!accept(parser, token))
        fail(parser, "syntax error");
}

/* Expects the token, and returns its text. */
static inline struct lexeme take(struct parser *parser, int token)
{
    struct lexeme lexeme = yylval.lexeme;
    expect(parser, token);
    return lexeme;
}

/* Every cycle of calls passes through one of these pairs. */
static inline void enter(struct parser *parser)
{
    if (++parser->depth > DEPTH_LIMIT)
        fail(parser, "nested too deeply");
}

static inline node_id leave(struct parser *parser, node_id node)
{
    parser->depth--;
    return node;
}

int yyparse(void)
{
    struct parser parser;
    parser.depth = 0;
    if (setjmp(parser.failure))
        return 1;
    advance(&parser);
    parse_result = document_parse(&parser);
    if (parser.token != 0)
        fail(&parser, "syntax error");
    return 0;
}

#endif
