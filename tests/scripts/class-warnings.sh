#!/bin/sh
# A class draws no warning from gcc or clang, from C++11 to C++23, with or without exceptions.

. "$top_srcdir/tests/lib.sh"
require g++ clang++
INSTRUMENT_FLAGS=

cat >rules <<'END'
%language "c++"
%param {int *count}
%token <int> NUMBER
%token NAME
%nterm <int> sum
%printer { yyo << $$; } <int>
%%
sums: %empty | sums sum ';' { *count += $2; } | sums error ';' { yyerrok; } ;
sum : NUMBER | '(' sum NAME ')' { $$ = $2; if (!$$) YYERROR; } ;
END

# generate NAME DECLARATION_OF_YYLEX DIRECTIVES OPTION...
generate() {
    name=$1
    printf '%%code { %s; }\n%s\n' "$2" "$3" | cat - rules >"$name.yy"
    shift 3
    "$ELAND" -Wno-other -o "$name.cc" "$@" "$name.yy"
}

whole='yy::parser::symbol_type yylex(int *)'
destructor='%destructor { (void)$$; } <int>'
generate variants "$whole" "%type <std::string> NAME $destructor" -Dapi.value.type=variant \
    -Dapi.token.constructor -Dparse.assert -Dparse.error=verbose -t --locations
generate repairing "$whole" '%type <std::string> NAME' -Dapi.value.type=variant \
    -Dapi.token.constructor -Dparse.recovery=repair -Dparse.error=rich --style=table
generate union 'int yylex(yy::parser::value_type *, int *)' "$destructor" -Dapi.value.type=union \
    -Dparse.error=custom -Dparse.lac=full

wide='-Wshadow -Wconversion -Wsign-conversion -Wcast-qual -Wcast-align -Wundef -Wredundant-decls
    -Wswitch-default -Wswitch-enum -Wnull-dereference -Wmissing-declarations -Wold-style-cast
    -Wimplicit-fallthrough -Wzero-as-null-pointer-constant -Wextra-semi -Woverloaded-virtual
    -Wnon-virtual-dtor -Wsuggest-override -Wdeprecated'

# Each standard meets each compiler, and each parser three or four of those pairs.
set -- variants repairing union
for standard in 11 14 17 20 2b; do
    for compiler in 'g++ -Wuseless-cast -Wduplicated-branches' 'clang++ -Wcomma -Wshadow-all'; do
        compile_with "$compiler -std=c++$standard $wide" -fsyntax-only "$1.cc"
        set -- "$2" "$3" "$1"
    done
done
compile_with "g++ -O2 $wide" -S variants.cc repairing.cc
compile_with "g++ -fno-exceptions -fno-rtti $wide" -fsyntax-only variants.cc union.cc
compile_with "clang++ -fno-exceptions -fno-rtti $wide" -fsyntax-only variants.cc
