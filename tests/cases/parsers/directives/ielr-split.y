/* A state that IELR(1) splits has lookaheads of its own. After '(' nothing is left to reduce by
 * default, as %nonassoc takes the only one. */
%define lr.type ielr
%code {
#include "plain.h"
}
%nonassoc '=' 'x'
%%
s: '(' t '=' | '{' t '}';
t: 'x' { TRACE("short"); } | 'x' '=' 'x' { TRACE("long"); };
%%
int main(void)
{
    PARSE("(x?");
    PARSE("(x=");
    PARSE("{x?");
    PARSE("{x}");
    PARSE("{x=x}");
    return 0;
}
