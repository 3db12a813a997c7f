/* bison: it has no guards */
/* flags: -Werror */
/* A guard looks any distance ahead, through a macro, and reads no token that it does not ask for.
   It takes no position, so values and locations are those of the rule without it. */
%define api.pure full
%define parse.error verbose
%locations
%parse-param { int *closer }
%expect 0
%token ARROW "=>" NAME
%destructor { ledger_release($$); } NAME '(' ')' expression
%code {
#include "harness.h"
#include "ledger.h"

static int is_quiet;

/* Whether an arrow follows the bracket that closes the lookahead. */
#define IS_LAMBDA(n) (n = 1, SKIP(n), SKIP(n), SKIP(n), YYPEEK(n) == ')' && YYPEEK(n + 1) == ARROW)
#define SKIP(n) (n += YYPEEK(n) == NAME)

static int yylex(YYSTYPE *value, YYLTYPE *place)
{
    int c = input_next();
    if (!is_quiet)
        TRACE("<%c>", c ? c : '$');
    place->first_column = place->last_column = input_offset;
    c = c == '>' ? ARROW : c >= 'a' && c <= 'z' ? NAME : c;
    *value = c == NAME || c == '(' || c == ')' ? ledger_acquire() : 0;
    return c;
}

static void yyerror(const YYLTYPE *place, int *closer, const char *message)
{
    (void)closer;
    TRACE("[%d: %s]", place->first_column, message);
}
}
%%
lines : %empty
      | lines expression ';'    { TRACE("%d-%d", @2.first_column, @2.last_column); ledger_release($2); }
      | lines '!' %if { YYPEEK(300) == YYEOF && YYPEEK(200) != YYEOF } expression
                                { TRACE("far"); ledger_release($3); }
      | lines '?' %if { YYPEEK(20) != YYEOF } '(' { ledger_release($3); YYABORT; }
      | lines error ';'         { yyerrok; }
      ;
expression
      : '(' expression ')'      { ledger_release($2); ledger_release($3); $$ = $1; }
      | %if { IS_LAMBDA(*closer) } '(' names ')' "=>" expression
                                { TRACE("lambda@%d", @3.first_column);
                                  ledger_release($3); ledger_release($5); (void)$1; (void)$$; }
      | NAME
      ;
names : %empty | names NAME     { ledger_release($2); } ;
%%
static int parse(void)
{
    int closer = 0;
    int status = yyparse(&closer);
    ledger_check();
    return status;
}

int main(void)
{
    PARSE_WITH("(a);", parse());
    PARSE_WITH("  (a b) > ((c));", parse());
    PARSE_WITH("(a b c);a;", parse());
    PARSE_WITH("(a) >", parse());
    PARSE_WITH("(", parse());
    is_quiet = 1;
    char far[300] = "!";
    strcat(far, input_nested(120, "(", "a", ")"));
    PARSE_WITH(far, parse());
    far[0] = '?';
    PARSE_WITH(far, parse());
    PARSE_WITH("!a", parse());
    return 0;
}
