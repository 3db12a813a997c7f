/* What actions may do with the value stack. No rule ends in a semicolon, as in many old grammars. */
%union { int number; const char *text; }
%code {
#define TOKEN_VALUE(c) (yylval.number = (c) - '0')
#include "plain.h"

static void double_in_place(int *number) { *number *= 2; }
}
%token <number> '1' '2' '3'
%type <number> digit first untouched bumped sum counted
%type <text> type
%%
start : 'a' first                       { TRACE("%d", $2); }
      | 'b' untouched bumped            { TRACE("%d %d", $2, $3); }
      | 'c' digit digit                 { $2 = 7; double_in_place(&$3); TRACE("%d %d", $2, $3); }
      | 'd' digit { $2 += 10; $<text>$ = "mid"; } digit { $<number>$ = $2 + $4; }
                                        { TRACE("%d %s %d %d", $2, $<text>3, $4, $<number>5); }
      | 'e' digit type names
      | 'f' sum                         { TRACE("%d", $2); }
      | 'g' counted counted ',' counted { TRACE("%d %d %d", $2, $3, $5); }

/* $$ starts as $1 whatever the length of the rule, and also if it has an action. */
first     : digit digit digit
untouched : digit digit                 { TRACE("saw %d", $2); }
bumped    : digit '!'                   { $$ += 100; }
sum       : digit
          | sum '+' digit               { $$ += $3; }

/* Values below the rule's own. */
type  : 'i'                             { $$ = "int"; }
      | 'l'                             { $$ = "long"; }
names : digit                           { TRACE("%d:%s:%d", $<number>-1, $<text>0, $1); }
      | names ',' digit                 { TRACE("%d:%s:%d", $<number>-1, $<text>0, $3); }

/* A static local is one variable, wherever its rule is used. */
counted : 'x'                           { static int count; $$ = ++count; }

digit : '1' | '2' | '3'
%%
int main(void)
{
    PARSE("a 321");
    PARSE("b 12 3!");
    PARSE("c 13");
    PARSE("d 12");
    PARSE("e 3 l 1,2,3");
    PARSE("f 1+2+3");
    PARSE("g xx,x");
    PARSE("g xx,x");
    return 0;
}
