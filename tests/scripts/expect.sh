#!/bin/sh
# %expect and %expect-rr state bison's counts, under every method that settles conflicts.

. "$top_srcdir/tests/lib.sh"

# Four shift/reduce conflicts and one reduce/reduce. Canonical LR(1) has the four twice.
rules="s: e | 'k' a 'x' | 'k' b 'x'; a: 'a'; b: 'a' | 'b'; e: e '+' e | e '*' e | '(' e ')' | 'n';"

# check METHOD DIRECTIVES STATUS MESSAGES: the errors and warnings, parted by commas.
check() {
    printf '%s\n%%%%\n%s\n' "$2" "$rules" >g.y
    rm -f g.tab.c
    expect_status "$3" "$ELAND" -Wno-other --method="$1" g.y 2>stderr
    said=$(sed -n 's/ \[-W.*//; s/^g\.y[:0-9]* \([ew][a-z]*: \)/\1/p' stderr | paste -s -d , -)
    [ "$said" = "$4" ] || fail "$1, '$2': '$said' instead of '$4'"
    [ -n "$4" ] || [ ! -s stderr ] || fail "$1, '$2': $(cat stderr)"
    [ -z "$4" ] || grep -q 'example: ' stderr || fail "$1, '$2': no example"
    [ "$3" -eq 0 ] || [ ! -e g.tab.c ] || fail "$1, '$2': a parser in spite of the error"
}

for method in auto ll slr lalr lr1; do
    check $method '%expect 4 %expect-rr 1' 0 ''
    check $method '%expect 3 %expect-rr 1' 1 'error: shift/reduce conflicts: 4 found, 3 expected'
    check $method '%expect 5 %expect-rr 1' 1 'error: shift/reduce conflicts: 4 found, 5 expected'
    check $method '%expect 4 %expect-rr 2' 1 'error: reduce/reduce conflicts: 1 found, 2 expected'
    check $method '%expect 4' 1 'error: reduce/reduce conflicts: 1 found, 0 expected'
done
check ll '' 0 'warning: 4 shift/reduce conflicts,warning: 1 reduce/reduce conflict'
check lr1 '' 0 'warning: 8 shift/reduce conflicts,warning: 1 reduce/reduce conflict'
check lr1 '%expect 8 %expect-rr 1' 0 ''

# What only a weaker method finds is news, whatever is expected.
rules="s: 'i' s t | 'o'; t: 'e' s | %empty;"
for method in ll1 ll lr0 slr lalr lr1; do
    check $method '%expect 1' 0 ''
    check $method '%expect 7' 1 'error: shift/reduce conflicts: 1 found, 7 expected'
done
rules="s: 'a' s | 'a';"
check lr0 '%expect 0' 0 'warning: 1 shift/reduce conflict'

# LALR's merging alone makes these two. The other methods take bison's count as well as their own.
rules="s: 'a' e 'c' | 'a' f 'd' | 'b' f 'c' | 'b' e 'd'; e: 'e'; f: 'e';"
check lalr '' 0 'warning: 2 reduce/reduce conflicts'
for method in ll lr1; do
    check $method '' 0 ''
    check $method '%expect 0' 0 ''
    check $method '%expect-rr 2' 0 ''
done
check lalr '%define lr.type ielr' 0 ''
check lalr '%define lr.type canonical-lr' 0 ''
check lalr '%define lr.type lalr' 0 'warning: 2 reduce/reduce conflicts'
