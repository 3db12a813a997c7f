#!/bin/sh
# Paths and aliases stay text in C strings, comments and #line, whatever they hold.

. "$top_srcdir/tests/lib.sh"

cat >g.ll <<'END'
%define parse.trace
%{
#include <stdio.h>
int yylex(void);
void yyerror(const char *message);
%}
%token CLOSE "*/" OPEN "/*" QUOTE "\"" SLASH "\\" TRIGRAPH "??/" FORMAT "%s%n" ACCENT "é"
%%
s: one | two | three | four ;
one: "*/" "/*" '*' '/' { puts("one"); } | "*/" '"' ;
two: "\"" "??/" ;
three: "\\" '\\' | "\\" "%s%n" "é" ;
four: "??/" '?' '?' '/' ;
%%
int yylex(void)
{
    static const int tokens[] = {CLOSE, TRIGRAPH, SLASH, ACCENT, QUOTE, FORMAT, TRIGRAPH, OPEN};
    static int next;
    return tokens[next++];
}
void yyerror(const char *message) { puts(message); }
int main(void)
{
    puts(__FILE__);
    return yyparse() + yyparse() + yyparse() + yyparse() - 4;
}
END

# The compiler gets plain names: the odd ones reach it only through what eland wrote.
odd='a b*/*"q'\''\n??/%s é'
mkdir -p "$odd"
cp g.ll "$odd/g \"??).ll"
for options in '-Dparse.error=detailed' '-Dparse.error=detailed --style=table' \
    '-Dparse.error=detailed --method=lalr'; do
    # shellcheck disable=SC2086 # a list of words
    "$ELAND" $options -o "$odd/p.c" "$odd/g \"??).ll"
    cp "$odd/p.c" "$odd/p.h" .
    echo '#include "p.h"' >header.c
    compile_c -o p p.c header.c
    ./p >actual
    expect_same - actual <<END
$odd/g "??).ll
syntax error, unexpected ??/, expecting /* or '"'
syntax error, unexpected é, expecting %s%n or '\\\\'
syntax error, unexpected %s%n, expecting ??/
syntax error, unexpected /*, expecting '?'
END
done

# Apart from #line and the header's guard, the path leaves no mark.
"$ELAND" -l -o p.c g.ll
mv p.c plain.c
cp g.ll "$odd"
(cd "$odd" && "$ELAND" -l -o p.c g.ll)
expect_same plain.c "$odd/p.c"

newline='new
line.ll'
cp g.ll "$newline"
"$ELAND" -k -Dparse.error=verbose "$newline"
cp new*.tab.c p.c
compile_c -o p p.c
[ "$(./p | sed 2q)" = "$newline" ] || fail "a newline in a path is not kept"
