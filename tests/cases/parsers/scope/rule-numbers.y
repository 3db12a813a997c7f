/* YYLLOC_DEFAULT can ask which rule it is for, and compare its symbol with the named kinds. */
%locations
%code {
#include "plain.h"

#define YYLLOC_DEFAULT(current, rhs, n)                                                            \
    do {                                                                                           \
        (current) = (rhs)[n];                                                                      \
        if (yylen != (n))                                                                          \
            TRACE("error/%d", yylen);                                                              \
        else                                                                                       \
            TRACE("%s/%d", yyr1[yyn] == YYSYMBOL_term ? "term" : "sum", yyr2[yyn]);                \
    } while (0)
}
%token PLUS "+" a.b c-d
%%
sum  : term | sum PLUS term ;
term : 'x' | '(' sum ')' | '(' error ')' | "bar" a.b c-d ;
%%
int main(void)
{
    PARSE("(x)");
    PARSE("()");
    printf("%d %d %d %d %d\n", YYSYMBOL_PLUS, YYSYMBOL_4_a_b, YYSYMBOL_5_c_d, YYSYMBOL_6_x_,
           YYSYMBOL_9_bar_);
    return 0;
}
