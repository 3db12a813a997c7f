#!/bin/sh
# Random grammars in the notation, against the same with all alternatives written out and run by
# bison. Where bison finds no conflict, eland must find none; the parsers must give the same results
# and stop at the same errors; and eland's must spend each value once.
#
#     NOTATION_SEED=1000 NOTATION_COUNT=500 ./dev test notation-random

. "$top_srcdir/tests/lib.sh"
require bison

first=${NOTATION_SEED:-1}
last=$((first + ${NOTATION_COUNT:-60} - 1))
awk -v first="$first" -v last="$last" -f "$top_srcdir/tests/scripts/notation-random.awk"

cat >common.h <<'END'
#include <stdio.h>
#include <stdlib.h>
/* Something empty has no place that all ways to write it out agree on. */
#define AT(first, last) ((first).first_line > (last).last_line - 1 ? 0 : (first).first_line * 64 + (last).last_line)
#define YYLLOC_DEFAULT(to, rhs, n) \
    ((to).first_line = (n) ? (rhs)[1].first_line : (rhs)[0].last_line, (to).last_line = (rhs)[n].last_line)
static int mix(int left, int right) { return (left * 31 + right + 7) % 1000003; }
static int yylex(void);
static void yyerror(const char *message) { (void)message; }
static int result;
END
cat >notation.h <<'END'
#include "common.h"
static int numbers[1000], is_live[1000], count, live;
static int make(int number) { return live++, is_live[++count] = 1, numbers[count] = number, count; }
static int take(int value)
{
    if (value && !is_live[value])
        puts("a value is spent twice");
    return live -= is_live[value], is_live[value] = 0, numbers[value];
}
#define TOKEN_VALUE(code, number) make(number)
#define CHECK() (live ? (void)puts("a value is leaked") : (void)0, live = count = 0)
END
cat >plain.h <<'END'
#include "common.h"
struct value { int number, is_sum; };
#define YYSTYPE struct value
static struct value plain(int number) { return (struct value){number, 0}; }
static struct value *sum_find(struct value *top) { return top->is_sum ? top : sum_find(top - 1); }
#define ADD(n) (sum_find(yyvsp)->number = mix(sum_find(yyvsp)->number, n))
#define TOKEN_VALUE(code, number) ((struct value){number, (code) == '@'})
#define CHECK() ((void)0)
END
cat >main.h <<'END'
static char line[1000];
static int seed, position;
static int yylex(void)
{
    int code = position == 0 ? 1000 + seed : line[position - 1] == '.' ? 0 : line[position - 1];
    yylloc.first_line = position++;
    yylloc.last_line = position;
    if (code > 0 && code < 1000)
        yylval = TOKEN_VALUE(code, position);
    return code;
}
int main(void)
{
    while (scanf("%d %999s", &seed, line) == 2) {
        position = 0;
        if (yyparse() == 0)
            printf("%d %s gives %d\n", seed, line, result);
        else
            printf("%d %s fails at %d\n", seed, line, position);
        CHECK();
    }
    return 0;
}
END

# grammar KIND SEED...: all of them in one, each after a token of its own.
grammar() {
    kind=$1
    shift
    printf '%%{\n#include "%s.h"\n%%}\n%%locations\n' "$kind"
    echo "%token 'a' 'b' 'c' 'd' 'e' '@'"
    for seed; do
        echo "%token K$seed $((1000 + seed))"
        [ "$kind" = plain ] || echo "%destructor { } K$seed"
    done
    [ "$kind" = plain ] || echo '%destructor { if (!$$) puts("zero is destroyed"); take($$); } <> %destructor { } top'
    echo %%
    for seed; do
        if [ "$kind" = plain ]; then
            echo "top: K$seed s$seed { result = \$2.number; };"
        else
            echo "top: K$seed s$seed { result = take(\$2); };"
        fi
    done
    for seed; do
        cat "$seed.$kind"
    done
    printf '%%%%\n#include "main.h"\n'
}

# Bison refuses the grammars that were too large to write out.
strict='-Wnone -Werror=conflicts-sr -Werror=conflicts-rr'
seeds='' predictive_seeds=''
for seed in $(seq "$first" "$last"); do
    grammar plain "$seed" >one.y
    # shellcheck disable=SC2086 # a list of words
    bison $strict -fsyntax-only one.y 2>/dev/null || continue
    grammar notation "$seed" >one.y
    # shellcheck disable=SC2086
    "$ELAND" $strict --style=table one.y || fail "seed $seed has a conflict that bison's has not"
    seeds="$seeds $seed"
    ! "$ELAND" --method=llk --style=table one.y 2>/dev/null || predictive_seeds="$predictive_seeds $seed"
done
[ -n "$predictive_seeds" ] || fail "too few grammars are free of conflicts"

# compare SEEDS OPTION...
compare() {
    compared=$1
    shift
    # shellcheck disable=SC2086
    grammar notation $compared >notation.y
    "$ELAND" -Wnone "$@" notation.y
    compile_c -Wno-unused-function -o notation notation.tab.c
    for seed in $compared; do cat "$seed.input"; done >input
    ./plain <input >expected
    ./notation <input >actual
    expect_same expected actual
}

# shellcheck disable=SC2086
grammar plain $seeds >plain.y
bison -Wnone plain.y
$CC -o plain plain.tab.c
compare "$seeds" -Deland.actions=apart
grep -q gives expected || fail "no input is valid"
grep -q fails expected || fail "all input is valid"
compare "$seeds" --method=lalr
compare "$predictive_seeds" --method=llk
echo "compared:$seeds"
