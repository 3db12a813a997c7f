#!/bin/sh
# Where the actions are functions nested in yyparse, the author's code still means what it does in
# bison's, with each compiler.

. "$top_srcdir/tests/lib.sh"
require bison gcc g++ clang clang++

# Eland does not read this file.
cat >hidden.h <<'END'
#include <stdio.h>
#include <string.h>
#define LASTING(text) strcpy((char *)__builtin_alloca(8), text)
#define GIVE_UP goto yyabortlab
END

# agrees COMPILERS DECLARATIONS RULES: on the input `abc`, with a parameter `count`.
agrees() {
    cat >g.y <<END
%define api.pure full
%define api.value.type {const char *}
%parse-param {int count}
%locations
%code {
#include "hidden.h"
static const char *input = "abc";
#define yyerror(...) puts("error")
static int scan(const char **value) { return *(*value = input++); }
}
%destructor { printf("destroy %s\\n", \$\$); } 'a' 'b'
$2
%code {
#ifndef yylex
#define yylex(value, place) scan(value)
#endif
}
%%
$3
%%
int main(void) { printf("result %d\\n", yyparse(0)); }
END
    bison -Wnone -o bison.c g.y
    "$ELAND" -Wnone -Deland.actions=apart -o eland.c g.y
    for compiler in $1; do
        case $compiler in
        *++) compiler="$compiler -x c++" ;;
        esac
        for parser in bison eland; do
            $compiler -w -o $parser $parser.c
            ./$parser >$parser.out
        done
        expect_same bison.out eland.out
    done
}

is_nested() {
    grep -q '^#define YYE_NEST_OPENING' eland.c
}

all='gcc g++ clang clang++'

agrees "$all" '%code { static int *kept; } %initial-action { kept = &count; }' "
s: x x 'c' { printf(\"%s %s %d\\n\", \$1, \$2, count); } | 'd';
x: 'a' { \$\$ = LASTING(\"one\"); count++; } | 'b' { \$\$ = LASTING(\"two\"); *kept += count; };"
is_nested || fail 'the functions are not nested'

agrees "$all" '' "s: 'a' 'b' x; x: 'c' { GIVE_UP; };"

# One action stays in yyparse, and YYLLOC_DEFAULT is expanded once for all.
agrees gcc '%code {
#define YYLLOC_DEFAULT(to, parts, n) do { static int calls; (to).last_line = ++calls; } while (0)
}' "s: x y 'c' { printf(\"%d %d %d\\n\", @1.last_line, @2.last_line, @\$.last_line); };
x: 'a'; y: 'b' { \$\$ = yyvsp[0]; };"
is_nested || fail 'one action keeps the others from being nested'

agrees 'g++ clang++' '%code {
#include <functional>
static std::function<void()> later;
}' "s: x 'b' 'c' { count = 2; \$\$ = \$2; later(); };
x: 'a' { later = [=] { printf(\"%d %s\\n\", count, \$\$); }; };"

# What concerns every action keeps them all in yyparse.
agrees gcc '%initial-action {
#define WORD "late"
}' "s: 'a' 'b' 'c' { puts(WORD); };"
agrees gcc '%code {
#define yylex(value, place) (yyvsp ? scan(value) : 0)
}' "s: 'a' 'b' 'c';"
agrees gcc '%code {
#define JUMP goto shared
#define LEAVE JUMP
}' "s: x 'b' 'c' { shared: puts(\"here\"); YYACCEPT; }; x: 'a' { LEAVE; };"
