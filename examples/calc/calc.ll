/* A desk calculator, with variables and functions:

       r = 2
       pi * r^2
       max(sqrt(2), 1.5)

   The grammar is written as one would for yacc: left-recursive and ambiguous, with precedence
   declarations to settle it. eland turns it into recursive descent. */

%code requires {
#include "symbols.h"
}

%code provides {
int yylex(void);
void yyerror(const char *message);
}

%code {
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static void line_begin(void);
static void complain(const struct symbol *symbol, const char *problem);

/* Gives up on the line; the `error` rule below takes over. */
#define REQUIRE(condition, symbol, problem) \
    do {                                    \
        if (!(condition)) {                 \
            complain(symbol, problem);      \
            YYERROR;                        \
        }                                   \
    } while (0)
}

%define parse.error verbose

%union {
    double number;
    struct symbol *symbol;
}

%token <number> NUMBER "number"
%token <symbol> NAME "name"
%token EOL "end of line"
%type <number> exp

/* From the loosest to the tightest. */
%left '+' '-'
%left '*' '/' '%'
%precedence NEGATION
%right '^'

%%

/* The parser reads a token only when it cannot go on without it. So a line is answered, and the
   next prompt shown, before the user types more. */
session
    : %empty                { line_begin(); }
    | session line          { line_begin(); }
    ;

line
    : EOL
    | exp EOL               { printf("%.15g\n", $1); }
    | NAME '=' exp EOL      { $1->value = $3; $1->has_value = true; }
    | error EOL             { yyerrok; }
    ;

exp
    : NUMBER
    | NAME                  { REQUIRE($1->has_value, $1, "has no value"); $$ = $1->value; }
    | NAME '(' exp ')'
        {
            REQUIRE($1->unary, $1, "is not a function of one argument");
            $$ = $1->unary($3);
        }
    | NAME '(' exp ',' exp ')'
        {
            REQUIRE($1->binary, $1, "is not a function of two arguments");
            $$ = $1->binary($3, $5);
        }
    | exp '+' exp           { $$ = $1 + $3; }
    | exp '-' exp           { $$ = $1 - $3; }
    | exp '*' exp           { $$ = $1 * $3; }
    | exp '/' exp           { REQUIRE($3 != 0, NULL, "division by zero"); $$ = $1 / $3; }
    | exp '%' exp           { REQUIRE($3 != 0, NULL, "division by zero"); $$ = fmod($1, $3); }
    | exp '^' exp           { $$ = pow($1, $3); }
    | '-' exp %prec NEGATION { $$ = -$2; }
    | '(' exp ')'           { $$ = $2; }
    ;

%%

static int line_number;
static bool prompting;
static bool failed;

static void line_begin(void)
{
    line_number++;
    if (prompting)
        fputs("> ", stdout);
    fflush(stdout);
}

static void complain(const struct symbol *symbol, const char *problem)
{
    fprintf(stderr, "line %d: ", line_number);
    if (symbol)
        fprintf(stderr, "%s ", symbol->name);
    fprintf(stderr, "%s\n", problem);
    failed = true;
}

void yyerror(const char *message)
{
    complain(NULL, message);
}

int yylex_destroy(void);

int main(void)
{
    prompting = isatty(STDIN_FILENO);
    symbols_define_builtins();
    if (yyparse() != 0)
        failed = true;
    if (prompting)
        putchar('\n');
    yylex_destroy();
    symbols_free();

    /* A slip at the keyboard is no failure; one in a script is. */
    return failed && !prompting ? EXIT_FAILURE : EXIT_SUCCESS;
}
