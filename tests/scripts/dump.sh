#!/bin/sh
# --dump, where a parser lacks the pass or cannot be made. docs/derivation.md has the usual output.

. "$top_srcdir/tests/lib.sh"
. "$top_srcdir/tests/runner/workbench.sh"

grammar pair "s: 'a' 'b' | 'a' 'c';"
prints 'This parser has no machine.' --dump=machine --method=lalr pair.ll
prints 'This parser has no LR table.' --dump=table --method=llk pair.ll
[ -f pair.tab.c ] || fail "no parser was written"
"$ELAND" --dump=plan --method=lalr pair.ll >stdout
is 'Compiled code: none' "$(sed -n 2p stdout)"
"$ELAND" --dump=plan --locations pair.ll >stdout
is 'Compiled code: sections of yyparse' "$(sed -n 2p stdout)"
fails 2 "invalid value 'code' for --dump; choose from table, machine, plan" --dump=code pair.ll

grammar conflict "s: s s | 'a';" '%expect 0'
expect_status 1 "$ELAND" --dump=table conflict.ll >stdout 2>stderr
grep -q '^State 1$' stdout || fail "no table explains the conflict"
[ ! -f conflict.tab.c ] || fail "a parser was written"
