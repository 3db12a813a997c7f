/* What a class does with one symbol's value: printing it in a trace, and destroying it. */

#define YYCDEBUG                                                                                   \
    if (!(YYE_DEBUG && yydebug_)) {                                                                \
    } else                                                                                         \
        (*yycdebug_)

#define YYE_SYMBOL_FORMALS                                                                         \
    yysymbol_kind_t yykind, yye_value *yyvaluep YYE_WHERE(yye_location *yylocationp)

#define YY_STACK_PRINT() ((void)0)

namespace
{
/* The symbol as a whole, for a %printer or %destructor that names `yysym`. */
struct yye_view : yye_class::by_kind {
    explicit yye_view(YYE_SYMBOL_FORMALS) : value(*yyvaluep) YYE_WHERE(location(*yylocationp))
    {
        kind_ = yykind;
    }
    yye_value &value;
#if YYE_WITH_LOCATIONS
    yye_location &location;
#endif
};
} // namespace
#define YYE_DECLARE_VIEW YYE_UNUSED const yye_view yysym(yykind, yyvaluep YYE_WHERE(yylocationp))

#if YYE_DEBUG
YYE_HELPER(yye_print_symbol)(YYE_SYMBOL_FORMALS)
{
    std::ostream &yyo = *yycdebug_;
    std::ostream &yyoutput = yyo;
    YYE_DECLARE_VIEW;
    YY_USE(yyoutput);
    yyo << (yykind < YYNTOKENS ? "token " : "nterm ") << symbol_name(yykind) << " (";
#if YYE_WITH_LOCATIONS
    yyo << *yylocationp << ": ";
#endif
    YYE_GENERATED(printers);
    yyo << ")\n";
    return 0;
}

static YYE_COLD void yy_symbol_print(const char *yye_title, YYE_SYMBOL_FORMALS YYE_MORE_FORMALS)
{
    yye_parser->debug_stream() << yye_title << ' ';
    yye_parser->yye_member<yye_print_symbol>(yykind, yyvaluep YYE_WHERE(yylocationp));
}

static YYE_COLD void yye_print_rule(int yye_rule, yye_value *yyvsp YYE_WHERE(yye_location *yylsp)
                                                      YYE_MORE_FORMALS)
{
    const int yye_n = YYE_INT(yye_lengths[yye_rule]);
    yye_parser->debug_stream() << "Reducing stack by rule " << yye_rule << " (line "
                               << yye_rule_lines[yye_rule] << "):\n";
    for (int yye_i = 1; yye_i <= yye_n; yye_i++) {
        yye_parser->debug_stream() << "   $" << yye_i;
        yy_symbol_print(" =", YYE_KIND(yye_rule_symbols[yye_rule_starts[yye_rule] + yye_i]),
                        &yyvsp[yye_i - yye_n] YYE_WHERE(&yylsp[yye_i - yye_n]) YYE_MORE_ACTUALS);
    }
}

#define YYE_IS_TRACING (yye_self->yye_parser->debug_level() != 0)
#define YYE_TEXT_OF(yye_file, yye_text) yye_text
#define YYDPRINTF(yye_arguments)                                                                   \
    do {                                                                                           \
        YYCDEBUG << YYE_TEXT_OF yye_arguments;                                                     \
    } while (0)
#define YY_SYMBOL_PRINT(yye_title, yye_kind, yye_value_at, yye_location_at)                        \
    do {                                                                                           \
        if (YYE_RARE(yye_parser->debug_level()))                                                   \
            yy_symbol_print(yye_title, yye_kind,                                                   \
                            yye_value_at YYE_WHERE(yye_location_at) YYE_MORE_ACTUALS);             \
    } while (0)
#else
#define YYE_IS_TRACING 0
#define YYDPRINTF(yye_arguments) ((void)0)
#define YY_SYMBOL_PRINT(yye_title, yye_kind, yye_value_at, yye_location_at) ((void)0)
#endif

#if YY_EXCEPTIONS
/* These are apart from the handlers, of which there are many. */
static YYE_COLD void yye_report(const yye_state *yye_self, const yye_class::syntax_error &yye_fault)
{
#if YYE_DEBUG
    if (YYE_IS_TRACING)
        yye_self->yye_parser->debug_stream() << "Caught exception: " << yye_fault.what() << '\n';
#endif
    yye_self->yye_parser->error(yye_fault);
}

static YYE_COLD void yye_note_throw(yye_state *yye_self)
{
    yye_symbol_type &yyla = yye_self->yye_lookahead;
    yyla.clear();
    yychar = YYE_ERROR_CODE;
    yye_self->yye_has_thrown = 1;
}

#endif
#if !YYE_WITH_VARIANTS && YYE_WITH_DESTRUCTORS
YYE_HELPER(yye_run_destructor)(const char *yymsg, YYE_SYMBOL_FORMALS)
{
    YYE_DECLARE_VIEW;
    YY_USE(yymsg);
    YYE_GENERATED(destructors);
    return 0;
}

#endif
/* With no message, the trace says nothing. */
static YYE_UNUSED void yydestruct(const char *yymsg, YYE_SYMBOL_FORMALS YYE_MORE_FORMALS)
{
    YYE_USE_PARAMETERS, YY_USE(yykind), YY_USE(yyvaluep), YYE_LOCATED(YY_USE(yylocationp));
    if (yymsg) {
        YY_SYMBOL_PRINT(yymsg, yykind, yyvaluep, yylocationp);
    }
#if YYE_WITH_VARIANTS && YYE_WITH_DESTRUCTORS
    yye_class::yye_destroy<yye_state>(yykind, yyvaluep YYE_WHERE(yylocationp));
#elif YYE_WITH_DESTRUCTORS
    yye_parser->yye_member<yye_run_destructor>(yymsg, yykind, yyvaluep YYE_WHERE(yylocationp));
#endif
#if YYE_WITH_VARIANTS
    yyvaluep->yye_reset();
#endif
}

/* Releases what a popped value holds. */
static YYE_INLINE void yye_expire(yye_value *yye_at)
{
#if YYE_WITH_VARIANTS
    yye_at->yye_reset();
#else
    if (!std::is_trivially_destructible<yye_value>::value)
        yye_clear(yye_at);
#endif
}

#if YYE_WITH_VARIANTS
namespace
{
/* Moves a token's value onto the stack, as the type that the argument points to. */
struct yye_shifting {
    yye_value &yye_to;
    yye_symbol_type &yyla;
    template <typename yye_type> void operator()(yye_type *) const
    {
        yye_to.yye_take<yye_type>(yyla.value);
    }
    void operator()(void *) const
    {
    }
    void operator()(yye_class::yye_any *) const
    {
        yye_class::yye_visit(yyla.kind(), *this);
    }
};
} // namespace

/* For `$$ = $1` where no action says so. */
template <typename yye_type,
          typename yye_result = typename std::conditional<std::is_copy_assignable<yye_type>::value,
                                                          yye_type &, yye_type &&>::type>
static yye_result yye_copy_or_move(yye_type &yye_object)
{
    return static_cast<yye_result>(yye_object);
}

#define YYE_TAKE_VALUE(yye_to, yye_type)                                                           \
    yye_shifting{yye_to, yyla}(static_cast<yye_type *>(nullptr))
#endif
