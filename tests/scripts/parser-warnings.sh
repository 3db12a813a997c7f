#!/bin/sh
# Generated code draws no warning from gcc or clang, as C99 or C++11, at any level of optimisation.
# The cases of tests/cases/parsers meet only some of these; here a few rich grammars meet them all.

. "$top_srcdir/tests/lib.sh"
require gcc g++ clang clang++
cases=$top_srcdir/tests/cases/parsers

# Sanitizers add nothing to this test but time.
INSTRUMENT_FLAGS=

cat >bare.ll <<'END'
%{
int yylex(void);
void yyerror(const char *message);
%}
%%
start : %empty ;
END

# generate NAME GRAMMAR OPTION...
generate() {
    name=$1
    shift
    "$ELAND" -o "$name.c" "$@"
}

generate bare bare.ll
generate recursive "$cases/depth/allocation.ll" -t -Dparse.error=verbose
generate shared "$cases/directives/pure-full.ll" --runtime=shared
generate table "$cases/directives/push-pure.ll" --style=table
generate lalr "$cases/recovery/destructor-order.ll" --method=lalr

for compiler in 'gcc -std=c99' 'clang -std=c99' 'g++ -std=c++11 -x c++' 'clang++ -std=c++11 -x c++'
do
    # Only gcc's warnings come from its optimiser, and so depend on the level.
    case $compiler in
    g*) levels='-O0 -O1 -O2 -O3 -Os -Og' ;;
    *) levels='-O0 -O2' ;;
    esac
    for level in $levels; do
        compile_with "$compiler $level" -I"$cases" -S bare.c recursive.c shared.c table.c lalr.c
    done
done
