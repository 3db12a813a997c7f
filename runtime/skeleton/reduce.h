/* How the driver reduces. */
static inline int yye_reduce_at(YYE_PLACE, int yyrule)
{
    const int yycount = (int)yye_lengths[yyrule];
    const int yyheld = yychar;
    int yyoutcome;
    YYE_PREPARE(0, yycount);
    yyoutcome = yye_act(YYE_PREPARED(0), yyrule);
    if (YYE_RARE(yyoutcome != ELAND_GO_ON))
        return yyoutcome;
    YYE_STORE(0, yycount);
    return yyheld == yychar ? ELAND_GO_ON : ELAND_NEW_LOOKAHEAD;
}

static inline int yye_reduce(eland_parser *yycore, int yyrule, ptrdiff_t yytop)
{
    yye_state *const yyself = YYE_STATE(yycore);
#if YYE_WITH_REPAIR
    if (YYE_RARE(yycore->yyis_mute))
        return ELAND_GO_ON;
#endif
    return yye_reduce_at(YYE_AT(yytop), yyrule);
}

#if YYE_WITH_FUNCTIONS
static int yye_compiled(eland_parser *yycore, int yystep);
#else
#define yye_compiled(yycore, yystep) 1
#endif

#if YYE_WITH_LIBRARY
#define YYE_HOOK(yyfunction) yyfunction
#else
/* The runtime below calls the hooks by name. */
#define YYE_HOOK(yyfunction) NULL
#define ELAND_HOOK(yycore, yyname) yye_##yyname
#define ELAND_LANGUAGE(yycore) ((void)(yycore), &yye_language)
#define ELAND_PRIVATE static YYE_UNUSED
#if YYE_WITH_PURITY
#define ELAND_LOOKAHEAD(yycore) (YYE_STATE(yycore)->yyown_char)
#else
#define ELAND_LOOKAHEAD(yycore) (*((void)(yycore), &yychar))
#endif
#endif
