#!/bin/sh
# Grammars made to blow up: each gets its answer in bounded memory and processor time.

. "$top_srcdir/tests/lib.sh"

# run_bounded ARGUMENT...: sanitizers reserve more address space than any limit would allow.
# shellcheck disable=SC3045 # every shell in use has both limits
run_bounded() (
    [ -n "$INSTRUMENT_FLAGS" ] || ulimit -v 200000
    ulimit -t 60
    exec "$ELAND" "$@"
)

while IFS='|' read -r kind size method status wanted; do
    awk -v kind="$kind" -v n="$size" -f "$top_srcdir/tests/scripts/hard-grammars.awk" >g.ll
    expect_status "$status" run_bounded -Wno-unused-token --method="$method" g.ll 2>stderr
    grep -q -e "$wanted" stderr || fail "$kind $size, $method: $(head -n 5 stderr)"
    ! grep -F '$' stderr || fail "$kind $size, $method: an invented name"
    ! grep -q 'limit on' stderr || ! grep -e 'not top-down' -e 'top-down throughout' stderr ||
        fail "$kind $size, $method: the grammar is blamed for a limit"
done <<'END'
brackets|300|ll|1|not top-down: `a: T[0-9]* a 'x'` and `b: T[0-9]* b 'y'`
doubling|40|ll|1|not known whether .*: eland gave up at its limit on work.* cases of `a.* and `b
doubling|2000|ll|1|not known whether .*: eland gave up at its limit on work.* cases of `a.* and `b
subsets|10|ll|1|not top-down: `a[0-9]: T[0-9] a[0-9]`
subsets|20|ll|1|LR(0) automaton has more than 200000 states
hidden|300|ll|0|example: \. 'z'
hidden|30|ll1|1|left-recursive
cycle|100|ll|1|forever
cycle|20|lalr|0|forever
empties|40|ll|0|limited search found no input
long|40|ll|0|limited search found no input
operators|200|ll|0|add `%left T0 T1 T2
contexts|30|lr1|1|LR(1) automaton has more than 200000 states.*--method=lalr
deciding|30|ll|1|not known whether .*: eland gave up, as .*`q: 'x'` on T[0-9]* depend on more contexts than eland's limit
deciding|30|auto|0|using LALR(1), as .*`q: 'x'`
END

hard_write() {
    awk -v kind="$1" -v n="$2" -f "$top_srcdir/tests/scripts/hard-grammars.awk" >g.y
}

# `check` says no only where it knows.
while IFS='|' read -r kind size wanted; do
    hard_write "$kind" "$size"
    run_bounded check -Wnone --lookahead=1 g.y >answers 2>stderr || :
    grep -q "^top-down  *$wanted" answers || fail "$kind $size: $(grep top-down answers)"
done <<'END'
brackets|3|no: `a: T
doubling|40|unknown: eland gave up at its limit on work
deciding|30|unknown: eland gave up, as choices
subsets|20|unknown: the LR(0) automaton has more than
END
hard_write doubling 40
run_bounded check -Wnone --format=json g.y | tr -d ' \n' >answers
grep -q '"top_down":false.*"unknown":\[[^]]*"top_down"' answers || fail "JSON: $(cat answers)"

# IELR(1) takes many operators, and stops where the contexts are too many.
hard_write levels 300
run_bounded --as-bison --method=lalr -Dlr.type=ielr g.y
hard_write cycle 100
expect_status 1 run_bounded --as-bison -Wnone -Dlr.type=ielr g.y
run_bounded -Wnone -Dlr.type=ielr g.y
hard_write deciding 30
expect_status 1 run_bounded -Dlr.type=ielr g.y 2>stderr
grep -q 'IELR(1) automaton .* steps to find' stderr || fail "deciding, IELR: $(head -n 5 stderr)"

# Memory does not grow with the tokens times the states.
hard_write statements 14000
run_bounded --method=lalr g.y

# Nor does that of the search for an example.
awk -v shape=alternatives -v n=25000 -f "$top_srcdir/tests/bench/tools/shapes.awk" >g.y
expect_status 1 run_bounded --method=ll1 g.y 2>stderr
grep -q 'example: \. T0' stderr || fail "alternatives, ll1: $(head -n 5 stderr)"
