/* What a parser expects of its program. Errors are counted by yyparse's result, not printed. */
#include "parser.h"

node_id parse_result;

#ifdef LOCATED
/* A pure parser has none, but the scanner that records the tokens needs it. */
extern YYSTYPE yylval;
YYSTYPE yylval;

void yyerror(struct YYLTYPE *location, const char *message)
{
    (void)location;
    (void)message;
}
#else
void yyerror(const char *message)
{
    (void)message;
}
#endif
