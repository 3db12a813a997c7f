#!/bin/sh
# A comment in the grammar never changes the code, whatever words it has.

. "$top_srcdir/tests/lib.sh"

words='#define yyparse(x) YYLTYPE YYLLOC_DEFAULT yykind yylex yyerror #include "a.h" goto alloca'

# code FILE: without comments, and with one word or sign on a line.
code() {
    awk '{
        for (line = $0; line != ""; line = substr(line, n + 1)) {
            n = 1
            if (substr(line, 1, 2) == (is_open ? "*/" : "/*")) {
                is_open = !is_open
                n = 2
            } else if (!is_open && match(line, /^[A-Za-z0-9_]+|^[^ ]/)) {
                print substr(line, 1, n = RLENGTH)
            }
        }
    }' "$1"
}

# same OPTION...: the parser of template.y is the same with a comment for each `~`.
same() {
    mkdir -p plain commented
    sed 's|~| |g' template.y >plain/g.y
    sed "s|~|/* $words */|g" template.y >commented/g.y
    for folder in plain commented; do
        (cd $folder && "$ELAND" -l -o g.c "$@" g.y && code g.c >words)
    done
    grep -q alloca commented/g.y || fail "no comment was put in"
    expect_same plain/words commented/words
}

cat >template.y <<'END'
%{ ~
#include ~ <stdio.h>
%} ~
%token A B
%destructor { ~ puts("gone"); } A B
%% ~
list: item { ~ $$ ~ = ~ $1 ~ ; ~ } | list item { ~ } | list error ;
item: A { ~ again ~ : if ($1--) goto ~ again; } | B { ~ (void)& ~ $1; } | '(' list ')' { $$ = $2; } ;
%% ~
int ~ yylex(~ void) ~ { return 0; }
END
same
same --locations
same --locations -Deland.actions=apart
same -Dapi.pure=full -Deland.actions=apart
same --style=table
same --method=lalr
same --as-bison

# A macro goes on past a comment of several lines, and so this one needs the frame of yyparse.
cat >macro.y <<'END'
%{
#define SCRATCH(n) /* lasts until
    the parse ends */ alloca(n)
%}
%locations
%define eland.actions apart
%%
s: 'a' { SCRATCH(1); } ;
END
"$ELAND" --dump=plan macro.y >macro.plan
grep -q "^Left in yyparse: s: 'a'" macro.plan || fail "$(cat macro.plan)"

# The search for comments passes over an epilogue once, even if nothing in it is closed.
awk 'BEGIN { print "%%\ns: ;\n%%"; for (i = 0; i < 2000000; i++) printf "R\"x( " }' >open.y
"$ELAND" -fsyntax-only open.y
