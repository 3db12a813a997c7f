#!/bin/sh
# `make install` stages a complete copy under DESTDIR, for any prefix. With it, and nothing from the
# source tree, a parser builds on its own, and against libeland by way of pkg-config.

. "$top_srcdir/tests/lib.sh"
require pkg-config

# A build folder of its own, so that the other tests do not see files being made for this prefix.
prefix=$PWD/prefix
mkdir build
(
    cd build
    "$top_srcdir/configure" -q --prefix="$prefix" CC="$CC" CFLAGS=-O0 CXX=false PKG_CONFIG=false \
        --disable-dependency-tracking
    ${MAKE:-make} -s install DESTDIR="$scratch/stage"
    [ ! -e "$prefix" ] || fail "make install ignores DESTDIR"
    cp -RP "$scratch/stage$prefix" "$prefix"
    ${MAKE:-make} -s uninstall DESTDIR="$scratch/stage"
)
rm -rf build
[ -z "$(find stage ! -type d)" ] || fail "make uninstall leaves $(find stage ! -type d)"

PATH=$prefix/bin:$PATH
LD_LIBRARY_PATH=$prefix/lib
export PKG_CONFIG_PATH="$prefix/lib/pkgconfig"
[ "$(command -v eland)" = "$prefix/bin/eland" ] || fail "eland is not installed"
[ "$(pkg-config --modversion eland)" = "$PACKAGE_VERSION" ] || fail "eland.pc has another version"

cat >sum.ll <<'END'
%{
#include <stdio.h>
int yylex(void);
void yyerror(const char *message);
%}
%token DIGIT
%%
line : sum '\n'        { printf("%d\n", $1); } ;
sum  : DIGIT | sum '+' DIGIT { $$ = $1 + $3; } ;
%%
int yylex(void)
{
    int c = getchar();
    yylval = c - '0';
    return c >= '0' && c <= '9' ? DIGIT : c;
}
void yyerror(const char *message) { puts(message); }
int main(void) { return yyparse(); }
END

# sum_check COMPILER_ARGUMENT...
sum_check() {
    $CC -o sum sum.tab.c "$@"
    [ "$(echo 1+2+4 | ./sum)" = 7 ] || fail "a wrong sum with: $*"
    [ "$(echo 1++ | ./sum)" = 'syntax error' ] || fail "no syntax error with: $*"
}

eland sum.ll
sum_check

eland --runtime=shared sum.ll
# shellcheck disable=SC2046 # lists of words
sum_check $(pkg-config --cflags --libs eland)
# shellcheck disable=SC2046
sum_check $(pkg-config --cflags eland) "$prefix/lib/libeland.a"
