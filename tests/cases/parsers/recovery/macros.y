/* YYERROR, yyerrok, yyclearin, yychar and yynerrs, and a scanner that returns YYerror. */
%code {
#include "harness.h"

static int yylex(void)
{
    int c = yylval = input_next();
    return c == '!' ? YYerror : c;
}

static void yyerror(const char *message) { TRACE("[%d: %s]", input_offset, message); }
}
%%
start : 'l' loose | 'c' cleared | 'r' raised | 'p' peeking ;

/* With nothing after `error`, each bad token is an error of its own. */
loose : %empty
      | loose 'a'           { TRACE("a"); }
      | loose error         { TRACE("error on %c, %d", yychar > 0 ? yychar : '-', yynerrs); }
      ;

cleared : %empty
      | cleared 'a' 'b'     { TRACE("ab"); }
      | cleared error       { TRACE("clear"); if (yychar == YYEOF) YYABORT; yyclearin; yyerrok; }
      ;

/* YYERROR pops its own rule's symbols before it looks for an `error`. */
raised : %empty
      | raised item
      ;
item  : 'a' ';'             { TRACE("a"); }
      | '(' 'a' ')'         { TRACE("raise"); YYERROR; }
      | '(' error ')'       { TRACE("inner"); }
      | '[' { YYERROR; } 'a' ']'
      | '[' error ']'       { TRACE("bracket"); }
      | error ';'           { TRACE("outer, %d", yynerrs); }
      | error '.'           { TRACE("raise again"); YYERROR; }
      ;

/* An action may drop or replace the lookahead. */
peeking : option 'z'        { TRACE("z%c", $2); } ;
option : 'o'
      | 'd'                 { yyclearin; }
      | 'd' 'd'
      | 's'                 { yychar = 'z'; yylval = '*'; }
      | 's' 's'
      ;
%%
int main(void)
{
    static const char *const texts[] = {
        "l a?a", "l a???aaa?", "c ab??ab", "c aab", "c a", "r (a)a;a;", "r (a)", "r (?)a;",
        "r [a]a;", "r ?.a;a;", "r a!a;a;", "r !", "p oz", "p dzz", "p dz", "p sz",
    };
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        yynerrs = 0;
        PARSE(texts[i]);
        printf("    yynerrs %d\n", yynerrs);
    }
    return 0;
}
