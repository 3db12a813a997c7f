/* What the re2c scanners share. Each defines scanner_next, which reads from `scanner_cursor` up to
 * the NUL that ends the document. */
#ifndef ELAND_BENCH_SCANNER_H
#define ELAND_BENCH_SCANNER_H

#include "parser.h"

extern const unsigned char *scanner_text;
extern const unsigned char *scanner_cursor;
extern YYSTYPE yylval;

/* For a lexical error: a character that no grammar uses. */
enum { INVALID = '`' };

/* Lemon numbers tokens its own way. Its scanner returns those numbers, translated at compile time
 * wherever the token is a constant. */
#ifdef LEMON_CODES
#include "lemon-codes.h"
#else
#define TOKEN_CODE(code) (code)
#endif

static inline int token_found(int code, const unsigned char *start, const unsigned char *end)
{
    scanner_cursor = end;
    yylval.lexeme = (struct lexeme){(uint32_t)(start - scanner_text), (uint32_t)(end - start)};
    return code;
}

#define TOKEN(code) token_found(TOKEN_CODE(code), start, YYCURSOR)

#endif
