/* The rest of each project. It needs the parser's header, so a wrong order of steps shows. */
#include "sum.tab.h"

#include <stdio.h>

int yylex(void);
void yyerror(const char *message);

int yylex(void)
{
    int c = getchar();
    yylval = c - '0';
    return c >= '0' && c <= '9' ? DIGIT : c;
}

void yyerror(const char *message)
{
    puts(message);
}

int main(void)
{
    return yyparse();
}
