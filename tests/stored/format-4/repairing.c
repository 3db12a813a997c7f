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

#ifndef YY_YY_REPAIRING_H_INCLUDED
#define YY_YY_REPAIRING_H_INCLUDED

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
    {8, 0, 0, 0}, {4, 3, 2, 1}, {1, 0, 4, 2}, {2, 1, 5, 0}, {7, 0, 0, 3}, {0, 0, 9, 4}, {4, 10, 2, 1},
    {4, 12, 11, 4}, {4, 14, 13, 5}, {6, 0, 0, 4}, {1, 7, 15, 5}, {0, 26, 0, 6}, {0, 31, 0, 0},
    {10, 11, 20, 5}, {0, 6, 22, 0}, {2, 4, 5, 7}, {2, 2, 5, 8}, {4, 23, 19, 4}, {11, 1, 24, 0},
    {1, 8, 26, 5}, {4, 27, 11, 4}, {4, 14, 28, 1}, {4, 12, 29, 0}, {4, 31, 30, 9}, {0, 2, 0, 10},
    {0, 4, 0, 0}, {2, 3, 5, 7}, {0, 34, 35, 11}, {10, 16, 37, 1}, {0, 35, 0, 11}, {2, 6, 40, 12},
    {0, 7, 0, 0}, {2, 10, 27, 13}, {4, 43, 42, 9}, {4, 45, 44, 9}, {6, 0, 0, 11}, {1, 10, 46, 1},
    {4, 27, 29, 0}, {2, 9, 47, 9}, {4, 23, 36, 0}, {6, 0, 0, 1}, {4, 31, 48, 1}, {2, 7, 27, 12},
    {0, 10, 0, 0}, {2, 8, 27, 12}, {0, 18, 0, 0}, {2, 5, 53, 14}, {6, 2, 0, 0}, {1, 10, 54, 15},
    {11, 47, 55, 0}, {4, 31, 57, 1}, {11, 49, 58, 0}, {4, 31, 60, 1}, {6, 1, 0, 0}, {2, 9, 27, 16},
    {0, 20, 0, 10}, {0, 22, 0, 0}, {1, 10, 63, 15}, {0, 25, 0, 10}, {0, 27, 0, 0}, {1, 10, 65, 15},
    {2, 10, 62, 13}, {0, 36, 35, 11}, {2, 9, 62, 16}, {2, 10, 35, 13}, {2, 9, 35, 16}, {4, 45, 67, 9},
    {2, 8, 62, 12}, {4, 1, 0, 0},
};

static const eland_slot yye_slots[] = {
    {24, 0}, {0, 12}, {1, 25}, {3, 14}, {4, 14}, {3, 65}, {4, 65}, {3, 55}, {4, 55}, {9, 17},
    {3, 36}, {4, 36}, {1, 19}, {3, 98}, {4, 98}, {9, 43}, {9, 83}, {1, 36}, {16, 1}, {9, 101},
    {16, 1}, {3, 102}, {4, 102}, {3, 123}, {4, 123}, {3, 125}, {4, 125}, {9, 105}, {3, 129},
    {4, 129}, {3, 71}, {4, 71}, {24, 0}, {7, 33}, {3, 36}, {4, 36}, {16, 1}, {11, 35}, {16, 1},
    {5, 67}, {6, 69}, {16, 1}, {6, 133}, {16, 1}, {24, 0}, {10, 77}, {11, 79}, {0, 12}, {1, 56},
    {0, 12}, {1, 59}, {24, 0}, {24, 0}, {24, 0}, {24, 0}, {24, 0}, {24, 0}, {24, 0}, {24, 0},
    {24, 0},
};

static const eland_frame yye_frames[] = {
    {0, 0, 0}, {0, 0, 0}, {0, 1, 7}, {0, 2, 0}, {0, 0, 11}, {0, 4, 0}, {3, 4, 0}, {0, 5, 0},
    {0, 6, 0}, {0, 11, 0}, {0, 0, 0}, {3, 0, 0}, {3, 9, 0}, {3, 10, 0}, {0, 1, 0}, {3, 1, 0},
    {0, 15, 0},
};

static const eland_index yye_tops[] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0,
};

#else
#define YYE_START 71
#define YYE_CALL_MARGIN 4

static const eland_step yye_steps[] = {
    {8, 0, 0, 0}, {4, 3, 2, 1}, {1, 0, 4, 2}, {2, 1, 5, 0}, {7, 0, 0, 3}, {0, 0, 9, 4}, {4, 10, 2, 1},
    {4, 12, 11, 4}, {4, 14, 13, 5}, {6, 0, 0, 4}, {1, 7, 15, 5}, {0, 26, 0, 6}, {0, 31, 0, 0},
    {10, 11, 20, 5}, {0, 6, 22, 0}, {2, 4, 5, 7}, {2, 2, 5, 8}, {4, 23, 19, 4}, {11, 1, 24, 0},
    {1, 8, 26, 5}, {4, 27, 11, 4}, {4, 14, 28, 1}, {4, 12, 29, 0}, {4, 31, 30, 9}, {0, 2, 0, 10},
    {0, 4, 0, 0}, {2, 3, 5, 7}, {0, 34, 36, 11}, {10, 16, 38, 1}, {0, 35, 0, 11}, {2, 6, 41, 12},
    {0, 7, 0, 0}, {2, 10, 27, 13}, {2, 11, 27, 11}, {4, 44, 43, 9}, {4, 46, 45, 9}, {6, 0, 0, 11},
    {1, 10, 47, 1}, {4, 27, 29, 0}, {2, 9, 48, 9}, {4, 23, 37, 0}, {6, 0, 0, 1}, {4, 31, 49, 1},
    {2, 7, 27, 12}, {0, 10, 0, 0}, {2, 8, 27, 12}, {0, 18, 0, 0}, {2, 5, 54, 14}, {6, 2, 0, 0},
    {1, 10, 55, 15}, {11, 47, 56, 0}, {4, 31, 58, 1}, {11, 49, 59, 0}, {4, 31, 61, 1}, {6, 1, 0, 0},
    {2, 9, 27, 16}, {0, 20, 0, 10}, {0, 22, 0, 0}, {1, 10, 64, 15}, {0, 25, 0, 10}, {0, 27, 0, 0},
    {1, 10, 67, 15}, {2, 10, 68, 13}, {2, 11, 68, 11}, {2, 9, 68, 16}, {2, 10, 36, 13}, {2, 11, 36, 11},
    {2, 9, 36, 16}, {0, 36, 36, 11}, {4, 46, 70, 9}, {2, 8, 68, 12}, {4, 1, 0, 0},
};

static const eland_slot yye_slots[] = {
    {24, 0}, {0, 12}, {1, 25}, {3, 14}, {4, 14}, {3, 65}, {4, 65}, {3, 67}, {4, 67}, {9, 17},
    {3, 36}, {4, 36}, {1, 19}, {3, 100}, {4, 100}, {9, 43}, {9, 85}, {1, 37}, {16, 1}, {9, 103},
    {16, 1}, {3, 104}, {4, 104}, {3, 125}, {4, 125}, {3, 127}, {4, 127}, {9, 107}, {3, 131},
    {4, 131}, {3, 133}, {4, 133}, {24, 0}, {7, 33}, {3, 36}, {4, 36}, {16, 1}, {11, 35}, {16, 1},
    {5, 69}, {6, 71}, {16, 1}, {6, 139}, {16, 1}, {24, 0}, {10, 79}, {11, 81}, {0, 12}, {1, 57},
    {0, 12}, {1, 60}, {24, 0}, {24, 0}, {24, 0}, {24, 0}, {24, 0}, {24, 0}, {24, 0}, {24, 0},
    {24, 0},
};

static const eland_frame yye_frames[] = {
    {0, 0, 0}, {0, 0, 0}, {0, 1, 7}, {0, 2, 0}, {0, 0, 11}, {0, 4, 0}, {3, 4, 0}, {0, 5, 0},
    {0, 6, 0}, {0, 11, 0}, {0, 0, 0}, {3, 0, 0}, {3, 9, 0}, {3, 10, 0}, {0, 1, 0}, {3, 1, 0},
    {0, 15, 0},
};

static const eland_index yye_tops[] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0,
};

#endif

#if !YYE_PLAIN_LOCATIONS
static const YYE_UNUSED yytype_int16 yyr1[] = {
    0, 12, 13, 13, 13, 13, 14, 14, 15, 15, 15, 15, 15,
};

static const YYE_UNUSED yytype_int16 yyr2[] = {
    0, 2, 0, 3, 3, 3, 3, 3, 3, 3, 3, 1, 1,
};

#endif

/* By token, for repairs; see eland_mender. */

static const int yye_codes[] = {
    0, 256, 257, 258, 52, 43, 42, 59, 63, 40, 41, 60,
};

static const unsigned char yye_has_value[] = {
    0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0,
};

static int yye_look_ahead(eland_parser *yye_core, int yye_position, int *yye_symbol);
static const eland_mender yye_mender = {yye_has_value, yye_look_ahead, YY_NULLPTR, YY_NULLPTR};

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
    /* format */ 4, /* options */ ELAND_TRACKS_READS + /* keywords */ 256 + ELAND_HAS_GUARDS + ELAND_HAS_FALLBACKS,
    /* token count */ YYNTOKENS, /* largest code */ YYMAXUTOK, /* undefined code */ YYERRCODE,
    YYE_START, YYE_CALL_MARGIN, /* format 1 */ 0, 0,
    yye_symbols, yye_lengths, yye_steps, yye_slots, yye_frames, yye_tops,
    /* hooks */ YY_NULLPTR, YY_NULLPTR, YY_NULLPTR, YY_NULLPTR, YY_NULLPTR, YY_NULLPTR, YY_NULLPTR, YY_NULLPTR, YY_NULLPTR, YY_NULLPTR, YY_NULLPTR, YY_NULLPTR,
    /* mender */ &yye_mender, /* reserved */ {YY_NULLPTR}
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

static const char *yye_message_name(int yysymbol)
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
    };
    return yye_names[yysymbol];
}

enum { YYE_MESSAGE_SIZE = 382 };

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
    int yye_is_new;         /* the parser has not had it yet, and it is not the end of the input */
    int yye_is_inserted;    /* so it has no value to destroy */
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
    yye_waiting *yye_queue; /* a ring */
    int yye_queue_first;
    int yye_queue_length;
    int yye_queue_capacity; /* a power of two */
    int yye_scans_ahead;    /* the token being read is for the queue */
    int yye_asks;
    int yye_lacks_token; /* YYPEEK could not read one */
    int yye_holds_inserted; /* the lookahead is not the scanner's */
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
    yye_self->yye_core.yysearch = YY_NULLPTR;
    yye_self->yye_queue = YY_NULLPTR;
    yye_self->yye_queue_capacity = 0;
    yye_self->yye_core.yymethod = YY_NULLPTR;
    yye_set_limits(yye_self);
}

/* Readies the state for new input. */
static YYE_INLINE void yye_begin(yye_state *yye_self)
{
    yye_self->yye_queue_first = yye_self->yye_queue_length = yye_self->yye_scans_ahead = 0;
    yye_self->yye_asks = YYE_ASKS_NOT;
    yye_self->yye_code = ELAND_EMPTY;
    yye_self->yye_holds_inserted = 0;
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
#define YYE_RELEASE_REST()                                                                         \
    do {                                                                                           \
        yye_destruct(yye_self->yye_queue, yye_self->yye_queue_capacity);                           \
        yye_self->yye_queue_capacity = 0;                                                          \
        YYE_FREE(YYFREE, yye_self->yye_queue);                                                     \
        YYE_FREE(YYFREE, yye_self->yye_core.yysearch);                                             \
    } while (0)
#define YYE_RELEASE_SCRAPS()
#define YYE_RELEASE_QUEUE()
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
#define YYE_DESTROY_LOOKAHEAD(yye_title)                                                           \
    do {                                                                                           \
        if (yychar == YYE_ERROR_CODE)                                                              \
            yychar = YYERRCODE;                                                                    \
        if (!yye_self->yye_holds_inserted)                                                         \
            YYE_DESTROY_TOKEN(yye_title);                                                          \
    } while (0)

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

static YYE_COLD void yye_compose(const yye_state *yye_self, char *yye_to)
{
    static const eland_wording yye_wording = {yye_message_name, YY_NULLPTR, YY_NULLPTR, YY_NULLPTR,
                                              YY_NULLPTR,       YY_NULLPTR, YY_NULLPTR};
    eland_message(&yye_self->yye_core, &yye_wording, yye_to, YYE_MESSAGE_SIZE);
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
    yye_new->yye_is_new = yye_to == YYE_BACK && yye_code > 0;
    yye_new->yye_is_inserted = yye_to == YYE_FRONT && yye_self->yye_holds_inserted;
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
    yye_self->yye_holds_inserted = yye_queued(yye_self, 0)->yye_is_inserted;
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
        if (yye_self->yye_holds_inserted)
            continue;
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

static int yye_look_ahead(eland_parser *yye_core, int yye_position, int *yye_symbol)
{
    const yye_state *const yye_self = YY_REINTERPRET_CAST(yye_state *, yye_core);
    const int yye_length = yye_self->yye_queue_length;
    if (yye_position < yye_length)
        *yye_symbol = YYTRANSLATE(yye_queued(yye_self, yye_position)->yye_code);
    /* The scanner is not asked again once it has said that the input ends. */
    else if (yye_length > 0 && yye_queued(yye_self, yye_length - 1)->yye_code == 0)
        *yye_symbol = ELAND_END;
    else
        return ELAND_WANTS_TOKEN;
    return ELAND_GO_ON;
}

/* Moves the tokens to a larger ring, and returns the old one if that is to be released. */
static YYE_COLD yye_waiting *yye_move_queue(yye_state *yye_self, void *yye_block, int yye_capacity)
{
    yye_waiting *const yye_old = yye_self->yye_queue;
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

/* Applies the repair, whose deleted tokens have been destroyed. An inserted token has a zeroed
 * value, and the location of the token that it stands before. */
static YYE_COLD void yye_edit(yye_state *yye_self)
{
    const eland_repair *const yye_repair = &yye_self->yye_core.yyrepair;
    int yye_from = 0;
    int yye_to = -ELAND_REPAIR_LENGTH;
    int yye_i;
    /* The result is written in the room before the first token, and then moved up to the rest. */
    for (yye_i = 0; yye_i < yye_repair->yycount; yye_i++) {
        const int yye_change = yye_repair->yyedits[yye_i];
        yye_waiting *const yye_new = yye_queued(yye_self, yye_to);
        yye_to += yye_change != ELAND_DELETE;
        if (yye_change < 0) {
            *yye_new = YYE_MOVE(yye_waiting, *yye_queued(yye_self, yye_from++));
        } else {
            YYE_LOCATED(yye_new->yye_lloc = yye_queued(yye_self, yye_from)->yye_lloc);
            yye_new->yye_code = yye_codes[yye_change];
            yye_clear(&yye_new->yye_lval);
            yye_new->yye_is_new = 0;
            yye_new->yye_is_inserted = 1;
        }
    }
    while (yye_to > -ELAND_REPAIR_LENGTH) {
        yye_waiting *const yye_new = yye_queued(yye_self, --yye_to);
        *yye_queued(yye_self, --yye_from) = YYE_MOVE(yye_waiting, *yye_new);
    }
    yye_queue_advance(yye_self, yye_from);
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
#define YYE_QUOTE(yye_text) #yye_text
#define YYE_EXPANSION(yye_text) YYE_QUOTE(yye_text)
#define YYE_NOTE_ADVANCE() (yye_self->yye_core.yyhas_advanced |= yychar > 0)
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
#define YYE_NEED_VALUES()                                                                          \
    if (YYE_RARE(yye_self->yye_core.yyis_mute)) {                                                  \
        yye_holds = YYE_LACKS_VALUES;                                                              \
        break;                                                                                     \
    }                                                                                              \
    ((void)0)

/* Compiled code asks a guard, with so many values on the stack, and then tests YYE_HOLDS. */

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

/* The one function in which the author's code runs, or from which it is called. Its parts, in the
 * files included here, jump to each other's labels. */

#ifdef YYE_HIDES_STATIC
#pragma pop_macro("static")
#endif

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
    int yye_asked = 0; /* a guard, and its verdict */
    int yye_holds = 0;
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
        yye_self->yye_core.yyhas_advanced |= yye_queued(yye_self, 0)->yye_is_new;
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
    yye_self->yye_holds_inserted = 0;
    if (yye_self->yye_scans_ahead) {
        yye_self->yye_scans_ahead = 0;
        if (yye_self->yye_asks != YYE_ASKS_NOT)
            goto yye_ask_again;
        YYE_ENQUEUE(YYE_BACK);
        goto yye_mend;
    }
    yye_self->yye_core.yyhas_advanced |= yychar > 0;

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
    if (!eland_takes(&yye_self->yye_core, yye_symbol))
        goto yyerrlab;
    goto yye_branch;

yye_shift:
    if (YYE_RARE(yyerrstatus))
        yyerrstatus--;
    YYE_NOW(YYE_SHIFTING);
    YY_SYMBOL_PRINT("Shifting", YYE_KIND(yye_symbol), &yylval, &yylloc);
    if (YYE_RARE(yye_self->yye_core.yyis_mute))
        YYE_DESTROY_LOOKAHEAD("Error: discarding");
    else
    yyvsp[1] = YYE_HAND_OVER(yye_value, yylval);
    YYE_LOCATED(*++yylsp = YYE_HAND_OVER(yye_location, yylloc));
    yyvsp++;
    YYE_NOW(YYE_STEPPING);
    yye_symbol = yychar = ELAND_EMPTY;
    goto yye_pushed;

/* How the driver asks the guard of its step. A guard is written once, so sections come here too. */
yye_consult:
    yye_asked = YYE_INT(yye_slots[yye_at->yyoperand + ELAND_GUARD_NUMBER].yyvalue);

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
        yye_step =
            YYE_INT(yye_holds ? yye_at->yynext
                              : yye_slots[yye_at->yyoperand + ELAND_GUARD_OTHERWISE].yyvalue);
        goto yye_run;
    }
    yye_length = 0;
    /* An error has been reported, and to guess the verdict would only invent more. */
    if (yye_holds == YYE_LACKS_VALUES)
        YYABORT;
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
yye_reduce:
    yye_length = YYE_INT(yye_lengths[yye_at->yyoperand]);
    yye_token = yychar;
#if YYE_DEBUG
    if (YYE_RARE(yydebug))
        yye_print_rule(YYE_INT(yye_at->yyoperand), yyvsp YYE_WHERE(yylsp) YYE_MORE_ACTUALS);
#endif
    if (YYE_RARE(yye_self->yye_core.yyis_mute)) {
        yyvsp += 1 - yye_length;
        YYE_LOCATED(yylsp += 1 - yye_length);
        yye_length = 0;
        goto yye_reduced;
    }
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
    case 2: /* lines: lines exp ';' */
    do
                        { printf("%d at %d-%d\n", (yyvsp[-1]), (yylsp[-1]).first_column, (yylsp[-1]).last_column); }
    while (0);
    break;

    case 4: /* lines: lines error ';' */
    do
                        { yyerrok; }
    while (0);
    break;

    case 6: /* test: exp '<' exp */
    do
                        { (yyval) = (yyvsp[-2]) < (yyvsp[0]); }
    while (0);
    break;

    case 7: /* exp: exp '+' exp */
    do
                        { (yyval) = (yyvsp[-2]) + (yyvsp[0]); }
    while (0);
    break;

    case 8: /* exp: exp '*' exp */
    do
                        { (yyval) = (yyvsp[-2]) * (yyvsp[0]); }
    while (0);
    break;

    case 9: /* exp: '(' exp ')' */
    do
                        { (yyval) = (yyvsp[-1]); }
    while (0);
    break;

    case 10: /* exp: DIGIT */
    do
                                       { (yyval) = -(yyvsp[0]); }
    while (0);
    break;

    default:
    break;
    }
#ifndef __cplusplus
#undef return
#endif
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
    if (yye_self->yye_core.yyphase != ELAND_PARSING)
        goto yye_mend;
    goto yye_pushed;

/* Reporting a syntax error, and recovery with the `error` token. After an error, three tokens are
 * taken before another is reported. */
/* The scanner has reported the error itself. Its token stays, as one that fits nowhere. */
yye_scanner_error:
    if (!yyerrstatus)
        goto yyerrlab;
    yychar = YYERRCODE;
    YYE_LOCATED(yye_error_start = yylloc);
    goto yyerrlab1;

yyerrlab:
    YYE_INTERRUPT();
    yye_length = 0;
    YYE_NOTE_FIRST_LOOK(); /* a step may fail without having looked at a token */
    /* A recovery that YYERROR has begun runs its course by the rules. */
    if (!yyerrstatus)
        goto yye_repair;
yye_report:
    if (!yyerrstatus) {
        char yye_message[YYE_MESSAGE_SIZE];
        ++yynerrs;
        yye_compose(yye_self, yye_message);
        YYE_CALL_YYERROR(yye_message);
    }
    if (yye_self->yye_core.yyphase != ELAND_PARSING)
        goto yye_mend;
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
    /* A yylex or yyerror macro has said YYERROR while the stack is not the rules' to use. */
    if (yye_self->yye_core.yyphase != ELAND_PARSING || yye_self->yye_core.yyis_mute)
        YYABORT;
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

/* Recovery by repair. The runtime searches, and says what it needs done meanwhile. */
yye_repair:
    /* The last repair guessed wrong about a guard. Another would do so again. */
    if (!yye_self->yye_core.yyhas_advanced && yychar != ELAND_EMPTY) {
        if (yychar == ELAND_END)
            YYABORT;
        YYE_DESTROY_LOOKAHEAD("Error: discarding");
        yye_symbol = yychar = ELAND_EMPTY;
        goto yye_run;
    }
    yye_self->yye_core.yysearch = YYMALLOC(eland_repair_size(&yye_self->yye_core));
    if (!yye_self->yye_core.yysearch)
        YYNOMEM;
    eland_repair_begin(&yye_self->yye_core, yye_self->yye_core.yysearch);

yye_mend:
    /* There is always room for the lookahead, for the next token, and to apply a repair. */
    if (yye_self->yye_queue_length + 2 * ELAND_REPAIR_LENGTH > yye_self->yye_queue_capacity) {
        const int yye_capacity =
            yye_self->yye_queue_capacity ? 2 * yye_self->yye_queue_capacity : 128;
        void *yye_block = YYMALLOC(YY_CAST(yye_size, yye_capacity) * sizeof(yye_waiting));
        if (!yye_block)
            YYNOMEM;
        yye_block = yye_move_queue(yye_self, yye_block, yye_capacity);
        YYE_FREE(YYFREE, yye_block);
    }
    if (yychar != ELAND_EMPTY)
        YYE_ENQUEUE(YYE_FRONT);
    yye_symbol = ELAND_EMPTY;
    {
        const enum eland_need yye_need = eland_repair_next(&yye_self->yye_core);
        YYE_LOAD();
        if (yye_need == ELAND_NEEDS_NOTHING) {
            YYE_FREE(YYFREE, yye_self->yye_core.yysearch);
            goto yye_grown;
        }
        if (yye_need == ELAND_NEEDS_TOKEN)
            goto yye_scan_ahead;
        if (yye_need == ELAND_NEEDS_CALLS)
            goto yye_grow_calls;
        if (yye_need == ELAND_NEEDS_VALUES)
            goto yye_grow_values;
        if (yye_need == ELAND_NEEDS_END)
            YYABORT;
        if (yye_need == ELAND_NEEDS_REPORT) {
            yye_self->yye_code = yychar = YYE_DEQUEUE();
            goto yye_report;
        }
        if (yye_need == ELAND_NEEDS_DISCARD) {
            eland_parser yye_walk = yye_self->yye_core;
            eland_unwind(&yye_walk, 0);
            while (yye_walk.yytop > 0)
                YYE_DESTROY_TOP("Error: popping", yye_walk);
        } else {
            const eland_repair *const yye_edits = &yye_self->yye_core.yyrepair;
            int yye_position = 0;
            int yye_i;
            for (yye_i = 0; yye_i < yye_edits->yycount; yye_i++) {
                if (yye_edits->yyedits[yye_i] == ELAND_DELETE) {
                    yychar = yye_recall(yye_self, yye_position, &yylval YYE_WHERE(&yylloc));
                    yye_self->yye_holds_inserted =
                        yye_queued(yye_self, yye_position)->yye_is_inserted;
                    YYE_DESTROY_LOOKAHEAD("Error: discarding");
                }
                yye_position += yye_edits->yyedits[yye_i] < 0;
            }
            yychar = ELAND_EMPTY;
            yye_edit(yye_self);
        }
    }
    goto yye_mend;

/* The end of the parse: what is left is destroyed, but for the values of an action that ends it. */
yyacceptlab:
    yye_result = yye_self->yye_core.yyis_mute ? ELAND_REJECTED : ELAND_ACCEPTED;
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
