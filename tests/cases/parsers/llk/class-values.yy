/* flags: --method=llk */
/* bison: one token cannot tell which action comes first */
/* Values of a class wait their turn as whole objects, and none outlives the parse, even if the
   scanner throws while others wait or the stack grows. */
%code requires {
#include <memory>
#include <string>
}
%define api.value.type {std::shared_ptr<std::string>}
%define api.pure full
%code {
#include "harness.h"

static long alive;

static int yylex(YYSTYPE *value)
{
    int c = input_next();
    if (c == '!')
        throw c;
    alive++;
    value->reset(new std::string(std::to_string(input_offset)), [](std::string *text) {
        alive--;
        delete text;
    });
    return c;
}

static void yyerror(const char *message)
{
    TRACE("[%s]", message);
}
}
%%
start : item                    { TRACE("%s", $1->c_str()); } ;
item  : {} '(' '(' '(' item ')' { $$ = $5; }
      | {} '(' '(' 'a'          { $$ = $2; *$$ += "," + *$3 + "," + *$4; }
      | { YYABORT; } '(' '(' 'b'
      ;
%%
static int parse_guarded()
{
    int status = -1;
    try {
        status = yyparse();
    } catch (int) {
        TRACE("caught");
    }
    TRACE("alive %ld", alive);
    return status;
}

int main()
{
    for (int depth : {0, 500})
        for (const char *middle : {"((a", "((b", "((c", "((!"})
            PARSE_WITH(input_nested(depth, "(((", middle, ")"), parse_guarded());
}
