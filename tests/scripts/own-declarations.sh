#!/bin/sh
# What the header declares, and what it leaves to the author: YYSTYPE, yylex and yyerror.

. "$top_srcdir/tests/lib.sh"
require bison

# grammar PROLOGUE DECLARATIONS ACTION
grammar() {
    printf '%%{\n%s\n%%}\n%s\n%%%%\ns: NUM { %s };\n' "$1" "$2" "$3" >g.y
}

# header_fits TEXT: whether a file with the text, in which `@` includes the header, compiles.
header_fits() {
    echo "$1" | awk '{ sub(/@/, "\n#include \"g.h\"\n") } 1' >user.c
    $CC -std=c99 -Werror=implicit-function-declaration -fsyntax-only user.c 2>errors
}

functions='int yylex(void); void yyerror(const char *);'
own='typedef union { int n; } YYSTYPE;'
echo "$own" >own.h

# The type is the author's, in the grammar or in a file that eland does not see.
for program in bison "$ELAND_BISON" "$ELAND"; do
    for prologue in "$own" '#include "own.h"'; do
        # shellcheck disable=SC2016 # references in C
        for use in '%token <n> NUM:(void)$1;' '%token NUM:(void)$<n>1;'; do
            grammar "$prologue
$functions" "${use%%:*}" "${use#*:}"
            "$program" -d -o g.c g.y
            $CC -c g.c
            header_fits "$own @" || fail "$program declares YYSTYPE: $(cat errors)"
        done
    done
    for declarations in '%token <n> NUM' '%token NUM %define api.value.type yystype'; do
        grammar "$own $functions" "$declarations" ''
        "$program" -d -o g.c g.y
        $CC -c g.c
    done
done

# Plain eland still has its `int` for tags that no code uses, and beside the grammar's macro.
# shellcheck disable=SC2016 # a reference in C
for setup in ':' 'union value { int n; };
#define YYSTYPE union value:(void)$1;'; do
    grammar "${setup%%:*}
$functions" '%token <n> NUM' "${setup#*:}"
    "$ELAND" -d -o g.c g.y
    compile_c -c g.c
    header_fits '@' || fail "eland's header needs a YYSTYPE: $(cat errors)"
    "$ELAND_BISON" -d -o g.c g.y
    ! header_fits '@' || fail "eland-bison's header declares YYSTYPE"
done

# prototypes DECLARATIONS LEX ERROR: the header declares the functions with these types.
prototypes() {
    grammar '' "%token NUM $1" ''
    for program in bison "$ELAND_BISON" "$ELAND"; do
        POSIXLY_CORRECT=1 "$program" -y -Wnone -d -o g.c g.y
        header_fits "@ void f(void) { (void)${2%%(*}; (void)${3%%(*}; } int $2; void $3;" ||
            fail "$program, $1: $(cat errors)"
        $CC -std=c99 -Werror=implicit-function-declaration -c g.c
    done
}

prototypes '' 'yylex(void)' 'yyerror(const char *)'
prototypes '%name-prefix "zz" %locations' 'zzlex(void)' 'zzerror(const char *)'
prototypes '%define api.pure %param {long b}' 'yylex(YYSTYPE *, long)' 'yyerror(long, const char *)'
prototypes '%define api.pure full %define api.prefix {q} %locations %param {int a}' \
    'qlex(QSTYPE *, QLTYPE *, int)' 'qerror(const QLTYPE *, int, const char *)'

grammar '' '%token NUM' ''
others='long yylex(long); long yyerror(long);'
for program in bison "$ELAND_BISON" "$ELAND"; do
    "$program" -y -d -o g.c g.y
    header_fits "@ $others" || fail "$program has prototypes without POSIXLY_CORRECT"
    POSIXLY_CORRECT=1 "$program" -d -o g.c g.y
    header_fits "@ $others" || fail "$program has prototypes without -y"
    POSIXLY_CORRECT=1 "$program" -y -d -o g.c g.y
    header_fits "#define yylex yylex
#define YYERROR_IS_DECLARED
@ $others" || fail "$program does not heed the macros"
done

# Plain eland gives way to functions that the grammar has otherwise.
for prologue in 'static int yylex(void) { return 0; } int yyerror(const char *);' \
    'void yyerror(char *message);'; do
    grammar "$prologue" '%token NUM' ''
    POSIXLY_CORRECT=1 "$ELAND" -y -o g.c g.y
    $CC -w -c g.c
done

grammar '' '%token NUM %locations %define api.pure full
%code { void yyerror(YYLTYPE *, const char *); }' ''
POSIXLY_CORRECT=1 "$ELAND" -y -Wnone -o g.c g.y
compile_c -c g.c

# A fault in the union's name is shown at its line.
grammar "$functions" '%token NUM
%union while { int n; }' ''
"$ELAND" -o g.c g.y
! $CC -c g.c 2>errors || fail "a keyword passes for a name"
grep -m 1 error errors | grep -q '^g\.y:5:' || fail "the fault is misplaced: $(cat errors)"
