/* flags: --method=llk */
/* `error` resumes any rule that starts with the symbols on the stack, even one that was not
   predicted, and the tokens after it may have to be looked at to choose one. */
%define parse.error verbose
%destructor { TRACE("~%c", $$); } 'n' 'x' exp
%code {
#include "plain.h"
}
%%
block : %empty | stmt block ;
stmt  : 'x' '=' exp ';'         { TRACE("set %c", $3); (void)$1; }
      | 'x' ':'                 { TRACE("label %c", $1); }
      | 'x' error ';'           { TRACE("bad %c", $1); }
      | '{' block '}'           { TRACE("block"); }
      | junk
      | error '!' '?'           { TRACE("what"); }
      ;
junk  : error ';'               { TRACE("junk"); }
      | error '!' '!'           { TRACE("wow"); }
      ;
exp   : 'n'
      | '(' exp ')'             { $$ = $2; }
      | '(' error ')'           { $$ = '?'; }
      ;
%%
int main(void)
{
    static const char *const inputs[] = {"x=(n);x:",   "xn;x:",       "x=nn;x:", "x=(nn);",
                                         "x=((n;x));", "{x:n;x:}x:",  "n!?x:",   "n!!x:",
                                         "n!x;x:",     "{{x=n;}n",    "x=(",     "x:}x:;x=n;xx;"};
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++)
        PARSE(inputs[i]);
    return 0;
}
