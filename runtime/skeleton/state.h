/* The state of a parse, and what actions see of it. */

#if YYE_WITH_QUEUE
struct yye_token {
    int yycode;
    int yyrefuser; /* the step that found no rule to fit it, or 0 */
    yye_value yyvalue;
#if YYE_WITH_LOCATIONS
    yye_location yylocation;
#endif
};

#endif
#if YYE_WITH_PUSH
struct yypstate {
#else
struct yye_state {
#endif
    eland_parser yycore; /* first, so that a hook can get from it to the rest */
    yye_value *yyvalues;
#if YYE_WITH_FUNCTIONS
    yye_value *yyvalue_limit; /* compiled functions stop past it */
#endif
#if YYE_WITH_LOCATIONS
    yye_location *yylocations;
#endif
#if YYE_WITH_PARAMETERS
    struct yye_arguments *yyarguments;
#endif
#if YYE_WITH_PURITY
    int yyown_char;
    int yyown_nerrs;
    yye_value yyown_lval;
#if YYE_WITH_LOCATIONS
    yye_location yyown_lloc;
#endif
#endif
#if YYE_WITH_PUSH
    int yyis_started;
    int yyis_offered; /* there is a token that has been pushed and not yet read */
    int yyoffered_char;
    const yye_value *yyoffered_value;
#if YYE_WITH_LOCATIONS
    const yye_location *yyoffered_location;
#endif
#endif
#if YYE_WITH_QUEUE
    int yyqueued;
    struct yye_token yyqueue[YYE_LOOKAHEAD];
#endif
    eland_index yyfirst_calls[YYE_FIRST_CALLS * (YYE_OPTIONS & ELAND_TRACKS_READS ? 2 : 1)];
    yye_value yyfirst_values[YYINITDEPTH];
#if YYE_WITH_LOCATIONS
    yye_location yyfirst_locations[YYINITDEPTH];
#endif
};
#if YYE_WITH_PUSH
typedef struct yypstate yye_state;
#else
typedef struct yye_state yye_state;
#endif

#define YYE_STATE(yycore) ((yye_state *)(void *)(yycore))

#if YYE_WITH_PURITY
#undef yychar
#undef yynerrs
#undef yylval
#undef yylloc
#define yychar (yyp->yyown_char)
#define yynerrs (yyp->yyown_nerrs)
#define yylval (yyp->yyown_lval)
#if YYE_WITH_LOCATIONS
#define yylloc (yyp->yyown_lloc)
#endif
#else
int yychar;
int yynerrs;
YYSTYPE yylval;
#if YYE_WITH_LOCATIONS
YYLTYPE yylloc YYE_FIRST_LOCATION;
#endif
#endif

/* Never written: what an empty rule's value starts as. */
static yye_value yye_no_value;
#if YYE_WITH_LOCATIONS
static yye_location yye_no_location YYE_FIRST_LOCATION;
#endif

#define yyerrstatus (yyp->yycore.yyquiet)
#define yyerrok (yyerrstatus = 0)
#define yyclearin (yychar = ELAND_EMPTY)
#define YYRECOVERING() (yyerrstatus != 0)
#define YYACCEPT return YYE_OUTCOME(ELAND_DO_ACCEPT)
#define YYABORT return YYE_OUTCOME(ELAND_DO_ABORT)
#define YYERROR return YYE_OUTCOME(ELAND_DO_ERROR)
#define YYNOMEM return YYE_OUTCOME(ELAND_DO_EXHAUST)

/* A place on the stacks: as parameters, as arguments `yyn` further up, and by its index. */
#if YYE_WITH_LOCATIONS
#define YYE_PLACE yye_state *yyp, yye_value *yyvsp, yye_location *yylsp
#define YYE_USE_PLACE (void)yyp, (void)yyvsp, (void)yylsp
#define YYE_ABOVE(yyn) yyp, yyvsp + (yyn), yylsp + (yyn)
#define YYE_AT(yyindex) yyp, yyp->yyvalues + (yyindex), yyp->yylocations + (yyindex)
#else
#define YYE_PLACE yye_state *yyp, yye_value *yyvsp
#define YYE_USE_PLACE (void)yyp, (void)yyvsp
#define YYE_ABOVE(yyn) yyp, yyvsp + (yyn)
#define YYE_AT(yyindex) yyp, yyp->yyvalues + (yyindex)
#endif

/* What stands before and after the action of a rule with `yyn` symbols. */
#if YYE_WITH_LOCATIONS
#define YYE_LOCATE(yyn)                                                                            \
    yye_location yyloc = yylsp[(yyn) ? 1 - (yyn) : 0];                                             \
    YYLLOC_DEFAULT(yyloc, (yylsp - (yyn)), (yyn))
#define YYE_KEEP_LOCATION(yyn) yylsp[1 - (yyn)] = yyloc
#else
#define YYE_LOCATE(yyn) (void)0
#define YYE_KEEP_LOCATION(yyn) (void)0
#endif
#define YYE_ACTION_BEGIN(yyn)                                                                      \
    YYE_ARGUMENTS;                                                                                 \
    int yyheld = yychar;                                                                           \
    yye_value yyval = *((yyn) ? &yyvsp[1 - (yyn)] : &yye_no_value);                                \
    YYE_LOCATE(yyn)
#define YYE_ACTION_END(yyn)                                                                        \
    yyheld = yyheld == yychar;                                                                     \
    yyvsp[1 - (yyn)] = YYE_MOVE(yye_value, yyval);                                                 \
    YYE_KEEP_LOCATION(yyn);                                                                        \
    return YYE_OUTCOME(yyheld ? ELAND_GO_ON : ELAND_NEW_LOOKAHEAD)

/* Reduces by a rule that has no action. */
static inline YYE_UNUSED void yye_reduce_plainly(YYE_PLACE, int yycount)
{
#if YYE_WITH_LOCATIONS
    YYE_ARGUMENTS;
    YYE_LOCATE(yycount);
    YYE_KEEP_LOCATION(yycount);
#endif
    if (yycount == 0)
        yyvsp[1] = yye_no_value;
    (void)yyp;
}
