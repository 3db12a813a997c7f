/* flags: --method=ll */
/* bison: it cannot repair */
/* Each style has its own way to make calls and to read ahead of them, which must not show. */
%code {
#include "plain.h"
}
%define parse.error detailed
%define parse.recovery repair
%%
input: '1' outer last | '2' body stars ';';

/* 'b' and 'c' mend the input alike. 'b' is deeper, if the call of `inner` counts. */
outer: inner | 'k' 'k';
inner: 'a' | 'a' 'b' 'x' 'x' 'x';
last: %empty | 'c' 'x' 'x' 'x';

/* Parsing can go on after a `body` of which no token was seen. */
body: '(' ')' | '[' ']';
stars: %empty | stars '*';
%%
int main(void)
{
    PARSE("1 a x x x");
    PARSE("2 ???????? ********** ? *** ;");
    return 0;
}
