#!/bin/sh
# An embedded parser keeps out of the author's way. Each name in it is bison's, or in eland's
# reserved space, or may be a macro of the author's. It includes nothing before the prologue, and in
# C++ it runs nothing before main.

. "$top_srcdir/tests/lib.sh"
require bison gcc g++ nm

# grammar [RULES]: any arguments suit yylex and yyerror.
grammar() {
    cat <<END
%code {
#include <stdio.h>
#define yylex(...) 0
#define yyerror(...) ((void)0)
}
%destructor { } A
%printer { } A
%token A B C D
%%
s: %empty | e D s { \$\$ = \$1; } | error D;
e: A | B e C { \$\$ = \$2 + 1; } ${1-};
%%
END
}

grammar >plain.y
grammar '| C C A | C C B' >peeking.y
grammar '| %if { YYPEEK(1) == A } A A' | sed 's/^%token.*/& %fallback A B %start s e/' >asking.y
while read -r name options; do
    # shellcheck disable=SC2086 # a list of words
    "$ELAND" -Wnone -o "$name.c" $options
done <<'END'
functions plain.y
sections plain.y -t --locations -Dparse.error=verbose -Dapi.pure=full
nested plain.y --locations -Dapi.pure=full -Deland.actions=apart -Dparse.lac=full
listing plain.y --as-bison -Dparse.error=detailed
pushed plain.y --method=lalr --locations -Dapi.push-pull=both -Dparse.error=custom -Dparse.lac=full
repairing plain.y -Dparse.error=rich -Dparse.recovery=repair
peeking peeking.y --method=llk
asking asking.y -Dparse.recovery=repair
END
parsers='functions.c sections.c listing.c pushed.c repairing.c peeking.c asking.c'

keywords='auto break case catch char const continue decltype default define defined delete do elif else
    endif enum extern for goto if ifdef ifndef inline int long namespace new nullptr operator
    register reinterpret_cast return short signed sizeof static static_cast struct switch template
    throw try typedef typename undef unsigned void volatile while'
# shellcheck disable=SC2086 # a list of words
printf '%s\n' $keywords >keywords

# From every branch of every #if.
for parser in $parsers; do
    gcc -w -fpreprocessed -dD -E -P "$parser"
done | sed -E -e '/^ *# *(include|pragma|error|line)/d' \
    -e 's/"([^"\\]|\\.)*"|'"'([^'\\\\]|\\\\.)*'//g" |
    tr -cs 'A-Za-z0-9_' '\n' | grep -Ev '^($|[0-9]|__|_CPPUNWIND$|yye_|YYE_|eland_|ELAND_|YYELAND|YYPEEK$|yyparse_[se](_t)?$|yystatus$|yy.*_$)' |
    grep -vxF -f keywords | sort -u >names
grep -qx yyparse names || fail "no names are found"

# A name is bison's if its parser leaves it defined, or cannot be preprocessed once it is poisoned.
bisons_list() {
    gcc -E -dM "$@" bison.c | sed 's/^#define \([A-Za-z0-9_]*\).*/\1/' | tee macros
    grep -vxF -f macros names | sed 's/^/#pragma GCC poison /' >poison.h
    gcc -E -w -fno-diagnostics-show-caret -include poison.h -o bison.i "$@" bison.c 2>&1 |
        sed -n 's/.*poisoned "\(.*\)".*/\1/p'
}
for options in -Dparse.error=verbose '-Dparse.error=custom -Dapi.push-pull=both -Dapi.pure=full'; do
    # shellcheck disable=SC2086 # a list of words
    bison -Wnone -t --locations $options -o bison.c plain.y
    bisons_list -DYYSTACK_USE_ALLOCA -DYYENABLE_NLS -DENABLE_NLS
    bisons_list -xc++
    bisons_list -Dyyoverflow
done | sort -u >bisons

comm -23 names bisons | sed 's/.*/#define & @/' >macros.h
echo '#include <stdio.h>' >first.h
for compiler in gcc 'g++ -xc++'; do
    # shellcheck disable=SC2086 # a list of words
    $compiler -w -include first.h -include macros.h -fsyntax-only $parsers ||
        fail "the parsers use one of these: $(cut -d ' ' -f 2 macros.h | tr '\n' ' ')"
done
! grep -E '^#define (yy|YY)' macros.h || fail "these names look like bison's, and are not"

cat >first.yy <<'END'
%{
#if defined __GLIBC__ || defined NULL || defined INT_MAX || defined __GLIBCXX__
#error "a header is included before the prologue"
#endif
struct Value { Value(); ~Value(); };
struct Place { Place(); ~Place(); int first_line, first_column, last_line, last_column; };
int yylex(Value *, Place *);
void yyerror(Place *, const char *);
%}
%define api.pure full
%define api.value.type {Value}
%define api.location.type {Place}
%locations
%%
s: %empty | '(' s ')' { @$ = @2; };
END
for options in --style=recursive '--method=lalr -Dapi.push-pull=both'; do
    # shellcheck disable=SC2086 # a list of words
    "$ELAND" $options -o first.cc first.yy
    g++ -c first.cc
    nm first.o >symbols
    grep -q yyparse symbols || fail "nm does not list the parser"
    ! grep -E '_GLOBAL__sub_I|__cxa_guard|__cxa_atexit' symbols ||
        fail "with $options there is a static object to construct"
done
