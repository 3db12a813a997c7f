#!/bin/sh
# Valid input stays in compiled code: in each of its forms, where the grammar is not top-down, and
# however large that is.

. "$top_srcdir/tests/lib.sh"
require gcc g++ clang

cat >own.h <<'END'
#define YYLLOC_DEFAULT(to, parts, count) ((to) = YYRHSLOC(parts, count), located++)
END

# grammar_write KINDS ACTION: with so many more kinds of statement, and the action for `!`.
grammar_write() {
    cat <<END
%{
#include <stdio.h>
static const char *text;
static int driven, compared, located;
#ifdef OWN
#include "own.h"
#endif
#define yylex(...) (*text ? *text++ : 0)
#define yyerror(...) ((void)0)
%}
%left '+'
%%
tests: %empty | tests statement ';' | tests error ';' ;
statement: test | '?' YYUNDEF | '!' { $2 } ;
test: '(' test ')' | sum '<' sum { compared++; } ;
sum: '(' sum ')' | sum '+' sum | name ;
name: 'n' | 'a' | 'b' | 'c' ;
END
    awk -v kinds="$1" 'BEGIN {
        for (i = 1; i <= kinds; i++)
            printf "statement: \"k%d\" sum \"to\" sum { compared -= %d; } ;\n", i, i
    }'
    cat <<'END'
%%
int main(int count, char **words)
{
    text = words[count - 1];
    count = yyparse();
    printf("%d: %d compared, %s%s\n", count, compared, driven ? "driven" : "compiled",
           located ? ", located" : "");
    return 0;
}
END
}

# parser_make COMPILER GRAMMAR OPTION...: one that counts the tokens which its driver takes.
parser_make() {
    compiler=$1
    shift
    "$ELAND" -Wnone -o tests.c "$@"
    sed 's/^yye_shift:$/& driven++;/' tests.c >counting.c
    compile_with "$compiler" -o tests counting.c
}

# parses INPUT RESULT
parses() {
    [ "$(./tests "$1")" = "$2" ] || fail "on $1: $(./tests "$1"), not $2"
}

valid='(((n)+a)<(b));n<c;?#;((((n<n))));'
grammar_write 0 '' >small.y
while read -r options; do
    # shellcheck disable=SC2086 # a list of words
    parser_make gcc small.y $options
    parses "$valid" '0: 3 compared, compiled'
    parses '((n<n)+n);n<n;' '0: 2 compared, driven'
done <<'END'
-Deland.actions=auto
-Deland.actions=inside
-Deland.actions=apart -Dapi.pure --locations
-Dparse.lac=full
-Dparse.lac=full -Deland.actions=inside
-Dapi.push-pull=both
-Dapi.push-pull=both -Dapi.pure -Dparse.lac=full
END

for place in inside apart; do
    parser_make 'gcc -DOWN' small.y --locations -Deland.actions=$place
    parses "$valid" '0: 3 compared, compiled, located'
done

# Nor does it stop for a guard, for the tokens that one has read, for a soft keyword or for a second
# start symbol.
sed -e "s/^%left.*/& %fallback 'n' 'k' %start test tests/" -e 's/yyparse()/yyparse_tests().yystatus/' \
    -e "s/^name:/& %if { YYPEEK(12) != YYUNDEF \&\& YYPEEK(1) == '>' } 'n' '>' |/" small.y >asking.y
for options in -Deland.actions=auto -Deland.actions=inside '-Deland.actions=apart -Dapi.pure'; do
    # shellcheck disable=SC2086 # a list of words
    parser_make gcc asking.y $options
    parses "n><k;n<n;n><n;$valid" '0: 6 compared, compiled'
done

parser_make gcc small.y --method=lalr
parses "$valid" '0: 3 compared, driven'

# Too large for sections. The driver runs the one action that needs the frame of yyparse, and all
# of them where functions cannot be nested.
# Sanitizers belong to the build's compiler, and are slow on so much code.
INSTRUMENT_FLAGS=
grammar_write 250 '*(char *)__builtin_alloca(1) = 0; compared++;' >large.y
for compiler in gcc 'g++ -x c++' clang; do
    parser_make "$compiler" large.y -Dapi.pure --locations
    grep -q '^#define YYE_NEST_OPENING' tests.c || fail 'the grammar is not large enough'
    case $compiler in
    clang) parses "!;$valid" '0: 4 compared, driven' ;;
    *) parses "$valid" '0: 3 compared, compiled' && parses '!;!;' '0: 2 compared, driven' ;;
    esac
done
