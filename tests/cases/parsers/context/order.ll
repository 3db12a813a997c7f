/* bison: it has no guards */
/* flags: -Werror */
/* Guards are asked in the order of the rules, and only if the lookahead may follow them. One with no
   rival reads nothing, and must hold. They see the values to their left, and `$0` sees past them. */
%define parse.error verbose
%code {
#include "harness.h"

static int mode;

static int ask(int guard)
{
    TRACE("%d?", guard);
    return mode >> guard & 1;
}

static int yylex(void)
{
    int c = input_next();
    TRACE("<%c>", c ? c : '$');
    yylval = c;
    return c;
}

static void yyerror(const char *message)
{
    TRACE("[%s]", message);
}
}
%%
input : %empty | input item | input error ';' ;
item  : 'a'                             { TRACE("plain"); }
      | %if { ask(0) } 'a'              { TRACE("first"); }
      | deeper
      | %if { ask(2) } %if { ask(3) } 'a' { TRACE("both"); }
      | %if { ask(4) } 'b' | %if { ask(4) } 'c'
      | '=' letter %if { $2 == 'x' } { TRACE("before"); } below { TRACE("%c%c", $1, $2); }
      | '[' %if { ask(0) } block ']'    { TRACE("block"); }
      | %if { ask(1) } '{' %if { ask(0) } block '}' | %if { ask(1) } '<' | braced
      ;
deeper: %if { ask(1) } 'a'              { TRACE("deeper"); } ;
letter: 'x' | 'y' ;
below : '.' %if { $-1 == 'x' } inner ;
inner : %empty                          { TRACE("%c", $0); } ;
block : 'x' | error                     { TRACE("skipped"); } ;
braced: '|' | %if { ask(2) } guarded '|' ;
guarded: 'y' 'y' | error                { TRACE("mended"); } ;
%%
static void parse(int guards, const char *text)
{
    mode = guards;
    printf("%d ", mode);
    PARSE(text);
}

int main(void)
{
    parse(0, "a");
    parse(31, "a");
    parse(30, "a");
    parse(12, "a");
    parse(4, "a");
    parse(16, "bc");
    parse(0, "b;a");
    parse(0, "=x.");
    parse(0, "=y.;");
    parse(1, "[x][y]");
    parse(0, "[x];");
    parse(4, "yy|yx|");
    return 0;
}
