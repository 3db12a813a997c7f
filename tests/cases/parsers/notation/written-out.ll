/* bison: it lacks the notation */
/* flags: -Werror */
/* Each of these would have a conflict if its constructs were nonterminals. */
%code {
#define TOKEN_VALUE(c) (yylval = (c))
#include "plain.h"
#define CALLS(what) do { static int calls; TRACE("%s %d", what, ++calls); } while (0)
#define SHOW(value) TRACE("%c", (value) ? (value) : '0')
}
%precedence 'T'
%precedence 'E'
%%
line: '1' 'a'? 'b' 'c'                  { SHOW($2); SHOW($3); CALLS("hidden static"); }
    | '1' 'b' 'd'
    | '2' 'a'* 'b'
    | '2' 'a'* 'c'
    | '2' 'a'+ 'd'
    | '2' 'a' 'a' 'e'
    | '3' 'x' (',' 'x')* ','?           { SHOW($4); }
    | '4' 'a'* 'a' 'b'
    | '5' ('a' 'b')? 'a' 'c'            { SHOW($2); if ($2) goto done; TRACE("no pair"); done:; }
    | '6' 'a'? 'b'? ('c' 'd'?)? 'x' 'y' { SHOW($2); SHOW($3); SHOW($4); }
    | '6' 'a' 'b' 'c' 'x' 'z'
    | '6' 'x' 'z'
    /* What is absent can be assigned to before the rule ends. */
    | '7' 'a'?[first] 'b' { if (!$first) $first = '-'; } 'c' { SHOW($first); }
    | '7' 'b' 'd'
    | '8' 'a'? 'x'[last] 'b'? ('y' { $last++; CALLS("round"); })+ { SHOW($last); }
    | '8' 'x' 'b' 'z'
    /* Groups that read alike are one. */
    | '9' 'x'[last] ('y' { $last++; })* 'a' { SHOW($last); }
    | '9' 'x'[last] ('y' { $last++; })* 'b' { SHOW($last); }
    | '0' sign 'b' 'c'                  { SHOW($sign); }
    | '0' 'b' 'd'
    | '#' counted counted
    | statement
    ;
statement: 'T' statement ('E' statement)? { TRACE($3 ? "else" : "then"); } | ';';
%rule %inline sign: %empty { $$ = '+'; } | '-';
%rule %inline counted: 'a' { static int calls; TRACE("%d", ++calls); } | 'b';
%%
int main(void)
{
    static const char *const inputs[] = {
        "1abc", "1bc", "1bd", "2b", "2aac", "2ad", "2aaad", "2aae", "2ae", "3x", "3x,x,", "4ab",
        "4aaab", "5ac", "5abac", "6xy", "6bcdxy", "6abcxy", "6abcxz", "6xz", "7abc", "7bc", "7bd",
        "8xy", "8axbyy", "8xbz", "9xyya", "9xyb", "0bc", "0-bc", "0bd", "#aa", "#ba", "TT;E;"};
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++)
        PARSE(inputs[i]);
    return 0;
}
