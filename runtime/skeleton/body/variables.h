/* The driver's variables, starting with the tops of the stacks. */
{
    yye_value *yyvsp;
    yye_value *yye_last; /* with a value here, the stack is full */
    eland_index *yye_call;
#if YYE_WITH_LOCATIONS
    yye_location *yylsp;
#endif
    int yye_step;
    const eland_step *yye_at = yye_steps; /* that step, or bottom-up the reduction that it makes */
    int yye_symbol = ELAND_EMPTY;         /* the lookahead's, once it is known */
    int yye_token = ELAND_EMPTY;          /* yychar as an action found it */
    int yye_length = 0;                   /* how many values belong to the action at hand */
    int yye_result = ELAND_ACCEPTED;
#if !YYE_WITH_FUNCTIONS || YYE_WITH_NESTING
    int yyresult = ELAND_ACCEPTED; /* the author's, for `goto yyreturnlab` */
#endif
#if YYE_WITH_ISLANDS && YYE_WITH_SECTIONS
    eland_index yye_exit = 0;
#endif
#if YYE_WITH_BISON_MESSAGES
    char yymsgbuf[128];
    char *yymsg = yymsgbuf;
    YYPTRDIFF_T yymsg_alloc = YYSIZEOF(yymsgbuf);
#endif
}
