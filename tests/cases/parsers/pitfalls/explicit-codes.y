/* Automatic codes start above the largest explicit one; a prefix keeps names clear of macros. */
%code top {
#include <stdio.h>
#define BEGIN this is a macro of flex
}
%code {
#include "harness.h"

static int yylex(void)
{
    switch (input_next()) {
    case 'b': return T_BEGIN;
    case 'e': return T_EOF;
    case 'h': return T_HIGH;
    case 'l': return T_LOW;
    case 'x': return T_HEX;
    case 0: return T_END;
    default: return T_YYUNDEF;
    }
}

static void yyerror(const char *message) { TRACE("[%d: %s]", input_offset, message); }
}
%define api.token.prefix {T_}
%define parse.error verbose
%token BEGIN HIGH 30000 LOW 7 EOF HEX 0x200
%token END 0 "the end"
%%
start : BEGIN HIGH LOW HEX EOF { TRACE("all"); } ;
%%
int main(void)
{
    printf("%d %d %d %d %d %d\n", T_BEGIN, T_HIGH, T_LOW, T_EOF, T_HEX, T_END);
    PARSE("bhlxe");
    PARSE("bh");
    PARSE("bhlxee");
    PARSE("b?");
    return 0;
}
