/* bison: it lacks the notation */
%code {
#define TOKEN_VALUE(c) (yylloc.first_column = yylloc.last_column = input_offset)
#include "plain.h"
#define SHOW(at) TRACE("%d-%d", (at).first_column, (at).last_column)
}
%define parse.error verbose
%%
line: '1' declaration                           { SHOW(@declaration); }
    | '2' 'a'* 'b'? ('c' 'd')? 'e'+             { SHOW(@2); SHOW(@3); SHOW(@4); SHOW(@5); }
    | '2' 'c' 'e'
    | '3' 'x'[x] ('a' 'b' { SHOW(@x); SHOW(@$); })* { SHOW(@$); }
    | '4' both 'x'                              { SHOW(@both); }
    ;
/* It starts at the first token that it has. */
declaration: 's'? 'c'* 'x' 'i'?;
%rule %inline both: 'a' 'b' { SHOW(@2); SHOW(@$); };
%%
int main(void)
{
    static const char *const inputs[] = {"1  s c x i", "1  c c x", "1  x", "2  a a  b  c d  e e",
                                         "2  e", "2 a x", "3 x  a b  a b", "4  a b x"};
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++)
        PARSE(inputs[i]);
    return 0;
}
