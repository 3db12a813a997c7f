/* With tags and no %union, YYSTYPE is the author's to declare. */
%{
#include <stdio.h>

typedef union {
    int number;
    const char *word;
} YYSTYPE;

static int yylex(void);
static void yyerror(const char *message) { puts(message); }
%}
%token <number> NUMBER
%token <word> WORD
%%
pair: WORD NUMBER { printf("%s %d\n", $1, $2); };
%%
static int yylex(void)
{
    static int count;

    switch (count++) {
    case 0:
        yylval.word = "answer";
        return WORD;
    case 1:
        yylval.number = 42;
        return NUMBER;
    default:
        return YYEOF;
    }
}

int main(void)
{
    return yyparse();
}
