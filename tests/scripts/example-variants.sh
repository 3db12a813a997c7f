#!/bin/sh
# examples/variants builds its trees, and goes on after an error or a syntax_error.

. "$top_srcdir/tests/lib.sh"
require "${CXX%% *}"

example_build variants
printf '%s\n' '1 + x * (2 - 3)' 'a * (b +' 'a + b / 0 + c' '8 / 4 / 2' | variants/sums >actual 2>errors
expect_same - actual <<'END'
(+ 1 (* x (- 2 3)))
(/ (/ 8 4) 2)
END
expect_same - errors <<'END'
2.9: syntax error, unexpected '\n', expecting word or '('
3.9: division by zero
END
