/* Made by eland 0.1.0 from sums.ll. Edit that file, not this one. */

#define YYELAND 1
#define YYBISON 30802 /* the level of bison that it matches */
#define YYBISON_VERSION "3.8.2"
#define YYPURE 0
#define YYPUSH 0
#define YYPULL 1

#ifdef __cplusplus
#include <new>
#endif

#ifndef YY_YY_RECURSIVE_H_INCLUDED
#define YY_YY_RECURSIVE_H_INCLUDED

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
#define YYE_STANDARD_LOCATION_TYPE
#endif

/* Defaults for what the author may define, and small helpers. */

#include <stddef.h>
/* Projects ask these of their own code, and what follows has to be both C and C++. */
#if defined __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wcast-qual"
#pragma GCC diagnostic ignored "-Wswitch-enum"
#ifdef __cplusplus
#pragma GCC diagnostic ignored "-Wold-style-cast"
#pragma GCC diagnostic ignored "-Wzero-as-null-pointer-constant"
#else
#pragma GCC diagnostic ignored "-Wdeclaration-after-statement"
#endif
#endif

#ifndef YYINITDEPTH
#define YYINITDEPTH 200
#endif
#ifndef YYMAXDEPTH
#define YYMAXDEPTH 10000
#endif

/* In C without <stdlib.h>, whose other names may be the author's tokens. */
#if (!defined YYMALLOC || !defined YYFREE) && !defined EXIT_SUCCESS
#if defined __cplusplus || defined malloc || defined free
#include <stdlib.h>
#else
void *malloc(size_t);
void free(void *);
#endif
#endif
#ifndef YYMALLOC
#define YYMALLOC malloc
#endif
#ifndef YYFREE
#define YYFREE free
#endif

#ifndef YY_
#define YY_(yymessage) yymessage
#endif
#ifndef YY_USE
#define YY_USE(yyexpression) ((void)(yyexpression))
#endif
#ifndef YY_NULLPTR
#define YY_NULLPTR NULL
#endif
#ifndef YY_ASSERT
#define YY_ASSERT(yycondition) ((void)(0 && (yycondition)))
#endif
#ifndef YYSIZE_T
#define YYSIZE_T size_t
#endif
#ifndef YYPTRDIFF_T
#define YYPTRDIFF_T ptrdiff_t
#endif
#ifndef YY_CAST
#define YY_CAST(yytype, yyexpression) ((yytype)(yyexpression))
#endif

#if defined __GNUC__
#define YYE_UNUSED __attribute__((__unused__))
#define YYE_NOINLINE __attribute__((__noinline__))
#define YYE_COLD __attribute__((__cold__, __noinline__, __unused__))
#define YYE_RARE(yycondition) __builtin_expect(!!(yycondition), 0)
#else
#define YYE_UNUSED
#define YYE_NOINLINE
#define YYE_COLD
#define YYE_RARE(yycondition) (yycondition)
#endif
#ifndef YY_ATTRIBUTE_UNUSED
#define YY_ATTRIBUTE_UNUSED YYE_UNUSED
#endif

#if defined __cplusplus && __cplusplus >= 201103L
#define YYE_MOVE(yytype, yyobject) static_cast<yytype &&>(yyobject)
#else
#define YYE_MOVE(yytype, yyobject) (yyobject)
#endif

/* The type that a parameter of the type really has: an array is a pointer. */
#if defined __GNUC__ && !defined __cplusplus
#define YYE_AS_PASSED(yytype) __typeof__(((void)0, *(yytype *)0))
#else
#define YYE_AS_PASSED(yytype) yytype
#endif

/* YYSTYPE may be a macro such as `Node *`, which does not mix with `const` or a second name. */
typedef YYSTYPE yye_value;
typedef YYLTYPE yye_location;

#ifndef YYRHSLOC
#define YYRHSLOC(yyrhs, yyk) ((yyrhs)[yyk])
#endif

/* From the start of the first symbol to the end of the last; with none, the end of the one before.
 */
#ifndef YYLLOC_DEFAULT
#define YYE_PLAIN_LOCATIONS 1
#define YYLLOC_DEFAULT(yyresult, yyrhs, yycount)                                                   \
    do {                                                                                           \
        (yyresult).first_line =                                                                    \
            (yycount) ? YYRHSLOC(yyrhs, 1).first_line : YYRHSLOC(yyrhs, 0).last_line;              \
        (yyresult).first_column =                                                                  \
            (yycount) ? YYRHSLOC(yyrhs, 1).first_column : YYRHSLOC(yyrhs, 0).last_column;          \
        (yyresult).last_line = YYRHSLOC(yyrhs, yycount).last_line;                                 \
        (yyresult).last_column = YYRHSLOC(yyrhs, yycount).last_column;                             \
    } while (0)
#else
#define YYE_PLAIN_LOCATIONS 0
#endif

#if defined YYE_STANDARD_LOCATION_TYPE
#define YYE_FIRST_LOCATION = {1, 1, 1, 1}
#else
#define YYE_FIRST_LOCATION
#endif

#include <eland.h>
#if ELAND_FORMAT < 1
#error "this parser needs the eland.h of a newer libeland"
#endif

#define YYNTOKENS 9
#define YYNNTS 3
#define YYNRULES 8
#define YYMAXUTOK 258
#define YYTRANSLATE(yycode)                                                                        \
    ((yysymbol_kind_t)(0 <= (yycode) && (yycode) <= YYMAXUTOK ? yye_symbols[(int)(yycode)] : 2))
#define YYERRCODE 257 /* an old name for YYUNDEF */
#define YYE_ERROR_CODE 256
#define YYE_FUNCTION_VALUES 9
#define YYE_FUNCTION_CALLS 292
#define YYE_WINDOW 128
#define YYE_FUNCTIONS_APPLY YYE_PLAIN_LOCATIONS
#define YYE_FIRST_CALLS 495
#define YYE_OPTIONS                                                                                \
    (((YYE_DEBUG) ? ELAND_TRACES : 0) | ELAND_TRACKS_READS | ELAND_DISCARDS_VALUES |               \
     ELAND_HAS_FUNCTIONS)

/* The tables; see eland_language. */

static const eland_index yye_symbols[] = {
    0, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 7, 8, 5, 4, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 6, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 1, 2, 3,
};

static const eland_index yye_lengths[] = {
    2, 0, 3, 3, 3, 3, 3, 1,
};

static const eland_step yye_steps[] = {
    {8, 0, 0, 0},   {5, 3, 2, 1},   {1, 0, 4, 2},   {2, 1, 5, 0},    {7, 0, 0, 3},
    {0, 0, 8, 4},   {4, 9, 2, 1},   {5, 11, 10, 4}, {6, 0, 0, 4},    {1, 6, 12, 5},
    {1, 6, 13, 6},  {0, 1, 0, 0},   {2, 3, 5, 7},   {2, 2, 5, 8},    {2, 7, 16, 9},
    {5, 11, 17, 1}, {0, 5, 20, 9},  {1, 8, 21, 10}, {5, 23, 22, 11}, {5, 25, 24, 11},
    {6, 0, 0, 9},   {2, 6, 16, 12}, {2, 4, 16, 13}, {0, 8, 0, 0},    {2, 5, 16, 13},
    {0, 9, 0, 0},   {2, 7, 30, 9},  {5, 11, 31, 1}, {2, 7, 20, 9},   {5, 11, 32, 1},
    {0, 12, 20, 9}, {1, 8, 34, 10}, {1, 8, 35, 10}, {5, 25, 36, 11}, {2, 6, 30, 12},
    {2, 6, 20, 12}, {2, 5, 30, 13}, {5, 1, 0, 0},
};

static const eland_slot yye_slots[] = {
    {9, 0},  {9, 0},  {9, 0},  {3, 14}, {3, 29}, {9, 0},  {9, 0},
    {7, 14}, {7, 31}, {4, 37}, {5, 39}, {3, 53}, {3, 57}, {9, 0},
    {9, 0},  {7, 55}, {7, 59}, {5, 67}, {9, 0},  {9, 0},  {9, 0},
};

#define yye_tops NULL

static const eland_frame yye_frames[] = {
    {0, 0, 0}, {0, 0, 0}, {0, 1, 7}, {0, 2, 0}, {0, 0, 10}, {0, 4, 0},  {3, 4, 0},
    {0, 5, 0}, {0, 6, 0}, {3, 0, 0}, {3, 1, 0}, {0, 9, 0},  {0, 10, 0}, {3, 11, 0},
};

#if YYE_DEBUG
/* By rule: its line, and where its left and right sides are. */
static const int yye_rule_lines[] = {
    0, 18, 19, 20, 22, 23, 24, 25,
};

static const int yye_rule_starts[] = {
    0, 3, 4, 8, 12, 16, 20, 24,
};

static const int yye_rule_symbols[] = {
    9, 10, 0, 10, 10, 10, 11, 6, 10, 10, 1, 6, 11, 11, 4, 11, 11, 11, 5, 11, 11, 7, 11, 8, 11, 3,
};

#endif

static YYE_UNUSED const char *yysymbol_name(yysymbol_kind_t yysymbol)
{
    static const char *const yynames[] = {
        "end of file", "error", "invalid token", "digit",   "'+'",   "'*'",
        "';'",         "'('",   "')'",           "$accept", "lines", "expression",
    };
    return yynames[yysymbol];
}

static const char *yye_message_name(int yysymbol)
{
    static const char *const yynames[] = {
        "end of file", "error", "invalid token", "digit", "'+'", "'*'", "';'", "'('", "')'",
    };
    return yynames[yysymbol];
}

enum { YYE_MESSAGE_SIZE = 265 };

/* The author's parameters, and the calls that take them. */

#define YYE_ARGUMENTS (void)yyself
#define YYE_OUTCOME(yyoutcome) (yyoutcome)
#define YYE_FORMALS void
#define YYE_ACTUALS
#define YYE_MORE_FORMALS
#define YYE_MORE_ACTUALS
#define YYE_CALL_YYLEX(yyvalue, yylocation) yylex()
#define YYE_CALL_YYERROR(yymessage) yyerror(yymessage)

/* The state of a parse, and what actions see of it. */

struct yye_state {
    eland_parser yycore; /* first, so that a hook can get from it to the rest */
    yye_value *yyvalues;
    yye_value *yyvalue_limit; /* compiled functions nest no further past it */
    size_t yyleast_frame;     /* nor, where that is measured, to a native address below this */
    yye_location *yylocations;
    yye_location yyresult_location;
    eland_index yyfirst_calls[YYE_FIRST_CALLS * (YYE_OPTIONS & ELAND_TRACKS_READS ? 2 : 1)];
    yye_value yyfirst_values[YYINITDEPTH];
    yye_location yyfirst_locations[YYINITDEPTH];
};
typedef struct yye_state yye_state;

#define YYE_STATE(yycore) ((yye_state *)(void *)(yycore))

int yychar;
int yynerrs;
YYSTYPE yylval;
YYLTYPE yylloc YYE_FIRST_LOCATION;

/* Never written: what an empty rule's value starts as. */
static yye_value yye_no_value;
static yye_location yye_no_location YYE_FIRST_LOCATION;

#define yyerrstatus (yyself->yycore.yyquiet)
#define yyerrok (yyerrstatus = 0)
#define yyclearin (yychar = ELAND_EMPTY)
#define YYRECOVERING() (yyerrstatus != 0)
#define YYACCEPT return YYE_OUTCOME(ELAND_DO_ACCEPT)
#define YYABORT return YYE_OUTCOME(ELAND_DO_ABORT)
#define YYERROR return YYE_OUTCOME(ELAND_DO_ERROR)
#define YYNOMEM return YYE_OUTCOME(ELAND_DO_EXHAUST)

/* A place on the stacks: as parameters, as arguments `yyn` further up, and by its index. */
#define YYE_PLACE yye_state *yyself, yye_value *yyvsp, yye_location *yylsp
#define YYE_USE_PLACE (void)yyself, (void)yyvsp, (void)yylsp
#define YYE_ABOVE(yyn) yyself, yyvsp + (yyn), yylsp + (yyn)
#define YYE_AT(yyindex) yyself, yyself->yyvalues + (yyindex), yyself->yylocations + (yyindex)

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
    YYE_ARGUMENTS;
    (void)yyself;
    return YYMALLOC(yysize);
}

static void yye_release(eland_parser *yycore, void *yymemory)
{
    yye_state *const yyself = YYE_STATE(yycore);
    YYE_ARGUMENTS;
    (void)yyself;
    YYFREE(yymemory);
}

/* Not inlined, or the compiler may warn of freeing the first stacks, which never happens. */
static YYE_COLD void yye_release_stacks(yye_state *yyself)
{
    ptrdiff_t yyi;
    for (yyi = 0; yyi < yyself->yycore.yycapacity; yyi++) {
        YYE_DESTROY(yye_value, &yyself->yyvalues[yyi]);
        YYE_DESTROY(yye_location, &yyself->yylocations[yyi]);
    }
    yye_release(&yyself->yycore, yyself->yyvalues);
    yye_release(&yyself->yycore, yyself->yylocations);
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
    yye_location *yylocations;
    yye_value *yyvalues = (yye_value *)yye_allocate_array(yycore, yycapacity, sizeof *yyvalues);
    if (!yyvalues)
        return 0;
    yylocations = (yye_location *)yye_allocate_array(yycore, yycapacity, sizeof *yylocations);
    if (!yylocations) {
        yye_release(yycore, yyvalues);
        return 0;
    }

    for (yyi = 0; yyi < yycapacity; yyi++) {
        YYE_CONSTRUCT(yye_value, &yyvalues[yyi]);
        YYE_CONSTRUCT(yye_location, &yylocations[yyi]);
    }
    for (yyi = 0; yyi <= yycore->yytop; yyi++) {
        yyvalues[yyi] = YYE_MOVE(yye_value, yyself->yyvalues[yyi]);
        yylocations[yyi] = yyself->yylocations[yyi];
    }
    if (yyself->yyvalues != yyself->yyfirst_values)
        yye_release_stacks(yyself);
    yyself->yyvalues = yyvalues;
    yyself->yylocations = yylocations;
    return 1;
}

static void yye_destroy(YYE_PLACE, yysymbol_kind_t yykind)
{
    YYE_ARGUMENTS;
    YYE_USE_PLACE;
    switch ((int)yykind) {
    case YYSYMBOL_DIGIT:
    case YYSYMBOL_exp: {
        printf("drop %d\n", (*yyvsp));
    } break;
    default:
        break;
    }
}

#if YYE_DEBUG
#include <stdio.h>

static void yye_print(YYE_PLACE, FILE *yyo, yysymbol_kind_t yykind)
{
    YYE_ARGUMENTS;
    FILE *const yyoutput = yyo;
    (void)yyoutput;
    YYE_USE_PLACE;
    switch ((int)yykind) {
    default:
        break;
    }
}
#endif

/* With YYDEBUG, setting yydebug writes each step to standard error. */

#if YYE_DEBUG
int yydebug;

#ifndef YYFPRINTF
#define YYFPRINTF fprintf
#endif

#ifndef YYLOCATION_PRINT
#if defined YY_LOCATION_PRINT
#define YYLOCATION_PRINT(yyfile, yywhere) YY_LOCATION_PRINT(yyfile, *(yywhere))
#elif defined YYE_STANDARD_LOCATION_TYPE
#define YYLOCATION_PRINT yye_print_location
/* As 1.2, 1.2-5 or 1.2-3.4. The last column is one past the end, and negative parts are unknown. */
static YYE_UNUSED void yye_print_location(FILE *yyo, const yye_location *yywhere)
{
    const int yyend = yywhere->last_column ? yywhere->last_column - 1 : 0;
    const int yyspans_lines = yywhere->last_line > yywhere->first_line;
    if (yywhere->first_line >= 0)
        YYFPRINTF(yyo, "%d", yywhere->first_line);
    if (yywhere->first_line >= 0 && yywhere->first_column >= 0)
        YYFPRINTF(yyo, ".%d", yywhere->first_column);
    if (yywhere->last_line < 0)
        return;
    if (yyspans_lines)
        YYFPRINTF(yyo, "-%d", yywhere->last_line);
    if (yyend >= 0 && (yyspans_lines || yyend > yywhere->first_column))
        YYFPRINTF(yyo, yyspans_lines ? ".%d" : "-%d", yyend);
}
#else
#define YYLOCATION_PRINT(yyfile, yywhere) ((void)0)
#endif
#endif

static void yye_trace_symbol(YYE_PLACE, const char *yytitle, int yysymbol)
{
    YYE_ARGUMENTS;
    YYFPRINTF(stderr, "%s %s %s (", yytitle, yysymbol < YYNTOKENS ? "token" : "nterm",
              yysymbol_name((yysymbol_kind_t)yysymbol));
    YYLOCATION_PRINT(stderr, yylsp);
    YYFPRINTF(stderr, ": ");
    yye_print(YYE_ABOVE(0), stderr, (yysymbol_kind_t)yysymbol);
    YYFPRINTF(stderr, ")\n");
}

static void yye_trace_at(yye_state *yyself, const char *yytitle, int yysymbol, ptrdiff_t yyindex)
{
    if (yyindex != ELAND_AT_LOOKAHEAD)
        yye_trace_symbol(YYE_AT(yyindex), yytitle, yysymbol);
    else
        yye_trace_symbol(yyself, &yylval, &yylloc, yytitle, yysymbol);
}

static YYE_COLD void yye_trace_event(yye_state *yyself, enum eland_event yyevent, int yysubject,
                                     ptrdiff_t yyindex)
{
    YYE_ARGUMENTS;
    int yyi;
    if (yyevent == ELAND_SAW_TOKEN && yysubject == ELAND_END) {
        YYFPRINTF(stderr, "Now at end of input.\n");
    } else if (yyevent == ELAND_SAW_TOKEN || yyevent == ELAND_SHIFTED) {
        yye_trace_at(yyself, yyevent == ELAND_SHIFTED ? "Shifting" : "Next token is", yysubject,
                     yyindex);
    } else if (yyevent == ELAND_REDUCED) {
        yye_trace_at(yyself, "-> $$ =", yye_rule_symbols[yye_rule_starts[yysubject]], yyindex);
    } else {
        const int yycount = (int)yye_lengths[yysubject];
        YYFPRINTF(stderr, "Reducing stack by rule %d (line %d):\n", yysubject,
                  yye_rule_lines[yysubject]);
        for (yyi = 1; yyi <= yycount; yyi++) {
            YYFPRINTF(stderr, "   $%d", yyi);
            yye_trace_at(yyself, " =", yye_rule_symbols[yye_rule_starts[yysubject] + yyi],
                         yyindex - yycount + yyi);
        }
    }
}

static void yye_trace(eland_parser *yycore, enum eland_event yyevent, int yysubject,
                      ptrdiff_t yyindex)
{
    if (YYE_RARE(yydebug))
        yye_trace_event(YYE_STATE(yycore), yyevent, yysubject, yyindex);
}

#define YYDPRINTF(yyarguments) (yydebug ? (void)YYFPRINTF yyarguments : (void)0)
#define YYE_TRACE_HOOK YYE_HOOK(yye_trace)
#define YYE_IS_TRACING yydebug
#define YYE_SAY(yyline) (yydebug ? (void)YYFPRINTF(stderr, yyline) : (void)0)
#else
#define YYDPRINTF(yyarguments) ((void)0)
#define YYE_TRACE_HOOK NULL
#define yye_trace(yycore, yyevent, yysubject, yyindex)                                             \
    ((void)(yyevent), (void)(yysubject), (void)(yyindex))
#define YYE_IS_TRACING 0
#define YYE_SAY(yyline) ((void)0)
#endif

/* How errors reach the author. */

enum { YYENOMEM = -2 };

/* Lists the expected tokens, or only counts them if there is no array. Returns 0 if they do not
 * fit. */
static YYE_UNUSED int yye_list_expected(const eland_parser *yycore, yysymbol_kind_t yytokens[],
                                        int yyroom)
{
    int yycount = 0;
    int yytoken;
    for (yytoken = eland_expected(yycore, 0); yytoken >= 0;
         yytoken = eland_expected(yycore, yytoken + 1)) {
        if (yytokens && yycount == yyroom)
            return 0;
        if (yytokens)
            yytokens[yycount] = (yysymbol_kind_t)yytoken;
        yycount++;
    }
    if (yytokens && yycount == 0 && yyroom > 0)
        yytokens[0] = (yysymbol_kind_t)ELAND_EMPTY;
    return yycount;
}

static YYE_COLD int yye_report(eland_parser *yycore, int yyfault)
{
    yye_state *const yyself = YYE_STATE(yycore);
    YYE_ARGUMENTS;
    if (yyfault == ELAND_EXHAUSTED) {
        YYE_CALL_YYERROR(YY_("memory exhausted"));
    } else if (yyfault == ELAND_TOO_NEW) {
        YYE_CALL_YYERROR(YY_("this parser needs a newer libeland"));
    } else {
        char yymessage[YYE_MESSAGE_SIZE];
        const eland_wording yywording = {yye_message_name, NULL, NULL, NULL, NULL, NULL, NULL};
        eland_message(yycore, &yywording, yymessage, sizeof yymessage);
        YYE_CALL_YYERROR(yymessage);
    }
    return 0;
}

/* What the runtime cannot do itself, as it knows none of the author's types. */

#define YYE_SCAN yye_read

static inline int yye_lex(yye_state *yyself)
{
    YYE_ARGUMENTS;
    return YYE_CALL_YYLEX(&yylval, &yylloc);
}

static inline int YYE_SCAN(eland_parser *yycore)
{
    yye_state *const yyself = YYE_STATE(yycore);
    YYE_SAY("Reading a token\n");
    yychar = yye_lex(yyself);
    return 1;
}

static inline void yye_shift(eland_parser *yycore, ptrdiff_t yyindex)
{
    yye_state *const yyself = YYE_STATE(yycore);
    yyself->yyvalues[yyindex] = yylval;
    yyself->yylocations[yyindex] = yylloc;
}

/* `error` reaches from the lowest value that it replaces to the lookahead. */
static void yye_shift_error(eland_parser *yycore, ptrdiff_t yyindex, ptrdiff_t yyreplaced,
                            int yyspared)
{
    yye_state *const yyself = YYE_STATE(yycore);
    yye_location *const yylsp = yyself->yylocations + yyindex + yyreplaced - 1;
    yye_location yyends[3];
    yyends[0] = yyends[1] = yyends[2] = yylloc;
    if (yyreplaced == yyspared) {
        YYE_LOCATE(0, yyspared);
        yyends[1] = *yyhere;
    } else if (yyreplaced > 0) {
        yyends[1] = yyself->yylocations[yyindex];
    }
    yyself->yylocations[yyindex] = yyends[1];
    yye_locate(yyself, &yyself->yylocations[yyindex], yyends, 2);
    yyself->yyvalues[yyindex] = yylval;
}

static void yye_discard(eland_parser *yycore, enum eland_reason yyreason, int yysymbol,
                        ptrdiff_t yyindex)
{
    yye_state *const yyself = YYE_STATE(yycore);
#if YYE_DEBUG
    static const char *const yytitles[] = {"Error: discarding", "Error: popping",
                                           "Cleanup: popping", "Cleanup: discarding lookahead"};
    const int yyis_last = yyreason == ELAND_LEFT_OVER && yyindex == ELAND_AT_LOOKAHEAD;
    if (yydebug)
        yye_trace_at(yyself, yytitles[(int)yyreason + yyis_last], yysymbol, yyindex);
#endif
    (void)yyreason;
    if (yyindex != ELAND_AT_LOOKAHEAD)
        yye_destroy(YYE_AT(yyindex), (yysymbol_kind_t)yysymbol);
    else
        yye_destroy(yyself, &yylval, &yylloc, (yysymbol_kind_t)yysymbol);
}

#define yyval (*yyvalue_at)
#define yyloc (*yylocation_at)

/* lines: lines exp ';' */
YYE_ACTION(yyrule2_lines)
{
    YYE_ACTION_PROLOGUE;
    do {
        printf("%d at %d-%d\n", (yyvsp[-1]), (yylsp[-1]).first_column, (yylsp[-1]).last_column);
    } while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* lines: lines error ';' */
YYE_ACTION(yyrule3_lines)
{
    YYE_ACTION_PROLOGUE;
    do {
        yyerrok;
    } while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* exp: exp '+' exp */
YYE_ACTION(yyrule4_exp)
{
    YYE_ACTION_PROLOGUE;
    do {
        (yyval) = (yyvsp[-2]) + (yyvsp[0]);
    } while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* exp: exp '*' exp */
YYE_ACTION(yyrule5_exp)
{
    YYE_ACTION_PROLOGUE;
    do {
        (yyval) = (yyvsp[-2]) * (yyvsp[0]);
    } while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* exp: '(' exp ')' */
YYE_ACTION(yyrule6_exp)
{
    YYE_ACTION_PROLOGUE;
    do {
        (yyval) = (yyvsp[-1]);
    } while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

#undef yyval
#undef yyloc

static inline int yye_act(YYE_ACTION_PARAMETERS, int yyrule)
{
    YYE_ACTION_PROLOGUE;
    switch (yyrule) {
    case 2:
        return yyrule2_lines(YYE_FORWARD);
    case 3:
        return yyrule3_lines(YYE_FORWARD);
    case 4:
        return yyrule4_exp(YYE_FORWARD);
    case 5:
        return yyrule5_exp(YYE_FORWARD);
    case 6:
        return yyrule6_exp(YYE_FORWARD);
    default:
        return ELAND_GO_ON;
    }
}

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
    return yye_reduce_at(YYE_AT(yytop), yyrule);
}

static int yye_compiled(eland_parser *yycore, int yystep);

#define YYE_HOOK(yyfunction) yyfunction

static const eland_language yye_language = {1,
                                            YYE_OPTIONS,
                                            YYNTOKENS,
                                            YYMAXUTOK,
                                            257,
                                            37,
                                            3,
                                            YYE_FUNCTION_VALUES,
                                            YYE_FUNCTION_CALLS,
                                            yye_symbols,
                                            yye_lengths,
                                            yye_steps,
                                            yye_slots,
                                            yye_frames,
                                            yye_tops,
                                            YYE_HOOK(yye_read),
                                            YYE_HOOK(yye_shift),
                                            YYE_HOOK(yye_reduce),
                                            YYE_HOOK(yye_compiled),
                                            YYE_HOOK(yye_shift_error),
                                            YYE_HOOK(yye_discard),
                                            YYE_HOOK(yye_report),
                                            YYE_HOOK(yye_resize),
                                            YYE_HOOK(yye_allocate),
                                            YYE_HOOK(yye_release),
                                            YYE_TRACE_HOOK,
                                            NULL,
                                            NULL,
                                            {NULL}};

/* The parser as C functions, one for each nonterminal and set of tokens that may continue it.
 *
 * A function finds its values from yyvsp[1] up, and leaves its result there. It takes and returns
 * the lookahead, or ELAND_EMPTY; yychar is brought up to date only for an action. For anything out
 * of the ordinary it notes its step for the driver and returns YYE_STOPPED, and its callers do the
 * same in turn. In the macros, `yyn` counts values and `yystep` says where the function is. */

enum { YYE_STOPPED = ELAND_EMPTY - 1 };

static YYE_COLD int yye_stop(yye_state *yyself, yye_value *yyvsp, int yystep, int yytoken)
{
    yyself->yycore.yytop = yyvsp - yyself->yyvalues;
    yyself->yycore.yystep = yystep;
    yychar = yytoken;
    return YYE_STOPPED;
}

/* The same where a token has been read, so that even ELAND_EMPTY means the end of the input. */
static YYE_COLD int yye_stop_at_token(yye_state *yyself, yye_value *yyvsp, int yystep, int yytoken)
{
    return yye_stop(yyself, yyvsp, yystep, yytoken < 0 ? 0 : yytoken);
}

static YYE_COLD int yye_stop_at_action(yye_state *yyself, yye_value *yyvsp, int yystep,
                                       int yyoutcome)
{
    yyself->yycore.yyoutcome = yyoutcome == ELAND_GO_ON ? (int)ELAND_NEW_LOOKAHEAD : yyoutcome;
    return yye_stop(yyself, yyvsp, yystep, yychar);
}

/* To say what was expected, the runtime needs the calls as they were when the token was read. So
 * they are on its stack all along. */
#define YYE_PARAMETERS YYE_PLACE, eland_index *yycall, int yytoken
#define YYE_PASS(yyn, yycalls) YYE_ABOVE(yyn), yycall + (yycalls), yytoken
#define YYE_PROLOGUE YYE_USE_PLACE, (void)yycall, (void)yytoken
#define YYE_KEEP_CALLS()                                                                           \
    (YYE_RARE(yycall < yyself->yycore.yyintact) ? eland_keep_calls(&yyself->yycore, yycall)        \
                                                : (void)0)
#define YYE_BEFORE_CALL(yystep) *yycall = (yystep)
#define YYE_STOP_IN_CALL(yystep) YYE_STOPPED
#define YYE_LEAVE(yystop) (yyself->yycore.yycall = yycall, yystop)
#define YYE_READ(yystep)                                                                           \
    (yyself->yycore.yyread_step = (yystep),                                                        \
     yyself->yycore.yyread_call = yyself->yycore.yyintact = yycall, yytoken = yye_lex(yyself))

#define YYE_FUNCTION(yyname) static int yyname(YYE_PARAMETERS)
#define YYE_STOP(yyn, yystep) YYE_LEAVE(yye_stop(yyself, yyvsp + (yyn), yystep, yytoken))
#define YYE_STOP_AT_TOKEN(yyn, yystep)                                                             \
    YYE_LEAVE(yye_stop_at_token(yyself, yyvsp + (yyn), yystep, yytoken))

/* Every cycle of calls pushes a value, so counting values bounds the native stack if frames are
 * small. They are under an optimising gcc, unless values are large. Elsewhere a frame may hold a
 * `$$` for each rule, or the arrays of inlined actions, so the stack is measured too. */
#if defined __GNUC__ && defined __OPTIMIZE__ && !defined __clang__
#define YYE_MEASURES (sizeof(yye_value) + sizeof(yye_location) > 96)
#else
#define YYE_MEASURES 1
#endif
#if defined __GNUC__
#define YYE_FRAME ((size_t)__builtin_frame_address(0))
#else
#define YYE_FRAME ((size_t)&yytoken)
#endif
enum { YYE_FRAME_BYTES = 16384 }; /* in either direction */
#define YYE_IS_DEEP(yyn)                                                                           \
    YYE_RARE(yyvsp + (yyn) > yyself->yyvalue_limit ||                                              \
             (YYE_MEASURES && YYE_FRAME - yyself->yyleast_frame > 2 * YYE_FRAME_BYTES))

/* Whether the code is negative or the error token's, in one test. Neither may be taken for just
 * another token that a step has no case for. */
#define YYE_IS_SPECIAL YYE_RARE(((unsigned)yytoken ^ YYE_ERROR_CODE) - 1 >= ~0U / 2)

/* Take the token: YYE_SKIP if nothing can ever look at its value. */
#define YYE_SKIP(yyn) (yylsp[yyn] = yylloc, yytoken = ELAND_EMPTY)
#define YYE_SHIFT(yyn) (yyvsp[yyn] = yylval, YYE_SKIP(yyn))

/* Reduce the top `yycount` of `yyn` values, with an action or without. */
#define YYE_REDUCE(yyaction, yycount, yyn, yystep)                                                 \
    do {                                                                                           \
        int yyoutcome;                                                                             \
        yychar = yytoken;                                                                          \
        {                                                                                          \
            YYE_PREPARE(yyn, yycount);                                                             \
            int yyis_as_it_was;                                                                    \
            yyoutcome = yyaction(YYE_PREPARED(yyn));                                               \
            yyis_as_it_was = yychar == yytoken;                                                    \
            if (!YYE_RARE(yyoutcome != ELAND_GO_ON)) {                                             \
                YYE_STORE(yyn, yycount);                                                           \
            }                                                                                      \
            if (YYE_RARE(yyoutcome != ELAND_GO_ON || !yyis_as_it_was))                             \
                return YYE_LEAVE(yye_stop_at_action(yyself, yyvsp + (yyn), yystep, yyoutcome));    \
        }                                                                                          \
    } while (0)

#define YYE_JOIN(yycount, yyn)                                                                     \
    do {                                                                                           \
        YYE_LOCATE(yyn, yycount);                                                                  \
        YYE_STORE_LOCATION(yyn, yycount);                                                          \
        if ((yycount) == 0)                                                                        \
            yyvsp[(yyn) + 1] = yye_no_value;                                                       \
    } while (0)

#define YYE_CALL(yyfunction, yyn, yystep)                                                          \
    do {                                                                                           \
        YYE_BEFORE_CALL(yystep);                                                                   \
        yytoken = yyfunction(YYE_PASS(yyn, 1));                                                    \
        if (YYE_RARE(yytoken == YYE_STOPPED))                                                      \
            return YYE_STOP_IN_CALL(yystep);                                                       \
    } while (0)

#define YYE_CONTINUE_IN(yyfunction) yyfunction(YYE_PASS(0, 0))

/* What a function takes for granted about the lookahead. */
enum yye_premise { YYE_NO_TOKEN = 1, YYE_TOKEN = 2, YYE_EITHER = 3, YYE_READS_FIRST = 4 };

/* Calls a function for the driver, with `yyn` of the values on the stack. */
static YYE_NOINLINE int yye_enter(yye_state *yyself, int (*yyfunction)(YYE_PARAMETERS), int yyn,
                                  enum yye_premise yypremise)
{
    eland_index *const yycall = yyself->yycore.yycall;
    const ptrdiff_t yytop = yyself->yycore.yytop;
    const ptrdiff_t yyroom = yyself->yycore.yycapacity - yytop - YYE_FUNCTION_VALUES - 2;
    yye_value *const yyvsp = yyself->yyvalues + yytop - yyn;
    yye_location *const yylsp = yyself->yylocations + yytop - yyn;
    int yytoken = yychar;
    if (YYE_IS_TRACING || !(YYE_FUNCTIONS_APPLY))
        return 1;
    if (yytoken == ELAND_EMPTY && yypremise == YYE_READS_FIRST) {
        YYE_READ(yyself->yycore.yystep);
        yychar = yytoken = yytoken < 0 ? 0 : yytoken;
    }
    if (yytoken == ELAND_EMPTY ? !(yypremise & YYE_NO_TOKEN)
                               : yypremise == YYE_NO_TOKEN || YYE_IS_SPECIAL)
        return 1;
    if (yytoken != ELAND_EMPTY && !yyself->yycore.yyis_noted)
        return 1;
    yyself->yycore.yyis_noted = 1;

    yyself->yyvalue_limit = yyvsp + yyn + (yyroom < YYE_WINDOW ? yyroom : YYE_WINDOW);
    if (YYE_MEASURES)
        yyself->yyleast_frame = YYE_FRAME - YYE_FRAME_BYTES;
    yytoken = yyfunction(YYE_PASS(0, 0));
    if (yytoken == YYE_STOPPED) {
        return 1;
    }
    yychar = yytoken;
    yyself->yycore.yytop = yytop - yyn + 1;
    return 0;
}

YYE_FUNCTION(yyparse0);
YYE_FUNCTION(yyparse_lines);
YYE_FUNCTION(yyparse_exp);
YYE_FUNCTION(yyparse_exp_2);
YYE_FUNCTION(yyparse_exp_3);

/* the input */
YYE_FUNCTION(yyparse0)
{
    YYE_PROLOGUE;
    YYE_CALL(yyparse_lines, 0, 1);
    if (yytoken != 0 /* $end */)
        return YYE_STOP_AT_TOKEN(1, 2);
    YYE_SKIP(2);
    return YYE_STOP(2, 4);
}

/* lines, going on at DIGIT '(' */
YYE_FUNCTION(yyparse_lines)
{
    YYE_PROLOGUE;
    /* lines: %empty */
    YYE_JOIN(0, 0);
    YYE_READ(5);
    if (YYE_IS_SPECIAL)
        return YYE_STOP_AT_TOKEN(1, 5);
yystep5:
    switch (yytoken) {
    case 258 /* DIGIT */:
    case '(':
        YYE_CALL(yyparse_exp, 1, 7);
        if (yytoken != ';')
            return YYE_STOP_AT_TOKEN(2, 10);
        YYE_SKIP(3);
        /* lines: lines exp ';' */
        YYE_REDUCE(yyrule2_lines, 3, 3, 13);
        YYE_READ(5);
        if (YYE_IS_SPECIAL)
            return YYE_STOP_AT_TOKEN(1, 5);
        goto yystep5;
    default:
        break;
    }
    return yytoken;
}

/* exp, going on at '+' '*' */
YYE_FUNCTION(yyparse_exp)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 258 /* DIGIT */:
        YYE_SHIFT(1);
        YYE_READ(16);
        if (YYE_IS_SPECIAL)
            return YYE_STOP_AT_TOKEN(1, 16);
        goto yystep16;
    case '(':
        YYE_SHIFT(1);
        YYE_READ(15);
        if (YYE_IS_DEEP(1))
            return YYE_STOP_AT_TOKEN(1, 15);
        YYE_CALL(yyparse_exp, 1, 15);
        if (yytoken != ')')
            return YYE_STOP_AT_TOKEN(2, 17);
        YYE_SKIP(3);
        /* exp: '(' exp ')' */
        YYE_REDUCE(yyrule6_exp, 3, 3, 21);
        YYE_READ(16);
        if (YYE_IS_SPECIAL)
            return YYE_STOP_AT_TOKEN(1, 16);
        goto yystep16;
    default:
        break;
    }
    return YYE_STOP_AT_TOKEN(0, 11);
yystep16:
    switch (yytoken) {
    case '+':
        YYE_SKIP(2);
        YYE_READ(18);
        YYE_CALL(yyparse_exp_2, 2, 18);
        /* exp: exp '+' exp */
        YYE_REDUCE(yyrule4_exp, 3, 3, 22);
        goto yystep16;
    case '*':
        YYE_SKIP(2);
        YYE_READ(19);
        YYE_CALL(yyparse_exp_3, 2, 19);
        /* exp: exp '*' exp */
        YYE_REDUCE(yyrule5_exp, 3, 3, 24);
        YYE_READ(16);
        if (YYE_IS_SPECIAL)
            return YYE_STOP_AT_TOKEN(1, 16);
        goto yystep16;
    default:
        break;
    }
    return yytoken;
}

/* exp, going on at '*' */
YYE_FUNCTION(yyparse_exp_2)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 258 /* DIGIT */:
        YYE_SHIFT(1);
        YYE_READ(30);
        if (YYE_IS_SPECIAL)
            return YYE_STOP_AT_TOKEN(1, 30);
        goto yystep30;
    case '(':
        YYE_SHIFT(1);
        YYE_READ(27);
        if (YYE_IS_DEEP(1))
            return YYE_STOP_AT_TOKEN(1, 27);
        YYE_CALL(yyparse_exp, 1, 27);
        if (yytoken != ')')
            return YYE_STOP_AT_TOKEN(2, 31);
        YYE_SKIP(3);
        /* exp: '(' exp ')' */
        YYE_REDUCE(yyrule6_exp, 3, 3, 34);
        YYE_READ(30);
        if (YYE_IS_SPECIAL)
            return YYE_STOP_AT_TOKEN(1, 30);
        goto yystep30;
    default:
        break;
    }
    return YYE_STOP_AT_TOKEN(0, 23);
yystep30:
    switch (yytoken) {
    case '*':
        YYE_SKIP(2);
        YYE_READ(33);
        YYE_CALL(yyparse_exp_3, 2, 33);
        /* exp: exp '*' exp */
        YYE_REDUCE(yyrule5_exp, 3, 3, 36);
        YYE_READ(30);
        if (YYE_IS_SPECIAL)
            return YYE_STOP_AT_TOKEN(1, 30);
        goto yystep30;
    default:
        break;
    }
    return yytoken;
}

/* exp */
YYE_FUNCTION(yyparse_exp_3)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 258 /* DIGIT */:
        YYE_SHIFT(1);
        return yytoken;
    case '(':
        YYE_SHIFT(1);
        YYE_READ(29);
        if (YYE_IS_DEEP(1))
            return YYE_STOP_AT_TOKEN(1, 29);
        YYE_CALL(yyparse_exp, 1, 29);
        if (yytoken != ')')
            return YYE_STOP_AT_TOKEN(2, 32);
        YYE_SKIP(3);
        /* exp: '(' exp ')' */
        YYE_REDUCE(yyrule6_exp, 3, 3, 35);
        return yytoken;
    default:
        break;
    }
    return YYE_STOP_AT_TOKEN(0, 25);
}

static int yye_compiled(eland_parser *yycore, int yystep)
{
    switch (yystep) {
    case 1:
        return yye_enter(YYE_STATE(yycore), yyparse0, 0, YYE_NO_TOKEN);
    case 3:
        return yye_enter(YYE_STATE(yycore), yyparse_lines, 0, YYE_NO_TOKEN);
    case 11:
        return yye_enter(YYE_STATE(yycore), yyparse_exp, 0, YYE_READS_FIRST);
    case 23:
        return yye_enter(YYE_STATE(yycore), yyparse_exp_2, 0, YYE_READS_FIRST);
    case 25:
        return yye_enter(YYE_STATE(yycore), yyparse_exp_3, 0, YYE_READS_FIRST);
    default:
        return 1;
    }
}

/* The functions that the author calls. */

static void yye_begin(yye_state *yyself)
{
    eland_parser *const yycore = &yyself->yycore;
    yyself->yyvalues = yyself->yyfirst_values;
    yyself->yyvalues[0] = yye_no_value;
    yyself->yylocations = yyself->yyfirst_locations;
    yycore->yylanguage = &yye_language;
    yycore->yylookahead = &yychar;
    yycore->yyerror_count = &yynerrs;
    yycore->yycapacity = YYINITDEPTH;
    yycore->yydepth_limit = YYMAXDEPTH;
    yycore->yycalls = yyself->yyfirst_calls;
    yycore->yycall_capacity = YYE_FIRST_CALLS;
    eland_begin_topdown(yycore);
}

static void yye_end(yye_state *yyself)
{
    if (yyself->yyvalues != yyself->yyfirst_values)
        yye_release_stacks(yyself);
    eland_end(&yyself->yycore);
}

/* Runs %initial-action. Returns ELAND_GO_ON, or the result of the parse. */
static int yye_start(yye_state *yyself)
{
    int yyoutcome = ELAND_GO_ON;
    YYE_SAY("Starting parse\n");
    yychar = ELAND_EMPTY;
    yynerrs = 0;
    yyself->yylocations[0] = yylloc;
    yyself->yyresult_location = yye_no_location;
    (void)yyself;
    return yyoutcome;
}

#ifdef __cplusplus
/* Releases the stacks even if an action throws. */
namespace
{
struct yye_guard {
    yye_state *yyself;
    ~yye_guard()
    {
        yye_end(yyself);
    }
};
} // namespace
#endif

int yyparse(YYE_FORMALS)
{
    yye_state yystate;
    int yyresult;
    yye_begin(&yystate);
#ifdef __cplusplus
    const yye_guard yyguard = {&yystate};
#endif
    yyresult = yye_start(&yystate);
    if (yyresult == ELAND_GO_ON)
        yyresult = eland_parse(&yystate.yycore);
#ifndef __cplusplus
    yye_end(&yystate);
#endif
    return yyresult;
}

#undef yyerrstatus

#if defined __GNUC__
#pragma GCC diagnostic pop
#endif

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
