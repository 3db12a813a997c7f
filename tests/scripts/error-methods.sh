#!/bin/sh
# Rich messages and repair under the methods that the programs of cases/parsers/errors leave out.

. "$top_srcdir/tests/lib.sh"

cat >tree.ll <<'EOF'
%code {
#include "errors/digits.h"
}
%locations
%define parse.error rich
%union { int number; }
%token <number> NUM "number"
%nterm tree "tree"
%%
tree: NUM { TRACE("%d", $1); } | '(' tree ',' tree ')';
%%
int main(void)
{
    PARSE("(1,(2,3)");
    PARSE("(1,)");
    return 0;
}
EOF

# prints EXPECTED_FILE OPTION...
prints() {
    expected=$1
    shift
    expect_status 0 "$ELAND" --runtime=shared "$@" tree.ll
    compile_c -I"$top_srcdir/tests/cases/parsers" -o tree tree.tab.c -leland
    ./tree >output
    expect_same "$expected" output
}

cat >rich <<'EOF'
"(1,(2,3)": 1 2 3 [9: syntax error in a tree: unexpected end of file, expected ')'; the '(' at line 1, column 1 is not closed] -> 1
"(1,)": 1 [4: syntax error in a tree: unexpected ')', expected a tree] -> 1
EOF
cat >repaired <<'EOF'
"(1,(2,3)": 1 2 3 [9: syntax error in a tree: missing ')' before end of file; the '(' at line 1, column 1 is not closed] -> 0
"(1,)": 1 [4: syntax error in a tree: missing tree before ')'] -> 1
EOF
for method in ll1 lr0 slr lr1; do
    prints rich --method=$method
    prints repaired --method=$method -Dparse.recovery=repair
done

# Under llk a message names tokens only.
sed "s/ in a tree//; s/expected a tree/expected number or '('/" rich >plain
prints plain --method=llk --lookahead=2

expect_status 1 "$ELAND" --method=llk --lookahead=2 -Dparse.recovery=repair tree.ll 2>refusal
grep -q 'repair is not supported under --method=llk' refusal || fail "the refusal gives no reason"
