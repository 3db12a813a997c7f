#!/bin/sh
# examples/tree, an old-style C++ grammar, builds with bison's file names and groups as it declares.

. "$top_srcdir/tests/lib.sh"
require flex "${CXX%% *}"

example_build tree -v
[ -s tree/source.output ] || fail "-v does not write source.output"

printf '%s\n' '1+2*3' '1-2-3' '(1+2)*3' '((7))' | tree/tree >actual
expect_same - actual <<'END'
1+(2*3) = 7
(1-2)-3 = -4
(1+2)*3 = 9
7 = 7
END

printf '%s\n' '4*5' '1+2*(3 4' | expect_status 1 tree/tree >actual 2>&1
printf '%s\n' '4*5 = 20' 'syntax error' | expect_same - actual
