/* cflags: -Wno-clobbered -Wno-unknown-warning-option */
/* What lives in yyparse's frame lasts until it returns, and its labels can be jumped to. */
%code {
#include <alloca.h>
#include <setjmp.h>

static jmp_buf fatal;
#define TOKEN_VALUE(c) ((c) == '!' ? longjmp(fatal, 1) : (void)(yylval.letter = (c)))
#include "plain.h"
}
%union { int letter; char *text; }
%initial-action { if (setjmp(fatal)) return 7; }
%token <letter> '(' 'a' 'b' 'c' 'd' 'e' 'f' 'x' 'y'
%type <letter> letter
%type <text> word
%destructor { TRACE("~%c", $$); } <letter>
%%
list   : %empty
       | list item ';'
       | list error ';'         { TRACE("error %d", yynerrs); yynerrs = 0; yyerrok; }
       ;
item   : word word word         { TRACE("%s %s %s", $1, $2, $3); }
       | '(' item ')'           { (void)$1; }
       | 'a' letter             { if ($1 < $2) goto yyerrlab; }
       | 'b' letter             { if ($1 < $2) goto yyerrlab1; }
       | 'c' letter             { if ($1 < $2) goto yyerrorlab; }
       | 'd' letter             { if ($1 < $2) goto yyabortlab; }
       | 'e' letter             { if ($1 < $2) goto yyacceptlab; }
       | 'f' letter             { if ($1 < $2) goto yyexhaustedlab; }
       ;
word   : letter                 { $$ = (char *)alloca(4); memset($$, $1, 3); $$[3] = '\0'; }
       ;
letter : 'x' | 'y'
       ;
%%
int main(void)
{
    PARSE("xyx; (yyx);");
    PARSE("(ax); xxy;");
    PARSE("(bx); xxy;");
    PARSE("(cx); xxy;");
    PARSE("(dx); xxy;");
    PARSE("(ex); xxy;");
    PARSE("(fx); xxy;");
    PARSE("((ax");
    PARSE("((!");
    return 0;
}
