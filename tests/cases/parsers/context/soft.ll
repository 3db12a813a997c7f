/* bison: it has no %fallback */
/* flags: -Werror */
/* A soft keyword is a name wherever it cannot stand itself, though LALR(1) merges the places after
   `a` and `b`, where "as" does and does not. It keeps its value, and is listed only as itself. */
%define parse.error verbose
%token NAME "name" TYPE "type" AS "as" UNUSED "unused"
%fallback NAME "type" "as" "unused"
%destructor { TRACE("~%c", $$); } NAME
%code {
#include "harness.h"

static int yylex(void)
{
    int c = input_next();
    yylval = c;
    return c == 'T' ? TYPE : c == 'A' ? AS : c == 'U' ? UNUSED : c >= 'w' ? NAME : c;
}

static void yyerror(const char *message)
{
    TRACE("[%s]", message);
}
}
%%
input : %empty | input statement ';' | input error ';' { yyerrok; } ;
statement
      : %if { YYPEEK(1) != '=' } "type" NAME    { TRACE("type %c", $2); }
      | NAME '=' NAME                           { TRACE("%c=%c", $1, $3); }
      | 'a' item "as" NAME                      { TRACE("as %c", $4); }
      | 'b' item
      | 'c' "type" | 'c' NAME '.'               { TRACE("%c.", $2); }
      ;
item  : '*'
      | '*' NAME                                { TRACE("named %c", $2); }
      ;
%%
int main(void)
{
    PARSE("Tx; TT; T=A; U=T;");
    PARSE("a*Ax; a*TAA; b*A; b*;");
    PARSE("cA.; cT; cT.;");
    PARSE("A=;");
    PARSE("a*;");
    PARSE("b*=;");
    PARSE("c;");
    return 0;
}
