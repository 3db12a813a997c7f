#!/bin/sh
# On random grammars, every method, the rewritten grammar and the generated parsers accept the
# sentences that an independent recogniser lists. tests/agreement/main.c tells how.

. "$top_srcdir/tests/lib.sh"

"$top_builddir/tests/agreement/agreement" 1 1500 >tally
cat tally
awk '$2 < 100 || $3 < 50 { exit 1 }' tally || fail "too few grammars for some method"

compile_c -c "$top_srcdir/tests/agreement/driver.c"
while read -r batch method style; do
    "$ELAND" -Wnone --method="$method" --style="$style" --runtime=shared -o parser.c "$batch.ll"
    compile_c -o parser parser.c driver.o -leland
    ./parser <"$batch.expected" >"$batch.$style"
    expect_same "$batch.expected" "$batch.$style"
done <<'END'
ll ll recursive
ll ll table
auto auto recursive
ll1 ll1 recursive
llk llk recursive
llk llk table
lr0 lr0 table
slr slr table
lalr lalr table
lr1 lr1 table
rewritten ll1 recursive
END
