/* A grammar may define YYSTYPE, YYLTYPE and YYLLOC_DEFAULT itself, and use the old spellings. */
%{
#include "harness.h"

struct pair { int sum, count; };
#define YYSTYPE struct pair

#define YYLTYPE int
#define YYLLOC_DEFAULT(current, rhs, n) \
    ((current) = (n) ? YYRHSLOC(rhs, 1) * 10 + (n) : -YYRHSLOC(rhs, 0))

int oldlex(YYSTYPE *value, YYLTYPE *location);
void olderror(const char *message);
%}
%pure-parser
%name-prefix="old"
%error-verbose
%locations
%term DIGIT
%%
start : '[' nothing list ']'    { TRACE("%d/%d at %d %d %d", $3.sum, $3.count, @$, @2, @3); }
nothing :
list : DIGIT
     | list ',' DIGIT           { $$.sum += $3.sum; $$.count++; }
%%
int oldlex(YYSTYPE *value, YYLTYPE *location)
{
    int c = input_next();
    value->sum = c - '0';
    value->count = 1;
    *location = input_offset;
    return c >= '0' && c <= '9' ? DIGIT : c;
}

void olderror(const char *message) { TRACE("[%s]", message); }

int main(void)
{
    PARSE_WITH(" [4,5,6]", oldparse());
    PARSE_WITH("[4 5]", oldparse());
    return 0;
}
