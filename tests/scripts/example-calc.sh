#!/bin/sh
# examples/calc computes, recovers line by line, and answers a line before it reads the next.

. "$top_srcdir/tests/lib.sh"
require flex timeout

# Each question is held back until the answer to the one before has come. A calculator that reads
# ahead never answers, and the time limit then ends it.
converse() {
    rm -f questions answers
    mkfifo questions answers
    timeout 60 calc/calc <questions >answers 2>&1 &
    exec 3>questions 4<answers
    while IFS='|' read -r question expected; do
        echo "$question" >&3
        read -r answer <&4 || fail "no answer to $question"
        [ "$answer" = "$expected" ] || fail "$question gives '$answer' instead of '$expected'"
    done
    exec 3>&-
    expect_status 1 wait $!
    exec 4<&-
}

check() {
    calc/calc >actual <<'END'
27-5*8
1-2-3
2^3^2
-2^2
2^-1
(1+2)*3
7%4/2

r = 2   # an assignment prints nothing
r = r + 1
floor(pi * r^2)
max(sqrt(16), min(1e1, 4.5))
END
    printf '%s\n' -13 -4 512 -4 0.5 9 1.5 28 4.5 | expect_same - actual

    [ "$(printf '6*7' | calc/calc)" = 42 ] || fail "a last line without a newline is not answered"

    converse <<'END'
1+1|2
1+|line 2: syntax error, unexpected end of line, expecting number or name or '-' or '('
2*3|6
1/0 + 5|line 4: division by zero
x + 1|line 5: x has no value
sqrt(1, 2)|line 6: sqrt is not a function of two arguments
max(1)|line 7: max is not a function of one argument
1 2 3 4 5|line 8: syntax error, unexpected number
* ?|line 9: syntax error, unexpected '*'
pi - pi|0
END
}

for style in recursive table; do
    example_build calc --style=$style
    check
done
