#!/bin/sh
# Runs the suite that tests/unit/test_NAME.c defines.

. "$top_srcdir/tests/lib.sh"

[ -x "$top_builddir/tests/unit/unit" ] || skip "the unit tests are not built; they need Check"
suite=${1##*/test_}
"$top_builddir/tests/unit/unit" "${suite%.c}"
