#!/bin/sh
# The workbench on a grammar with guards, a soft keyword and two start symbols.

. "$top_srcdir/tests/lib.sh"
. "$top_srcdir/tests/runner/workbench.sh"

require jq

grammar g "stmt: %if { typed } TYPE ID | expr ';' ;
           expr: '(' expr ')' | lambda | ID ;
           lambda: %if { arrow } '(' ID ')' '>' expr ;" '%token ID TYPE %fallback ID TYPE %start stmt expr'

# What a guard decides is no conflict, in any class or table.
gives 'true 1 true true 0' '.ll1, .llk, .lr0, .lalr, .warnings' check g.ll
gives '0 [4,3]' '.conflicts, (.rows[].cells[].rules | select(length > 1))' table g.ll
gives 'shift' '[.states[].actions[].otherwise // empty | .[].action] | unique[]' table --method=lalr g.ll
gives '[stmt,expr] [stmt,expr,lambda] [;,),$]' \
    '.starts, .nonterminals, (.follow.expr | flatten) | "[" + join(",") + "]"' sets g.ll

for method in auto ll1 llk lalr lr0 backtrack; do
    gives accepted .result parse --method=$method g.ll '( TYPE ) ;'
    gives accepted .result parse --method=$method --start=expr g.ll '( ID ) > ( ( TYPE ) )'
    gives 'rejected 5 ID (' '.result, .position, .expected[]' \
        parse --method=$method --start=expr g.ll '( ID ) > )'
    grep -q 'guards are not run' stderr || fail "no word of the guards under $method"
done
expect_status 2 "$ELAND" parse --start=lambda g.ll ID

"$ELAND" sample --start=expr --count=20 g.ll >sentences 2>stderr
grep -q 'guards are not run' stderr || fail 'no word of the guards in sample'
while read -r sentence; do
    gives accepted .result parse --start=expr g.ll "$sentence"
done <sentences

"$ELAND" rewrite --start=expr g.ll >rewritten.ll
gives expr .start sets rewritten.ll
grep -q '%if and %fallback is left out' rewritten.ll || fail 'rewrite is silent'

"$ELAND" -v --graph --html g.ll
grep -q 'pass %if { arrow }; or else shift' g.output || fail 'the report has no guard'
grep -q 'as ID, shift' g.output || fail 'the report has no soft keyword'
