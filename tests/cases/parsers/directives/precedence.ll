/* %left, %right, %nonassoc, %precedence and %prec; %start; %expect for the dangling else. */
%code {
#include "plain.h"
}
%start stmt
%expect 1
%right '?' ':'
%nonassoc '<'
%left '-'
%precedence NEGATE
%right '^'
%precedence '!'
%%
exp  : 'a'                      { TRACE("a"); }
     | 'b'                      { TRACE("b"); }
     | exp '?' exp ':' exp      { TRACE("?:"); }
     | exp '<' exp              { TRACE("<"); }
     | exp '-' exp              { TRACE("-"); }
     | '-' exp %prec NEGATE     { TRACE("negate"); }
     | exp '^' exp              { TRACE("^"); }
     | exp '!'                  { TRACE("!"); }
     | '(' exp ')'
     ;
stmt : exp ';'
     | 'i' stmt                 { TRACE("if"); }
     | 'i' stmt 'e' stmt        { TRACE("if-else"); }
     ;
%%
int main(void)
{
    static const char *const texts[] = {"a-b-a;", "a^b^a;", "-a^b-a;", "a^-b!;", "a?b:a?b-a:b;",
                                        "a<b;", "a<b<a;", "a<b-a<b;", "(a<b)<a;", "iia;eb;"};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
        PARSE(texts[i]);
    return 0;
}
