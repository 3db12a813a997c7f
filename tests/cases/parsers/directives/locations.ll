/* Default locations in an impure parser, %initial-action, and named references. Without api.pure,
   yyerror gets no location. */
%locations
%parse-param {int line}
%code {
#include "harness.h"

static int current_line;

static int yylex(void)
{
    int c = input_next();
    current_line += c == '/';
    yylloc.first_line = yylloc.last_line = current_line;
    yylloc.first_column = input_offset;
    yylloc.last_column = input_offset + 1;
    yylval = c - '0';
    return c;
}

static void yyerror(int line, const char *message)
{
    TRACE("[%d.%d from %d: %s]", yylloc.first_line, yylloc.first_column, line, message);
}

#define SHOW(name, at) \
    TRACE("%s@%d.%d-%d.%d", name, (at).first_line, (at).first_column, (at).last_line, (at).last_column)
}
%initial-action {
    current_line = @$.first_line = @$.last_line = line;
    @$.first_column = @$.last_column = 0;
}
%%
start : nothing item            { SHOW("start", @$); } ;
nothing : %empty                { SHOW("nothing", @$); } ;
item  : 'e' nothing ';'         { SHOW("item", @$); }
      | 'm' { SHOW("mid", @$); $$ = 5; }[five] '/' moved
                                { SHOW("five", @five); SHOW("moved", @moved); TRACE("%d", $five); }
      | 's' sum[the.total]      { SHOW("total", @[the.total]); TRACE("%d", $[the.total]); }
      | '(' error ')'           { SHOW("error", @error); SHOW("item", @item); }
      ;
moved : 'x'                     { @$.last_column = 99; SHOW("before", @0); } ;
sum[result]
      : digit
      | sum[left] '-' digit     { $result = $left - $digit; SHOW("digit", @digit); }
      ;
digit : '1' | '9' ;
%%
int main(void)
{
    printf("%d.%d\n", yylloc.first_line, yylloc.first_column);
    PARSE_WITH(" e  ;", yyparse(1));
    PARSE_WITH("m / x", yyparse(10));
    PARSE_WITH("s 9 - 1 - 1", yyparse(1));
    PARSE_WITH("( x / x )", yyparse(1));
    PARSE_WITH("()", yyparse(1));
    return 0;
}
