#!/bin/sh
# On random grammars, top-down parsers do just what bison's do.

. "$top_srcdir/tests/lib.sh"
. "$top_srcdir/tests/differential/setup.sh"

differential --random=180 --min-compared=65 \
    --side=ll,recursive/recursive/table,embedded/shared
