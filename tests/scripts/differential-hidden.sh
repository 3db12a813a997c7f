#!/bin/sh
# The same holds when eland sees none of the author's C: with the actions, yylex, yyerror and
# YYLLOC_DEFAULT as macros in a header, where they do all that yyparse's scope allows.

. "$top_srcdir/tests/lib.sh"
. "$top_srcdir/tests/differential/setup.sh"

differential --hidden --seed=3000 --random=28 --min-compared=90 \
    --side=auto/auto/auto/lalr/bison,recursive/recursive/recursive/table,shared
