/* bison: it has no guards */
/* flags: -Werror */
/* A push parser waits in the middle of a guard, and takes the tokens that it has queued at once when
   that decides. It can be told which start symbol to parse. */
%define api.pure full
%define api.push-pull both
%define parse.error verbose
%start items count
%union { int number; }
%token <number> 'a'
%nterm <number> count
%destructor { TRACE("~%d", $$); } <number>
%code {
#include "harness.h"

static int yylex(YYSTYPE *value)
{
    int c = input_next();
    value->number = input_offset;
    TRACE("<%c>", c ? c : '$');
    return c;
}

static void yyerror(const char *message)
{
    TRACE("[%s]", message);
}
}
%%
items : %empty | items item ;
item  : 'a'                                     { TRACE("%d", $1); }
      | %if { YYPEEK(1) == 'a' && YYPEEK(2) == '.' } 'a' 'a' '.' { TRACE("%d%d", $1, $2); }
      | '?' %if { YYPEEK(1) == 'a' } '.'        { TRACE("asked"); }
      ;
count : %empty                                  { $$ = 0; }
      | count 'a'                               { $$ = $1 + 1; (void)$2; }
      ;
%%
static int push_all(yypstate *parser)
{
    int status = YYPUSH_MORE;
    TRACE("%d expected", yypstate_expected_tokens(parser, NULL, 0));
    while (status == YYPUSH_MORE) {
        YYSTYPE value;
        int code = yylex(&value);
        status = yypush_parse(parser, code, &value);
    }
    return status;
}

int main(void)
{
    yypstate *parser = yypstate_new();
    PARSE_WITH("aaa.a", push_all(parser));
    PARSE_WITH("?.a?..", push_all(parser));
    yypstate_start_count(parser);
    PARSE_WITH("aaa", push_all(parser));
    yypstate_start_items(parser);
    PARSE_WITH("aa!a", push_all(parser));
    yypstate_delete(parser);
    PARSE_WITH("aaaa", yyparse_count().yyvalue);
    PARSE_WITH("a.", yyparse_count().yynerrs);
    return 0;
}
