/* In a class they are at file scope all the same, and those with the author's code are members. The
 * variables of `parse` that it may name are in the state. */

#define YYE_HAS_FUNCTIONS 1
#define YYE_DEFINE static
#define YYE_DECLARE(yye_name) YYE_FUNCTION(yye_name);
#define YYE_SELF_FIRST yye_state *yye_self,
#define YYE_SELF yye_self,
#define YYE_ONLY_SELF yye_state *yye_self
#define YYE_SHARE_LOOKAHEAD YYE_UNUSED yye_symbol_type &yyla = yye_self->yye_lookahead;
#define YYE_SHARE YYE_SHARE_LOOKAHEAD YYE_UNUSED int &yynerrs = yye_self->yye_error_count
#define YYE_LEX() YYE_INVOKE(yye_lex)(yye_self)
#define YYE_FROM_DRIVER(yye_name) yye_name

#define YYE_ACTION(yye_name)                                                                       \
    namespace                                                                                      \
    {                                                                                              \
    struct yye_name;                                                                               \
    }                                                                                              \
    template <> int yye_class::yye_member<yye_name>(YYE_TOPS)
#define YYE_BEGIN(yye_rule, yye_n)                                                                 \
    yye_symbol_type yylhs;                                                                         \
    YYE_OPEN();                                                                                    \
    const int yye_token = yychar;                                                                  \
    YYE_FIRST_VALUE(yye_n);                                                                        \
    YYE_LOCATED(yye_member<yye_locate>(yye_self, &yylhs, yylsp, yye_n));                           \
    YYE_TRY                                                                                        \
    {                                                                                              \
        YY_USE(yyvsp)
#define YYE_END(yye_n)                                                                             \
    }                                                                                              \
    YYE_ON_SYNTAX_ERROR(YYERROR)                                                                   \
    YYE_STORE(yye_n);                                                                              \
    YYE_CLOSE(yychar != yye_token || yyerrstatus != yye_quiet || YYE_IS_TRACING)
