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
    YYSYMBOL_4_ = 4 /* '+' */,
    YYSYMBOL_5_ = 5 /* '*' */,
    YYSYMBOL_6_ = 6 /* ';' */,
    YYSYMBOL_7_ = 7 /* '?' */,
    YYSYMBOL_8_ = 8 /* '(' */,
    YYSYMBOL_9_ = 9 /* ')' */,
    YYSYMBOL_10_ = 10 /* '<' */,
    YYSYMBOL_YYACCEPT = 11 /* $accept */,
    YYSYMBOL_lines = 12,
    YYSYMBOL_test = 13,
    YYSYMBOL_exp = 14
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
#if ELAND_FORMAT < 3
#error "this parser needs the eland.h of a newer libeland"
#endif

#define YYNTOKENS 11
#define YYNNTS 4
#define YYNRULES 11
#define YYMAXUTOK 258
#define YYTRANSLATE(yye_code) \
    (0 <= (yye_code) && (yye_code) <= YYMAXUTOK ? YYE_KIND(yye_symbols[+(yye_code)]) : YYE_KIND(2))
#define YYERRCODE 257 /* an old name for YYUNDEF */
#define YYE_ERROR_CODE 256
typedef yytype_int8 yy_state_t;
#define YYE_FIRST_CALLS 512
#define YYE_CALL_HALVES 2
#define YYE_REACH_VALUES 11
#define YYE_REACH_CALLS 8
#define YYE_IS_QUICK (1 && YYE_STANDARD_LOCATIONS)

/* The tables; see eland_language. */

static const eland_index yye_symbols[] = {
    0, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 8, 9, 5, 4, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 6,
    10, 2, 2, 7, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 1, 2, 3,
};

static const eland_index yye_lengths[] = {
    2, 0, 3, 3, 3, 3, 3, 3, 3, 3, 1,
};

#define yye_tops YY_NULLPTR

#if YYE_IS_QUICK
#define YYE_START 64
#define YYE_CALL_MARGIN 4

static const eland_step yye_steps[] = {
    {8, 0, 0, 0}, {1, 0, 2, 2}, {7, 0, 0, 3}, {0, 0, 4, 4}, {6, 0, 0, 4}, {1, 6, 51, 6}, {0, 1, 0, 7},
    {1, 3, 10, 0}, {10, 4, 35, 5}, {0, 9, 36, 0}, {0, 5, 12, 10}, {1, 7, 50, 11}, {6, 0, 0, 10},
    {10, 17, 40, 12}, {0, 3, 0, 17}, {0, 11, 0, 0}, {0, 12, 0, 0}, {0, 13, 0, 0}, {1, 9, 52, 21},
    {6, 0, 0, 23}, {0, 18, 22, 24}, {0, 19, 22, 24}, {6, 0, 0, 24}, {6, 2, 0, 0}, {1, 9, 61, 30},
    {1, 9, 62, 30}, {1, 9, 63, 30}, {6, 1, 0, 0}, {5, 48, 1, 1}, {4, 5, 1, 1}, {5, 9, 8, 5},
    {5, 37, 11, 4}, {5, 9, 13, 12}, {5, 44, 18, 0}, {5, 7, 6, 4}, {5, 10, 6, 4}, {5, 7, 14, 0},
    {5, 15, 53, 13}, {5, 16, 55, 14}, {5, 17, 57, 15}, {5, 10, 14, 0}, {5, 15, 24, 25}, {5, 15, 25, 25},
    {5, 15, 26, 25}, {5, 15, 54, 27}, {5, 16, 56, 28}, {5, 17, 58, 29}, {5, 17, 59, 29}, {2, 1, 3, 0},
    {2, 2, 3, 9}, {2, 3, 3, 16}, {2, 4, 3, 8}, {2, 5, 27, 26}, {2, 6, 19, 18}, {2, 6, 19, 31},
    {2, 7, 10, 19}, {2, 7, 20, 32}, {2, 8, 10, 20}, {2, 8, 20, 33}, {2, 8, 21, 33}, {2, 9, 23, 22},
    {2, 9, 20, 34}, {2, 9, 21, 34}, {2, 9, 22, 34}, {5, 28, 0, 0},
};

static const eland_slot yye_slots[] = {
    {11, 0}, {11, 0}, {11, 0}, {3, 68}, {11, 0}, {1, 11}, {11, 0}, {6, 99}, {8, 61}, {4, 77},
    {5, 79}, {10, 63}, {9, 121}, {10, 67}, {3, 41}, {3, 43}, {3, 45}, {8, 65}, {1, 18}, {8, 83},
    {8, 85}, {8, 87}, {4, 91}, {5, 93}, {5, 95}, {11, 0}, {11, 0}, {11, 0}, {11, 0}, {11, 0},
};

static const eland_frame yye_frames[] = {
    {0, 0, 0}, {15, 0, 0}, {16, 1, 30}, {15, 2, 0}, {16, 0, 6}, {19, 4, 0}, {17, 4, 0}, {21, 4, 0},
    {22, 6, 0}, {22, 7, 0}, {21, 0, 0}, {20, 4, 0}, {19, 0, 0}, {28, 10, 0}, {26, 10, 0}, {27, 10, 0},
    {25, 11, 0}, {24, 0, 0}, {31, 13, 0}, {31, 14, 0}, {31, 15, 0}, {23, 0, 0}, {29, 17, 0},
    {20, 0, 0}, {31, 0, 0}, {30, 0, 0}, {29, 21, 0}, {28, 17, 0}, {26, 24, 0}, {27, 24, 0},
    {32, 25, 0}, {31, 27, 0}, {31, 28, 0}, {31, 29, 0}, {29, 30, 0},
};

#else
#define YYE_START 68
#define YYE_CALL_MARGIN 4

static const eland_step yye_steps[] = {
    {8, 0, 0, 0}, {4, 3, 2, 1}, {1, 0, 4, 2}, {2, 1, 5, 0}, {7, 0, 0, 3}, {0, 0, 9, 4}, {4, 10, 2, 1},
    {4, 12, 11, 4}, {4, 14, 13, 5}, {6, 0, 0, 4}, {1, 6, 15, 6}, {0, 1, 0, 7}, {1, 3, 18, 0},
    {10, 4, 20, 5}, {0, 9, 22, 0}, {2, 4, 5, 8}, {2, 2, 5, 9}, {4, 23, 19, 4}, {2, 10, 24, 10},
    {1, 7, 25, 11}, {4, 24, 11, 4}, {4, 14, 26, 12}, {4, 12, 27, 0}, {4, 29, 28, 13}, {0, 5, 32, 14},
    {2, 3, 5, 15}, {10, 17, 34, 12}, {0, 3, 0, 16}, {2, 6, 37, 17}, {0, 11, 0, 0}, {4, 41, 40, 18},
    {4, 43, 42, 19}, {6, 0, 0, 14}, {1, 9, 44, 20}, {4, 24, 27, 0}, {2, 9, 45, 21}, {4, 46, 33, 0},
    {6, 0, 0, 22}, {2, 10, 47, 10}, {4, 29, 48, 23}, {2, 7, 24, 24}, {0, 12, 0, 0}, {2, 8, 24, 25},
    {0, 13, 0, 0}, {2, 5, 53, 26}, {6, 2, 0, 0}, {4, 29, 54, 27}, {0, 18, 57, 28}, {1, 9, 58, 29},
    {2, 10, 59, 10}, {4, 29, 60, 23}, {2, 10, 57, 10}, {4, 29, 61, 23}, {6, 1, 0, 0}, {2, 6, 37, 30},
    {4, 41, 62, 31}, {4, 43, 63, 32}, {6, 0, 0, 28}, {2, 9, 47, 33}, {0, 19, 57, 28}, {1, 9, 65, 29},
    {1, 9, 66, 29}, {2, 7, 47, 34}, {2, 8, 47, 35}, {4, 43, 67, 32}, {2, 9, 59, 33}, {2, 9, 57, 33},
    {2, 8, 59, 35}, {4, 1, 0, 0},
};

static const eland_slot yye_slots[] = {
    {11, 0}, {11, 0}, {11, 0}, {3, 14}, {11, 0}, {1, 19}, {11, 0}, {6, 33}, {8, 17}, {4, 61},
    {5, 63}, {10, 35}, {9, 71}, {10, 73}, {3, 77}, {3, 99}, {3, 103}, {8, 43}, {1, 33}, {8, 79},
    {8, 101}, {8, 105}, {4, 111}, {5, 113}, {5, 129}, {11, 0}, {11, 0}, {11, 0}, {11, 0}, {11, 0},
};

static const eland_frame yye_frames[] = {
    {0, 0, 0}, {15, 0, 0}, {16, 1, 7}, {15, 2, 0}, {16, 0, 11}, {19, 4, 0}, {17, 4, 0}, {21, 4, 0},
    {22, 6, 0}, {22, 7, 0}, {18, 0, 0}, {20, 4, 0}, {19, 0, 0}, {28, 14, 0}, {21, 0, 0}, {25, 11, 0},
    {24, 0, 0}, {31, 13, 0}, {26, 14, 0}, {27, 14, 0}, {23, 0, 0}, {29, 16, 0}, {20, 0, 0},
    {30, 0, 0}, {31, 18, 0}, {31, 19, 0}, {29, 20, 0}, {28, 16, 0}, {31, 0, 0}, {32, 23, 0},
    {31, 27, 0}, {26, 28, 0}, {27, 28, 0}, {29, 29, 0}, {31, 31, 0}, {31, 32, 0},
};

#endif

/* For messages; see eland_mark and eland_wording. */

static const eland_mark yye_marks[] = {
    {0, 0, 0}, {1, 0, 0}, {2, 0, 0}, {3, 0, 0}, {4, 0, 0}, {5, 0, 0}, {6, 0, 0}, {7, 0, 0},
    {8, 0, 0}, {9, 0, 0}, {10, 0, 0}, {11, 0, 0}, {12, 0, 0}, {13, 0, 0}, {14, 0, 0}, {0, 0, 2},
    {12, 0, 4}, {1, 0, 8}, {3, 0, 11}, {8, 0, 13}, {13, 0, 16}, {14, 0, 19}, {6, 0, 23}, {13, 0, 25},
    {14, 0, 28}, {7, 0, 32}, {4, 14, 34}, {5, 14, 37}, {10, 0, 40}, {9, 0, 43}, {8, 14, 45},
    {14, 0, 48}, {14, 0, 50},
};

static const eland_index yye_lists[] = {
    0, 0, 0, 0, 14, 0, 1, 0, 0, 7, 0, 0, 0, 14, 0, 0, 0, 8, 0, 0, 7, 11, 0, 0, 0, 0, 10, 0,
    0, 11, 10, 0, 0, 0, 14, 0, 0, 14, 0, 0, 14, 0, 0, 0, 0, 14, 0, 0, 0, 0, 0, 10, 0, 4, 9,
    0, 4, 0,
};

static const eland_index yye_firsts[] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 53,
};

static const eland_index yye_closers[] = {
    0, 0, 0, 0, 0, 0, 0, 0, 9, 9, 0,
};

#if !YYE_PLAIN_LOCATIONS
static const YYE_UNUSED yytype_int16 yyr1[] = {
    0, 11, 12, 12, 12, 12, 13, 13, 14, 14, 14, 14,
};

static const YYE_UNUSED yytype_int16 yyr2[] = {
    0, 2, 0, 3, 3, 3, 3, 3, 3, 3, 3, 1,
};

#endif

/* By token, for repairs; see eland_mender. */

static const int yye_codes[] = {
    0, 256, 257, 258, 43, 42, 59, 63, 40, 41, 60,
};

static const unsigned char yye_has_value[] = {
    0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0,
};

static int yye_look_ahead(eland_parser *yye_core, int yye_position, int *yye_symbol);
static const eland_mender yye_mender = {yye_has_value, yye_look_ahead, YY_NULLPTR, YY_NULLPTR};

#if YYE_DEBUG
/* By rule: its line, and where its left and right sides are. */
static const int yye_rule_lines[] = {
    0, 18, 19, 20, 21, 23, 24, 26, 27, 28, 29,
};

static const int yye_rule_starts[] = {
    0, 3, 4, 8, 12, 16, 20, 24, 28, 32, 36,
};

static const int yye_rule_symbols[] = {
    11, 12, 0, 12, 12, 12, 14, 6, 12, 12, 13, 7, 12, 12, 1, 6, 13, 8, 13, 9, 13, 14, 10, 14,
    14, 14, 4, 14, 14, 14, 5, 14, 14, 8, 14, 9, 14, 3,
};

#endif

static const eland_language yye_language = {
    /* format */ 3, /* options */ ELAND_TRACKS_READS,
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

/* The move that a branch or a match makes on the token. */
static YYE_INLINE yye_size eland_move(const eland_language *yyl, const eland_step *yystep, int yytoken)
{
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
        "an expression",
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
    /* From these on, compiled code might run out of room before it checks again. */
    yye_value *yye_value_limit;
    eland_index *yye_call_limit;
    yye_waiting *yye_queue; /* a ring */
    int yye_queue_first;
    int yye_queue_length;
    int yye_queue_capacity; /* a power of two */
    int yye_scans_ahead;    /* the token being read is for the queue */
    int yye_holds_inserted; /* the lookahead is not the scanner's */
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
        YYE_LOCATED(yye_locations[yye_i] = yye_self->yye_locations[yye_i]);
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
#define YYE_DESTROY_LOOKAHEAD(yye_title)                                                           \
    do {                                                                                           \
        if (yychar == YYE_ERROR_CODE)                                                              \
            yychar = YYERRCODE;                                                                    \
        if (!yye_self->yye_holds_inserted)                                                         \
            YYE_DESTROY_TOKEN(yye_title);                                                          \
    } while (0)

#define YYE_SYMBOL_OF(yye_mark) YYE_KIND(yye_marks[yye_mark].yysymbol)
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

/* Only the standard YYLLOC_DEFAULT proves that a location has these members. */
static int yye_where(const eland_parser *yye_core, yye_count yye_index, long *yye_line,
                     long *yye_column)
{
#if YYE_PLAIN_LOCATIONS || defined YYE_TRIVIAL_LOCATION_TYPE
    const yye_state *const yye_self = YY_REINTERPRET_CAST(const yye_state *, yye_core);
    *yye_line = YY_CAST(long, yye_self->yye_locations[yye_index].first_line);
    *yye_column = YY_CAST(long, yye_self->yye_locations[yye_index].first_column);
    return 1;
#endif
    (void)yye_core, (void)yye_index, (void)yye_line, (void)yye_column;
    return 0;
}

static YYE_COLD void yye_compose(const yye_state *yye_self, char *yye_to)
{
    int yye_scratch[YYNTOKENS];
    const eland_wording yye_wording = {yye_message_name, yye_marks,   yye_lists, yye_firsts,
                                       yye_closers,      yye_scratch, yye_where};
    eland_message(&yye_self->yye_core, &yye_wording, yye_to, YYE_MESSAGE_SIZE);
}

/* The tokens that an LL(k) decision or a repair has read past the lookahead. Each waits with its
 * value and location. While the scanner runs, the lookahead waits too, in front of the others.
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

/* Gives the code, value and location of the token at the position. */
static int yye_recall(const yye_state *yye_self, int yye_position,
                      yye_value *yye_lval YYE_WHERE(yye_location *yye_lloc))
{
    const yye_waiting *const yye_old = yye_queued(yye_self, yye_position);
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

#if defined __cplusplus && __cplusplus >= 201103L
extern "C++" {
namespace
{
template <typename yye_function> struct yye_finally {
    yye_function yye_run;
    ~yye_finally()
    {
        yye_run();
    }
};
} // namespace
}
#endif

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

/* Moves the tokens to a larger ring, and returns the old one. */
static YYE_COLD yye_waiting *yye_move_queue(yye_state *yye_self, void *yye_block, int yye_capacity)
{
    yye_waiting *const yye_old = yye_self->yye_queue;
    yye_waiting *const yye_new = YY_CAST(yye_waiting *, yye_block);
    int yye_i;
    yye_construct(yye_new, yye_capacity);
    for (yye_i = 0; yye_i < yye_self->yye_queue_length; yye_i++)
        yye_new[yye_i] = YYE_MOVE(yye_waiting, *yye_queued(yye_self, yye_i));
    yye_destruct(yye_old, yye_self->yye_queue_capacity);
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
        *yye_new = *yye_queued(yye_self, yye_from);
        yye_from += yye_change < 0;
        yye_to += yye_change != ELAND_DELETE;
        if (yye_change >= 0) {
            yye_new->yye_code = yye_codes[yye_change];
            yye_clear(&yye_new->yye_lval);
            yye_new->yye_is_new = 0;
            yye_new->yye_is_inserted = 1;
        }
    }
    while (yye_to > -ELAND_REPAIR_LENGTH) {
        const yye_waiting *const yye_new = yye_queued(yye_self, --yye_to);
        *yye_queued(yye_self, --yye_from) = *yye_new;
    }
    yye_queue_advance(yye_self, yye_from);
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

/* What the compiled code for the grammar is written in, whether as functions or as sections of
 * yyparse. It does only what is common: for anything else it stops, at a numbered step of the
 * tables, and the driver goes on from there. The lookahead is in `yye_token`, and yychar is brought
 * up to date only for the author's code. */

/* Where yylex is a macro with statements in it, only the driver calls it: they may jump, or have
 * static variables. */
#define YYE_QUOTE(yye_text) #yye_text
#define YYE_EXPANSION(yye_text) YYE_QUOTE(yye_text)
#if defined __GNUC__
#define YYE_HAS_STATEMENTS(yye_text) __builtin_strpbrk(yye_text, "{;%")
#else
static int YYE_HAS_STATEMENTS(const char *yye_text)
{
    while (*yye_text && *yye_text != '{' && *yye_text != ';' && *yye_text != '%')
        yye_text++;
    return *yye_text;
}
#endif
static YYE_INLINE int yye_may_run_compiled(void)
{
    return (YYE_IS_QUICK) & !YYE_HAS_STATEMENTS(YYE_EXPANSION((YYE_CALL_YYLEX)));
}

/* What the code for a call takes for granted about the lookahead. */
enum yye_held { YYE_NO_TOKEN = 1, YYE_TOKEN = 2, YYE_EITHER = 3 };
#define YYE_HOLDS(yye_wanted) ((yye_wanted) & (yye_token == ELAND_EMPTY ? YYE_NO_TOKEN : YYE_TOKEN))

/* Whether the code is negative or the error token's, in one test. Neither may be taken for just
 * another token that a step has no case for. */
#define YYE_IS_SPECIAL YYE_RARE((YY_CAST(unsigned, yye_token) ^ YYE_ERROR_CODE) - 1 >= ~0U / 2)

#define YYE_IS_DEEP                                                                                \
    YYE_RARE(yyvsp >= yye_self->yye_value_limit || yye_call >= yye_self->yye_call_limit)

#define YYE_READ(yye_number)                                                                       \
    do {                                                                                           \
        YYE_NOTE_READ(yye_number);                                                                 \
        yychar = ELAND_EMPTY;                                                                      \
        YYE_SCAN(yye_number);                                                                      \
    } while (0)

#define YYE_SHIFT() (*++yyvsp = yylval, YYE_LOCATED(*++yylsp = yylloc), yye_token = ELAND_EMPTY)

/* Reduces by a rule that has no action. */
#if YYE_PLAIN_LOCATIONS
#define YYE_JOIN_LOCATIONS(yye_n)                                                                  \
    do {                                                                                           \
        YYLLOC_DEFAULT(yyloc, (yylsp - (yye_n)), yye_n);                                           \
        *(yylsp += 1 - (yye_n)) = yyloc;                                                           \
    } while (0)
#else
#define YYE_JOIN_LOCATIONS(yye_n) ((void)0) /* never reached */
#endif
#define YYE_JOIN(yye_n)                                                                            \
    do {                                                                                           \
        YYE_LOCATED(YYE_JOIN_LOCATIONS(yye_n));                                                    \
        yyvsp += 1 - (yye_n);                                                                      \
        if ((yye_n) == 0)                                                                          \
            yye_clear(yyvsp);                                                                      \
    } while (0)

/* The compiled code as sections of yyparse, one for each nonterminal and set of tokens that may
 * continue it. A call notes its step on the stack of calls, and jumps. An action is written once,
 * so a reduction jumps to it, with its step negated in `yye_step`, and is jumped back to. */

#define YYE_ENTER(yye_section, yye_wanted)                                                         \
    if (YYE_HOLDS(yye_wanted))                                                                     \
        goto yye_section;                                                                          \
    goto yye_run

#define YYE_STOP(yye_number)                                                                       \
    do {                                                                                           \
        yye_step = (yye_number);                                                                   \
        goto yye_stop;                                                                             \
    } while (0)
#define YYE_STOP_AT_TOKEN(yye_number)                                                              \
    do {                                                                                           \
        yye_step = (yye_number);                                                                   \
        goto yye_stop_at_token;                                                                    \
    } while (0)

#define YYE_NEXT_TOKEN YYE_CALL_YYLEX

/* The step is set for a scanner that leaves by longjmp. */
#define YYE_SCAN(yye_number)                                                                       \
    yye_step = (yye_number);                                                                       \
    yychar = YYE_NEXT_TOKEN;                                                                       \
    yye_token = yychar;                                                                            \
    if (YYE_RARE(yyerrstatus || YYE_IS_TRACING))                                                   \
    YYE_STOP_AT_TOKEN(yye_number)

/* An author's YYLLOC_DEFAULT is expanded once, in the driver, which then prepares every action. */
#if YYE_PLAIN_LOCATIONS
#define YYE_BEGIN(yye_n)                                                                           \
    YYE_FIRST_VALUE(yye_n);                                                                        \
    YYE_LOCATED(YYE_LOCATE(yye_n))
#else
#define YYE_BEGIN(yye_n) ((void)0)
#endif

/* No step is negative unless compiled code runs, and the compiler is to know that. */
#define YYE_SITE (YYE_IS_QUICK ? yye_step : 0)

#define YYE_AFTER(yye_number) yye_after_##yye_number:

#define YYE_REDUCE(yye_action, yye_n, yye_number)                                                  \
    yychar = yye_token;                                                                            \
    yye_step = -(yye_number);                                                                      \
    goto yye_action;                                                                               \
    YYE_AFTER(yye_number);                                                                         \
    yye_step = -(yye_number);                                                                      \
    if (YYE_RARE(yychar != yye_token || yyerrstatus || YYE_IS_TRACING))                            \
        goto yye_store;                                                                            \
    YYE_STORE(yye_n)

#define YYE_CALL(yye_callee, yye_n, yye_number)                                                    \
    *yye_call++ = (yye_number);                                                                    \
    goto yye_callee;                                                                               \
    YYE_AFTER(yye_number)

/* An island says by which exit it returns. */
#define YYE_LEAVE_BY(yye_number) (yye_exit = (yye_number))
#define YYE_EXIT() yye_exit

#define YYE_GO_ON_IN(yye_callee) goto yye_callee

/* The one function in which the author's code runs, or from which it is called. Its parts, in the
 * files included here, jump to each other's labels. */

#ifdef YYE_HIDES_STATIC
#pragma pop_macro("static")
#endif

#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYNOMEM goto yyexhaustedlab
#define YYBACKUP(yye_code, yye_lval) yye_YYBACKUP_needs_define_eland_method_lalr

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
    eland_index yye_exit = 0;
#if defined __cplusplus && __cplusplus >= 201103L
    const auto yye_leftovers = [&] { YYE_DISCARD_QUEUE(); };
    const yye_finally<decltype(yye_leftovers)> yye_on_exit = {yye_leftovers};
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
    *yylsp = yylloc;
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
    yychar = YYE_CALL_YYLEX;
    yye_self->yye_holds_inserted = 0;
    if (yye_self->yye_scans_ahead) {
        yye_self->yye_scans_ahead = 0;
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
    if (eland_is_call(yye_at))
        goto yye_enter_compiled;
    goto yye_branch;

yye_shift:
    if (YYE_RARE(yyerrstatus))
        yyerrstatus--;
    YY_SYMBOL_PRINT("Shifting", YYE_KIND(yye_symbol), &yylval, &yylloc);
    *++yyvsp = yylval;
    YYE_LOCATED(*++yylsp = yylloc);
    if (YYE_RARE(yye_self->yye_core.yyis_mute))
        YYE_DESTROY_LOOKAHEAD("Error: discarding");
    yye_symbol = yychar = ELAND_EMPTY;
    goto yye_pushed;

/* From the driver, which has just made a call, into compiled code and back. That does not count
 * tokens, so it sits out the quiet time after an error. Nor does it make a stack grow, which
 * happens when it would in bison's parser: close to the end of one, the driver works alone. */
yye_enter_compiled:
    if (!yye_may_run_compiled() || yyerrstatus || YYE_IS_TRACING || YYE_IS_DEEP)
        goto yye_run;
    if (yye_self->yye_queue_length > 0 || yye_self->yye_holds_inserted ||
        yye_self->yye_core.yyis_mute)
        goto yye_run;
    if (yye_symbol == ELAND_EMPTY) {
        const eland_step *yye_first = &yye_steps[yye_step];
        while (eland_is_call(yye_first))
            yye_first = &yye_steps[yye_first->yyoperand];
        if (yye_first->yyoperation <= ELAND_MATCH)
            goto yye_look;
        /* An action may have left any code there. */
        if (yychar != ELAND_EMPTY && (yychar < 0 || yychar == YYE_ERROR_CODE))
            goto yye_run;
        if (yychar != ELAND_EMPTY && !yye_self->yye_core.yyis_noted)
            goto yye_run;
        yye_self->yye_core.yyis_noted = 1;
    }
    yye_symbol = ELAND_EMPTY;
    yye_token = yychar;
    switch (yye_step) {
    case 28: YYE_ENTER(yye_parse, YYE_NO_TOKEN);
    case 48: YYE_ENTER(yye_parse_lines, YYE_NO_TOKEN);
    case 7: YYE_ENTER(yye_parse_exp, YYE_TOKEN);
    case 10: YYE_ENTER(yye_parse_exp_rest, YYE_TOKEN);
    case 9: YYE_ENTER(yye_parse_test, YYE_TOKEN);
    case 37: YYE_ENTER(yye_parse_test_rest, YYE_TOKEN);
    case 16: YYE_ENTER(yye_parse_exp_2, YYE_TOKEN);
    case 17: YYE_ENTER(yye_parse_exp_3, YYE_TOKEN);
    case 15: YYE_ENTER(yye_parse_exp_4, YYE_TOKEN);
    case 44: YYE_ENTER(yye_parse_test_rest_2, YYE_TOKEN);
    default: goto yye_run;
    }

/* the input */
yye_parse:
    YYE_CALL(yye_parse_lines, 0, 28);
    if (yye_token != 0 /* $end */)
        YYE_STOP_AT_TOKEN(1);
    YYE_SHIFT();
    YYE_STOP(2);

/* lines, going on at DIGIT '(' */
yye_parse_lines:
    /* lines: %empty */
    YYE_JOIN(0);
    YYE_READ(3);
    if (YYE_IS_SPECIAL)
        YYE_STOP_AT_TOKEN(3);
yye_step3:
    switch (yye_token) {
    case 258 /* DIGIT */:
        YYE_CALL(yye_parse_exp, 0, 34);
        goto yye_step6;
    case '(':
        YYE_SHIFT();
        YYE_READ(30);
        YYE_CALL(yye_parse_test, 0, 30);
        switch (YYE_EXIT()) {
        case 1:
            YYE_READ(11);
            goto yye_step11;
        default:
            break;
        }
        YYE_READ(35);
        if (YYE_IS_SPECIAL)
            YYE_STOP_AT_TOKEN(35);
        YYE_CALL(yye_parse_exp_rest, 1, 35);
        goto yye_step6;
    default:
        break;
    }
    goto yye_return1;
yye_step6:
    switch (yye_token) {
    case ';':
        YYE_SHIFT();
        /* lines: lines exp ';' */
        YYE_REDUCE(yye_rule2_lines, 3, 49);
        YYE_READ(3);
        if (YYE_IS_SPECIAL)
            YYE_STOP_AT_TOKEN(3);
        goto yye_step3;
    case '<':
        YYE_SHIFT();
        YYE_READ(31);
        YYE_CALL(yye_parse_test_rest, 2, 31);
        goto yye_step11;
    default:
        break;
    }
    YYE_STOP_AT_TOKEN(6);
yye_step11:
    if (yye_token != '?')
        YYE_STOP_AT_TOKEN(11);
    YYE_SHIFT();
    /* lines: lines test '?' */
    YYE_JOIN(3);
    YYE_READ(3);
    if (YYE_IS_SPECIAL)
        YYE_STOP_AT_TOKEN(3);
    goto yye_step3;

/* exp */
yye_parse_exp:
    if (yye_token != 258 /* DIGIT */)
        YYE_STOP_AT_TOKEN(7);
    YYE_SHIFT();
    YYE_READ(10);
    if (YYE_IS_SPECIAL)
        YYE_STOP_AT_TOKEN(10);

/* the rest of exp */
yye_parse_exp_rest:
    switch (yye_token) {
    case '+':
        YYE_SHIFT();
        YYE_READ(38);
        YYE_CALL(yye_parse_exp_2, 0, 38);
        /* exp: exp '+' exp */
        YYE_REDUCE(yye_rule7_exp, 3, 55);
        goto yye_parse_exp_rest;
    case '*':
        YYE_SHIFT();
        YYE_READ(39);
        YYE_CALL(yye_parse_exp_3, 0, 39);
        /* exp: exp '*' exp */
        YYE_REDUCE(yye_rule8_exp, 3, 57);
        YYE_READ(10);
        if (YYE_IS_SPECIAL)
            YYE_STOP_AT_TOKEN(10);
        goto yye_parse_exp_rest;
    default:
        break;
    }
    goto yye_return2;

/* test */
yye_parse_test:
    switch (yye_token) {
    case '(':
        YYE_SHIFT();
        YYE_READ(32);
        if (YYE_IS_DEEP)
            YYE_STOP_AT_TOKEN(32);
        YYE_CALL(yye_parse_test, 0, 32);
        switch (YYE_EXIT()) {
        case 1:
            YYE_READ(18);
            goto yye_step18;
        default:
            break;
        }
        YYE_READ(40);
        if (YYE_IS_SPECIAL)
            YYE_STOP_AT_TOKEN(40);
        YYE_CALL(yye_parse_exp_rest, 1, 40);
        goto yye_step14;
    default:
        break;
    }
    YYE_CALL(yye_parse_exp, 0, 36);
yye_step14:
    switch (yye_token) {
    case ')':
        YYE_SHIFT();
        /* exp: '(' exp ')' */
        YYE_REDUCE(yye_rule9_exp, 3, 60);
        YYE_LEAVE_BY(2);
        goto yye_return3;
    case '<':
        YYE_SHIFT();
        YYE_READ(33);
        YYE_CALL(yye_parse_test_rest_2, 2, 33);
        goto yye_step18;
    default:
        break;
    }
    YYE_STOP_AT_TOKEN(14);
yye_step18:
    if (yye_token != ')')
        YYE_STOP_AT_TOKEN(18);
    YYE_SHIFT();
    /* test: '(' test ')' */
    YYE_JOIN(3);
    YYE_LEAVE_BY(1);
    goto yye_return3;

/* the rest of test */
yye_parse_test_rest:
    YYE_CALL(yye_parse_exp_4, 0, 37);
    /* test: exp '<' exp */
    YYE_REDUCE(yye_rule6_test, 3, 53);
    goto yye_return4;

/* exp, going on at '*' */
yye_parse_exp_2:
    switch (yye_token) {
    case 258 /* DIGIT */:
        YYE_SHIFT();
        YYE_READ(21);
        if (YYE_IS_SPECIAL)
            YYE_STOP_AT_TOKEN(21);
        goto yye_step21;
    case '(':
        YYE_SHIFT();
        YYE_READ(42);
        YYE_CALL(yye_parse_exp_4, 0, 42);
        if (yye_token != ')')
            YYE_STOP_AT_TOKEN(25);
        YYE_SHIFT();
        /* exp: '(' exp ')' */
        YYE_REDUCE(yye_rule9_exp, 3, 62);
        YYE_READ(21);
        if (YYE_IS_SPECIAL)
            YYE_STOP_AT_TOKEN(21);
        goto yye_step21;
    default:
        break;
    }
    YYE_STOP_AT_TOKEN(16);
yye_step21:
    switch (yye_token) {
    case '*':
        YYE_SHIFT();
        YYE_READ(47);
        YYE_CALL(yye_parse_exp_3, 0, 47);
        /* exp: exp '*' exp */
        YYE_REDUCE(yye_rule8_exp, 3, 59);
        YYE_READ(21);
        if (YYE_IS_SPECIAL)
            YYE_STOP_AT_TOKEN(21);
        goto yye_step21;
    default:
        break;
    }
    goto yye_return5;

/* exp */
yye_parse_exp_3:
    switch (yye_token) {
    case 258 /* DIGIT */:
        YYE_SHIFT();
        goto yye_return6;
    case '(':
        YYE_SHIFT();
        YYE_READ(43);
        if (YYE_IS_DEEP)
            YYE_STOP_AT_TOKEN(43);
        YYE_CALL(yye_parse_exp_4, 0, 43);
        if (yye_token != ')')
            YYE_STOP_AT_TOKEN(26);
        YYE_SHIFT();
        /* exp: '(' exp ')' */
        YYE_REDUCE(yye_rule9_exp, 3, 63);
        goto yye_return6;
    default:
        break;
    }
    YYE_STOP_AT_TOKEN(17);

/* exp, going on at '+' '*' */
yye_parse_exp_4:
    switch (yye_token) {
    case 258 /* DIGIT */:
        YYE_SHIFT();
        YYE_READ(20);
        if (YYE_IS_SPECIAL)
            YYE_STOP_AT_TOKEN(20);
        goto yye_step20;
    case '(':
        YYE_SHIFT();
        YYE_READ(41);
        if (YYE_IS_DEEP)
            YYE_STOP_AT_TOKEN(41);
        YYE_CALL(yye_parse_exp_4, 0, 41);
        if (yye_token != ')')
            YYE_STOP_AT_TOKEN(24);
        YYE_SHIFT();
        /* exp: '(' exp ')' */
        YYE_REDUCE(yye_rule9_exp, 3, 61);
        YYE_READ(20);
        if (YYE_IS_SPECIAL)
            YYE_STOP_AT_TOKEN(20);
        goto yye_step20;
    default:
        break;
    }
    YYE_STOP_AT_TOKEN(15);
yye_step20:
    switch (yye_token) {
    case '+':
        YYE_SHIFT();
        YYE_READ(45);
        if (YYE_IS_DEEP)
            YYE_STOP_AT_TOKEN(45);
        YYE_CALL(yye_parse_exp_2, 0, 45);
        /* exp: exp '+' exp */
        YYE_REDUCE(yye_rule7_exp, 3, 56);
        goto yye_step20;
    case '*':
        YYE_SHIFT();
        YYE_READ(46);
        YYE_CALL(yye_parse_exp_3, 0, 46);
        /* exp: exp '*' exp */
        YYE_REDUCE(yye_rule8_exp, 3, 58);
        YYE_READ(20);
        if (YYE_IS_SPECIAL)
            YYE_STOP_AT_TOKEN(20);
        goto yye_step20;
    default:
        break;
    }
    goto yye_return7;

/* the rest of test */
yye_parse_test_rest_2:
    YYE_CALL(yye_parse_exp_4, 0, 44);
    /* test: exp '<' exp */
    YYE_REDUCE(yye_rule6_test, 3, 54);
    goto yye_return8;

yye_return1: /* from yye_parse_lines */
    switch (*--yye_call) {
    case 28: goto yye_after_28;
    default: goto yye_leave;
    }

yye_return2: /* from yye_parse_exp */
    switch (*--yye_call) {
    case 34: goto yye_after_34;
    case 35: goto yye_after_35;
    case 40: goto yye_after_40;
    case 36: goto yye_after_36;
    default: goto yye_leave;
    }

yye_return3: /* from yye_parse_test */
    switch (*--yye_call) {
    case 30: goto yye_after_30;
    case 32: goto yye_after_32;
    default: goto yye_leave;
    }

yye_return4: /* from yye_parse_test_rest */
    switch (*--yye_call) {
    case 31: goto yye_after_31;
    default: goto yye_leave;
    }

yye_return5: /* from yye_parse_exp_2 */
    switch (*--yye_call) {
    case 38: goto yye_after_38;
    case 45: goto yye_after_45;
    default: goto yye_leave;
    }

yye_return6: /* from yye_parse_exp_3 */
    switch (*--yye_call) {
    case 39: goto yye_after_39;
    case 47: goto yye_after_47;
    case 46: goto yye_after_46;
    default: goto yye_leave;
    }

yye_return7: /* from yye_parse_exp_4 */
    switch (*--yye_call) {
    case 37: goto yye_after_37;
    case 42: goto yye_after_42;
    case 43: goto yye_after_43;
    case 41: goto yye_after_41;
    case 44: goto yye_after_44;
    default: goto yye_leave;
    }

yye_return8: /* from yye_parse_test_rest_2 */
    switch (*--yye_call) {
    case 33: goto yye_after_33;
    default: goto yye_leave;
    }

    /* A section returns to a step that is not compiled. */
    YYE_OFFER(yye_leave);
    YYE_OFFER(yye_stop_at_token);
yye_leave:
    yye_step = eland_return(&yye_language, *yye_call, yye_exit);
    goto yye_stop;

/* A token has been read, so even ELAND_EMPTY means the end of the input. */
yye_stop_at_token:
    if (yye_token < 0)
        yye_token = 0;
yye_stop:
    yychar = yye_token;
    yye_length = 0;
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
    if (YYE_RARE(yye_self->yye_core.yyis_mute)) {
        yyvsp += 1 - yye_length;
        YYE_LOCATED(yylsp += 1 - yye_length);
        yye_length = 0;
        goto yye_reduced;
    }
    YYE_FIRST_VALUE(yye_length);
    {
        const int yyn = YYE_INT(yye_at->yyoperand) + 1;
        const int yylen = yye_length;
        YY_USE(yyn);
        YYE_LOCATE(yylen);
    }
#ifndef __cplusplus
/* C has no other way to act when an action returns. */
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
#define YYE_RULE yye_at->yyoperand
    switch (YYE_RULE) {
    case 2: /* lines: lines exp ';' */
    yye_rule2_lines:
    YYE_BEGIN(3);
    do
                        { printf("%d at %d-%d\n", (yyvsp[-1]), (yylsp[-1]).first_column, (yylsp[-1]).last_column); }
    while (0);
    switch (YYE_SITE) {
    case -49: goto yye_after_49;
    default: break;
    }
    break;

    case 4: /* lines: lines error ';' */
    do
                        { yyerrok; }
    while (0);
    break;

    case 6: /* test: exp '<' exp */
    yye_rule6_test:
    YYE_BEGIN(3);
    do
                        { (yyval) = (yyvsp[-2]) < (yyvsp[0]); }
    while (0);
    switch (YYE_SITE) {
    case -53: goto yye_after_53;
    case -54: goto yye_after_54;
    default: break;
    }
    break;

    case 7: /* exp: exp '+' exp */
    yye_rule7_exp:
    YYE_BEGIN(3);
    do
                        { (yyval) = (yyvsp[-2]) + (yyvsp[0]); }
    while (0);
    switch (YYE_SITE) {
    case -55: goto yye_after_55;
    case -56: goto yye_after_56;
    default: break;
    }
    break;

    case 8: /* exp: exp '*' exp */
    yye_rule8_exp:
    YYE_BEGIN(3);
    do
                        { (yyval) = (yyvsp[-2]) * (yyvsp[0]); }
    while (0);
    switch (YYE_SITE) {
    case -57: goto yye_after_57;
    case -59: goto yye_after_59;
    case -58: goto yye_after_58;
    default: break;
    }
    break;

    case 9: /* exp: '(' exp ')' */
    yye_rule9_exp:
    YYE_BEGIN(3);
    do
                        { (yyval) = (yyvsp[-1]); }
    while (0);
    switch (YYE_SITE) {
    case -60: goto yye_after_60;
    case -62: goto yye_after_62;
    case -63: goto yye_after_63;
    case -61: goto yye_after_61;
    default: break;
    }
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

/* Recovery by repair. The runtime searches, and says what it needs done meanwhile. */
yye_repair:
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

yye_finish:
    if (yychar != ELAND_EMPTY)
        YYE_DESTROY_LOOKAHEAD("Cleanup: discarding lookahead");
    YYE_INTERRUPT();
    if (yye_self->yye_core.yytop > 0 && !yye_self->yye_core.yyis_mute) {
        eland_unwind(&yye_self->yye_core, yye_length);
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
