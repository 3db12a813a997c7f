#!/bin/sh
# On random grammars that need two or three tokens and that bison takes too, an LL(k) parser runs
# the same actions on the same values, and finds the same first error with the same expected tokens.

. "$top_srcdir/tests/lib.sh"
. "$top_srcdir/tests/differential/setup.sh"

# Few tokens, so that rules start alike. Nonterminals mostly refer to later ones.
awk -v count="${LLK_GRAMMARS:-130}" -v state="${LLK_SEED:-1}" '
function below(bound) {
    state = (state * 16807) % 2147483647
    return int(state / 64) % bound
}
function symbol(lhs, at) {
    if (has_errors && below(12) == 0)
        return "error"
    if (at > 0 && below(12) == 0)
        return "n" below(size)
    if (lhs + 1 < size && below(5) < 2)
        return "n" (lhs + 1 + below(size - lhs - 1))
    return substr("ABCDE", 1 + below(5), 1)
}
BEGIN {
    for (number = 1; number <= count; number++) {
        file = "g" number ".y"
        size = 3 + below(3)
        has_errors = below(2)
        print "%token A B C D E F\n%%\ns: n0 F s | %empty;" >file
        for (lhs = 0; lhs < size; lhs++) {
            for (rules = 1 + below(2) + (lhs == 0); rules > 0; rules--) {
                text = ""
                symbols = below(4) + (lhs == 0)
                for (at = 0; at < symbols; at++)
                    text = text " " symbol(lhs, at)
                print "n" lhs ":" text ";" >file
            }
        }
        close(file)
    }
}'

chosen=
for file in g*.y; do
    if "$ELAND" -Wnone --method=llk -o peeks.c "$file" 2>/dev/null &&
        grep -q yye_peek peeks.c && bison -Wnone -Werror=conflicts-sr -Werror=conflicts-rr \
        -fsyntax-only "$file" 2>/dev/null; then
        chosen="$chosen $file"
    fi
done
# shellcheck disable=SC2086 # a list of words
set -- $chosen
[ $# -ge 20 ] || fail "only $# grammars need more than one token"
differential --seed="${LLK_SEED:-1}" --min-compared=100 --side=llk,recursive/table,embedded/shared "$@"
