/* The ways out of an action: break, return, and the macros. */
%code {
#include "plain.h"
}
%%
list : %empty
     | list item        { TRACE("item %d", $2); }
     ;
item : 'b'              { $$ = 1; if ($1 == 'b') break; $$ = 2; }
     | 'l'              { for ($$ = 0; ; $$++) if ($$ == 3) break; $$ *= 2; }
     | 'g'              { $$ = 4; if ($1 == 'g') goto done; $$ = 5; done:; }
     | '0'              { return 0; }
     | '1'              { return 1; }
     | '7'              { return 77; }
     | '-'              { return -1; }
     | 'A'              { YYACCEPT; }
     | 'B'              { YYABORT; }
     | 'E'              { YYERROR; }
     | 'M'              { YYNOMEM; }
     | '(' list ')'     { $$ = 9; }
     ;
%%
int main(void)
{
    static const char *const texts[] = {"blg", "b0b", "b1b", "b((7))b", "(-)", "b(A?", "b(B)",
                                        "b(E)b", "b(M)", "(b)"};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
        PARSE(texts[i]);
    return 0;
}
