#!/bin/sh
# A flex scanner can be #included before the actions or after them, so its macros (yytext, yyin,
# yylval, BEGIN and many more) must not upset the runtime that is copied into the parser.

. "$top_srcdir/tests/lib.sh"
require flex

cat >plain.l <<'EOF'
%option noyywrap nounput noinput
%%
[0-9]+  { VALUE = atoi(yytext); return NUM; }
.       { return *yytext; }
EOF
flex -o plain.c plain.l
flex --reentrant --bison-bridge --bison-locations -o pure.c plain.l

cat >sum.y <<'EOF'
%token NUM
%code {
#include <stdio.h>
#if YYPURE
#define VALUE *yylval
#define yyerror(place, scanner, message) puts(message)
int yylex(YYSTYPE *, YYLTYPE *, void *);
#else
#define VALUE yylval
#define yyerror(message) puts(message)
int yylex(void);
#endif
#if EARLY
#include SCANNER
#if YYPURE
#undef yylval
#undef yylloc
#endif
#endif
}
%%
all : sum { printf("%d\n", $1); } ;
sum : NUM | sum '+' NUM { $$ = $1 + $3; } ;
%%
#if !EARLY
#include SCANNER
#endif
int main(void)
{
#if YYPURE
    void *scanner;
    int status;
    yylex_init(&scanner);
    status = yyparse(scanner);
    yylex_destroy(scanner);
#else
    int status = yyparse();
    yylex_destroy();
#endif
    return status;
}
EOF
{
    echo '%define api.pure full %locations %param {void *scanner}'
    cat sum.y
} >pure-sum.y

# check GRAMMAR SCANNER EARLY OPTION
check() {
    expect_status 0 "$ELAND" -t "$4" -o parser.c "$1"
    compile_c -D_POSIX_C_SOURCE=200809L -DSCANNER="\"$2\"" -DEARLY="$3" -Wno-sign-compare \
        -o parser parser.c
    [ "$(printf 1+20+300 | ./parser)" = 321 ] || fail "wrong sum: $*"
}

check sum.y plain.c 1 --style=recursive
check sum.y plain.c 0 --method=lalr
check pure-sum.y pure.c 1 --method=lalr
check pure-sum.y pure.c 0 --style=recursive
