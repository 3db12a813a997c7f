#!/bin/sh
# Unoptimised, every action is run where gcov sees it, even one that only copies. A #line inside an
# action reaches the compiler.

. "$top_srcdir/tests/lib.sh"
require gcc gcov

cat >counted.y <<'END'
%{
#include <stdio.h>
static const char *input = "1+(1+1)";
static int yylex(void) { return *input ? *input++ : 0; }
static void yyerror(const char *message) { puts(message); }
%}
%%
all  : sum              { $$ = $1; }
     ;
sum  : term             { $$ = $1; }
     | sum '+' term     { $$ = $1; }
     | sum '-' term     { $$ = $1; }
     ;
term : '1'              { $$ = 1; }
     | '(' sum ')'      { $$ = $2;
#line 700 "source.txt"
                          printf("%s:%d\n", __FILE__, __LINE__); }
     ;
%%
int main(void) { return yyparse(); }
END

for option in --style=recursive -Deland.actions=inside --method=lalr; do
    "$ELAND" $option -o counted.c counted.y
    rm -f ./*.gcda
    gcc -O0 --coverage -o counted counted.c
    [ "$(./counted)" = source.txt:700 ] || fail "with $option, #line gives $(./counted)"
    gcov --stdout ./*.gcda 2>/dev/null |
        awk -F: '/\{ \$\$ =/ { gsub(/[ *]/, "", $1); print $2 + 0, $1 }' >counts
    expect_same - counts <<'END'
8 1
10 2
11 2
12 #####
14 3
15 1
END
done
