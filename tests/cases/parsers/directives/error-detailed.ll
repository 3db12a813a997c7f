/* parse.error detailed prints aliases without their quotes and escapes. */
%define parse.error detailed
%code {
#include "plain.h"
}
%token ARROW 62 "→" QUOTE 113 "a \"quote\"" PERCENT 112 "100%s" BARE 98
%%
start : 'a' "→" | 'c' QUOTE | 'd' PERCENT | 'e' BARE | 'e' '\n' ;
%%
int main(void)
{
    static const char *const texts[] = {"a>", "aq", "cp", "d>", "e?", "a", "a>b"};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
        PARSE(texts[i]);
    return 0;
}
