#!/bin/sh
# The project's own grammars, and those that once showed a difference, parse as with bison.

. "$top_srcdir/tests/lib.sh"
. "$top_srcdir/tests/differential/setup.sh"

# Relative names, so that a blank in the path does no harm.
ln -s "$top_srcdir" top

differential --twins=2 --min-compared=100 \
    --side=auto,recursive,shared --side=auto,table,shared --side=lalr/lr1,table,shared \
    top/tests/differential/grammars/*.y top/src/front/parser.ll

# shellcheck disable=SC2046 # a list of words
differential --min-compared=100 --side=auto,recursive/recursive/table,shared \
    $(find top/examples top/tests/cases/parsers \
        -name '*.ll' -o -name '*.y' -o -name '*.yy' -o -name '*.ypp' | sort)
