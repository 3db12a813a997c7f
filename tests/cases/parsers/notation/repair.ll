/* bison: it lacks the notation */
%code {
#include "plain.h"
}
%define parse.error rich
%define parse.recovery repair
%nterm call "call"
%%
input: (call ';')+;
call: 'f' '(' separated_list(',', 'x') ')' '!'? { TRACE("call"); };
%%
int main(void)
{
    PARSE("f(x,x x); f()!; f(x);");
    PARSE("f(x,x; f(); f(x);");
    return 0;
}
