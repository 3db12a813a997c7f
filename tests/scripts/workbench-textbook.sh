#!/bin/sh
# The classic course examples, with their known answers, through the workbench's commands.
# shellcheck disable=SC2016 # `$` is the end of the input

. "$top_srcdir/tests/lib.sh"
. "$top_srcdir/tests/runner/workbench.sh"
require jq

cp "$top_srcdir"/tests/cases/parsers/textbook/*.ll "$top_srcdir/tests/cases/diagnostics/ll1/nullable.ll" \
    "$top_srcdir/examples/tree/source.ypp" .
set='(map(add) | sort | "{" + join(" ") + "}")'
steps='[.trace[] | .step + (.rule // .symbol // "" | " \(.)")] | join(",")'
stacks='[.trace[].stack | map(.symbol) | join(" ")] | join(",")'
conflicts='.rows[] | .nonterminal as $row | .cells[] | select(.rules[1]) |
    "\($row) \(.lookahead[0]) \(.rules)"'

# Sets

gives 'S B C' '.nullable[]' sets nullable.ll
gives '{a b c d} {b} {c}' ".first[] | $set" sets nullable.ll
gives '{$} {$ c d} {$ b d}' ".follow[] | $set" sets nullable.ll
gives '{a} {$ b c} {b c d} {b} {$ c d} {c} {$ b d}' ".select[] | $set" sets nullable.ll
gives '{} {a d} {a b c d} {a b c d}' ".first_rounds[].S | $set" sets --steps nullable.ll
gives 'S b [2,3] S c [2,3]' "$conflicts" table nullable.ll
gives 'false 2' '.ll1, .llk' check nullable.ll

gives '{( ID} {( ID} {( ID}' ".first | .E, .T, .F | $set" sets expression.ll
gives '{$ )} {$ )} {$ ) +} {$ ) +} {$ ) * +}' ".follow | .E, .\"E2\", .T, .T2, .F | $set" \
    sets expression.ll
gives '13 0' '([.rows[].cells[]] | length), .conflicts' table expression.ll

# With a letter for each Greek one, the tables are the same byte for byte.
latin() {
    sed 's/γ/g/g; s/ρ/r/g; s/α/a/g; s/μ/m/g; s/έ/e/g; s/ς/s/g; s/κ/k/g; s/φ/f/g; s/σ/s/g; s/η/i/g
         s/ό/o/g; s/ο/o/g; s/υ/y/g; s/π/p/g; s/ι/i/g; s/ά/a/g; s/ν/n/g; s/τ/t/g; s/ε/e/g' "$1"
}
latin greek.ll >latin.ll
for command in sets table 'table --method=lalr' 'parse --trace'; do
    # shellcheck disable=SC2086 # a command with its options
    for name in greek latin; do
        printf '%s\n' 'NUM - NUM * NUM \n' | "$ELAND" $command $name.ll >$name.txt
    done
    grep -q 'όρος' greek.txt || fail "$command: no Greek"
    latin greek.txt | expect_same - latin.txt
done

# Top-down runs

for method in ll auto ll1 llk slr lalr lr1 backtrack; do
    derives() {
        wanted=$1
        shift
        prints "$wanted" parse --derivation --method=$method "$@"
    }
    derives '1 4 7 6 2 4 7 5 7 6 3' expression.ll ID + ID '*' ID
    derives '2 4 3' predict.ll b c a
    derives '1 4 2 3 2' derivation.ll a b b a b
    derives '2 5 1 3' types.ll ARRAY [ NUM DOTDOT NUM ] OF INTEGER
    [ $method = llk ] ||
        derives '1 5 1 5 2 3 2 4' dangling-else.ll IF EXPR THEN IF EXPR THEN OTHER ELSE OTHER
done

gives 'predict 2,match b,predict 4,match c,predict 3,match a,accept ' "$steps" \
    parse --trace predict.ll b c a
gives 'S,C b,C,A c,A,a,' "$stacks" parse --trace predict.ll b c a
gives 'S,B A A,B A a,B A,B a,B,b,' "$stacks" parse --trace stacks.ll a a b

gives 'S2 ELSE [3,4]' "$conflicts" table dangling-else.ll
sed '/%expect/d' dangling-else.ll >unexpected.ll
gives '0 1' '.errors, .warnings' check unexpected.ll

grammar choices 'S: k X n | k Y; X: l | m; Y: m m n | n m m;'
prints '2 5' parse --method=backtrack --derivation choices.ll k m m n
gives 'predict 1,match k,predict 3,retreat 3,predict 4,match m,retreat 1,predict 2' \
    ".trace |= .[:8] | $steps" parse --method=backtrack --trace choices.ll k m m n
fails 1 'syntax error at token 4: unexpected m, expecting n' \
    parse --method=backtrack choices.ll k m m m
grammar matched 'S: a | B b; B: a;'
gives 'predict 1,match a,retreat 1,predict 2,predict 3,match a,match b,accept ' "$steps" \
    parse --method=backtrack --trace matched.ll a b

# Lookahead

while IFS=/ read -r least sentence rules; do
    grammar lookahead "$rules"
    gives "$least" '.llk, .strong_llk' check --lookahead=6 lookahead.ll
    gives 0 .conflicts table --lookahead="${least% *}" lookahead.ll
    [ "${least% *}" = "${least#* }" ] ||
        gives true '.conflicts > 0' table --strong --lookahead="${least% *}" lookahead.ll
    prints accepted parse --lookahead="${least% *}" lookahead.ll "$sentence"
done <<'END'
1 1/aabb/S: A S | %empty; A: a A | b;
2 3/bba/S: a A a a | b A b a; A: b | %empty;
2 2/ababbaa/S: a b A | %empty; A: b | S a a;
3 null/babba/S: a A a B | b A b B; A: a | a b; B: a B | a;
END

# Rewriting

while read -r name sentence; do
    gives 'false true' '.ll1, .top_down' check --method=ll "$name.ll"
    gives true .ll1 rewrite "$name.ll"
    "$ELAND" rewrite "$name.ll" >rewritten.ll
    gives 'true 0 0' '.ll1, .errors, .warnings' check --method=ll1 rewritten.ll
    prints accepted parse "$name.ll" "$sentence"
    prints accepted parse --method=ll1 rewritten.ll "$sentence"
done <<'END'
nested-lists (a,a)
nested-lists (a,((a,a),(a,a)))
boolean NOT (TRUE OR FALSE) AND TRUE
regular a+b(a+b)*a
switch SWITCH(ID) { CASE NUM: STMT CASE NUM: DEFAULT: STMT }
END
prints '1 5 2 6 3 5' parse --derivation regular.ll 'a+ba*'
fails 1 "syntax error at token 8: unexpected DEFAULT, expecting STMT or '}'" \
    parse rewritten.ll 'SWITCH(ID) { DEFAULT: DEFAULT: }'

# Bottom-up

for method in lr0 slr lalr lr1; do
    gives '3 4' '.states[].actions[] | select(.rivals[0] and .token == "\u0027a\u0027") |
        .rule, .rivals[0].rule' table --method=$method reduce-reduce.ll
    prints '1 3' parse --derivation --method=$method reduce-reduce.ll b a
done
gives 'false false false false' '.lr0, .slr, .lalr, .lr1' check reduce-reduce.ll
gives 'false true true' '.slr, .lalr, .lr1' check not-slr.ll
gives 'b reduce reduce' '.states[].actions[] | select(.rivals[0]) |
    .token, .action, .rivals[0].action' table --method=slr not-slr.ll
gives '10 $' '(.states | length), (.states[].actions[] | select(.action == "accept").token)' \
    table canonical.ll --method=lr1
gives 'shift a,shift a,shift b,reduce 2,shift c,reduce 1,shift c,reduce 1,accept ' "$steps" \
    parse --trace --method=lr1 canonical.ll a a b c c

# Yacc programs: rules 2 to 5 print 1 to 4.

printed='[.trace[].rule | select(. >= 2 and . <= 5) | . - 1 | tostring] | add'
for method in ll lalr; do
    for run in cbdbc=34322 cadbc=34321 cacac=33131 ab=21; do
        gives "${run#*=}" "$printed" parse --trace --method=$method order-of-actions.ll \
            "${run%=*}" '\n'
    done
done
bracketed='.tree as $tree | def show: $tree[.] |
    if .children | not then .symbol
    elif .symbol == "exp" and .children[1] then "(" + (.children | map(show) | join(" ")) + ")"
    else .children | map(show) | add // "" end; 0 | show'
gives '(NUM PLUS (NUM MULT NUM))\n' "$bracketed" parse --tree source.ypp NUM PLUS NUM MULT NUM '\n'
gives '((NUM MINUS NUM) MINUS NUM)\n' "$bracketed" \
    parse --tree source.ypp NUM MINUS NUM MINUS NUM '\n'
