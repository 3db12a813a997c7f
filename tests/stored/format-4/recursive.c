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
    YYSYMBOL_4_4_ = 4, YYSYMBOL_4_ = 4 /* '4' */,
    YYSYMBOL_5_ = 5 /* '+' */,
    YYSYMBOL_6_ = 6 /* '*' */,
    YYSYMBOL_7_ = 7 /* ';' */,
    YYSYMBOL_8_ = 8 /* '?' */,
    YYSYMBOL_9_ = 9 /* '(' */,
    YYSYMBOL_10_ = 10 /* ')' */,
    YYSYMBOL_11_ = 11 /* '<' */,
    YYSYMBOL_YYACCEPT = 12 /* $accept */,
    YYSYMBOL_lines = 13,
    YYSYMBOL_test = 14,
    YYSYMBOL_exp = 15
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

/* Small helpers, and the macros that any of bison's parsers has. */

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

/* For the lookahead's value or location, as it is pushed or has to wait. A C parser's scanner may
 * count on finding it unchanged. */
#define YYE_HAND_OVER(yye_type, yye_object) (yye_object)

#define YYE_WHERE(yye_argument) , yye_argument
#define YYE_LOCATED(yye_statement) yye_statement

/* Without optimisation even `$$ = $1;` is run, for a debugger and gcov to see. */
#ifndef YYELAND_OPTIMIZE
#if defined __GNUC__ && !defined __OPTIMIZE__
#define YYELAND_OPTIMIZE 0
#else
#define YYELAND_OPTIMIZE 1
#endif
#endif

/* Defaults for what the author of a C parser may define. */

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

#define YYE_READ_TOKEN() yychar = YYE_CALL_YYLEX

/* YYSTYPE may be a macro such as `Node *`, which does not mix with `const` or a second name. */
typedef YYSTYPE yye_value;

typedef YYLTYPE yye_location;
#define YYE_RIGHT_SIDE(yye_locations) (yye_locations)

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
#if ELAND_FORMAT < 4
#error "this parser needs the eland.h of a newer libeland"
#endif

#define YYNTOKENS 12
#define YYNNTS 4
#define YYNRULES 12
#define YYMAXUTOK 258
#define YYTRANSLATE(yye_code) \
    (0 <= (yye_code) && (yye_code) <= YYMAXUTOK ? YYE_KIND(yye_symbols[+(yye_code)]) : YYE_KIND(2))
#define YYERRCODE 257 /* an old name for YYUNDEF */
#define YYE_ERROR_CODE 256
typedef yytype_int8 yy_state_t;
#define YYE_FIRST_CALLS (1024 / YYE_CALL_HALVES)
#define YYE_CALL_HALVES 2
#define YYE_RING_SIZE 8
#define YYE_IS_QUICK (1 && YYE_STANDARD_LOCATIONS)

/* The tables; see eland_language. */

static const eland_index yye_symbols[] = {
    0, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 9, 10, 6, 5, 2, 2, 2, 2, 2, 2, 2, 2, 4, 2, 2, 2, 2, 2, 2,
    7, 11, 2, 2, 8, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 1, 2, 3,
};

static const eland_index yye_lengths[] = {
    2, 0, 3, 3, 3, 3, 3, 3, 3, 3, 1, 1,
};

#if YYE_IS_QUICK
#define YYE_START 68
#define YYE_CALL_MARGIN 4

static const eland_step yye_steps[] = {
    {8, 0, 0, 0}, {1, 0, 2, 2}, {7, 0, 0, 3}, {0, 0, 4, 4}, {6, 0, 0, 4}, {1, 7, 55, 5}, {0, 26, 0, 6},
    {0, 31, 0, 0}, {10, 11, 42, 5}, {0, 6, 43, 0}, {11, 1, 12, 0}, {1, 8, 54, 5}, {0, 2, 0, 10},
    {0, 4, 0, 0}, {0, 34, 18, 11}, {10, 16, 47, 1}, {0, 35, 0, 11}, {0, 7, 0, 0}, {6, 0, 0, 11},
    {1, 10, 56, 1}, {6, 0, 0, 1}, {0, 10, 0, 0}, {0, 18, 0, 0}, {6, 2, 0, 0}, {1, 10, 62, 15},
    {11, 47, 28, 0}, {11, 49, 31, 0}, {6, 1, 0, 0}, {0, 20, 0, 10}, {0, 22, 0, 0}, {1, 10, 63, 15},
    {0, 25, 0, 10}, {0, 27, 0, 0}, {1, 10, 64, 15}, {0, 36, 18, 11}, {5, 52, 1, 1}, {4, 5, 1, 1},
    {5, 9, 8, 5}, {5, 44, 11, 4}, {5, 9, 15, 1}, {5, 44, 19, 0}, {5, 7, 6, 4}, {5, 14, 6, 4},
    {5, 7, 16, 0}, {5, 17, 57, 9}, {5, 21, 58, 9}, {5, 22, 59, 9}, {5, 14, 16, 0}, {5, 17, 24, 1},
    {5, 17, 30, 1}, {5, 17, 33, 1}, {5, 22, 60, 9}, {2, 1, 3, 0}, {2, 2, 3, 8}, {2, 3, 3, 7},
    {2, 4, 3, 7}, {2, 5, 27, 14}, {2, 6, 20, 12}, {2, 7, 14, 12}, {2, 8, 14, 12}, {2, 8, 34, 12},
    {2, 9, 23, 9}, {2, 9, 14, 16}, {2, 9, 34, 16}, {2, 9, 18, 16}, {2, 10, 14, 13}, {2, 10, 34, 13},
    {2, 10, 18, 13}, {5, 35, 0, 0},
};

static const eland_slot yye_slots[] = {
    {24, 0}, {0, 12}, {1, 13}, {3, 82}, {4, 82}, {3, 131}, {4, 131}, {3, 29}, {4, 29}, {9, 75},
    {3, 20}, {4, 20}, {1, 11}, {3, 50}, {4, 50}, {9, 79}, {9, 97}, {1, 19}, {16, 1}, {9, 99},
    {16, 1}, {3, 52}, {4, 52}, {3, 133}, {4, 133}, {3, 69}, {4, 69}, {9, 101}, {3, 135}, {4, 135},
    {3, 37}, {4, 37}, {24, 0}, {7, 107}, {3, 20}, {4, 20}, {16, 1}, {11, 77}, {16, 1}, {5, 91},
    {6, 93}, {16, 1}, {6, 103}, {16, 1}, {24, 0}, {10, 123}, {11, 81}, {0, 12}, {1, 29}, {0, 12},
    {1, 32}, {24, 0}, {24, 0}, {24, 0}, {24, 0}, {24, 0}, {24, 0}, {24, 0}, {24, 0}, {24, 0},
};

static const eland_frame yye_frames[] = {
    {0, 0, 0}, {0, 0, 0}, {0, 1, 37}, {0, 2, 0}, {0, 0, 6}, {0, 4, 0}, {3, 4, 0}, {0, 5, 0},
    {0, 6, 0}, {0, 11, 0}, {0, 0, 0}, {3, 0, 0}, {3, 9, 0}, {3, 10, 0}, {0, 1, 0}, {3, 1, 0},
    {0, 15, 0},
};

static const eland_index yye_tops[] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0,
};

#define YYE_HAS_CODE 1
#define YYE_REACH_VALUES 12
#define YYE_REACH_CALLS 8

#else
#define YYE_START 71
#define YYE_CALL_MARGIN 4

static const eland_step yye_steps[] = {
    {8, 0, 0, 0}, {1, 0, 2, 2}, {7, 0, 0, 3}, {0, 0, 4, 4}, {6, 0, 0, 4}, {1, 7, 55, 5}, {0, 26, 0, 6},
    {0, 31, 0, 0}, {10, 11, 42, 5}, {0, 6, 43, 0}, {11, 1, 12, 0}, {1, 8, 54, 5}, {0, 2, 0, 10},
    {0, 4, 0, 0}, {0, 34, 18, 11}, {10, 16, 47, 1}, {0, 35, 0, 11}, {0, 7, 0, 0}, {6, 0, 0, 11},
    {1, 10, 56, 1}, {6, 0, 0, 1}, {0, 10, 0, 0}, {0, 18, 0, 0}, {6, 2, 0, 0}, {1, 10, 62, 15},
    {11, 47, 28, 0}, {11, 49, 31, 0}, {6, 1, 0, 0}, {0, 20, 0, 10}, {0, 22, 0, 0}, {1, 10, 63, 15},
    {0, 25, 0, 10}, {0, 27, 0, 0}, {1, 10, 64, 15}, {0, 36, 18, 11}, {5, 52, 1, 1}, {4, 5, 1, 1},
    {5, 9, 8, 5}, {5, 44, 11, 4}, {5, 9, 15, 1}, {5, 44, 19, 0}, {5, 7, 6, 4}, {5, 14, 6, 4},
    {5, 7, 16, 0}, {5, 17, 57, 9}, {5, 21, 58, 9}, {5, 22, 59, 9}, {5, 14, 16, 0}, {5, 17, 24, 1},
    {5, 17, 30, 1}, {5, 17, 33, 1}, {5, 22, 60, 9}, {2, 1, 3, 0}, {2, 2, 3, 8}, {2, 3, 3, 7},
    {2, 4, 3, 7}, {2, 5, 27, 14}, {2, 6, 20, 12}, {2, 7, 14, 12}, {2, 8, 14, 12}, {2, 8, 34, 12},
    {2, 9, 23, 9}, {2, 9, 14, 16}, {2, 9, 34, 16}, {2, 9, 18, 16}, {2, 10, 14, 13}, {2, 10, 34, 13},
    {2, 10, 18, 13}, {2, 11, 14, 11}, {2, 11, 34, 11}, {2, 11, 18, 11}, {5, 35, 0, 0},
};

static const eland_slot yye_slots[] = {
    {24, 0}, {0, 12}, {1, 13}, {3, 82}, {4, 82}, {3, 131}, {4, 131}, {3, 137}, {4, 137}, {9, 75},
    {3, 20}, {4, 20}, {1, 11}, {3, 50}, {4, 50}, {9, 79}, {9, 97}, {1, 19}, {16, 1}, {9, 99},
    {16, 1}, {3, 52}, {4, 52}, {3, 133}, {4, 133}, {3, 139}, {4, 139}, {9, 101}, {3, 135}, {4, 135},
    {3, 141}, {4, 141}, {24, 0}, {7, 107}, {3, 20}, {4, 20}, {16, 1}, {11, 77}, {16, 1}, {5, 91},
    {6, 93}, {16, 1}, {6, 103}, {16, 1}, {24, 0}, {10, 123}, {11, 81}, {0, 12}, {1, 29}, {0, 12},
    {1, 32}, {24, 0}, {24, 0}, {24, 0}, {24, 0}, {24, 0}, {24, 0}, {24, 0}, {24, 0}, {24, 0},
};

static const eland_frame yye_frames[] = {
    {0, 0, 0}, {0, 0, 0}, {0, 1, 37}, {0, 2, 0}, {0, 0, 6}, {0, 4, 0}, {3, 4, 0}, {0, 5, 0},
    {0, 6, 0}, {0, 11, 0}, {0, 0, 0}, {3, 0, 0}, {3, 9, 0}, {3, 10, 0}, {0, 1, 0}, {3, 1, 0},
    {0, 15, 0},
};

static const eland_index yye_tops[] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0,
};

#define YYE_HAS_CODE 1
#define YYE_REACH_VALUES 12
#define YYE_REACH_CALLS 8

#endif

#if !YYE_PLAIN_LOCATIONS
static const YYE_UNUSED yytype_int16 yyr1[] = {
    0, 12, 13, 13, 13, 13, 14, 14, 15, 15, 15, 15, 15,
};

static const YYE_UNUSED yytype_int16 yyr2[] = {
    0, 2, 0, 3, 3, 3, 3, 3, 3, 3, 3, 1, 1,
};

#endif

#if YYE_DEBUG
/* By rule: its line, and where its left and right sides are. */
static const int yye_rule_lines[] = {
    0, 19, 20, 21, 22, 24, 25, 27, 28, 29, 30, 31,
};

static const int yye_rule_starts[] = {
    0, 3, 4, 8, 12, 16, 20, 24, 28, 32, 36, 38,
};

static const int yye_rule_symbols[] = {
    12, 13, 0, 13, 13, 13, 15, 7, 13, 13, 14, 8, 13, 13, 1, 7, 14, 9, 14, 10, 14, 15, 11, 15,
    15, 15, 5, 15, 15, 15, 6, 15, 15, 9, 15, 10, 15, 3, 15, 3,
};

#endif

static const eland_language yye_language = {
    /* format */ 4, /* options */ ELAND_TRACKS_READS + ELAND_HAS_GUARDS + ELAND_HAS_FALLBACKS,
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

/* What eland_move takes for the token, if that is not to be read as its fallback. */
static YYE_INLINE int eland_as_itself(const eland_language *yyl, int yytoken)
{
    return yyl->yyoptions & ELAND_HAS_FALLBACKS ? yytoken + yyl->yytoken_count : yytoken;
}

/* Whether the frame has no value. */
static YYE_INLINE int eland_is_guard_frame(const eland_language *yyl, yye_size yyframe)
{
    return (yyl->yyoptions & ELAND_HAS_GUARDS) && yyl->yytops && yyl->yytops[yyframe];
}

/* The move that a branch or a match makes on the token. */
static YYE_INLINE yye_size eland_move(const eland_language *yyl, const eland_step *yystep, int yytoken)
{
    if (yytoken >= yyl->yytoken_count) {
        if (yystep->yyoperation != ELAND_MATCH &&
            eland_look_up(yyl, yystep->yyoperand, (yye_size)yytoken, 0))
            return 0;
        yytoken -= yyl->yytoken_count;
    }
    if (yystep->yyoperation == ELAND_MATCH)
        return yystep->yyoperand == (yye_size)yytoken ? 2 * (yye_size)yystep->yynext + 1 : 0;
    return eland_look_up(yyl, yystep->yyoperand, (yye_size)yytoken, 2 * (yye_size)yystep->yynext);
}

/* The step that the call goes on with, if it returns by the exit. */
static YYE_INLINE int eland_return(const eland_language *yyl, yye_size yycall, yye_size yyexit)
{
    const yye_size yynext = yyl->yysteps[yycall].yynext;
    const eland_step *const yystep = &yyl->yysteps[yynext];
    if (yystep->yyoperation == ELAND_EXIT)
        return (int)eland_look_up(yyl, yystep->yyoperand, yyexit, yystep->yynext);
    (void)yyexit;
    return (int)yynext;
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
        "'4'",
        "'+'",
        "'*'",
        "';'",
        "'?'",
        "'('",
        "')'",
        "'<'",
        "$accept",
        "lines",
        "test",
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

/* A token that has been read ahead. */
typedef struct yye_waiting {
    int yye_code;
    yye_value yye_lval;
    yye_location yye_lloc;
} yye_waiting;

/* Whether the token being read is for a guard, and if so whether that has a lookahead. */
enum { YYE_ASKS_NOT, YYE_ASKS_WITH_LOOKAHEAD, YYE_ASKS_WITHOUT };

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
    /* From these on, compiled code might run out of room before it checks again. */
    yye_value *yye_value_limit;
    eland_index *yye_call_limit;
    yye_waiting *yye_queue; /* a ring */
    int yye_queue_first;
    int yye_queue_length;
    int yye_queue_capacity; /* a power of two */
    int yye_scans_ahead;    /* the token being read is for the queue */
    int yye_asks;
    int yye_lacks_token; /* YYPEEK could not read one */
    yye_waiting yye_ring[YYE_RING_SIZE];
};

/* Notes how far the stacks may be filled. */
static YYE_INLINE void yye_set_limits(yye_state *yye_self)
{
    eland_parser *const yye_core = &yye_self->yye_core;
    const yye_count yye_calls = yye_core->yycall_capacity - yye_language.yycall_margin;
    yye_core->yycall_limit = yye_core->yycalls + (yye_calls > 0 ? yye_calls : 0);
    yye_self->yye_call_limit =
        yye_core->yycalls + (yye_calls > YYE_REACH_CALLS ? yye_calls - YYE_REACH_CALLS : 0);
    yye_self->yye_value_limit =
        yye_self->yye_values +
        (yye_core->yycapacity > YYE_REACH_VALUES ? yye_core->yycapacity - YYE_REACH_VALUES : 0);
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
    yye_self->yye_queue = yye_self->yye_ring;
    yye_self->yye_queue_capacity = YYE_RING_SIZE;
    yye_self->yye_core.yymethod = YY_NULLPTR;
    yye_set_limits(yye_self);
}

/* Readies the state for new input. */
static YYE_INLINE void yye_begin(yye_state *yye_self)
{
    yye_self->yye_queue_first = yye_self->yye_queue_length = yye_self->yye_scans_ahead = 0;
    yye_self->yye_asks = YYE_ASKS_NOT;
    yye_self->yye_code = ELAND_EMPTY;
    eland_begin_topdown(&yye_self->yye_core);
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

/* To say what was expected, the runtime needs the step and the calls as they were when the parser
 * first looked at the token. Calls that have returned since are set aside, not overwritten. */
#define YYE_NOTE_READ(yye_number)                                                                  \
    (yye_self->yye_core.yyread_step = (yye_number),                                                \
     yye_self->yye_core.yyread_call = yye_self->yye_core.yyintact = yye_call)
#define YYE_NOTE_FIRST_LOOK()                                                                      \
    do {                                                                                           \
        if (yychar == ELAND_EMPTY || !yye_self->yye_core.yyis_noted)                               \
            YYE_NOTE_READ(yye_step);                                                               \
        yye_self->yye_core.yyis_noted = 1;                                                         \
    } while (0)
#define YYE_KEEP_CALLS()                                                                           \
    (YYE_RARE(yye_call < yye_self->yye_core.yyintact)                                              \
         ? eland_keep_calls(&yye_self->yye_core, yye_call)                                         \
         : (void)0)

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
    while (yye_n > 0)
        yye_items[--yye_n].~yye_type();
}

template <typename yye_function> struct yye_finally {
    yye_function yye_run;
    ~yye_finally()
    {
        yye_run();
    }
};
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

#ifndef yyoverflow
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
        YYE_LOCATED(yye_locations[yye_i] =
                        YYE_HAND_OVER(yye_location, yye_self->yye_locations[yye_i]));
    }
    yye_destruct_stacks(yye_self);
    yye_self->yye_value_block = yye_block;
    yye_self->yye_values = yye_values;
    YYE_LOCATED(yye_self->yye_locations = yye_locations);
    yye_self->yye_core.yycapacity = yye_capacity;
    return yye_old;
}
#endif

/* These are macros since YYFREE may be one, and use the parameters of yyparse. */
#define YYE_FREE(yye_free, yye_pointer)                                                            \
    do {                                                                                           \
        if (YYE_RARE(yye_pointer)) {                                                               \
            yye_free(yye_pointer);                                                                 \
        }                                                                                          \
        (yye_pointer) = YY_NULLPTR;                                                                \
    } while (0)
#define YYE_RELEASE_REST() YYE_FREE(YYSTACK_FREE, yye_self->yye_message_block)
#define YYE_RELEASE_SCRAPS()
#define YYE_RELEASE_QUEUE()                                                                        \
    if (YYE_RARE(yye_self->yye_queue != yye_self->yye_ring)) {                                     \
        yye_destruct(yye_self->yye_queue, yye_self->yye_queue_capacity);                           \
        YYE_FREE(YYFREE, yye_self->yye_queue);                                                     \
    }
#define YYE_RELEASE()                                                                              \
    do {                                                                                           \
        YYE_RELEASE_QUEUE()                                                                        \
        YYE_RELEASE_SCRAPS()                                                                       \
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
    switch (YY_CAST(int, yykind)) {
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
    switch (YY_CAST(int, yykind)) {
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

/* Destroying the values that no action gets. */

#define YYE_DESTROY_TOKEN(yye_title)                                                               \
    yydestruct(yye_title, YYTRANSLATE(yychar), &yylval YYE_WHERE(&yylloc) YYE_MORE_ACTUALS)
#define YYE_DESTROY_LOOKAHEAD YYE_DESTROY_TOKEN

#define YYE_SYMBOL_OF(yye_number) YYE_KIND((yye_number) + 0)
#define YYE_POP(yye_walk) eland_pop(&(yye_walk))
/* Destroys the top value of a parser that is being unwound, and pops it. */
#define YYE_DESTROY_TOP(yye_title, yye_walk)                                                       \
    (yydestruct(yye_title, YYE_SYMBOL_OF(eland_top(&(yye_walk))),                                  \
                yye_self->yye_values +                                                             \
                    (yye_walk).yytop YYE_WHERE(yye_self->yye_locations + (yye_walk).yytop)         \
                        YYE_MORE_ACTUALS),                                                         \
     YYE_POP(yye_walk))

/* Starts to unwind the parser, and pops the values of the action at hand. They are its own
 * business, unless they are variants. */
#define YYE_UNWIND() (eland_unwind(&yye_self->yye_core, yye_length), yye_length = 0)

/* When an exception leaves the parser, the %destructors run. For that the stack is read by the step
 * at hand, so yyparse notes when the two do not agree as they usually do. */

#if defined __cplusplus && __cplusplus >= 201103L && (defined __EXCEPTIONS || defined _CPPUNWIND)
#define YYE_CLEANS_UP
enum yye_work {
    YYE_STEPPING,
    YYE_SHIFTING,  /* the step is that after the token, whose value is not on the stack yet */
    YYE_REDUCED,   /* the step is a reduction that has been made */
    YYE_CALLING,   /* compiled functions run, and note their place as the exception passes */
    YYE_UNWINDING, /* the runtime has the place */
    YYE_UNKNOWN    /* a value is being copied, or the parse has not begun or is over */
};
#define YYE_NOW(yye_what) ((void)(yye_doing = (yye_what)))
#define YYE_BEGIN_TRY try {
#define YYE_END_TRY }
#define YYE_IN_PASSING(yye_title) yye_title
#else
#define YYE_NOW(yye_what) ((void)0)
#endif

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

static YYE_UNUSED yysymbol_kind_t yypcontext_token(const yypcontext_t *yye_context)
{
    return yye_context->yytoken;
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
    yye_tokens[0] = yypcontext_token(yye_context);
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

/* The tokens that an LL(k) decision, a guard or a repair has read past the lookahead. Each waits
 * with its value and location. While the scanner runs, the lookahead waits too, in front of the
 * others.
 *
 * Under LL(k), a token that fits no rule is not reported when it is read. The decision takes a rule
 * that fits the tokens before it, and the error is found when the token has become the lookahead.
 */

static YYE_INLINE yye_waiting *yye_queued(const yye_state *yye_self, int yye_position)
{
    const int yye_capacity = yye_self->yye_queue_capacity;
    return &yye_self->yye_queue[(yye_self->yye_queue_first + yye_position + yye_capacity) &
                                (yye_capacity - 1)];
}

static YYE_INLINE void yye_queue_advance(yye_state *yye_self, int yye_n)
{
    yye_self->yye_queue_first = YYE_INT(yye_queued(yye_self, yye_n) - yye_self->yye_queue);
    yye_self->yye_queue_length -= yye_n;
}

enum yye_end { YYE_FRONT, YYE_BACK };

static void yye_enqueue(yye_state *yye_self, enum yye_end yye_to, int yye_code,
                        yye_value *yye_lval YYE_WHERE(yye_location *yye_lloc))
{
    yye_waiting *const yye_new =
        yye_queued(yye_self, yye_to == YYE_FRONT ? -1 : yye_self->yye_queue_length++);
    if (yye_to == YYE_FRONT)
        yye_queue_advance(yye_self, -1);
    yye_new->yye_code = yye_code < 0 ? 0 : yye_code;
    yye_new->yye_lval = *yye_lval;
    YYE_LOCATED(yye_new->yye_lloc = *yye_lloc);
}

/* Gives the code, value and location of the token at the position. A variant is moved out. */
static int yye_recall(const yye_state *yye_self, int yye_position,
                      yye_value *yye_lval YYE_WHERE(yye_location *yye_lloc))
{
    yye_waiting *const yye_old = yye_queued(yye_self, yye_position);
    *yye_lval = yye_old->yye_lval;
    YYE_LOCATED(*yye_lloc = yye_old->yye_lloc);
    return yye_old->yye_code;
}

/* The same for the first, which then waits no longer. */
static int yye_dequeue(yye_state *yye_self, yye_value *yye_lval YYE_WHERE(yye_location *yye_lloc))
{
    const int yye_code = yye_recall(yye_self, 0, yye_lval YYE_WHERE(yye_lloc));
    yye_queue_advance(yye_self, 1);
    return yye_code;
}

#define YYE_ENQUEUE(yye_to)                                                                        \
    (yye_enqueue(yye_self, yye_to, yychar, &yylval YYE_WHERE(&yylloc)), yychar = ELAND_EMPTY)
#define YYE_DEQUEUE() yye_dequeue(yye_self, &yylval YYE_WHERE(&yylloc))

/* However a parse ends, this is done, as the author has no way to reach these tokens. */
static void yye_discard_queue(yye_state *yye_self,
                              yye_value *yye_lval YYE_WHERE(yye_location *yye_lloc)
                                  YYE_MORE_FORMALS)
{
    while (yye_self->yye_queue_length > 0) {
        const int yye_code = yye_dequeue(yye_self, yye_lval YYE_WHERE(yye_lloc));
        yydestruct("Cleanup: discarding lookahead",
                   YYTRANSLATE(yye_code == YYE_ERROR_CODE ? YYERRCODE : yye_code),
                   yye_lval YYE_WHERE(yye_lloc) YYE_MORE_ACTUALS);
    }
}
#define YYE_DISCARD_QUEUE() yye_discard_queue(yye_self, &yylval YYE_WHERE(&yylloc) YYE_MORE_ACTUALS)

/* The scanner is to find yylval and yylloc as it left them. */
#define YYE_RECALL_LAST()                                                                          \
    (yye_self->yye_queue_length > 0                                                                \
         ? (void)yye_recall(yye_self, yye_self->yye_queue_length - 1, &yylval YYE_WHERE(&yylloc))  \
         : (void)0)

/* Moves the tokens to a larger ring, and returns the old one if that is to be released. */
static YYE_COLD yye_waiting *yye_move_queue(yye_state *yye_self, void *yye_block, int yye_capacity)
{
    yye_waiting *const yye_old =
        yye_self->yye_queue != yye_self->yye_ring ? yye_self->yye_queue : YY_NULLPTR;
    yye_waiting *const yye_new = YY_CAST(yye_waiting *, yye_block);
    int yye_i;
    yye_construct(yye_new, yye_capacity);
    for (yye_i = 0; yye_i < yye_self->yye_queue_length; yye_i++)
        yye_new[yye_i] = YYE_MOVE(yye_waiting, *yye_queued(yye_self, yye_i));
    yye_destruct(yye_old, yye_old ? yye_self->yye_queue_capacity : 0);
    yye_self->yye_queue = yye_new;
    yye_self->yye_queue_first = 0;
    yye_self->yye_queue_capacity = yye_capacity;
    return yye_old;
}

/* What guards are written in. A guard leaves the lookahead as it is, or unread: the tokens that
 * YYPEEK reads wait in the queue. Where it cannot read one, it says YYEOF and the guard's verdict
 * is void. The driver then gets that token, and asks the guard again. */

/* Verdicts, besides 0 and 1. */
enum { YYE_LACKS_TOKEN = -1, YYE_LACKS_VALUES = -2 };

/* Whether the token so far past the lookahead has yet to be read, and the input has not ended. */
static YYE_INLINE int yye_is_unread(const yye_state *yye_self, int yye_held, yye_count yye_distance)
{
    const int yye_length = yye_self->yye_queue_length;
    return yye_distance >= yye_length + (yye_held != ELAND_EMPTY) &&
           (yye_length > 0 ? yye_queued(yye_self, yye_length - 1)->yye_code : yye_held) !=
               ELAND_END;
}

static YYE_UNUSED YYE_INLINE int yye_code_at(yye_state *yye_self, int yye_held,
                                             yye_count yye_distance)
{
    const yye_count yye_position = yye_distance - (yye_held != ELAND_EMPTY);
    if (yye_distance < 0)
        return YYERRCODE;
    if (yye_position < 0)
        return yye_held;
    if (yye_position < yye_self->yye_queue_length)
        return yye_queued(yye_self, YYE_INT(yye_position))->yye_code;
    yye_self->yye_lacks_token |= yye_is_unread(yye_self, yye_held, yye_distance);
    return ELAND_END;
}

/* The queue needs room for the lookahead and one more token. It stays full if memory runs out. */
#define YYE_QUEUE_IS_FULL YYE_RARE(yye_self->yye_queue_length + 2 > yye_self->yye_queue_capacity)
#define YYE_GROW_QUEUE()                                                                           \
    do {                                                                                           \
        const int yye_room =                                                                       \
            yye_self->yye_queue_capacity < 128 ? 128 : 2 * yye_self->yye_queue_capacity;           \
        void *yye_memory = YY_NULLPTR;                                                             \
        if (yye_room < 1 << 30 &&                                                                  \
            YY_CAST(yye_size, yye_room) < YYE_MOST_BYTES / sizeof(yye_waiting))                    \
            yye_memory = YYMALLOC(YY_CAST(yye_size, yye_room) * sizeof(yye_waiting));              \
        if (yye_memory)                                                                            \
            yye_memory = yye_move_queue(yye_self, yye_memory, yye_room);                           \
        YYE_FREE(YYFREE, yye_memory);                                                              \
    } while (0)

#define YYE_PEEK_AT(yye_n) yye_code_at(yye_self, yychar, yye_n)
#if defined __GNUC__
#define YYE_NOTE_ADVANCE() ((void)0)
/* With statements in an expression, the guard reads on by itself. But only the driver calls a yylex
 * that is a macro with statements in it, which may jump or have static variables. */
#undef YYE_PEEK_AT
#define YYE_PEEK_AT(yye_n)                                                                         \
    __extension__({                                                                                \
        const yye_count yye_distance = (yye_n);                                                    \
        while (!__builtin_strpbrk(YYE_EXPANSION((YYE_CALL_YYLEX)), "{;%") &&                       \
               yye_is_unread(yye_self, yychar, yye_distance)) {                                    \
            const int yye_is_held = yychar != ELAND_EMPTY;                                         \
            if (YYE_QUEUE_IS_FULL)                                                                 \
                YYE_GROW_QUEUE();                                                                  \
            if (YYE_QUEUE_IS_FULL)                                                                 \
                break;                                                                             \
            if (yye_is_held)                                                                       \
                YYE_ENQUEUE(YYE_FRONT);                                                            \
            YYE_RECALL_LAST();                                                                     \
            YYDPRINTF((stderr, "Reading a token\n"));                                              \
            YYE_SCAN_FOR_GUARD();                                                                  \
            YYE_PRINT_AHEAD();                                                                     \
            YYE_NOTE_ADVANCE();                                                                    \
            YYE_ENQUEUE(YYE_BACK);                                                                 \
            if (yye_is_held)                                                                       \
                yychar = YYE_DEQUEUE();                                                            \
        }                                                                                          \
        yye_code_at(yye_self, yychar, yye_distance);                                               \
    })
#endif

#define YYE_PRINT_AHEAD()                                                                          \
    YY_SYMBOL_PRINT("Further ahead is", YYTRANSLATE(yychar < 0 ? 0 : yychar), &yylval, &yylloc)
#define YYE_PRINT_VERDICT(yye_line)                                                                \
    if (!yye_self->yye_lacks_token && yye_holds) {                                                 \
        YYDPRINTF((stderr, "The guard at line " #yye_line " holds\n"));                            \
    } else if (!yye_self->yye_lacks_token) {                                                       \
        YYDPRINTF((stderr, "The guard at line " #yye_line " fails\n"));                            \
    }                                                                                              \
    ((void)0)

/* It heads a guard that has a `$` or an `@`. */
#define YYE_NEED_VALUES() ((void)0)

/* Compiled code asks a guard, with so many values on the stack, and then tests YYE_HOLDS. */
#define YYE_ASK(yye_guard, yye_place, yye_number)                                                  \
    yye_step = yye_site = (yye_number);                                                            \
    yye_asked = (yye_guard);                                                                       \
    goto yye_ask;                                                                                  \
    YYE_AFTER(yye_number)((void)0)
#define YYE_HOLDS yye_holds

#define YYE_PEEK_CODE YYE_PEEK_AT
#define YYPEEK(yye_n) yye_YYPEEK_is_only_for_a_guard

/* What stands around an action, for a rule of `yye_n` symbols. */

#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYNOMEM goto yyexhaustedlab
#define YYBACKUP(yye_code, yye_lval) yye_YYBACKUP_needs_define_eland_method_lalr

#define yyerrok (yyerrstatus = 0)
#define yyclearin (yychar = ELAND_EMPTY)
#define YYRECOVERING() (yyerrstatus != 0)

#define YYE_RULE_AT_HAND yye_at->yyoperand

/* What `$$` starts as, and how it replaces the rule's values. Variants have code for each rule. */
#define YYE_FIRST_VALUE(yye_n) ((yye_n) ? (void)(yyval = yyvsp[1 - (yye_n)]) : yye_clear(&yyval))
#define YYE_PUSH_VALUE(yye_n) (*(yyvsp += 1 - (yye_n)) = YYE_MOVE(yye_value, yyval))

/* Should the action say YYERROR, `error` starts where the rule does. */
#define YYE_NOTE_START() (yye_error_start = yyloc)
#define YYE_LOCATE(yye_n)                                                                          \
    do {                                                                                           \
        YYLLOC_DEFAULT(yyloc, YYE_RIGHT_SIDE(yylsp - (yye_n)), yye_n);                             \
        YYE_NOTE_START();                                                                          \
    } while (0)
#define YYE_LOCATE_AT_HAND()                                                                       \
    do {                                                                                           \
        const int yyn = YYE_INT(YYE_RULE_AT_HAND) + 1;                                             \
        const int yylen = yye_length;                                                              \
        YY_USE(yyn);                                                                               \
        YYE_LOCATE(yylen);                                                                         \
    } while (0)
#define YYE_PUSH_RESULT(yye_n)                                                                     \
    (YYE_PUSH_VALUE(yye_n), *(yylsp += 1 - (yye_n)) = YYE_HAND_OVER(yye_location, yyloc))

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

/* What the compiled code for the grammar is written in, whether as functions or as sections of
 * yyparse. It does only what is common: for anything else it stops, at a numbered step of the
 * tables, and the driver goes on from there. It keeps a copy of yychar in `yye_token`. */

/* Only the driver calls a yylex that is a macro with statements in it, which may jump or have
 * static variables, or one that meddles with recovery. */
#define YYE_QUOTE(yye_text) #yye_text
#define YYE_EXPANSION(yye_text) YYE_QUOTE(yye_text)
#if defined __GNUC__
#define YYE_HAS_ANY_OF __builtin_strpbrk
#define YYE_HAS_ALL_OF __builtin_strstr
#else
static int YYE_HAS_ANY_OF(const char *yye_text, const char *yye_marks)
{
    const char *yye_mark = "";
    for (; *yye_text && !*yye_mark; yye_text++)
        for (yye_mark = yye_marks; *yye_mark && *yye_mark != *yye_text;)
            yye_mark++;
    return *yye_mark;
}
static int YYE_HAS_ALL_OF(const char *yye_text, const char *yye_word)
{
    int yye_i = 0;
    for (; *yye_text && yye_word[yye_i]; yye_text++)
        for (yye_i = 0; yye_word[yye_i] && yye_word[yye_i] == yye_text[yye_i];)
            yye_i++;
    return !yye_word[yye_i];
}
#endif
static YYE_INLINE int yye_may_run_compiled(void)
{
    return YYE_HAS_CODE & !YYE_HAS_ANY_OF(YYE_EXPANSION((YYE_CALL_YYLEX)), "{;%") &
           !YYE_HAS_ALL_OF(YYE_EXPANSION((YYE_CALL_YYLEX)), "yyerrstatus");
}

/* The driver enters at a step only if the code there agrees that it has a lookahead, or has none.
 */
#define YYE_BEFORE_TOKEN(yye_number) (2 * (yye_number))
#define YYE_AT_TOKEN(yye_number) (2 * (yye_number) + 1)
#define YYE_ENTRY (2 * yye_step + (yye_token != ELAND_EMPTY))

/* Compilers take a test for equality to be unlikely, and make a jump table of several. */
#if defined __has_builtin
#if __has_builtin(__builtin_expect_with_probability)
#define YYE_MAYBE(yye_test) __builtin_expect_with_probability(yye_test, 1, 0.3)
#endif
#endif
#ifndef YYE_MAYBE
#define YYE_MAYBE(yye_test) yye_test
#endif

#define YYE_EXPECT(yye_test, yye_number)                                                           \
    if (YYE_RARE(!(yye_test)))                                                                     \
    YYE_STOP(yye_number)

/* The lookahead's symbol, if its code is not special. */
#define YYE_SYMBOL                                                                                 \
    (YYE_RARE(YY_CAST(unsigned, yye_token) > YYMAXUTOK) ? 2U : 0U + yye_symbols[yye_token])
#define YYE_IS_IN(yye_set)                                                                         \
    ((yye_sets[(yye_set) / 8 * YYNTOKENS + YYE_SYMBOL] & 1 << (yye_set) % 8) != 0)

/* Whether the code is negative or the error token's, in one test. Neither may be taken for just
 * another token that a step has no case for. */
#define YYE_IS_SPECIAL YYE_RARE((YY_CAST(unsigned, yye_token) ^ YYE_ERROR_CODE) - 1 >= ~0U / 2)

#define YYE_IS_FULL(yye_top)                                                                       \
    ((yye_top) >= yye_self->yye_value_limit || yye_call >= yye_self->yye_call_limit)

#define YYE_STOP(yye_number)                                                                       \
    do {                                                                                           \
        yye_step = (yye_number);                                                                   \
        goto yye_stop;                                                                             \
    } while (0)

#define YYE_NEXT_TOKEN()                                                                           \
    if (yye_self->yye_queue_length > 0)                                                            \
        yychar = YYE_DEQUEUE();                                                                    \
    else                                                                                           \
        YYE_SCAN()

#define YYE_READ(yye_number)                                                                       \
    YYE_NOTE_READ(yye_number);                                                                     \
    YYE_BEFORE_READ(yye_number);                                                                   \
    YYE_NEXT_TOKEN();                                                                              \
    yye_token = yychar;                                                                            \
    if (YYE_IS_TRACING)                                                                            \
    YYE_STOP(yye_number)

/* Whether the step looks at the lookahead before it does anything but call. */
static YYE_INLINE int yye_needs_token(int yye_step)
{
    const eland_step *yye_first = &yye_steps[yye_step];
    while (eland_is_call(yye_first))
        yye_first = &yye_steps[yye_first->yyoperand];
    return yye_first->yyoperation <= ELAND_MATCH;
}

/* The compiled code as sections of yyparse, one for each nonterminal and set of tokens that may
 * continue it. A call notes its step on the stack of calls, and jumps. An action is written once,
 * so a reduction jumps to it, with its step negated in `yye_step`, and is jumped back to. The
 * places on the stack that functions go by are of no use here, as `yyvsp` moves. */

#define YYE_ENTER(yye_section)                                                                     \
    yye_symbol = ELAND_EMPTY;                                                                      \
    goto yye_section

#define YYE_IS_DEEP(yye_place) YYE_RARE(YYE_IS_FULL(yyvsp))

/* The step is set for a scanner that leaves by longjmp. */
#define YYE_BEFORE_READ(yye_number) (yye_step = (yye_number))
#define YYE_SCAN() yychar = YYE_CALL_YYLEX

#define YYE_SHIFT(yye_place)                                                                       \
    (YYE_NOW(YYE_UNKNOWN), *++yyvsp = yylval, YYE_LOCATED(*++yylsp = yylloc),                      \
     YYE_NOW(YYE_STEPPING), yye_token = yychar = ELAND_EMPTY)

/* Reduces by a rule that has no action. An author's YYLLOC_DEFAULT is expanded once, in the driver,
 * so then every reduction goes that way. */
#if YYE_PLAIN_LOCATIONS
#define YYE_JOIN_LOCATIONS(yye_n)                                                                  \
    do {                                                                                           \
        YYLLOC_DEFAULT(yyloc, (yylsp - (yye_n)), yye_n);                                           \
        *(yylsp += 1 - (yye_n)) = yyloc;                                                           \
    } while (0)
#endif
#define YYE_JOIN(yye_n)                                                                            \
    do {                                                                                           \
        YYE_NOW(YYE_UNKNOWN);                                                                      \
        YYE_LOCATED(YYE_JOIN_LOCATIONS(yye_n));                                                    \
        yyvsp += 1 - (yye_n);                                                                      \
        if ((yye_n) == 0)                                                                          \
            yye_clear(yyvsp);                                                                      \
        YYE_NOW(YYE_STEPPING);                                                                     \
    } while (0)

#if YYE_IS_QUICK
#define YYE_BEGIN(yye_action, yye_n)                                                               \
    yye_action:                                                                                    \
    YYE_FIRST_VALUE(yye_n);                                                                        \
    YYE_LOCATED(YYE_LOCATE(yye_n))
#else
#define YYE_BEGIN(yye_action, yye_n) ((void)0)
#endif

#define YYE_AFTER(yye_number) yye_after_##yye_number:

#define YYE_REDUCE(yye_action, yye_n, yye_number)                                                  \
    yye_step = -(yye_number);                                                                      \
    goto yye_action;                                                                               \
    YYE_AFTER(yye_number);                                                                         \
    yye_step = -(yye_number);                                                                      \
    if (YYE_RARE(yychar != yye_token || yyerrstatus || YYE_IS_TRACING))                            \
        goto yye_store;                                                                            \
    YYE_NOW(YYE_UNKNOWN);                                                                          \
    YYE_STORE(yye_n);                                                                              \
    YYE_NOW(YYE_STEPPING)

#define YYE_CALL(yye_callee, yye_base, yye_number)                                                 \
    *yye_call++ = (yye_number);                                                                    \
    goto yye_callee;                                                                               \
    YYE_AFTER(yye_number)

/* An island says by which exit it returns. */
#define YYE_LEAVE_BY(yye_number) (yye_exit = (yye_number))
#define YYE_EXIT yye_exit

#define YYE_GO_ON_IN(yye_callee) goto yye_callee

/* The one function in which the author's code runs, or from which it is called. Its parts, in the
 * files included here, jump to each other's labels. */

#ifdef YYE_HIDES_STATIC
#pragma pop_macro("static")
#endif

/* At a label that an action may jump to: saves the parser's place. */
#define YYE_SETTLE()                                                                               \
    (yye_step < 0 ? (void)(yye_step = -yye_step, yye_at = &yye_steps[yye_step],                    \
                           yye_length = YYE_INT(yye_lengths[yye_at->yyoperand]))                   \
                  : (void)0)
#define YYE_INTERRUPT() (YYE_SETTLE(), YYE_SAVE())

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

    yye_value yyval;
    yye_location yyloc;
    yye_location yye_error_start;

/* The driver's variables, starting with the tops of the stacks. */
    yye_value *yyvsp;
    yye_value *yye_last; /* with a value here, the stack is full */
    eland_index *yye_call;
    yye_location *yylsp;
    int yye_step;
    const eland_step *yye_at = yye_steps; /* that step, or bottom-up the reduction that it makes */
    int yye_symbol = ELAND_EMPTY;         /* the lookahead's, once it is known */
    int yye_token = ELAND_EMPTY;          /* yychar as an action found it */
    int yye_length = 0;                   /* how many values belong to the action at hand */
    int yye_result = ELAND_ACCEPTED;
    int yyresult = ELAND_ACCEPTED; /* the author's, for `goto yyreturnlab` */
    eland_index yye_exit = 0;
    int yye_asked = 0; /* a guard, and its verdict */
    int yye_holds = 0;
    int yye_site = 0; /* the step at which a section has asked it, or 0 for the driver */
    char yymsgbuf[128];
    char *yymsg = yymsgbuf;
    YYPTRDIFF_T yymsg_alloc = YYSIZEOF(yymsgbuf);
#if defined __cplusplus && __cplusplus >= 201103L
    const auto yye_leftovers = [&] { YYE_DISCARD_QUEUE(); };
    const yye_finally<decltype(yye_leftovers)> yye_on_exit = {yye_leftovers};
#endif
#ifdef YYE_CLEANS_UP
    enum yye_work yye_doing = YYE_UNKNOWN;
    YYE_BEGIN_TRY
#endif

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
    YYE_NOW(YYE_STEPPING);
    *yylsp = YYE_HAND_OVER(yye_location, yylloc);
    if (yye_call >= yye_self->yye_core.yycall_limit)
        goto yye_grow_calls;

/* The top-down driver: runs the machine from its tables. */
yye_pushed:
    if (YYE_RARE(yyvsp >= yye_last))
        goto yye_grow_values;
yye_run:
    yye_at = &yye_steps[yye_step];
    if (yye_at->yyoperation <= ELAND_MATCH) {
        yye_size yye_move;
        if (yye_symbol == ELAND_EMPTY)
            goto yye_look;
    yye_branch:
        yye_move = eland_move(&yye_language, yye_at, yye_symbol);
        if (YYE_RARE(yye_move == 0))
            goto yyerrlab;
        yye_step = YYE_INT(yye_move / 2);
        if (yye_move % 2)
            goto yye_shift;
        yye_at = &yye_steps[yye_step];
    }
    if (yye_at->yyoperation == ELAND_REDUCE)
        goto yye_reduce;
    if (yye_at->yyoperation == ELAND_RETURN) {
        yye_step = eland_return(&yye_language, *--yye_call, yye_at->yyoperand);
    } else if (eland_is_call(yye_at)) {
        if (YYE_RARE(yye_call >= yye_self->yye_core.yycall_limit))
            goto yye_grow_calls;
        YYE_KEEP_CALLS();
        *yye_call++ = YYE_INDEX(yye_step);
        yye_step = YYE_INT(yye_at->yyoperand);
        if (yye_at->yyoperation == ELAND_CALL_COMPILED)
            goto yye_enter_compiled;
    } else if (yye_at->yyoperation == ELAND_POP) {
        yyvsp -= yye_at->yyoperand;
        yye_step = YYE_INT(yye_at->yynext);
    } else if (yye_at->yyoperation == ELAND_GUARD) {
        goto yye_consult;
    } else if (YYE_RARE(yye_at->yyoperation >= ELAND_ACCEPT)) {
        if (yye_at->yyoperation == ELAND_ACCEPT)
            YYACCEPT;
        goto yyerrlab;
    }
    goto yye_run;

yye_reduced:
    yye_step = YYE_INT(yye_at->yynext);
    goto yye_pushed;

/* How the driver gets a token, and takes it. */
yye_look:
    YYE_NOTE_FIRST_LOOK();
    if (YYE_RARE(yychar != ELAND_EMPTY))
        goto yye_translate;
    if (yye_self->yye_queue_length > 0) {
        yychar = YYE_DEQUEUE();
        goto yye_translate;
    }
    goto yye_scan;

yye_scan_ahead:
    if (yychar != ELAND_EMPTY)
        YYE_ENQUEUE(YYE_FRONT);
    YYE_RECALL_LAST();
    yye_self->yye_scans_ahead = 1;
yye_scan:
    YYDPRINTF((stderr, "Reading a token\n"));
    YYE_READ_TOKEN();
    if (yye_self->yye_scans_ahead) {
        yye_self->yye_scans_ahead = 0;
        if (yye_self->yye_asks != YYE_ASKS_NOT)
            goto yye_ask_again;
    }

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
    if (eland_is_call(yye_at))
        goto yye_enter_compiled;
    goto yye_branch;

yye_shift:
    if (YYE_RARE(yyerrstatus))
        yyerrstatus--;
    YYE_NOW(YYE_SHIFTING);
    YY_SYMBOL_PRINT("Shifting", YYE_KIND(yye_symbol), &yylval, &yylloc);
    yyvsp[1] = YYE_HAND_OVER(yye_value, yylval);
    YYE_LOCATED(*++yylsp = YYE_HAND_OVER(yye_location, yylloc));
    yyvsp++;
    YYE_NOW(YYE_STEPPING);
    yye_symbol = yychar = ELAND_EMPTY;
    goto yye_pushed;

/* From the driver, which has just made a call or been pushed a token, into compiled code and back.
 * That does not count tokens, so it sits out the quiet time after an error. Nor does it make a
 * stack grow, which happens when it would in bison's parser: close to the end of one, the driver
 * works alone. */
yye_enter_compiled:
    if (!yye_may_run_compiled() || yyerrstatus || YYE_IS_TRACING || YYE_RARE(YYE_IS_FULL(yyvsp)))
        goto yye_run;
    if (yye_symbol == ELAND_EMPTY) {
        if (yye_needs_token(yye_step))
            goto yye_look;
        /* An action may have left any code there. */
        if (yychar != ELAND_EMPTY && (yychar < 0 || yychar == YYE_ERROR_CODE))
            goto yye_run;
        if (yychar != ELAND_EMPTY && !yye_self->yye_core.yyis_noted)
            goto yye_run;
        yye_self->yye_core.yyis_noted = 1;
    }
    yye_token = yychar;
#if YYE_IS_QUICK
    goto yye_find_section;

/* the input */
yye_parse:
    YYE_CALL(yye_parse_lines, 0, 35);
    YYE_EXPECT(yye_token == 0 /* $end */, 1);
    YYE_SHIFT(2);
    YYE_STOP(2);

/* lines, going on at DIGIT '4' '(' */
yye_parse_lines:
    /* lines: %empty */
    YYE_JOIN(0);
    YYE_READ(3);
    if (YYE_IS_SPECIAL)
        YYE_STOP(3);
yye_step3:
    if (YYE_MAYBE(yye_token == '(')) {
        YYE_SHIFT(2);
        YYE_READ(37);
        YYE_CALL(yye_parse_test, 2, 37);
        if (YYE_MAYBE(YYE_EXIT == 1)) {
            YYE_READ(11);
            goto yye_step11;
        }
        YYE_READ(42);
        if (YYE_IS_SPECIAL)
            YYE_STOP(42);
        YYE_CALL(yye_parse_exp_rest, 1, 42);
        goto yye_step6;
    }
    if (YYE_MAYBE(yye_token == 258 /* DIGIT */ || yye_token == '4')) {
        YYE_CALL(yye_parse_exp, 1, 41);
        goto yye_step6;
    }
    goto yye_return1;
yye_step11:
    YYE_EXPECT(yye_token == '?', 11);
    YYE_SHIFT(3);
    /* lines: lines test '?' */
    YYE_JOIN(3);
    YYE_READ(3);
    if (YYE_IS_SPECIAL)
        YYE_STOP(3);
    goto yye_step3;
yye_step6:
    if (YYE_MAYBE(yye_token == '<')) {
        YYE_SHIFT(3);
        YYE_READ(38);
        YYE_CALL(yye_parse_test_rest, 1, 38);
        goto yye_step11;
    }
    YYE_EXPECT(yye_token == ';', 6);
    YYE_SHIFT(3);
    /* lines: lines exp ';' */
    YYE_REDUCE(yye_rule2_lines, 3, 53);
    YYE_READ(3);
    if (YYE_IS_SPECIAL)
        YYE_STOP(3);
    goto yye_step3;

/* exp */
yye_parse_exp:
    YYE_EXPECT(yye_token == 258 /* DIGIT */ || yye_token == '4', 7);
yye_step10:
    /* exp: %if { YYPEEK(1) == '*' } . DIGIT */
    YYE_ASK(12, 0, 10);
    if (YYE_MAYBE(YYE_HOLDS)) {
        YYE_EXPECT(yye_token == 258 /* DIGIT */ || yye_token == '4', 12);
        YYE_SHIFT(1);
        /* exp: DIGIT */
        YYE_REDUCE(yye_rule10_exp, 1, 65);
        YYE_READ(14);
        if (YYE_IS_SPECIAL)
            YYE_STOP(14);
        goto yye_parse_exp_rest;
    }
    YYE_EXPECT(yye_token == 258 /* DIGIT */ || yye_token == '4', 13);
    YYE_SHIFT(1);
    YYE_READ(14);
    if (YYE_IS_SPECIAL)
        YYE_STOP(14);

/* the rest of exp */
yye_parse_exp_rest:
    if (YYE_MAYBE(yye_token == '*')) {
        YYE_SHIFT(2);
        YYE_READ(46);
        YYE_CALL(yye_parse_exp_4, 2, 46);
        /* exp: exp '*' exp */
        YYE_REDUCE(yye_rule8_exp, 3, 59);
        YYE_READ(14);
        if (YYE_IS_SPECIAL)
            YYE_STOP(14);
        goto yye_parse_exp_rest;
    }
    if (YYE_MAYBE(yye_token == '+')) {
        YYE_SHIFT(2);
        YYE_READ(45);
        YYE_CALL(yye_parse_exp_3, 2, 45);
        /* exp: exp '+' exp */
        YYE_REDUCE(yye_rule7_exp, 3, 58);
        goto yye_parse_exp_rest;
    }
    goto yye_return2;

/* exp */
yye_parse_exp_2:
    if (YYE_MAYBE(yye_token == '(')) {
        YYE_SHIFT(1);
        YYE_READ(48);
        if (YYE_IS_DEEP(1))
            YYE_STOP(48);
        YYE_CALL(yye_parse_exp_2, 1, 48);
        YYE_EXPECT(yye_token == ')', 24);
        YYE_SHIFT(3);
        /* exp: '(' exp ')' */
        YYE_REDUCE(yye_rule9_exp, 3, 62);
        YYE_READ(14);
        if (YYE_IS_SPECIAL)
            YYE_STOP(14);
        goto yye_parse_exp_rest;
    }
    YYE_EXPECT(yye_token == 258 /* DIGIT */ || yye_token == '4', 17);
    goto yye_step10;

/* test */
yye_parse_test:
    if (YYE_MAYBE(yye_token == '(')) {
        YYE_SHIFT(1);
        YYE_READ(39);
        if (YYE_IS_DEEP(1))
            YYE_STOP(39);
        YYE_CALL(yye_parse_test, 1, 39);
        if (YYE_MAYBE(YYE_EXIT == 1)) {
            YYE_READ(19);
            goto yye_step19;
        }
        YYE_READ(47);
        if (YYE_IS_SPECIAL)
            YYE_STOP(47);
        YYE_CALL(yye_parse_exp_rest, 0, 47);
        goto yye_step16;
    }
    YYE_CALL(yye_parse_exp, 0, 43);
yye_step16:
    if (YYE_MAYBE(yye_token == '<')) {
        YYE_SHIFT(2);
        YYE_READ(40);
        YYE_CALL(yye_parse_test_rest, 0, 40);
        goto yye_step19;
    }
    YYE_EXPECT(yye_token == ')', 16);
    YYE_SHIFT(2);
    /* exp: '(' exp ')' */
    YYE_REDUCE(yye_rule9_exp, 3, 61);
    YYE_LEAVE_BY(2);
    goto yye_return3;
yye_step19:
    YYE_EXPECT(yye_token == ')', 19);
    YYE_SHIFT(2);
    /* test: '(' test ')' */
    YYE_JOIN(3);
    YYE_LEAVE_BY(1);
    goto yye_return3;

/* the rest of test */
yye_parse_test_rest:
    YYE_CALL(yye_parse_exp_2, 2, 44);
    /* test: exp '<' exp */
    YYE_REDUCE(yye_rule6_test, 3, 57);
    goto yye_return4;

/* exp, going on at '*' */
yye_parse_exp_3:
    if (YYE_MAYBE(yye_token == '(')) {
        YYE_SHIFT(1);
        YYE_READ(49);
        if (YYE_IS_DEEP(1))
            YYE_STOP(49);
        YYE_CALL(yye_parse_exp_2, 1, 49);
        YYE_EXPECT(yye_token == ')', 30);
        YYE_SHIFT(3);
        /* exp: '(' exp ')' */
        YYE_REDUCE(yye_rule9_exp, 3, 63);
        YYE_READ(34);
        if (YYE_IS_SPECIAL)
            YYE_STOP(34);
        goto yye_step34;
    }
    YYE_EXPECT(yye_token == 258 /* DIGIT */ || yye_token == '4', 21);
    /* exp: %if { YYPEEK(1) == '*' } . DIGIT */
    YYE_ASK(12, 0, 25);
    if (YYE_MAYBE(YYE_HOLDS)) {
        YYE_EXPECT(yye_token == 258 /* DIGIT */ || yye_token == '4', 28);
        YYE_SHIFT(1);
        /* exp: DIGIT */
        YYE_REDUCE(yye_rule10_exp, 1, 66);
        YYE_READ(34);
        if (YYE_IS_SPECIAL)
            YYE_STOP(34);
        goto yye_step34;
    }
    YYE_EXPECT(yye_token == 258 /* DIGIT */ || yye_token == '4', 29);
    YYE_SHIFT(1);
    YYE_READ(34);
    if (YYE_IS_SPECIAL)
        YYE_STOP(34);
yye_step34:
    if (YYE_MAYBE(yye_token == '*')) {
        YYE_SHIFT(2);
        YYE_READ(51);
        YYE_CALL(yye_parse_exp_4, 2, 51);
        /* exp: exp '*' exp */
        YYE_REDUCE(yye_rule8_exp, 3, 60);
        YYE_READ(34);
        if (YYE_IS_SPECIAL)
            YYE_STOP(34);
        goto yye_step34;
    }
    goto yye_return5;

/* exp */
yye_parse_exp_4:
    if (YYE_MAYBE(yye_token == '(')) {
        YYE_SHIFT(1);
        YYE_READ(50);
        if (YYE_IS_DEEP(1))
            YYE_STOP(50);
        YYE_CALL(yye_parse_exp_2, 1, 50);
        YYE_EXPECT(yye_token == ')', 33);
        YYE_SHIFT(3);
        /* exp: '(' exp ')' */
        YYE_REDUCE(yye_rule9_exp, 3, 64);
        goto yye_return6;
    }
    YYE_EXPECT(yye_token == 258 /* DIGIT */ || yye_token == '4', 22);
    /* exp: %if { YYPEEK(1) == '*' } . DIGIT */
    YYE_ASK(12, 0, 26);
    if (YYE_MAYBE(YYE_HOLDS)) {
        YYE_EXPECT(yye_token == 258 /* DIGIT */ || yye_token == '4', 31);
        YYE_SHIFT(1);
        /* exp: DIGIT */
        YYE_REDUCE(yye_rule10_exp, 1, 67);
        goto yye_return6;
    }
    YYE_EXPECT(yye_token == 258 /* DIGIT */ || yye_token == '4', 32);
    YYE_SHIFT(1);
    goto yye_return6;

yye_return1: /* from yye_parse_lines */
    switch (*--yye_call) {
    case 35: goto yye_after_35;
    default: goto yye_leave;
    }

yye_return2: /* from yye_parse_exp */
    switch (*--yye_call) {
    case 42: goto yye_after_42;
    case 41: goto yye_after_41;
    case 48: goto yye_after_48;
    case 47: goto yye_after_47;
    case 43: goto yye_after_43;
    case 44: goto yye_after_44;
    case 49: goto yye_after_49;
    case 50: goto yye_after_50;
    default: goto yye_leave;
    }

yye_return3: /* from yye_parse_test */
    switch (*--yye_call) {
    case 37: goto yye_after_37;
    case 39: goto yye_after_39;
    default: goto yye_leave;
    }

yye_return4: /* from yye_parse_test_rest */
    switch (*--yye_call) {
    case 38: goto yye_after_38;
    case 40: goto yye_after_40;
    default: goto yye_leave;
    }

yye_return5: /* from yye_parse_exp_3 */
    switch (*--yye_call) {
    case 45: goto yye_after_45;
    default: goto yye_leave;
    }

yye_return6: /* from yye_parse_exp_4 */
    switch (*--yye_call) {
    case 46: goto yye_after_46;
    case 51: goto yye_after_51;
    default: goto yye_leave;
    }

yye_find_section:
    switch (YYE_ENTRY) {
    case YYE_BEFORE_TOKEN(35): YYE_ENTER(yye_parse);
    case YYE_BEFORE_TOKEN(52): YYE_ENTER(yye_parse_lines);
    case YYE_AT_TOKEN(7): YYE_ENTER(yye_parse_exp);
    case YYE_AT_TOKEN(14): YYE_ENTER(yye_parse_exp_rest);
    case YYE_AT_TOKEN(17): YYE_ENTER(yye_parse_exp_2);
    case YYE_AT_TOKEN(9): YYE_ENTER(yye_parse_test);
    case YYE_AT_TOKEN(44): YYE_ENTER(yye_parse_test_rest);
    case YYE_AT_TOKEN(21): YYE_ENTER(yye_parse_exp_3);
    case YYE_AT_TOKEN(22): YYE_ENTER(yye_parse_exp_4);
    default: break;
    }
#else
    goto yye_find_section;

/* the input */
yye_parse:
    YYE_CALL(yye_parse_lines, 0, 35);
    YYE_EXPECT(yye_token == 0 /* $end */, 1);
    YYE_SHIFT(2);
    YYE_STOP(2);

/* lines, going on at DIGIT '4' '(' */
yye_parse_lines:
    /* lines: %empty */
    YYE_REDUCE(yye_locate, 0, 52);
    YYE_READ(3);
    if (YYE_IS_SPECIAL)
        YYE_STOP(3);
yye_step3:
    if (YYE_MAYBE(yye_token == '(')) {
        YYE_SHIFT(2);
        YYE_READ(37);
        YYE_CALL(yye_parse_test, 2, 37);
        if (YYE_MAYBE(YYE_EXIT == 1)) {
            YYE_READ(11);
            goto yye_step11;
        }
        YYE_READ(42);
        if (YYE_IS_SPECIAL)
            YYE_STOP(42);
        YYE_CALL(yye_parse_exp_rest, 1, 42);
        goto yye_step6;
    }
    if (YYE_MAYBE(yye_token == 258 /* DIGIT */ || yye_token == '4')) {
        YYE_CALL(yye_parse_exp, 1, 41);
        goto yye_step6;
    }
    goto yye_return1;
yye_step11:
    YYE_EXPECT(yye_token == '?', 11);
    YYE_SHIFT(3);
    /* lines: lines test '?' */
    YYE_REDUCE(yye_locate, 3, 54);
    YYE_READ(3);
    if (YYE_IS_SPECIAL)
        YYE_STOP(3);
    goto yye_step3;
yye_step6:
    if (YYE_MAYBE(yye_token == '<')) {
        YYE_SHIFT(3);
        YYE_READ(38);
        YYE_CALL(yye_parse_test_rest, 1, 38);
        goto yye_step11;
    }
    YYE_EXPECT(yye_token == ';', 6);
    YYE_SHIFT(3);
    /* lines: lines exp ';' */
    YYE_REDUCE(yye_locate, 3, 53);
    YYE_READ(3);
    if (YYE_IS_SPECIAL)
        YYE_STOP(3);
    goto yye_step3;

/* exp */
yye_parse_exp:
    YYE_EXPECT(yye_token == 258 /* DIGIT */ || yye_token == '4', 7);
yye_step10:
    /* exp: %if { YYPEEK(1) == '*' } . DIGIT */
    YYE_ASK(12, 0, 10);
    if (YYE_MAYBE(YYE_HOLDS)) {
        YYE_EXPECT(yye_token == 258 /* DIGIT */ || yye_token == '4', 12);
        YYE_SHIFT(1);
        /* exp: DIGIT */
        YYE_REDUCE(yye_locate, 1, 65);
        YYE_READ(14);
        if (YYE_IS_SPECIAL)
            YYE_STOP(14);
        goto yye_parse_exp_rest;
    }
    YYE_EXPECT(yye_token == 258 /* DIGIT */ || yye_token == '4', 13);
    YYE_SHIFT(1);
    /* exp: DIGIT */
    YYE_REDUCE(yye_locate, 1, 68);
    YYE_READ(14);
    if (YYE_IS_SPECIAL)
        YYE_STOP(14);

/* the rest of exp */
yye_parse_exp_rest:
    if (YYE_MAYBE(yye_token == '*')) {
        YYE_SHIFT(2);
        YYE_READ(46);
        YYE_CALL(yye_parse_exp_4, 2, 46);
        /* exp: exp '*' exp */
        YYE_REDUCE(yye_locate, 3, 59);
        YYE_READ(14);
        if (YYE_IS_SPECIAL)
            YYE_STOP(14);
        goto yye_parse_exp_rest;
    }
    if (YYE_MAYBE(yye_token == '+')) {
        YYE_SHIFT(2);
        YYE_READ(45);
        YYE_CALL(yye_parse_exp_3, 2, 45);
        /* exp: exp '+' exp */
        YYE_REDUCE(yye_locate, 3, 58);
        goto yye_parse_exp_rest;
    }
    goto yye_return2;

/* exp */
yye_parse_exp_2:
    if (YYE_MAYBE(yye_token == '(')) {
        YYE_SHIFT(1);
        YYE_READ(48);
        if (YYE_IS_DEEP(1))
            YYE_STOP(48);
        YYE_CALL(yye_parse_exp_2, 1, 48);
        YYE_EXPECT(yye_token == ')', 24);
        YYE_SHIFT(3);
        /* exp: '(' exp ')' */
        YYE_REDUCE(yye_locate, 3, 62);
        YYE_READ(14);
        if (YYE_IS_SPECIAL)
            YYE_STOP(14);
        goto yye_parse_exp_rest;
    }
    YYE_EXPECT(yye_token == 258 /* DIGIT */ || yye_token == '4', 17);
    goto yye_step10;

/* test */
yye_parse_test:
    if (YYE_MAYBE(yye_token == '(')) {
        YYE_SHIFT(1);
        YYE_READ(39);
        if (YYE_IS_DEEP(1))
            YYE_STOP(39);
        YYE_CALL(yye_parse_test, 1, 39);
        if (YYE_MAYBE(YYE_EXIT == 1)) {
            YYE_READ(19);
            goto yye_step19;
        }
        YYE_READ(47);
        if (YYE_IS_SPECIAL)
            YYE_STOP(47);
        YYE_CALL(yye_parse_exp_rest, 0, 47);
        goto yye_step16;
    }
    YYE_CALL(yye_parse_exp, 0, 43);
yye_step16:
    if (YYE_MAYBE(yye_token == '<')) {
        YYE_SHIFT(2);
        YYE_READ(40);
        YYE_CALL(yye_parse_test_rest, 0, 40);
        goto yye_step19;
    }
    YYE_EXPECT(yye_token == ')', 16);
    YYE_SHIFT(2);
    /* exp: '(' exp ')' */
    YYE_REDUCE(yye_locate, 3, 61);
    YYE_LEAVE_BY(2);
    goto yye_return3;
yye_step19:
    YYE_EXPECT(yye_token == ')', 19);
    YYE_SHIFT(2);
    /* test: '(' test ')' */
    YYE_REDUCE(yye_locate, 3, 56);
    YYE_LEAVE_BY(1);
    goto yye_return3;

/* the rest of test */
yye_parse_test_rest:
    YYE_CALL(yye_parse_exp_2, 2, 44);
    /* test: exp '<' exp */
    YYE_REDUCE(yye_locate, 3, 57);
    goto yye_return4;

/* exp, going on at '*' */
yye_parse_exp_3:
    if (YYE_MAYBE(yye_token == '(')) {
        YYE_SHIFT(1);
        YYE_READ(49);
        if (YYE_IS_DEEP(1))
            YYE_STOP(49);
        YYE_CALL(yye_parse_exp_2, 1, 49);
        YYE_EXPECT(yye_token == ')', 30);
        YYE_SHIFT(3);
        /* exp: '(' exp ')' */
        YYE_REDUCE(yye_locate, 3, 63);
        YYE_READ(34);
        if (YYE_IS_SPECIAL)
            YYE_STOP(34);
        goto yye_step34;
    }
    YYE_EXPECT(yye_token == 258 /* DIGIT */ || yye_token == '4', 21);
    /* exp: %if { YYPEEK(1) == '*' } . DIGIT */
    YYE_ASK(12, 0, 25);
    if (YYE_MAYBE(YYE_HOLDS)) {
        YYE_EXPECT(yye_token == 258 /* DIGIT */ || yye_token == '4', 28);
        YYE_SHIFT(1);
        /* exp: DIGIT */
        YYE_REDUCE(yye_locate, 1, 66);
        YYE_READ(34);
        if (YYE_IS_SPECIAL)
            YYE_STOP(34);
        goto yye_step34;
    }
    YYE_EXPECT(yye_token == 258 /* DIGIT */ || yye_token == '4', 29);
    YYE_SHIFT(1);
    /* exp: DIGIT */
    YYE_REDUCE(yye_locate, 1, 69);
    YYE_READ(34);
    if (YYE_IS_SPECIAL)
        YYE_STOP(34);
yye_step34:
    if (YYE_MAYBE(yye_token == '*')) {
        YYE_SHIFT(2);
        YYE_READ(51);
        YYE_CALL(yye_parse_exp_4, 2, 51);
        /* exp: exp '*' exp */
        YYE_REDUCE(yye_locate, 3, 60);
        YYE_READ(34);
        if (YYE_IS_SPECIAL)
            YYE_STOP(34);
        goto yye_step34;
    }
    goto yye_return5;

/* exp */
yye_parse_exp_4:
    if (YYE_MAYBE(yye_token == '(')) {
        YYE_SHIFT(1);
        YYE_READ(50);
        if (YYE_IS_DEEP(1))
            YYE_STOP(50);
        YYE_CALL(yye_parse_exp_2, 1, 50);
        YYE_EXPECT(yye_token == ')', 33);
        YYE_SHIFT(3);
        /* exp: '(' exp ')' */
        YYE_REDUCE(yye_locate, 3, 64);
        goto yye_return6;
    }
    YYE_EXPECT(yye_token == 258 /* DIGIT */ || yye_token == '4', 22);
    /* exp: %if { YYPEEK(1) == '*' } . DIGIT */
    YYE_ASK(12, 0, 26);
    if (YYE_MAYBE(YYE_HOLDS)) {
        YYE_EXPECT(yye_token == 258 /* DIGIT */ || yye_token == '4', 31);
        YYE_SHIFT(1);
        /* exp: DIGIT */
        YYE_REDUCE(yye_locate, 1, 67);
        goto yye_return6;
    }
    YYE_EXPECT(yye_token == 258 /* DIGIT */ || yye_token == '4', 32);
    YYE_SHIFT(1);
    /* exp: DIGIT */
    YYE_REDUCE(yye_locate, 1, 70);
    goto yye_return6;

yye_return1: /* from yye_parse_lines */
    switch (*--yye_call) {
    case 35: goto yye_after_35;
    default: goto yye_leave;
    }

yye_return2: /* from yye_parse_exp */
    switch (*--yye_call) {
    case 42: goto yye_after_42;
    case 41: goto yye_after_41;
    case 48: goto yye_after_48;
    case 47: goto yye_after_47;
    case 43: goto yye_after_43;
    case 44: goto yye_after_44;
    case 49: goto yye_after_49;
    case 50: goto yye_after_50;
    default: goto yye_leave;
    }

yye_return3: /* from yye_parse_test */
    switch (*--yye_call) {
    case 37: goto yye_after_37;
    case 39: goto yye_after_39;
    default: goto yye_leave;
    }

yye_return4: /* from yye_parse_test_rest */
    switch (*--yye_call) {
    case 38: goto yye_after_38;
    case 40: goto yye_after_40;
    default: goto yye_leave;
    }

yye_return5: /* from yye_parse_exp_3 */
    switch (*--yye_call) {
    case 45: goto yye_after_45;
    default: goto yye_leave;
    }

yye_return6: /* from yye_parse_exp_4 */
    switch (*--yye_call) {
    case 46: goto yye_after_46;
    case 51: goto yye_after_51;
    default: goto yye_leave;
    }

yye_find_section:
    switch (YYE_ENTRY) {
    case YYE_BEFORE_TOKEN(35): YYE_ENTER(yye_parse);
    case YYE_BEFORE_TOKEN(52): YYE_ENTER(yye_parse_lines);
    case YYE_AT_TOKEN(7): YYE_ENTER(yye_parse_exp);
    case YYE_AT_TOKEN(14): YYE_ENTER(yye_parse_exp_rest);
    case YYE_AT_TOKEN(17): YYE_ENTER(yye_parse_exp_2);
    case YYE_AT_TOKEN(9): YYE_ENTER(yye_parse_test);
    case YYE_AT_TOKEN(44): YYE_ENTER(yye_parse_test_rest);
    case YYE_AT_TOKEN(21): YYE_ENTER(yye_parse_exp_3);
    case YYE_AT_TOKEN(22): YYE_ENTER(yye_parse_exp_4);
    default: break;
    }
#endif
    YYE_OFFER(yye_leave);
    YYE_OFFER(yye_stop);
    goto yye_run;

/* A section returns to a call that only the driver makes. */
yye_leave:
    yye_step = eland_return(&yye_language, *yye_call, yye_exit);
    yye_length = 0;
    goto yye_run;

/* If the step needs a token, it has been read, so even ELAND_EMPTY means the end of the input. */
yye_stop:
    if (yychar < 0 && yye_needs_token(yye_step))
        yychar = ELAND_END;
    yye_length = 0;
    goto yye_run;

/* How the driver asks the guard of its step. A guard is written once, so sections come here too. */
yye_consult:
    yye_asked = YYE_INT(yye_slots[yye_at->yyoperand + ELAND_GUARD_NUMBER].yyvalue);
    yye_site = 0;
    YYE_OFFER(yye_ask);
yye_ask:

/* Sets `yye_holds` to the verdict of the guard `yye_asked`. */
    yye_self->yye_lacks_token = 0;
#ifndef YYE_SCAN_FOR_GUARD
#define YYE_SCAN_FOR_GUARD YYE_READ_TOKEN
#endif
#pragma push_macro("YYPEEK")
#undef YYPEEK
#define YYPEEK YYE_PEEK_CODE
    switch (yye_asked) {
    case 12: /* exp: %if { YYPEEK(1) == '*' } . DIGIT */
    yye_holds = (
              YYPEEK(1) == '*' 
    ) ? 1 : 0;
    YYE_PRINT_VERDICT(30);
    break;

    default:
    break;
    }
#pragma pop_macro("YYPEEK")
#undef YYE_SCAN_FOR_GUARD
    if (YYE_RARE(yye_self->yye_lacks_token))
        yye_holds = YYE_LACKS_TOKEN;
    if (!YYE_RARE(yye_holds < 0)) {
        switch (yye_site) {
#if YYE_IS_QUICK
        case 10: goto yye_after_10;
        case 25: goto yye_after_25;
        case 26: goto yye_after_26;
#else
        case 10: goto yye_after_10;
        case 25: goto yye_after_25;
        case 26: goto yye_after_26;
#endif
        default: break;
        }
        yye_step =
            YYE_INT(yye_holds ? yye_at->yynext
                              : yye_slots[yye_at->yyoperand + ELAND_GUARD_OTHERWISE].yyvalue);
        goto yye_run;
    }
    yye_length = 0;
    if (YYE_QUEUE_IS_FULL)
        YYE_GROW_QUEUE();
    if (YYE_QUEUE_IS_FULL)
        YYNOMEM;
    yye_self->yye_asks = yychar != ELAND_EMPTY ? YYE_ASKS_WITH_LOOKAHEAD : YYE_ASKS_WITHOUT;
    goto yye_scan_ahead;

/* The token that it lacked has been read. */
yye_ask_again:
    YYE_PRINT_AHEAD();
    YYE_ENQUEUE(YYE_BACK);
    if (yye_self->yye_asks == YYE_ASKS_WITH_LOOKAHEAD)
        yychar = YYE_DEQUEUE();
    yye_self->yye_asks = YYE_ASKS_NOT;
    goto yye_run;

/* How the driver reduces by the rule of `yye_at`. */
    /* Compiled code comes here if the grammar has a YYLLOC_DEFAULT. */
    YYE_OFFER(yye_locate);
yye_locate:
    yye_at = &yye_steps[-yye_step];
yye_reduce:
    yye_length = YYE_INT(yye_lengths[yye_at->yyoperand]);
    yye_token = yychar;
#if YYE_DEBUG
    if (YYE_RARE(yydebug))
        yye_print_rule(YYE_INT(yye_at->yyoperand), yyvsp YYE_WHERE(yylsp) YYE_MORE_ACTUALS);
#endif
    YYE_FIRST_VALUE(yye_length);
    YYE_LOCATE_AT_HAND();

/* The tokens that wait are destroyed if an action returns. C has no other way to see to that. */
#ifndef __cplusplus
#if defined __clang__
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wkeyword-macro"
#endif
#define return                                                                                     \
    for (YYE_DISCARD_QUEUE();;)                                                                    \
    return
#if defined __clang__
#pragma clang diagnostic pop
#endif
#endif
    switch (YYE_RULE_AT_HAND) {
    case 1: /* lines: %empty */
#if !YYE_IS_QUICK
    switch (yye_step) {
    case -52: goto yye_after_52;
    default: break;
    }
#endif
    break;

    case 2: /* lines: lines exp ';' */
    YYE_BEGIN(yye_rule2_lines, 3);
    do
                        { printf("%d at %d-%d\n", (yyvsp[-1]), (yylsp[-1]).first_column, (yylsp[-1]).last_column); }
    while (0);
#if YYE_IS_QUICK
    switch (yye_step) {
    case -53: goto yye_after_53;
    default: break;
    }
#endif
#if !YYE_IS_QUICK
    switch (yye_step) {
    case -53: goto yye_after_53;
    default: break;
    }
#endif
    break;

    case 3: /* lines: lines test '?' */
#if !YYE_IS_QUICK
    switch (yye_step) {
    case -54: goto yye_after_54;
    default: break;
    }
#endif
    break;

    case 4: /* lines: lines error ';' */
    do
                        { yyerrok; }
    while (0);
    break;

    case 5: /* test: '(' test ')' */
#if !YYE_IS_QUICK
    switch (yye_step) {
    case -56: goto yye_after_56;
    default: break;
    }
#endif
    break;

    case 6: /* test: exp '<' exp */
    YYE_BEGIN(yye_rule6_test, 3);
    do
                        { (yyval) = (yyvsp[-2]) < (yyvsp[0]); }
    while (0);
#if YYE_IS_QUICK
    switch (yye_step) {
    case -57: goto yye_after_57;
    default: break;
    }
#endif
#if !YYE_IS_QUICK
    switch (yye_step) {
    case -57: goto yye_after_57;
    default: break;
    }
#endif
    break;

    case 7: /* exp: exp '+' exp */
    YYE_BEGIN(yye_rule7_exp, 3);
    do
                        { (yyval) = (yyvsp[-2]) + (yyvsp[0]); }
    while (0);
#if YYE_IS_QUICK
    switch (yye_step) {
    case -58: goto yye_after_58;
    default: break;
    }
#endif
#if !YYE_IS_QUICK
    switch (yye_step) {
    case -58: goto yye_after_58;
    default: break;
    }
#endif
    break;

    case 8: /* exp: exp '*' exp */
    YYE_BEGIN(yye_rule8_exp, 3);
    do
                        { (yyval) = (yyvsp[-2]) * (yyvsp[0]); }
    while (0);
#if YYE_IS_QUICK
    switch (yye_step) {
    case -59: goto yye_after_59;
    case -60: goto yye_after_60;
    default: break;
    }
#endif
#if !YYE_IS_QUICK
    switch (yye_step) {
    case -59: goto yye_after_59;
    case -60: goto yye_after_60;
    default: break;
    }
#endif
    break;

    case 9: /* exp: '(' exp ')' */
    YYE_BEGIN(yye_rule9_exp, 3);
    do
                        { (yyval) = (yyvsp[-1]); }
    while (0);
#if YYE_IS_QUICK
    switch (yye_step) {
    case -62: goto yye_after_62;
    case -61: goto yye_after_61;
    case -63: goto yye_after_63;
    case -64: goto yye_after_64;
    default: break;
    }
#endif
#if !YYE_IS_QUICK
    switch (yye_step) {
    case -62: goto yye_after_62;
    case -61: goto yye_after_61;
    case -63: goto yye_after_63;
    case -64: goto yye_after_64;
    default: break;
    }
#endif
    break;

    case 10: /* exp: DIGIT */
    YYE_BEGIN(yye_rule10_exp, 1);
    do
                                       { (yyval) = -(yyvsp[0]); }
    while (0);
#if YYE_IS_QUICK
    switch (yye_step) {
    case -65: goto yye_after_65;
    case -66: goto yye_after_66;
    case -67: goto yye_after_67;
    default: break;
    }
#endif
#if !YYE_IS_QUICK
    switch (yye_step) {
    case -65: goto yye_after_65;
    case -66: goto yye_after_66;
    case -67: goto yye_after_67;
    default: break;
    }
#endif
    break;

    case 11: /* exp: DIGIT */
#if !YYE_IS_QUICK
    switch (yye_step) {
    case -68: goto yye_after_68;
    case -69: goto yye_after_69;
    case -70: goto yye_after_70;
    default: break;
    }
#endif
    break;

    default:
    break;
    }
#ifndef __cplusplus
#undef return
#endif
    YYE_OFFER(yye_store);
yye_store:
    YYE_SETTLE();
    YYE_NOW(YYE_UNKNOWN);
    YYE_STORE(yye_length);
    yye_length = 0;
#if YYE_DEBUG
    YYE_NOW(YYE_REDUCED);
    YY_SYMBOL_PRINT("-> $$ =", YYE_KIND(yye_rule_symbols[yye_rule_starts[yye_at->yyoperand]]),
                    yyvsp, yylsp);
#endif
    YYE_NOW(YYE_STEPPING);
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
    if (yye_call >= yye_self->yye_core.yycall_limit)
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
    YYE_NOTE_FIRST_LOOK(); /* a step may fail without having looked at a token */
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
    YYE_NOW(YYE_UNWINDING);
    YYE_UNWIND();
    while (!eland_take_error(&yye_self->yye_core)) {
        if (yye_self->yye_core.yytop == 0) {
            YYE_LOAD();
            YYABORT;
        }
        YYE_LOCATED(yye_error_start = yye_self->yye_locations[yye_self->yye_core.yytop]);
        YYE_DESTROY_TOP("Error: popping", yye_self->yye_core);
    }
    yye_self->yye_core.yytop++;
    YYE_LOAD();
    YYE_NOW(YYE_UNKNOWN);
    *yyvsp = yylval;
    YYE_NOW(YYE_STEPPING);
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
#ifdef YYE_CLEANS_UP
    YYE_END_TRY catch (...)
    {

/* What is left of an interrupted parse is destroyed. In a C parser the values of the action at hand
 * are its own business, as after YYABORT: it may have freed them. */
    if (yye_doing != YYE_CALLING && yye_doing != YYE_UNKNOWN) {
        if (yye_doing == YYE_SHIFTING) {
            yyvsp++;
            yye_length = 1;
        } else if (yye_doing == YYE_REDUCED) {
            yye_step = YYE_INT(yye_at->yynext);
        }
        if (yye_doing != YYE_UNWINDING) {
            YYE_INTERRUPT();
            if (yye_self->yye_core.yytop > 0 && !yye_self->yye_core.yyis_mute)
                eland_unwind(&yye_self->yye_core, yye_length);
        }
        if (yychar != ELAND_EMPTY)
            YYE_DESTROY_LOOKAHEAD(YYE_IN_PASSING("Cleanup: discarding lookahead"));
        while (yye_self->yye_core.yytop > 0 && !yye_self->yye_core.yyis_mute)
            YYE_DESTROY_TOP(YYE_IN_PASSING("Cleanup: popping"), yye_self->yye_core);
    }
        throw;
    }
#endif

yye_finish:
    if (yychar != ELAND_EMPTY)
        YYE_DESTROY_LOOKAHEAD("Cleanup: discarding lookahead");
    YYE_INTERRUPT();
    if (yye_self->yye_core.yytop > 0 && !yye_self->yye_core.yyis_mute) {
        YYE_UNWIND();
        while (yye_self->yye_core.yytop > 0)
            YYE_DESTROY_TOP("Cleanup: popping", yye_self->yye_core);
    }
    YYE_DISCARD_QUEUE();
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
    return code >= '0' && code <= '9' && code != '4' ? DIGIT : code;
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
