#!/bin/sh
# eland-bison numbers symbols and rules as bison does: the useless ones are gone.

. "$top_srcdir/tests/lib.sh"
require bison

cat >g.y <<'END'
%token-table
%define parse.trace
%token FIRST UNUSED LAST
%code {
#include <stdio.h>
static const char *input = "ab";
static int yylex(void) { return *input++; }
static void yyerror(const char *message) { puts(message); }
}
%%
s: endless { } FIRST | 'a' { $$ = 1; } { } tail { (void)$2; };
unreached: 'u' { } tail;
endless: endless LAST;
tail: endless | 'b' none;
none:
    { };
%%
int main(void)
{
    printf("%d %d %d %d\n", YYNTOKENS, YYNNTS, YYNRULES, YYSYMBOL_tail);
    for (int i = 0; yytname[i]; i++)
        printf("%s\n", yytname[i]);
    yydebug = 1;
    return yyparse();
}
END

# numbers GENERATOR [OPTION]...
numbers() {
    "$@" -Wnone -o g.c g.y
    $CC -o g g.c
    ./g 2>trace
    grep '^Reducing' trace
}

numbers bison >wanted
[ "$(sed 1q wanted)" = '9 6 6 13' ] || fail "bison has $(sed 1q wanted)"
for option in --style=recursive --style=table --method=lalr; do
    numbers "$ELAND_BISON" $option | expect_same wanted -
done
[ "$(numbers "$ELAND" | sed 1q)" = '9 10 12 17' ] || fail "plain eland drops the useless ones"
