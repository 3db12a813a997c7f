#!/bin/sh
# On random grammars, so do the parsers of the other methods.

. "$top_srcdir/tests/lib.sh"
. "$top_srcdir/tests/differential/setup.sh"

differential --seed=1000 --random=80 --min-compared=85 \
    --side=lalr/lalr/lr1/auto,recursive/table,embedded/shared
differential --seed=2000 --random=160 --min-compared=10 \
    --side=lr0/slr/slr/slr/ll1,recursive/table,embedded/shared
