/* bison: it has no guards */
/* flags: -Werror */
/* Guards in repetitions, options and templates, where they can name what is to their left. */
%define parse.error verbose
%start input words
%fallback 'n' 'k'
%nterm <int> words
%define api.value.type union
%token <int> '0' 'n' 'k'
%code {
#include "harness.h"

static int yylex(void)
{
    int c = input_next();
    yylval.words = c >= '0' && c <= '9' ? c - '0' : c;
    return c >= '0' && c <= '9' ? '0' : c;
}

static void yyerror(const char *message)
{
    TRACE("[%s]", message);
}
}
%rule before(X, NEXT) : %if { YYPEEK(1) == '!' } X NEXT | X ;
%rule %inline odd <int> : '0' %if { $1 % 2 } ;
%%
input : (item ';' | error ';' { yyerrok; })* ;
item  : '#' '0'[count] (%if { $count > 0 } 'n' { $count--; TRACE("in"); })* ('n' { TRACE("out"); })*
      | '(' 'n' (%if { YYPEEK(1) != ')' } ',' 'n' { TRACE("%c", $2); })* ','? ')'
      | '?' (%if { YYPEEK(1) == 'n' } 'k' { TRACE("keyword"); })? 'n' { TRACE("name %c", $3); }
      | %if { YYPEEK(2) != ';' } '+' 'a'? 'b'? 'c'  { TRACE("long"); }
      | '+' 'c'                                     { TRACE("short"); }
      | '<' before('a', '!') before('b', '!') '!'?  { TRACE("marks"); }
      | '%' odd '.'                                 { TRACE("odd %d", $2); }
      ;
words : 'n'[total] ('n' { $total++; })*             { $$ = $total - 'n'; } ;
%%
int main(void)
{
    PARSE("#2nknn; #0n; #3n;");
    PARSE("(n,k,n,); (k);");
    PARSE("?kn; ?k; ?n;");
    PARSE("+abc; +bc; +c;");
    PARSE("<a!b!!; <ab;");
    PARSE("%3.; %4.; ?;");
    PARSE_WITH("nknk", yyparse_words().yyvalue);
    return 0;
}
