/* bison: it lacks the notation */
/* flags: -Werror */
/* Every prefix of each input is parsed too, so that an error falls at every place. */
%code {
#include "harness.h"
#include "ledger.h"
static int yylex(void);
static void yyerror(const char *message) { (void)message; }
#define KEEP(value) ((value) ? ledger_release(value) : (void)0)
}
%union { int owned; }
%token <owned> 'x' 'y' 'n'
%type <owned> chain
%destructor { ledger_release($$); } <owned>
%destructor { ledger_release(-$$); } 'y'
%destructor { } 'n'
%rule pair(A, B): A ':' B;
%rule %inline fresh <owned>: '+' { $$ = ledger_acquire(); } | %empty;
%rule %inline refused: '!' { YYERROR; } | '=' 'x' { ledger_release($2); YYABORT; } | '.';
%rule %inline vetted <owned>: 'x' '!' { YYERROR; } | 'x' '.' { };
%%
line: '1' 'x'* (',' 'x' 'x')+ ';'
    | '2' ('x' { ledger_release($1); } | '!' 'x' { $$ = $2; } | '+' { $$ = ledger_acquire(); })* ';'
    | '3' 'x'? ',' 'x'? ';'                     { KEEP($2); }
    | '4' ('x' | 'y' | 'n') ',' ('x' | 'y' | 'n')? ';' { KEEP($2 < 0 ? -$2 : $2); }
    | '5' chain ';'                             { ledger_release($chain); }
    | '6' ('x' ';' | error ';')* '.'
    | '7' separated_list('x', pair('x', 'y')) ';'
    | '8' fresh 'x' ';'                         { ledger_release($3); }
    | '9' ('x' { ledger_release($1); YYERROR; } | 'y')+ ';'
    | '#' ('x') ';'
    | '0' delimited('x', 'y', 'x') ';'          { ledger_release(-$2); }
    | 'a' fresh 'x'? refused ('y' 'x') fresh ';' { KEEP($2); KEEP($3); KEEP($6); }
    | 'b' ('x' '!' { YYABORT; } | 'x' '.' { })? ';' { KEEP($2); }
    | 'c' 'x' vetted ';'                        { KEEP($2); KEEP($3); }
    ;
chain: 'x'[all] (',' 'x' { ledger_release($all); $all = $2; })*;
%%
static int yylex(void)
{
    int c = input_next();
    yylval.owned = c == 'x' ? ledger_acquire() : c == 'y' ? -ledger_acquire() : 0;
    return c;
}

int main(void)
{
    static const char *const inputs[] = {
        "1xx,xx,xx;", "2x!x+x;", "3x,x;", "3,;", "4x,y;", "4y,n;", "4n,;", "5x,x,x;",
        "6x;xxy;x;;.", "7;", "7x:yxx:y;", "8+x;", "8x;", "9yyx;", "#x;", "0xyx;",
        "a+x!yx+;", "a=xyx;", "a+.yx+;", "bx!;", "bx.;", "cxx!;", "cxx.;"};
    char prefix[20];
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++) {
        PARSE(inputs[i]);
        ledger_check();
        for (int length = 0; inputs[i][length]; length++) {
            snprintf(prefix, sizeof prefix, "%.*s?", length, inputs[i]);
            input_set(prefix);
            if (yyparse() != 1)
                printf("%s is taken\n", prefix);
            ledger_check();
        }
    }
    return 0;
}
