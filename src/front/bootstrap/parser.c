/* Made by eland 0.1.0 from parser.ll. Edit that file, not this one. */

#define YYELAND 1
#define YYBISON 30802 /* the level of bison that it matches */
#define YYBISON_VERSION "3.8.2"
#define YYSKELETON_NAME "yacc.c"
#define YYPURE 2
#define YYPUSH 0
#define YYPULL 1

#define YYSTYPE FRONT_STYPE
#define yyparse front_parse
#define yylex front_lex
#define yyerror front_error
#define yydebug front_debug
#define yynerrs front_nerrs
#ifdef __cplusplus
#define yye_state front_yye_state
#define yye_waiting front_yye_waiting
#endif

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

#ifndef YY_FRONT__PARSER_H_INCLUDED
#define YY_FRONT__PARSER_H_INCLUDED

#ifndef FRONT_DEBUG
#if defined YYDEBUG
#if YYDEBUG
#define FRONT_DEBUG 1
#else
#define FRONT_DEBUG 0
#endif
#else
#define FRONT_DEBUG 0
#endif
#endif
#if FRONT_DEBUG
extern int front_debug;
#endif


#include "front/reader.h"
#ifndef FRONT_TOKENTYPE
#define FRONT_TOKENTYPE
enum front_tokentype {
    TOKEN_FRONT_EMPTY = -2,
    TOKEN_END = 0, /* "end of file" */
    TOKEN_FRONT_error = 256,
    TOKEN_FRONT_UNDEF = 257,
    TOKEN_SECTION = 258, /* "%%" */
    TOKEN_IDENTIFIER = 259, /* "name" */
    TOKEN_LEFT_SIDE = 260, /* "start of a rule" */
    TOKEN_TEMPLATE = 261, /* "name(" */
    TOKEN_NUMBER = 262, /* "number" */
    TOKEN_CHARACTER = 263, /* "character literal" */
    TOKEN_STRING = 264, /* "string" */
    TOKEN_TRANSLATABLE = 265, /* "translatable string" */
    TOKEN_LABEL = 266, /* "[name]" */
    TOKEN_TAG = 267, /* "<tag>" */
    TOKEN_ANY_TAG = 268, /* "<*> or <>" */
    TOKEN_BLOCK = 269, /* "{...}" */
    TOKEN_PROLOGUE = 270, /* "%{...%}" */
    TOKEN_EPILOGUE = 271, /* "epilogue" */
    TOKEN_FLAG = 272, /* "directive" */
    TOKEN_TEXT_SETTING = 273, /* "directive with a string" */
    TOKEN_CODE = 274, /* "%code" */
    TOKEN_DEFAULT_PREC = 275, /* "%default-prec" */
    TOKEN_DEFINE = 276, /* "%define" */
    TOKEN_DPREC = 277, /* "%dprec" */
    TOKEN_EMPTY = 278, /* "%empty" */
    TOKEN_EXPECT = 279, /* "%expect" */
    TOKEN_FALLBACK = 280, /* "%fallback" */
    TOKEN_HANDLER = 281, /* "%destructor or %printer" */
    TOKEN_HEADER = 282, /* "%header" */
    TOKEN_IF = 283, /* "%if" */
    TOKEN_INITIAL_ACTION = 284, /* "%initial-action" */
    TOKEN_INLINE = 285, /* "%inline" */
    TOKEN_MERGE = 286, /* "%merge" */
    TOKEN_NTERM = 287, /* "%nterm" */
    TOKEN_PARAM = 288, /* "%param" */
    TOKEN_PREC = 289, /* "%prec" */
    TOKEN_PRECEDENCE = 290, /* "precedence directive" */
    TOKEN_RULE = 291, /* "%rule" */
    TOKEN_START = 292, /* "%start" */
    TOKEN_TOKEN = 293, /* "%token" */
    TOKEN_TYPE = 294, /* "%type" */
    TOKEN_UNION = 295 /* "%union" */
};
typedef enum front_tokentype front_token_kind_t;
#endif

#if !defined FRONT_STYPE && !defined FRONT_STYPE_IS_DECLARED
typedef struct lexeme FRONT_STYPE;
#define FRONT_STYPE_IS_TRIVIAL 1
#define FRONT_STYPE_IS_DECLARED 1
#endif

int front_parse(struct reader *reader);

#endif

enum yysymbol_kind_t {
    YYSYMBOL_YYEMPTY = -2,
    YYSYMBOL_YYEOF = 0,
    YYSYMBOL_YYerror = 1,
    YYSYMBOL_YYUNDEF = 2,
    YYSYMBOL_SECTION = 3,
    YYSYMBOL_IDENTIFIER = 4,
    YYSYMBOL_LEFT_SIDE = 5,
    YYSYMBOL_TEMPLATE = 6,
    YYSYMBOL_NUMBER = 7,
    YYSYMBOL_CHARACTER = 8,
    YYSYMBOL_STRING = 9,
    YYSYMBOL_TRANSLATABLE = 10,
    YYSYMBOL_LABEL = 11,
    YYSYMBOL_TAG = 12,
    YYSYMBOL_ANY_TAG = 13,
    YYSYMBOL_BLOCK = 14,
    YYSYMBOL_PROLOGUE = 15,
    YYSYMBOL_EPILOGUE = 16,
    YYSYMBOL_FLAG = 17,
    YYSYMBOL_TEXT_SETTING = 18,
    YYSYMBOL_CODE = 19,
    YYSYMBOL_DEFAULT_PREC = 20,
    YYSYMBOL_DEFINE = 21,
    YYSYMBOL_DPREC = 22,
    YYSYMBOL_EMPTY = 23,
    YYSYMBOL_EXPECT = 24,
    YYSYMBOL_FALLBACK = 25,
    YYSYMBOL_HANDLER = 26,
    YYSYMBOL_HEADER = 27,
    YYSYMBOL_IF = 28,
    YYSYMBOL_INITIAL_ACTION = 29,
    YYSYMBOL_INLINE = 30,
    YYSYMBOL_MERGE = 31,
    YYSYMBOL_NTERM = 32,
    YYSYMBOL_PARAM = 33,
    YYSYMBOL_PREC = 34,
    YYSYMBOL_PRECEDENCE = 35,
    YYSYMBOL_RULE = 36,
    YYSYMBOL_START = 37,
    YYSYMBOL_TOKEN = 38,
    YYSYMBOL_TYPE = 39,
    YYSYMBOL_UNION = 40,
    YYSYMBOL_41_ = 41 /* ';' */,
    YYSYMBOL_42_ = 42 /* ',' */,
    YYSYMBOL_43_ = 43 /* ')' */,
    YYSYMBOL_44_ = 44 /* ':' */,
    YYSYMBOL_45_ = 45 /* '|' */,
    YYSYMBOL_46_ = 46 /* '(' */,
    YYSYMBOL_47_ = 47 /* '?' */,
    YYSYMBOL_48_ = 48 /* '*' */,
    YYSYMBOL_49_ = 49 /* '+' */,
    YYSYMBOL_YYACCEPT = 50 /* $accept */,
    YYSYMBOL_file = 51,
    YYSYMBOL_declaration = 52,
    YYSYMBOL_53_1 = 53, YYSYMBOL_53_ = 53 /* {...} */,
    YYSYMBOL_movable_declaration = 54,
    YYSYMBOL_55_2 = 55, YYSYMBOL_55_ = 55 /* {...} */,
    YYSYMBOL_56_3 = 56, YYSYMBOL_56_ = 56 /* {...} */,
    YYSYMBOL_57_4 = 57, YYSYMBOL_57_ = 57 /* {...} */,
    YYSYMBOL_58_5 = 58, YYSYMBOL_58_ = 58 /* {...} */,
    YYSYMBOL_59_6 = 59, YYSYMBOL_59_ = 59 /* {...} */,
    YYSYMBOL_template = 60,
    YYSYMBOL_61_7 = 61, YYSYMBOL_61_ = 61 /* {...} */,
    YYSYMBOL_rule_part = 62,
    YYSYMBOL_63_8 = 63, YYSYMBOL_63_ = 63 /* {...} */,
    YYSYMBOL_64_9 = 64, YYSYMBOL_64_ = 64 /* {...} */,
    YYSYMBOL_item = 65,
    YYSYMBOL_66_10 = 66, YYSYMBOL_66_ = 66 /* {...} */,
    YYSYMBOL_67_11 = 67, YYSYMBOL_67_ = 67 /* {...} */,
    YYSYMBOL_alternatives = 68,
    YYSYMBOL_closing = 69,
    YYSYMBOL_70_12 = 70, YYSYMBOL_70_ = 70 /* {...} */,
    YYSYMBOL_mark = 71,
    YYSYMBOL_symbol = 72,
    YYSYMBOL_name = 73,
    YYSYMBOL_word = 74,
    YYSYMBOL_75_declaration_ = 75, YYSYMBOL_75_ = 75 /* declaration* */,
    YYSYMBOL_76_rule_part_ = 76, YYSYMBOL_76_ = 76 /* rule_part* */,
    YYSYMBOL_77_EPILOGUE_ = 77, YYSYMBOL_77_ = 77 /* (EPILOGUE)? */,
    YYSYMBOL_78_EPILOGUE_ = 78, YYSYMBOL_78_ = 78 /* (EPILOGUE) */,
    YYSYMBOL_79_STRING_ = 79, YYSYMBOL_79_ = 79 /* STRING? */,
    YYSYMBOL_80_word_STRING_BLOCK_ = 80, YYSYMBOL_80_ = 80 /* (word | STRING | BLOCK)? */,
    YYSYMBOL_81_BLOCK_ = 81, YYSYMBOL_81_ = 81 /* (BLOCK)+ */,
    YYSYMBOL_82_word_STRING_BLOCK_ = 82, YYSYMBOL_82_ = 82 /* (word | STRING | BLOCK) */,
    YYSYMBOL_83_BLOCK_ = 83, YYSYMBOL_83_ = 83 /* (BLOCK) */,
    YYSYMBOL_84_token_nterm_ = 84, YYSYMBOL_84_ = 84 /* ("%token" | "%nterm") */,
    YYSYMBOL_85_tagged_name_NUMBER_STRING_TRANSLATABLE_ = 85, YYSYMBOL_85_ = 85 /* tagged((name NUMBER? (STRING | TRANSLATABLE)?)) */,
    YYSYMBOL_86_tagged_symbol_ = 86, YYSYMBOL_86_ = 86 /* tagged((symbol)) */,
    YYSYMBOL_87_tagged_name_NUMBER_STRING_ = 87, YYSYMBOL_87_ = 87 /* tagged((name NUMBER? | STRING)) */,
    YYSYMBOL_88_symbol_TAG_ANY_TAG_ = 88, YYSYMBOL_88_ = 88 /* (symbol | (TAG | ANY_TAG))+ */,
    YYSYMBOL_89_symbol_ = 89, YYSYMBOL_89_ = 89 /* (symbol)+ */,
    YYSYMBOL_90_symbol_ = 90, YYSYMBOL_90_ = 90 /* (symbol)+ */,
    YYSYMBOL_91_word_ = 91, YYSYMBOL_91_ = 91 /* word? */,
    YYSYMBOL_92_TAG_name_NUMBER_STRING_TRANSLATABLE_ = 92, YYSYMBOL_92_ = 92 /* ((TAG)? (name NUMBER? (STRING | TRANSLATABLE)?))+ */,
    YYSYMBOL_93_TAG_symbol_ = 93, YYSYMBOL_93_ = 93 /* ((TAG)? (symbol))+ */,
    YYSYMBOL_94_TAG_name_NUMBER_STRING_ = 94, YYSYMBOL_94_ = 94 /* ((TAG)? (name NUMBER? | STRING))+ */,
    YYSYMBOL_95_symbol_TAG_ANY_TAG_ = 95, YYSYMBOL_95_ = 95 /* (symbol | (TAG | ANY_TAG)) */,
    YYSYMBOL_96_symbol_ = 96, YYSYMBOL_96_ = 96 /* (symbol) */,
    YYSYMBOL_97_symbol_ = 97, YYSYMBOL_97_ = 97 /* (symbol) */,
    YYSYMBOL_98_TAG_name_NUMBER_STRING_TRANSLATABLE_ = 98, YYSYMBOL_98_ = 98 /* ((TAG)? (name NUMBER? (STRING | TRANSLATABLE)?)) */,
    YYSYMBOL_99_TAG_symbol_ = 99, YYSYMBOL_99_ = 99 /* ((TAG)? (symbol)) */,
    YYSYMBOL_100_TAG_name_NUMBER_STRING_ = 100, YYSYMBOL_100_ = 100 /* ((TAG)? (name NUMBER? | STRING)) */,
    YYSYMBOL_101_TAG_ANY_TAG_ = 101, YYSYMBOL_101_ = 101 /* (TAG | ANY_TAG) */,
    YYSYMBOL_102_TAG_ = 102, YYSYMBOL_102_ = 102 /* (TAG)? */,
    YYSYMBOL_103_name_NUMBER_STRING_TRANSLATABLE_ = 103, YYSYMBOL_103_ = 103 /* (name NUMBER? (STRING | TRANSLATABLE)?) */,
    YYSYMBOL_104_TAG_ = 104, YYSYMBOL_104_ = 104 /* (TAG)? */,
    YYSYMBOL_105_symbol_ = 105, YYSYMBOL_105_ = 105 /* (symbol) */,
    YYSYMBOL_106_TAG_ = 106, YYSYMBOL_106_ = 106 /* (TAG)? */,
    YYSYMBOL_107_name_NUMBER_STRING_ = 107, YYSYMBOL_107_ = 107 /* (name NUMBER? | STRING) */,
    YYSYMBOL_108_TAG_ = 108, YYSYMBOL_108_ = 108 /* (TAG) */,
    YYSYMBOL_109_NUMBER_ = 109, YYSYMBOL_109_ = 109 /* NUMBER? */,
    YYSYMBOL_110_STRING_TRANSLATABLE_ = 110, YYSYMBOL_110_ = 110 /* (STRING | TRANSLATABLE)? */,
    YYSYMBOL_111_TAG_ = 111, YYSYMBOL_111_ = 111 /* (TAG) */,
    YYSYMBOL_112_TAG_ = 112, YYSYMBOL_112_ = 112 /* (TAG) */,
    YYSYMBOL_113_STRING_TRANSLATABLE_ = 113, YYSYMBOL_113_ = 113 /* (STRING | TRANSLATABLE) */,
    YYSYMBOL_114_inline_ = 114, YYSYMBOL_114_ = 114 /* "%inline"? */,
    YYSYMBOL_115_IDENTIFIER_LEFT_SIDE_TEMPLATE_separated_nonempty_list_IDENTIFIER_ = 115, YYSYMBOL_115_ = 115 /* ((IDENTIFIER | LEFT_SIDE) | TEMPLATE separated_nonempty_list(',', (IDENTIFIER)) ')') */,
    YYSYMBOL_116_TAG_ = 116, YYSYMBOL_116_ = 116 /* TAG? */,
    YYSYMBOL_117_IDENTIFIER_LEFT_SIDE_ = 117, YYSYMBOL_117_ = 117 /* (IDENTIFIER | LEFT_SIDE) */,
    YYSYMBOL_118_13 = 118, YYSYMBOL_118_ = 118 /* {...} */,
    YYSYMBOL_119_separated_nonempty_list_IDENTIFIER_ = 119, YYSYMBOL_119_ = 119 /* separated_nonempty_list(',', (IDENTIFIER)) */,
    YYSYMBOL_120_IDENTIFIER_ = 120, YYSYMBOL_120_ = 120 /* (IDENTIFIER) */,
    YYSYMBOL_121_IDENTIFIER_ = 121, YYSYMBOL_121_ = 121 /* (',' (IDENTIFIER))* */,
    YYSYMBOL_122_IDENTIFIER_ = 122, YYSYMBOL_122_ = 122 /* (',' (IDENTIFIER)) */,
    YYSYMBOL_123_LABEL_ = 123, YYSYMBOL_123_ = 123 /* LABEL? */,
    YYSYMBOL_124_item_ = 124, YYSYMBOL_124_ = 124 /* item* */,
    YYSYMBOL_125_movable_declaration_template_ = 125, YYSYMBOL_125_ = 125 /* (movable_declaration ';' | template) */,
    YYSYMBOL_126_mark_ = 126, YYSYMBOL_126_ = 126 /* mark* */,
    YYSYMBOL_127_separated_nonempty_list_alternatives_ = 127, YYSYMBOL_127_ = 127 /* separated_nonempty_list((','), alternatives) */,
    YYSYMBOL_128_BLOCK_LABEL_alternatives_closing_ = 128, YYSYMBOL_128_ = 128 /* (BLOCK LABEL? | '(' alternatives closing) */,
    YYSYMBOL_129_dprec_NUMBER_merge_TAG_ = 129, YYSYMBOL_129_ = 129 /* ("%dprec" NUMBER | "%merge" TAG) */,
    YYSYMBOL_130_alternatives_ = 130, YYSYMBOL_130_ = 130 /* ((',') alternatives)* */,
    YYSYMBOL_131_14 = 131, YYSYMBOL_131_ = 131 /* {...} */,
    YYSYMBOL_132_alternatives_ = 132, YYSYMBOL_132_ = 132 /* ((',') alternatives) */,
    YYSYMBOL_133_ = 133 /* (',') */,
    YYSYMBOL_134_separated_nonempty_list_item_ = 134, YYSYMBOL_134_ = 134 /* separated_nonempty_list(('|'), item*) */,
    YYSYMBOL_135_item_ = 135, YYSYMBOL_135_ = 135 /* (('|') item*)* */,
    YYSYMBOL_136_item_ = 136, YYSYMBOL_136_ = 136 /* (('|') item*) */,
    YYSYMBOL_137_ = 137 /* ('|') */,
    YYSYMBOL_138_ = 138 /* ('?' | '*' | '+') */
};
typedef enum yysymbol_kind_t yysymbol_kind_t;


#include "front/declarations.h"
#include "front/directives.h"
#include "front/fallbacks.h"
#include "front/lexer.h"
#include "front/notation/terms.h"
#include "front/rules.h"

#define YYE_DEBUG FRONT_DEBUG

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

#define YYE_WHERE(yye_argument)
#define YYE_LOCATED(yye_statement) ((void)0)
#define YYE_PLAIN_LOCATIONS 1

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

#include <stddef.h>
#define ELAND_API static
#define ELAND_PRIVATE static
#define ELAND_LANGUAGE(yye_core) ((void)(yye_core), &yye_language)
#define ELAND_METHOD(yye_core, yye_name) eland_topdown_##yye_name
#define ELAND_INDEX unsigned short

/* The eland runtime: what every generated parser shares.
 *
 * A parser describes itself by the tables of an eland_language, and keeps each parse in an
 * eland_parser. All of the author's code runs in yyparse, or in what that calls. The runtime runs
 * none: it says what was expected, takes the stack apart after an error, and searches for repairs.
 *
 * This text is compiled into libeland, and is also copied into parsers, after the author's macros.
 * That is why every name in it starts with eland, ELAND or yy. For the library's sake the layouts
 * and numbers here never change; a new ELAND_FORMAT may put the reserved members to use. */
#ifndef ELAND_H
#define ELAND_H

/* An embedded runtime uses narrower types where the tables allow. */
#ifndef ELAND_INDEX
#define ELAND_INDEX unsigned int
#endif
#ifndef ELAND_SLOT_FIELD
#define ELAND_SLOT_FIELD ELAND_INDEX
#endif
typedef ELAND_INDEX eland_index;

/* Symbols are numbered with the tokens first. ELAND_EMPTY is also the code for "no lookahead". */
enum { ELAND_EMPTY = -2, ELAND_END = 0, ELAND_ERROR_TOKEN = 1, ELAND_UNDEFINED = 2 };

/* What yyparse returns, unless an action returns something else. */
enum { ELAND_ACCEPTED = 0, ELAND_REJECTED = 1, ELAND_EXHAUSTED = 2, ELAND_WANTS_TOKEN = 4 };

/* How an action ends, if it is a function. Any other number is the operand of the author's
 * `return`. */
enum {
    ELAND_GO_ON = -2000000000,
    ELAND_NEW_LOOKAHEAD, /* go on, but the action has changed the parser's state */
    ELAND_DO_ACCEPT,
    ELAND_DO_ABORT,
    ELAND_DO_ERROR,
    ELAND_DO_EXHAUST
};

/* A step of the top-down machine. Step 0 is none. */
enum eland_operation {
    ELAND_BRANCH,        /* take the lookahead's slot in row `operand`, or else go to `next` */
    ELAND_MATCH,         /* take the token `operand` */
    ELAND_REDUCE,        /* by rule `operand` */
    ELAND_POP,           /* `operand` values, for a rule that does nothing else */
    ELAND_CALL,          /* step `operand` */
    ELAND_CALL_COMPILED, /* the same, by its compiled code if there is room */
    ELAND_RETURN,        /* by exit `operand` */
    ELAND_ACCEPT,
    ELAND_FAIL,
    ELAND_PEEK, /* branch on a later token; the row has its distance under `error` */
    ELAND_EXIT  /* after a call: go where row `operand` has its exit, or else to `next` */
};

/* A bottom-up state is a step too: ELAND_ACCEPT, ELAND_FAIL, ELAND_BRANCH with a move as `next`, or
 * a reduction by rule `operand`. The operation of that is ELAND_REDUCTION, plus twice the rule's
 * length, plus 1 if it does more than pop. It leads to what row `detail` has under the uncovered
 * state, or else to `next`. */
enum { ELAND_REDUCTION = 16 };

typedef struct eland_step {
    eland_index yyoperation_;
    eland_index yyoperand_;
    eland_index yynext_;
    eland_index yydetail_; /* top-down: the frame on top */
} eland_step;

/* Sparse rows overlap in one array: the row at `r` has key `k` if slot `r + k` says so.
 *
 * Under a token the value is a move: 0 for an error, `2 * target + 1` to take the token, and
 * otherwise `2 * target`, where the target is a step. */
typedef struct eland_slot {
    ELAND_SLOT_FIELD yykey_;
    ELAND_SLOT_FIELD yyvalue_;
} eland_slot;

/* What is known of a value on the stack. Frame 0 is none: the value is the caller's. */
typedef struct eland_frame {
    eland_index yysymbol_;
    eland_index yybelow_;
    eland_index yyrecovery_; /* 0, ELAND_ASK_CALLER, or one more than the step after `error` */
} eland_frame;

enum { ELAND_ASK_CALLER = 1 };

enum { ELAND_TRACKS_READS = 1 }; /* an option: exact lists of expected tokens are wanted */

typedef struct eland_parser eland_parser;

/* An edit of the input: a token's symbol to insert it, or one of these for the next token. */
enum { ELAND_KEEP = -1, ELAND_DELETE = -2 };

enum { ELAND_REPAIR_LENGTH = 24 };

typedef struct eland_repair {
    int yycount_;
    int yyedits_[ELAND_REPAIR_LENGTH];
    int yytokens_[ELAND_REPAIR_LENGTH]; /* the input's token at each */
} eland_repair;

/* An option: `yyhas_value` goes on with as many flags again, for the keywords. They only rank the
 * repairs, so a library that does not know of them still runs the parser. */
enum { ELAND_KNOWS_KEYWORDS = 256 };

/* What a parser that repairs its input adds. The refused token waits with those after it. */
typedef struct eland_mender {
    const unsigned char *yyhas_value_; /* by token: an action could not do with a made-up one */
    /* Gives the symbol of the waiting token at the position. Returns ELAND_GO_ON, or else
     * ELAND_WANTS_TOKEN or ELAND_EXHAUSTED if it cannot be had. */
    int (*yylook_ahead_)(eland_parser *, int, int *);
} eland_mender;

/* What a repair needs the parser to do, before it can go on. */
enum eland_need {
    ELAND_NEEDS_NOTHING, /* it is over, and parsing goes on */
    ELAND_NEEDS_TOKEN,   /* read one more, to wait with the others */
    ELAND_NEEDS_REPORT,  /* of the first waiting token, as a syntax error */
    ELAND_NEEDS_DISCARD, /* destroy the values on the stack */
    ELAND_NEEDS_EDIT,    /* apply `yyrepair` to the waiting tokens */
    ELAND_NEEDS_CALLS,   /* grow that stack */
    ELAND_NEEDS_VALUES,
    ELAND_NEEDS_END /* it is over, and the input is rejected */
};

enum eland_phase { ELAND_PARSING, ELAND_REPAIRING };

/* Where messages need it, frames and states name a mark in place of a symbol. A symbol's own number
 * is a mark that says nothing more. */
typedef struct eland_mark {
    eland_index yysymbol_;
    /* The nonterminal that the value is part of, or 0. For the lists of states, see steps.h. */
    eland_index yyconstruct_;
    /* Where two lists are: the aliased nonterminals that may start after the value, then the
     * tokens, plus one, that a rule begun before may go on with. */
    eland_index yylists_;
} eland_mark;

/* What messages are made from. All after the names is null unless they are rich. */
typedef struct eland_wording {
    const char *(*yyname_)(int); /* of a symbol */
    const eland_mark *yymarks_;
    const eland_index *yylists_; /* each ends with 0 */
    /* By symbol: 0, or for one with an alias two lists of tokens, plus one: those that start it,
     * then those that can be all of it. */
    const eland_index *yyfirsts_;
    const eland_index *yyclosers_; /* by token: the closing bracket of its pair, or 0 */
    int *yyscratch_;               /* room for a number for each token */
    /* Gives the line and column of the value at the index, or returns 0. It may be null. */
    int (*yywhere_)(const eland_parser *, yye_count, long *, long *);
} eland_wording;

typedef struct eland_language {
    int yyformat_;
    int yyoptions_;
    int yytoken_count_;
    int yylargest_code_;
    int yyundefined_code_;
    int yystart_;
    int yycall_margin_; /* more than the longest run of calls with no other step between */
    const eland_index *yysymbols_; /* by token code */
    const eland_index *yylengths_; /* by rule */
    const eland_step *yysteps_;
    const eland_slot *yyslots_;
    /* Null if nothing looks at the stack after an error. */
    const eland_frame *yyframes_; /* top-down */
    const eland_index *yytops_;   /* bottom-up: by state, the symbol on top */

    const eland_mender *yymender_; /* null unless errors are repaired */
} eland_language;

/* The state of one parse. */
struct eland_parser {
    /* The generated code sets these before it begins. */
    const eland_language *yylanguage_;
    int *yylookahead_;
    yye_count yycapacity_; /* of the value stack, where index 0 is never used */
    /* Top-down, the calls in progress; bottom-up, the states. There is room for `yycall_capacity`,
     * and with ELAND_TRACKS_READS for as many again. */
    eland_index *yycalls_;
    yye_count yycall_capacity_;

    yye_count yytop_;
    eland_index *yycall_;       /* the first free place */
    eland_index *yycall_limit_; /* from here on, only the margin is left */
    int yystep_;
    int yyframe_;   /* while the stack is taken apart */
    int yyoutcome_; /* of the last action */
    int yyquiet_;   /* how many tokens to take before errors are reported again */

    /* Where the parser was when it first looked at the lookahead. The calls that it had then are
     * still in place below `yyintact`; the others are in the second half of `yycalls`. */
    int yyis_noted_;
    int yyread_step_;
    eland_index *yyread_call_;
    eland_index *yyintact_;

    enum eland_phase yyphase_;
    int yyis_mute_;      /* no more actions run, and the values on the stack are gone */
    int yyhas_advanced_; /* a new token has been read since the last repair */
    eland_repair yyrepair_;
    void *yysearch_; /* for the repair at hand, which may have to wait for tokens; or null */
};

#endif

#define YYNTOKENS 50
#define YYNNTS 89
#define YYNRULES 163
#define YYMAXUTOK 295
#define YYTRANSLATE(yye_code) \
    (0 <= (yye_code) && (yye_code) <= YYMAXUTOK ? YYE_KIND(yye_symbols[+(yye_code)]) : YYE_KIND(2))
#define YYERRCODE 257 /* an old name for YYUNDEF */
#define YYE_ERROR_CODE 256
typedef yytype_int16 yy_state_t;
#define YYE_FIRST_CALLS (1024 / YYE_CALL_HALVES)
#define YYE_CALL_HALVES 2
#define YYE_IS_QUICK 1

/* The tables; see eland_language. */

static const eland_index yye_symbols[] = {
    0, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 46, 43, 48, 49, 42, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    44, 41, 2, 2, 2, 47, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 45, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10,
    11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32,
    33, 34, 35, 36, 37, 38, 39, 40,
};

static const eland_index yye_lengths[] = {
    2, 4, 0, 2, 0, 2, 0, 1, 1, 1, 1, 1, 1, 2, 2, 3, 2, 2, 0, 3, 1, 1, 0, 1, 0, 1, 1, 2, 1, 1,
    1, 1, 0, 3, 0, 3, 0, 3, 0, 4, 2, 0, 4, 3, 3, 1, 1, 1, 1, 1, 1, 1, 2, 1, 2, 1, 2, 0, 1, 1,
    2, 1, 2, 1, 2, 1, 1, 1, 1, 2, 2, 2, 1, 1, 0, 1, 3, 0, 1, 1, 0, 1, 2, 1, 1, 0, 1, 0, 1, 1,
    1, 1, 1, 0, 8, 0, 1, 1, 0, 4, 0, 1, 1, 1, 2, 1, 0, 2, 2, 0, 5, 0, 3, 1, 1, 1, 0, 1, 0, 2,
    2, 1, 0, 3, 0, 4, 2, 2, 1, 2, 2, 1, 0, 2, 2, 2, 0, 4, 2, 2, 0, 2, 2, 1, 1, 2, 0, 2, 2, 1,
    0, 3, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1,
};

#define yye_tops YY_NULLPTR

#define YYE_START 310
#define YYE_CALL_MARGIN 3

static const eland_step yye_steps[] = {
    {8, 0, 0, 0}, {1, 0, 2, 2}, {7, 0, 0, 3}, {0, 10, 88, 4}, {0, 2, 93, 6}, {0, 83, 89, 0},
    {1, 9, 137, 12}, {1, 4, 13, 13}, {1, 7, 140, 14}, {0, 17, 146, 15}, {1, 14, 141, 16}, {0, 12, 90, 0},
    {6, 0, 0, 22}, {0, 33, 148, 24}, {1, 14, 152, 28}, {1, 36, 19, 0}, {0, 95, 0, 0}, {6, 0, 0, 29},
    {0, 49, 256, 30}, {0, 59, 232, 36}, {0, 3, 173, 37}, {1, 14, 160, 40}, {0, 32, 174, 46},
    {6, 0, 0, 49}, {1, 41, 268, 51}, {0, 34, 0, 0}, {0, 18, 143, 53}, {6, 0, 0, 55}, {0, 54, 117, 0},
    {1, 44, 249, 62}, {0, 0, 252, 63}, {0, 138, 0, 68}, {1, 14, 165, 69}, {0, 38, 109, 72},
    {0, 9, 204, 0}, {0, 153, 162, 75}, {0, 56, 200, 0}, {1, 14, 166, 77}, {6, 0, 0, 79}, {6, 0, 0, 86},
    {0, 84, 0, 0}, {0, 79, 196, 0}, {0, 117, 113, 0}, {1, 4, 244, 95}, {0, 160, 164, 96}, {0, 88, 119, 100},
    {0, 21, 250, 103}, {1, 7, 287, 105}, {1, 7, 277, 107}, {1, 14, 274, 108}, {1, 12, 288, 109},
    {0, 91, 238, 111}, {6, 0, 0, 113}, {0, 7, 161, 114}, {0, 62, 0, 120}, {6, 0, 0, 122}, {0, 99, 212, 132},
    {0, 102, 213, 134}, {0, 100, 257, 138}, {1, 44, 230, 142}, {0, 86, 243, 143}, {0, 57, 68, 148},
    {0, 78, 69, 150}, {0, 96, 283, 151}, {0, 50, 294, 152}, {0, 107, 270, 155}, {1, 4, 245, 157},
    {0, 61, 220, 159}, {6, 0, 0, 161}, {6, 0, 0, 164}, {1, 43, 236, 170}, {0, 104, 120, 173},
    {0, 92, 293, 178}, {1, 43, 298, 0}, {0, 111, 0, 0}, {1, 41, 231, 182}, {0, 139, 214, 200},
    {6, 0, 0, 204}, {6, 0, 0, 206}, {6, 0, 0, 208}, {0, 163, 83, 209}, {0, 71, 296, 213}, {0, 125, 299, 214},
    {6, 0, 0, 216}, {6, 0, 0, 222}, {0, 140, 215, 223}, {0, 116, 221, 225}, {5, 129, 1, 1},
    {5, 5, 130, 4}, {5, 16, 12, 0}, {5, 16, 24, 0}, {5, 15, 12, 0}, {5, 15, 254, 0}, {5, 11, 132, 6},
    {5, 42, 264, 63}, {5, 42, 265, 103}, {5, 42, 266, 152}, {5, 42, 267, 213}, {5, 262, 289, 119},
    {5, 262, 102, 154}, {5, 262, 75, 168}, {5, 262, 291, 175}, {5, 73, 286, 167}, {5, 73, 272, 176},
    {5, 74, 281, 155}, {5, 74, 282, 214}, {5, 28, 163, 39}, {5, 28, 182, 43}, {5, 28, 184, 70},
    {5, 28, 178, 72}, {5, 28, 183, 75}, {5, 28, 202, 102}, {5, 28, 276, 110}, {5, 28, 269, 0},
    {5, 28, 185, 96}, {5, 28, 179, 114}, {5, 28, 203, 174}, {5, 40, 39, 0}, {5, 40, 56, 115},
    {5, 40, 57, 100}, {5, 40, 76, 173}, {5, 40, 85, 218}, {5, 25, 139, 24}, {5, 25, 32, 37},
    {5, 25, 37, 46}, {5, 41, 155, 73}, {5, 36, 157, 61}, {5, 34, 159, 59}, {3, 3, 17, 19}, {2, 2, 3, 0},
    {3, 1, 3, 7}, {2, 4, 4, 5}, {3, 1, 4, 20}, {2, 6, 128, 6}, {2, 8, 128, 9}, {2, 11, 12, 10},
    {2, 12, 12, 11}, {2, 13, 12, 23}, {2, 14, 12, 34}, {2, 15, 12, 52}, {2, 16, 12, 25}, {2, 17, 12, 27},
    {2, 18, 14, 17}, {3, 2, 12, 53}, {3, 0, 12, 18}, {3, 0, 130, 8}, {2, 22, 138, 15}, {3, 0, 138, 26},
    {2, 24, 139, 24}, {3, 1, 26, 80}, {3, 0, 139, 32}, {3, 0, 139, 33}, {2, 31, 26, 35}, {2, 31, 149, 67},
    {2, 32, 125, 58}, {3, 2, 27, 89}, {2, 34, 126, 45}, {3, 2, 27, 76}, {2, 36, 127, 42}, {3, 2, 27, 74},
    {2, 38, 33, 57}, {3, 3, 27, 114}, {3, 1, 27, 75}, {2, 41, 108, 56}, {3, 3, 27, 96}, {2, 43, 27, 84},
    {2, 44, 27, 91}, {2, 45, 27, 38}, {3, 0, 154, 44}, {3, 0, 154, 41}, {3, 1, 53, 158}, {3, 1, 35, 117},
    {3, 1, 44, 144}, {2, 57, 32, 37}, {2, 57, 37, 46}, {3, 1, 80, 230}, {3, 1, 62, 212}, {3, 1, 61, 210},
    {2, 65, 53, 99}, {2, 65, 170, 145}, {2, 66, 53, 98}, {2, 66, 170, 146}, {2, 67, 35, 60},
    {2, 67, 171, 101}, {2, 68, 44, 85}, {2, 68, 172, 129}, {3, 1, 80, 198}, {3, 1, 175, 229},
    {3, 1, 62, 135}, {3, 1, 176, 201}, {3, 1, 61, 133}, {3, 1, 177, 199}, {3, 0, 180, 87}, {3, 0, 181, 130},
    {3, 0, 180, 88}, {3, 0, 181, 131}, {2, 74, 118, 0}, {2, 74, 121, 209}, {2, 76, 186, 185},
    {2, 76, 187, 228}, {2, 77, 111, 0}, {2, 77, 116, 150}, {2, 79, 188, 118}, {2, 79, 189, 187},
    {2, 80, 45, 0}, {2, 80, 71, 148}, {2, 82, 190, 162}, {2, 82, 191, 217}, {2, 83, 190, 116},
    {2, 83, 191, 186}, {2, 84, 118, 90}, {2, 84, 121, 215}, {2, 85, 67, 132}, {2, 85, 206, 134},
    {2, 85, 207, 200}, {2, 85, 86, 223}, {3, 0, 67, 147}, {3, 0, 206, 149}, {3, 0, 207, 211},
    {3, 0, 86, 224}, {2, 87, 198, 159}, {2, 87, 199, 225}, {2, 89, 111, 90}, {2, 89, 116, 163},
    {2, 90, 45, 90}, {2, 90, 71, 160}, {3, 0, 198, 171}, {3, 0, 199, 226}, {3, 0, 198, 172},
    {3, 0, 199, 227}, {2, 93, 100, 156}, {2, 94, 79, 196}, {2, 95, 31, 36}, {3, 0, 31, 54},
    {2, 97, 51, 94}, {2, 98, 43, 83}, {3, 3, 51, 184}, {2, 100, 54, 0}, {2, 100, 59, 111}, {3, 0, 54, 90},
    {3, 0, 59, 127}, {3, 0, 234, 81}, {3, 0, 234, 82}, {3, 1, 70, 143}, {2, 105, 246, 112},
    {2, 105, 248, 169}, {2, 106, 60, 128}, {3, 1, 60, 197}, {3, 1, 247, 183}, {2, 109, 261, 78},
    {3, 4, 23, 103}, {2, 111, 260, 31}, {3, 2, 23, 63}, {3, 0, 23, 18}, {2, 114, 23, 48}, {3, 0, 132, 21},
    {2, 116, 29, 30}, {2, 116, 284, 138}, {3, 0, 29, 47}, {3, 0, 284, 153}, {2, 118, 30, 50},
    {2, 118, 46, 92}, {2, 118, 64, 0}, {2, 118, 81, 203}, {3, 1, 30, 93}, {3, 1, 46, 136}, {3, 1, 64, 177},
    {3, 1, 81, 219}, {3, 1, 254, 64}, {2, 122, 279, 86}, {3, 2, 55, 155}, {2, 124, 98, 104},
    {3, 3, 55, 189}, {3, 1, 55, 179}, {2, 127, 55, 124}, {2, 128, 55, 106}, {2, 129, 55, 126},
    {2, 130, 55, 123}, {2, 131, 55, 140}, {2, 132, 65, 141}, {2, 132, 82, 205}, {3, 1, 65, 181},
    {3, 1, 82, 221}, {3, 1, 103, 151}, {2, 135, 273, 166}, {2, 136, 99, 139}, {3, 3, 273, 180},
    {3, 1, 278, 121}, {3, 1, 278, 125}, {2, 140, 63, 137}, {3, 1, 63, 202}, {3, 1, 290, 188},
    {2, 143, 101, 165}, {3, 1, 77, 178}, {2, 146, 72, 152}, {3, 1, 72, 220}, {3, 1, 295, 213},
    {2, 149, 263, 190}, {2, 150, 280, 191}, {3, 2, 84, 214}, {2, 152, 78, 192}, {2, 153, 78, 207},
    {3, 0, 301, 193}, {3, 0, 301, 194}, {3, 0, 301, 195}, {3, 0, 39, 71}, {3, 0, 52, 65}, {3, 0, 52, 97},
    {3, 0, 38, 65}, {3, 0, 38, 66}, {5, 87, 0, 0},
};

static const eland_slot yye_slots[] = {
    {50, 0}, {50, 0}, {0, 266}, {50, 0}, {4, 188}, {50, 0}, {6, 188}, {4, 246}, {8, 188}, {9, 188},
    {7, 246}, {4, 230}, {12, 188}, {3, 263}, {14, 188}, {8, 230}, {9, 230}, {5, 37}, {16, 269},
    {12, 387}, {13, 391}, {12, 449}, {22, 188}, {23, 188}, {24, 188}, {4, 190}, {9, 295}, {6, 190},
    {28, 188}, {8, 190}, {9, 190}, {31, 188}, {14, 307}, {12, 190}, {34, 188}, {14, 190}, {4, 248},
    {4, 244}, {4, 617}, {7, 248}, {7, 244}, {7, 619}, {9, 301}, {22, 190}, {23, 190}, {24, 190},
    {46, 188}, {14, 303}, {36, 184}, {28, 190}, {12, 385}, {13, 389}, {31, 190}, {41, 507},
    {4, 192}, {34, 190}, {6, 192}, {45, 503}, {8, 192}, {9, 192}, {11, 517}, {4, 410}, {12, 192},
    {9, 611}, {14, 192}, {8, 410}, {9, 410}, {46, 190}, {12, 445}, {12, 451}, {9, 453}, {10, 457},
    {22, 192}, {23, 192}, {24, 192}, {4, 194}, {14, 117}, {6, 194}, {28, 192}, {8, 194}, {9, 194},
    {31, 192}, {4, 402}, {12, 194}, {34, 192}, {14, 194}, {8, 402}, {9, 402}, {4, 613}, {30, 467},
    {12, 447}, {12, 421}, {8, 615}, {22, 194}, {23, 194}, {24, 194}, {46, 192}, {9, 417}, {15, 271},
    {28, 194}, {17, 273}, {18, 13}, {31, 194}, {12, 481}, {21, 15}, {34, 194}, {7, 433}, {24, 17},
    {46, 571}, {7, 435}, {27, 19}, {11, 519}, {29, 21}, {9, 419}, {19, 41}, {20, 335}, {33, 285},
    {46, 194}, {11, 208}, {36, 182}, {25, 213}, {26, 43}, {11, 601}, {6, 543}, {41, 289}, {9, 455},
    {10, 459}, {32, 339}, {42, 133}, {12, 479}, {35, 317}, {14, 474}, {37, 215}, {38, 337},
    {39, 313}, {40, 45}, {11, 210}, {45, 595}, {42, 585}, {22, 95}, {23, 551}, {24, 97}, {4, 483},
    {5, 485}, {6, 471}, {28, 99}, {7, 437}, {7, 439}, {31, 101}, {50, 0}, {50, 0}, {34, 225},
    {50, 0}, {50, 0}, {47, 208}, {48, 208}, {49, 208}, {4, 220}, {47, 605}, {48, 607}, {49, 609},
    {8, 220}, {9, 220}, {46, 474}, {4, 228}, {50, 0}, {50, 0}, {4, 394}, {8, 228}, {9, 228},
    {50, 0}, {8, 394}, {47, 210}, {48, 210}, {49, 210}, {12, 423}, {50, 0}, {50, 0}, {50, 0},
    {50, 0}, {50, 0}, {50, 0}, {50, 0}, {50, 0}, {50, 0}, {50, 0}, {50, 0}, {50, 0}, {50, 0},
    {50, 0}, {50, 0}, {50, 0}, {50, 0}, {50, 0}, {50, 0}, {50, 0}, {50, 0}, {50, 0}, {50, 0},
    {50, 0}, {50, 0}, {50, 0}, {50, 0}, {50, 0}, {50, 0}, {50, 0}, {50, 0}, {50, 0}, {50, 0},
    {50, 0}, {50, 0}, {50, 0}, {50, 0},
};

static const eland_frame yye_frames[] = {
    {0, 0, 0}, {139, 0, 0}, {140, 1, 0}, {139, 2, 0}, {141, 0, 146}, {143, 4, 0}, {168, 5, 256},
    {164, 4, 0}, {142, 4, 0}, {191, 6, 0}, {144, 0, 0}, {145, 0, 0}, {146, 0, 0}, {149, 0, 0},
    {150, 0, 0}, {153, 0, 0}, {154, 0, 0}, {156, 0, 0}, {163, 0, 0}, {195, 6, 0}, {194, 6, 0},
    {142, 6, 0}, {164, 0, 0}, {169, 12, 0}, {174, 13, 0}, {171, 14, 0}, {169, 15, 0}, {180, 16, 0},
    {181, 17, 0}, {140, 0, 0}, {190, 0, 0}, {192, 0, 0}, {169, 24, 0}, {180, 24, 0}, {179, 15, 0},
    {180, 28, 0}, {158, 0, 0}, {147, 0, 0}, {148, 0, 0}, {151, 0, 0}, {152, 0, 0}, {155, 0, 0},
    {157, 0, 0}, {159, 0, 0}, {160, 0, 0}, {161, 0, 0}, {162, 0, 0}, {224, 30, 0}, {197, 0, 0},
    {194, 0, 0}, {226, 31, 0}, {193, 0, 0}, {198, 24, 0}, {202, 28, 0}, {183, 36, 0}, {165, 0, 0},
    {176, 39, 0}, {178, 40, 0}, {167, 0, 0}, {182, 42, 0}, {185, 43, 0}, {188, 45, 0}, {225, 30, 0},
    {239, 50, 0}, {163, 51, 0}, {170, 0, 0}, {171, 0, 0}, {180, 53, 0}, {184, 36, 0}, {173, 37, 0},
    {200, 56, 0}, {169, 0, 0}, {201, 57, 0}, {189, 58, 0}, {205, 59, 0}, {186, 43, 0}, {214, 61, 0},
    {173, 46, 0}, {238, 62, 0}, {172, 0, 0}, {203, 53, 0}, {170, 68, 0}, {210, 68, 0}, {211, 68, 0},
    {180, 69, 0}, {185, 70, 0}, {185, 0, 0}, {204, 72, 0}, {229, 72, 0}, {219, 73, 0}, {204, 0, 0},
    {180, 77, 0}, {244, 78, 0}, {251, 63, 0}, {213, 68, 0}, {234, 83, 0}, {227, 70, 0}, {175, 0, 0},
    {232, 72, 0}, {185, 72, 0}, {208, 0, 0}, {185, 75, 0}, {217, 0, 0}, {239, 92, 0}, {211, 0, 0},
    {245, 0, 0}, {246, 0, 0}, {247, 0, 0}, {248, 0, 0}, {249, 0, 0}, {250, 0, 0}, {212, 68, 0},
    {170, 95, 0}, {177, 0, 0}, {230, 72, 0}, {222, 0, 0}, {169, 100, 0}, {187, 75, 0}, {185, 102, 0},
    {260, 104, 0}, {252, 0, 0}, {171, 105, 0}, {251, 0, 0}, {171, 107, 0}, {180, 108, 0}, {204, 109, 0},
    {185, 110, 0}, {204, 111, 0}, {242, 95, 0}, {185, 96, 0}, {204, 114, 0}, {229, 114, 0},
    {177, 115, 0}, {233, 100, 0}, {177, 100, 0}, {236, 102, 0}, {251, 103, 0}, {268, 119, 0},
    {180, 120, 0}, {262, 120, 0}, {253, 0, 0}, {261, 86, 0}, {235, 111, 0}, {255, 128, 0}, {228, 96, 0},
    {185, 114, 0}, {232, 114, 0}, {171, 132, 0}, {206, 0, 0}, {171, 134, 0}, {215, 0, 0}, {274, 137, 0},
    {239, 0, 0}, {224, 138, 0}, {272, 139, 0}, {270, 141, 0}, {243, 142, 0}, {264, 143, 0},
    {231, 114, 0}, {240, 132, 0}, {204, 148, 0}, {205, 0, 0}, {240, 134, 0}, {204, 150, 0},
    {214, 0, 0}, {264, 151, 0}, {271, 138, 0}, {268, 154, 0}, {256, 156, 0}, {170, 157, 0},
    {241, 95, 0}, {169, 159, 0}, {257, 159, 0}, {208, 148, 0}, {217, 150, 0}, {285, 151, 0},
    {269, 119, 0}, {251, 152, 0}, {273, 152, 0}, {263, 120, 0}, {275, 167, 0}, {279, 155, 0},
    {266, 168, 0}, {242, 157, 0}, {254, 170, 0}, {258, 159, 0}, {169, 173, 0}, {185, 174, 0},
    {268, 175, 0}, {275, 176, 0}, {281, 178, 0}, {254, 0, 0}, {224, 0, 0}, {276, 0, 0}, {277, 0, 0},
    {278, 0, 0}, {163, 182, 0}, {265, 143, 0}, {237, 115, 0}, {233, 173, 0}, {177, 173, 0},
    {236, 174, 0}, {284, 151, 0}, {283, 178, 0}, {266, 0, 0}, {286, 191, 0}, {279, 0, 0}, {280, 0, 0},
    {166, 0, 0}, {220, 0, 0}, {207, 148, 0}, {171, 200, 0}, {216, 150, 0}, {239, 203, 0}, {270, 205, 0},
    {204, 209, 0}, {219, 0, 0}, {240, 200, 0}, {222, 209, 0}, {251, 213, 0}, {282, 178, 0},
    {279, 214, 0}, {275, 0, 0}, {177, 218, 0}, {171, 223, 0}, {240, 223, 0}, {169, 225, 0},
    {257, 225, 0}, {258, 225, 0}, {237, 218, 0}, {221, 209, 0},
};

#define YYE_HAS_CODE 1
#define YYE_REACH_VALUES 22
#define YYE_REACH_CALLS 9

static const YYE_UNUSED unsigned char yye_sets[] = {
    0, 0, 0, 0, 3, 0, 1, 0, 3, 3, 0, 4, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0, 1, 0,
    0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 4, 4, 4,
};

/* For messages; see eland_mark and eland_wording. */

static const eland_mark yye_marks[] = {
    {0, 0, 0}, {1, 0, 0}, {2, 0, 0}, {3, 0, 0}, {4, 0, 0}, {5, 0, 0}, {6, 0, 0}, {7, 0, 0},
    {8, 0, 0}, {9, 0, 0}, {10, 0, 0}, {11, 0, 0}, {12, 0, 0}, {13, 0, 0}, {14, 0, 0}, {15, 0, 0},
    {16, 0, 0}, {17, 0, 0}, {18, 0, 0}, {19, 0, 0}, {20, 0, 0}, {21, 0, 0}, {22, 0, 0}, {23, 0, 0},
    {24, 0, 0}, {25, 0, 0}, {26, 0, 0}, {27, 0, 0}, {28, 0, 0}, {29, 0, 0}, {30, 0, 0}, {31, 0, 0},
    {32, 0, 0}, {33, 0, 0}, {34, 0, 0}, {35, 0, 0}, {36, 0, 0}, {37, 0, 0}, {38, 0, 0}, {39, 0, 0},
    {40, 0, 0}, {41, 0, 0}, {42, 0, 0}, {43, 0, 0}, {44, 0, 0}, {45, 0, 0}, {46, 0, 0}, {47, 0, 0},
    {48, 0, 0}, {49, 0, 0}, {50, 0, 0}, {51, 0, 0}, {52, 0, 0}, {53, 0, 0}, {54, 0, 0}, {55, 0, 0},
    {56, 0, 0}, {57, 0, 0}, {58, 0, 0}, {59, 0, 0}, {60, 0, 0}, {61, 0, 0}, {62, 0, 0}, {63, 0, 0},
    {64, 0, 0}, {65, 0, 0}, {66, 0, 0}, {67, 0, 0}, {68, 0, 0}, {69, 0, 0}, {70, 0, 0}, {71, 0, 0},
    {72, 0, 0}, {73, 0, 0}, {74, 0, 0}, {75, 0, 0}, {76, 0, 0}, {77, 0, 0}, {78, 0, 0}, {79, 0, 0},
    {80, 0, 0}, {81, 0, 0}, {82, 0, 0}, {83, 0, 0}, {84, 0, 0}, {85, 0, 0}, {86, 0, 0}, {87, 0, 0},
    {88, 0, 0}, {89, 0, 0}, {90, 0, 0}, {91, 0, 0}, {92, 0, 0}, {93, 0, 0}, {94, 0, 0}, {95, 0, 0},
    {96, 0, 0}, {97, 0, 0}, {98, 0, 0}, {99, 0, 0}, {100, 0, 0}, {101, 0, 0}, {102, 0, 0}, {103, 0, 0},
    {104, 0, 0}, {105, 0, 0}, {106, 0, 0}, {107, 0, 0}, {108, 0, 0}, {109, 0, 0}, {110, 0, 0},
    {111, 0, 0}, {112, 0, 0}, {113, 0, 0}, {114, 0, 0}, {115, 0, 0}, {116, 0, 0}, {117, 0, 0},
    {118, 0, 0}, {119, 0, 0}, {120, 0, 0}, {121, 0, 0}, {122, 0, 0}, {123, 0, 0}, {124, 0, 0},
    {125, 0, 0}, {126, 0, 0}, {127, 0, 0}, {128, 0, 0}, {129, 0, 0}, {130, 0, 0}, {131, 0, 0},
    {132, 0, 0}, {133, 0, 0}, {134, 0, 0}, {135, 0, 0}, {136, 0, 0}, {137, 0, 0}, {138, 0, 0},
    {0, 0, 2}, {51, 0, 4}, {75, 0, 7}, {1, 0, 12}, {3, 0, 14}, {15, 0, 16}, {17, 0, 18}, {18, 52, 20},
    {19, 54, 23}, {20, 0, 25}, {21, 52, 27}, {24, 52, 30}, {25, 54, 33}, {26, 54, 36}, {27, 52, 39},
    {29, 52, 41}, {32, 0, 44}, {33, 52, 46}, {35, 54, 48}, {36, 0, 50}, {37, 54, 52}, {38, 0, 55},
    {39, 54, 57}, {40, 54, 59}, {41, 0, 61}, {52, 0, 63}, {54, 0, 65}, {60, 0, 67}, {84, 0, 69},
    {76, 0, 71}, {9, 0, 75}, {4, 0, 77}, {7, 0, 79}, {74, 0, 81}, {91, 54, 83}, {4, 52, 86},
    {8, 0, 88}, {72, 54, 90}, {73, 0, 92}, {14, 54, 94}, {79, 0, 96}, {14, 0, 98}, {53, 52, 100},
    {57, 54, 102}, {30, 0, 104}, {114, 0, 106}, {72, 0, 108}, {89, 0, 110}, {96, 0, 113}, {56, 54, 115},
    {55, 54, 117}, {5, 62, 119}, {16, 0, 121}, {45, 62, 123}, {54, 0, 125}, {62, 0, 128}, {77, 0, 130},
    {78, 0, 132}, {125, 0, 134}, {80, 0, 136}, {82, 0, 138}, {59, 54, 140}, {58, 54, 143}, {81, 0, 146},
    {83, 0, 148}, {12, 0, 150}, {87, 0, 152}, {94, 0, 154}, {100, 0, 156}, {106, 0, 158}, {112, 0, 160},
    {5, 0, 162}, {6, 0, 164}, {115, 0, 166}, {117, 0, 168}, {86, 0, 170}, {93, 0, 172}, {99, 0, 174},
    {104, 0, 176}, {111, 0, 179}, {85, 0, 181}, {92, 0, 183}, {98, 0, 185}, {102, 0, 187}, {108, 0, 189},
    {11, 0, 191}, {123, 62, 193}, {64, 62, 196}, {90, 0, 198}, {97, 0, 201}, {13, 0, 203}, {88, 0, 205},
    {95, 0, 208}, {101, 0, 210}, {107, 0, 212}, {118, 0, 214}, {116, 0, 216}, {105, 0, 219},
    {103, 0, 221}, {44, 62, 223}, {124, 0, 225}, {109, 0, 228}, {119, 0, 230}, {120, 0, 233},
    {44, 0, 235}, {63, 62, 237}, {22, 0, 239}, {23, 0, 242}, {24, 0, 244}, {28, 0, 247}, {31, 0, 250},
    {34, 0, 253}, {65, 0, 256}, {116, 0, 258}, {129, 0, 260}, {43, 0, 262}, {121, 0, 264}, {61, 0, 266},
    {10, 0, 268}, {110, 0, 270}, {113, 0, 272}, {67, 0, 274}, {66, 0, 276}, {46, 0, 278}, {128, 0, 280},
    {42, 0, 282}, {122, 0, 284}, {68, 0, 286}, {134, 0, 289}, {68, 0, 291}, {127, 0, 293}, {126, 0, 295},
    {123, 0, 297}, {131, 0, 299}, {135, 0, 301}, {130, 0, 303}, {69, 0, 305}, {47, 0, 307},
    {48, 0, 309}, {49, 0, 311}, {71, 0, 313}, {138, 0, 315}, {45, 0, 317}, {136, 0, 319}, {137, 0, 321},
    {132, 0, 323}, {133, 0, 325}, {70, 0, 327},
};

static const eland_index yye_lists[] = {
    0, 0, 0, 0, 0, 1, 0, 52, 54, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 10, 0, 0, 0, 0, 0, 0, 5,
    0, 0, 8, 0, 72, 0, 0, 0, 15, 0, 0, 0, 0, 15, 0, 0, 0, 0, 0, 0, 0, 0, 0, 72, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 62, 54, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 15, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 72, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 42, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 72, 0, 0, 72,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 72, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 45, 0, 0, 0, 72, 0, 0, 0, 0,
    0, 0, 72, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 45, 0, 0, 0, 0, 0, 0, 0, 72, 0, 0, 0, 0, 0, 44,
    0, 0, 0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0, 8, 0, 0, 15, 0, 0, 13, 0, 72, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 42, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 16, 18, 19, 20, 21, 22, 25, 26, 27, 28, 30, 33, 34, 36, 37, 38,
    39, 40, 41, 42, 0, 16, 18, 21, 28, 42, 0, 20, 21, 26, 27, 33, 36, 38, 39, 40, 41, 0, 21,
    0, 6, 20, 21, 26, 27, 33, 36, 37, 38, 39, 40, 41, 42, 46, 0, 42, 46, 0, 5, 9, 10, 0, 5,
    9, 10, 0,
};

static const eland_index yye_firsts[] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 329, 0, 356, 0, 0, 0,
    0, 0, 0, 0, 369, 0, 0, 0, 0, 0, 0, 0, 0, 0, 387, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
};

static const eland_index yye_closers[] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 43, 0, 0, 43, 0, 0, 0,
};

#if YYE_DEBUG
/* By rule: its line, and where its left and right sides are. */
static const int yye_rule_lines[] = {
    0, 75, 75, 75, 75, 75, 75, 75, 75, 81, 82, 83, 84, 85, 86, 87, 89, 90, 91, 91, 93, 94, 86,
    86, 87, 87, 92, 92, 87, 87, 87, 92, 99, 99, 102, 102, 104, 104, 107, 107, 110, 111, 111,
    113, 114, 115, 99, 99, 119, 119, 119, 108, 108, 110, 110, 112, 112, 113, 113, 119, 119,
    119, 119, 119, 119, 108, 109, 110, 112, 119, 119, 119, 109, 109, 119, 119, 100, 119, 119,
    103, 119, 119, 105, 106, 119, 100, 100, 100, 100, 119, 119, 100, 100, 127, 123, 123, 123,
    124, 125, 125, 127, 127, 124, 124, 126, 126, 126, 126, 126, 135, 135, 137, 137, 139, 140,
    141, 135, 135, 136, 136, 140, 140, 145, 145, 147, 147, 149, 153, 154, 155, 156, 157, 146,
    146, 148, 150, 151, 151, 157, 157, 148, 148, 148, 148, 161, 161, 161, 161, 161, 161, 165,
    165, 170, 171, 171, 171, 171, 174, 174, 175, 175, 176, 176,
};

static const int yye_rule_starts[] = {
    0, 3, 8, 9, 12, 13, 16, 17, 19, 21, 23, 25, 27, 29, 32, 35, 39, 42, 45, 46, 50, 52, 54,
    55, 57, 58, 60, 62, 65, 67, 69, 71, 73, 74, 78, 79, 83, 84, 88, 89, 94, 97, 98, 103, 107,
    111, 113, 115, 117, 119, 121, 123, 125, 128, 130, 133, 135, 138, 139, 141, 143, 146, 148,
    151, 153, 156, 158, 160, 162, 164, 167, 170, 173, 175, 177, 178, 180, 184, 185, 187, 189,
    190, 192, 195, 197, 199, 200, 202, 203, 205, 207, 209, 211, 213, 214, 223, 224, 226, 228,
    229, 234, 235, 237, 239, 241, 244, 246, 247, 250, 253, 254, 260, 261, 265, 267, 269, 271,
    272, 274, 275, 278, 281, 283, 284, 288, 289, 294, 297, 300, 302, 305, 308, 310, 311, 314,
    317, 320, 321, 326, 329, 332, 333, 336, 339, 341, 343, 346, 347, 350, 353, 355, 356, 360,
    362, 364, 366, 368, 370, 372, 374, 376, 378, 380,
};

static const int yye_rule_symbols[] = {
    50, 51, 0, 51, 75, 3, 76, 77, 75, 75, 75, 52, 76, 76, 76, 62, 77, 77, 78, 78, 16, 52, 54,
    52, 60, 52, 15, 52, 17, 52, 18, 9, 52, 27, 79, 52, 21, 4, 80, 52, 24, 7, 52, 29, 14, 53,
    52, 33, 53, 81, 52, 41, 52, 1, 79, 79, 9, 80, 80, 82, 81, 83, 81, 81, 83, 82, 74, 82, 9,
    82, 14, 83, 14, 55, 54, 84, 55, 85, 56, 54, 39, 56, 86, 57, 54, 35, 57, 87, 58, 54, 26,
    14, 58, 88, 54, 37, 89, 59, 54, 25, 72, 59, 90, 54, 19, 91, 14, 54, 40, 91, 14, 54, 20,
    84, 38, 84, 32, 85, 92, 86, 93, 87, 94, 88, 95, 88, 88, 95, 89, 96, 89, 89, 96, 90, 97,
    90, 90, 97, 91, 91, 74, 92, 98, 92, 92, 98, 93, 99, 93, 93, 99, 94, 100, 94, 94, 100, 95,
    72, 95, 101, 96, 72, 97, 72, 98, 102, 103, 99, 104, 105, 100, 106, 107, 101, 12, 101, 13,
    102, 102, 108, 103, 73, 109, 110, 104, 104, 111, 105, 72, 106, 106, 112, 107, 73, 109, 107,
    9, 108, 12, 109, 109, 7, 110, 110, 113, 111, 12, 112, 12, 113, 9, 113, 10, 61, 60, 36, 114,
    115, 116, 44, 61, 68, 41, 114, 114, 30, 115, 117, 118, 115, 6, 118, 119, 43, 116, 116, 12,
    117, 4, 117, 5, 119, 120, 121, 120, 4, 121, 121, 121, 122, 122, 42, 120, 63, 62, 5, 123,
    44, 63, 124, 64, 62, 45, 64, 124, 62, 41, 62, 125, 62, 1, 123, 123, 11, 124, 124, 124, 65,
    125, 54, 41, 125, 60, 66, 65, 72, 66, 126, 67, 65, 6, 67, 127, 69, 65, 116, 128, 65, 28,
    14, 65, 23, 65, 34, 72, 65, 24, 7, 65, 129, 126, 126, 126, 71, 127, 68, 130, 128, 14, 123,
    131, 128, 46, 131, 68, 69, 129, 22, 7, 129, 31, 12, 130, 130, 130, 132, 132, 133, 68, 133,
    42, 68, 134, 134, 124, 135, 135, 135, 135, 136, 136, 137, 124, 137, 45, 70, 69, 43, 70,
    126, 71, 11, 71, 138, 138, 47, 138, 48, 138, 49, 72, 73, 72, 9, 73, 4, 73, 8, 74, 4, 74,
    7,
};

#endif

static const eland_language yye_language = {
    /* format */ 3, /* options */ ELAND_TRACKS_READS,
    /* token count */ YYNTOKENS, /* largest code */ YYMAXUTOK, /* undefined code */ YYERRCODE,
    YYE_START, YYE_CALL_MARGIN,
    yye_symbols, yye_lengths, yye_steps, yye_slots, yye_frames, yye_tops,
    /* mender */ YY_NULLPTR
};

/* How to read the tables of an eland_language. */
#ifndef ELAND_STEPS_H
#define ELAND_STEPS_H

/* The value under the key in the row, or else `yyotherwise`. */
static YYE_INLINE yye_size eland_look_up(const eland_language *yyl_, yye_size yyrow_, yye_size yykey_,
                                   yye_size yyotherwise_)
{
    const eland_slot *const yyslot_ = &yyl_->yyslots_[yyrow_ + yykey_];
    return yyslot_->yykey_ == yykey_ ? yyslot_->yyvalue_ : yyotherwise_;
}

static YYE_INLINE int eland_is_call(const eland_step *yystep_)
{
    return yystep_->yyoperation_ == ELAND_CALL || yystep_->yyoperation_ == ELAND_CALL_COMPILED;
}

/* The move that a branch or a match makes on the token. */
static YYE_INLINE yye_size eland_move(const eland_language *yyl_, const eland_step *yystep_, int yytoken_)
{
    if (yystep_->yyoperation_ == ELAND_MATCH)
        return yystep_->yyoperand_ == (yye_size)yytoken_ ? 2 * (yye_size)yystep_->yynext_ + 1 : 0;
    return eland_look_up(yyl_, yystep_->yyoperand_, (yye_size)yytoken_, 2 * (yye_size)yystep_->yynext_);
}

/* The step that the call goes on with, if it returns by the exit. */
static YYE_INLINE int eland_return(const eland_language *yyl_, yye_size yycall_, yye_size yyexit_)
{
    const yye_size yynext_ = yyl_->yysteps_[yycall_].yynext_;
    (void)yyexit_;
    return (int)yynext_;
}

static YYE_INLINE yye_count eland_length(const eland_step *yyreduction_)
{
    return (yye_count)(yyreduction_->yyoperation_ / 2) - ELAND_REDUCTION / 2;
}

/* Where the reduction leads from the state that it uncovers. */
static YYE_INLINE yye_size eland_goto(const eland_language *yyl_, const eland_step *yyreduction_,
                                yye_size yystate_)
{
    return eland_look_up(yyl_, yyreduction_->yydetail_, yystate_, yyreduction_->yynext_);
}

/* The move that the state makes on the token. */
static YYE_INLINE yye_size eland_state_move(const eland_language *yyl_, yye_size yystate_, int yytoken_)
{
    const eland_step *const yystep_ = &yyl_->yysteps_[yystate_];
    if (yystep_->yyoperation_ == ELAND_BRANCH)
        return eland_look_up(yyl_, yystep_->yyoperand_, (yye_size)yytoken_, yystep_->yynext_);
    return yystep_->yyoperation_ >= ELAND_REDUCTION ? 2 * yystate_ : 0;
}

#endif

/* What the files of the runtime ask of each other. */
#ifndef ELAND_CORE_H
#define ELAND_CORE_H

/* A message in the making. What does not fit before `yylast` is dropped. */
typedef struct eland_sentence {
    char *yyat_;
    const char *yylast_;
} eland_sentence;

ELAND_PRIVATE void eland_say(eland_sentence *yys_, const char *yywords_);

/* The parts of a rich message. Each may be empty. */
ELAND_PRIVATE void eland_say_construct(const eland_parser *yyp_, const eland_wording *yyw_,
                                       eland_sentence *yys_);
ELAND_PRIVATE void eland_say_expected(const eland_parser *yyp_, const eland_wording *yyw_,
                                      eland_sentence *yys_);
ELAND_PRIVATE void eland_say_bracket(const eland_parser *yyp_, const eland_wording *yyw_,
                                     eland_sentence *yys_);

/* The aliased nonterminal that the token alone would be in place of the lookahead, or 0. */
ELAND_PRIVATE int eland_phrase_of(const eland_parser *yyp_, const eland_wording *yyw_, int yytoken_);

/* What the place on the stack of calls held when the parser first looked at the lookahead. */
static YYE_INLINE yye_size eland_as_read(const eland_parser *yyp_, const eland_index *yycall_)
{
    return yycall_[yycall_ < yyp_->yyintact_ ? 0 : yyp_->yycall_capacity_];
}

#endif

/* Questions about a top-down machine's tables: what it expects, and what is on its stack. */

/* A return is ELAND_FATE_RETURNS plus its exit. */
enum { ELAND_FATE_FAILS, ELAND_FATE_TAKES, ELAND_FATE_RETURNS };

/* What would become of the token from the step on, with no action run. It recurses only as deep as
 * the grammar can nest without taking a token. `*yyframe` follows the top frame, as far as the
 * steps know it. */
static yye_size eland_try(const eland_language *yyl_, yye_size yyat_, int yytoken_, yye_size *yyframe_)
{
    for (;;) {
        const eland_step *const yystep_ = &yyl_->yysteps_[yyat_];
        if (yystep_->yydetail_)
            *yyframe_ = yystep_->yydetail_;
        if (yystep_->yyoperation_ <= ELAND_MATCH) {
            const yye_size yymove_ = eland_move(yyl_, yystep_, yytoken_);
            if (yymove_ == 0 || yymove_ % 2)
                return yymove_ ? ELAND_FATE_TAKES : ELAND_FATE_FAILS;
            yyat_ = yymove_ / 2;
        } else if (eland_is_call(yystep_)) {
            const yye_size yyfate_ = eland_try(yyl_, yystep_->yyoperand_, yytoken_, yyframe_);
            if (yyfate_ < ELAND_FATE_RETURNS)
                return yyfate_;
            yyat_ = (yye_size)eland_return(yyl_, yyat_, yyfate_ - ELAND_FATE_RETURNS);
        } else if (yystep_->yyoperation_ == ELAND_RETURN) {
            return ELAND_FATE_RETURNS + (yye_size)yystep_->yyoperand_;
        } else if (yystep_->yyoperation_ > ELAND_RETURN && yystep_->yyoperation_ <= ELAND_EXIT) {
            return ELAND_FATE_FAILS;
        } else {
            yyat_ = yystep_->yynext_; /* a reduction, or a guard that is taken to hold */
        }
    }
}

static int eland_topdown_expects(const eland_parser *yyp_, int yytoken_)
{
    const eland_language *const yyl_ = ELAND_LANGUAGE(yyp_);
    const eland_index *yycall_ = yyp_->yyread_call_;
    yye_size yyframe_ = 0;
    yye_size yyfate_ = eland_try(yyl_, (yye_size)yyp_->yyread_step_, yytoken_, &yyframe_);
    while (yyfate_ >= ELAND_FATE_RETURNS && yycall_ > yyp_->yycalls_) {
        const int yynext_ =
            eland_return(yyl_, eland_as_read(yyp_, --yycall_), yyfate_ - ELAND_FATE_RETURNS);
        yyfate_ = eland_try(yyl_, (yye_size)yynext_, yytoken_, &yyframe_);
    }
    if (yyfate_ != ELAND_FATE_TAKES || !yyl_->yyframes_)
        return yyfate_ == ELAND_FATE_TAKES;
    while (yyframe_ == 0 && yycall_ > yyp_->yycalls_)
        yyframe_ = yyl_->yysteps_[eland_as_read(yyp_, --yycall_)].yydetail_;
    return 1 + (int)yyl_->yyframes_[yyframe_].yysymbol_;
}

/* Makes the frame current; in place of none, the top one that a caller kept. */
static void eland_frame_enter(eland_parser *yyp_, unsigned yyframe_)
{
    while (yyframe_ == 0)
        yyframe_ = ELAND_LANGUAGE(yyp_)->yysteps_[*--yyp_->yycall_].yydetail_;
    yyp_->yyframe_ = (int)yyframe_;
}

/* Finds the top frame at the step. A call knows only the values that it keeps, so it is made; the
 * margin leaves room for that. */
static void eland_frame_find(eland_parser *yyp_, yye_size yyat_)
{
    const eland_language *const yyl_ = ELAND_LANGUAGE(yyp_);
    for (; eland_is_call(&yyl_->yysteps_[yyat_]); yyat_ = yyl_->yysteps_[yyat_].yyoperand_)
        *yyp_->yycall_++ = (eland_index)yyat_;
    eland_frame_enter(yyp_, yyl_->yysteps_[yyat_].yydetail_);
}

static void eland_topdown_unwind(eland_parser *yyp_)
{
    eland_frame_find(yyp_, (yye_size)yyp_->yystep_);
}

static int eland_topdown_top(const eland_parser *yyp_)
{
    return (int)ELAND_LANGUAGE(yyp_)->yyframes_[yyp_->yyframe_].yysymbol_;
}

static void eland_topdown_pop(eland_parser *yyp_)
{
    yyp_->yytop_--;
    eland_frame_enter(yyp_, ELAND_LANGUAGE(yyp_)->yyframes_[yyp_->yyframe_].yybelow_);
}

static int eland_topdown_take_error(eland_parser *yyp_)
{
    const eland_language *const yyl_ = ELAND_LANGUAGE(yyp_);
    while (yyl_->yyframes_[yyp_->yyframe_].yyrecovery_ == ELAND_ASK_CALLER)
        eland_frame_find(yyp_, yyl_->yysteps_[*--yyp_->yycall_].yynext_);
    yyp_->yystep_ = (int)yyl_->yyframes_[yyp_->yyframe_].yyrecovery_ - 1;
    yyp_->yyis_noted_ = 0;
    return yyp_->yystep_ > 0;
}

/* The functions of eland.h that are the same for either method. */

static void eland_begin(eland_parser *yyp_)
{
    yyp_->yytop_ = 0;
    yyp_->yycall_ = yyp_->yyread_call_ = yyp_->yyintact_ = yyp_->yycalls_;
    yyp_->yystep_ = yyp_->yyread_step_ = ELAND_LANGUAGE(yyp_)->yystart_;
    yyp_->yyquiet_ = 0;
    yyp_->yyis_noted_ = yyp_->yyhas_advanced_ = 1;
    yyp_->yyphase_ = ELAND_PARSING;
    yyp_->yyis_mute_ = yyp_->yyrepair_.yycount_ = 0;
    yyp_->yysearch_ = YY_NULLPTR;
}

ELAND_API void eland_move_calls(eland_parser *yyp_, eland_index *yynew_, yye_count yycapacity_)
{
    const eland_index *const yyold_ = yyp_->yycalls_;
    yye_count yyi_;
    for (yyi_ = 0; yyi_ < yyp_->yycall_ - yyold_ || yyi_ < yyp_->yyintact_ - yyold_; yyi_++)
        yynew_[yyi_] = yyold_[yyi_];
    for (yyi_ = yyp_->yyintact_ - yyold_; yyi_ < yyp_->yyread_call_ - yyold_; yyi_++)
        yynew_[yycapacity_ + yyi_] = yyold_[yyp_->yycall_capacity_ + yyi_];
    yyp_->yycall_ = yynew_ + (yyp_->yycall_ - yyold_);
    yyp_->yyintact_ = yynew_ + (yyp_->yyintact_ - yyold_);
    yyp_->yyread_call_ = yynew_ + (yyp_->yyread_call_ - yyold_);
    yyp_->yycalls_ = yynew_;
    yyp_->yycall_capacity_ = yycapacity_;
}

ELAND_API void eland_keep_calls(eland_parser *yyp_, const eland_index *yycall_)
{
    for (; yyp_->yyintact_ > yycall_; yyp_->yyintact_--)
        yyp_->yyintact_[yyp_->yycall_capacity_ - 1] = yyp_->yyintact_[-1];
}

ELAND_API int eland_lookahead(const eland_parser *yyp_)
{
    const eland_language *const yyl_ = ELAND_LANGUAGE(yyp_);
    const int yycode_ = *yyp_->yylookahead_;
    if (yycode_ < 0)
        return yycode_ == ELAND_EMPTY ? (int)ELAND_EMPTY : (int)ELAND_END;
    return yycode_ > yyl_->yylargest_code_ ? (int)ELAND_UNDEFINED : (int)yyl_->yysymbols_[yycode_];
}

ELAND_API int eland_expected(const eland_parser *yyp_, int yyfrom_)
{
    for (; yyfrom_ < ELAND_LANGUAGE(yyp_)->yytoken_count_; yyfrom_++)
        if (yyfrom_ != ELAND_ERROR_TOKEN && ELAND_METHOD(yyp_, expects)(yyp_, yyfrom_))
            return yyfrom_;
    return -1;
}

ELAND_API int eland_top(const eland_parser *yyp_)
{
    return ELAND_METHOD(yyp_, top)(yyp_);
}

ELAND_API void eland_pop(eland_parser *yyp_)
{
    ELAND_METHOD(yyp_, pop)(yyp_);
}

ELAND_API int eland_take_error(eland_parser *yyp_)
{
    return ELAND_METHOD(yyp_, take_error)(yyp_);
}

ELAND_API void eland_unwind(eland_parser *yyp_, int yyspared_)
{
    for (ELAND_METHOD(yyp_, unwind)(yyp_); yyspared_ > 0; yyspared_--)
        eland_pop(yyp_);
}

/* The message for a syntax error, where it is rich or tells of a repair. */

/* A longer list would not help the reader, so none is given. */
enum { ELAND_MOST_LISTED = 4 };

ELAND_PRIVATE void eland_say(eland_sentence *yys_, const char *yywords_)
{
    while (yys_->yyat_ < yys_->yylast_ && *yywords_)
        *yys_->yyat_++ = *yywords_++;
    *yys_->yyat_ = '\0';
}

/* In the words that tests written for bison's parsers look for. */
static void eland_say_expecting(const eland_parser *yyp_, const eland_wording *yyw_,
                                eland_sentence *yys_)
{
    int yylisted_[ELAND_MOST_LISTED];
    int yycount_ = 0;
    int yyi_;
    for (yyi_ = eland_expected(yyp_, 0); yyi_ >= 0; yyi_ = eland_expected(yyp_, yyi_ + 1)) {
        if (yycount_ == ELAND_MOST_LISTED)
            return;
        yylisted_[yycount_++] = yyi_;
    }
    for (yyi_ = 0; yyi_ < yycount_; yyi_++) {
        eland_say(yys_, yyi_ == 0 ? ", expecting " : " or ");
        eland_say(yys_, yyw_->yyname_(yylisted_[yyi_]));
    }
}

/* In eland's own words. It goes without saying that an invalid token was not expected. */
static YYE_INLINE void eland_say_unexpected(const eland_wording *yyw_, eland_sentence *yys_, int yytoken_)
{
    if (yytoken_ != ELAND_UNDEFINED)
        eland_say(yys_, "unexpected ");
    eland_say(yys_, yyw_->yyname_(yytoken_));
}

ELAND_API void eland_message(const eland_parser *yyp_, const eland_wording *yywording_,
                             char *yybuffer_, yye_size yysize_)
{
    const int yytoken_ = eland_lookahead(yyp_);
    const int yyis_refused_ = yytoken_ != ELAND_EMPTY && yyp_->yyrepair_.yycount_ == 0;
    eland_sentence yys_;
    yys_.yyat_ = yybuffer_;
    yys_.yylast_ = yybuffer_ + yysize_ - 1;
    eland_say(&yys_, "syntax error");
    if (yywording_->yymarks_)
        eland_say_construct(yyp_, yywording_, &yys_);
    if (yyis_refused_ && !yywording_->yymarks_) {
        eland_say(&yys_, ", unexpected ");
        eland_say(&yys_, yywording_->yyname_(yytoken_));
        eland_say_expecting(yyp_, yywording_, &yys_);
    }
    if (yyis_refused_ && yywording_->yymarks_) {
        eland_say(&yys_, ": ");
        eland_say_unexpected(yywording_, &yys_, yytoken_);
        eland_say_expected(yyp_, yywording_, &yys_);
    }
    if (yywording_->yymarks_)
        eland_say_bracket(yyp_, yywording_, &yys_);
}

/* Rich messages: what was being parsed, what was expected in the author's own words, and which
 * bracket is still open. They are read off the marks on the stack; see eland_wording. */

enum { ELAND_MOST_NAMED = 5 };

/* In the scratch array, by token, in place of one more than the mark that takes it. */
enum { ELAND_UNEXPECTED = 0, ELAND_COVERED = -1 };

static const eland_index *eland_list(const eland_wording *yyw_, int yymark_)
{
    return yyw_->yylists_ + yyw_->yymarks_[yymark_].yylists_;
}

static const eland_index *eland_list_after(const eland_index *yylist_)
{
    while (*yylist_)
        yylist_++;
    return yylist_ + 1;
}

static int eland_list_has(const eland_index *yylist_, int yytoken_)
{
    while (*yylist_ && (int)*yylist_ != yytoken_ + 1)
        yylist_++;
    return *yylist_ != 0;
}

/* The tokens that start the nonterminal, each plus one. */
static const eland_index *eland_starters(const eland_wording *yyw_, eland_index yynonterminal_)
{
    return yyw_->yylists_ + yyw_->yyfirsts_[yynonterminal_];
}

/* How many more tokens the nonterminal would account for; none unless all its tokens can come. */
static int eland_coverage(const eland_wording *yyw_, const int *yytakers_, eland_index yynonterminal_)
{
    const eland_index *yytoken_;
    int yycount_ = 0;
    for (yytoken_ = eland_starters(yyw_, yynonterminal_); *yytoken_; yytoken_++) {
        if (yytakers_[*yytoken_ - 1] == ELAND_UNEXPECTED)
            return 0;
        yycount_ += yytakers_[*yytoken_ - 1] != ELAND_COVERED;
    }
    return yycount_;
}

/* Picks the aliased nonterminal that can start here and accounts for the most tokens, and crosses
 * those off. If `yyonly` is a token, it must be able to be all of the nonterminal. Returns 0 if
 * there is none. */
static int eland_phrase_pick(const eland_parser *yyp_, const eland_wording *yyw_, int *yytakers_,
                             int yyonly_)
{
    const eland_index *yyat_;
    eland_index yybest_ = 0;
    int yymost_ = 0;
    int yytoken_;
    for (yytoken_ = 0; yytoken_ < ELAND_LANGUAGE(yyp_)->yytoken_count_; yytoken_++) {
        if (yytakers_[yytoken_] <= 0 || (yyonly_ >= 0 && yytoken_ != yyonly_))
            continue;
        for (yyat_ = eland_list(yyw_, yytakers_[yytoken_] - 1); *yyat_; yyat_++) {
            const eland_index *const yyfirsts_ = eland_starters(yyw_, *yyat_);
            const int yyfits_ =
                eland_list_has(yyonly_ < 0 ? yyfirsts_ : eland_list_after(yyfirsts_), yytoken_);
            const int yycount_ = yyfits_ ? eland_coverage(yyw_, yytakers_, *yyat_) : 0;
            if (yycount_ > yymost_) {
                yymost_ = yycount_;
                yybest_ = *yyat_;
            }
        }
    }
    /* One token says more than the name of what it starts. */
    if (yymost_ < 2)
        return 0;
    for (yyat_ = eland_starters(yyw_, yybest_); *yyat_; yyat_++)
        yytakers_[*yyat_ - 1] = ELAND_COVERED;
    return (int)yybest_;
}

static void eland_takers_find(const eland_parser *yyp_, int *yytakers_)
{
    int yytoken_;
    for (yytoken_ = 0; yytoken_ < ELAND_LANGUAGE(yyp_)->yytoken_count_; yytoken_++)
        yytakers_[yytoken_] =
            yytoken_ == ELAND_ERROR_TOKEN ? 0 : ELAND_METHOD(yyp_, expects)(yyp_, yytoken_);
}

/* Whether the token moves on a rule that has been begun, rather than making something longer. */
static int eland_is_essential(const eland_wording *yyw_, int yymark_, int yytoken_)
{
    return eland_list_has(eland_list_after(eland_list(yyw_, yymark_)), yytoken_);
}

/* Adds the tokens that are left to the symbols. Returns the new count, or 0 if they do not fit. */
static int eland_tokens_name(const eland_parser *yyp_, const eland_wording *yyw_, int *yysymbols_,
                             int yycount_, int yyonly_essential_)
{
    int yytoken_;
    for (yytoken_ = 0; yytoken_ < ELAND_LANGUAGE(yyp_)->yytoken_count_; yytoken_++) {
        const int yymark_ = yyw_->yyscratch_[yytoken_] - 1;
        if (yymark_ < 0 || (yyonly_essential_ && !eland_is_essential(yyw_, yymark_, yytoken_)))
            continue;
        if (yycount_ == ELAND_MOST_NAMED)
            return 0;
        yysymbols_[yycount_++] = yytoken_;
    }
    return yycount_;
}

/* Whether one of the symbols has the same name as this: nonterminals may share an alias. */
static int eland_is_named(const eland_wording *yyw_, const int *yysymbols_, int yycount_, int yysymbol_)
{
    while (yycount_-- > 0) {
        const char *yyone_ = yyw_->yyname_(yysymbols_[yycount_]);
        const char *yyother_ = yyw_->yyname_(yysymbol_);
        for (; *yyone_ && *yyone_ == *yyother_; yyone_++)
            yyother_++;
        if (*yyone_ == *yyother_)
            return 1;
    }
    return 0;
}

ELAND_PRIVATE void eland_say_expected(const eland_parser *yyp_, const eland_wording *yyw_,
                                      eland_sentence *yys_)
{
    int yysymbols_[ELAND_MOST_NAMED];
    int yyphrases_ = 0;
    int yycount_;
    int yyis_whole_;
    int yyi_;
    eland_takers_find(yyp_, yyw_->yyscratch_);
    while (yyphrases_ < ELAND_MOST_NAMED) {
        const int yyphrase_ = eland_phrase_pick(yyp_, yyw_, yyw_->yyscratch_, -1);
        if (!yyphrase_)
            break;
        if (!eland_is_named(yyw_, yysymbols_, yyphrases_, yyphrase_))
            yysymbols_[yyphrases_++] = yyphrase_;
    }
    yycount_ = eland_tokens_name(yyp_, yyw_, yysymbols_, yyphrases_, 0);
    yyis_whole_ = yycount_ > 0;
    if (!yyis_whole_)
        yycount_ = eland_tokens_name(yyp_, yyw_, yysymbols_, yyphrases_, 1);
    if (yycount_ == 0)
        yycount_ = yyphrases_;
    for (yyi_ = 0; yyi_ < yycount_; yyi_++) {
        if (yyi_ == 0)
            eland_say(yys_, ", expected ");
        else
            eland_say(yys_, yyi_ + 1 < yycount_ ? ", " : " or ");
        eland_say(yys_, yyw_->yyname_(yysymbols_[yyi_]));
    }
    if (yycount_ > 0 && !yyis_whole_)
        eland_say(yys_, ", among others");
}

ELAND_PRIVATE int eland_phrase_of(const eland_parser *yyp_, const eland_wording *yyw_, int yytoken_)
{
    eland_takers_find(yyp_, yyw_->yyscratch_);
    return eland_phrase_pick(yyp_, yyw_, yyw_->yyscratch_, yytoken_);
}

ELAND_PRIVATE void eland_say_construct(const eland_parser *yyp_, const eland_wording *yyw_,
                                       eland_sentence *yys_)
{
    eland_parser yywalk_ = *yyp_;
    for (eland_unwind(&yywalk_, 0); yywalk_.yytop_ > 0; eland_pop(&yywalk_)) {
        const eland_index yyconstruct_ = yyw_->yymarks_[eland_top(&yywalk_)].yyconstruct_;
        if (yyconstruct_) {
            eland_say(yys_, " in ");
            eland_say(yys_, yyw_->yyname_((int)yyconstruct_));
            return;
        }
    }
}

static void eland_say_number(eland_sentence *yys_, long yynumber_)
{
    char yydigits_[3 * sizeof yynumber_ + 2];
    char *yyat_ = yydigits_ + sizeof yydigits_ - 1;
    unsigned long yyrest_ = yynumber_ < 0 ? 0 - (unsigned long)yynumber_ : (unsigned long)yynumber_;
    *yyat_ = '\0';
    do
        *--yyat_ = (char)('0' + yyrest_ % 10);
    while ((yyrest_ /= 10) != 0);
    if (yynumber_ < 0)
        *--yyat_ = '-';
    eland_say(yys_, yyat_);
}

/* The index of the innermost bracket on the stack that is not closed, or 0. */
static yye_count eland_open_bracket(const eland_parser *yyp_, const eland_wording *yyw_,
                                    int *yyopener_)
{
    eland_parser yywalk_ = *yyp_;
    int yyclosed_ = 0;
    for (eland_unwind(&yywalk_, 0); yywalk_.yytop_ > 0; eland_pop(&yywalk_)) {
        const int yysymbol_ = (int)yyw_->yymarks_[eland_top(&yywalk_)].yysymbol_;
        if (yysymbol_ >= ELAND_LANGUAGE(yyp_)->yytoken_count_ || !yyw_->yyclosers_[yysymbol_])
            continue;
        yyclosed_ += (int)yyw_->yyclosers_[yysymbol_] == yysymbol_ ? 1 : -1;
        if (yyclosed_ < 0) {
            *yyopener_ = yysymbol_;
            return yywalk_.yytop_;
        }
    }
    return 0;
}

ELAND_PRIVATE void eland_say_bracket(const eland_parser *yyp_, const eland_wording *yyw_,
                                     eland_sentence *yys_)
{
    const eland_repair *const yyrepair_ = &yyp_->yyrepair_;
    const int yytoken_ = eland_lookahead(yyp_);
    int yyopener_ = 0;
    const yye_count yyindex_ = eland_open_bracket(yyp_, yyw_, &yyopener_);
    const int yycloser_ = (int)yyw_->yyclosers_[yyopener_];
    int yyis_due_ = 0;
    int yyi_;
    long yyline_ = 0;
    long yycolumn_ = 0;
    if (yyindex_ == 0 || !yyw_->yywhere_ || !yyw_->yywhere_(yyp_, yyindex_, &yyline_, &yycolumn_))
        return;

    /* Any error is within some bracket; it is worth a word if it could be the cause. */
    for (yyi_ = 0; yyi_ < yyrepair_->yycount_; yyi_++)
        yyis_due_ |= yyrepair_->yyedits_[yyi_] == yycloser_;
    if (yyrepair_->yycount_ == 0)
        yyis_due_ = yytoken_ == ELAND_END || ELAND_METHOD(yyp_, expects)(yyp_, yycloser_);
    if (!yyis_due_)
        return;
    eland_say(yys_, "; the ");
    eland_say(yys_, yyw_->yyname_(yyopener_));
    eland_say(yys_, " at line ");
    eland_say_number(yys_, yyline_);
    eland_say(yys_, ", column ");
    eland_say_number(yys_, yycolumn_);
    eland_say(yys_, " is not closed");
}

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
        "%%",
        "name",
        "start of a rule",
        "name(",
        "number",
        "character literal",
        "string",
        "translatable string",
        "[name]",
        "<tag>",
        "<*> or <>",
        "{...}",
        "%{...%}",
        "epilogue",
        "directive",
        "directive with a string",
        "%code",
        "%default-prec",
        "%define",
        "%dprec",
        "%empty",
        "%expect",
        "%fallback",
        "%destructor or %printer",
        "%header",
        "%if",
        "%initial-action",
        "%inline",
        "%merge",
        "%nterm",
        "%param",
        "%prec",
        "precedence directive",
        "%rule",
        "%start",
        "%token",
        "%type",
        "%union",
        "';'",
        "','",
        "')'",
        "':'",
        "'|'",
        "'('",
        "'?'",
        "'*'",
        "'+'",
        "$accept",
        "file",
        "declaration",
        "$@1",
        "declaration",
        "$@2",
        "$@3",
        "$@4",
        "$@5",
        "$@6",
        "template",
        "$@7",
        "rule",
        "$@8",
        "$@9",
        "item",
        "$@10",
        "$@11",
        "alternatives",
        "closing",
        "$@12",
        "mark",
        "symbol",
        "name",
        "word",
        "declaration*",
        "rule_part*",
        "(EPILOGUE)?",
        "(EPILOGUE)",
        "STRING?",
        "(word | STRING | BLOCK)?",
        "(BLOCK)+",
        "(word | STRING | BLOCK)",
        "(BLOCK)",
        "(\"%token\" | \"%nterm\")",
        "tagged((name NUMBER? (STRING | TRANSLATABLE)?))",
        "tagged((symbol))",
        "tagged((name NUMBER? | STRING))",
        "(symbol | (TAG | ANY_TAG))+",
        "(symbol)+",
        "(symbol)+",
        "word?",
        "((TAG)? (name NUMBER? (STRING | TRANSLATABLE)?))+",
        "((TAG)? (symbol))+",
        "((TAG)? (name NUMBER? | STRING))+",
        "(symbol | (TAG | ANY_TAG))",
        "(symbol)",
        "(symbol)",
        "((TAG)? (name NUMBER? (STRING | TRANSLATABLE)?))",
        "((TAG)? (symbol))",
        "((TAG)? (name NUMBER? | STRING))",
        "(TAG | ANY_TAG)",
        "(TAG)?",
        "(name NUMBER? (STRING | TRANSLATABLE)?)",
        "(TAG)?",
        "(symbol)",
        "(TAG)?",
        "(name NUMBER? | STRING)",
        "(TAG)",
        "NUMBER?",
        "(STRING | TRANSLATABLE)?",
        "(TAG)",
        "(TAG)",
        "(STRING | TRANSLATABLE)",
        "\"%inline\"?",
        "((IDENTIFIER | LEFT_SIDE) | TEMPLATE separated_nonempty_list(',', (IDENTIFIER)) ')')",
        "TAG?",
        "(IDENTIFIER | LEFT_SIDE)",
        "$@13",
        "separated_nonempty_list(',', (IDENTIFIER))",
        "(IDENTIFIER)",
        "(',' (IDENTIFIER))*",
        "(',' (IDENTIFIER))",
        "LABEL?",
        "item*",
        "(movable_declaration ';' | template)",
        "mark*",
        "separated_nonempty_list((','), alternatives)",
        "(BLOCK LABEL? | '(' alternatives closing)",
        "(\"%dprec\" NUMBER | \"%merge\" TAG)",
        "((',') alternatives)*",
        "$@14",
        "((',') alternatives)",
        "(',')",
        "separated_nonempty_list(('|'), item*)",
        "(('|') item*)*",
        "(('|') item*)",
        "('|')",
        "('?' | '*' | '+')",
    };
    return yye_names[yysymbol];
}

static const char *yye_message_name(int yysymbol)
{
    static const char *const yye_names[] = {
        "end of file",
        "error",
        "invalid token",
        "'%%'",
        "name",
        "start of a rule",
        "name(",
        "number",
        "character literal",
        "string",
        "translatable string",
        "[name]",
        "<tag>",
        "<*> or <>",
        "'{...}'",
        "'%{...%}'",
        "epilogue",
        "directive",
        "directive with a string",
        "%code",
        "%default-prec",
        "%define",
        "%dprec",
        "%empty",
        "%expect",
        "%fallback",
        "%destructor or %printer",
        "%header",
        "%if",
        "%initial-action",
        "%inline",
        "%merge",
        "%nterm",
        "%param",
        "%prec",
        "precedence directive",
        "%rule",
        "%start",
        "%token",
        "%type",
        "%union",
        "';'",
        "','",
        "')'",
        "':'",
        "'|'",
        "'('",
        "'?'",
        "'*'",
        "'+'",
        "$accept",
        "file",
        "a declaration",
        "$@1",
        "a declaration",
        "$@2",
        "$@3",
        "$@4",
        "$@5",
        "$@6",
        "template",
        "$@7",
        "a rule",
        "$@8",
        "$@9",
        "item",
        "$@10",
        "$@11",
        "alternatives",
        "closing",
        "$@12",
        "mark",
        "a symbol",
        "name",
        "word",
        "declaration*",
        "rule_part*",
        "(EPILOGUE)?",
        "(EPILOGUE)",
        "STRING?",
        "(word | STRING | BLOCK)?",
        "(BLOCK)+",
        "(word | STRING | BLOCK)",
        "(BLOCK)",
        "(\"%token\" | \"%nterm\")",
        "tagged((name NUMBER? (STRING | TRANSLATABLE)?))",
        "tagged((symbol))",
        "tagged((name NUMBER? | STRING))",
        "(symbol | (TAG | ANY_TAG))+",
        "(symbol)+",
        "(symbol)+",
        "word?",
        "((TAG)? (name NUMBER? (STRING | TRANSLATABLE)?))+",
        "((TAG)? (symbol))+",
        "((TAG)? (name NUMBER? | STRING))+",
        "(symbol | (TAG | ANY_TAG))",
        "(symbol)",
        "(symbol)",
        "((TAG)? (name NUMBER? (STRING | TRANSLATABLE)?))",
        "((TAG)? (symbol))",
        "((TAG)? (name NUMBER? | STRING))",
        "(TAG | ANY_TAG)",
        "(TAG)?",
        "(name NUMBER? (STRING | TRANSLATABLE)?)",
        "(TAG)?",
        "(symbol)",
        "(TAG)?",
        "(name NUMBER? | STRING)",
        "(TAG)",
        "NUMBER?",
        "(STRING | TRANSLATABLE)?",
        "(TAG)",
        "(TAG)",
        "(STRING | TRANSLATABLE)",
        "\"%inline\"?",
        "((IDENTIFIER | LEFT_SIDE) | TEMPLATE separated_nonempty_list(',', (IDENTIFIER)) ')')",
        "TAG?",
        "(IDENTIFIER | LEFT_SIDE)",
        "$@13",
        "separated_nonempty_list(',', (IDENTIFIER))",
        "(IDENTIFIER)",
        "(',' (IDENTIFIER))*",
        "(',' (IDENTIFIER))",
        "LABEL?",
        "item*",
        "(movable_declaration ';' | template)",
        "mark*",
        "separated_nonempty_list((','), alternatives)",
        "(BLOCK LABEL? | '(' alternatives closing)",
        "(\"%dprec\" NUMBER | \"%merge\" TAG)",
        "((',') alternatives)*",
        "$@14",
        "((',') alternatives)",
        "(',')",
        "separated_nonempty_list(('|'), item*)",
        "(('|') item*)*",
        "(('|') item*)",
        "('|')",
        "('?' | '*' | '+')",
    };
    return yye_names[yysymbol];
}

enum { YYE_MESSAGE_SIZE = 1376 };

/* The author's parameters, and the calls that take them. */

#define YYE_FORMALS struct reader *reader
#define YYE_MORE_FORMALS , struct reader *reader
#define YYE_MORE_ACTUALS , reader
#define YYE_USE_PARAMETERS (void)0, YY_USE(reader)
#define YYE_CALL_YYLEX yylex(&yylval, reader)
#define YYE_CALL_YYERROR(yye_text) yyerror(reader, yye_text)

/* The state of a parse that yyparse shares with the runtime and its own helpers. */

typedef struct yye_state yye_state;
struct yye_state {
    eland_parser yye_core; /* first, so that a callback can get from it to the rest */
    int yye_code;          /* yychar, for the runtime */
    yye_value *yye_values;
#ifdef yyoverflow
    yy_state_t *yye_states; /* only for that to copy */
#endif
    /* What is to be released, or null. One block holds the values and the locations. */
    void *yye_value_block;
    void *yye_call_block;
    /* From these on, compiled code might run out of room before it checks again. */
    yye_value *yye_value_limit;
    eland_index *yye_call_limit;
};

/* Notes how far the stacks may be filled. */
static YYE_INLINE void yye_set_limits(yye_state *yye_self)
{
    eland_parser *const yye_core = &yye_self->yye_core;
    const yye_count yye_calls = yye_core->yycall_capacity_ - yye_language.yycall_margin_;
    yye_core->yycall_limit_ = yye_core->yycalls_ + (yye_calls > 0 ? yye_calls : 0);
    yye_self->yye_call_limit =
        yye_core->yycalls_ + (yye_calls > YYE_REACH_CALLS ? yye_calls - YYE_REACH_CALLS : 0);
    yye_self->yye_value_limit =
        yye_self->yye_values +
        (yye_core->yycapacity_ > YYE_REACH_VALUES ? yye_core->yycapacity_ - YYE_REACH_VALUES : 0);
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
        yye_self->yye_core.yycalls_ = YYE_FIRST(yye_first_calls);                                   \
        yye_self->yye_core.yycapacity_ =                                                            \
            YY_CAST(yye_count, sizeof YYE_FIRST(yye_first_values) / sizeof(yye_value));            \
        yye_self->yye_core.yycall_capacity_ = YY_CAST(                                              \
            yye_count, sizeof YYE_FIRST(yye_first_calls) / sizeof(eland_index) / YYE_CALL_HALVES); \
        YYE_USE_FIRST_STATES();                                                                    \
        yye_prepare(yye_self);                                                                     \
    } while (0)

static YYE_INLINE void yye_prepare(yye_state *yye_self)
{
    yye_self->yye_core.yylanguage_ = &yye_language;
    yye_self->yye_core.yylookahead_ = &yye_self->yye_code;
    yye_self->yye_value_block = yye_self->yye_call_block = YY_NULLPTR;
    yye_set_limits(yye_self);
}

/* Readies the state for new input. */
static YYE_INLINE void yye_begin(yye_state *yye_self)
{
    eland_begin(&yye_self->yye_core);
}

/* yyparse keeps its place in variables. These hand that to the runtime, and take it back. */
#define YYE_SAVE()                                                                                 \
    (yye_self->yye_core.yytop_ = yyvsp - yye_self->yye_values,                                      \
     yye_self->yye_core.yycall_ = yye_call, yye_self->yye_core.yystep_ = yye_step,                   \
     yye_self->yye_code = yychar)
#define YYE_LOAD()                                                                                 \
    (yyvsp = yye_self->yye_values + yye_self->yye_core.yytop_,                                      \
     YYE_LOCATED(yylsp = yye_self->yye_locations + yye_self->yye_core.yytop_),                      \
     yye_last = yye_self->yye_values + (yye_self->yye_core.yycapacity_ - 1),                        \
     yye_call = yye_self->yye_core.yycall_, yye_step = yye_self->yye_core.yystep_)

/* To say what was expected, the runtime needs the step and the calls as they were when the parser
 * first looked at the token. Calls that have returned since are set aside, not overwritten. */
#define YYE_NOTE_READ(yye_number)                                                                  \
    (yye_self->yye_core.yyread_step_ = (yye_number),                                                \
     yye_self->yye_core.yyread_call_ = yye_self->yye_core.yyintact_ = yye_call)
#define YYE_NOTE_FIRST_LOOK()                                                                      \
    do {                                                                                           \
        if (yychar == ELAND_EMPTY || !yye_self->yye_core.yyis_noted_)                               \
            YYE_NOTE_READ(yye_step);                                                               \
        yye_self->yye_core.yyis_noted_ = 1;                                                         \
    } while (0)
#define YYE_KEEP_CALLS()                                                                           \
    (YYE_RARE(yye_call < yye_self->yye_core.yyintact_)                                              \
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

#define YYE_ENTRY_SIZE sizeof(yye_value)
#define YYE_BLOCK_SIZE(yye_n) (YY_CAST(yye_size, yye_n) * sizeof(yye_value))

static void yye_destruct_stacks(const yye_state *yye_self)
{
    if (yye_self->yye_value_block) {
        yye_destruct(yye_self->yye_values, yye_self->yye_core.yycapacity_);
        YYE_LOCATED(yye_destruct(yye_self->yye_locations, yye_self->yye_core.yycapacity_));
    }
}

#ifndef yyoverflow
/* Moves the values and locations into the block, and returns the one that they were in, if any. */
static YYE_COLD void *yye_move_stacks(yye_state *yye_self, void *yye_block, yye_count yye_capacity)
{
    void *const yye_old = yye_self->yye_value_block;
    yye_value *const yye_values = YY_CAST(yye_value *, yye_block);
    yye_count yye_i;
    yye_construct(yye_values, yye_capacity);
    YYE_LOCATED(yye_construct(yye_locations, yye_capacity));
    for (yye_i = 0; yye_i <= yye_self->yye_core.yytop_; yye_i++) {
        yye_values[yye_i] = YYE_MOVE(yye_value, yye_self->yye_values[yye_i]);
        YYE_LOCATED(yye_locations[yye_i] =
                        YYE_HAND_OVER(yye_location, yye_self->yye_locations[yye_i]));
    }
    yye_destruct_stacks(yye_self);
    yye_self->yye_value_block = yye_block;
    yye_self->yye_values = yye_values;
    YYE_LOCATED(yye_self->yye_locations = yye_locations);
    yye_self->yye_core.yycapacity_ = yye_capacity;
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
#define YYE_RELEASE_REST() ((void)0)
#define YYE_RELEASE_SCRAPS()
#define YYE_RELEASE_STACKS()                                                                       \
    do {                                                                                           \
        YYE_RELEASE_SCRAPS()                                                                       \
        yye_destruct_stacks(yye_self);                                                             \
        YYE_FREE(YYSTACK_FREE, yye_self->yye_value_block);                                         \
        YYE_FREE(YYSTACK_FREE, yye_self->yye_call_block);                                          \
        YYE_RELEASE_REST();                                                                        \
    } while (0)
#define YYE_RELEASE YYE_RELEASE_STACKS

/* Where it can be, the memory is released even if an action returns or throws. */
#if !defined YYE_FREE_IS_OWN && (defined __cplusplus || defined __GNUC__)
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

/* For the rules that groups, options and repetitions have become. */

/* Destroys a value of the rule that no action takes. */
#define YYE_DROP(yye_kind, yye_place)                                                              \
    yydestruct("Dropping", yye_kind,                                                               \
               yyvsp + (yye_place)YYE_WHERE(yylsp + (yye_place)) YYE_MORE_ACTUALS)
#define YYE_DROP_RESULT(yye_kind)                                                                  \
    yydestruct("Dropping", yye_kind, &yyval YYE_WHERE(&yyloc) YYE_MORE_ACTUALS)

/* Around an action that would leave values of others behind, YYERROR and its like take a detour
 * through statements that destroy those. */
#define YYE_JUMP(yye_label) goto yye_label
enum yye_jump { yye_to_yyacceptlab, yye_to_yyabortlab, yye_to_yyerrorlab, yye_to_yyexhaustedlab };
#define YYE_DETOUR(yye_label, yye_cleanup)                                                         \
    do {                                                                                           \
        yye_way = yye_to_##yye_label;                                                              \
        goto yye_cleanup;                                                                          \
    } while (0)
#define YYE_CLEANUP(yye_cleanup)                                                                   \
    if ((0)) {                                                                                     \
        YYE_DETOUR(yyerrorlab, yye_cleanup);                                                       \
    yye_cleanup:
#define YYE_CLEANUP_END                                                                            \
    if (yye_way == yye_to_yyacceptlab)                                                             \
        YYACCEPT;                                                                                  \
    if (yye_way == yye_to_yyabortlab)                                                              \
        YYABORT;                                                                                   \
    if (yye_way == yye_to_yyerrorlab)                                                              \
        YYERROR;                                                                                   \
    YYNOMEM;                                                                                       \
    }

/* What is absent has the value zero, and owns nothing. */
static YYE_UNUSED YYE_INLINE int yye_is_zero(const void *yye_object, yye_size yye_bytes)
{
    const unsigned char *const yye_byte = YY_CAST(const unsigned char *, yye_object);
    yye_size yye_i = 0;
    while (yye_i < yye_bytes && !yye_byte[yye_i])
        yye_i++;
    return yye_i == yye_bytes;
}

/* What is done with one symbol's value: printing it in a trace, and destroying it. As with bison,
 * that code of the author's is in functions that get copies of the parameters. */

#if YYE_DEBUG
#include <stdio.h>
#ifndef YYFPRINTF
#define YYFPRINTF fprintf
#endif

/* Setting this writes each step to standard error. */
int yydebug;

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
    default:
        break;
    }
}

/* Destroying the values that no action gets. */

#define YYE_DESTROY_TOKEN(yye_title)                                                               \
    yydestruct(yye_title, YYTRANSLATE(yychar), &yylval YYE_WHERE(&yylloc) YYE_MORE_ACTUALS)
#define YYE_DESTROY_LOOKAHEAD YYE_DESTROY_TOKEN

#define YYE_SYMBOL_OF(yye_mark) YYE_KIND(yye_marks[yye_mark].yysymbol_)
#define YYE_POP(yye_walk) eland_pop(&(yye_walk))
/* Destroys the top value of a parser that is being unwound, and pops it. */
#define YYE_DESTROY_TOP(yye_title, yye_walk)                                                       \
    (yydestruct(yye_title, YYE_SYMBOL_OF(eland_top(&(yye_walk))),                                  \
                yye_self->yye_values +                                                             \
                    (yye_walk).yytop_ YYE_WHERE(yye_self->yye_locations + (yye_walk).yytop_)         \
                        YYE_MORE_ACTUALS),                                                         \
     YYE_POP(yye_walk))

/* Starts to unwind the parser, and pops the values of the action at hand. They are its own
 * business, unless they are variants. */
#define YYE_UNWIND() (eland_unwind(&yye_self->yye_core, yye_length), yye_length = 0)

#define YYE_NOW(yye_what) ((void)0)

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

static int yye_where(const eland_parser *yye_core, yye_count yye_index, long *yye_line,
                     long *yye_column)
{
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

/* What stands around an action, for a rule of `yye_n` symbols. */

#define YYACCEPT YYE_JUMP(yyacceptlab)
#define YYABORT YYE_JUMP(yyabortlab)
#define YYERROR YYE_JUMP(yyerrorlab)
#define YYNOMEM YYE_JUMP(yyexhaustedlab)
#define YYBACKUP(yye_code, yye_lval) yye_YYBACKUP_needs_define_eland_method_lalr

#define yyerrok (yyerrstatus = 0)
#define yyclearin (yychar = ELAND_EMPTY)
#define YYRECOVERING() (yyerrstatus != 0)

#define YYE_RULE_AT_HAND yye_at->yyoperand_

/* What `$$` starts as, and how it replaces the rule's values. Variants have code for each rule. */
#define YYE_FIRST_VALUE(yye_n) ((yye_n) ? (void)(yyval = yyvsp[1 - (yye_n)]) : yye_clear(&yyval))
#define YYE_PUSH_VALUE(yye_n) (*(yyvsp += 1 - (yye_n)) = YYE_MOVE(yye_value, yyval))

#define YYE_PUSH_RESULT YYE_PUSH_VALUE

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
#define YYE_HAS_ANY_OF(yye_text, yye_marks) (yye_text)[__builtin_strcspn(yye_text, yye_marks)]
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

#define YYE_NEXT_TOKEN YYE_SCAN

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
        yye_first = &yye_steps[yye_first->yyoperand_];
    return yye_first->yyoperation_ <= ELAND_MATCH;
}

/* The compiled code as sections of yyparse, one for each nonterminal and set of tokens that may
 * continue it. A call notes its step on the stack of calls, and jumps. An action is written once,
 * so a reduction jumps to it, with its step negated in `yye_step`, and is jumped back to. The
 * places on the stack that functions go by are of no use here, as `yyvsp` moves. */

#define YYE_ENTER(yye_section)                                                                     \
    yye_symbol = ELAND_EMPTY;                                                                      \
    goto yye_section

#define YYE_IS_DEEP(yye_place) YYE_RARE(YYE_IS_FULL(yyvsp))

/* The step is set for a scanner that leaves by longjmp or an exception. */
#define YYE_BEFORE_READ(yye_number) (yye_step = (yye_number), yye_length = 0)
#define YYE_SCAN() yychar = YYE_CALL_YYLEX

#define YYE_SHIFT(yye_place)                                                                       \
    (YYE_NOW(YYE_UNKNOWN), *++yyvsp = yylval, YYE_LOCATED(*++yylsp = yylloc),                      \
     YYE_NOW(YYE_STEPPING), yye_token = yychar = ELAND_EMPTY)

/* Reduces by a rule that has no action. An author's YYLLOC_DEFAULT is expanded once, in the driver,
 * so then every reduction goes that way. */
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

#define YYE_GO_ON_IN(yye_callee) goto yye_callee

/* The one function in which the author's code runs, or from which it is called. Its parts, in the
 * files included here, jump to each other's labels. */

#ifdef YYE_HIDES_STATIC
#pragma pop_macro("static")
#endif

/* At a label that an action may jump to: saves the parser's place. */
#define YYE_SETTLE()                                                                               \
    (yye_step < 0 ? (void)(yye_step = -yye_step, yye_at = &yye_steps[yye_step],                    \
                           yye_length = YYE_INT(yye_lengths[yye_at->yyoperand_]))                   \
                  : (void)0)
#define YYE_INTERRUPT() (YYE_SETTLE(), YYE_SAVE())

int yyparse(YYE_FORMALS)
{
    eland_index yye_first_calls[YYE_FIRST_CALLS * YYE_CALL_HALVES];
    yye_value yye_first_values[YYINITDEPTH];
#ifdef yyoverflow
    yy_state_t yye_first_states[YYINITDEPTH];
#endif
    yye_state yye_own;
    YYE_GUARD(&yye_own);
    int yyerrstatus = 0; /* how many tokens to take before errors are reported again */
    int yynerrs;
    int yychar;
    yye_value yylval;

    yye_value yyval;

/* The driver's variables, starting with the tops of the stacks. */
    yye_value *yyvsp;
    yye_value *yye_last; /* with a value here, the stack is full */
    eland_index *yye_call;
    int yye_step;
    const eland_step *yye_at = yye_steps; /* that step, or bottom-up the reduction that it makes */
    int yye_symbol = ELAND_EMPTY;         /* the lookahead's, once it is known */
    int yye_token = ELAND_EMPTY;          /* yychar as an action found it */
    int yye_length = 0;                   /* how many values belong to the action at hand */
    int yye_result = ELAND_ACCEPTED;
    int yyresult = ELAND_ACCEPTED; /* the author's, for `goto yyreturnlab` */

    YYE_USE_FIRST_STACKS();
    yye_begin(yye_self);
    YYE_USE_PARAMETERS;
    YYE_OFFER(yyacceptlab);
    YYE_OFFER(yyerrorlab);
    yychar = ELAND_EMPTY;
    yye_clear(&yylval);
    YYE_LOCATED(yye_clear_location(&yylloc));
    yye_clear(&yyval);

    yynerrs = 0;
    YYE_LOAD();
    yye_clear(yyvsp);
    YYDPRINTF((stderr, "Starting parse\n"));
    YYE_NOW(YYE_STEPPING);
    if (yye_call >= yye_self->yye_core.yycall_limit_)
        goto yye_grow_calls;

/* The top-down driver: runs the machine from its tables. */
yye_pushed:
    if (YYE_RARE(yyvsp >= yye_last))
        goto yye_grow_values;
yye_run:
    yye_at = &yye_steps[yye_step];
    if (yye_at->yyoperation_ <= ELAND_MATCH) {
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
    if (yye_at->yyoperation_ == ELAND_REDUCE)
        goto yye_reduce;
    if (yye_at->yyoperation_ == ELAND_RETURN) {
        yye_step = YYE_INT(yye_steps[*--yye_call].yynext_);
    } else if (eland_is_call(yye_at)) {
        if (YYE_RARE(yye_call >= yye_self->yye_core.yycall_limit_))
            goto yye_grow_calls;
        YYE_KEEP_CALLS();
        *yye_call++ = YYE_INDEX(yye_step);
        yye_step = YYE_INT(yye_at->yyoperand_);
        if (yye_at->yyoperation_ == ELAND_CALL_COMPILED)
            goto yye_enter_compiled;
    } else if (yye_at->yyoperation_ == ELAND_POP) {
        yyvsp -= yye_at->yyoperand_;
        yye_step = YYE_INT(yye_at->yynext_);
    } else if (YYE_RARE(yye_at->yyoperation_ >= ELAND_ACCEPT)) {
        if (yye_at->yyoperation_ == ELAND_ACCEPT)
            YYACCEPT;
        goto yyerrlab;
    }
    goto yye_run;

yye_reduced:
    yye_step = YYE_INT(yye_at->yynext_);
    goto yye_pushed;

/* How the driver gets a token, and takes it. */
yye_look:
    YYE_NOTE_FIRST_LOOK();
    if (YYE_RARE(yychar != ELAND_EMPTY))
        goto yye_translate;
    YYDPRINTF((stderr, "Reading a token\n"));
    YYE_READ_TOKEN();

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
        if (yychar != ELAND_EMPTY && !yye_self->yye_core.yyis_noted_)
            goto yye_run;
        yye_self->yye_core.yyis_noted_ = 1;
    }
    yye_token = yychar;
    goto yye_find_section;

/* the input */
yye_parse:
    YYE_CALL(yye_parse_file, 0, 87);
    if (yye_token == ELAND_EMPTY) {
        YYE_READ(1);
    }
    YYE_EXPECT(yye_token == 0 /* END */, 1);
    YYE_SHIFT(2);
    YYE_STOP(2);

/* file */
yye_parse_file:
    /* declaration*: %empty */
    YYE_JOIN(0);
    YYE_READ(3);
yye_step3:
    if (YYE_MAYBE(yye_token == 258 /* SECTION */)) {
        YYE_SHIFT(2);
        /* rule_part*: %empty */
        YYE_JOIN(0);
        YYE_READ(4);
        if (YYE_IS_SPECIAL)
            YYE_STOP(4);
        goto yye_step4;
    }
    YYE_KEEP_CALLS();
    YYE_CALL(yye_parse_declaration, 1, 88);
    /* declaration*: declaration* declaration */
    YYE_JOIN(2);
    if (yye_token == ELAND_EMPTY) {
        YYE_READ(3);
    }
    goto yye_step3;
yye_step4:
    if (YYE_MAYBE(yye_token == 271 /* EPILOGUE */)) {
        YYE_SHIFT(4);
        /* (EPILOGUE): EPILOGUE */
        YYE_REDUCE(yye_rule8_EPILOGUE_part, 1, 134);
        goto yye_step128;
    }
    if (YYE_MAYBE(yye_token == 0 /* END */)) {
        /* (EPILOGUE)?: %empty */
        YYE_JOIN(0);
        goto yye_step128;
    }
    YYE_KEEP_CALLS();
    YYE_CALL(yye_parse_rule_part, 3, 93);
    /* rule_part*: rule_part* rule_part */
    YYE_JOIN(2);
    if (yye_token == ELAND_EMPTY) {
        YYE_READ(4);
        if (YYE_IS_SPECIAL)
            YYE_STOP(4);
    }
    goto yye_step4;
yye_step128:
    /* file: declaration* SECTION rule_part* (EPILOGUE)? */
    YYE_JOIN(4);
    goto yye_return1;

/* declaration */
yye_parse_declaration:
    if (YYE_MAYBE(yye_token == ';')) {
        YYE_SHIFT(1);
        /* declaration: ';' */
        YYE_JOIN(1);
        goto yye_return2;
    }
    if (YYE_MAYBE(yye_token == 291 /* RULE */)) {
        YYE_GO_ON_IN(yye_parse_template);
    }
    if (YYE_MAYBE(yye_token == 288 /* PARAM */)) {
        YYE_SHIFT(1);
        /* declaration: PARAM {...} . (BLOCK)+ */
        YYE_REDUCE(yye_rule18_declaration, 0, 142);
        YYE_READ(14);
        YYE_EXPECT(yye_token == 269 /* BLOCK */, 14);
        YYE_SHIFT(3);
        /* (BLOCK): BLOCK */
        YYE_REDUCE(yye_rule31_BLOCK_part, 1, 152);
        YYE_READ(26);
        if (YYE_IS_SPECIAL)
            YYE_STOP(26);
        goto yye_step26;
    }
    if (YYE_MAYBE(yye_token == 284 /* INITIAL_ACTION */)) {
        YYE_SHIFT(1);
        YYE_READ(10);
        YYE_EXPECT(yye_token == 269 /* BLOCK */, 10);
        YYE_SHIFT(2);
        /* declaration: INITIAL_ACTION BLOCK */
        YYE_REDUCE(yye_rule17_declaration, 2, 141);
        goto yye_return2;
    }
    if (YYE_MAYBE(yye_token == 282 /* HEADER */)) {
        YYE_SHIFT(1);
        YYE_READ(9);
        if (YYE_IS_SPECIAL)
            YYE_STOP(9);
        if (YYE_MAYBE(yye_token == 264 /* STRING */)) {
            YYE_SHIFT(2);
            /* STRING?: STRING */
            YYE_JOIN(1);
            goto yye_step138;
        }
        /* STRING?: %empty */
        YYE_JOIN(0);
        goto yye_step138;
    }
    if (YYE_MAYBE(yye_token == 279 /* EXPECT */)) {
        YYE_SHIFT(1);
        YYE_READ(8);
        YYE_EXPECT(yye_token == 262 /* NUMBER */, 8);
        YYE_SHIFT(2);
        /* declaration: EXPECT NUMBER */
        YYE_REDUCE(yye_rule16_declaration, 2, 140);
        goto yye_return2;
    }
    if (YYE_MAYBE(yye_token == 276 /* DEFINE */)) {
        YYE_SHIFT(1);
        YYE_READ(7);
        YYE_EXPECT(yye_token == 259 /* IDENTIFIER */, 7);
        YYE_SHIFT(2);
        YYE_READ(13);
        if (YYE_IS_SPECIAL)
            YYE_STOP(13);
        if (YYE_MAYBE(yye_token == 269 /* BLOCK */)) {
            YYE_SHIFT(3);
            /* (word | STRING | BLOCK): BLOCK */
            YYE_JOIN(1);
            goto yye_step139;
        }
        if (YYE_MAYBE(yye_token == 264 /* STRING */)) {
            YYE_SHIFT(3);
            /* (word | STRING | BLOCK): STRING */
            YYE_JOIN(1);
            goto yye_step139;
        }
        if (YYE_MAYBE(yye_token == 259 /* IDENTIFIER */ || yye_token == 262 /* NUMBER */)) {
            YYE_CALL(yye_parse_word, 2, 122);
            goto yye_step139;
        }
        /* (word | STRING | BLOCK)?: %empty */
        YYE_JOIN(0);
        goto yye_step139;
    }
    if (YYE_MAYBE(yye_token == 273 /* TEXT_SETTING */)) {
        YYE_SHIFT(1);
        YYE_READ(6);
        YYE_EXPECT(yye_token == 264 /* STRING */, 6);
        YYE_SHIFT(2);
        /* declaration: TEXT_SETTING STRING */
        YYE_REDUCE(yye_rule13_declaration, 2, 137);
        goto yye_return2;
    }
    if (YYE_MAYBE(yye_token == 272 /* FLAG */)) {
        YYE_SHIFT(1);
        /* declaration: FLAG */
        YYE_REDUCE(yye_rule12_declaration, 1, 136);
        goto yye_return2;
    }
    if (YYE_MAYBE(yye_token == 270 /* PROLOGUE */)) {
        YYE_SHIFT(1);
        /* declaration: PROLOGUE */
        YYE_REDUCE(yye_rule11_declaration, 1, 135);
        goto yye_return2;
    }
    YYE_GO_ON_IN(yye_parse_movable_declaration);
yye_step26:
    if (YYE_MAYBE(yye_token == 269 /* BLOCK */)) {
        YYE_SHIFT(4);
        /* (BLOCK): BLOCK */
        YYE_REDUCE(yye_rule31_BLOCK_part, 1, 153);
        /* (BLOCK)+: (BLOCK)+ (BLOCK) */
        YYE_JOIN(2);
        YYE_READ(26);
        if (YYE_IS_SPECIAL)
            YYE_STOP(26);
        goto yye_step26;
    }
    /* declaration: PARAM {...} (BLOCK)+ */
    YYE_JOIN(3);
    goto yye_return2;
yye_step138:
    /* declaration: HEADER STRING? */
    YYE_REDUCE(yye_rule14_declaration, 2, 138);
    goto yye_return2;
yye_step139:
    /* declaration: DEFINE IDENTIFIER (word | STRING | BLOCK)? */
    YYE_REDUCE(yye_rule15_declaration, 3, 139);
    goto yye_return2;

/* rule_part */
yye_parse_rule_part:
    if (YYE_MAYBE(yye_token == '|')) {
        YYE_SHIFT(1);
        /* rule_part: '|' {...} . item* */
        YYE_REDUCE(yye_rule111_rule_part, 0, 251);
        /* item*: %empty */
        YYE_JOIN(0);
        YYE_READ(30);
        if (YYE_IS_SPECIAL)
            YYE_STOP(30);
        goto yye_step30;
    }
    if (YYE_MAYBE(yye_token == ';')) {
        YYE_SHIFT(1);
        /* rule_part: ';' */
        YYE_JOIN(1);
        goto yye_return3;
    }
    if (YYE_MAYBE(yye_token == 291 /* RULE */)) {
        YYE_CALL(yye_parse_template, 0, 92);
        goto yye_step254;
    }
    if (YYE_MAYBE(yye_token == 260 /* LEFT_SIDE */)) {
        YYE_SHIFT(1);
        YYE_READ(18);
        if (YYE_IS_SPECIAL)
            YYE_STOP(18);
        if (YYE_MAYBE(yye_token == 266 /* LABEL */)) {
            YYE_SHIFT(2);
            /* LABEL?: LABEL */
            YYE_JOIN(1);
            YYE_READ(29);
            goto yye_step29;
        }
        /* LABEL?: %empty */
        YYE_JOIN(0);
        goto yye_step29;
    }
    YYE_CALL(yye_parse_movable_declaration, 0, 90);
    if (yye_token == ELAND_EMPTY) {
        YYE_READ(24);
    }
    YYE_EXPECT(yye_token == ';', 24);
    YYE_SHIFT(2);
    /* (movable_declaration ';' | template): movable_declaration ';' */
    YYE_JOIN(2);
yye_step254:
    /* rule_part: (movable_declaration ';' | template) */
    YYE_REDUCE(yye_rule114_rule_part, 1, 254);
    goto yye_return3;
yye_step30:
    if (YYE_MAYBE(YYE_IS_IN(0 /* IDENTIFIER TEMPLATE CHARACTER STRING TAG BLOCK DPREC EMPTY and 5 more */))) {
        YYE_KEEP_CALLS();
        YYE_CALL(yye_parse_item, 3, 94);
        /* item*: item* item */
        YYE_JOIN(2);
        if (yye_token == ELAND_EMPTY) {
            YYE_READ(30);
            if (YYE_IS_SPECIAL)
                YYE_STOP(30);
        }
        goto yye_step30;
    }
    /* rule_part: '|' {...} item* */
    YYE_JOIN(3);
    goto yye_return3;
yye_step29:
    YYE_EXPECT(yye_token == ':', 29);
    YYE_SHIFT(3);
    /* rule_part: LEFT_SIDE LABEL? ':' {...} . item* */
    YYE_REDUCE(yye_rule109_rule_part, 0, 249);
    /* item*: %empty */
    YYE_JOIN(0);
    YYE_READ(46);
    if (YYE_IS_SPECIAL)
        YYE_STOP(46);
yye_step46:
    if (YYE_MAYBE(YYE_IS_IN(0 /* IDENTIFIER TEMPLATE CHARACTER STRING TAG BLOCK DPREC EMPTY and 5 more */))) {
        YYE_KEEP_CALLS();
        YYE_CALL(yye_parse_item, 5, 95);
        /* item*: item* item */
        YYE_JOIN(2);
        if (yye_token == ELAND_EMPTY) {
            YYE_READ(46);
            if (YYE_IS_SPECIAL)
                YYE_STOP(46);
        }
        goto yye_step46;
    }
    /* rule_part: LEFT_SIDE LABEL? ':' {...} item* */
    YYE_JOIN(5);
    goto yye_return3;

/* template */
yye_parse_template:
    YYE_EXPECT(yye_token == 291 /* RULE */, 15);
    YYE_SHIFT(1);
    YYE_READ(19);
    if (YYE_IS_SPECIAL)
        YYE_STOP(19);
    if (YYE_MAYBE(yye_token == 285 /* INLINE */)) {
        YYE_SHIFT(2);
        /* "%inline"?: INLINE */
        YYE_JOIN(1);
        YYE_READ(31);
        goto yye_step31;
    }
    /* "%inline"?: %empty */
    YYE_JOIN(0);
yye_step31:
    if (YYE_MAYBE(yye_token == 261 /* TEMPLATE */)) {
        YYE_SHIFT(3);
        /* ((IDENTIFIER | LEFT_SIDE) | TEMPLATE separated_nonempty_list(',', (IDENTIFIER)) ')'): TEMPLATE {...} . separated_nonempty_list(',', (IDENTIFIER)) ')' */
        YYE_REDUCE(yye_rule98_IDENTIFIER_LEFT_SIDE_TEMPLATE_separated_nonempty_list_IDENTIFIER_part, 0, 235);
        YYE_READ(43);
        YYE_EXPECT(yye_token == 259 /* IDENTIFIER */, 43);
        YYE_SHIFT(5);
        /* (IDENTIFIER): IDENTIFIER */
        YYE_REDUCE(yye_rule105_IDENTIFIER_part, 1, 244);
        /* (',' (IDENTIFIER))*: %empty */
        YYE_JOIN(0);
        YYE_READ(60);
        if (YYE_IS_SPECIAL)
            YYE_STOP(60);
        goto yye_step60;
    }
    if (YYE_MAYBE(yye_token == 260 /* LEFT_SIDE */)) {
        YYE_SHIFT(3);
        /* (IDENTIFIER | LEFT_SIDE): LEFT_SIDE */
        YYE_JOIN(1);
        goto yye_step234;
    }
    YYE_EXPECT(yye_token == 259 /* IDENTIFIER */, 31);
    YYE_SHIFT(3);
    /* (IDENTIFIER | LEFT_SIDE): IDENTIFIER */
    YYE_JOIN(1);
yye_step234:
    /* ((IDENTIFIER | LEFT_SIDE) | TEMPLATE separated_nonempty_list(',', (IDENTIFIER)) ')'): (IDENTIFIER | LEFT_SIDE) */
    YYE_REDUCE(yye_rule97_IDENTIFIER_LEFT_SIDE_TEMPLATE_separated_nonempty_list_IDENTIFIER_part, 1, 234);
    YYE_READ(51);
    if (YYE_IS_SPECIAL)
        YYE_STOP(51);
yye_step51:
    if (YYE_MAYBE(yye_token == 267 /* TAG */)) {
        YYE_SHIFT(4);
        /* TAG?: TAG */
        YYE_JOIN(1);
        YYE_READ(59);
        goto yye_step59;
    }
    /* TAG?: %empty */
    YYE_JOIN(0);
yye_step59:
    YYE_EXPECT(yye_token == ':', 59);
    YYE_SHIFT(5);
    /* template: RULE "%inline"? ((IDENTIFIER | LEFT_SIDE) | TEMPLATE separated_nonempty_list(',', (IDENTIFIER)) ')') TAG? ':' {...} . alternatives ';' */
    YYE_REDUCE(yye_rule93_template, 0, 230);
    YYE_CALL(yye_parse_alternatives, 6, 100);
    YYE_EXPECT(yye_token == ';', 75);
    YYE_SHIFT(8);
    /* template: RULE "%inline"? ((IDENTIFIER | LEFT_SIDE) | TEMPLATE separated_nonempty_list(',', (IDENTIFIER)) ')') TAG? ':' {...} alternatives ';' */
    YYE_REDUCE(yye_rule94_template, 8, 231);
    goto yye_return4;
yye_step60:
    if (YYE_MAYBE(yye_token == ',')) {
        YYE_SHIFT(7);
        YYE_READ(66);
        YYE_EXPECT(yye_token == 259 /* IDENTIFIER */, 66);
        YYE_SHIFT(8);
        /* (IDENTIFIER): IDENTIFIER */
        YYE_REDUCE(yye_rule105_IDENTIFIER_part, 1, 245);
        /* (',' (IDENTIFIER)): ',' (IDENTIFIER) */
        YYE_JOIN(2);
        /* (',' (IDENTIFIER))*: (',' (IDENTIFIER))* (',' (IDENTIFIER)) */
        YYE_JOIN(2);
        YYE_READ(60);
        if (YYE_IS_SPECIAL)
            YYE_STOP(60);
        goto yye_step60;
    }
    /* separated_nonempty_list(',', (IDENTIFIER)): (IDENTIFIER) (',' (IDENTIFIER))* */
    YYE_JOIN(2);
    YYE_EXPECT(yye_token == ')', 70);
    YYE_SHIFT(6);
    /* ((IDENTIFIER | LEFT_SIDE) | TEMPLATE separated_nonempty_list(',', (IDENTIFIER)) ')'): TEMPLATE {...} separated_nonempty_list(',', (IDENTIFIER)) ')' */
    YYE_JOIN(4);
    YYE_READ(51);
    if (YYE_IS_SPECIAL)
        YYE_STOP(51);
    goto yye_step51;

/* movable_declaration */
yye_parse_movable_declaration:
    if (YYE_MAYBE(yye_token == 295 /* UNION */)) {
        YYE_SHIFT(1);
        YYE_READ(22);
        if (YYE_IS_SPECIAL)
            YYE_STOP(22);
        if (YYE_MAYBE(yye_token == 259 /* IDENTIFIER */ || yye_token == 262 /* NUMBER */)) {
            YYE_CALL(yye_parse_word, 1, 124);
            YYE_READ(37);
            goto yye_step37;
        }
        /* word?: %empty */
        YYE_JOIN(0);
        goto yye_step37;
    }
    if (YYE_MAYBE(yye_token == 294 /* TYPE */)) {
        YYE_SHIFT(1);
        /* movable_declaration: TYPE {...} . tagged((symbol)) */
        YYE_REDUCE(yye_rule34_movable_declaration, 0, 156);
        YYE_READ(126);
        if (YYE_IS_SPECIAL)
            YYE_STOP(126);
        YYE_CALL(yye_parse_tagged_symbol_part, 2, 126);
        /* movable_declaration: TYPE {...} tagged((symbol)) */
        YYE_JOIN(3);
        goto yye_return5;
    }
    if (YYE_MAYBE(yye_token == 293 /* TOKEN */)) {
        YYE_SHIFT(1);
        /* ("%token" | "%nterm"): TOKEN */
        YYE_JOIN(1);
        goto yye_step154;
    }
    if (YYE_MAYBE(yye_token == 292 /* START */)) {
        YYE_SHIFT(1);
        YYE_READ(107);
        YYE_CALL(yye_parse_symbol, 1, 107);
        /* (symbol): symbol */
        YYE_REDUCE(yye_rule67_symbol_part, 1, 182);
        YYE_READ(35);
        if (YYE_IS_SPECIAL)
            YYE_STOP(35);
        goto yye_step35;
    }
    if (YYE_MAYBE(yye_token == 290 /* PRECEDENCE */)) {
        YYE_SHIFT(1);
        /* movable_declaration: PRECEDENCE {...} . tagged((name NUMBER? | STRING)) */
        YYE_REDUCE(yye_rule36_movable_declaration, 0, 158);
        YYE_READ(127);
        if (YYE_IS_SPECIAL)
            YYE_STOP(127);
        YYE_CALL(yye_parse_tagged_name_NUMBER_STRING_part, 2, 127);
        /* movable_declaration: PRECEDENCE {...} tagged((name NUMBER? | STRING)) */
        YYE_JOIN(3);
        goto yye_return5;
    }
    if (YYE_MAYBE(yye_token == 287 /* NTERM */)) {
        YYE_SHIFT(1);
        /* ("%token" | "%nterm"): NTERM */
        YYE_JOIN(1);
        goto yye_step154;
    }
    if (YYE_MAYBE(yye_token == 281 /* HANDLER */)) {
        YYE_SHIFT(1);
        YYE_READ(21);
        YYE_EXPECT(yye_token == 269 /* BLOCK */, 21);
        YYE_SHIFT(2);
        /* movable_declaration: HANDLER BLOCK {...} . (symbol | (TAG | ANY_TAG))+ */
        YYE_REDUCE(yye_rule38_movable_declaration, 0, 160);
        YYE_READ(33);
        if (YYE_MAYBE(yye_token == 268 /* ANY_TAG */)) {
            YYE_SHIFT(4);
            /* (TAG | ANY_TAG): ANY_TAG */
            YYE_JOIN(1);
            goto yye_step180;
        }
        if (YYE_MAYBE(yye_token == 267 /* TAG */)) {
            YYE_SHIFT(4);
            /* (TAG | ANY_TAG): TAG */
            YYE_JOIN(1);
            goto yye_step180;
        }
        YYE_CALL(yye_parse_symbol, 3, 109);
        /* (symbol | (TAG | ANY_TAG)): symbol */
        YYE_REDUCE(yye_rule65_symbol_TAG_ANY_TAG_part, 1, 178);
        YYE_READ(53);
        if (YYE_IS_SPECIAL)
            YYE_STOP(53);
        goto yye_step53;
    }
    if (YYE_MAYBE(yye_token == 280 /* FALLBACK */)) {
        YYE_SHIFT(1);
        YYE_READ(106);
        YYE_CALL(yye_parse_symbol, 1, 106);
        /* movable_declaration: FALLBACK symbol {...} . (symbol)+ */
        YYE_REDUCE(yye_rule41_movable_declaration, 0, 163);
        YYE_READ(108);
        YYE_CALL(yye_parse_symbol, 3, 108);
        /* (symbol): symbol */
        YYE_REDUCE(yye_rule68_symbol_part, 1, 184);
        YYE_READ(44);
        if (YYE_IS_SPECIAL)
            YYE_STOP(44);
        goto yye_step44;
    }
    if (YYE_MAYBE(yye_token == 275 /* DEFAULT_PREC */)) {
        YYE_SHIFT(1);
        /* movable_declaration: DEFAULT_PREC */
        YYE_REDUCE(yye_rule45_movable_declaration, 1, 167);
        goto yye_return5;
    }
    YYE_EXPECT(yye_token == 274 /* CODE */, 16);
    YYE_SHIFT(1);
    YYE_READ(20);
    if (YYE_IS_SPECIAL)
        YYE_STOP(20);
    if (YYE_MAYBE(yye_token == 259 /* IDENTIFIER */ || yye_token == 262 /* NUMBER */)) {
        YYE_CALL(yye_parse_word, 1, 123);
        YYE_READ(32);
        goto yye_step32;
    }
    /* word?: %empty */
    YYE_JOIN(0);
yye_step32:
    YYE_EXPECT(yye_token == 269 /* BLOCK */, 32);
    YYE_SHIFT(3);
    /* movable_declaration: CODE word? BLOCK */
    YYE_REDUCE(yye_rule43_movable_declaration, 3, 165);
    goto yye_return5;
yye_step37:
    YYE_EXPECT(yye_token == 269 /* BLOCK */, 37);
    YYE_SHIFT(3);
    /* movable_declaration: UNION word? BLOCK */
    YYE_REDUCE(yye_rule44_movable_declaration, 3, 166);
    goto yye_return5;
yye_step154:
    /* movable_declaration: ("%token" | "%nterm") {...} . tagged((name NUMBER? (STRING | TRANSLATABLE)?)) */
    YYE_REDUCE(yye_rule32_movable_declaration, 0, 154);
    YYE_READ(125);
    if (YYE_IS_SPECIAL)
        YYE_STOP(125);
    YYE_CALL(yye_parse_tagged_name_NUMBER_STRING_TRANSLATABLE_part, 2, 125);
    /* movable_declaration: ("%token" | "%nterm") {...} tagged((name NUMBER? (STRING | TRANSLATABLE)?)) */
    YYE_JOIN(3);
    goto yye_return5;
yye_step35:
    if (YYE_MAYBE(YYE_IS_IN(1 /* IDENTIFIER CHARACTER STRING */))) {
        YYE_CALL(yye_parse_symbol, 2, 110);
        /* (symbol): symbol */
        YYE_REDUCE(yye_rule67_symbol_part, 1, 183);
        /* (symbol)+: (symbol)+ (symbol) */
        YYE_JOIN(2);
        YYE_READ(35);
        if (YYE_IS_SPECIAL)
            YYE_STOP(35);
        goto yye_step35;
    }
    /* movable_declaration: START (symbol)+ */
    YYE_JOIN(2);
    goto yye_return5;
yye_step180:
    /* (symbol | (TAG | ANY_TAG)): (TAG | ANY_TAG) */
    YYE_REDUCE(yye_rule66_symbol_TAG_ANY_TAG_part, 1, 180);
    YYE_READ(53);
    if (YYE_IS_SPECIAL)
        YYE_STOP(53);
yye_step53:
    if (YYE_MAYBE(yye_token == 268 /* ANY_TAG */)) {
        YYE_SHIFT(5);
        /* (TAG | ANY_TAG): ANY_TAG */
        YYE_JOIN(1);
        goto yye_step181;
    }
    if (YYE_MAYBE(yye_token == 267 /* TAG */)) {
        YYE_SHIFT(5);
        /* (TAG | ANY_TAG): TAG */
        YYE_JOIN(1);
        goto yye_step181;
    }
    if (YYE_MAYBE(YYE_IS_IN(1 /* IDENTIFIER CHARACTER STRING */))) {
        YYE_CALL(yye_parse_symbol, 4, 115);
        /* (symbol | (TAG | ANY_TAG)): symbol */
        YYE_REDUCE(yye_rule65_symbol_TAG_ANY_TAG_part, 1, 179);
        goto yye_step170;
    }
    /* movable_declaration: HANDLER BLOCK {...} (symbol | (TAG | ANY_TAG))+ */
    YYE_JOIN(4);
    goto yye_return5;
yye_step44:
    if (YYE_MAYBE(YYE_IS_IN(1 /* IDENTIFIER CHARACTER STRING */))) {
        YYE_CALL(yye_parse_symbol, 4, 114);
        /* (symbol): symbol */
        YYE_REDUCE(yye_rule68_symbol_part, 1, 185);
        /* (symbol)+: (symbol)+ (symbol) */
        YYE_JOIN(2);
        YYE_READ(44);
        if (YYE_IS_SPECIAL)
            YYE_STOP(44);
        goto yye_step44;
    }
    /* movable_declaration: FALLBACK symbol {...} (symbol)+ */
    YYE_JOIN(4);
    goto yye_return5;
yye_step181:
    /* (symbol | (TAG | ANY_TAG)): (TAG | ANY_TAG) */
    YYE_REDUCE(yye_rule66_symbol_TAG_ANY_TAG_part, 1, 181);
yye_step170:
    /* (symbol | (TAG | ANY_TAG))+: (symbol | (TAG | ANY_TAG))+ (symbol | (TAG | ANY_TAG)) */
    YYE_JOIN(2);
    YYE_READ(53);
    if (YYE_IS_SPECIAL)
        YYE_STOP(53);
    goto yye_step53;

/* word */
yye_parse_word:
    if (YYE_MAYBE(yye_token == 262 /* NUMBER */)) {
        YYE_SHIFT(1);
        /* word: NUMBER */
        YYE_JOIN(1);
        goto yye_return6;
    }
    YYE_EXPECT(yye_token == 259 /* IDENTIFIER */, 25);
    YYE_SHIFT(1);
    /* word: IDENTIFIER */
    YYE_JOIN(1);
    goto yye_return6;

/* symbol */
yye_parse_symbol:
    if (YYE_MAYBE(yye_token == 264 /* STRING */)) {
        YYE_SHIFT(1);
        /* symbol: STRING */
        YYE_JOIN(1);
        goto yye_return7;
    }
    YYE_GO_ON_IN(yye_parse_name);

/* tagged((name NUMBER? | STRING)), going on at IDENTIFIER CHARACTER STRING TAG */
yye_parse_tagged_name_NUMBER_STRING_part:
    if (YYE_MAYBE(yye_token == 267 /* TAG */)) {
        YYE_SHIFT(1);
        /* (TAG): TAG */
        YYE_REDUCE(yye_rule90_TAG_part, 1, 224);
        YYE_READ(45);
        goto yye_step45;
    }
    /* (TAG)?: %empty */
    YYE_JOIN(0);
yye_step45:
    if (YYE_MAYBE(yye_token == 264 /* STRING */)) {
        YYE_SHIFT(2);
        /* (name NUMBER? | STRING): STRING */
        YYE_REDUCE(yye_rule83_name_NUMBER_STRING_part, 1, 208);
        goto yye_step190;
    }
    YYE_CALL(yye_parse_name, 1, 119);
    YYE_READ(57);
    if (YYE_IS_SPECIAL)
        YYE_STOP(57);
    if (YYE_MAYBE(yye_token == 262 /* NUMBER */)) {
        YYE_SHIFT(3);
        /* NUMBER?: NUMBER */
        YYE_JOIN(1);
        goto yye_step206;
    }
    /* NUMBER?: %empty */
    YYE_JOIN(0);
yye_step206:
    /* (name NUMBER? | STRING): name NUMBER? */
    YYE_REDUCE(yye_rule82_name_NUMBER_STRING_part, 2, 206);
yye_step190:
    /* ((TAG)? (name NUMBER? | STRING)): (TAG)? (name NUMBER? | STRING) */
    YYE_JOIN(2);
    if (yye_token == ELAND_EMPTY) {
        YYE_READ(61);
        if (YYE_IS_SPECIAL)
            YYE_STOP(61);
    }
yye_step61:
    if (YYE_MAYBE(yye_token == 267 /* TAG */)) {
        YYE_SHIFT(2);
        /* (TAG): TAG */
        YYE_REDUCE(yye_rule90_TAG_part, 1, 225);
        YYE_READ(71);
        goto yye_step71;
    }
    if (YYE_MAYBE(YYE_IS_IN(1 /* IDENTIFIER CHARACTER STRING */))) {
        /* (TAG)?: %empty */
        YYE_JOIN(0);
        goto yye_step71;
    }
    goto yye_return8;
yye_step71:
    if (YYE_MAYBE(yye_token == 264 /* STRING */)) {
        YYE_SHIFT(3);
        /* (name NUMBER? | STRING): STRING */
        YYE_REDUCE(yye_rule83_name_NUMBER_STRING_part, 1, 209);
        goto yye_step191;
    }
    YYE_CALL(yye_parse_name, 2, 120);
    YYE_READ(76);
    if (YYE_IS_SPECIAL)
        YYE_STOP(76);
    if (YYE_MAYBE(yye_token == 262 /* NUMBER */)) {
        YYE_SHIFT(4);
        /* NUMBER?: NUMBER */
        YYE_JOIN(1);
        goto yye_step207;
    }
    /* NUMBER?: %empty */
    YYE_JOIN(0);
yye_step207:
    /* (name NUMBER? | STRING): name NUMBER? */
    YYE_REDUCE(yye_rule82_name_NUMBER_STRING_part, 2, 207);
yye_step191:
    /* ((TAG)? (name NUMBER? | STRING)): (TAG)? (name NUMBER? | STRING) */
    YYE_JOIN(2);
    /* ((TAG)? (name NUMBER? | STRING))+: ((TAG)? (name NUMBER? | STRING))+ ((TAG)? (name NUMBER? | STRING)) */
    YYE_JOIN(2);
    if (yye_token == ELAND_EMPTY) {
        YYE_READ(61);
        if (YYE_IS_SPECIAL)
            YYE_STOP(61);
    }
    goto yye_step61;

/* tagged((symbol)), going on at IDENTIFIER CHARACTER STRING TAG */
yye_parse_tagged_symbol_part:
    if (YYE_MAYBE(yye_token == 267 /* TAG */)) {
        YYE_SHIFT(1);
        /* (TAG): TAG */
        YYE_REDUCE(yye_rule89_TAG_part, 1, 222);
        YYE_READ(111);
        goto yye_step111;
    }
    /* (TAG)?: %empty */
    YYE_JOIN(0);
yye_step111:
    YYE_CALL(yye_parse_symbol, 1, 111);
    /* (symbol): symbol */
    YYE_REDUCE(yye_rule79_symbol_part, 1, 202);
    /* ((TAG)? (symbol)): (TAG)? (symbol) */
    YYE_JOIN(2);
    YYE_READ(62);
    if (YYE_IS_SPECIAL)
        YYE_STOP(62);
yye_step62:
    if (YYE_MAYBE(yye_token == 267 /* TAG */)) {
        YYE_SHIFT(2);
        /* (TAG): TAG */
        YYE_REDUCE(yye_rule89_TAG_part, 1, 223);
        YYE_READ(116);
        goto yye_step116;
    }
    if (YYE_MAYBE(YYE_IS_IN(1 /* IDENTIFIER CHARACTER STRING */))) {
        /* (TAG)?: %empty */
        YYE_JOIN(0);
        goto yye_step116;
    }
    goto yye_return9;
yye_step116:
    YYE_CALL(yye_parse_symbol, 2, 116);
    /* (symbol): symbol */
    YYE_REDUCE(yye_rule79_symbol_part, 1, 203);
    /* ((TAG)? (symbol)): (TAG)? (symbol) */
    YYE_JOIN(2);
    /* ((TAG)? (symbol))+: ((TAG)? (symbol))+ ((TAG)? (symbol)) */
    YYE_JOIN(2);
    YYE_READ(62);
    if (YYE_IS_SPECIAL)
        YYE_STOP(62);
    goto yye_step62;

/* name */
yye_parse_name:
    if (YYE_MAYBE(yye_token == 263 /* CHARACTER */)) {
        YYE_SHIFT(1);
        /* name: CHARACTER */
        YYE_JOIN(1);
        goto yye_return10;
    }
    YYE_EXPECT(yye_token == 259 /* IDENTIFIER */, 40);
    YYE_SHIFT(1);
    /* name: IDENTIFIER */
    YYE_JOIN(1);
    goto yye_return10;

/* tagged((name NUMBER? (STRING | TRANSLATABLE)?)), going on at IDENTIFIER CHARACTER TAG */
yye_parse_tagged_name_NUMBER_STRING_TRANSLATABLE_part:
    if (YYE_MAYBE(yye_token == 267 /* TAG */)) {
        YYE_SHIFT(1);
        /* (TAG): TAG */
        YYE_REDUCE(yye_rule84_TAG_part, 1, 210);
        YYE_READ(118);
        goto yye_step118;
    }
    /* (TAG)?: %empty */
    YYE_JOIN(0);
yye_step118:
    YYE_CALL(yye_parse_name, 1, 118);
    YYE_READ(56);
    if (YYE_IS_SPECIAL)
        YYE_STOP(56);
    if (YYE_MAYBE(yye_token == 262 /* NUMBER */)) {
        YYE_SHIFT(3);
        /* NUMBER?: NUMBER */
        YYE_JOIN(1);
        YYE_READ(67);
        if (YYE_IS_SPECIAL)
            YYE_STOP(67);
        goto yye_step67;
    }
    /* NUMBER?: %empty */
    YYE_JOIN(0);
yye_step67:
    if (YYE_MAYBE(yye_token == 265 /* TRANSLATABLE */)) {
        YYE_SHIFT(4);
        /* (STRING | TRANSLATABLE): TRANSLATABLE */
        YYE_JOIN(1);
        goto yye_step198;
    }
    if (YYE_MAYBE(yye_token == 264 /* STRING */)) {
        YYE_SHIFT(4);
        /* (STRING | TRANSLATABLE): STRING */
        YYE_JOIN(1);
        goto yye_step198;
    }
    /* (STRING | TRANSLATABLE)?: %empty */
    YYE_JOIN(0);
yye_step198:
    /* (name NUMBER? (STRING | TRANSLATABLE)?): name NUMBER? (STRING | TRANSLATABLE)? */
    YYE_REDUCE(yye_rule76_name_NUMBER_STRING_TRANSLATABLE_part, 3, 198);
    /* ((TAG)? (name NUMBER? (STRING | TRANSLATABLE)?)): (TAG)? (name NUMBER? (STRING | TRANSLATABLE)?) */
    YYE_JOIN(2);
    if (yye_token == ELAND_EMPTY) {
        YYE_READ(80);
        if (YYE_IS_SPECIAL)
            YYE_STOP(80);
    }
yye_step80:
    if (YYE_MAYBE(yye_token == 267 /* TAG */)) {
        YYE_SHIFT(2);
        /* (TAG): TAG */
        YYE_REDUCE(yye_rule84_TAG_part, 1, 211);
        YYE_READ(121);
        goto yye_step121;
    }
    if (YYE_MAYBE(yye_token == 259 /* IDENTIFIER */ || yye_token == 263 /* CHARACTER */)) {
        /* (TAG)?: %empty */
        YYE_JOIN(0);
        goto yye_step121;
    }
    goto yye_return11;
yye_step121:
    YYE_CALL(yye_parse_name, 2, 121);
    YYE_READ(85);
    if (YYE_IS_SPECIAL)
        YYE_STOP(85);
    if (YYE_MAYBE(yye_token == 262 /* NUMBER */)) {
        YYE_SHIFT(4);
        /* NUMBER?: NUMBER */
        YYE_JOIN(1);
        YYE_READ(86);
        if (YYE_IS_SPECIAL)
            YYE_STOP(86);
        goto yye_step86;
    }
    /* NUMBER?: %empty */
    YYE_JOIN(0);
yye_step86:
    if (YYE_MAYBE(yye_token == 265 /* TRANSLATABLE */)) {
        YYE_SHIFT(5);
        /* (STRING | TRANSLATABLE): TRANSLATABLE */
        YYE_JOIN(1);
        goto yye_step199;
    }
    if (YYE_MAYBE(yye_token == 264 /* STRING */)) {
        YYE_SHIFT(5);
        /* (STRING | TRANSLATABLE): STRING */
        YYE_JOIN(1);
        goto yye_step199;
    }
    /* (STRING | TRANSLATABLE)?: %empty */
    YYE_JOIN(0);
yye_step199:
    /* (name NUMBER? (STRING | TRANSLATABLE)?): name NUMBER? (STRING | TRANSLATABLE)? */
    YYE_REDUCE(yye_rule76_name_NUMBER_STRING_TRANSLATABLE_part, 3, 199);
    /* ((TAG)? (name NUMBER? (STRING | TRANSLATABLE)?)): (TAG)? (name NUMBER? (STRING | TRANSLATABLE)?) */
    YYE_JOIN(2);
    /* ((TAG)? (name NUMBER? (STRING | TRANSLATABLE)?))+: ((TAG)? (name NUMBER? (STRING | TRANSLATABLE)?))+ ((TAG)? (name NUMBER? (STRING | TRANSLATABLE)?)) */
    YYE_JOIN(2);
    if (yye_token == ELAND_EMPTY) {
        YYE_READ(80);
        if (YYE_IS_SPECIAL)
            YYE_STOP(80);
    }
    goto yye_step80;

/* item */
yye_parse_item:
    if (YYE_MAYBE(yye_token == 289 /* PREC */)) {
        YYE_SHIFT(1);
        YYE_READ(112);
        YYE_CALL(yye_parse_symbol, 1, 112);
        /* item: PREC symbol */
        YYE_REDUCE(yye_rule129_item, 2, 276);
        goto yye_return12;
    }
    if (YYE_MAYBE(yye_token == 286 /* MERGE */)) {
        YYE_SHIFT(1);
        YYE_READ(50);
        YYE_EXPECT(yye_token == 267 /* TAG */, 50);
        YYE_SHIFT(2);
        /* ("%dprec" NUMBER | "%merge" TAG): MERGE TAG */
        YYE_JOIN(2);
        goto yye_step278;
    }
    if (YYE_MAYBE(yye_token == 283 /* IF */)) {
        YYE_SHIFT(1);
        YYE_READ(49);
        YYE_EXPECT(yye_token == 269 /* BLOCK */, 49);
        YYE_SHIFT(2);
        /* item: IF BLOCK */
        YYE_REDUCE(yye_rule127_item, 2, 274);
        goto yye_return12;
    }
    if (YYE_MAYBE(yye_token == 279 /* EXPECT */)) {
        YYE_SHIFT(1);
        YYE_READ(48);
        YYE_EXPECT(yye_token == 262 /* NUMBER */, 48);
        YYE_SHIFT(2);
        /* item: EXPECT NUMBER */
        YYE_REDUCE(yye_rule130_item, 2, 277);
        goto yye_return12;
    }
    if (YYE_MAYBE(yye_token == 278 /* EMPTY */)) {
        YYE_SHIFT(1);
        /* item: EMPTY */
        YYE_REDUCE(yye_rule128_item, 1, 275);
        goto yye_return12;
    }
    if (YYE_MAYBE(yye_token == 277 /* DPREC */)) {
        YYE_SHIFT(1);
        YYE_READ(47);
        YYE_EXPECT(yye_token == 262 /* NUMBER */, 47);
        YYE_SHIFT(2);
        /* ("%dprec" NUMBER | "%merge" TAG): DPREC NUMBER */
        YYE_JOIN(2);
        goto yye_step278;
    }
    if (YYE_MAYBE(yye_token == 269 /* BLOCK */ || yye_token == '(')) {
        /* TAG?: %empty */
        YYE_JOIN(0);
        goto yye_step54;
    }
    if (YYE_MAYBE(yye_token == 267 /* TAG */)) {
        YYE_SHIFT(1);
        /* TAG?: TAG */
        YYE_JOIN(1);
        YYE_READ(54);
        goto yye_step54;
    }
    if (YYE_MAYBE(yye_token == 261 /* TEMPLATE */)) {
        YYE_SHIFT(1);
        /* item: TEMPLATE {...} . separated_nonempty_list((','), alternatives) closing */
        YYE_REDUCE(yye_rule124_item, 0, 271);
        if (YYE_IS_DEEP(2))
            YYE_STOP(98);
        YYE_CALL(yye_parse_alternatives, 2, 98);
        /* ((',') alternatives)*: %empty */
        YYE_JOIN(0);
        goto yye_step63;
    }
    YYE_CALL(yye_parse_symbol, 0, 113);
    /* item: symbol {...} . mark* */
    YYE_REDUCE(yye_rule122_item, 0, 269);
    /* mark*: %empty */
    YYE_JOIN(0);
    YYE_READ(65);
    if (YYE_IS_SPECIAL)
        YYE_STOP(65);
yye_step65:
    if (YYE_MAYBE(YYE_IS_IN(2 /* LABEL '?' '*' '+' */))) {
        YYE_CALL(yye_parse_mark, 3, 104);
        /* mark*: mark* mark */
        YYE_JOIN(2);
        YYE_READ(65);
        if (YYE_IS_SPECIAL)
            YYE_STOP(65);
        goto yye_step65;
    }
    /* item: symbol {...} mark* */
    YYE_JOIN(3);
    goto yye_return12;
yye_step278:
    /* item: ("%dprec" NUMBER | "%merge" TAG) */
    YYE_REDUCE(yye_rule131_item, 1, 278);
    goto yye_return12;
yye_step54:
    if (YYE_MAYBE(yye_token == '(')) {
        YYE_SHIFT(2);
        /* (BLOCK LABEL? | '(' alternatives closing): '(' {...} . alternatives closing */
        YYE_REDUCE(yye_rule136_BLOCK_LABEL_alternatives_closing_part, 0, 285);
        if (YYE_IS_DEEP(3))
            YYE_STOP(99);
        YYE_CALL(yye_parse_alternatives, 3, 99);
        YYE_KEEP_CALLS();
        YYE_CALL(yye_parse_closing, 4, 102);
        /* (BLOCK LABEL? | '(' alternatives closing): '(' {...} alternatives closing */
        YYE_JOIN(4);
        goto yye_step273;
    }
    YYE_EXPECT(yye_token == 269 /* BLOCK */, 54);
    YYE_SHIFT(2);
    YYE_READ(58);
    if (YYE_IS_SPECIAL)
        YYE_STOP(58);
    if (YYE_MAYBE(yye_token == 266 /* LABEL */)) {
        YYE_SHIFT(3);
        /* LABEL?: LABEL */
        YYE_JOIN(1);
        goto yye_step284;
    }
    /* LABEL?: %empty */
    YYE_JOIN(0);
yye_step284:
    /* (BLOCK LABEL? | '(' alternatives closing): BLOCK LABEL? */
    YYE_REDUCE(yye_rule135_BLOCK_LABEL_alternatives_closing_part, 2, 284);
yye_step273:
    /* item: TAG? (BLOCK LABEL? | '(' alternatives closing) */
    YYE_JOIN(2);
    goto yye_return12;
yye_step63:
    if (YYE_MAYBE(yye_token == ',')) {
        YYE_SHIFT(5);
        /* (','): ',' */
        YYE_REDUCE(yye_rule143_part, 1, 292);
        if (YYE_IS_DEEP(5))
            YYE_STOP(101);
        YYE_CALL(yye_parse_alternatives, 5, 101);
        /* ((',') alternatives): (',') alternatives */
        YYE_JOIN(2);
        /* ((',') alternatives)*: ((',') alternatives)* ((',') alternatives) */
        YYE_JOIN(2);
        goto yye_step63;
    }
    /* separated_nonempty_list((','), alternatives): alternatives ((',') alternatives)* */
    YYE_JOIN(2);
    YYE_KEEP_CALLS();
    YYE_CALL(yye_parse_closing, 3, 103);
    /* item: TEMPLATE {...} separated_nonempty_list((','), alternatives) closing */
    YYE_JOIN(4);
    goto yye_return12;

/* alternatives */
yye_parse_alternatives:
    /* item*: %empty */
    YYE_JOIN(0);
    YYE_READ(64);
    if (YYE_IS_SPECIAL)
        YYE_STOP(64);
yye_step64:
    if (YYE_MAYBE(YYE_IS_IN(0 /* IDENTIFIER TEMPLATE CHARACTER STRING TAG BLOCK DPREC EMPTY and 5 more */))) {
        YYE_KEEP_CALLS();
        YYE_CALL(yye_parse_item, 1, 96);
        /* item*: item* item */
        YYE_JOIN(2);
        if (yye_token == ELAND_EMPTY) {
            YYE_READ(64);
            if (YYE_IS_SPECIAL)
                YYE_STOP(64);
        }
        goto yye_step64;
    }
    /* (('|') item*)*: %empty */
    YYE_JOIN(0);
yye_step72:
    if (YYE_MAYBE(yye_token == '|')) {
        YYE_SHIFT(3);
        /* ('|'): '|' */
        YYE_REDUCE(yye_rule149_part, 1, 297);
        /* item*: %empty */
        YYE_JOIN(0);
        YYE_READ(81);
        if (YYE_IS_SPECIAL)
            YYE_STOP(81);
        goto yye_step81;
    }
    /* separated_nonempty_list(('|'), item*): item* (('|') item*)* */
    YYE_JOIN(2);
    goto yye_return13;
yye_step81:
    if (YYE_MAYBE(YYE_IS_IN(0 /* IDENTIFIER TEMPLATE CHARACTER STRING TAG BLOCK DPREC EMPTY and 5 more */))) {
        YYE_KEEP_CALLS();
        YYE_CALL(yye_parse_item, 4, 97);
        /* item*: item* item */
        YYE_JOIN(2);
        if (yye_token == ELAND_EMPTY) {
            YYE_READ(81);
            if (YYE_IS_SPECIAL)
                YYE_STOP(81);
        }
        goto yye_step81;
    }
    /* (('|') item*): ('|') item* */
    YYE_JOIN(2);
    /* (('|') item*)*: (('|') item*)* (('|') item*) */
    YYE_JOIN(2);
    goto yye_step72;

/* closing */
yye_parse_closing:
    YYE_EXPECT(yye_token == ')', 73);
    YYE_SHIFT(1);
    /* closing: ')' {...} . mark* */
    YYE_REDUCE(yye_rule150_closing, 0, 298);
    /* mark*: %empty */
    YYE_JOIN(0);
    YYE_READ(82);
    if (YYE_IS_SPECIAL)
        YYE_STOP(82);
yye_step82:
    if (YYE_MAYBE(YYE_IS_IN(2 /* LABEL '?' '*' '+' */))) {
        YYE_CALL(yye_parse_mark, 3, 105);
        /* mark*: mark* mark */
        YYE_JOIN(2);
        YYE_READ(82);
        if (YYE_IS_SPECIAL)
            YYE_STOP(82);
        goto yye_step82;
    }
    /* closing: ')' {...} mark* */
    YYE_JOIN(3);
    goto yye_return14;

/* mark */
yye_parse_mark:
    if (YYE_MAYBE(yye_token == '+')) {
        YYE_SHIFT(1);
        /* ('?' | '*' | '+'): '+' */
        YYE_JOIN(1);
        goto yye_step301;
    }
    if (YYE_MAYBE(yye_token == '*')) {
        YYE_SHIFT(1);
        /* ('?' | '*' | '+'): '*' */
        YYE_JOIN(1);
        goto yye_step301;
    }
    if (YYE_MAYBE(yye_token == '?')) {
        YYE_SHIFT(1);
        /* ('?' | '*' | '+'): '?' */
        YYE_JOIN(1);
        goto yye_step301;
    }
    YYE_EXPECT(yye_token == 266 /* LABEL */, 74);
    YYE_SHIFT(1);
    /* mark: LABEL */
    YYE_REDUCE(yye_rule152_mark, 1, 300);
    goto yye_return15;
yye_step301:
    /* mark: ('?' | '*' | '+') */
    YYE_REDUCE(yye_rule153_mark, 1, 301);
    goto yye_return15;

yye_return1: /* from yye_parse_file */
    switch (*--yye_call) {
    case 87: goto yye_after_87;
    default: goto yye_leave;
    }

yye_return2: /* from yye_parse_declaration */
    switch (*--yye_call) {
    case 88: goto yye_after_88;
    default: goto yye_leave;
    }

yye_return3: /* from yye_parse_rule_part */
    switch (*--yye_call) {
    case 93: goto yye_after_93;
    default: goto yye_leave;
    }

yye_return4: /* from yye_parse_template */
    switch (*--yye_call) {
    case 88: goto yye_after_88;
    case 92: goto yye_after_92;
    default: goto yye_leave;
    }

yye_return5: /* from yye_parse_movable_declaration */
    switch (*--yye_call) {
    case 88: goto yye_after_88;
    case 90: goto yye_after_90;
    default: goto yye_leave;
    }

yye_return6: /* from yye_parse_word */
    switch (*--yye_call) {
    case 122: goto yye_after_122;
    case 124: goto yye_after_124;
    case 123: goto yye_after_123;
    default: goto yye_leave;
    }

yye_return7: /* from yye_parse_symbol */
    switch (*--yye_call) {
    case 107: goto yye_after_107;
    case 109: goto yye_after_109;
    case 106: goto yye_after_106;
    case 108: goto yye_after_108;
    case 110: goto yye_after_110;
    case 115: goto yye_after_115;
    case 114: goto yye_after_114;
    case 111: goto yye_after_111;
    case 116: goto yye_after_116;
    case 112: goto yye_after_112;
    case 113: goto yye_after_113;
    default: goto yye_leave;
    }

yye_return8: /* from yye_parse_tagged_name_NUMBER_STRING_part */
    switch (*--yye_call) {
    case 127: goto yye_after_127;
    default: goto yye_leave;
    }

yye_return9: /* from yye_parse_tagged_symbol_part */
    switch (*--yye_call) {
    case 126: goto yye_after_126;
    default: goto yye_leave;
    }

yye_return10: /* from yye_parse_name */
    switch (*--yye_call) {
    case 107: goto yye_after_107;
    case 109: goto yye_after_109;
    case 106: goto yye_after_106;
    case 108: goto yye_after_108;
    case 110: goto yye_after_110;
    case 115: goto yye_after_115;
    case 114: goto yye_after_114;
    case 111: goto yye_after_111;
    case 116: goto yye_after_116;
    case 112: goto yye_after_112;
    case 113: goto yye_after_113;
    case 119: goto yye_after_119;
    case 120: goto yye_after_120;
    case 118: goto yye_after_118;
    case 121: goto yye_after_121;
    default: goto yye_leave;
    }

yye_return11: /* from yye_parse_tagged_name_NUMBER_STRING_TRANSLATABLE_part */
    switch (*--yye_call) {
    case 125: goto yye_after_125;
    default: goto yye_leave;
    }

yye_return12: /* from yye_parse_item */
    switch (*--yye_call) {
    case 94: goto yye_after_94;
    case 95: goto yye_after_95;
    case 96: goto yye_after_96;
    case 97: goto yye_after_97;
    default: goto yye_leave;
    }

yye_return13: /* from yye_parse_alternatives */
    switch (*--yye_call) {
    case 100: goto yye_after_100;
    case 98: goto yye_after_98;
    case 99: goto yye_after_99;
    case 101: goto yye_after_101;
    default: goto yye_leave;
    }

yye_return14: /* from yye_parse_closing */
    switch (*--yye_call) {
    case 102: goto yye_after_102;
    case 103: goto yye_after_103;
    default: goto yye_leave;
    }

yye_return15: /* from yye_parse_mark */
    switch (*--yye_call) {
    case 104: goto yye_after_104;
    case 105: goto yye_after_105;
    default: goto yye_leave;
    }

yye_find_section:
    switch (YYE_ENTRY) {
    case YYE_BEFORE_TOKEN(87): YYE_ENTER(yye_parse);
    case YYE_BEFORE_TOKEN(129): YYE_ENTER(yye_parse_file);
    case YYE_AT_TOKEN(5): YYE_ENTER(yye_parse_declaration);
    case YYE_AT_TOKEN(11): YYE_ENTER(yye_parse_rule_part);
    case YYE_AT_TOKEN(15): YYE_ENTER(yye_parse_template);
    case YYE_AT_TOKEN(16): YYE_ENTER(yye_parse_movable_declaration);
    case YYE_AT_TOKEN(25): YYE_ENTER(yye_parse_word);
    case YYE_AT_TOKEN(28): YYE_ENTER(yye_parse_symbol);
    case YYE_AT_TOKEN(34): YYE_ENTER(yye_parse_tagged_name_NUMBER_STRING_part);
    case YYE_AT_TOKEN(36): YYE_ENTER(yye_parse_tagged_symbol_part);
    case YYE_AT_TOKEN(40): YYE_ENTER(yye_parse_name);
    case YYE_AT_TOKEN(41): YYE_ENTER(yye_parse_tagged_name_NUMBER_STRING_TRANSLATABLE_part);
    case YYE_AT_TOKEN(42): YYE_ENTER(yye_parse_item);
    case YYE_BEFORE_TOKEN(262): YYE_ENTER(yye_parse_alternatives);
    case YYE_AT_TOKEN(73): YYE_ENTER(yye_parse_closing);
    case YYE_AT_TOKEN(74): YYE_ENTER(yye_parse_mark);
    default: break;
    }
    YYE_OFFER(yye_leave);
    YYE_OFFER(yye_stop);
    goto yye_run;

/* A section returns to a call that only the driver makes. */
yye_leave:
    yye_step = YYE_INT(yye_steps[*yye_call].yynext_);
    yye_length = 0;
    goto yye_run;

/* If the step needs a token, it has been read, so even ELAND_EMPTY means the end of the input. */
yye_stop:
    if (yychar < 0 && yye_needs_token(yye_step))
        yychar = ELAND_END;
    yye_length = 0;
    goto yye_run;

/* How the driver reduces by the rule of `yye_at`. */
yye_reduce:
    yye_length = YYE_INT(yye_lengths[yye_at->yyoperand_]);
    yye_token = yychar;
#if YYE_DEBUG
    if (YYE_RARE(yydebug))
        yye_print_rule(YYE_INT(yye_at->yyoperand_), yyvsp YYE_WHERE(yylsp) YYE_MORE_ACTUALS);
#endif
    YYE_FIRST_VALUE(yye_length);
    switch (YYE_RULE_AT_HAND) {
    case 8: /* (EPILOGUE): EPILOGUE */
    YYE_BEGIN(yye_rule8_EPILOGUE_part, 1);
    do
                                             { directive_epilogue(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -134: goto yye_after_134;
    default: break;
    }
    break;

    case 11: /* declaration: PROLOGUE */
    YYE_BEGIN(yye_rule11_declaration, 1);
    do
                                            { directive_prologue(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -135: goto yye_after_135;
    default: break;
    }
    break;

    case 12: /* declaration: FLAG */
    YYE_BEGIN(yye_rule12_declaration, 1);
    do
                                            { directive_flag(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -136: goto yye_after_136;
    default: break;
    }
    break;

    case 13: /* declaration: TEXT_SETTING STRING */
    YYE_BEGIN(yye_rule13_declaration, 2);
    do
                                            { directive_text(reader, (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -137: goto yye_after_137;
    default: break;
    }
    break;

    case 14: /* declaration: HEADER STRING? */
    YYE_BEGIN(yye_rule14_declaration, 2);
    do
                                            { directive_header(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -138: goto yye_after_138;
    default: break;
    }
    break;

    case 15: /* declaration: DEFINE IDENTIFIER (word | STRING | BLOCK)? */
    YYE_BEGIN(yye_rule15_declaration, 3);
    do
                                            { directive_define(reader, (yyvsp[-2]), (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -139: goto yye_after_139;
    default: break;
    }
    break;

    case 16: /* declaration: EXPECT NUMBER */
    YYE_BEGIN(yye_rule16_declaration, 2);
    do
                                            { directive_expect(reader, (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -140: goto yye_after_140;
    default: break;
    }
    break;

    case 17: /* declaration: INITIAL_ACTION BLOCK */
    YYE_BEGIN(yye_rule17_declaration, 2);
    do
                                            { directive_initial_action(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -141: goto yye_after_141;
    default: break;
    }
    break;

    case 18: /* declaration: PARAM {...} . (BLOCK)+ */
    YYE_BEGIN(yye_rule18_declaration, 0);
    do
                                            { declaration_begin(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -142: goto yye_after_142;
    default: break;
    }
    break;

    case 31: /* (BLOCK): BLOCK */
    YYE_BEGIN(yye_rule31_BLOCK_part, 1);
    do
                                            { directive_parameter(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -152: goto yye_after_152;
    case -153: goto yye_after_153;
    default: break;
    }
    break;

    case 32: /* movable_declaration: ("%token" | "%nterm") {...} . tagged((name NUMBER? (STRING | TRANSLATABLE)?)) */
    YYE_BEGIN(yye_rule32_movable_declaration, 0);
    do
                                            { declaration_begin(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -154: goto yye_after_154;
    default: break;
    }
    break;

    case 34: /* movable_declaration: TYPE {...} . tagged((symbol)) */
    YYE_BEGIN(yye_rule34_movable_declaration, 0);
    do
                                            { declaration_begin(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -156: goto yye_after_156;
    default: break;
    }
    break;

    case 36: /* movable_declaration: PRECEDENCE {...} . tagged((name NUMBER? | STRING)) */
    YYE_BEGIN(yye_rule36_movable_declaration, 0);
    do
                                            { declaration_begin(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -158: goto yye_after_158;
    default: break;
    }
    break;

    case 38: /* movable_declaration: HANDLER BLOCK {...} . (symbol | (TAG | ANY_TAG))+ */
    YYE_BEGIN(yye_rule38_movable_declaration, 0);
    do
                                            { declaration_begin_handler(reader, (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -160: goto yye_after_160;
    default: break;
    }
    break;

    case 41: /* movable_declaration: FALLBACK symbol {...} . (symbol)+ */
    YYE_BEGIN(yye_rule41_movable_declaration, 0);
    do
                                            { fallback_begin(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -163: goto yye_after_163;
    default: break;
    }
    break;

    case 43: /* movable_declaration: CODE word? BLOCK */
    YYE_BEGIN(yye_rule43_movable_declaration, 3);
    do
                                            { directive_code(reader, (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -165: goto yye_after_165;
    default: break;
    }
    break;

    case 44: /* movable_declaration: UNION word? BLOCK */
    YYE_BEGIN(yye_rule44_movable_declaration, 3);
    do
                                            { directive_union(reader, (yyvsp[-2]), (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -166: goto yye_after_166;
    default: break;
    }
    break;

    case 45: /* movable_declaration: DEFAULT_PREC */
    YYE_BEGIN(yye_rule45_movable_declaration, 1);
    do
                                            { directive_flag(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -167: goto yye_after_167;
    default: break;
    }
    break;

    case 65: /* (symbol | (TAG | ANY_TAG)): symbol */
    YYE_BEGIN(yye_rule65_symbol_TAG_ANY_TAG_part, 1);
    do
                                            { declaration_handle_symbol(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -178: goto yye_after_178;
    case -179: goto yye_after_179;
    default: break;
    }
    break;

    case 66: /* (symbol | (TAG | ANY_TAG)): (TAG | ANY_TAG) */
    YYE_BEGIN(yye_rule66_symbol_TAG_ANY_TAG_part, 1);
    do
                                            { declaration_handle_tag(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -180: goto yye_after_180;
    case -181: goto yye_after_181;
    default: break;
    }
    break;

    case 67: /* (symbol): symbol */
    YYE_BEGIN(yye_rule67_symbol_part, 1);
    do
                                            { declaration_start(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -182: goto yye_after_182;
    case -183: goto yye_after_183;
    default: break;
    }
    break;

    case 68: /* (symbol): symbol */
    YYE_BEGIN(yye_rule68_symbol_part, 1);
    do
                                            { fallback_add(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -184: goto yye_after_184;
    case -185: goto yye_after_185;
    default: break;
    }
    break;

    case 76: /* (name NUMBER? (STRING | TRANSLATABLE)?): name NUMBER? (STRING | TRANSLATABLE)? */
    YYE_BEGIN(yye_rule76_name_NUMBER_STRING_TRANSLATABLE_part, 3);
    do
                                            { declaration_define(reader, (yyvsp[-2]), (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -198: goto yye_after_198;
    case -199: goto yye_after_199;
    default: break;
    }
    break;

    case 79: /* (symbol): symbol */
    YYE_BEGIN(yye_rule79_symbol_part, 1);
    do
                                            { declaration_type(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -202: goto yye_after_202;
    case -203: goto yye_after_203;
    default: break;
    }
    break;

    case 82: /* (name NUMBER? | STRING): name NUMBER? */
    YYE_BEGIN(yye_rule82_name_NUMBER_STRING_part, 2);
    do
                                            { declaration_operator(reader, (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -206: goto yye_after_206;
    case -207: goto yye_after_207;
    default: break;
    }
    break;

    case 83: /* (name NUMBER? | STRING): STRING */
    YYE_BEGIN(yye_rule83_name_NUMBER_STRING_part, 1);
    do
                                            { declaration_operator(reader, (yyvsp[0]), NO_LEXEME); }
    while (0);
    switch (yye_step) {
    case -208: goto yye_after_208;
    case -209: goto yye_after_209;
    default: break;
    }
    break;

    case 84: /* (TAG): TAG */
    YYE_BEGIN(yye_rule84_TAG_part, 1);
    do
            { declaration_set_tag(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -210: goto yye_after_210;
    case -211: goto yye_after_211;
    default: break;
    }
    break;

    case 89: /* (TAG): TAG */
    YYE_BEGIN(yye_rule89_TAG_part, 1);
    do
            { declaration_set_tag(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -222: goto yye_after_222;
    case -223: goto yye_after_223;
    default: break;
    }
    break;

    case 90: /* (TAG): TAG */
    YYE_BEGIN(yye_rule90_TAG_part, 1);
    do
            { declaration_set_tag(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -224: goto yye_after_224;
    case -225: goto yye_after_225;
    default: break;
    }
    break;

    case 93: /* template: RULE "%inline"? ((IDENTIFIER | LEFT_SIDE) | TEMPLATE separated_nonempty_list(',', (IDENTIFIER)) ')') TAG? ':' {...} . alternatives ';' */
    YYE_BEGIN(yye_rule93_template, 0);
    do
                                            { template_open(reader, (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -230: goto yye_after_230;
    default: break;
    }
    break;

    case 94: /* template: RULE "%inline"? ((IDENTIFIER | LEFT_SIDE) | TEMPLATE separated_nonempty_list(',', (IDENTIFIER)) ')') TAG? ':' {...} alternatives ';' */
    YYE_BEGIN(yye_rule94_template, 8);
    do
                                            { terms_close_all(reader); }
    while (0);
    switch (yye_step) {
    case -231: goto yye_after_231;
    default: break;
    }
    break;

    case 97: /* ((IDENTIFIER | LEFT_SIDE) | TEMPLATE separated_nonempty_list(',', (IDENTIFIER)) ')'): (IDENTIFIER | LEFT_SIDE) */
    YYE_BEGIN(yye_rule97_IDENTIFIER_LEFT_SIDE_TEMPLATE_separated_nonempty_list_IDENTIFIER_part, 1);
    do
                                            { template_begin(reader, (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -234: goto yye_after_234;
    default: break;
    }
    break;

    case 98: /* ((IDENTIFIER | LEFT_SIDE) | TEMPLATE separated_nonempty_list(',', (IDENTIFIER)) ')'): TEMPLATE {...} . separated_nonempty_list(',', (IDENTIFIER)) ')' */
    YYE_BEGIN(yye_rule98_IDENTIFIER_LEFT_SIDE_TEMPLATE_separated_nonempty_list_IDENTIFIER_part, 0);
    do
                                            { template_begin(reader, (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -235: goto yye_after_235;
    default: break;
    }
    break;

    case 105: /* (IDENTIFIER): IDENTIFIER */
    YYE_BEGIN(yye_rule105_IDENTIFIER_part, 1);
    do
                                                 { template_add_parameter(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -244: goto yye_after_244;
    case -245: goto yye_after_245;
    default: break;
    }
    break;

    case 109: /* rule_part: LEFT_SIDE LABEL? ':' {...} . item* */
    YYE_BEGIN(yye_rule109_rule_part, 0);
    do
                                            { rule_begin(reader, (yyvsp[-2]), (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -249: goto yye_after_249;
    default: break;
    }
    break;

    case 111: /* rule_part: '|' {...} . item* */
    YYE_BEGIN(yye_rule111_rule_part, 0);
    do
                                            { rule_begin_alternative(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -251: goto yye_after_251;
    default: break;
    }
    break;

    case 114: /* rule_part: (movable_declaration ';' | template) */
    YYE_BEGIN(yye_rule114_rule_part, 1);
    do
                                            { rule_forget_left_side(reader); }
    while (0);
    switch (yye_step) {
    case -254: goto yye_after_254;
    default: break;
    }
    break;

    case 122: /* item: symbol {...} . mark* */
    YYE_BEGIN(yye_rule122_item, 0);
    do
                                            { rule_add_symbol(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -269: goto yye_after_269;
    default: break;
    }
    break;

    case 124: /* item: TEMPLATE {...} . separated_nonempty_list((','), alternatives) closing */
    YYE_BEGIN(yye_rule124_item, 0);
    do
                                            { term_open_use(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -271: goto yye_after_271;
    default: break;
    }
    break;

    case 127: /* item: IF BLOCK */
    YYE_BEGIN(yye_rule127_item, 2);
    do
                                            { rule_add_guard(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -274: goto yye_after_274;
    default: break;
    }
    break;

    case 128: /* item: EMPTY */
    YYE_BEGIN(yye_rule128_item, 1);
    do
                                            { rule_mark_empty(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -275: goto yye_after_275;
    default: break;
    }
    break;

    case 129: /* item: PREC symbol */
    YYE_BEGIN(yye_rule129_item, 2);
    do
                                            { rule_set_precedence(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -276: goto yye_after_276;
    default: break;
    }
    break;

    case 130: /* item: EXPECT NUMBER */
    YYE_BEGIN(yye_rule130_item, 2);
    do
                                            { rule_expect(reader, (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -277: goto yye_after_277;
    default: break;
    }
    break;

    case 131: /* item: ("%dprec" NUMBER | "%merge" TAG) */
    YYE_BEGIN(yye_rule131_item, 1);
    do
                                            { rule_ignore_glr(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -278: goto yye_after_278;
    default: break;
    }
    break;

    case 135: /* (BLOCK LABEL? | '(' alternatives closing): BLOCK LABEL? */
    YYE_BEGIN(yye_rule135_BLOCK_LABEL_alternatives_closing_part, 2);
    do
                                            { rule_add_action(reader, (yyvsp[-2]), (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -284: goto yye_after_284;
    default: break;
    }
    break;

    case 136: /* (BLOCK LABEL? | '(' alternatives closing): '(' {...} . alternatives closing */
    YYE_BEGIN(yye_rule136_BLOCK_LABEL_alternatives_closing_part, 0);
    do
                                            { term_open_group(reader, (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -285: goto yye_after_285;
    default: break;
    }
    break;

    case 143: /* (','): ',' */
    YYE_BEGIN(yye_rule143_part, 1);
    do
                                  { term_add_argument(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -292: goto yye_after_292;
    default: break;
    }
    break;

    case 149: /* ('|'): '|' */
    YYE_BEGIN(yye_rule149_part, 1);
    do
                                  { term_add_alternative(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -297: goto yye_after_297;
    default: break;
    }
    break;

    case 150: /* closing: ')' {...} . mark* */
    YYE_BEGIN(yye_rule150_closing, 0);
    do
                                            { term_close(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -298: goto yye_after_298;
    default: break;
    }
    break;

    case 152: /* mark: LABEL */
    YYE_BEGIN(yye_rule152_mark, 1);
    do
                                            { rule_add_label(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -300: goto yye_after_300;
    default: break;
    }
    break;

    case 153: /* mark: ('?' | '*' | '+') */
    YYE_BEGIN(yye_rule153_mark, 1);
    do
                                            { term_add_suffix(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -301: goto yye_after_301;
    default: break;
    }
    break;

    default:
    break;
    }
    YYE_OFFER(yye_store);
yye_store:
    YYE_SETTLE();
    YYE_NOW(YYE_UNKNOWN);
    YYE_STORE(yye_length);
    yye_length = 0;
#if YYE_DEBUG
    YYE_NOW(YYE_REDUCED);
    YY_SYMBOL_PRINT("-> $$ =", YYE_KIND(yye_rule_symbols[yye_rule_starts[yye_at->yyoperand_]]),
                    yyvsp, yylsp);
#endif
    YYE_NOW(YYE_STEPPING);
    if (YYE_RARE(yychar != yye_token)) {
        yye_symbol = ELAND_EMPTY;
        yye_self->yye_core.yyis_noted_ = 0;
    }
    goto yye_reduced;

/* The stacks double. That of the values does so when bison's would, and by the same means. */
yye_grow_values:
    YYE_SAVE();
#ifdef yyoverflow
    {
        const yye_count yysize = yye_self->yye_core.yytop_ + 1;
        YYPTRDIFF_T yystacksize = yye_self->yye_core.yycapacity_;
        yy_state_t *yyss1 = yye_self->yye_states;
        yye_value *yyvs1 = yye_self->yye_values;
        yyoverflow(YY_("memory exhausted"), &yyss1, yysize * YYSIZEOF(*yyss1), &yyvs1,
                   yysize * YYSIZEOF(*yyvs1), &yystacksize);
        yye_self->yye_states = yyss1;
        yye_self->yye_values = yyvs1;
        yye_self->yye_core.yycapacity_ = yystacksize;
        YYE_LOAD();
        if (yyvsp >= yye_last)
            YYABORT;
    }
#else
    {
        yye_count yye_capacity = yye_self->yye_core.yycapacity_;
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
    YYDPRINTF((stderr, "Stack size increased to %ld\n", 0L + yye_self->yye_core.yycapacity_));
    goto yye_grown;

yye_grow_calls:
    YYE_SAVE();
    {
        const yye_count yye_capacity = 2 * yye_self->yye_core.yycall_capacity_;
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
    if (yye_call >= yye_self->yye_core.yycall_limit_)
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
        char yye_message[YYE_MESSAGE_SIZE];
        ++yynerrs;
        yye_compose(yye_self, yye_message);
        YYE_CALL_YYERROR(yye_message);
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
        if (yye_self->yye_core.yytop_ == 0) {
            YYE_LOAD();
            YYABORT;
        }
        YYE_LOCATED(yye_error_start = yye_self->yye_locations[yye_self->yye_core.yytop_]);
        YYE_DESTROY_TOP("Error: popping", yye_self->yye_core);
    }
    yye_self->yye_core.yytop_++;
    YYE_LOAD();
    YYE_NOW(YYE_UNKNOWN);
    *yyvsp = yylval;
    YYE_NOW(YYE_STEPPING);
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
#ifndef YYE_IS_GUARDED
    YYE_RELEASE();
#endif
    YY_USE(yynerrs);
    return yye_result;
}

