/* flags: --method=ll1 */
/* bison: its names are ASCII only */
/* Arithmetic without left recursion. Each tail takes the value so far from below it on the stack,
 * as $0, so that `-` and `/` still group to the left. */
%{
#include <stdio.h>
int yylex(void);
void yyerror(const char *message);
%}
%token NUM
%%
γραμμές:       %empty
             | έκφραση '\n' { printf("%d\n", $1); } γραμμές;
έκφραση:       όρος υπ_όροι                              { $$ = $2; };
υπ_όροι:       '+' όρος { $$ = $0 + $2; } υπ_όροι        { $$ = $4; }
             | '-' όρος { $$ = $0 - $2; } υπ_όροι        { $$ = $4; }
             | %empty                                    { $$ = $0; };
όρος:          παράγοντας υπ_παράγοντες                  { $$ = $2; };
υπ_παράγοντες: '*' παράγοντας { $$ = $0 * $2; } υπ_παράγοντες { $$ = $4; }
             | '/' παράγοντας { $$ = $0 / $2; } υπ_παράγοντες { $$ = $4; }
             | %empty                                    { $$ = $0; };
παράγοντας:    NUM
             | '(' έκφραση ')'                           { $$ = $2; };
%%
int yylex(void)
{
    int c = getchar();
    if (c < '0' || c > '9')
        return c;
    ungetc(c, stdin);
    return scanf("%d", &yylval) == 1 ? NUM : YYUNDEF;
}

void yyerror(const char *message)
{
    puts(message);
}

int main(void)
{
    return yyparse();
}
