#!/bin/sh
# The parsers of eland-bison give the whole trace of bison's, the expected tokens included.

. "$top_srcdir/tests/lib.sh"
. "$top_srcdir/tests/differential/setup.sh"

ln -s "$top_srcdir" top
differential --messages --seed=4000 --random=12 --min-compared=90 \
    --side=bison,recursive/recursive/table,shared top/tests/differential/grammars/*.y
