/* flags: --method=llk */
/* bison: one token cannot tell which action comes first */
/* A push parser can wait in the middle of a decision, though its lookahead is in the variables
   that the next token is pushed with. It then expects what that decision does. */
%define api.push-pull both
%define parse.error verbose
%locations
%destructor { TRACE("~%d", $$); } 'a' 'b'
%code {
#include "harness.h"

static int yylex(void)
{
    int c = input_next();
    yylval = input_offset;
    yylloc.first_column = 10 * input_offset;
    return c;
}

static void yyerror(const char *message)
{
    TRACE("[@%d: %s]", yylloc.first_column, message);
}
}
%%
list : %empty | item list ;
item : { TRACE("one"); } 'a' 'a' 'a' { TRACE("%d%d%d@%d", $2, $3, $4, @2.first_column); }
     | { TRACE("two"); } 'a' 'a' 'b' { TRACE("%d%d%d@%d", $2, $3, $4, @3.first_column); }
     | { YYABORT; } 'a' 'b'
     | { TRACE("end"); } 'a' '.' { (void)$2; }
     ;
%%
static int push_all(yypstate *parser)
{
    int status = YYPUSH_MORE;
    while (status == YYPUSH_MORE) {
        yychar = yylex();
        TRACE("<%c>", yychar ? yychar : '$');
        status = yypush_parse(parser);
        if (status == YYPUSH_MORE)
            printf("%d", yypstate_expected_tokens(parser, NULL, 0));
    }
    return status;
}

int main(void)
{
    yypstate *parser = yypstate_new();
    PARSE_WITH("aaaaaba.", push_all(parser));
    PARSE_WITH("ab", push_all(parser));
    PARSE_WITH("aa.", push_all(parser));
    PARSE_WITH("aa", push_all(parser));
    PARSE_WITH("aabaaa", yypull_parse(parser));
    yypstate_delete(parser);
    return 0;
}
