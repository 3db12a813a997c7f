/* A program that uses most of what a parser asks of libeland: recovery, destructors, locations,
   expected tokens, islands, guards, soft keywords, and stacks that grow. Each argument is an input. */
%code {
#include <stdio.h>
static const char *input;
static int column;
static int yylex(void);
static void yyerror(const char *message);
}
%locations
%define parse.error detailed
%token DIGIT "digit"
%nterm exp "expression"
%fallback DIGIT '4'
%left '+'
%left '*'
%destructor { printf("drop %d\n", $$); } DIGIT exp
%%
lines : %empty
      | lines exp ';'   { printf("%d at %d-%d\n", $2, @2.first_column, @2.last_column); }
      | lines test '?'
      | lines error ';' { yyerrok; }
      ;
test  : '(' test ')'
      | exp '<' exp     { $$ = $1 < $3; }
      ;
exp   : exp '+' exp     { $$ = $1 + $3; }
      | exp '*' exp     { $$ = $1 * $3; }
      | '(' exp ')'     { $$ = $2; }
      | %if { YYPEEK(1) == '*' } DIGIT { $$ = -$1; }
      | DIGIT
      ;
%%
static int yylex(void)
{
    int code = input[column];
    column += code != 0;
    yylloc.first_column = yylloc.last_column = column;
    yylval = code - '0';
    return code >= '0' && code <= '9' && code != '4' ? DIGIT : code;
}

static void yyerror(const char *message)
{
    printf("%d: %s\n", yylloc.first_column, message);
}

int main(int count, char **arguments)
{
    for (int i = 1; i < count; i++) {
        input = arguments[i];
        column = 0;
        printf("result %d\n", yyparse());
    }
    return 0;
}
