#!/bin/sh
# The benchmark's contestants build, and agree on short valid and damaged inputs; twins and token
# files are made as described; targets are judged rightly. Nothing here depends on a time.
. "$top_srcdir/tests/lib.sh"

require bison byacc lemon re2c size gzip
for folder in /usr/share/iso-codes/json /usr/share/lua/5.1/pl /usr/share/lua/5.1/luarocks; do
    [ -d $folder ] || skip "$folder is missing"
done
bench=$top_srcdir/tests/bench

run() {
    "$bench/run" "$top_builddir" --work=work --tokens=5000 --cflags=-O0 --rounds=1 "$@"
}

# report SECTION RECORDS
report() {
    awk -v section="$1" -f "$bench/report/records.awk" -f "$bench/report/tables.awk" \
        -f "$bench/report/sections.awk" "$2" >report
}

# has FILE PATTERN
has() {
    grep -q -e "$2" "$1" || fail "$1 lacks: $2"
}

run check || fail "a contestant does not build, or disagrees"

# Four workloads have eight entrants and the fifth has seven; each reads two inputs.
[ "$(grep -c ' result ' work/results/check)" -eq 78 ] || fail "a contestant did not run"
awk '$1 ~ /damaged/ && $2 != "floor" && $3 == "rejected" && $4 == 0 { exit 1 }' work/results/check ||
    fail "damaged input is accepted"

# A wrong result does not go unseen.
sed '/^lua eland result/s/[^ ]*$/0123/' work/results/check >wrong
expect_status 1 report check wrong
has report 'eland and bison differ on lua$'

run push lac calc bison eland hand || fail "a push or LAC parser does not build, or disagrees"
has work/calc/lac.y '^%define parse.lac full'
sed -n 's/.* result //p' work/results/push work/results/lac | uniq -c >results
has results '^ *4 '
run notation json clike || fail "a grammar in the notation does not build, or disagrees"
has work/results/notation '^clike notation result'
run objects calc bison eland || fail "a class does not build, or disagrees"
has work/calc/objects.y '^%type <subtree>'

# The mean is over every workload: 4 times on five of them is 3.17 with the sixth.
for workload in json calc clike lua json-mixed query; do
    time=$([ $workload = query ] && echo 400 || echo 100)
    printf "$workload %s\n" 'bison tokens 1' 'bison nanoseconds 400' \
        'eland tokens 1' "eland nanoseconds $time"
done >records
report alone records
has report 'NOT MET .*3.5 times.*: 3.17 (geometric mean of 6)'
has report 'NOT MET .*top-down: 1.00 (query'

# The limit is on the sum of both times, and is the greater of its two bounds.
printf '%s\n' 'a.plain bison generate-time 1' 'a.plain bison compile-time 2' \
    'a.plain eland generate-time 3' 'a.plain eland compile-time 6' >records
report grammars records
has report '  met .*compiling.*: 0.50 '
sed 's/time [12]$/time 0.5/; s/time 6$/time 9/' records >slow
report grammars slow
has report 'NOT MET .*compiling.*: 1.20 '

cat >sums.y <<'EOF'
%{
#include "absent.h"
#define YYLLOC_DEFAULT(Current, Rhs, N) ((Current).file = 0)
%}
%define api.pure full
%locations
%parse-param {struct tree **tree}
%lex-param {struct tree **tree} {int global}
%token END 0 NUMBER "a number" LET
%left '+'
%left '\\'
%destructor { drop($$); } exp
%%
file: statements END;
statements: %empty | statements statement ';' { add(tree, $1, $2, @2); } | statements error ';';
statement: exp | LET { $$ = scope(); } exp { $$ = let($2, $3); };
exp: NUMBER
   | '(' exp ')' { $$ = /* the same */ $2; }
   | exp '+' exp { $$ = sum($1, $3, $1); }
   | exp '\\' exp { $$ = quotient($1, $3); };
EOF
cat >sums.txt <<'EOF'
NUMBER '+' "a number" '\' NUMBER ';'
LET ( NUMBER '\\' NUMBER ) ;

NUMBER NUMBER ';' NUMBER ';'
NUMBER '+' NUMBR ';'
NUMBR '-'
NUMBER '+'
EOF
cat >list.y <<'EOF'
%token A B
%%
list: %empty { $$ = 0; } | list A { $$ = a($1); } | list B { $$ = b($1); };
EOF
cp list.y other.y
echo 'A B' | gzip >list.txt.gz
echo 'B A' >other.txt

run grammars sums.y sums.txt list.y list.txt.gz other.y other.txt >report 2>messages ||
    fail "a twin does not build, or disagrees: $(cat messages)"
expect_same - messages <<'EOF'
sums.txt:5:12: unknown token NUMBR; documents that have it are dropped
sums.txt:6:7: unknown token '-'; documents that have it are dropped
EOF
# Documents kept, dropped for a token, dropped for an error even if recovered from; tokens.
has report '^  sums, plain  *2  *2  *2  *13 '
has report '^  sums, as declared  *2  *2  *2  *13 '
has report '^  list, plain  *1  *0  *0  *2 '
! grep 'list, as declared' report || fail "the same twin is measured twice"
[ "$(grep -c ' result ' work/results/grammars)" -eq 12 ] || fail "a twin did not run"
[ "$(sed -En 's/^(list|other).* result //p' work/results/grammars | sort -u | wc -l)" -eq 2 ] ||
    fail "the result does not depend on the input"

# `statements` may be unset, so its value is not folded.
sed '1,/^%%/d; s/<node>//g; s/ %prec [a-zT0-9]*//' work/grammars/sums/plain/twin.y >rules
expect_same - rules <<'EOF'
n11: n12 T0;
n12:;
n12: n12 n13 T7 { parse_result += 3 + $2 * 3; };
n12: n12 error T7;
n13: n15;
n13: T4 { parse_result += $$ = 6; } n15 { parse_result += $$ = 7 + $2 * 3 + $3 * 5; };
n15: T3;
n15: T8 n15 T9 { $$ = $2; };
n15: n15 T5 n15 { parse_result += $$ = 10 + $1 * 3 + $3 * 5; };
n15: n15 T6 n15 { parse_result += $$ = 11 + $1 * 3 + $3 * 5; };
EOF
! grep -E 'locations|pure|param|YYLLOC|destructor' work/grammars/sums/plain/twin.y ||
    fail "the plain twin is not plain"
for kept in %locations api.pure %parse-param %lex-param YYLLOC_DEFAULT %destructor @2; do
    has work/grammars/sums/declared/twin.y $kept
done

expect_status 2 run grammars list.txt.gz list.y 2>messages
has messages 'list.txt.gz does not follow a grammar'
echo NUMBER >invalid.txt
expect_status 1 run --twin=plain bison grammars list.y absent.txt list.y invalid.txt \
    sums.y invalid.txt >report 2>messages
has messages 'cannot read absent.txt'
has messages "invalid.txt has no document made of the grammar's tokens"
has messages 'accepts no document'
