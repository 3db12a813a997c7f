#!/bin/sh
# A class comes with the files that bison writes, and several classes can be in one program.

. "$top_srcdir/tests/lib.sh"
require bison "${CXX%% *}"

# same_files GRAMMAR_NAME DIRECTIVES OPTION...
same_files() {
    name=$1 directives=$2
    shift 2
    for tool in bison "$ELAND" "$ELAND_BISON"; do
        rm -rf run
        mkdir -p run/sub run/include
        printf '%s\n%%%%\ns: %%empty;\n' "$directives" >"run/$name"
        (cd run && "$tool" -Wnone "$@" "$name" && find . -type f | sort) >"${tool##*/}.list"
        expect_same bison.list "${tool##*/}.list"
    done
}

class='%skeleton "lalr1.cc"'
same_files g.y "$class %locations"
same_files g.y '%language "C++"' -d
same_files g.ypp '%locations' -L c++ -d
same_files g.yy '%locations %require "3.2"' -S lalr1.cc -d -o sub/x.cpp
same_files g.y "$class %locations %require \"3.0\"" --defines=include/x.h -o sub/x.cc
same_files g.y "$class %locations %define api.location.file none" -d
same_files g.y "$class %locations %define api.location.file \"../include/l.h\"" -o sub/x.cc
same_files g.y "$class %locations %define api.location.type {int}" -d -b sub/p
same_files g.y '%skeleton "yacc.c" %language "c++"' -d

# If one of them cannot be written, none is.
printf '%s %%locations %%header\n%%%%\ns: %%empty;\n' "$class" >blocked.yy
mkdir location.hh
expect_status 1 "$ELAND" blocked.yy 2>/dev/null
[ ! -e blocked.tab.cc ] || fail "the parser is written without its location.hh"
rmdir location.hh

# grammar_write NAMESPACE CLASS TYPE DIRECTIVES
grammar_write() {
    cat >"$1_$2.ll" <<END
%language "c++"
%define api.namespace {$1}
%define api.parser.class {$2}
%define api.value.type variant
%locations
$4
%token <$3> VALUE
%code {
static int yylex($1::$2::value_type *value, one::location *)
{
    static int count;
    return count++ ? 0 : (value->emplace<$3>(2, 'x'), $1::$2::token::VALUE);
}
}
%%
start : VALUE { std::cout << "$1::$2 " << \$1.size() << ' ' << @1 << '\n'; } ;
%%
void $1::$2::error(const location_type &, const std::string &) {}
END
    "$ELAND" "$1_$2.ll"
}

mkdir -p include/ast
shared='%define api.location.type {one::location} %code requires {#include <ast/place.hh>}'
grammar_write one first std::string \
    '%define api.location.file "include/ast/place.hh" %define api.location.include {<ast/place.hh>}
     %define define_location_comparison'
grammar_write one second 'std::vector<long>' "$shared"
grammar_write two first 'std::vector<char>' "$shared"
cat >main.cc <<'END'
#include "one_first.tab.hh"
#include "one_second.tab.hh"
#include "two_first.tab.hh"
int main()
{
    const std::string name = "a", same = "a";
    const one::location place(&name);
    return one::first()() || one::second()() || two::first()() || place != one::location(&same) ||
           place == place + 1;
}
END
compile_cxx -Iinclude -o all ./*.tab.cc main.cc
./all >actual
printf '%s 2 1.1\n' one::first one::second two::first | expect_same - actual
