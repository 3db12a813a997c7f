#!/bin/sh
# LL(k) beside bison, at its limits, and what it adds to a parser.

. "$top_srcdir/tests/lib.sh"

cases=$top_srcdir/tests/cases/parsers
cp "$cases/llk/beyond-lalr.ll" beyond.y

# Only a parser that looks past its lookahead has the queue.
"$ELAND" --method=llk -v -o beyond.c beyond.y
grep -q yye_queue beyond.c || fail "no queue in an LL(3) parser"
grep -q '^Method: LL(3)$' beyond.output || fail "the report does not name the method"
grep -q 'in statement, look at token 3' beyond.output || fail "the report has no third token"
echo "%% s: 'a' s | 'b';" >one.y
for method in llk ll lalr; do
    "$ELAND" --method=$method -o one.c one.y
    ! grep -qi 'queue\|yye_peek' one.c || fail "--method=$method has the queue for one token"
done

# prefixed N: two rules that differ in their token N.
prefixed() {
    awk -v n="$1" 'BEGIN {
        while (--n > 0) start = start " A"
        print "%token A B C\n%%\ns:" start " B |" start " C;"
    }' >prefixed.y
}
prefixed 8
"$ELAND" --method=llk --lookahead=8 -o prefixed.c prefixed.y
expect_status 1 "$ELAND" --method=llk --lookahead=7 -o prefixed.c prefixed.y 2>err
grep -q 'use --lookahead=8' err || fail "no word that 8 tokens would do"
prefixed 9
expect_status 1 "$ELAND" --method=llk --lookahead=8 -o prefixed.c prefixed.y 2>err
grep -q 'up to the limit of 8' err || fail "no word of the limit"
for k in 0 9 two ''; do
    expect_status 2 "$ELAND" --method=llk --lookahead="$k" one.y 2>err
done

# optional N: any subset of N tokens can follow a decision that needs its context.
optional() {
    awk -v n="$1" 'BEGIN {
        printf "%%token X Y Z W"
        for (i = 0; i < n; i++) printf " T%d", i
        print "\n%%"
        for (i = 0; i < n; i++)
            printf "n%d: X n%d | Y n%d o%d; o%d: T%d | %%empty;\n", i, i + 1, i + 1, i, i, i
        print "n" n ": Z | Z W;"
    }' >optional.y
    expect_status "$2" "$ELAND" --method=llk -o "optional-$1.c" optional.y 2>err
}
optional 5 0
optional 30 1
grep -q 'too large for --method=llk: the LL(2) table has more than 20000 rows' err ||
    fail "no word of the limit on rows"
[ ! -e optional-30.c ] || fail "a parser was written"

# Here only the contexts can tell whether two tokens do, so the conflict at one token is shown.
sed 's/^n30: .*/n30: X maybe W W | Y maybe Z W | Z maybe; maybe: Z | %empty;/' optional.y >open.y
expect_status 1 "$ELAND" --method=llk open.y 2>err
grep -q 'error: not LL(1)' err || fail "no conflict is shown"
grep -q 'a longer lookahead cannot be used, as the LL(2)' err || fail "no word of the limit"

# Many rows, each with many cases.
awk 'BEGIN {
    printf "%%token X Y"
    for (i = 0; i < 800; i++) printf " T%d", i
    print "\n%%"
    for (i = 0; i < 800; i++) printf "n%d: any n%d | X X | X Y;\nany: T%d;\n", i, i + 1, i
    print "n800: Y;"
}' >wide.y
expect_status 1 "$ELAND" --method=llk wide.y 2>err
grep -q 'the LL(2) parser has more than 500000 steps' err || fail "no word of the limit on steps"

# Bison has conflicts with any kind of table, and its parser rejects a sentence.
require bison
for type in lalr canonical-lr; do
    expect_status 1 bison -Dlr.type=$type -Werror=conflicts-rr -fsyntax-only beyond.y 2>err
    grep -q 'reduce/reduce conflict' err || fail "bison finds no conflict under $type"
done
bison -Wnone -o bison.c beyond.y
$CC -w -I"$cases" -o bison bison.c
./bison | grep -q '^"y();":.* -> 1$' || fail "bison's parser takes the sentence"
grep -q '^"y();":.* -> 0$' "$cases/llk/beyond-lalr.out" || fail "eland's does not"
