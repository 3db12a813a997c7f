#!/bin/sh
# Two C++ parsers whose values are different classes share no constructor in one program.

. "$top_srcdir/tests/lib.sh"
require "${CXX%% *}"

# parser_write PREFIX COUNT: a value holds COUNT pointers to the parser's prefix.
parser_write() {
    cat >"$1.yy" <<END
%define api.prefix {$1_}
%code requires {
#include <cstdio>
struct $1_value {
    const char *names[$2];
    $1_value() { for (const char *&name : names) name = "$1"; }
    ~$1_value() { if (names[0][0] != "$1"[0]) std::puts("mixed up"); }
};
}
%define api.value.type {$1_value}
%%
start : 'x' { std::puts(\$1.names[$2 - 1]); } ;
%%
static int yylex() { static int count; return count++ ? 0 : 'x'; }
static void yyerror(const char *message) { std::puts(message); }
END
    "$ELAND" "$1.yy"
}

parser_write large 40
parser_write small 1
echo 'int large_parse(), small_parse(); int main() { return large_parse() || small_parse(); }' >main.cc
compile_cxx -o both large.tab.cc small.tab.cc main.cc
./both >actual
printf 'large\nsmall\n' | expect_same - actual
