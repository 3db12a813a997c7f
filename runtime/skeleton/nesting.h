/* Here they are defined in yyparse, so that they share its very variables: in GNU C as nested
 * functions, and in C++ as the members of a local class that holds references. Where neither can be
 * had, each action is a block with a label, and the driver works alone. */

YYE_GENERATED(sharing);
#define YYE_SELF_FIRST
#define YYE_SELF
#define YYE_ONLY_SELF void
#define YYE_LEX() yye_lex()

#if !defined __cplusplus && defined __GNUC__ && !defined __clang__ && !defined __INTEL_COMPILER && \
    !defined __NVCOMPILER && !defined __TINYC__
#define YYE_HAS_FUNCTIONS 1
#define YYE_NEST_OPENING
#define YYE_NEST_CLOSING
#define YYE_DEFINE __extension__
#define YYE_DECLARE(yye_name) __extension__ auto YYE_MAY_INLINE int yye_name(YYE_FORMAL_PLACE);
#define YYE_SHARE ((void)0)
#define YYE_SHARE_LOOKAHEAD
#define YYE_FROM_DRIVER(yye_name) yye_name

/* A local class would not see the members, should a macro make yyparse one. */
#elif defined __cplusplus && __cplusplus >= 201103L && !defined YYE_MAY_BE_MEMBER
#define YYE_HAS_FUNCTIONS 1
#if YYE_WITH_PURITY && YYE_WITH_LOCATIONS
#define YYE_EACH_LOOKAHEAD(yye_do)                                                                 \
    yye_do(yychar, char) yye_do(yylval, lval) yye_do(yynerrs, nerrs) yye_do(yylloc, lloc)
#elif YYE_WITH_PURITY
#define YYE_EACH_LOOKAHEAD(yye_do) yye_do(yychar, char) yye_do(yylval, lval) yye_do(yynerrs, nerrs)
#else
#define YYE_EACH_LOOKAHEAD(yye_do)
#endif
#if YYE_WITH_LOCATIONS
#define YYE_EACH_OWN(yye_do)                                                                       \
    YYE_EACH_LOOKAHEAD(yye_do) yye_do(yyval, val) yye_do(yyloc, loc) yye_do(yye_error_start, start)
#else
#define YYE_EACH_OWN(yye_do) YYE_EACH_LOOKAHEAD(yye_do) yye_do(yyval, val)
#endif
#define YYE_TYPE(yye_name, yye_key) typedef decltype((yye_name)) yye_type_##yye_key;
#define YYE_MEMBER(yye_name, yye_key) yye_type_##yye_key yye_member_##yye_key;
#define YYE_BINDING(yye_name, yye_key) , yye_name
#define YYE_NEST_OPENING                                                                           \
    YYE_EACH_OWN(YYE_TYPE)                                                                         \
    YYE_EACH_PARAMETER(YYE_TYPE)                                                                   \
    static YYE_UNUSED const auto &yye_signature = YYE_REAL_SIGNATURE;                              \
    struct yye_nest {                                                                              \
        yye_state *const yye_self;                                                                 \
        YYE_EACH_OWN(YYE_MEMBER)                                                                   \
        YYE_EACH_PARAMETER(YYE_MEMBER)
#define YYE_NEST_CLOSING                                                                           \
    }                                                                                              \
    yye_nested = {yye_self YYE_EACH_OWN(YYE_BINDING) YYE_EACH_PARAMETER(YYE_BINDING)};
#if defined __GNUC__
#define YYE_REAL_SIGNATURE __PRETTY_FUNCTION__
#else
#define YYE_REAL_SIGNATURE __func__
#endif
#define YYE_SIGNATURE yye_signature
#define YYE_DEFINE
#define YYE_DECLARE(yye_name)
/* Each is a local name too, as a lambda would not copy a member. */
#define YYE_LOCAL(yye_name, yye_key) YYE_UNUSED yye_type_##yye_key yye_name = yye_member_##yye_key;
#define YYE_SHARE YYE_EACH_OWN(YYE_LOCAL) YYE_EACH_PARAMETER(YYE_LOCAL)((void)0)
#define YYE_SHARE_LOOKAHEAD YYE_EACH_LOOKAHEAD(YYE_LOCAL)
#define YYE_FROM_DRIVER(yye_name) yye_nested.yye_name

#else
#define YYE_HAS_FUNCTIONS 0
#define YYE_ACTION(yye_name)                                                                       \
    yye_name:
#define YYE_BEGIN(yye_rule, yye_n) ((void)0)
#define YYE_END(yye_n) goto yye_store
#define YYE_ACTIONS                                                                                \
    yye_act:
#define YYE_RULE YYE_RULE_AT_HAND
#define YYE_ACT(yye_name) goto yye_name
#if YYE_WITH_NOTATION
#define YYE_SHARED_ACTION YYE_ACTION
#define YYE_ACT_AS(yye_name, yye_number) goto yye_name
#endif
#define YYE_ACT_INSIDE break
#define YYE_DO_NO_ACTION goto yye_act_inside
#define YYE_NEST_OPENING if ((0)) {
#define YYE_NEST_CLOSING }
#endif
