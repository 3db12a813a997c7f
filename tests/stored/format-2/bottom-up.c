/* Made by eland 0.1.0 from sums.ll. Edit that file, not this one. */

#define YYELAND 1
#define YYBISON 30802 /* the level of bison that it matches */
#define YYBISON_VERSION "3.8.2"
#define YYSKELETON_NAME "yacc.c"
#define YYPURE 0
#define YYPUSH 0
#define YYPULL 1

/* What even the header's code may use. */

#ifndef YY_CAST
#ifdef __cplusplus
#define YY_CAST(yye_type, yye_operand) static_cast<yye_type>(yye_operand)
#define YY_REINTERPRET_CAST(yye_type, yye_operand) reinterpret_cast<yye_type>(yye_operand)
#else
#define YY_CAST(yye_type, yye_operand) ((yye_type)(yye_operand))
#define YY_REINTERPRET_CAST(yye_type, yye_operand) ((yye_type)(yye_operand))
#endif
#endif
#ifndef YY_NULLPTR
#if !defined __cplusplus
#define YY_NULLPTR ((void *)0)
#elif __cplusplus >= 201103L
#define YY_NULLPTR nullptr
#else
#define YY_NULLPTR 0
#endif
#endif

#ifndef YY_YY_BOTTOM_UP_H_INCLUDED
#define YY_YY_BOTTOM_UP_H_INCLUDED

#ifndef YYDEBUG
#define YYDEBUG 0
#endif
#if YYDEBUG
extern int yydebug;
#endif

#ifndef YYTOKENTYPE
#define YYTOKENTYPE
enum yytokentype {
    YYEMPTY = -2,
    YYEOF = 0,
    YYerror = 256,
    YYUNDEF = 257,
    DIGIT = 258 /* "digit" */
};
typedef enum yytokentype yytoken_kind_t;
#endif

#if !defined YYSTYPE && !defined YYSTYPE_IS_DECLARED
typedef int YYSTYPE;
#define YYSTYPE_IS_TRIVIAL 1
#define YYSTYPE_IS_DECLARED 1
#endif

#if !defined YYLTYPE && !defined YYLTYPE_IS_DECLARED
typedef struct YYLTYPE YYLTYPE;
struct YYLTYPE {
    int first_line;
    int first_column;
    int last_line;
    int last_column;
};
#define YYLTYPE_IS_DECLARED 1
#define YYLTYPE_IS_TRIVIAL 1
#define YYE_DECLARES_YYLTYPE
#endif

extern YYSTYPE yylval;
extern YYLTYPE yylloc;
int yyparse(void);

#endif

enum yysymbol_kind_t {
    YYSYMBOL_YYEMPTY = -2,
    YYSYMBOL_YYEOF = 0,
    YYSYMBOL_YYerror = 1,
    YYSYMBOL_YYUNDEF = 2,
    YYSYMBOL_DIGIT = 3,
    YYSYMBOL_4_ = 4 /* '+' */,
    YYSYMBOL_5_ = 5 /* '*' */,
    YYSYMBOL_6_ = 6 /* ';' */,
    YYSYMBOL_7_ = 7 /* '(' */,
    YYSYMBOL_8_ = 8 /* ')' */,
    YYSYMBOL_YYACCEPT = 9 /* $accept */,
    YYSYMBOL_lines = 10,
    YYSYMBOL_exp = 11
};
typedef enum yysymbol_kind_t yysymbol_kind_t;


#include <stdio.h>
static const char *input;
static int column;
static int yylex(void);
static void yyerror(const char *message);

#define YYE_DEBUG YYDEBUG
#if defined YYLTYPE_IS_TRIVIAL && YYLTYPE_IS_TRIVIAL
#define YYE_TRIVIAL_LOCATION_TYPE
#endif
#ifdef YYE_DECLARES_YYLTYPE
#define YYE_STANDARD_LOCATIONS YYE_PLAIN_LOCATIONS
#else
#define YYE_STANDARD_LOCATIONS 0
#endif

/* Defaults for what the author may define, and small helpers. */

/* Some grammars define `static` away, to get at yytname. Nothing else here could stand that. */
#ifdef static
#define YYE_HIDES_STATIC
#pragma push_macro("static")
#undef static
#endif

/* No header is included that need not be, as its names may be the author's tokens. */
#if defined __SIZE_TYPE__ && defined __PTRDIFF_TYPE__
typedef __SIZE_TYPE__ yye_size;
typedef __PTRDIFF_TYPE__ yye_count;
#else
#include <stddef.h>
typedef size_t yye_size;
typedef ptrdiff_t yye_count;
#endif
#define YYE_MOST_BYTES (~YY_CAST(yye_size, 0) / 2)

#ifndef YYINITDEPTH
#define YYINITDEPTH 200
#endif
#ifndef YYMAXDEPTH
#define YYMAXDEPTH 10000
#endif

#if defined YYFREE || defined YYSTACK_FREE || defined free
#define YYE_FREE_IS_OWN
#endif
#if (!defined YYMALLOC || !defined YYFREE) && !defined EXIT_SUCCESS
#if defined __cplusplus || defined malloc || defined free
#include <stdlib.h>
#else
void *malloc(yye_size);
void free(void *);
#endif
#endif
#ifndef YYMALLOC
#define YYMALLOC malloc
#endif
#ifndef YYFREE
#define YYFREE free
#endif

#if defined YYSTACK_USE_ALLOCA && !defined YYSTACK_ALLOC
#if YYSTACK_USE_ALLOCA && defined __GNUC__
#define YYSTACK_ALLOC __builtin_alloca
#elif YYSTACK_USE_ALLOCA
#define YYSTACK_ALLOC alloca
#endif
#endif
#ifdef YYSTACK_ALLOC
#ifndef YYSTACK_FREE
#define YYSTACK_FREE(yye_block) ((void)0)
#endif
#ifndef YYSTACK_ALLOC_MAXIMUM
#define YYSTACK_ALLOC_MAXIMUM 4032 /* for a message: a page, less a little */
#endif
#else
#define YYSTACK_ALLOC YYMALLOC
#define YYSTACK_FREE YYFREE
#ifndef YYSTACK_ALLOC_MAXIMUM
#define YYSTACK_ALLOC_MAXIMUM YYSIZE_MAXIMUM
#endif
#endif

#if !defined YY_ && defined YYENABLE_NLS && defined ENABLE_NLS
#if YYENABLE_NLS && ENABLE_NLS
#include <libintl.h>
#define YY_(yye_text) dgettext("bison-runtime", yye_text)
#endif
#endif
#ifndef YY_
#define YY_(yye_text) yye_text
#endif
#ifndef YY_USE
#define YY_USE(yye_operand) ((void)(yye_operand))
#endif
#ifndef YY_ASSERT
#define YY_ASSERT(yye_condition) ((void)(0 && (yye_condition)))
#endif
#ifndef YYSIZE_T
#define YYSIZE_T yye_size
#endif
#ifndef YYPTRDIFF_T
#define YYPTRDIFF_T yye_count
#endif
#ifndef YYPTRDIFF_MAXIMUM
#define YYPTRDIFF_MAXIMUM (YYE_MOST_BYTES >> 8 * (sizeof(yye_size) - sizeof(YYPTRDIFF_T)))
#endif
#define YYSIZE_MAXIMUM                                                                             \
    YY_CAST(YYPTRDIFF_T,                                                                           \
            sizeof(YYSIZE_T) < sizeof(YYPTRDIFF_T) ? YY_CAST(YYSIZE_T, -1) : (YYPTRDIFF_MAXIMUM))
#define YYSIZEOF(yye_operand) YY_CAST(YYPTRDIFF_T, sizeof(yye_operand))
#ifndef YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN
#define YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN
#define YY_IGNORE_MAYBE_UNINITIALIZED_END
#endif
typedef signed char yytype_int8;
typedef unsigned char yytype_uint8;
typedef short yytype_int16;
typedef unsigned short yytype_uint16;

#if defined __GNUC__
#define YYE_INLINE __inline__
#define YYE_UNUSED __attribute__((__unused__))
#define YYE_NOINLINE __attribute__((__noinline__))
#define YYE_COLD __attribute__((__cold__, __noinline__))
#define YYE_RARE(yye_condition) __builtin_expect(!!(yye_condition), 0)
#else
#define YYE_INLINE inline
#define YYE_UNUSED
#define YYE_NOINLINE
#define YYE_COLD
#define YYE_RARE(yye_condition) (yye_condition)
#endif
#ifndef YY_ATTRIBUTE_UNUSED
#define YY_ATTRIBUTE_UNUSED YYE_UNUSED
#endif

/* For a label that only the author's code may use. */
#define YYE_OFFER(yye_label)                                                                       \
    if ((0))                                                                                       \
    goto yye_label

#define YYE_INDEX(yye_number) YY_CAST(eland_index, yye_number)
#define YYE_INT(yye_number) YY_CAST(int, yye_number)
#define YYE_KIND(yye_number) YY_CAST(yysymbol_kind_t, yye_number)

#if defined __cplusplus && __cplusplus >= 201103L
#define YYE_MOVE(yye_type, yye_object) static_cast<yye_type &&>(yye_object)
#else
#define YYE_MOVE(yye_type, yye_object) (yye_object)
#endif

/* YYSTYPE may be a macro such as `Node *`, which does not mix with `const` or a second name. */
typedef YYSTYPE yye_value;

typedef YYLTYPE yye_location;
#define YYE_WHERE(yye_argument) , yye_argument
#define YYE_LOCATED(yye_statement) yye_statement

#ifndef YYRHSLOC
#define YYRHSLOC(yye_rhs, yye_k) ((yye_rhs)[yye_k])
#endif

/* From the start of the first symbol to the end of the last; with none, the end of the one before.
 */
#ifndef YYLLOC_DEFAULT
#define YYE_PLAIN_LOCATIONS 1
#define YYLLOC_DEFAULT(yye_to, yye_rhs, yye_n)                                                     \
    do {                                                                                           \
        (yye_to).first_line =                                                                      \
            (yye_n) ? YYRHSLOC(yye_rhs, 1).first_line : YYRHSLOC(yye_rhs, 0).last_line;            \
        (yye_to).first_column =                                                                    \
            (yye_n) ? YYRHSLOC(yye_rhs, 1).first_column : YYRHSLOC(yye_rhs, 0).last_column;        \
        (yye_to).last_line = YYRHSLOC(yye_rhs, yye_n).last_line;                                   \
        (yye_to).last_column = YYRHSLOC(yye_rhs, yye_n).last_column;                               \
    } while (0)
#else
#define YYE_PLAIN_LOCATIONS 0
#endif

#if defined YYE_TRIVIAL_LOCATION_TYPE
#define YYE_FIRST_LOCATION = {1, 1, 1, 1}
#else
#define YYE_FIRST_LOCATION
#endif

/* Without optimisation even `$$ = $1;` is run, for a debugger and gcov to see. */
#ifndef YYELAND_OPTIMIZE
#if defined __GNUC__ && !defined __OPTIMIZE__
#define YYELAND_OPTIMIZE 0
#else
#define YYELAND_OPTIMIZE 1
#endif
#endif

/* The runtime is both C and C++, and holds none of the author's code. */
#if defined __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wpadded"
#pragma GCC diagnostic ignored "-Wswitch-enum"
#pragma GCC diagnostic ignored "-Wunused-function"
#if defined __clang__
#pragma GCC diagnostic ignored "-Wunreachable-code"
#else
#pragma GCC diagnostic ignored "-Wsuggest-attribute=pure"
#endif
#ifdef __cplusplus
#pragma GCC diagnostic ignored "-Wold-style-cast"
#if !defined __clang__
#pragma GCC diagnostic ignored "-Wuseless-cast"
#endif
#endif
#endif

#include <eland.h>
#if ELAND_FORMAT < 2
#error "this parser needs the eland.h of a newer libeland"
#endif

#define YYNTOKENS 9
#define YYNNTS 3
#define YYNRULES 8
#define YYMAXUTOK 258
#define YYTRANSLATE(yye_code) \
    (0 <= (yye_code) && (yye_code) <= YYMAXUTOK ? YYE_KIND(yye_symbols[+(yye_code)]) : YYE_KIND(2))
#define YYERRCODE 257 /* an old name for YYUNDEF */
#define YYE_ERROR_CODE 256
typedef yytype_int8 yy_state_t;
#define YYE_FIRST_CALLS (YYINITDEPTH)
#define YYE_CALL_HALVES 1
#define YYE_IS_QUICK (1 && YYE_STANDARD_LOCATIONS)

/* The tables; see eland_language. */

static const eland_index yye_symbols[] = {
    0, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 7, 8, 5, 4, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 6,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 1, 2, 3,
};

static const eland_index yye_lengths[] = {
    2, 0, 3, 3, 3, 3, 3, 1,
};

static const eland_index yye_tops[] = {
    0, 10, 0, 1, 3, 7, 11, 6, 11, 4, 5, 6, 8, 11, 11,
};

#if YYE_IS_QUICK
#define YYE_START 0
#define YYE_CALL_MARGIN 0

static const eland_step yye_steps[] = {
    {17, 1, 1, 4}, {0, 0, 0, 0}, {7, 0, 0, 0}, {0, 17, 0, 0}, {19, 7, 6, 1}, {0, 2, 0, 0}, {0, 8, 0, 0},
    {23, 3, 1, 4}, {0, 11, 0, 0}, {0, 14, 0, 0}, {0, 15, 0, 0}, {23, 2, 1, 4}, {23, 6, 6, 1},
    {0, 3, 30, 0}, {23, 5, 6, 1}, {23, 4, 6, 1},
};

static const eland_slot yye_slots[] = {
    {0, 5}, {1, 7}, {15, 0}, {3, 13}, {15, 0}, {3, 17}, {5, 8}, {7, 11}, {5, 21}, {7, 11}, {9, 13},
    {10, 14}, {4, 19}, {5, 21}, {6, 23}, {4, 19}, {5, 21}, {3, 27}, {3, 29}, {8, 25}, {15, 0},
    {7, 11}, {7, 11}, {6, 15}, {15, 0}, {15, 0},
};

#define yye_frames YY_NULLPTR

#else
#define YYE_START 0
#define YYE_CALL_MARGIN 0

static const eland_step yye_steps[] = {
    {17, 1, 1, 4}, {0, 0, 0, 0}, {7, 0, 0, 0}, {0, 12, 0, 0}, {19, 7, 6, 1}, {0, 2, 0, 0}, {0, 8, 0, 0},
    {23, 3, 1, 4}, {0, 11, 0, 0}, {0, 2, 0, 0}, {0, 2, 0, 0}, {23, 2, 1, 4}, {23, 6, 6, 1},
    {0, 3, 30, 0}, {23, 5, 6, 1}, {23, 4, 6, 1},
};

static const eland_slot yye_slots[] = {
    {0, 5}, {1, 7}, {15, 0}, {3, 9}, {15, 0}, {3, 9}, {5, 8}, {7, 11}, {5, 21}, {7, 11}, {9, 13},
    {10, 14}, {4, 19}, {5, 21}, {6, 23}, {4, 19}, {5, 21}, {15, 0}, {6, 15}, {8, 25}, {15, 0},
};

#define yye_frames YY_NULLPTR

#endif

#if !YYE_PLAIN_LOCATIONS
static const YYE_UNUSED yytype_int16 yyr1[] = {
    0, 9, 10, 10, 10, 11, 11, 11, 11,
};

static const YYE_UNUSED yytype_int16 yyr2[] = {
    0, 2, 0, 3, 3, 3, 3, 3, 1,
};

#endif

#if YYE_DEBUG
/* By rule: its line, and where its left and right sides are. */
static const int yye_rule_lines[] = {
    0, 18, 19, 20, 22, 23, 24, 25,
};

static const int yye_rule_starts[] = {
    0, 3, 4, 8, 12, 16, 20, 24,
};

static const int yye_rule_symbols[] = {
    9, 10, 0, 10, 10, 10, 11, 6, 10, 10, 1, 6, 11, 11, 4, 11, 11, 11, 5, 11, 11, 7, 11, 8, 11,
    3,
};

#endif

static const eland_language yye_language = {
    /* format */ 2, /* options */ 0,
    /* token count */ YYNTOKENS, /* largest code */ YYMAXUTOK, /* undefined code */ YYERRCODE,
    YYE_START, YYE_CALL_MARGIN, /* format 1 */ 0, 0,
    yye_symbols, yye_lengths, yye_steps, yye_slots, yye_frames, yye_tops,
    /* hooks */ YY_NULLPTR, YY_NULLPTR, YY_NULLPTR, YY_NULLPTR, YY_NULLPTR, YY_NULLPTR, YY_NULLPTR, YY_NULLPTR, YY_NULLPTR, YY_NULLPTR, YY_NULLPTR, YY_NULLPTR,
    /* mender */ YY_NULLPTR, /* reserved */ {YY_NULLPTR}
};

/* How to read the tables of an eland_language. */
#ifndef ELAND_STEPS_H
#define ELAND_STEPS_H

/* The value under the key in the row, or else `yyotherwise`. */
static YYE_INLINE yye_size eland_look_up(const eland_language *yyl, yye_size yyrow, yye_size yykey,
                                   yye_size yyotherwise)
{
    const eland_slot *const yyslot = &yyl->yyslots[yyrow + yykey];
    return yyslot->yykey == yykey ? yyslot->yyvalue : yyotherwise;
}

static YYE_INLINE int eland_is_call(const eland_step *yystep)
{
    return yystep->yyoperation == ELAND_CALL || yystep->yyoperation == ELAND_CALL_COMPILED;
}

/* The move that a branch or a match makes on the token. */
static YYE_INLINE yye_size eland_move(const eland_language *yyl, const eland_step *yystep, int yytoken)
{
    if (yystep->yyoperation == ELAND_MATCH)
        return yystep->yyoperand == (yye_size)yytoken ? 2 * (yye_size)yystep->yynext + 1 : 0;
    return eland_look_up(yyl, yystep->yyoperand, (yye_size)yytoken, 2 * (yye_size)yystep->yynext);
}

static YYE_INLINE yye_count eland_length(const eland_step *yyreduction)
{
    return (yye_count)(yyreduction->yyoperation / 2) - ELAND_REDUCTION / 2;
}

/* Where the reduction leads from the state that it uncovers. */
static YYE_INLINE yye_size eland_goto(const eland_language *yyl, const eland_step *yyreduction,
                                yye_size yystate)
{
    return eland_look_up(yyl, yyreduction->yydetail, yystate, yyreduction->yynext);
}

/* The move that the state makes on the token. */
static YYE_INLINE yye_size eland_state_move(const eland_language *yyl, yye_size yystate, int yytoken)
{
    const eland_step *const yystep = &yyl->yysteps[yystate];
    if (yystep->yyoperation == ELAND_BRANCH)
        return eland_look_up(yyl, yystep->yyoperand, (yye_size)yytoken, yystep->yynext);
    return yystep->yyoperation >= ELAND_REDUCTION ? 2 * yystate : 0;
}

#endif

#if defined __GNUC__
#pragma GCC diagnostic pop
#endif

#ifdef YYE_HIDES_STATIC
#pragma pop_macro("static")
#endif
#ifdef YYE_HIDES_STATIC
#pragma push_macro("static")
#undef static
#endif

static YYE_UNUSED const char *yysymbol_name(yysymbol_kind_t yysymbol)
{
    static const char *const yye_names[] = {
        "end of file",
        "error",
        "invalid token",
        "digit",
        "'+'",
        "'*'",
        "';'",
        "'('",
        "')'",
        "$accept",
        "lines",
        "expression",
    };
    return yye_names[yysymbol];
}

/* The author's parameters, and the calls that take them. */

#define YYE_FORMALS void
#define YYE_MORE_FORMALS
#define YYE_MORE_ACTUALS
#define YYE_USE_PARAMETERS (void)0
#define YYE_CALL_YYLEX yylex()
#define YYE_CALL_YYERROR(yye_text) yyerror(yye_text)

/* The state of a parse that yyparse shares with the runtime and its own helpers. */

int yychar;
int yynerrs;
YYSTYPE yylval;
YYLTYPE yylloc YYE_FIRST_LOCATION;

typedef struct yye_state yye_state;
struct yye_state {
    eland_parser yye_core; /* first, so that a callback can get from it to the rest */
    int yye_code;          /* yychar, for the runtime */
    yye_value *yye_values;
    yye_location *yye_locations;
#ifdef yyoverflow
    yy_state_t *yye_states; /* only for that to copy */
#endif
    /* What is to be released, or null. One block holds the values and the locations. */
    void *yye_value_block;
    void *yye_call_block;
    void *yye_message_block;
};

/* Notes how far the stacks may be filled. */
static YYE_INLINE void yye_set_limits(yye_state *yye_self)
{
    eland_parser *const yye_core = &yye_self->yye_core;
    const yye_count yye_calls = yye_core->yycall_capacity - yye_language.yycall_margin;
    yye_core->yycall_limit = yye_core->yycalls + (yye_calls > 0 ? yye_calls : 0);
}

/* Starts the stacks in the arrays of a function or a yypstate, so that short input allocates
 * nothing. */
#define YYE_FIRST(yye_array) (yye_array)
#ifdef yyoverflow
#define YYE_USE_FIRST_STATES() (yye_self->yye_states = YYE_FIRST(yye_first_states))
#else
#define YYE_USE_FIRST_STATES() ((void)0)
#endif
#define YYE_USE_FIRST_STACKS()                                                                     \
    do {                                                                                           \
        yye_self->yye_values = YYE_FIRST(yye_first_values);                                        \
        YYE_LOCATED(yye_self->yye_locations = YYE_FIRST(yye_first_locations));                     \
        yye_self->yye_core.yycalls = YYE_FIRST(yye_first_calls);                                   \
        yye_self->yye_core.yycapacity =                                                            \
            YY_CAST(yye_count, sizeof YYE_FIRST(yye_first_values) / sizeof(yye_value));            \
        yye_self->yye_core.yycall_capacity = YY_CAST(                                              \
            yye_count, sizeof YYE_FIRST(yye_first_calls) / sizeof(eland_index) / YYE_CALL_HALVES); \
        YYE_USE_FIRST_STATES();                                                                    \
        yye_prepare(yye_self);                                                                     \
    } while (0)

static YYE_INLINE void yye_prepare(yye_state *yye_self)
{
    yye_self->yye_core.yylanguage = &yye_language;
    yye_self->yye_core.yylookahead = &yye_self->yye_code;
    yye_self->yye_value_block = yye_self->yye_call_block = YY_NULLPTR;
    yye_self->yye_message_block = YY_NULLPTR;
    yye_self->yye_core.yymethod = YY_NULLPTR;
    yye_set_limits(yye_self);
}

/* Readies the state for new input. */
static YYE_INLINE void yye_begin(yye_state *yye_self)
{
    eland_begin_bottomup(&yye_self->yye_core);
}

/* yyparse keeps its place in variables. These hand that to the runtime, and take it back. */
#define YYE_SAVE()                                                                                 \
    (yye_self->yye_core.yytop = yyvsp - yye_self->yye_values,                                      \
     yye_self->yye_core.yycall = yye_call, yye_self->yye_core.yystep = yye_step,                   \
     yye_self->yye_code = yychar)
#define YYE_LOAD()                                                                                 \
    (yyvsp = yye_self->yye_values + yye_self->yye_core.yytop,                                      \
     YYE_LOCATED(yylsp = yye_self->yye_locations + yye_self->yye_core.yytop),                      \
     yye_last = yye_self->yye_values + (yye_self->yye_core.yycapacity - 1),                        \
     yye_call = yye_self->yye_core.yycall, yye_step = yye_self->yye_core.yystep)

#define YYE_NOTE_READ(yye_number) ((void)0)

/* The life of values and locations. In C++ every element of a stack is a constructed object. */

#ifdef __cplusplus
/* Placement new, without <new> and whatever the author has made of the word. */
#pragma push_macro("new")
#pragma push_macro("delete")
#undef new
#undef delete
extern "C++" {
namespace
{
template <typename yye_type> struct yye_box {
    yye_type yye_content;
    static void *operator new(yye_size, void *yye_place)
    {
        return yye_place;
    }
    static void operator delete(void *, void *)
    {
    }
};

template <typename yye_type> void yye_construct(yye_type *yye_items, yye_count yye_n)
{
    for (yye_count yye_i = 0; yye_i < yye_n; yye_i++)
        new (static_cast<void *>(yye_items + yye_i)) yye_box<yye_type>;
}

template <typename yye_type> void yye_renew(yye_type *yye_at)
{
    new (static_cast<void *>(yye_at)) yye_box<yye_type>();
}

template <typename yye_type> void yye_reassign(yye_type *yye_at)
{
    *yye_at = yye_type();
}

template <typename yye_type> void yye_destruct(yye_type *yye_items, yye_count yye_n)
{
    for (yye_count yye_i = 0; yye_i < yye_n; yye_i++)
        yye_items[yye_i].~yye_type();
}
} // namespace
}
#pragma pop_macro("delete")
#pragma pop_macro("new")
#else
#define yye_construct(yye_items, yye_n) ((void)0)
#define yye_destruct(yye_items, yye_n) ((void)0)
#endif

/* What an empty rule's value starts as. In C++ a static one would need a constructor to run. */
static YYE_INLINE void yye_clear(yye_value *yye_at)
{
#ifdef __cplusplus
    /* A large temporary would add to the native stack. */
    __is_trivial(yye_value) ? yye_renew(yye_at) : yye_reassign(yye_at);
#else
    static yye_value yye_zero;
    *yye_at = yye_zero;
#endif
}

static YYE_INLINE void yye_clear_location(yye_location *yye_at)
{
#if defined __cplusplus && !defined YYE_TRIVIAL_LOCATION_TYPE
    *yye_at = yye_location();
#else
    static yye_location yye_first YYE_FIRST_LOCATION;
    *yye_at = yye_first;
#endif
}

/* In a block, the locations start this many of themselves in. */
#define YYE_FIRST_PLACE(yye_n)                                                                     \
    (YY_CAST(yye_size, yye_n) * sizeof(yye_value) / sizeof(yye_location) + 1)
#define YYE_ENTRY_SIZE (sizeof(yye_value) + sizeof(yye_location))
#define YYE_BLOCK_SIZE(yye_n)                                                                      \
    ((YYE_FIRST_PLACE(yye_n) + YY_CAST(yye_size, yye_n)) * sizeof(yye_location))

static void yye_destruct_stacks(const yye_state *yye_self)
{
    if (yye_self->yye_value_block) {
        yye_destruct(yye_self->yye_values, yye_self->yye_core.yycapacity);
        YYE_LOCATED(yye_destruct(yye_self->yye_locations, yye_self->yye_core.yycapacity));
    }
}

/* Moves the values and locations into the block, and returns the one that they were in, if any. */
static YYE_COLD void *yye_move_stacks(yye_state *yye_self, void *yye_block, yye_count yye_capacity)
{
    void *const yye_old = yye_self->yye_value_block;
    yye_value *const yye_values = YY_CAST(yye_value *, yye_block);
    yye_location *const yye_locations =
        YY_CAST(yye_location *, yye_block) + YYE_FIRST_PLACE(yye_capacity);
    yye_count yye_i;
    yye_construct(yye_values, yye_capacity);
    YYE_LOCATED(yye_construct(yye_locations, yye_capacity));
    for (yye_i = 0; yye_i <= yye_self->yye_core.yytop; yye_i++) {
        yye_values[yye_i] = YYE_MOVE(yye_value, yye_self->yye_values[yye_i]);
        YYE_LOCATED(yye_locations[yye_i] = yye_self->yye_locations[yye_i]);
    }
    yye_destruct_stacks(yye_self);
    yye_self->yye_value_block = yye_block;
    yye_self->yye_values = yye_values;
    YYE_LOCATED(yye_self->yye_locations = yye_locations);
    yye_self->yye_core.yycapacity = yye_capacity;
    return yye_old;
}

/* These are macros since YYFREE may be one, and use the parameters of yyparse. */
#define YYE_FREE(yye_free, yye_pointer)                                                            \
    do {                                                                                           \
        if (YYE_RARE(yye_pointer)) {                                                               \
            yye_free(yye_pointer);                                                                 \
        }                                                                                          \
        (yye_pointer) = YY_NULLPTR;                                                                \
    } while (0)
#define YYE_RELEASE_REST() YYE_FREE(YYSTACK_FREE, yye_self->yye_message_block)
#define YYE_RELEASE()                                                                              \
    do {                                                                                           \
        yye_destruct_stacks(yye_self);                                                             \
        YYE_FREE(YYSTACK_FREE, yye_self->yye_value_block);                                         \
        YYE_FREE(YYSTACK_FREE, yye_self->yye_call_block);                                          \
        YYE_RELEASE_REST();                                                                        \
    } while (0)

/* Where it can be, the memory is released even if an action returns or throws. */
#if defined __cplusplus || defined __GNUC__
#define YYE_IS_GUARDED
#endif
#ifdef YYE_IS_GUARDED
static YYE_INLINE void yye_release(yye_state *const *yye_guarded)
{
    yye_state *const yye_self = *yye_guarded;
    YYE_RELEASE();
}
#endif

#if !defined YYE_IS_GUARDED
#define YYE_GUARD(yye_state_at) yye_state *const yye_self = (yye_state_at)
#elif defined __GNUC__
#define YYE_GUARD(yye_state_at)                                                                    \
    yye_state *const yye_self __attribute__((__cleanup__(yye_release))) = (yye_state_at)
#else
namespace
{
struct yye_guard {
    yye_state *yye_self;
    ~yye_guard()
    {
        yye_release(&yye_self);
    }
};
} // namespace
#define YYE_GUARD(yye_state_at)                                                                    \
    yye_state *const yye_self = (yye_state_at);                                                    \
    const yye_guard yye_guarded = {yye_self}
#endif

/* What is done with one symbol's value: printing it in a trace, and destroying it. As with bison,
 * that code of the author's is in functions that get copies of the parameters. */

#if YYE_DEBUG
#include <stdio.h>
#ifndef YYFPRINTF
#define YYFPRINTF fprintf
#endif

/* Setting this writes each step to standard error. */
int yydebug;

#ifndef YYLOCATION_PRINT
#if defined YY_LOCATION_PRINT
#define YYLOCATION_PRINT(yye_file, yye_at) YY_LOCATION_PRINT(yye_file, *(yye_at))
#elif defined YYE_TRIVIAL_LOCATION_TYPE
#define YYLOCATION_PRINT yye_print_location
#define YY_LOCATION_PRINT(yye_file, yye_place) yye_print_location(yye_file, &(yye_place))
/* As 1.2, 1.2-5 or 1.2-3.4. The last column is one past the end, and negative parts are unknown.
 * Returns how many bytes that took. */
static YYE_UNUSED int yye_print_location(FILE *yyo, const yye_location *yye_at)
{
    const int yye_end = yye_at->last_column ? yye_at->last_column - 1 : 0;
    const int yye_spans_lines = yye_at->last_line > yye_at->first_line;
    int yye_n = 0;
    if (yye_at->first_line >= 0)
        yye_n += YYFPRINTF(yyo, "%d", yye_at->first_line);
    if (yye_at->first_line >= 0 && yye_at->first_column >= 0)
        yye_n += YYFPRINTF(yyo, ".%d", yye_at->first_column);
    if (yye_at->last_line < 0)
        return yye_n;
    if (yye_spans_lines)
        yye_n += YYFPRINTF(yyo, "-%d", yye_at->last_line);
    if (yye_end >= 0 && (yye_spans_lines || yye_end > yye_at->first_column))
        yye_n += YYFPRINTF(yyo, "%c%d", yye_spans_lines ? '.' : '-', yye_end);
    return yye_n;
}
#else
#define YYLOCATION_PRINT(yye_file, yye_at) ((void)0)
#define YY_LOCATION_PRINT YYLOCATION_PRINT
#endif
#endif

static void yy_symbol_value_print(FILE *yyo, yysymbol_kind_t yykind,
                                  yye_value *yyvaluep YYE_WHERE(yye_location *yylocationp)
                                      YYE_MORE_FORMALS)
{
    FILE *const yyoutput = yyo;
    YYE_USE_PARAMETERS, YY_USE(yyoutput), YYE_LOCATED(YY_USE(yylocationp));
    if (!yyvaluep)
        return;
    switch (YYE_INT(yykind)) {
    default:
        break;
    }
}

static YYE_COLD void yy_symbol_print(FILE *yyo, yysymbol_kind_t yykind,
                                     yye_value *yyvaluep YYE_WHERE(yye_location *yylocationp)
                                         YYE_MORE_FORMALS)
{
    YYFPRINTF(yyo, "%s %s (", yykind < YYNTOKENS ? "token" : "nterm", yysymbol_name(yykind));
    YYLOCATION_PRINT(yyo, yylocationp);
    YYFPRINTF(yyo, ": ");
    yy_symbol_value_print(yyo, yykind, yyvaluep YYE_WHERE(yylocationp) YYE_MORE_ACTUALS);
    YYFPRINTF(yyo, ")");
}

static YYE_COLD void yye_print_rule(int yye_rule, yye_value *yyvsp YYE_WHERE(yye_location *yylsp)
                                                      YYE_MORE_FORMALS)
{
    const int yye_n = YYE_INT(yye_lengths[yye_rule]);
    int yye_i;
    YYFPRINTF(stderr, "Reducing stack by rule %d (line %d):\n", yye_rule, yye_rule_lines[yye_rule]);
    for (yye_i = 1; yye_i <= yye_n; yye_i++) {
        YYFPRINTF(stderr, "   $%d = ", yye_i);
        yy_symbol_print(stderr, YYE_KIND(yye_rule_symbols[yye_rule_starts[yye_rule] + yye_i]),
                        &yyvsp[yye_i - yye_n] YYE_WHERE(&yylsp[yye_i - yye_n]) YYE_MORE_ACTUALS);
        YYFPRINTF(stderr, "\n");
    }
}

#define YYE_IS_TRACING yydebug
#define YYDPRINTF(yye_arguments)                                                                   \
    do {                                                                                           \
        if (YYE_RARE(yydebug))                                                                     \
            YYFPRINTF yye_arguments;                                                               \
    } while (0)
#define YY_SYMBOL_PRINT(yye_title, yye_kind, yye_value_at, yye_location_at)                        \
    do {                                                                                           \
        if (YYE_RARE(yydebug)) {                                                                   \
            YYFPRINTF(stderr, "%s ", yye_title);                                                   \
            yy_symbol_print(stderr, yye_kind,                                                      \
                            yye_value_at YYE_WHERE(yye_location_at) YYE_MORE_ACTUALS);             \
            YYFPRINTF(stderr, "\n");                                                               \
        }                                                                                          \
    } while (0)
#else
#define YYE_IS_TRACING 0
#define YYDPRINTF(yye_arguments) ((void)0)
#define YY_SYMBOL_PRINT(yye_title, yye_kind, yye_value_at, yye_location_at) ((void)0)
#endif

static YYE_UNUSED void yydestruct(const char *yymsg, yysymbol_kind_t yykind,
                                  yye_value *yyvaluep YYE_WHERE(yye_location *yylocationp)
                                      YYE_MORE_FORMALS)
{
    YYE_USE_PARAMETERS, YY_USE(yymsg), YY_USE(yyvaluep), YYE_LOCATED(YY_USE(yylocationp));
    YY_SYMBOL_PRINT(yymsg ? yymsg : "Deleting", yykind, yyvaluep, yylocationp);
    switch (YYE_INT(yykind)) {
#define yykind yye_yykind_must_be_named_in_the_grammar_file
    case YYSYMBOL_DIGIT:
    case YYSYMBOL_exp:
            { printf("drop %d\n", (*yyvaluep)); }
        break;
    default:
        break;
    }
#undef yykind
}

#define YYE_DESTROY_TOKEN(yye_title)                                                               \
    yydestruct(yye_title, YYTRANSLATE(yychar), &yylval YYE_WHERE(&yylloc) YYE_MORE_ACTUALS)
#define YYE_DESTROY_LOOKAHEAD YYE_DESTROY_TOKEN

#define YYE_SYMBOL_OF(yye_number) YYE_KIND((yye_number) + 0)
/* Destroys the top value of a parser that is being unwound, and pops it. */
#define YYE_DESTROY_TOP(yye_title, yye_walk)                                                       \
    (yydestruct(yye_title, YYE_SYMBOL_OF(eland_top(&(yye_walk))),                                  \
                yye_self->yye_values +                                                             \
                    (yye_walk).yytop YYE_WHERE(yye_self->yye_locations + (yye_walk).yytop)         \
                        YYE_MORE_ACTUALS),                                                         \
     eland_pop(&(yye_walk)))

/* What was expected, and the message that says so. */

enum { YYENOMEM = -2 };

/* Lists the expected tokens, or only counts them if there is no array. Returns 0 if they do not
 * fit. */
static YYE_UNUSED int yye_list_expected(const yye_state *yye_self, yysymbol_kind_t yye_tokens[],
                                        int yye_room)
{
    int yye_n = 0;
    int yye_token;
    for (yye_token = 0; (yye_token = eland_expected(&yye_self->yye_core, yye_token)) >= 0;
         yye_token++) {
        if (yye_tokens && yye_n == yye_room)
            return 0;
        if (yye_tokens)
            yye_tokens[yye_n] = YYE_KIND(yye_token);
        yye_n++;
    }
    if (yye_tokens && yye_n == 0 && yye_room > 0)
        yye_tokens[0] = YYE_KIND(ELAND_EMPTY);
    return yye_n;
}

typedef struct {
    const yye_state *yye_self;
    yysymbol_kind_t yytoken;
    yye_location *yylloc;
} yypcontext_t;

static YYE_UNUSED int yypcontext_expected_tokens(const yypcontext_t *yye_context,
                                                 yysymbol_kind_t yye_tokens[], int yye_room)
{
    return yye_list_expected(yye_context->yye_self, yye_tokens, yye_room);
}

#ifndef yystrlen
static YYPTRDIFF_T yystrlen(const char *yye_text)
{
    YYPTRDIFF_T yye_n = 0;
    while (yye_text[yye_n])
        yye_n++;
    return yye_n;
}
#endif

#ifndef yystpcpy
static YYE_UNUSED char *yystpcpy(char *yye_to, const char *yye_text)
{
    while ((*yye_to = *yye_text++) != '\0')
        yye_to++;
    return yye_to;
}
#endif

/* YYE_SPELL gives the length of a token's name in a message, and writes it unless told null. */
static YYPTRDIFF_T yye_spell(char *yye_to, const char *yye_name)
{
    if (yye_to)
        yystpcpy(yye_to, yye_name);
    return yystrlen(yye_name);
}
#define YYE_SPELL(yye_to, yye_kind) yye_spell(yye_to, yysymbol_name(yye_kind))

/* Returns how many bytes the message takes, and writes it if it has that room. Every name is
 * measured before any is written, which an author's yytnamerr may count on. */
static YYE_COLD YYPTRDIFF_T yye_compose(const yypcontext_t *yye_context, char *yye_to,
                                        YYPTRDIFF_T yye_room)
{
    const char *yye_format = YY_("syntax error");
    yysymbol_kind_t yye_tokens[5];
    YYPTRDIFF_T yye_bytes;
    int yye_n = 0;
    int yye_i;
    yye_tokens[0] = yye_context->yytoken;
    if (yye_tokens[0] != YYE_KIND(ELAND_EMPTY))
        yye_n = 1 + yypcontext_expected_tokens(yye_context, yye_tokens + 1, 4);
    if (yye_n == 1)
        yye_format = YY_("syntax error, unexpected %s");
    if (yye_n == 2)
        yye_format = YY_("syntax error, unexpected %s, expecting %s");
    if (yye_n == 3)
        yye_format = YY_("syntax error, unexpected %s, expecting %s or %s");
    if (yye_n == 4)
        yye_format = YY_("syntax error, unexpected %s, expecting %s or %s or %s");
    if (yye_n == 5)
        yye_format = YY_("syntax error, unexpected %s, expecting %s or %s or %s or %s");

    yye_bytes = yystrlen(yye_format) - 2 * yye_n + 1;
    for (yye_i = 0; yye_i < yye_n; yye_i++) {
        const YYPTRDIFF_T yye_length = YYE_SPELL(YY_NULLPTR, yye_tokens[yye_i]);
        yye_bytes += yye_length;
    }
    if (yye_bytes > yye_room)
        return yye_bytes;
    for (yye_i = 0; (*yye_to = *yye_format) != '\0'; yye_format++) {
        if (yye_format[0] == '%' && yye_format[1] == 's' && yye_i < yye_n) {
            yye_to += YYE_SPELL(yye_to, yye_tokens[yye_i]);
            yye_i++;
            yye_format++;
        } else {
            yye_to++;
        }
    }
    return yye_bytes;
}

/* What stands around an action, for a rule of `yye_n` symbols. */

#define yyerrok (yyerrstatus = 0)
#define yyclearin (yychar = ELAND_EMPTY)
#define YYRECOVERING() (yyerrstatus != 0)

#define YYE_FIRST_VALUE(yye_n) ((yye_n) ? (void)(yyval = yyvsp[1 - (yye_n)]) : yye_clear(&yyval))

/* Should the action say YYERROR, `error` starts where the rule does. */
#define YYE_LOCATE(yye_n)                                                                          \
    do {                                                                                           \
        YYLLOC_DEFAULT(yyloc, (yylsp - (yye_n)), yye_n);                                           \
        yye_error_start = yyloc;                                                                   \
    } while (0)
#define YYE_PUSH_RESULT(yye_n)                                                                     \
    (*(yyvsp += 1 - (yye_n)) = YYE_MOVE(yye_value, yyval), *(yylsp += 1 - (yye_n)) = yyloc)

/* `$$` starts as `$1`, which the action may have freed; gcc is not to blame the author for that. */
#if defined __GNUC__ && __GNUC__ >= 12 && !defined __clang__
#define YYE_STORE(yye_n)                                                                           \
    do {                                                                                           \
        YYE_PRAGMA(GCC diagnostic push)                                                            \
        YYE_PRAGMA(GCC diagnostic ignored "-Wuse-after-free")                                      \
        YYE_PRAGMA(GCC diagnostic ignored "-Wmaybe-uninitialized")                                 \
        YYE_PUSH_RESULT(yye_n);                                                                    \
        YYE_PRAGMA(GCC diagnostic pop)                                                             \
    } while (0)
#define YYE_PRAGMA(yye_text) _Pragma(#yye_text)
#else
#define YYE_STORE YYE_PUSH_RESULT
#endif

/* The one function in which the author's code runs, or from which it is called. Its parts, in the
 * files included here, jump to each other's labels. */

#ifdef YYE_HIDES_STATIC
#pragma pop_macro("static")
#endif

#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYNOMEM goto yyexhaustedlab
#define YYBACKUP(yye_code, yye_lval)                                                               \
    do {                                                                                           \
        if (yychar != ELAND_EMPTY) {                                                               \
            YYE_CALL_YYERROR(YY_("syntax error: cannot back up"));                                 \
            YYERROR;                                                                               \
        }                                                                                          \
        yychar = (yye_code);                                                                       \
        yylval = (yye_lval);                                                                       \
        goto yye_back_up;                                                                          \
    } while (0)

/* At a label that an action may jump to: saves the parser's place. */
#define YYE_INTERRUPT YYE_SAVE

int yyparse(YYE_FORMALS)
{
    eland_index yye_first_calls[YYE_FIRST_CALLS * YYE_CALL_HALVES];
    yye_value yye_first_values[YYINITDEPTH];
    yye_location yye_first_locations[YYINITDEPTH];
#ifdef yyoverflow
    yy_state_t yye_first_states[YYINITDEPTH];
#endif
    yye_state yye_own;
    YYE_GUARD(&yye_own);
    int yyerrstatus = 0; /* how many tokens to take before errors are reported again */

    /* The tops of the stacks, and `$$` and `@$`. */
    yye_value *yyvsp;
    yye_value *yye_last; /* with a value here, the stack is full */
    eland_index *yye_call;
    yye_value yyval;
    yye_location *yylsp;
    yye_location yyloc;
    yye_location yye_error_start;

    int yye_step;
    const eland_step *yye_at = yye_steps; /* that step, or bottom-up the reduction that it makes */
    int yye_symbol = ELAND_EMPTY;         /* the lookahead's, once it is known */
    int yye_token = ELAND_EMPTY;          /* yychar as an action found it */
    int yye_length = 0;                   /* how many values belong to the action at hand */
    int yye_result = ELAND_ACCEPTED;
    int yyresult = ELAND_ACCEPTED; /* the author's, for `goto yyreturnlab` */
    char yymsgbuf[128];
    char *yymsg = yymsgbuf;
    YYPTRDIFF_T yymsg_alloc = YYSIZEOF(yymsgbuf);

    YYE_USE_FIRST_STACKS();
    yye_begin(yye_self);
    YYE_USE_PARAMETERS;
    YYE_OFFER(yyacceptlab);
    YYE_OFFER(yyerrorlab);
    yychar = ELAND_EMPTY;
    yye_clear(&yyval);
    yye_clear_location(&yyloc);
    yye_error_start = yyloc;
    if (!yye_self->yye_core.yymethod) {
        yye_self->yye_core.yytop = yye_self->yye_core.yystep = 0;
        yye_self->yye_core.yycall = yye_self->yye_core.yycalls;
        YYE_LOAD();
        YYE_CALL_YYERROR(YY_("this parser needs a newer libeland"));
        return ELAND_EXHAUSTED;
    }

    yynerrs = 0;
    YYE_LOAD();
    yye_clear(yyvsp);
    YYDPRINTF((stderr, "Starting parse\n"));
    *yylsp = yylloc;

/* The bottom-up driver: shifts and reduces by an LR table. A step is a state, and the stack of
 * calls holds the state under each value. */
yye_pushed:
    if (YYE_RARE(yyvsp >= yye_last))
        goto yye_grow_values;
yye_run:
    *yye_call = YYE_INDEX(yye_step);
    yye_at = &yye_steps[yye_step];
    if (yye_at->yyoperation == ELAND_BRANCH) {
        yye_size yye_move;
        if (yye_symbol == ELAND_EMPTY)
            goto yye_look;
    yye_branch:
        yye_move = eland_look_up(&yye_language, yye_at->yyoperand, YY_CAST(yye_size, yye_symbol),
                                 yye_at->yynext);
        if (yye_move % 2) {
            yye_step = YYE_INT(yye_move / 2);
            yye_call++;
            goto yye_shift;
        }
        if (YYE_RARE(yye_move == 0))
            goto yyerrlab;
        yye_at = &yye_steps[yye_move / 2];
    } else if (YYE_RARE(yye_at->yyoperation < ELAND_REDUCTION)) {
        if (yye_at->yyoperation == ELAND_ACCEPT)
            YYACCEPT;
        goto yyerrlab;
    }
    if (yye_at->yyoperation % 2)
        goto yye_reduce;
    yyvsp += 1 - eland_length(yye_at);

yye_reduced:
    yye_call -= eland_length(yye_at);
    yye_step = YYE_INT(eland_goto(&yye_language, yye_at, *yye_call++));
    goto yye_pushed;

    /* After YYBACKUP the rule's symbols are gone, and the state below them looks at the new token.
     */
    YYE_OFFER(yye_back_up);
yye_back_up:
    yyvsp -= yye_length;
    YYE_LOCATED(yylsp -= yye_length);
    yye_call -= yye_length;
    yye_step = YYE_INT(*yye_call);
    yye_length = 0;
    yye_symbol = ELAND_EMPTY;
    yye_self->yye_core.yyis_noted = 0;
    goto yye_run;

/* How the driver gets a token, and takes it. */
yye_look:
    if (YYE_RARE(yychar != ELAND_EMPTY))
        goto yye_translate;
    YYDPRINTF((stderr, "Reading a token\n"));
    yychar = YYE_CALL_YYLEX;

/* Any negative code is the end of the input. */
yye_translate:
    if (!YYE_RARE(YY_CAST(unsigned, yychar) > YYMAXUTOK))
        yye_symbol = YYE_INT(yye_symbols[yychar]);
    else if (yychar > 0)
        yye_symbol = ELAND_UNDEFINED;
    else
        yye_symbol = yychar = ELAND_END;
    if (YYE_RARE(yye_symbol == ELAND_ERROR_TOKEN))
        goto yye_scanner_error;
#if YYE_DEBUG
    if (yye_symbol == ELAND_END)
        YYDPRINTF((stderr, "Now at end of input.\n"));
    else
        YY_SYMBOL_PRINT("Next token is", YYE_KIND(yye_symbol), &yylval, &yylloc);
#endif
    goto yye_branch;

yye_shift:
    if (YYE_RARE(yyerrstatus))
        yyerrstatus--;
    YY_SYMBOL_PRINT("Shifting", YYE_KIND(yye_symbol), &yylval, &yylloc);
    *++yyvsp = yylval;
    YYE_LOCATED(*++yylsp = yylloc);
    yye_symbol = yychar = ELAND_EMPTY;
    goto yye_pushed;

/* How the driver reduces by the rule of `yye_at`. */
yye_reduce:
    yye_length = YYE_INT(yye_lengths[yye_at->yyoperand]);
    yye_token = yychar;
#if YYE_DEBUG
    if (YYE_RARE(yydebug))
        yye_print_rule(YYE_INT(yye_at->yyoperand), yyvsp YYE_WHERE(yylsp) YYE_MORE_ACTUALS);
#endif
    YYE_FIRST_VALUE(yye_length);
    {
        const int yyn = YYE_INT(yye_at->yyoperand) + 1;
        const int yylen = yye_length;
        YY_USE(yyn);
        YYE_LOCATE(yylen);
    }
#define YYE_RULE yye_at->yyoperand
    switch (YYE_RULE) {
    case 2: /* lines: lines exp ';' */
    do
                        { printf("%d at %d-%d\n", (yyvsp[-1]), (yylsp[-1]).first_column, (yylsp[-1]).last_column); }
    while (0);
    break;

    case 3: /* lines: lines error ';' */
    do
                        { yyerrok; }
    while (0);
    break;

    case 4: /* exp: exp '+' exp */
    do
                        { (yyval) = (yyvsp[-2]) + (yyvsp[0]); }
    while (0);
    break;

    case 5: /* exp: exp '*' exp */
    do
                        { (yyval) = (yyvsp[-2]) * (yyvsp[0]); }
    while (0);
    break;

    case 6: /* exp: '(' exp ')' */
    do
                        { (yyval) = (yyvsp[-1]); }
    while (0);
    break;

    default:
    break;
    }
    YYE_STORE(yye_length);
    yye_length = 0;
#if YYE_DEBUG
    YY_SYMBOL_PRINT("-> $$ =", YYE_KIND(yye_rule_symbols[yye_rule_starts[yye_at->yyoperand]]),
                    yyvsp, yylsp);
#endif
    if (YYE_RARE(yychar != yye_token)) {
        yye_symbol = ELAND_EMPTY;
        yye_self->yye_core.yyis_noted = 0;
    }
    goto yye_reduced;

/* The stacks double. That of the values does so when bison's would, and by the same means. */
yye_grow_values:
    YYE_SAVE();
#ifdef yyoverflow
    {
        const yye_count yysize = yye_self->yye_core.yytop + 1;
        YYPTRDIFF_T yystacksize = yye_self->yye_core.yycapacity;
        yy_state_t *yyss1 = yye_self->yye_states;
        yye_value *yyvs1 = yye_self->yye_values;
        yye_location *yyls1 = yye_self->yye_locations;
        yyoverflow(YY_("memory exhausted"), &yyss1, yysize * YYSIZEOF(*yyss1), &yyvs1,
                   yysize * YYSIZEOF(*yyvs1), &yyls1, yysize * YYSIZEOF(*yyls1), &yystacksize);
        yye_self->yye_locations = yyls1;
        yye_self->yye_states = yyss1;
        yye_self->yye_values = yyvs1;
        yye_self->yye_core.yycapacity = yystacksize;
        YYE_LOAD();
        if (yyvsp >= yye_last)
            YYABORT;
    }
#else
    {
        yye_count yye_capacity = yye_self->yye_core.yycapacity;
        void *yye_block;
        if ((YYMAXDEPTH) <= yye_capacity)
            YYNOMEM;
        yye_capacity *= 2;
        if ((YYMAXDEPTH) < yye_capacity)
            yye_capacity = YYMAXDEPTH;
        if (YY_CAST(yye_size, yye_capacity) >= YYE_MOST_BYTES / YYE_ENTRY_SIZE)
            YYNOMEM;
        yye_block = YYSTACK_ALLOC(YYE_BLOCK_SIZE(yye_capacity));
        if (!yye_block)
            YYNOMEM;
        yye_block = yye_move_stacks(yye_self, yye_block, yye_capacity);
        YYE_LOAD();
        YYE_FREE(YYSTACK_FREE, yye_block);
    }
#endif
    YYDPRINTF((stderr, "Stack size increased to %ld\n", 0L + yye_self->yye_core.yycapacity));
    goto yye_grown;

yye_grow_calls:
    YYE_SAVE();
    {
        const yye_count yye_capacity = 2 * yye_self->yye_core.yycall_capacity;
        const yye_size yye_entry = YYE_CALL_HALVES * sizeof(eland_index);
        void *yye_old = yye_self->yye_call_block;
        void *yye_block;
        if (YY_CAST(yye_size, yye_capacity) >= YYE_MOST_BYTES / yye_entry)
            YYNOMEM;
        yye_block = YYSTACK_ALLOC(YY_CAST(yye_size, yye_capacity) * yye_entry);
        if (!yye_block)
            YYNOMEM;
        eland_move_calls(&yye_self->yye_core, YY_CAST(eland_index *, yye_block), yye_capacity);
        yye_self->yye_call_block = yye_block;
        YYE_LOAD();
        YYE_FREE(YYSTACK_FREE, yye_old);
    }

yye_grown:
    yye_set_limits(yye_self);
    if (yye_self->yye_core.yycall_capacity < yye_self->yye_core.yycapacity)
        goto yye_grow_calls;
    goto yye_pushed;

/* Reporting a syntax error, and recovery with the `error` token. After an error, three tokens are
 * taken before another is reported. */
/* The scanner has reported the error itself. Its token stays, as one that fits nowhere. */
yye_scanner_error:
    yychar = YYERRCODE;
    YYE_LOCATED(yye_error_start = yylloc);
    goto yyerrlab1;

yyerrlab:
    YYE_INTERRUPT();
    yye_length = 0;
    if (!yyerrstatus) {
        const yysymbol_kind_t yytoken =
            yychar == ELAND_EMPTY ? YYE_KIND(ELAND_EMPTY) : YYTRANSLATE(yychar);
        const yypcontext_t yye_context = {yye_self, yytoken YYE_WHERE(&yylloc)};
        const char *yymsgp = yymsg;
        YYPTRDIFF_T yye_bytes;
        ++yynerrs;
        yye_bytes = yye_compose(&yye_context, yymsg, yymsg_alloc);
        if (yye_bytes > yymsg_alloc && yye_bytes <= (YYSTACK_ALLOC_MAXIMUM)) {
            yymsg_alloc = YYSTACK_ALLOC_MAXIMUM;
            if (yye_bytes <= yymsg_alloc / 2)
                yymsg_alloc = 2 * yye_bytes;
            YYE_RELEASE_REST();
            yye_self->yye_message_block = YYSTACK_ALLOC(YY_CAST(yye_size, yymsg_alloc));
            yymsgp = yymsg = YY_CAST(char *, yye_self->yye_message_block);
            yymsg_alloc = yymsg ? yymsg_alloc : 0;
            if (yymsg)
                yye_bytes = yye_compose(&yye_context, yymsg, yymsg_alloc);
        }
        if (yye_bytes > yymsg_alloc)
            yymsgp = YY_("syntax error");
        YYE_CALL_YYERROR(yymsgp);
        if (yye_bytes > yymsg_alloc)
            YYNOMEM;
    }
    YYE_LOCATED(yye_error_start = yylloc);
    /* The token did not fit after `error` either. Dropping it is what makes recovery end. */
    if (yyerrstatus == 3) {
        if (yychar == ELAND_END)
            YYABORT;
        if (yychar > 0) {
            YYE_DESTROY_LOOKAHEAD("Error: discarding");
            yychar = ELAND_EMPTY;
        }
    }

yyerrlab1:
    YYE_INTERRUPT();
    yye_length = 0;
    goto yye_recover;

/* The values of the action that says YYERROR are its own business. */
yyerrorlab:
    YYE_INTERRUPT();
    ++yynerrs;

yye_recover:
    yyerrstatus = 3;
    eland_unwind(&yye_self->yye_core, yye_length);
    yye_length = 0;
    while (!eland_take_error(&yye_self->yye_core)) {
        if (yye_self->yye_core.yytop == 0) {
            YYE_LOAD();
            YYABORT;
        }
        YYE_LOCATED(yye_error_start = yye_self->yye_locations[yye_self->yye_core.yytop]);
        YYE_DESTROY_TOP("Error: popping", yye_self->yye_core);
    }
    yye_self->yye_core.yytop++;
    yye_self->yye_core.yycall = yye_self->yye_core.yycalls + yye_self->yye_core.yytop;
    YYE_LOAD();
    *yyvsp = yylval;
    /* `error` reaches from the lowest value that it replaces to the lookahead. */
    {
        const int yyn = 0;
        const int yylen = 0;
        yye_location yyerror_range[3];
        yyerror_range[0] = yyerror_range[1] = *yylsp = yye_error_start;
        yyerror_range[2] = yylloc;
        YY_USE(yyn), YY_USE(yylen), YY_USE(yyerror_range);
        YYLLOC_DEFAULT(*yylsp, yyerror_range, 2);
    }
    YY_SYMBOL_PRINT("Shifting", YYE_KIND(ELAND_ERROR_TOKEN), yyvsp, yylsp);
    yye_symbol = ELAND_EMPTY;
    goto yye_pushed;

/* The end of the parse: what is left is destroyed, but for the values of an action that ends it. */
yyacceptlab:
    yye_result = ELAND_ACCEPTED;
    goto yye_finish;

    YYE_OFFER(yyreturnlab);
yyreturnlab:
    yye_result = yyresult;
    goto yye_finish;

yyabortlab:
    yye_result = ELAND_REJECTED;
    goto yye_finish;

yyexhaustedlab:
    YYE_CALL_YYERROR(YY_("memory exhausted"));
    yye_result = ELAND_EXHAUSTED;

yye_finish:
    if (yychar != ELAND_EMPTY)
        YYE_DESTROY_LOOKAHEAD("Cleanup: discarding lookahead");
    YYE_INTERRUPT();
    if (yye_self->yye_core.yytop > 0 && !yye_self->yye_core.yyis_mute) {
        eland_unwind(&yye_self->yye_core, yye_length);
        while (yye_self->yye_core.yytop > 0)
            YYE_DESTROY_TOP("Cleanup: popping", yye_self->yye_core);
    }
#ifndef YYE_IS_GUARDED
    YYE_RELEASE();
#endif
    return yye_result;
}


static int yylex(void)
{
    int code = input[column];
    column += code != 0;
    yylloc.first_column = yylloc.last_column = column;
    yylval = code - '0';
    return code >= '0' && code <= '9' ? DIGIT : code;
}

static void yyerror(const char *message)
{
    printf("%d: %s\n", yylloc.first_column, message);
}

int main(int count, char **arguments)
{
    for (int i = 1; i < count; i++) {
        input = arguments[i];
        column = 0;
        printf("result %d\n", yyparse());
    }
    return 0;
}
