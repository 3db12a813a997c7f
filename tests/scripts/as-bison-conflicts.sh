#!/bin/sh
# What eland-bison says of conflicts, in messages, status and report, beside what plain eland says.

. "$top_srcdir/tests/lib.sh"

# check TEXT PLAIN AS_BISON [OPTION]...: an outcome is the status, then the kind of each message.
check() {
    printf '%s\n' "$1" >g.y
    plain=$2 as_bison=$3
    shift 3
    outcome_is "$plain" "$ELAND" "$@"
    outcome_is "$as_bison" "$ELAND" --as-bison "$@"
    ! grep -q 'note:' stderr || [ "${1-}" = -Wcounterexamples ] || fail "a note: $(cat stderr)"
    ! have bison || outcome_is "$as_bison" bison "$@"
}

outcome_is() {
    wanted=$1 status=0
    shift
    "$@" -fno-caret g.y 2>stderr || status=$?
    said=$status$(sed -n 's/.*: warning: .*\[-W\(.*\)\]$/ \1/p; s/.*: error: .*/ error/p' stderr |
        sort -u | tr -d '\n')
    [ "$said" = "$wanted" ] || fail "$* on '$(cat g.y)': '$said' instead of '$wanted'"
}

twice="%% s: a 'x' | b 'x' | b 'y'; a: 'a'; b: 'a';"
check "%expect-rr 1 $twice" 0 '0 conflicts-rr other'
check "%expect-rr 2 $twice" '1 error' '0 conflicts-rr other'
check "%expect 0 %expect-rr 1 $twice" 0 '1 error other'
sum="%% e: e '+' e | 'n';"
check "%expect-rr 0 $sum" '1 error' '0 conflicts-sr other'
check "%expect 1 $sum" 0 '0 counterexamples' -Wcounterexamples
check "%expect 1 $sum" 0 '1 error' -Wcounterexamples -Werror

merged="%% s: 'a' x 'c' | 'a' y 'd' | 'b' x 'd' | 'b' y 'c'; x: 'e'; y: 'e';"
check "$merged" 0 '0 conflicts-rr other'
check "%expect 0 $merged" 0 '1 error other'
check "%define lr.type lalr $merged" '0 conflicts-rr other' '0 conflicts-rr other'

# IELR has LALR's one conflict in each of two states. Plain eland takes either count.
split="%define lr.type ielr %% s: 'a' x 'c' | 'a' y 'd' | 'b' x 'd' | 'b' y 'c' | 'a' x 'k' | 'b' x 'k';
       x: 'e' | 'e' 'k'; y: 'e';"
check "%expect 2 $split" 0 0
check "%expect 1 $split" 0 '1 error'
check "%expect 3 $split" '1 error' '1 error'
nested="%define lr.type canonical-lr %% e: e '+' e | '(' e ')' | 'n';"
check "%expect 2 $nested" 0 0
check "%expect 1 $nested" 0 '1 error'

# Precedence takes away the shift that leads to the only conflict.
hidden="%left 'a' %% s: t 'a' | 'a' 'a' e; t: 'a'; e: e '+' e | 'n';"
check "%expect 0 $hidden" '0 other' '0 other'
check "%expect 1 %define lr.keep-unreachable-state $hidden" 0 0

# The empty rule wins for ever, of which bison says nothing.
cycle="%left 'w' %% s: a 'k' | 'x' b; a: e a 'z' | b; b: 'w'; e: %empty %prec 'w';"
check "%define lr.keep-unreachable-state $cycle" '0 other' 0
# Trying a token there would never end, so unlike bison neither name takes it.
outcome_is '1 error' "$ELAND" -Dparse.lac=full
outcome_is '1 error' "$ELAND" --as-bison -Dparse.lac=full

# Scripts take some words in the report for a fault.
report_is() {
    printf '%s\n' "$1" >g.y
    "$ELAND" --as-bison -Wnone -v g.y
    grep -iE 'conflict|warning|useless|unused' g.output >words || :
}

report_is "%left '+' $sum"
expect_same /dev/null words
report_is "%token T %% s: a | b | s s; a: 'a'; b: 'a'; u: 'u';"
grep -E '^([A-Z][a-z]* u|State)' words >headings
expect_same - headings <<'END'
Nonterminals useless in grammar
Terminals unused in grammar
Rules useless in grammar
Rules useless in parser due to conflicts
State 1 conflicts: 2 reduce/reduce
State 6 conflicts: 1 shift/reduce
END
