#!/bin/sh
# What the author's C may wrap around yyparse, or put in its place.

. "$top_srcdir/tests/lib.sh"
require "${CXX%% *}"

# counts COMPILE PROLOGUE EPILOGUE: the program is to count two brackets in `total`.
counts() {
    cat >g.y <<END
$first
%{
#include <stdio.h>
static const char *input = "((x))";
static int yylex(void) { return *input ? *input++ : 0; }
static void yyerror(const char *message) { puts(message); }
int total = 100;
$2
%}
%%
all: nest { printf("%d\\n", total); };
nest: 'x' | '(' nest ')' { total++; };
%%
$3
END
    "$ELAND" -o g.c g.y
    $1 -o g g.c
    [ "$(./g)" = 2 ] || fail "with $2, the total is $(./g)"
}

# After a %union, the prologue follows the declaration of yyparse.
first='%union { int number; }'
counts compile_c '#define yyparse(nothing) run(int total)' 'int main(void) { return run(0); }'
counts compile_cxx 'struct Parser { int total; int parse(); };
#define yyparse Parser::parse' 'int main() { return Parser().parse(); }'
first=
counts compile_cxx 'extern "C" {' '}
int main() { total = 0; return yyparse(); }'
