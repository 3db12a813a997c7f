#!/bin/sh
# What eland-bison(7) says of parsers that differ from bison's is so, on both sides.

. "$top_srcdir/tests/lib.sh"
require bison

# grammar DECLARATIONS RULES: writes g.y, a program that parses its argument.
grammar() {
    cat >g.y <<EOF
%code {
#include <stdio.h>
static const char *input;
static int yylex(void) { return *input ? yylval = *input++ : 0; }
static void yyerror(const char *message) { printf("%s; ", message); }
}
$1
%%
$2
%%
int main(int argc, char **argv)
{
#if YYDEBUG
    yydebug = 1;
#endif
    input = argv[argc - 1];
    printf("%d", yyparse());
    return 0;
}
EOF
}

# prints OUTPUT INPUT GENERATOR [OPTION]...
prints() {
    wanted=$1 input=$2
    shift 2
    expect_status 0 "$@" -Wnone -o g.c g.y
    $CC -o g g.c
    [ "$(./g "$input" 2>trace)" = "$wanted" ] || fail "$*: '$(./g "$input")' instead of '$wanted'"
}

grammar '%define parse.error verbose' "s: e ';'; e: t | e '+' t; t: '1' | t '*' '1';"
narrow="syntax error, unexpected '1', expecting ';' or '+'"
prints "$narrow; 1" 11 bison
prints "$narrow; 1" 11 "$ELAND" --method=lalr
prints "$narrow or '*'; 1" 11 bison -Dparse.lac=full
prints "$narrow or '*'; 1" 11 "$ELAND"

grammar '' "s: 'a' x 'c' | 'a' y 'd' | 'b' x 'd' | 'b' y 'c'; x: 'e'; y: 'e';"
prints 'syntax error; 1' aed bison
prints 'syntax error; 1' aed "$ELAND" --method=lalr
prints 0 aed bison -Dlr.type=ielr
prints 0 aed "$ELAND"

grammar '' "s: p e { printf(\"%d \", \$2); }; p: 'a' 'b'; e: %empty;"
prints '0 0' ab "$ELAND"

# In place of YYBACKUP.
grammar '' "s: p 'z' { printf(\"%d \", \$2); }; p: 'a' { yychar = 'z'; yylval = 7; };"
prints '7 0' a "$ELAND"

grammar '%{
#define YYDEBUG 1
%}' "s: u; u: 'a';"
prints 0 a "$ELAND"
! grep Reducing trace || fail "skipped unit rules are run"
prints 0 a "$ELAND" -t
[ "$(grep -c Reducing trace)" = 2 ] || fail "-t does not trace every rule"
! grep -i state trace || fail "the trace speaks of states"
