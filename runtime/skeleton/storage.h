/* The value and location stacks. In C++ every element of them is a constructed object. */

#ifdef __cplusplus
#define YYE_CONSTRUCT(yytype, yyplace) ((void)::new (static_cast<void *>(yyplace)) yytype)
#define YYE_DESTROY(yytype, yyplace) (yyplace)->~yytype()
#else
#define YYE_CONSTRUCT(yytype, yyplace) (void)0
#define YYE_DESTROY(yytype, yyplace) (void)0
#endif

static void *yye_allocate(eland_parser *yycore, size_t yysize)
{
    yye_state *const yyself = YYE_STATE(yycore);
#if !YYE_WITH_PUSH
    YYE_ARGUMENTS;
#endif
    (void)yyself;
    return YYMALLOC(yysize);
}

static void yye_release(eland_parser *yycore, void *yymemory)
{
    yye_state *const yyself = YYE_STATE(yycore);
#if !YYE_WITH_PUSH
    YYE_ARGUMENTS;
#endif
    (void)yyself;
    YYFREE(yymemory);
}

/* Not inlined, or the compiler may warn of freeing the first stacks, which never happens. */
static YYE_COLD void yye_release_stacks(yye_state *yyself)
{
    ptrdiff_t yyi;
    for (yyi = 0; yyi < yyself->yycore.yycapacity; yyi++) {
        YYE_DESTROY(yye_value, &yyself->yyvalues[yyi]);
#if YYE_WITH_LOCATIONS
        YYE_DESTROY(yye_location, &yyself->yylocations[yyi]);
#endif
    }
    yye_release(&yyself->yycore, yyself->yyvalues);
#if YYE_WITH_LOCATIONS
    yye_release(&yyself->yycore, yyself->yylocations);
#endif
}

static void *yye_allocate_array(eland_parser *yycore, ptrdiff_t yycount, size_t yysize)
{
    if ((size_t)yycount > (size_t)-1 / 2 / yysize)
        return NULL;
    return yye_allocate(yycore, (size_t)yycount * yysize);
}

static int yye_resize(eland_parser *yycore, ptrdiff_t yycapacity)
{
    yye_state *const yyself = YYE_STATE(yycore);
    ptrdiff_t yyi;
#if YYE_WITH_LOCATIONS
    yye_location *yylocations;
#endif
    yye_value *yyvalues = (yye_value *)yye_allocate_array(yycore, yycapacity, sizeof *yyvalues);
    if (!yyvalues)
        return 0;
#if YYE_WITH_LOCATIONS
    yylocations = (yye_location *)yye_allocate_array(yycore, yycapacity, sizeof *yylocations);
    if (!yylocations) {
        yye_release(yycore, yyvalues);
        return 0;
    }
#endif

    for (yyi = 0; yyi < yycapacity; yyi++) {
        YYE_CONSTRUCT(yye_value, &yyvalues[yyi]);
#if YYE_WITH_LOCATIONS
        YYE_CONSTRUCT(yye_location, &yylocations[yyi]);
#endif
    }
    for (yyi = 0; yyi <= yycore->yytop; yyi++) {
        yyvalues[yyi] = YYE_MOVE(yye_value, yyself->yyvalues[yyi]);
#if YYE_WITH_LOCATIONS
        yylocations[yyi] = yyself->yylocations[yyi];
#endif
    }
    if (yyself->yyvalues != yyself->yyfirst_values)
        yye_release_stacks(yyself);
    yyself->yyvalues = yyvalues;
#if YYE_WITH_LOCATIONS
    yyself->yylocations = yylocations;
#endif
    return 1;
}
