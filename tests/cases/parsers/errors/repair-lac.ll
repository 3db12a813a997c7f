/* bison: it cannot repair */
/* A token that LAC refuses as soon as it is read gets the same repair in every style. */
%code {
#include "plain.h"
}
%define parse.lac full
%define parse.recovery repair
%%
choice: 'c' { TRACE("c"); } | 'b' | 'a';
%%
int main(void)
{
    PARSE("xb");
    PARSE("xc");
    return 0;
}
