/* %token-table lets a scanner find tokens by their names. */
%token-table
%code {
#include "plain.h"
}
%token NUMBER ARROW "->" QUOTE "\""
%%
start : 'a' | NUMBER "->" QUOTE '\n' ;
%%
int main(void)
{
    for (int i = 0; i < YYNTOKENS; i++)
        puts(yytname[i]);
    printf("%s %s\n", yytname[YYTRANSLATE(ARROW)], yytname[YYTRANSLATE('?')]);
    PARSE("a");
    return 0;
}
