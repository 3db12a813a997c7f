#!/bin/sh
# Past each limit the refusal is clear, comes within 1 GB, and has the number of docs/limits.md.
# LIMIT_SECONDS=5 holds an optimised eland to the time that the page gives.

. "$top_srcdir/tests/lib.sh"

# Sanitizers reserve more address space than any limit would allow.
# shellcheck disable=SC3045 # every shell in use has both limits
run_bounded() (
    [ -n "$INSTRUMENT_FLAGS" ] || ulimit -v 1000000
    ulimit -t "${LIMIT_SECONDS:-120}"
    exec "$ELAND" -Wno-unused-token "$@"
)

grammar_write() {
    awk -v kind="$1" -f "$top_srcdir/tests/scripts/limits.awk" >g.ll
}

# The number stands between the words before and after it.
while IFS='|' read -r kind options row before after; do
    number=$(sed -n "s/^.*| $row.* | \([0-9]*\)[ MiB]* |\$/\1/p" "$top_srcdir/docs/limits.md")
    [ -n "$number" ] || fail "docs/limits.md has no row '$row'"
    grammar_write "$kind"
    # shellcheck disable=SC2086 # a list of words
    expect_status 1 run_bounded $options g.ll 2>stderr
    grep -q "$before $number$after" stderr || fail "$kind: $(head -n 5 stderr)"
    [ ! -e g.tab.c ] || fail "$kind: a parser was written"
done <<'END'
size||size of the file|the limit of| MiB
symbols||symbols, with|too many symbols: the limit is|$
rules||rules, with|too many rules: the limit is|$
length||symbols in one rule|in one rule: the limit is|$
name||bytes in one name|name or string: the limit is|$
references||.* references|references: the limit is|$
code||a token's code|too large: the limit is|$
groups||levels of groups|nesting in one item: the limit is|$
inlines||ways to write|write this rule out: the limit is|$
expansion||size of what|expands to: the limit is|$
subsets|--method=lr1|states of the LR|more than| states
transitions||its transitions|states or| transitions
bits||bits for its lookaheads|take more than| bits
conflicts||conflicts, with|more than| conflicts
sets|--method=llk --lookahead=8|steps to find|more than| steps to find
subsets|--method=llk|rows of the table|more than| rows
steps|--method=llk|steps and cases|more than| steps and cases
END

grammar_write nesting
run_bounded g.ll
