/* yylex is called only when a decision needs the token, so an action can switch the scanner's mode
   in time. yychar shows whether there is a lookahead. */
%code {
#include "harness.h"

static int raw;

static int yylex(void)
{
    int c = input_next();
    TRACE("<%c>", c ? c : '$');
    yylval = c;
    return raw && c && c != '"' ? RAW : c;
}

static void yyerror(const char *message) { TRACE("[%s]", message); }

#define NOTE(name) TRACE("%s/%c", name, yychar == YYEMPTY ? '-' : yychar ? yychar : '$')
}
%token RAW
%left '+'
%left '*'
%%
start : { NOTE("begin"); } lines    { NOTE("end"); } ;
lines : %empty                      { NOTE("no-lines"); }
      | lines line                  { NOTE("lines"); }
      ;
line  : exp ';'                     { NOTE("line"); }
      | '"' { raw = 1; } text '"'   { raw = 0; NOTE("string"); }
      | 'o' option                  { NOTE("option"); }
      | 'q'                         { YYACCEPT; }
      ;
text  : %empty
      | text RAW                    { TRACE("raw:%c", $2); }
      ;
option: %empty | '!' ;
exp   : 'n'                         { NOTE("n"); }
      | '(' exp ')'                 { NOTE("group"); }
      | exp '+' exp                 { NOTE("add"); }
      | exp '*' exp                 { NOTE("multiply"); }
      ;
%%
int main(void)
{
    PARSE("");
    PARSE("n;");
    PARSE("n*n+(n);");
    PARSE("n+n*n;");
    PARSE("\"n;\"n;");
    PARSE("oo!o");
    PARSE("qn");
    return 0;
}
