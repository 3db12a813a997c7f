/* The epilogue of a push parser: a yyparse that feeds it the replayed tokens one by one. */

/* A pure parser has none, but the replay puts each value there. */
extern YYSTYPE yylval;
YYSTYPE yylval;

int yyparse(void);

int yyparse(void)
{
    yypstate *parser = yypstate_new();
    if (!parser)
        return 2;
    int status = YYPUSH_MORE;
    while (status == YYPUSH_MORE) {
        int code = replay_next();
        status = yypush_parse(parser, code, &yylval);
    }
    yypstate_delete(parser);
    return status;
}
