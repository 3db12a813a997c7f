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
generate apart "$cases/directives/pure-full.ll" -Deland.actions=apart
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
        compile_with "$compiler $level" -I"$cases" -S bare.c recursive.c shared.c apart.c \
            table.c lalr.c
    done
done

# Far more warnings than those, on grammars whose own C draws none.
cat >clean.y <<'END'
%code {
#ifdef YYLTYPE_IS_DECLARED
int yylex(YYSTYPE *, YYLTYPE *);
void yyerror(YYLTYPE *, const char *);
#else
int yylex(void);
void yyerror(const char *);
#endif
enum pair { ONE, TWO };
}
%union { int n; }
%token <n> A
%type <n> e
%destructor { (void)$$; } <n>
%%
s: %empty | s e ';' { (void)$2; } | s error ';' { yyerrok; };
e: A | '(' e ')' { $$ = $2 + 1; } | '-' e {
#ifdef CARELESS
    char *text = (char *)"";
    enum pair pair = (enum pair)(int)$2;
    switch (pair) { case ONE: $2 = *text; break; default: break; }
#endif
    $$ = $2;
    if (!$$) YYERROR;
};
END
generate functions clean.y
generate sections clean.y -t --locations -Dparse.error=verbose -Dapi.pure=full
generate nested clean.y -t --locations -Dapi.pure=full -Deland.actions=apart
generate resumed clean.y -Dapi.push-pull=both -Dparse.lac=full
generate pushed clean.y --method=lalr -Dapi.push-pull=both -Dparse.error=detailed
generate checked clean.y -Dparse.lac=full
sed -e "s/^e: A |/& %if { YYPEEK(1) == A } '(' A A ')' { \$\$ = \$2 + \$3; } |/" \
    -e "s/^%type.*/& %fallback A 'k' %start s e/" clean.y >context.y
generate asking context.y
generate asking-sections context.y -t --locations -Dapi.pure=full -Dparse.recovery=repair
generate asking-nested context.y -t --locations -Dapi.pure=full -Deland.actions=apart
generate asking-pushed context.y -Dapi.push-pull=both -Dparse.lac=full --style=table

both='-Wshadow -Wconversion -Wsign-conversion -Wcast-qual -Wcast-align -Wundef -Wredundant-decls
    -Wswitch-default -Wswitch-enum -Wnull-dereference -Wformat=2 -Wwrite-strings -Wvla
    -Wmissing-declarations -Wpointer-arith -Wimplicit-fallthrough -Wmissing-noreturn'
c='-Wbad-function-cast -Wstrict-prototypes -Wmissing-prototypes -Wnested-externs -Wc++-compat
    -Wdeclaration-after-statement'
cxx='-x c++ -Wold-style-cast -Wzero-as-null-pointer-constant -Weffc++ -Wextra-semi'
gcc='-Wduplicated-cond -Wduplicated-branches -Wlogical-op -Warith-conversion -Wcast-align=strict'
clang='-Wcomma -Wassign-enum -Wconditional-uninitialized -Wreserved-identifier -Wshadow-all'
for compiler in "gcc -std=c99 $c $gcc -Wjump-misses-init" "g++ -std=c++20 $cxx $gcc -Wuseless-cast" \
    "clang -std=c17 $c $clang" "clang++ -std=c++17 $cxx $clang"; do
    compile_with "$compiler $both" -fsyntax-only functions.c sections.c nested.c resumed.c \
        pushed.c checked.c asking*.c
done

for compiler in 'gcc -std=c89' 'g++ -std=c++98 -x c++'; do
    compile_with "$compiler" -fsyntax-only functions.c nested.c asking-nested.c
done

# What is turned off for the runtime is on again for the actions.
for parser in functions.c sections.c nested.c; do
    # shellcheck disable=SC2086 # lists of words
    g++ $both $cxx -Wuseless-cast -DCARELESS -fsyntax-only $parser 2>warnings
    for warning in cast-qual switch-enum old-style-cast useless-cast; do
        grep -q "^clean.y:.*\\[-W$warning\\]" warnings || fail "$parser silences -W$warning"
    done
done
