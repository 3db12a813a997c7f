#!/bin/sh
# In an impure parser yynerrs runs on from one parse to the next, as in bison's. It starts afresh
# only for an .ll file, and not under eland-bison.

. "$top_srcdir/tests/lib.sh"
require bison

cat >count.y <<'END'
%code {
#include <stdio.h>
static int yylex(void) { return 0; }
static void yyerror(const char *message) { (void)message; }
}
%%
s: 'a';
%%
int main(void)
{
    yyparse();
    yyparse();
    printf("%d\n", yynerrs);
    return 0;
}
END
cp count.y count.ll

# counts NUMBER GENERATOR GRAMMAR
counts() {
    "$2" -o count.c "$3"
    $CC -o count count.c
    [ "$(./count)" = "$1" ] || fail "$2 $3: $(./count) errors instead of $1"
}

counts 2 bison count.y
counts 2 "$ELAND" count.y
counts 1 "$ELAND" count.ll
counts 2 "$ELAND_BISON" count.ll
