/* bison: it lacks the notation */
/* flags: -Werror */
/* What `$0` reaches stays one position, and a soft keyword's guard is asked before an option ends. */
%code {
#include "harness.h"
static int yylex(void);
static void yyerror(const char *message) { printf("%s ", message); }
}
%locations
%token 'k'
%fallback 'i' 'k'
%%
line : 'd' digit near | 'e' digit 'd'? ':' far | 'e' digit 'x' | 's' soft;
digit: '7' { $$ = 7; };
near : digit? zero;
zero : '!' { printf("%d ", $0); };
far  : wrap;
wrap : '!' { printf("%d %d ", $-2, $-1 != 0); };
soft : ';' 'p'? %if { YYPEEK(1) == 'i' } 'k' 'i' { printf("keyword "); }
     | ';' 'i' '='                               { printf("name "); };
%%
static int yylex(void)
{
    return yylval = input_next();
}

int main(void)
{
    static const char *const inputs[] = {"d7!", "d77!", "e7:!", "e7d:!", "s;ki", "s;pki", "s;k="};
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++)
        PARSE(inputs[i]);
    return 0;
}
