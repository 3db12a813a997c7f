#!/bin/sh
# Generated parsers among other files: two in one program, each with a header that stands alone;
# flex's bison-bridge; and the yyerror and main that libeland offers.

. "$top_srcdir/tests/lib.sh"
require flex nm

cat >sum.ll <<'END'
%define api.prefix {sum_}
%define api.token.prefix {SUM_TOKEN_}
%define parse.trace
%locations
%code requires {
#include <stddef.h>
}
%code provides {
int sum_lex(void);
void sum_error(const char *message);
extern size_t sum_result;
}
%union { size_t count; }
%token <count> NUMBER
%type <count> sum
%%
start : sum { sum_result = $1; } ;
sum   : NUMBER | sum '+' NUMBER { $$ = $1 + $3; } ;
END

cat >list.ll <<'END'
%define api.prefix {list_}
%define api.pure full
%define api.header.include {"list.tab.h"}
%define parse.error verbose
%locations
%param {void *scanner}
%code requires {
#include <stdio.h>
}
%code provides {
int list_lex(LIST_STYPE *value, LIST_LTYPE *location, void *scanner);
void list_error(LIST_LTYPE *location, void *scanner, const char *message);
}
%union { int number; FILE *unused; }
%token <number> NUMBER
%%
list : NUMBER           { printf("%d on line %d\n", $1, @1.first_line); }
     | list ',' NUMBER  { printf("%d on line %d\n", $3, @3.first_line); }
     ;
END

cat >list.l <<'END'
%option reentrant bison-bridge bison-locations yylineno prefix="list_"
%option noyywrap noinput nounput never-interactive
%{
#include "list.tab.h"
#define YYSTYPE LIST_STYPE
#define YYLTYPE LIST_LTYPE
#define YY_USER_ACTION yylloc->first_line = yylineno;
%}
%%
[0-9]+  { yylval->number = atoi(yytext); return NUMBER; }
[ \n]   { }
.       { return yytext[0]; }
END

cat >main.c <<'END'
#include "sum.tab.h"
#include "list.tab.h"
#include "sum.tab.h"

int list_lex_init(void **scanner);
int list_lex_destroy(void *scanner);

size_t sum_result;

int sum_lex(void)
{
    static const char *input = "1+2+4";
    int c = *input++;
    sum_lval.count = (size_t)(c - '0');
    sum_lloc.first_line = 1;
    return c > '0' ? SUM_TOKEN_NUMBER : c;
}

void sum_error(const char *message) { puts(message); }

void list_error(LIST_LTYPE *location, void *scanner, const char *message)
{
    (void)scanner;
    printf("line %d: %s\n", location->first_line, message);
}

int main(void)
{
    void *scanner;
    sum_debug = 0;
    if (sum_parse() != 0 || list_lex_init(&scanner) != 0)
        return 1;
    printf("%d\n", (int)sum_result);
    printf("%d\n", list_parse(scanner));
    return list_lex_destroy(scanner);
}
END

cat >expected <<'END'
7
10 on line 1
20 on line 2
line 3: syntax error, unexpected NUMBER, expecting end of file or ','
1
END

flex -o scanner.c list.l

# pair_check OPTION_FOR_SUM OPTION_FOR_LIST
pair_check() {
    "$ELAND" "$1" sum.ll
    "$ELAND" "$2" list.ll
    compile_c -c sum.tab.c list.tab.c main.c
    # flex's own code is not free of warnings.
    compile_c -w -c scanner.c
    compile_c -o pair sum.tab.o list.tab.o main.o scanner.o -leland
    printf '10,\n20\n30' | ./pair >actual
    expect_same expected actual

    # Names with two underscores are the compiler's and the sanitizers'.
    for name in sum list; do
        nm -gP $name.tab.o | awk '$2 != "U" { print $1 }' >exported
        ! grep -v -e "^${name}_" -e '^__' exported || fail "api.prefix misses a name of $name.ll"
    done
}

pair_check --style=recursive --style=recursive
pair_check --style=table --method=lalr
pair_check --runtime=shared --runtime=shared

cat >defaults.ll <<'END'
%{
#include <stdio.h>
int yylex(void);
void yyerror(const char *message);
%}
%%
start : 'a' '\n' { puts("accepted"); } ;
%%
int yylex(void) { return getchar(); }
END
"$ELAND" --runtime=shared defaults.ll
compile_c -o defaults defaults.tab.c -leland
[ "$(echo a | ./defaults)" = accepted ] || fail "libeland's main does not parse"
echo b | expect_status 1 ./defaults >actual 2>message
[ ! -s actual ] || fail "libeland's yyerror writes to standard output"
echo 'syntax error' | expect_same - message
