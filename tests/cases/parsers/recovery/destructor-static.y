/* A static variable in a %destructor is each symbol's own, even where a unit rule passes the value
 * on. */
%code {
#define TOKEN_VALUE(c) (yylval = (c))
#include "plain.h"
}
%destructor { static int count; TRACE("~%c%d", $$, ++count); } 'a' 'b' wrapped
%%
start   : 'a' 'b' wrapped ';' { (void)$1; (void)$2; (void)$3; } ;
wrapped : 'a' ;
%%
int main(void)
{
    PARSE("a?");
    PARSE("ab?");
    PARSE("aba?");
    return 0;
}
