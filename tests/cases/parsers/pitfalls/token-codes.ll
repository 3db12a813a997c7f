/* flags: -Wno-precedence */
/* The codes that tokens get, and what the parser makes of every other code from yylex. */
%code {
#include "harness.h"

#include <limits.h>

static int question_code;

static int yylex(void)
{
    int c = input_next();
    return c == '?' ? question_code : c;
}

static void yyerror(const char *message) { TRACE("[%d: %s]", input_offset, message); }
}
%token FIRST SECOND "second"
%left "nameless"
%token THIRD
%%
start : 'a' rest ;
rest  : %empty
      | FIRST           { TRACE("first"); }
      | "second"        { TRACE("second"); }
      | "nameless"      { TRACE("nameless"); }
      | THIRD           { TRACE("third"); }
      | "in a rule"     { TRACE("in a rule"); }
      | '\377'          { TRACE("byte 255"); }
      ;
%%
int main(void)
{
    static const int codes[] = {0,   -1,  -3,  INT_MIN, 1,   'z', 255, 256,   257,
                                258, 259, 260, 261,     262, 263, 264, 65794, INT_MAX};
    printf("%d %d %d %d\n", YYEMPTY, YYEOF, YYerror, YYUNDEF);
    printf("%d %d %d\n", FIRST, SECOND, THIRD);
    for (size_t i = 0; i < sizeof codes / sizeof *codes; i++) {
        question_code = codes[i];
        printf("%d in ", question_code);
        PARSE("a?");
    }

    /* Input left after the start symbol. */
    question_code = FIRST;
    PARSE("a?a");
    PARSE("");
    return 0;
}
