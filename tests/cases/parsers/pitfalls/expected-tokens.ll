/* A message lists exactly what could follow the last token consumed: optional parts that were just
   passed over too, and nothing that only another context allows. */
%code {
#include "plain.h"
}
%define parse.error verbose
%nonassoc '<'
%left '+'
%%
start : 'd' first second ';'
      | '(' inner ')'
      | '[' inner ']'
      | 'e' exp
      | 'm' many
      ;
first : %empty | 'a' ;
second: %empty | 'b' ;
inner : 'x' | inner ',' 'x' ;
exp   : 'n' | exp '<' exp | exp '+' exp ;
many  : '1' | '2' | '3' | '4' | '5' ;
%%
int main(void)
{
    static const char *const texts[] = {"d)", "da)", "dab)", "daa", "(x]", "[x,x)", "(x,", "(x))",
                                        "en)", "en<n)", "en<n<n", "en<n+n<n", "m?", "d?"};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
        PARSE(texts[i]);
    return 0;
}
