#!/bin/sh
# Each way of asking for tracing gives a parser with yydebug. While that is set, the parser tells on
# standard error what it does, showing values by their %printer, and its results stay the same.

. "$top_srcdir/tests/lib.sh"

cat >body <<'END'
%{
#include <stdio.h>
static int yylex(void);
static void yyerror(const char *unit, const char *message) { printf("%s: %s\n", unit, message); }
%}
%locations
%parse-param {const char *unit}
%union { int number; }
%token <number> DIGIT
%type <number> sum
%printer { fprintf(yyo, "digit %d at %d", $$, @$.first_column); } DIGIT
%printer { fprintf(yyoutput, "%d %s", $$, unit); } <*>
%%
lines : %empty
      | lines sum ';'   { printf("%d\n", $2); }
      | lines error ';'
      ;
sum   : DIGIT
      | sum '+' DIGIT   { $$ = $1 + $3; }
      ;
%%
static int yylex(void)
{
    static const char input[] = "3+4;1 9;";
    static int offset;
    int c = input[offset++];
    yylloc.first_column = offset;
    yylval.number = c - '0';
    return c >= '0' && c <= '9' ? DIGIT : c;
}

int main(int argc, char **argv)
{
    (void)argv;
#if YYDEBUG
    yydebug = argc > 1;
#else
    (void)argc;
#endif
    return yyparse("apples");
}
END
printf '%s\n' 7 'apples: syntax error' >expected

# trace_run DIRECTIVE 'ELAND OPTIONS' [COMPILER_ARGUMENT]...
trace_run() {
    { echo "$1" && cat body; } >trace.ll
    # shellcheck disable=SC2086 # a list of words
    "$ELAND" $2 trace.ll
    shift 2
    compile_c -o trace trace.tab.c "$@"
    ./trace >actual 2>stderr
    expect_same expected actual
    [ ! -s stderr ] || fail "the parser traces although yydebug is 0"
    ./trace on >actual 2>stderr
    expect_same expected actual
}

trace_check() {
    trace_run "$@"
    # A token that is taken, one that is dropped, the result of a rule, and the grammar's names.
    for shown in 'digit 3 at 1' 'digit 9 at 7' '7 apples' DIGIT sum error; do
        grep -q "$shown" stderr || fail "the trace lacks '$shown' with: $*"
    done
}

trace_check %debug --style=recursive
trace_check '%define parse.trace' --style=table
trace_check '' '-t --method=lalr'
trace_check '' --style=recursive -DYYDEBUG=1
trace_check %debug --runtime=shared -leland

trace_run '' --style=recursive
[ ! -s stderr ] || fail "a parser traces unasked"
