#!/bin/sh
# What the report of -v holds.

. "$top_srcdir/tests/lib.sh"

cat >g.y <<'END'
%token NUM "number"
%left '<'
%%
e: e '<' e
 | e '+' e | e '-' e | e '*' e | e '/' e
 | '(' { open(); } e ')'
 | NUM;
END

holds() {
    grep -q -x -F -e "$1" g.output || fail "no line '$1' in g.output"
}

count_is() {
    [ "$(grep -c "$2" "$3")" -eq "$1" ] || fail "not $1 times '$2' in $3"
}

"$ELAND" -v --method=lalr g.y 2>stderr
holds 'Method: LALR(1)'
holds 'Conflicts: 24 shift/reduce, 0 reduce/reduce'
holds "    2  e: e '+' e"
holds "    7  e: '(' {...} . e ')'"
holds "        FIRST:  NUM '('"
holds "        lookahead: \$end '<' '+' '-' '*' '/' ')'"
holds "    Precedence settles rule 1 against '<' as reduce."
holds "    Conflict on '*': shift wins over rule 2."
holds "        example: NUM '+' NUM . '*'"
holds "      reduce: [e: [e: NUM '/' NUM] . '<' NUM]"
grep -q '^    NUM  *258  "number"$' g.output || fail "no line for NUM"
! grep -F '$@' g.output stderr || fail "an invented name"

# The messages have a few causes, and the report all of them, and an example of each conflict.
count_is 4 'two trees' stderr
count_is 5 'two trees' g.output
count_is 24 '^        example: ' g.output
"$ELAND" -Wcounterexamples g.y 2>stderr
count_is 5 'two trees' stderr

if have bison; then
    bison -v -o bison.c g.y 2>/dev/null
    count_is "$(grep -c '^State [0-9]*$' bison.output)" '^State [0-9]*$' g.output
fi

# It is written after a wrong %expect too, and for a top-down parser it has the steps.
rm g.output
{ echo '%expect 1' && cat g.y; } >wrong.y
expect_status 1 "$ELAND" -v -b g wrong.y 2>stderr
count_is 5 'two trees' g.output
holds 'Top-down steps, as the parser numbers them'
