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
#if YYE_WITH_REPAIR
typedef struct yye_waiting {
    int yycode;
    int yyis_new;      /* the parser has not had it yet, and it is not the end of the input */
    int yyis_inserted; /* so it has no value to destroy */
    yye_value yyvalue;
#if YYE_WITH_LOCATIONS
    yye_location yylocation;
#endif
} yye_waiting;

#endif
#if YYE_WITH_PUSH
struct yypstate {
#else
struct yye_state {
#endif
    eland_parser yycore; /* first, so that a hook can get from it to the rest */
    yye_value *yyvalues;
#if YYE_WITH_FUNCTIONS
    yye_value *yyvalue_limit; /* compiled functions nest no further past it */
    size_t yyleast_frame;     /* nor, where that is measured, to a native address below this */
#endif
#if YYE_WITH_LOCATIONS
    yye_location *yylocations;
    yye_location yyresult_location;
#endif
#if YYE_WITH_PARAMETERS
    struct yye_arguments *yyarguments;
#endif
#if YYE_WITH_PURITY
    int yyown_char;
    int yynerrs; /* by this name, as authors read it from a yypstate */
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
#if YYE_WITH_REPAIR
    struct yye_waiting *yywaiting;
    int yywaiting_first;
    int yywaiting_end;
    int yywaiting_capacity;
    int yyholds_inserted; /* the lookahead is not the scanner's */
    int yyis_displaced;   /* yylval and yylloc are not as the scanner left them; these are */
    struct yye_waiting yylast_scanned;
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
#define yychar (yyself->yyown_char)
#define yynerrs (yyself->yynerrs)
#define yylval (yyself->yyown_lval)
#if YYE_WITH_LOCATIONS
#define yylloc (yyself->yyown_lloc)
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

#define yyerrstatus (yyself->yycore.yyquiet)
#define yyerrok (yyerrstatus = 0)
#define yyclearin (yychar = ELAND_EMPTY)
#define YYRECOVERING() (yyerrstatus != 0)
#define YYACCEPT return YYE_OUTCOME(ELAND_DO_ACCEPT)
#define YYABORT return YYE_OUTCOME(ELAND_DO_ABORT)
#define YYERROR return YYE_OUTCOME(ELAND_DO_ERROR)
#define YYNOMEM return YYE_OUTCOME(ELAND_DO_EXHAUST)

/* A place on the stacks: as parameters, as arguments `yyn` further up, and by its index. */
#if YYE_WITH_LOCATIONS
#define YYE_PLACE yye_state *yyself, yye_value *yyvsp, yye_location *yylsp
#define YYE_USE_PLACE (void)yyself, (void)yyvsp, (void)yylsp
#define YYE_ABOVE(yyn) yyself, yyvsp + (yyn), yylsp + (yyn)
#define YYE_AT(yyindex) yyself, yyself->yyvalues + (yyindex), yyself->yylocations + (yyindex)
#else
#define YYE_PLACE yye_state *yyself, yye_value *yyvsp
#define YYE_USE_PLACE (void)yyself, (void)yyvsp
#define YYE_ABOVE(yyn) yyself, yyvsp + (yyn)
#define YYE_AT(yyindex) yyself, yyself->yyvalues + (yyindex)
#endif

#if YYE_WITH_LOCATIONS
static inline void yye_locate(yye_state *yyself, yye_location *yyresult, yye_location *yyrhs,
                              int yyn)
{
    YYE_ARGUMENTS;
    YYLLOC_DEFAULT((*yyresult), yyrhs, yyn);
}

/* `@$` is one variable for the whole parse, and keeps what YYLLOC_DEFAULT does not set. If that
 * sets everything, a local one will do. */
#if YYE_PLAIN_LOCATIONS && defined YYE_STANDARD_LOCATION_TYPE
#define YYE_DECLARE_HERE yye_location yyhere[1]
#else
#define YYE_DECLARE_HERE yye_location *const yyhere = &yyself->yyresult_location
#endif
#define YYE_LOCATE(yytop, yyn)                                                                     \
    YYE_DECLARE_HERE;                                                                              \
    yye_locate(yyself, yyhere, yylsp + (yytop) - (yyn), yyn)
#define YYE_STORE_LOCATION(yytop, yyn) yylsp[(yytop) + 1 - (yyn)] = *yyhere
#define YYE_RESULTS(yyvalue, yylocation) yyvalue, yylocation
#else
#define YYE_LOCATE(yytop, yyn) (void)0
#define YYE_STORE_LOCATION(yytop, yyn) (void)0
#define YYE_RESULTS(yyvalue, yylocation) yyvalue
#endif

/* An action is a function that finds its symbols up to the place, and is told where `$$` and `@$`
 * are. Around the call, a reduction by a rule with `yyn` symbols prepares those and stores them. */
#define YYE_ACTION_PARAMETERS                                                                      \
    YYE_PLACE, YYE_RESULTS(yye_value *yyvalue_at, yye_location *yylocation_at)
#define YYE_ACTION(yyname) static YYE_UNUSED int yyname(YYE_ACTION_PARAMETERS)
#define YYE_ACTION_PROLOGUE                                                                        \
    YYE_ARGUMENTS;                                                                                 \
    YYE_USE_PLACE, YYE_RESULTS((void)yyvalue_at, (void)yylocation_at)
#define YYE_FORWARD YYE_ABOVE(0), YYE_RESULTS(yyvalue_at, yylocation_at)
#define YYE_PREPARED(yytop) YYE_ABOVE(yytop), YYE_RESULTS(&yyvalue, yyhere)
#define YYE_PREPARE(yytop, yyn)                                                                    \
    yye_value yyvalue = *((yyn) ? &yyvsp[(yytop) + 1 - (yyn)] : &yye_no_value);                    \
    YYE_LOCATE(yytop, yyn)
#define YYE_STORE(yytop, yyn)                                                                      \
    yyvsp[(yytop) + 1 - (yyn)] = YYE_MOVE(yye_value, yyvalue);                                     \
    YYE_STORE_LOCATION(yytop, yyn)
