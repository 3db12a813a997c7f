/* What YYLLOC_DEFAULT does not set in `@$` stays from one action to the next. */
%code requires {
typedef struct {
    int first_line, first_column, last_line, last_column;
    int holes;
} place;
}
%define api.location.type {place}
%code {
#define TOKEN_VALUE(c) (yylloc.first_column = yylloc.last_column = input_offset)
#include "plain.h"
}
%%
all  : { @$.holes = 0; } list   { TRACE("%d holes up to %d", @$.holes, @$.last_column); }
     ;
list : %empty
     | list item
     | list error ';'
     ;
item : 'a'
     | '?'                      { TRACE("hole %d", yyloc.holes++); }
     | '!'                      { yyloc.holes += 10; YYERROR; }
     | '=' unit                 { TRACE("%d in the unit", @2.holes); }
     | '(' list ')'             { TRACE("%d so far", @$.holes); }
     ;
unit : 'a'
     ;
%%
int main(void)
{
    PARSE("?a(a?)?");
    PARSE("?!;?");
    PARSE("?? =a");
    return 0;
}
