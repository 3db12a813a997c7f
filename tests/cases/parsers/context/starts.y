/* Each start symbol has a function, whose result has its value if it has a type. */
%define api.value.type union
%define api.prefix {calc}
%define api.pure full
%define parse.error verbose
%define parse.lac full
%parse-param { int scale }
%start lines sum
%start word
%token <int> DIGIT
%nterm <int> sum
%nterm <const char *> word
%destructor { TRACE("~%d", $$); } <int>
%code {
#include "harness.h"

static int yylex(CALCSTYPE *value)
{
    int c = input_next();
    TRACE("<%c>", c ? c : '$');
    value->DIGIT = c - '0';
    return c >= '0' && c <= '9' ? DIGIT : c;
}

static void yyerror(int scale, const char *message)
{
    TRACE("[%d: %s]", scale, message);
}
}
%%
lines : %empty                  { TRACE("begin"); }
      | lines sum ';'           { TRACE("%d", $2); }
      | lines error ';'         { yyerrok; }
      ;
sum   : DIGIT                   { $$ = scale * $1; }
      | sum '+' DIGIT           { $$ = $1 + scale * $3; }
      ;
word  : 'w'                     { $$ = "word"; } ;
%%
static int sum_parse(void)
{
    calcparse_sum_t result = calcparse_sum(10);
    if (result.yystatus == 0)
        TRACE("= %d", result.yyvalue);
    TRACE("%d errors", result.yynerrs);
    return result.yystatus;
}

int main(void)
{
    PARSE_WITH("1+2", sum_parse());
    PARSE_WITH("1+2;", sum_parse());
    PARSE_WITH("", sum_parse());
    PARSE_WITH("1+2;3++;+;4;", calcparse_lines(2).yynerrs);
    PARSE_WITH("1;", calcparse(3));
    PARSE_WITH("w", (int)strlen(calcparse_word(1).yyvalue));
    return 0;
}
