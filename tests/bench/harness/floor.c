/* Not a parser: it only reads the tokens, which is the least that any parser must do. */
#include "parser.h"

int yyparse(void);

#ifdef LOCATED
#include "input.h"

int yyparse(void)
{
    YYSTYPE value;
    struct YYLTYPE location;
    while (yylex(&value, &location) > 0)
        continue;
    return 0;
}
#else
extern YYSTYPE yylval;
YYSTYPE yylval;

int yyparse(void)
{
    while (yylex() > 0)
        continue;
    return 0;
}
#endif
