/* bison: it lacks the notation */
%code {
#define TOKEN_VALUE(c) (yylval.number = (c) - '0', c = (c) >= '0' && (c) <= '9' ? DIGIT : (c))
#include "plain.h"
}
%union { int number; double half; }
%token <number> DIGIT
%type <number> sum exp
%left '+' '-'
%left '*'
%rule count(X) <number>: X { $$ = 1; } | count(X) ',' X { $$ = $1 + 1; };
%rule bracketed(X): '<' X '>' { $$ = $X; } | X '!';
%%
line: 's' sum                                  { TRACE("%d", $sum); }
    | 'o' DIGIT? ';' ('=' DIGIT { $$ = $2; })?[last] { TRACE("%d %d", $DIGIT, $last); }
    | 'g' (DIGIT | '-' DIGIT { $$ = -$2; })    { TRACE("%d", $2); }
    | 'h' <half>(DIGIT { $$ = $1 / 2.0; })?    { TRACE("%g", $2); }
    | 'c' count(DIGIT)? ';' count(('a' | 'b')) { TRACE("%d %d", $2, $4); }
    | 'b' bracketed(bracketed(DIGIT))          { TRACE("%d", $2); }
    | 'd' delimited('(', sum, ')') preceded('-', DIGIT) terminated(DIGIT, ';') option(DIGIT)
                                               { TRACE("%d %d %d %d", $2, $3, $4, $5); }
    | 'l' <number>{ $$ = 0; }[n] separated_list(',', (DIGIT { $n = 10 * $n + $1; })) ','? ';'
                                               { TRACE("%d", $n); }
    | 'n' DIGIT[a] ('(' DIGIT[b] (DIGIT { $b *= $1; $a++; })+ ')' { $a += 100 * $b; })*
                                               { TRACE("%d", $a); }
    | 'e' exp                                  { TRACE("%d", $exp); }
    /* An action runs where its group ends, and that of an %inline rule with the rule's own. */
    | 't' ('a' { TRACE("group"); }) noisy late noisy { TRACE("rule"); }
    ;
sum: DIGIT[total] ('+' DIGIT { $total += $2; } | '-' DIGIT { $total -= $2; })*;
exp: DIGIT | exp additive exp { $$ = $1 + $additive * $3; } | exp ('*' | '/' %prec '*') exp { $$ = $1 * $3; };
%rule %inline additive <number>: '+' { $$ = 1; } | '-' { $$ = -1; };
%rule %inline late: 'a' { TRACE("inline"); };
noisy: 'x' { TRACE("x"); };
%%
int main(void)
{
    static const char *const inputs[] = {
        "s 7", "s 1+2-9+4", "o;", "o 3;", "o;=4", "g 5", "g -5", "h", "h 3", "c; a", "c 1,2,3; a,b",
        "b <4!>", "b <5>!", "d (1+1) -3 4;", "d (1) -2 3; 4", "l;", "l 1,2,3;", "l 1,2,;", "l 1,,;",
        "n 1", "n 1 (2 3 4) (1 5)", "e 9-2*3-1+2/2", "t a x a x"};
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++)
        PARSE(inputs[i]);
    return 0;
}
