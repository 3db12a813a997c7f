/* A fully pure parser: the order of the arguments, types of the author's own, and a parse started
   from within an action. */
%define api.pure full
%define api.value.type {struct amount}
%define api.location.type {struct place}
%locations
%lex-param {int base}
%parse-param {int base} {long *result}
%param {struct reader *reader}
%code requires {
struct amount { long number; };
struct place { int first_line, first_column, last_line, last_column, token_count; };
struct reader { const char *text; int offset; };
}
%code {
#include "harness.h"

static int yylex(YYSTYPE *value, YYLTYPE *place, int base, struct reader *reader)
{
    int c = reader->text[reader->offset++];
    place->first_line = place->last_line = 1;
    place->first_column = place->last_column = place->token_count = reader->offset;
    value->number = c - '0';
    return c >= '0' && c < '0' + base ? DIGIT : c;
}

static void yyerror(YYLTYPE *place, int base, long *result, struct reader *reader,
                    const char *message)
{
    TRACE("[%s:%d base %d, %ld: %s]", reader->text, place->token_count, base, *result, message);
}

static long evaluate(const char *text, int base)
{
    struct reader reader = {text, 0};
    long result = -1;
    int status = yyparse(base, &result, &reader);
    TRACE("%s=%ld/%d", text, result, status);
    return result;
}

/* A pure parser leaves these names free. */
double yylval, yylloc, yychar, yynerrs;
}
%token DIGIT
%destructor { TRACE("drop %ld base %d at %d", $$.number, base, @$.first_column); } DIGIT
%%
start  : sum                { *result = $1.number; TRACE("to column %d", @1.last_column); } ;
sum    : term
       | sum '+' term       { $$.number = $1.number + $3.number; }
       ;
term   : '#' number ';'     { $$ = $2; }
       | 'b' inner          { $$ = $2; }
       ;
/* The outer parser holds a lookahead while these run. */
inner  : %empty             { $$.number = evaluate("#101;", 2); }
       | '!' bad            { $$ = $2; }
       ;
bad    : %empty             { $$.number = evaluate("#12;", 2); }
       | '!'                { $$.number = 0; }
       ;
number : DIGIT
       | number DIGIT       { $$.number = $1.number * base + $2.number; }
       ;
%%
int main(void)
{
    static const char *const texts[] = {"#17;+#1;", "#10;+b+#1;", "b!+#7;", "#1;+5"};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        evaluate(texts[i], 8);
        putchar('\n');
    }
    return 0;
}
