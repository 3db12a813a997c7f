/* The usual places for `error`, and how long the parser keeps quiet after one. */
%code {
#include "plain.h"
}
%left '+'
%%
list : %empty
     | list stmt
     ;
stmt : exp ';'              { TRACE("stmt%s", YYRECOVERING() ? "(recovering)" : ""); }
     | error ';'            { TRACE("skipped to %d", input_offset); }
     | '{' list '}'         { TRACE("block"); }
     | 'k' error '.'        { TRACE("ok at %d", input_offset); yyerrok; }
     ;
exp  : 'n'
     | exp '+' exp
     | '(' exp ')'
     | '(' error ')'        { TRACE("closed at %d", input_offset); }
     ;
%%
int main(void)
{
    static const char *const texts[] = {
        "n;n+n;",
        "n+;n;",            /* the offending token fits after `error` */
        "nn+?n;n;",         /* tokens are dropped until one fits */
        "+;+;+;",           /* messages resume only after three tokens */
        "+;n+;",
        "+;nn;",
        "k?.+;",            /* or after yyerrok */
        "n+(n+(+)+n);",     /* the innermost `error` takes it */
        "(n;n;)+n;",
        "{n;{nn;}n;}",
        "{n}n;}",
        "n+",               /* the end of input stops recovery */
        "((((",
        "{+;",
        "}",
    };
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        yynerrs = 0;
        PARSE(texts[i]);
        printf("    yynerrs %d\n", yynerrs);
    }
    return 0;
}
