/* Precedence decides the order in which actions run, and operands may be empty. */
%{
#include <stdio.h>
int yylex(void);
void yyerror(const char *message);
%}
%left 'a'
%right 'b'
%%
start: S '\n' { YYACCEPT; };
S: S 'a' S { putchar('1'); }
 | S 'b' S { putchar('2'); }
 | 'c'     { putchar('3'); }
 | 'd'     { putchar('4'); }
 | %empty  { };
%%
int yylex(void)
{
    return getchar();
}

void yyerror(const char *message)
{
    (void)message;
    putchar('5');
}

int main(void)
{
    while (ungetc(getchar(), stdin) != EOF) {
        yyparse();
        putchar('\n');
    }
    return 0;
}
