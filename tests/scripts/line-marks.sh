#!/bin/sh
# A #line in the grammar reaches the actions and the trace, as it does with bison.

. "$top_srcdir/tests/lib.sh"
require bison

cat >g.y <<'END'
%code {
#include <stdio.h>
#define WHERE printf("%s:%d\n", __FILE__, __LINE__)
static int yylex(void) { return 0; }
static void yyerror(const char *message) { puts(message); }
}
%%
s: a b { WHERE; };
#line 100 "build/source.in"
a: %empty { WHERE; };
#line 200

b: %empty { WHERE; };
%%
int main(void) { yydebug = 1; return yyparse(); }
END

for program in bison "$ELAND_BISON" "$ELAND"; do
    "$program" -t -M build=top -o g.c g.y
    $CC -o g g.c
    ./g >places 2>trace
    sed -n 's/^Reducing.*(\(line [0-9]*\)).*/\1/p' trace >>places
    expect_same - places <<'END'
top/source.in:100
top/source.in:201
g.y:8
line 100
line 201
line 8
END
done
