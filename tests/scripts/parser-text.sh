#!/bin/sh
# The text of a generated parser: #line is right both ways, each action is there once, and the
# bytes depend on the grammar alone.

. "$top_srcdir/tests/lib.sh"

cat >text.ll <<'END'
%code top { enum { IN_TOP = __LINE__ }; }
%code requires { enum { IN_REQUIRES = __LINE__ }; }
%code provides { enum { IN_PROVIDES = __LINE__ }; }
%{
#include <stdio.h>
#define HERE(what) printf("%s %s:%d\n", what, __FILE__, __LINE__)
enum { IN_PROLOGUE = __LINE__ };
int yylex(void);
void yyerror(const char *message);
%}
%union { int number; char in_union[__LINE__ * 100]; }
%initial-action { HERE("initial"); }
%destructor { HERE("destructor"); } start
%left '+'
%%
start : exp ';'
      | id '=' exp ';'
      | '(' id ':' exp ';'
      ;
exp   : id
      | '(' exp ')'
      | exp '+' { HERE("mid-rule"); } exp %prec '+'
          {
              HERE("final");
          }
      ;
id    : 'x' { HERE("shared"); } ;
%%
int yylex(void)
{
    static const char *input = "x+x;";
    return *input++;
}
void yyerror(const char *message) { puts(message); }
int main(void)
{
    printf("%d %d %d %d %d\n", IN_TOP, IN_REQUIRES, IN_PROVIDES, IN_PROLOGUE,
           (int)sizeof yylval.in_union / 100);
    HERE("epilogue");
    return yyparse();
}
END
cat >expected <<'END'
1 2 3 7 11
epilogue text.ll:39
initial text.ll:12
shared text.ll:27
mid-rule text.ll:22
shared text.ll:27
final text.ll:24
destructor text.ll:13
END

# Each #line that names the output gives the number of the next line, and one comes after each piece
# of the grammar but the last.
lines_check() {
    awk -v own="\"$1\"" '
        $1 != "#line" { next }
        $3 == own { returns++; inside = 0; if ($2 != FNR + 1) wrong = FNR; next }
        { if (inside) wrong = FNR; inside = 1 }
        END {
            if (wrong) print FILENAME ":" wrong ": wrong #line"
            exit wrong || !returns || (inside && FILENAME ~ /h$/)
        }' "$1" || fail "#line does not lead back to $1"
}

for option in --style=recursive --style=table --method=lalr --runtime=shared; do
    "$ELAND" $option text.ll
    case $option in
    *shared) compile_c -o text text.tab.c -leland ;;
    *) compile_c -o text text.tab.c ;;
    esac
    ./text >actual
    expect_same expected actual
    lines_check text.tab.c
    lines_check text.tab.h
    for action in mid-rule final shared initial; do
        [ "$(grep -c "HERE(\"$action\")" text.tab.c)" -eq 1 ] ||
            fail "with $option, the $action action is not in the parser exactly once"
    done
done

"$ELAND" --no-lines text.ll
! grep '^# *line' text.tab.c text.tab.h || fail "--no-lines leaves a #line"

same_as_here() {
    expect_same text.tab.c "$1/text.tab.c"
    expect_same text.tab.h "$1/text.tab.h"
}

"$ELAND" text.ll
mkdir crlf
awk '{ printf "%s\r\n", $0 }' text.ll >crlf/text.ll
(cd crlf && "$ELAND" text.ll)
same_as_here crlf

# Absolute paths, mapped away.
for folder in one deeper/two; do
    mkdir -p $folder
    cp text.ll $folder
    "$ELAND" --file-prefix-map="$PWD/$folder/=" -o "$PWD/$folder/text.tab.c" "$PWD/$folder/text.ll"
    same_as_here $folder
done

# As under a parallel make that runs the rule once for each of its two targets.
mkdir parallel
cp text.ll parallel
runs=
for _ in 1 2 3 4 5 6; do
    (cd parallel && "$ELAND" text.ll) &
    runs="$runs $!"
done
for run in $runs; do
    expect_status 0 wait "$run"
done
same_as_here parallel
[ "$(find parallel -type f | wc -l)" -eq 3 ] || fail "files are left behind: $(ls -A parallel)"
