/* Where each kind of %code and prologue goes. Each block uses what must stand before it. */
%code { enum { PLAIN = PROVIDED + AFTER_UNION }; }
%code provides { enum { PROVIDED = REQUIRED + (TOKEN == 258) + (sizeof(YYSTYPE) > 0) }; }
%code requires { enum { REQUIRED = BEFORE_UNION + 1 }; typedef long wide; }
%{ enum { BEFORE_UNION = TOP + 1 }; %}
%union value { wide number; }
%{ enum { AFTER_UNION = sizeof(union value) == sizeof(YYSTYPE) }; %}
%union { char letter; }
%code top { enum { FIRST_TOP = 1 }; }
%code top { enum { TOP = FIRST_TOP + 1 }; }
%code {
enum { LAST = PLAIN + 1 };
#define TOKEN_VALUE(c) (yylval.letter = (char)(c))
#include "plain.h"
}
%require "3.2"
%token TOKEN
%token <letter> 'a'
%nterm <number> start
%%
start : 'a' { $$ = LAST; TRACE("%c %ld", $1, $$); } | TOKEN { $$ = 0; } ;
%%
int main(void)
{
    PARSE("a");
    return 0;
}
