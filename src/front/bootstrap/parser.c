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
    TOKEN_NUMBER = 261, /* "number" */
    TOKEN_CHARACTER = 262, /* "character literal" */
    TOKEN_STRING = 263, /* "string" */
    TOKEN_TRANSLATABLE = 264, /* "translatable string" */
    TOKEN_LABEL = 265, /* "[name]" */
    TOKEN_TAG = 266, /* "<tag>" */
    TOKEN_ANY_TAG = 267, /* "<*> or <>" */
    TOKEN_BLOCK = 268, /* "{...}" */
    TOKEN_PROLOGUE = 269, /* "%{...%}" */
    TOKEN_EPILOGUE = 270, /* "epilogue" */
    TOKEN_FLAG = 271, /* "directive" */
    TOKEN_TEXT_SETTING = 272, /* "directive with a string" */
    TOKEN_CODE = 273, /* "%code" */
    TOKEN_DEFAULT_PREC = 274, /* "%default-prec" */
    TOKEN_DEFINE = 275, /* "%define" */
    TOKEN_DPREC = 276, /* "%dprec" */
    TOKEN_EMPTY = 277, /* "%empty" */
    TOKEN_EXPECT = 278, /* "%expect" */
    TOKEN_FALLBACK = 279, /* "%fallback" */
    TOKEN_HANDLER = 280, /* "%destructor or %printer" */
    TOKEN_HEADER = 281, /* "%header" */
    TOKEN_IF = 282, /* "%if" */
    TOKEN_INITIAL_ACTION = 283, /* "%initial-action" */
    TOKEN_MERGE = 284, /* "%merge" */
    TOKEN_NTERM = 285, /* "%nterm" */
    TOKEN_PARAM = 286, /* "%param" */
    TOKEN_PREC = 287, /* "%prec" */
    TOKEN_PRECEDENCE = 288, /* "precedence directive" */
    TOKEN_START = 289, /* "%start" */
    TOKEN_TOKEN = 290, /* "%token" */
    TOKEN_TYPE = 291, /* "%type" */
    TOKEN_UNION = 292 /* "%union" */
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
    YYSYMBOL_NUMBER = 6,
    YYSYMBOL_CHARACTER = 7,
    YYSYMBOL_STRING = 8,
    YYSYMBOL_TRANSLATABLE = 9,
    YYSYMBOL_LABEL = 10,
    YYSYMBOL_TAG = 11,
    YYSYMBOL_ANY_TAG = 12,
    YYSYMBOL_BLOCK = 13,
    YYSYMBOL_PROLOGUE = 14,
    YYSYMBOL_EPILOGUE = 15,
    YYSYMBOL_FLAG = 16,
    YYSYMBOL_TEXT_SETTING = 17,
    YYSYMBOL_CODE = 18,
    YYSYMBOL_DEFAULT_PREC = 19,
    YYSYMBOL_DEFINE = 20,
    YYSYMBOL_DPREC = 21,
    YYSYMBOL_EMPTY = 22,
    YYSYMBOL_EXPECT = 23,
    YYSYMBOL_FALLBACK = 24,
    YYSYMBOL_HANDLER = 25,
    YYSYMBOL_HEADER = 26,
    YYSYMBOL_IF = 27,
    YYSYMBOL_INITIAL_ACTION = 28,
    YYSYMBOL_MERGE = 29,
    YYSYMBOL_NTERM = 30,
    YYSYMBOL_PARAM = 31,
    YYSYMBOL_PREC = 32,
    YYSYMBOL_PRECEDENCE = 33,
    YYSYMBOL_START = 34,
    YYSYMBOL_TOKEN = 35,
    YYSYMBOL_TYPE = 36,
    YYSYMBOL_UNION = 37,
    YYSYMBOL_38_ = 38 /* ';' */,
    YYSYMBOL_39_ = 39 /* ':' */,
    YYSYMBOL_40_ = 40 /* '|' */,
    YYSYMBOL_YYACCEPT = 41 /* $accept */,
    YYSYMBOL_file = 42,
    YYSYMBOL_epilogue = 43,
    YYSYMBOL_declarations = 44,
    YYSYMBOL_declaration = 45,
    YYSYMBOL_46_1 = 46, YYSYMBOL_46_ = 46 /* {...} */,
    YYSYMBOL_movable_declaration = 47,
    YYSYMBOL_48_2 = 48, YYSYMBOL_48_ = 48 /* {...} */,
    YYSYMBOL_49_3 = 49, YYSYMBOL_49_ = 49 /* {...} */,
    YYSYMBOL_50_4 = 50, YYSYMBOL_50_ = 50 /* {...} */,
    YYSYMBOL_51_5 = 51, YYSYMBOL_51_ = 51 /* {...} */,
    YYSYMBOL_52_6 = 52, YYSYMBOL_52_ = 52 /* {...} */,
    YYSYMBOL_53_7 = 53, YYSYMBOL_53_ = 53 /* {...} */,
    YYSYMBOL_definitions = 54,
    YYSYMBOL_more_definitions = 55,
    YYSYMBOL_definition = 56,
    YYSYMBOL_typed_symbols = 57,
    YYSYMBOL_more_typed_symbols = 58,
    YYSYMBOL_typed_symbol = 59,
    YYSYMBOL_operators = 60,
    YYSYMBOL_more_operators = 61,
    YYSYMBOL_operator = 62,
    YYSYMBOL_handled_list = 63,
    YYSYMBOL_more_handled = 64,
    YYSYMBOL_handled = 65,
    YYSYMBOL_starts = 66,
    YYSYMBOL_67_8 = 67, YYSYMBOL_67_ = 67 /* {...} */,
    YYSYMBOL_more_starts = 68,
    YYSYMBOL_keywords = 69,
    YYSYMBOL_70_9 = 70, YYSYMBOL_70_ = 70 /* {...} */,
    YYSYMBOL_more_keywords = 71,
    YYSYMBOL_parameters = 72,
    YYSYMBOL_73_10 = 73, YYSYMBOL_73_ = 73 /* {...} */,
    YYSYMBOL_more_parameters = 74,
    YYSYMBOL_rules = 75,
    YYSYMBOL_rule_part = 76,
    YYSYMBOL_77_11 = 77, YYSYMBOL_77_ = 77 /* {...} */,
    YYSYMBOL_78_12 = 78, YYSYMBOL_78_ = 78 /* {...} */,
    YYSYMBOL_items = 79,
    YYSYMBOL_item = 80,
    YYSYMBOL_symbol = 81,
    YYSYMBOL_name = 82,
    YYSYMBOL_value = 83,
    YYSYMBOL_optional_tag = 84,
    YYSYMBOL_optional_alias = 85,
    YYSYMBOL_optional_label = 86,
    YYSYMBOL_optional_name = 87,
    YYSYMBOL_optional_number = 88,
    YYSYMBOL_optional_string = 89
};
typedef enum yysymbol_kind_t yysymbol_kind_t;


#include "front/declarations.h"
#include "front/directives.h"
#include "front/fallbacks.h"
#include "front/lexer.h"
#include "front/rules.h"

/* The lists are right-recursive, so each takes room on the stack until it ends. */
#define YYMAXDEPTH 1000000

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

#define YYNTOKENS 41
#define YYNNTS 49
#define YYNRULES 105
#define YYMAXUTOK 292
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
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 39,
    38, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 40, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10,
    11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32,
    33, 34, 35, 36, 37,
};

static const eland_index yye_lengths[] = {
    2, 4, 0, 1, 0, 2, 1, 1, 1, 2, 2, 3, 2, 2, 0, 3, 1, 1, 0, 3, 0, 3, 0, 3, 0, 3, 0, 4, 2, 0,
    4, 3, 3, 1, 3, 0, 1, 3, 3, 0, 1, 1, 3, 0, 1, 2, 1, 2, 0, 1, 1, 1, 1, 0, 3, 0, 1, 0, 3, 0,
    1, 0, 3, 0, 1, 0, 2, 0, 5, 0, 3, 1, 2, 1, 0, 2, 2, 2, 3, 2, 1, 2, 2, 2, 2, 1, 1, 1, 1, 1,
    1, 1, 0, 1, 1, 1, 0, 1, 0, 1, 1, 0, 1, 0, 1,
};

#define yye_tops YY_NULLPTR

#define YYE_START 255
#define YYE_CALL_MARGIN 5

static const eland_step yye_steps[] = {
    {8, 0, 0, 0}, {1, 0, 2, 2}, {7, 0, 0, 3}, {1, 3, 120, 4}, {0, 27, 91, 0}, {0, 3, 124, 0},
    {6, 0, 0, 4}, {0, 25, 92, 0}, {0, 31, 159, 0}, {1, 8, 165, 14}, {1, 4, 139, 15}, {1, 6, 168, 16},
    {1, 13, 169, 18}, {6, 0, 0, 21}, {6, 0, 0, 23}, {0, 19, 93, 0}, {6, 0, 0, 26}, {0, 41, 253, 0},
    {0, 1, 0, 0}, {6, 0, 0, 33}, {0, 20, 153, 0}, {1, 13, 212, 0}, {1, 13, 183, 43}, {1, 39, 217, 51},
    {0, 48, 246, 0}, {6, 0, 0, 52}, {1, 38, 222, 54}, {6, 0, 0, 56}, {1, 13, 188, 57}, {0, 85, 248, 0},
    {6, 0, 0, 54}, {0, 56, 136, 0}, {1, 13, 189, 65}, {0, 0, 225, 0}, {6, 0, 0, 70}, {6, 0, 0, 84},
    {0, 52, 214, 0}, {6, 0, 0, 86}, {6, 0, 0, 79}, {0, 10, 0, 0}, {0, 70, 241, 0}, {0, 39, 134, 0},
    {6, 0, 0, 94}, {6, 0, 0, 95}, {0, 43, 135, 0}, {0, 78, 138, 0}, {0, 2, 208, 0}, {1, 13, 149, 104},
    {1, 6, 234, 105}, {1, 6, 233, 107}, {1, 13, 230, 108}, {1, 11, 235, 109}, {6, 0, 0, 111},
    {6, 0, 0, 113}, {0, 65, 202, 0}, {0, 63, 192, 0}, {6, 0, 0, 91}, {0, 36, 198, 0}, {6, 0, 0, 118},
    {0, 71, 195, 0}, {6, 0, 0, 93}, {0, 8, 211, 0}, {6, 0, 0, 128}, {6, 0, 0, 97}, {6, 0, 0, 129},
    {0, 84, 251, 0}, {6, 0, 0, 131}, {6, 0, 0, 132}, {6, 0, 0, 133}, {6, 0, 0, 134}, {6, 0, 0, 135},
    {6, 0, 0, 138}, {6, 0, 0, 139}, {6, 0, 0, 140}, {0, 86, 157, 0}, {6, 0, 0, 142}, {6, 0, 0, 143},
    {6, 0, 0, 144}, {0, 81, 0, 0}, {6, 0, 0, 145}, {6, 0, 0, 147}, {0, 76, 0, 0}, {6, 0, 0, 148},
    {6, 0, 0, 89}, {5, 87, 1, 1}, {4, 89, 1, 1}, {5, 8, 158, 7}, {5, 4, 3, 0}, {5, 4, 162, 8},
    {4, 88, 3, 0}, {4, 88, 162, 8}, {5, 7, 88, 0}, {5, 18, 16, 0}, {5, 18, 26, 0}, {5, 140, 178, 60},
    {5, 140, 176, 63}, {5, 143, 73, 0}, {5, 55, 191, 98}, {5, 137, 97, 89}, {5, 142, 180, 64},
    {5, 145, 76, 0}, {5, 59, 194, 102}, {5, 132, 101, 91}, {5, 141, 182, 61}, {5, 144, 75, 0},
    {5, 57, 197, 100}, {5, 45, 105, 89}, {5, 110, 184, 76}, {5, 110, 72, 0}, {5, 54, 201, 97},
    {5, 44, 109, 0}, {5, 130, 185, 46}, {5, 130, 68, 0}, {5, 46, 207, 90}, {5, 131, 187, 75},
    {5, 131, 77, 0}, {5, 61, 210, 112}, {5, 21, 171, 32}, {5, 21, 52, 0}, {5, 36, 213, 71},
    {5, 5, 86, 6}, {5, 5, 216, 24}, {4, 121, 86, 6}, {4, 121, 216, 24}, {5, 15, 121, 0}, {5, 33, 220, 53},
    {5, 33, 218, 83}, {5, 33, 226, 93}, {5, 41, 127, 0}, {5, 31, 186, 42}, {5, 31, 206, 0},
    {5, 31, 209, 0}, {5, 31, 196, 0}, {5, 31, 232, 110}, {5, 31, 150, 0}, {5, 31, 203, 0}, {5, 39, 38, 0},
    {5, 39, 154, 0}, {5, 39, 155, 0}, {5, 20, 167, 28}, {5, 40, 98, 0}, {5, 40, 106, 0}, {5, 40, 102, 0},
    {5, 78, 98, 0}, {5, 81, 106, 0}, {5, 81, 102, 0}, {5, 74, 193, 130}, {5, 24, 23, 35}, {5, 24, 228, 55},
    {5, 24, 229, 120}, {5, 24, 227, 79}, {5, 29, 28, 40}, {5, 29, 32, 49}, {5, 29, 34, 0}, {5, 65, 146, 113},
    {5, 65, 199, 113}, {5, 17, 166, 17}, {5, 17, 82, 0}, {3, 3, 13, 9}, {2, 2, 19, 0}, {2, 3, 19, 22},
    {2, 4, 6, 0}, {3, 1, 6, 11}, {2, 7, 16, 12}, {2, 8, 16, 13}, {2, 9, 16, 27}, {2, 10, 16, 30},
    {2, 11, 16, 37}, {2, 12, 16, 29}, {2, 13, 16, 31}, {2, 14, 117, 19}, {3, 2, 16, 39}, {3, 0, 16, 20},
    {3, 0, 85, 5}, {3, 0, 90, 25}, {2, 18, 95, 47}, {3, 2, 30, 80}, {2, 20, 94, 44}, {3, 2, 30, 77},
    {2, 22, 99, 48}, {3, 2, 30, 81}, {2, 24, 103, 45}, {3, 2, 30, 78}, {2, 26, 107, 59}, {3, 3, 30, 88},
    {3, 1, 30, 62}, {2, 29, 114, 58}, {3, 3, 30, 87}, {2, 31, 30, 72}, {2, 32, 30, 82}, {2, 33, 30, 41},
    {3, 2, 64, 116}, {2, 35, 73, 0}, {2, 37, 79, 141}, {3, 2, 69, 119}, {2, 39, 76, 0}, {2, 41, 70, 79},
    {3, 2, 66, 117}, {2, 43, 75, 0}, {2, 45, 67, 130}, {2, 46, 67, 38}, {3, 1, 62, 114}, {2, 48, 72, 0},
    {2, 50, 63, 79}, {2, 51, 63, 99}, {2, 52, 63, 115}, {2, 53, 113, 79}, {3, 2, 58, 101}, {2, 55, 68, 0},
    {2, 57, 116, 79}, {3, 2, 71, 127}, {2, 59, 77, 0}, {2, 61, 119, 55}, {3, 2, 43, 85}, {2, 63, 52, 0},
    {2, 65, 14, 0}, {3, 1, 14, 34}, {2, 67, 126, 66}, {3, 4, 25, 92}, {2, 69, 125, 36}, {3, 2, 25, 68},
    {3, 0, 25, 20}, {2, 72, 25, 69}, {3, 0, 122, 10}, {3, 0, 123, 50}, {2, 74, 42, 0}, {3, 1, 42, 103},
    {2, 76, 60, 137}, {2, 77, 60, 121}, {2, 78, 60, 136}, {2, 79, 60, 124}, {2, 80, 60, 106},
    {2, 81, 60, 126}, {2, 82, 60, 123}, {2, 83, 60, 122}, {2, 84, 60, 125}, {3, 0, 38, 38},
    {3, 0, 53, 73}, {3, 0, 53, 96}, {3, 0, 34, 38}, {3, 0, 34, 55}, {2, 92, 56, 0}, {2, 92, 83, 0},
    {2, 93, 56, 99}, {2, 93, 83, 99}, {3, 0, 82, 146}, {2, 96, 35, 0}, {3, 0, 35, 67}, {2, 98, 37, 0},
    {3, 0, 37, 74}, {3, 0, 37, 73}, {2, 101, 80, 0}, {3, 0, 80, 74}, {2, 103, 27, 0}, {3, 0, 27, 38},
    {5, 84, 0, 0},
};

static const eland_slot yye_slots[] = {
    {41, 0}, {41, 0}, {41, 0}, {0, 430}, {4, 256}, {41, 0}, {4, 224}, {7, 256}, {8, 256}, {7, 224},
    {8, 224}, {11, 256}, {4, 230}, {13, 256}, {4, 475}, {7, 230}, {8, 230}, {7, 477}, {15, 430},
    {18, 303}, {19, 381}, {21, 256}, {22, 256}, {23, 256}, {5, 295}, {24, 259}, {25, 45}, {27, 256},
    {8, 479}, {29, 256}, {3, 322}, {30, 355}, {32, 256}, {13, 481}, {33, 363}, {34, 223}, {35, 351},
    {36, 359}, {37, 305}, {14, 327}, {4, 208}, {16, 329}, {17, 19}, {7, 208}, {8, 208}, {20, 21},
    {15, 321}, {11, 208}, {23, 23}, {8, 509}, {11, 95}, {26, 313}, {13, 297}, {28, 25}, {11, 409},
    {12, 411}, {31, 341}, {38, 443}, {10, 495}, {40, 439}, {21, 97}, {22, 463}, {23, 99}, {38, 345},
    {8, 473}, {13, 236}, {27, 101}, {4, 192}, {29, 103}, {4, 216}, {7, 192}, {32, 267}, {7, 216},
    {8, 216}, {11, 192}, {4, 200}, {11, 216}, {12, 216}, {7, 200}, {8, 200}, {4, 482}, {11, 487},
    {11, 200}, {7, 482}, {8, 482}, {4, 484}, {8, 401}, {11, 487}, {7, 484}, {4, 501}, {6, 505},
    {6, 499}, {11, 489}, {41, 0}, {41, 0}, {9, 491}, {41, 0}, {41, 0}, {41, 0}, {41, 0}, {41, 0},
    {41, 0}, {41, 0}, {41, 0}, {41, 0}, {41, 0}, {41, 0}, {41, 0}, {41, 0}, {41, 0}, {41, 0},
    {41, 0}, {41, 0}, {41, 0}, {41, 0}, {41, 0}, {41, 0}, {41, 0}, {41, 0}, {41, 0}, {41, 0},
    {41, 0}, {41, 0}, {41, 0}, {41, 0}, {41, 0}, {41, 0},
};

static const eland_frame yye_frames[] = {
    {0, 0, 0}, {90, 0, 174}, {111, 1, 0}, {133, 2, 0}, {112, 0, 0}, {91, 1, 0}, {134, 4, 224},
    {151, 6, 0}, {113, 0, 175}, {166, 7, 0}, {91, 6, 0}, {135, 8, 0}, {92, 0, 0}, {93, 0, 0},
    {94, 0, 0}, {97, 0, 0}, {98, 0, 0}, {101, 0, 0}, {102, 0, 0}, {104, 0, 0}, {110, 0, 0},
    {111, 0, 0}, {165, 0, 0}, {151, 0, 0}, {152, 0, 225}, {91, 8, 0}, {113, 0, 1}, {115, 14, 0},
    {119, 15, 0}, {117, 16, 0}, {124, 17, 0}, {125, 18, 0}, {127, 19, 0}, {166, 0, 0}, {151, 24, 0},
    {148, 0, 0}, {149, 0, 0}, {136, 28, 0}, {115, 0, 0}, {143, 32, 0}, {95, 0, 0}, {96, 0, 0},
    {99, 0, 0}, {100, 0, 0}, {103, 0, 0}, {105, 0, 0}, {106, 0, 0}, {107, 0, 0}, {108, 0, 0},
    {109, 0, 0}, {91, 24, 0}, {163, 35, 0}, {152, 0, 1}, {164, 36, 0}, {150, 0, 0}, {125, 0, 0},
    {124, 0, 0}, {118, 40, 0}, {121, 42, 0}, {123, 43, 0}, {126, 44, 0}, {128, 45, 0}, {129, 46, 0},
    {131, 47, 0}, {132, 48, 0}, {118, 49, 0}, {174, 51, 0}, {162, 0, 0}, {182, 53, 0}, {110, 54, 0},
    {136, 0, 0}, {158, 55, 0}, {125, 57, 0}, {116, 0, 0}, {117, 0, 0}, {138, 58, 0}, {139, 59, 0},
    {141, 60, 0}, {144, 61, 0}, {130, 0, 0}, {141, 63, 0}, {146, 64, 0}, {125, 65, 0}, {187, 66, 0},
    {188, 0, 0}, {171, 71, 0}, {118, 0, 0}, {153, 75, 0}, {155, 76, 0}, {142, 0, 0}, {145, 79, 0},
    {147, 0, 0}, {182, 83, 0}, {183, 0, 0}, {182, 0, 0}, {143, 0, 0}, {120, 0, 0}, {156, 0, 0},
    {157, 89, 0}, {140, 0, 0}, {159, 89, 0}, {160, 90, 0}, {161, 91, 0}, {182, 93, 0}, {175, 0, 0},
    {176, 0, 0}, {177, 0, 0}, {178, 0, 0}, {179, 0, 0}, {180, 0, 0}, {181, 0, 0}, {171, 0, 0},
    {167, 79, 0}, {122, 0, 0}, {168, 97, 0}, {154, 0, 0}, {169, 98, 0}, {172, 100, 0}, {129, 0, 0},
    {173, 102, 0}, {125, 104, 0}, {188, 55, 0}, {117, 105, 0}, {117, 107, 0}, {125, 108, 0},
    {140, 109, 0}, {130, 110, 0}, {184, 112, 0}, {155, 0, 0}, {141, 0, 0}, {170, 113, 0}, {144, 0, 0},
    {159, 0, 0}, {160, 0, 0}, {146, 0, 0}, {161, 0, 0}, {188, 120, 0}, {188, 79, 0}, {153, 0, 0},
    {168, 0, 0}, {169, 0, 0}, {186, 130, 0}, {172, 0, 0}, {173, 0, 0}, {184, 0, 0}, {157, 0, 0},
    {185, 0, 0}, {170, 0, 0}, {186, 0, 0},
};

#define YYE_HAS_CODE 1
#define YYE_REACH_VALUES 10
#define YYE_REACH_CALLS 10

static const YYE_UNUSED unsigned char yye_sets[] = {
    0, 0, 0, 0, 31, 0, 0, 31, 23, 0, 0, 29, 4, 1, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0, 1,
    0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0,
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
    {88, 0, 0}, {89, 0, 0}, {0, 0, 2}, {1, 0, 6}, {14, 0, 8}, {16, 0, 10}, {17, 45, 12}, {18, 47, 15},
    {19, 0, 17}, {20, 45, 19}, {23, 45, 22}, {24, 47, 25}, {25, 47, 28}, {26, 45, 31}, {28, 45, 33},
    {30, 47, 36}, {31, 45, 38}, {33, 47, 40}, {34, 47, 42}, {35, 47, 45}, {36, 47, 47}, {37, 47, 49},
    {38, 0, 51}, {42, 0, 53}, {44, 0, 56}, {45, 0, 59}, {47, 0, 63}, {8, 0, 65}, {4, 0, 67},
    {6, 0, 69}, {87, 47, 71}, {4, 45, 74}, {7, 0, 76}, {81, 47, 78}, {82, 0, 80}, {13, 47, 82},
    {89, 0, 84}, {13, 0, 86}, {49, 47, 88}, {46, 45, 90}, {51, 47, 92}, {66, 0, 94}, {81, 0, 96},
    {48, 47, 98}, {50, 47, 100}, {0, 0, 102}, {3, 0, 104}, {44, 0, 108}, {83, 0, 110}, {87, 0, 112},
    {53, 47, 114}, {52, 47, 117}, {11, 0, 120}, {54, 0, 122}, {84, 0, 124}, {72, 0, 126}, {60, 0, 128},
    {67, 0, 130}, {57, 0, 133}, {84, 0, 135}, {5, 76, 138}, {40, 76, 140}, {47, 0, 142}, {75, 0, 145},
    {76, 0, 147}, {69, 0, 151}, {12, 0, 153}, {63, 0, 155}, {65, 0, 157}, {56, 0, 160}, {73, 0, 162},
    {62, 0, 164}, {68, 0, 166}, {59, 0, 168}, {10, 0, 170}, {86, 76, 172}, {78, 76, 175}, {15, 0, 178},
    {43, 0, 180}, {70, 0, 182}, {64, 0, 185}, {55, 0, 187}, {88, 0, 189}, {74, 0, 191}, {61, 0, 193},
    {58, 0, 195}, {39, 76, 197}, {11, 0, 199}, {21, 0, 202}, {22, 0, 205}, {23, 0, 207}, {27, 0, 210},
    {29, 0, 213}, {32, 0, 216}, {79, 0, 219}, {80, 0, 221}, {71, 0, 224}, {9, 0, 226}, {85, 0, 228},
    {77, 76, 230}, {86, 0, 233},
};

static const eland_index yye_lists[] = {
    0, 0, 45, 47, 0, 0, 0, 0, 0, 0, 0, 0, 0, 9, 0, 0, 0, 0, 0, 0, 5, 0, 0, 7, 0, 81, 0, 0, 0,
    14, 0, 0, 0, 0, 14, 0, 0, 0, 0, 0, 0, 0, 81, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 4,
    0, 45, 47, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 14, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 76, 47, 0, 0, 0, 0, 0, 0, 0, 0, 81, 0,
    0, 81, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 81, 0, 0, 0, 0, 81, 0, 0, 0, 0, 0, 0, 0, 39,
    0, 0, 0, 76, 47, 0, 0, 0, 0, 0, 0, 0, 0, 81, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    40, 0, 81, 0, 0, 0, 0, 0, 0, 81, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 14,
    0, 0, 7, 0, 0, 0, 0, 7, 0, 0, 14, 0, 0, 12, 0, 81, 0, 0, 0, 0, 81, 0, 0, 0, 0, 0, 0, 0,
    0, 81, 0, 0, 0, 0, 15, 17, 18, 19, 20, 21, 24, 25, 26, 27, 29, 31, 32, 34, 35, 36, 37, 38,
    39, 0, 15, 17, 20, 27, 39, 0, 19, 20, 25, 26, 31, 34, 35, 36, 37, 38, 0, 20, 0, 6, 19, 20,
    25, 26, 31, 34, 35, 36, 37, 38, 39, 41, 0, 39, 41, 0, 5, 8, 9, 0, 5, 8, 9, 0,
};

static const eland_index yye_firsts[] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 235, 0, 261, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 274, 0, 0, 0, 0, 291, 0, 0, 0, 0,
    0, 0, 0, 0,
};

static const eland_index yye_closers[] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
};

#if YYE_DEBUG
/* By rule: its line, and where its left and right sides are. */
static const int yye_rule_lines[] = {
    0, 72, 76, 77, 83, 84, 88, 89, 90, 91, 92, 93, 94, 95, 96, 96, 98, 99, 104, 104, 106, 106,
    108, 108, 110, 110, 112, 112, 114, 115, 115, 117, 118, 119, 123, 127, 128, 132, 136, 140,
    141, 145, 149, 153, 154, 158, 159, 163, 167, 168, 172, 173, 174, 178, 178, 183, 184, 188,
    188, 193, 194, 198, 198, 203, 204, 211, 212, 216, 216, 218, 218, 220, 221, 222, 226, 227,
    231, 232, 233, 234, 235, 236, 237, 238, 239, 245, 246, 250, 251, 255, 256, 257, 261, 262,
    266, 267, 271, 272, 276, 277, 278, 282, 283, 287, 288,
};

static const int yye_rule_starts[] = {
    0, 3, 8, 9, 11, 12, 15, 17, 19, 21, 24, 27, 31, 34, 37, 38, 42, 44, 46, 47, 51, 52, 56,
    57, 61, 62, 66, 67, 72, 75, 76, 81, 85, 89, 91, 95, 96, 98, 102, 106, 107, 109, 111, 115,
    116, 118, 121, 123, 126, 127, 129, 131, 133, 135, 136, 140, 141, 143, 144, 148, 149, 151,
    152, 156, 157, 159, 160, 163, 164, 170, 171, 175, 177, 180, 182, 183, 186, 189, 192, 196,
    199, 201, 204, 207, 210, 213, 215, 217, 219, 221, 223, 225, 227, 228, 230, 232, 234, 235,
    237, 238, 240, 242, 243, 245, 246,
};

static const int yye_rule_symbols[] = {
    41, 42, 0, 42, 44, 3, 75, 43, 43, 43, 15, 44, 44, 45, 44, 45, 47, 45, 14, 45, 16, 45, 17,
    8, 45, 26, 89, 45, 20, 4, 83, 45, 23, 6, 45, 28, 13, 46, 45, 31, 46, 72, 45, 38, 45, 1,
    48, 47, 35, 48, 54, 49, 47, 30, 49, 54, 50, 47, 36, 50, 57, 51, 47, 33, 51, 60, 52, 47,
    25, 13, 52, 63, 47, 34, 66, 53, 47, 24, 81, 53, 69, 47, 18, 87, 13, 47, 37, 87, 13, 47,
    19, 54, 84, 56, 55, 55, 55, 54, 56, 82, 88, 85, 57, 84, 59, 58, 58, 58, 57, 59, 81, 60,
    84, 62, 61, 61, 61, 60, 62, 82, 88, 62, 8, 63, 65, 64, 64, 64, 63, 65, 81, 65, 11, 65, 12,
    67, 66, 81, 67, 68, 68, 68, 66, 70, 69, 81, 70, 71, 71, 71, 69, 73, 72, 13, 73, 74, 74,
    74, 72, 75, 75, 76, 75, 77, 76, 5, 86, 39, 77, 79, 78, 76, 40, 78, 79, 76, 38, 76, 47, 38,
    76, 1, 79, 79, 80, 79, 80, 81, 86, 80, 13, 86, 80, 11, 13, 86, 80, 27, 13, 80, 22, 80, 32,
    81, 80, 23, 6, 80, 21, 6, 80, 29, 11, 81, 82, 81, 8, 82, 4, 82, 7, 83, 87, 83, 8, 83, 13,
    84, 84, 11, 85, 89, 85, 9, 86, 86, 10, 87, 87, 6, 87, 4, 88, 88, 6, 89, 89, 8,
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
        } else if (yystep_->yyoperation_ > ELAND_RETURN) {
            return ELAND_FATE_FAILS;
        } else {
            yyat_ = yystep_->yynext_;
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
        "%merge",
        "%nterm",
        "%param",
        "%prec",
        "precedence directive",
        "%start",
        "%token",
        "%type",
        "%union",
        "';'",
        "':'",
        "'|'",
        "$accept",
        "file",
        "epilogue",
        "declarations",
        "declaration",
        "$@1",
        "declaration",
        "$@2",
        "$@3",
        "$@4",
        "$@5",
        "$@6",
        "$@7",
        "definitions",
        "more_definitions",
        "definition",
        "typed_symbols",
        "more_typed_symbols",
        "typed_symbol",
        "operators",
        "more_operators",
        "operator",
        "handled_list",
        "more_handled",
        "handled",
        "starts",
        "$@8",
        "more_starts",
        "keywords",
        "$@9",
        "more_keywords",
        "parameters",
        "$@10",
        "more_parameters",
        "rules",
        "rule",
        "$@11",
        "$@12",
        "items",
        "item",
        "symbol",
        "name",
        "value",
        "optional_tag",
        "optional_alias",
        "optional_label",
        "optional_name",
        "optional_number",
        "optional_string",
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
        "%merge",
        "%nterm",
        "%param",
        "%prec",
        "precedence directive",
        "%start",
        "%token",
        "%type",
        "%union",
        "';'",
        "':'",
        "'|'",
        "$accept",
        "file",
        "epilogue",
        "declarations",
        "a declaration",
        "$@1",
        "a declaration",
        "$@2",
        "$@3",
        "$@4",
        "$@5",
        "$@6",
        "$@7",
        "definitions",
        "more_definitions",
        "definition",
        "typed_symbols",
        "more_typed_symbols",
        "typed_symbol",
        "operators",
        "more_operators",
        "operator",
        "handled_list",
        "more_handled",
        "handled",
        "starts",
        "$@8",
        "more_starts",
        "keywords",
        "$@9",
        "more_keywords",
        "parameters",
        "$@10",
        "more_parameters",
        "rules",
        "a rule",
        "$@11",
        "$@12",
        "items",
        "item",
        "a symbol",
        "name",
        "value",
        "optional_tag",
        "optional_alias",
        "optional_label",
        "optional_name",
        "optional_number",
        "optional_string",
    };
    return yye_names[yysymbol];
}

enum { YYE_MESSAGE_SIZE = 522 };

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

#define YYACCEPT goto yyacceptlab
#define YYABORT goto yyabortlab
#define YYERROR goto yyerrorlab
#define YYNOMEM goto yyexhaustedlab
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
    YYE_CALL(yye_parse_file, 0, 84);
    if (yye_token == ELAND_EMPTY) {
        YYE_READ(1);
    }
    YYE_EXPECT(yye_token == 0 /* END */, 1);
    YYE_SHIFT(2);
    YYE_STOP(2);

/* file */
yye_parse_file:
    YYE_CALL(yye_parse_declarations, 0, 87);
    YYE_EXPECT(yye_token == 258 /* SECTION */, 3);
    YYE_SHIFT(2);
    YYE_READ(120);
    if (YYE_IS_SPECIAL)
        YYE_STOP(120);
    YYE_CALL(yye_parse_rules, 2, 120);
    YYE_KEEP_CALLS();
    YYE_CALL(yye_parse_epilogue, 3, 86);
    /* file: declarations SECTION rules epilogue */
    YYE_JOIN(4);
    goto yye_return1;

/* declarations */
yye_parse_declarations:
    if (YYE_MAYBE(yye_token == 258 /* SECTION */)) {
        /* declarations: %empty */
        YYE_JOIN(0);
        goto yye_return2;
    }
    YYE_CALL(yye_parse_declaration, 0, 91);
    if (yye_token == ELAND_EMPTY) {
        YYE_READ(88);
    }
    YYE_KEEP_CALLS();
    if (YYE_IS_DEEP(1))
        YYE_STOP(88);
    YYE_CALL(yye_parse_declarations, 1, 88);
    /* declarations: declaration declarations */
    YYE_JOIN(2);
    goto yye_return2;

/* declaration */
yye_parse_declaration:
    if (YYE_MAYBE(yye_token == ';')) {
        YYE_SHIFT(1);
        /* declaration: ';' */
        YYE_JOIN(1);
        goto yye_return3;
    }
    if (YYE_MAYBE(yye_token == 286 /* PARAM */)) {
        YYE_SHIFT(1);
        /* declaration: PARAM {...} . parameters */
        YYE_REDUCE(yye_rule14_declaration, 0, 170);
        YYE_READ(117);
        YYE_CALL(yye_parse_parameters, 2, 117);
        /* declaration: PARAM {...} parameters */
        YYE_JOIN(3);
        goto yye_return3;
    }
    if (YYE_MAYBE(yye_token == 283 /* INITIAL_ACTION */)) {
        YYE_SHIFT(1);
        YYE_READ(12);
        YYE_EXPECT(yye_token == 268 /* BLOCK */, 12);
        YYE_SHIFT(2);
        /* declaration: INITIAL_ACTION BLOCK */
        YYE_REDUCE(yye_rule13_declaration, 2, 169);
        goto yye_return3;
    }
    if (YYE_MAYBE(yye_token == 281 /* HEADER */)) {
        YYE_SHIFT(1);
        YYE_READ(156);
        if (YYE_IS_SPECIAL)
            YYE_STOP(156);
        YYE_CALL(yye_parse_optional_string, 1, 156);
        /* declaration: HEADER optional_string */
        YYE_REDUCE(yye_rule10_declaration, 2, 166);
        goto yye_return3;
    }
    if (YYE_MAYBE(yye_token == 278 /* EXPECT */)) {
        YYE_SHIFT(1);
        YYE_READ(11);
        YYE_EXPECT(yye_token == 261 /* NUMBER */, 11);
        YYE_SHIFT(2);
        /* declaration: EXPECT NUMBER */
        YYE_REDUCE(yye_rule12_declaration, 2, 168);
        goto yye_return3;
    }
    if (YYE_MAYBE(yye_token == 275 /* DEFINE */)) {
        YYE_SHIFT(1);
        YYE_READ(10);
        YYE_EXPECT(yye_token == 259 /* IDENTIFIER */, 10);
        YYE_SHIFT(2);
        YYE_READ(139);
        if (YYE_IS_SPECIAL)
            YYE_STOP(139);
        YYE_CALL(yye_parse_value, 2, 139);
        /* declaration: DEFINE IDENTIFIER value */
        YYE_REDUCE(yye_rule11_declaration, 3, 167);
        goto yye_return3;
    }
    if (YYE_MAYBE(yye_token == 272 /* TEXT_SETTING */)) {
        YYE_SHIFT(1);
        YYE_READ(9);
        YYE_EXPECT(yye_token == 263 /* STRING */, 9);
        YYE_SHIFT(2);
        /* declaration: TEXT_SETTING STRING */
        YYE_REDUCE(yye_rule9_declaration, 2, 165);
        goto yye_return3;
    }
    if (YYE_MAYBE(yye_token == 271 /* FLAG */)) {
        YYE_SHIFT(1);
        /* declaration: FLAG */
        YYE_REDUCE(yye_rule8_declaration, 1, 164);
        goto yye_return3;
    }
    if (YYE_MAYBE(yye_token == 269 /* PROLOGUE */)) {
        YYE_SHIFT(1);
        /* declaration: PROLOGUE */
        YYE_REDUCE(yye_rule7_declaration, 1, 163);
        goto yye_return3;
    }
    YYE_GO_ON_IN(yye_parse_movable_declaration);

/* rules */
yye_parse_rules:
    if (YYE_MAYBE(yye_token == 0 /* END */ || yye_token == 270 /* EPILOGUE */)) {
        /* rules: %empty */
        YYE_JOIN(0);
        goto yye_return4;
    }
    YYE_CALL(yye_parse_rule_part, 0, 124);
    if (yye_token == ELAND_EMPTY) {
        YYE_READ(121);
        if (YYE_IS_SPECIAL)
            YYE_STOP(121);
    }
    YYE_KEEP_CALLS();
    if (YYE_IS_DEEP(1))
        YYE_STOP(121);
    YYE_CALL(yye_parse_rules, 1, 121);
    /* rules: rule_part rules */
    YYE_JOIN(2);
    goto yye_return4;

/* epilogue */
yye_parse_epilogue:
    if (YYE_MAYBE(yye_token == 270 /* EPILOGUE */)) {
        YYE_SHIFT(1);
        /* epilogue: EPILOGUE */
        YYE_REDUCE(yye_rule3_epilogue, 1, 160);
        goto yye_return5;
    }
    /* epilogue: %empty */
    YYE_JOIN(0);
    goto yye_return5;

/* optional_string */
yye_parse_optional_string:
    if (YYE_MAYBE(yye_token == 263 /* STRING */)) {
        YYE_SHIFT(1);
        /* optional_string: STRING */
        YYE_JOIN(1);
        goto yye_return6;
    }
    /* optional_string: %empty */
    YYE_REDUCE(yye_rule103_optional_string, 0, 253);
    goto yye_return6;

/* movable_declaration */
yye_parse_movable_declaration:
    if (YYE_MAYBE(yye_token == 292 /* UNION */)) {
        YYE_SHIFT(1);
        YYE_READ(152);
        if (YYE_IS_SPECIAL)
            YYE_STOP(152);
        YYE_CALL(yye_parse_optional_name, 1, 152);
        if (yye_token == ELAND_EMPTY) {
            YYE_READ(32);
        }
        YYE_EXPECT(yye_token == 268 /* BLOCK */, 32);
        YYE_SHIFT(3);
        /* movable_declaration: UNION optional_name BLOCK */
        YYE_REDUCE(yye_rule32_movable_declaration, 3, 189);
        goto yye_return7;
    }
    if (YYE_MAYBE(yye_token == 291 /* TYPE */)) {
        YYE_SHIFT(1);
        /* movable_declaration: TYPE {...} . typed_symbols */
        YYE_REDUCE(yye_rule22_movable_declaration, 0, 179);
        YYE_READ(99);
        if (YYE_IS_SPECIAL)
            YYE_STOP(99);
        YYE_CALL(yye_parse_typed_symbols, 2, 99);
        /* movable_declaration: TYPE {...} typed_symbols */
        YYE_JOIN(3);
        goto yye_return7;
    }
    if (YYE_MAYBE(yye_token == 290 /* TOKEN */)) {
        YYE_SHIFT(1);
        /* movable_declaration: TOKEN {...} . definitions */
        YYE_REDUCE(yye_rule18_movable_declaration, 0, 175);
        YYE_READ(95);
        if (YYE_IS_SPECIAL)
            YYE_STOP(95);
        YYE_CALL(yye_parse_definitions, 2, 95);
        /* movable_declaration: TOKEN {...} definitions */
        YYE_JOIN(3);
        goto yye_return7;
    }
    if (YYE_MAYBE(yye_token == 289 /* START */)) {
        YYE_SHIFT(1);
        YYE_READ(111);
        YYE_CALL(yye_parse_starts, 1, 111);
        /* movable_declaration: START starts */
        YYE_JOIN(2);
        goto yye_return7;
    }
    if (YYE_MAYBE(yye_token == 288 /* PRECEDENCE */)) {
        YYE_SHIFT(1);
        /* movable_declaration: PRECEDENCE {...} . operators */
        YYE_REDUCE(yye_rule24_movable_declaration, 0, 181);
        YYE_READ(103);
        if (YYE_IS_SPECIAL)
            YYE_STOP(103);
        YYE_CALL(yye_parse_operators, 2, 103);
        /* movable_declaration: PRECEDENCE {...} operators */
        YYE_JOIN(3);
        goto yye_return7;
    }
    if (YYE_MAYBE(yye_token == 285 /* NTERM */)) {
        YYE_SHIFT(1);
        /* movable_declaration: NTERM {...} . definitions */
        YYE_REDUCE(yye_rule20_movable_declaration, 0, 177);
        YYE_READ(94);
        if (YYE_IS_SPECIAL)
            YYE_STOP(94);
        YYE_CALL(yye_parse_definitions, 2, 94);
        /* movable_declaration: NTERM {...} definitions */
        YYE_JOIN(3);
        goto yye_return7;
    }
    if (YYE_MAYBE(yye_token == 280 /* HANDLER */)) {
        YYE_SHIFT(1);
        YYE_READ(22);
        YYE_EXPECT(yye_token == 268 /* BLOCK */, 22);
        YYE_SHIFT(2);
        /* movable_declaration: HANDLER BLOCK {...} . handled_list */
        YYE_REDUCE(yye_rule26_movable_declaration, 0, 183);
        YYE_READ(107);
        YYE_CALL(yye_parse_handled_list, 3, 107);
        /* movable_declaration: HANDLER BLOCK {...} handled_list */
        YYE_JOIN(4);
        goto yye_return7;
    }
    if (YYE_MAYBE(yye_token == 279 /* FALLBACK */)) {
        YYE_SHIFT(1);
        YYE_READ(129);
        YYE_CALL(yye_parse_symbol, 1, 129);
        /* movable_declaration: FALLBACK symbol {...} . keywords */
        YYE_REDUCE(yye_rule29_movable_declaration, 0, 186);
        YYE_READ(114);
        YYE_CALL(yye_parse_keywords, 3, 114);
        /* movable_declaration: FALLBACK symbol {...} keywords */
        YYE_JOIN(4);
        goto yye_return7;
    }
    if (YYE_MAYBE(yye_token == 274 /* DEFAULT_PREC */)) {
        YYE_SHIFT(1);
        /* movable_declaration: DEFAULT_PREC */
        YYE_REDUCE(yye_rule33_movable_declaration, 1, 190);
        goto yye_return7;
    }
    YYE_EXPECT(yye_token == 273 /* CODE */, 18);
    YYE_SHIFT(1);
    YYE_READ(151);
    if (YYE_IS_SPECIAL)
        YYE_STOP(151);
    YYE_CALL(yye_parse_optional_name, 1, 151);
    if (yye_token == ELAND_EMPTY) {
        YYE_READ(28);
    }
    YYE_EXPECT(yye_token == 268 /* BLOCK */, 28);
    YYE_SHIFT(3);
    /* movable_declaration: CODE optional_name BLOCK */
    YYE_REDUCE(yye_rule31_movable_declaration, 3, 188);
    goto yye_return7;

/* rule_part */
yye_parse_rule_part:
    if (YYE_MAYBE(yye_token == '|')) {
        YYE_SHIFT(1);
        /* rule_part: '|' {...} . items */
        YYE_REDUCE(yye_rule69_rule_part, 0, 219);
        YYE_READ(125);
        if (YYE_IS_SPECIAL)
            YYE_STOP(125);
        YYE_CALL(yye_parse_items, 2, 125);
        /* rule_part: '|' {...} items */
        YYE_JOIN(3);
        goto yye_return8;
    }
    if (YYE_MAYBE(yye_token == ';')) {
        YYE_SHIFT(1);
        /* rule_part: ';' */
        YYE_JOIN(1);
        goto yye_return8;
    }
    if (YYE_MAYBE(yye_token == 260 /* LEFT_SIDE */)) {
        YYE_SHIFT(1);
        YYE_READ(147);
        if (YYE_IS_SPECIAL)
            YYE_STOP(147);
        YYE_CALL(yye_parse_optional_label, 1, 147);
        if (yye_token == ELAND_EMPTY) {
            YYE_READ(23);
        }
        YYE_EXPECT(yye_token == ':', 23);
        YYE_SHIFT(3);
        /* rule_part: LEFT_SIDE optional_label ':' {...} . items */
        YYE_REDUCE(yye_rule67_rule_part, 0, 217);
        YYE_READ(126);
        if (YYE_IS_SPECIAL)
            YYE_STOP(126);
        YYE_CALL(yye_parse_items, 4, 126);
        /* rule_part: LEFT_SIDE optional_label ':' {...} items */
        YYE_JOIN(5);
        goto yye_return8;
    }
    YYE_CALL(yye_parse_movable_declaration, 0, 93);
    if (yye_token == ELAND_EMPTY) {
        YYE_READ(26);
    }
    YYE_EXPECT(yye_token == ';', 26);
    YYE_SHIFT(2);
    /* rule_part: movable_declaration ';' */
    YYE_REDUCE(yye_rule72_rule_part, 2, 222);
    goto yye_return8;

/* value */
yye_parse_value:
    if (YYE_MAYBE(yye_token == 268 /* BLOCK */)) {
        YYE_SHIFT(1);
        /* value: BLOCK */
        YYE_JOIN(1);
        goto yye_return9;
    }
    if (YYE_MAYBE(yye_token == 263 /* STRING */)) {
        YYE_SHIFT(1);
        /* value: STRING */
        YYE_JOIN(1);
        goto yye_return9;
    }
    YYE_GO_ON_IN(yye_parse_optional_name);

/* parameters */
yye_parse_parameters:
    YYE_EXPECT(yye_token == 268 /* BLOCK */, 21);
    YYE_SHIFT(1);
    /* parameters: BLOCK {...} . more_parameters */
    YYE_REDUCE(yye_rule61_parameters, 0, 212);
    YYE_READ(119);
    if (YYE_IS_SPECIAL)
        YYE_STOP(119);
    YYE_CALL(yye_parse_more_parameters, 2, 119);
    /* parameters: BLOCK {...} more_parameters */
    YYE_JOIN(3);
    goto yye_return10;

/* optional_name */
yye_parse_optional_name:
    if (YYE_MAYBE(yye_token == 261 /* NUMBER */)) {
        YYE_SHIFT(1);
        /* optional_name: NUMBER */
        YYE_JOIN(1);
        goto yye_return11;
    }
    if (YYE_MAYBE(yye_token == 259 /* IDENTIFIER */)) {
        YYE_SHIFT(1);
        /* optional_name: IDENTIFIER */
        YYE_JOIN(1);
        goto yye_return11;
    }
    /* optional_name: %empty */
    YYE_REDUCE(yye_rule98_optional_name, 0, 248);
    goto yye_return11;

/* symbol */
yye_parse_symbol:
    if (YYE_MAYBE(yye_token == 263 /* STRING */)) {
        YYE_SHIFT(1);
        /* symbol: STRING */
        YYE_JOIN(1);
        goto yye_return12;
    }
    YYE_GO_ON_IN(yye_parse_name);

/* starts */
yye_parse_starts:
    YYE_CALL(yye_parse_symbol, 0, 130);
    /* starts: symbol {...} . more_starts */
    YYE_REDUCE(yye_rule53_starts, 0, 206);
    YYE_READ(113);
    if (YYE_IS_SPECIAL)
        YYE_STOP(113);
    YYE_CALL(yye_parse_more_starts, 2, 113);
    /* starts: symbol {...} more_starts */
    YYE_JOIN(3);
    goto yye_return13;

/* optional_label */
yye_parse_optional_label:
    if (YYE_MAYBE(yye_token == 265 /* LABEL */)) {
        YYE_SHIFT(1);
        /* optional_label: LABEL */
        YYE_JOIN(1);
        goto yye_return14;
    }
    /* optional_label: %empty */
    YYE_REDUCE(yye_rule96_optional_label, 0, 246);
    goto yye_return14;

/* definitions */
yye_parse_definitions:
    YYE_CALL(yye_parse_optional_tag, 0, 140);
    if (yye_token == ELAND_EMPTY) {
        YYE_READ(98);
    }
yye_step98:
    YYE_KEEP_CALLS();
    YYE_CALL(yye_parse_definition, 1, 98);
    if (yye_token == ELAND_EMPTY) {
        YYE_READ(97);
        if (YYE_IS_SPECIAL)
            YYE_STOP(97);
    }
    YYE_KEEP_CALLS();
    YYE_CALL(yye_parse_more_definitions, 2, 97);
    /* definitions: optional_tag definition more_definitions */
    YYE_JOIN(3);
    goto yye_return15;

/* definitions */
yye_parse_definitions_2:
    YYE_CALL(yye_parse_optional_tag_3, 0, 143);
    if (yye_token == ELAND_EMPTY) {
        YYE_READ(98);
    }
    goto yye_step98;

/* operators */
yye_parse_operators:
    YYE_CALL(yye_parse_optional_tag, 0, 141);
    if (yye_token == ELAND_EMPTY) {
        YYE_READ(106);
    }
yye_step106:
    YYE_KEEP_CALLS();
    YYE_CALL(yye_parse_operator, 1, 106);
    if (yye_token == ELAND_EMPTY) {
        YYE_READ(105);
        if (YYE_IS_SPECIAL)
            YYE_STOP(105);
    }
    YYE_KEEP_CALLS();
    YYE_CALL(yye_parse_more_operators, 2, 105);
    /* operators: optional_tag operator more_operators */
    YYE_JOIN(3);
    goto yye_return16;

/* operators */
yye_parse_operators_2:
    YYE_CALL(yye_parse_optional_tag_2, 0, 144);
    if (yye_token == ELAND_EMPTY) {
        YYE_READ(106);
    }
    goto yye_step106;

/* typed_symbols */
yye_parse_typed_symbols:
    YYE_CALL(yye_parse_optional_tag, 0, 142);
    if (yye_token == ELAND_EMPTY) {
        YYE_READ(102);
    }
yye_step102:
    YYE_KEEP_CALLS();
    YYE_CALL(yye_parse_typed_symbol, 1, 102);
    YYE_READ(101);
    if (YYE_IS_SPECIAL)
        YYE_STOP(101);
    YYE_CALL(yye_parse_more_typed_symbols, 2, 101);
    /* typed_symbols: optional_tag typed_symbol more_typed_symbols */
    YYE_JOIN(3);
    goto yye_return17;

/* typed_symbols */
yye_parse_typed_symbols_2:
    YYE_CALL(yye_parse_optional_tag_2, 0, 145);
    if (yye_token == ELAND_EMPTY) {
        YYE_READ(102);
    }
    goto yye_step102;

/* items */
yye_parse_items:
    if (YYE_MAYBE(YYE_IS_IN(0 /* IDENTIFIER CHARACTER STRING TAG BLOCK DPREC EMPTY EXPECT and 3 more */))) {
        YYE_CALL(yye_parse_item, 0, 128);
        if (yye_token == ELAND_EMPTY) {
            YYE_READ(127);
            if (YYE_IS_SPECIAL)
                YYE_STOP(127);
        }
        YYE_KEEP_CALLS();
        if (YYE_IS_DEEP(1))
            YYE_STOP(127);
        YYE_CALL(yye_parse_items, 1, 127);
        /* items: item items */
        YYE_JOIN(2);
        goto yye_return18;
    }
    /* items: %empty */
    YYE_JOIN(0);
    goto yye_return18;

/* more_parameters */
yye_parse_more_parameters:
    if (YYE_MAYBE(yye_token == 268 /* BLOCK */)) {
        if (YYE_IS_DEEP(0))
            YYE_STOP(21);
        YYE_GO_ON_IN(yye_parse_parameters);
    }
    /* more_parameters: %empty */
    YYE_JOIN(0);
    goto yye_return19;

/* name */
yye_parse_name:
    if (YYE_MAYBE(yye_token == 262 /* CHARACTER */)) {
        YYE_SHIFT(1);
        /* name: CHARACTER */
        YYE_JOIN(1);
        goto yye_return20;
    }
    YYE_EXPECT(yye_token == 259 /* IDENTIFIER */, 39);
    YYE_SHIFT(1);
    /* name: IDENTIFIER */
    YYE_JOIN(1);
    goto yye_return20;

/* keywords */
yye_parse_keywords:
    YYE_CALL(yye_parse_symbol, 0, 131);
    /* keywords: symbol {...} . more_keywords */
    YYE_REDUCE(yye_rule57_keywords, 0, 209);
    YYE_READ(116);
    if (YYE_IS_SPECIAL)
        YYE_STOP(116);
    YYE_CALL(yye_parse_more_keywords, 2, 116);
    /* keywords: symbol {...} more_keywords */
    YYE_JOIN(3);
    goto yye_return21;

/* handled_list */
yye_parse_handled_list:
    YYE_CALL(yye_parse_handled, 0, 110);
    YYE_READ(109);
    if (YYE_IS_SPECIAL)
        YYE_STOP(109);
    YYE_CALL(yye_parse_more_handled, 1, 109);
    /* handled_list: handled more_handled */
    YYE_JOIN(2);
    goto yye_return22;

/* optional_tag */
yye_parse_optional_tag:
    if (YYE_MAYBE(yye_token == 266 /* TAG */)) {
        goto yye_shift243;
    }
yye_step241:
    /* optional_tag: %empty */
    YYE_JOIN(0);
    goto yye_return23;

/* optional_tag */
yye_parse_optional_tag_2:
    if (YYE_MAYBE(yye_token == 266 /* TAG */)) {
        goto yye_shift243;
    }
    YYE_EXPECT(YYE_IS_IN(1 /* IDENTIFIER CHARACTER STRING */), 81);
    goto yye_step241;
yye_shift243:
    YYE_SHIFT(1);
    /* optional_tag: TAG */
    YYE_REDUCE(yye_rule93_optional_tag, 1, 243);
    goto yye_return23;

/* handled */
yye_parse_handled:
    if (YYE_MAYBE(yye_token == 267 /* ANY_TAG */)) {
        YYE_SHIFT(1);
        /* handled: ANY_TAG */
        YYE_REDUCE(yye_rule52_handled, 1, 205);
        goto yye_return24;
    }
    if (YYE_MAYBE(yye_token == 266 /* TAG */)) {
        YYE_SHIFT(1);
        /* handled: TAG */
        YYE_REDUCE(yye_rule51_handled, 1, 204);
        goto yye_return24;
    }
    YYE_CALL(yye_parse_symbol, 0, 135);
    /* handled: symbol */
    YYE_REDUCE(yye_rule50_handled, 1, 203);
    goto yye_return24;

/* definition */
yye_parse_definition:
    YYE_CALL(yye_parse_name, 0, 137);
    YYE_READ(154);
    if (YYE_IS_SPECIAL)
        YYE_STOP(154);
    YYE_CALL(yye_parse_optional_number, 1, 154);
    if (yye_token == ELAND_EMPTY) {
        YYE_READ(146);
        if (YYE_IS_SPECIAL)
            YYE_STOP(146);
    }
    YYE_KEEP_CALLS();
    YYE_CALL(yye_parse_optional_alias, 2, 146);
    /* definition: name optional_number optional_alias */
    YYE_REDUCE(yye_rule37_definition, 3, 193);
    goto yye_return25;

/* operator */
yye_parse_operator:
    if (YYE_MAYBE(yye_token == 263 /* STRING */)) {
        YYE_SHIFT(1);
        /* operator: STRING */
        YYE_REDUCE(yye_rule46_operator, 1, 200);
        goto yye_return26;
    }
    YYE_CALL(yye_parse_name, 0, 138);
    YYE_READ(155);
    if (YYE_IS_SPECIAL)
        YYE_STOP(155);
    YYE_CALL(yye_parse_optional_number, 1, 155);
    /* operator: name optional_number */
    YYE_REDUCE(yye_rule45_operator, 2, 199);
    goto yye_return26;

/* more_starts */
yye_parse_more_starts:
    if (YYE_MAYBE(YYE_IS_IN(1 /* IDENTIFIER CHARACTER STRING */))) {
        if (YYE_IS_DEEP(0))
            YYE_STOP(130);
        YYE_GO_ON_IN(yye_parse_starts);
    }
    /* more_starts: %empty */
    YYE_JOIN(0);
    goto yye_return27;

/* typed_symbol */
yye_parse_typed_symbol:
    YYE_CALL(yye_parse_symbol, 0, 132);
    /* typed_symbol: symbol */
    YYE_REDUCE(yye_rule41_typed_symbol, 1, 196);
    goto yye_return28;

/* item */
yye_parse_item:
    if (YYE_MAYBE(yye_token == 287 /* PREC */)) {
        YYE_SHIFT(1);
        YYE_READ(133);
        YYE_CALL(yye_parse_symbol, 1, 133);
        /* item: PREC symbol */
        YYE_REDUCE(yye_rule81_item, 2, 232);
        goto yye_return29;
    }
    if (YYE_MAYBE(yye_token == 284 /* MERGE */)) {
        YYE_SHIFT(1);
        YYE_READ(51);
        YYE_EXPECT(yye_token == 266 /* TAG */, 51);
        YYE_SHIFT(2);
        /* item: MERGE TAG */
        YYE_REDUCE(yye_rule84_item, 2, 235);
        goto yye_return29;
    }
    if (YYE_MAYBE(yye_token == 282 /* IF */)) {
        YYE_SHIFT(1);
        YYE_READ(50);
        YYE_EXPECT(yye_token == 268 /* BLOCK */, 50);
        YYE_SHIFT(2);
        /* item: IF BLOCK */
        YYE_REDUCE(yye_rule79_item, 2, 230);
        goto yye_return29;
    }
    if (YYE_MAYBE(yye_token == 278 /* EXPECT */)) {
        YYE_SHIFT(1);
        YYE_READ(49);
        YYE_EXPECT(yye_token == 261 /* NUMBER */, 49);
        YYE_SHIFT(2);
        /* item: EXPECT NUMBER */
        YYE_REDUCE(yye_rule82_item, 2, 233);
        goto yye_return29;
    }
    if (YYE_MAYBE(yye_token == 277 /* EMPTY */)) {
        YYE_SHIFT(1);
        /* item: EMPTY */
        YYE_REDUCE(yye_rule80_item, 1, 231);
        goto yye_return29;
    }
    if (YYE_MAYBE(yye_token == 276 /* DPREC */)) {
        YYE_SHIFT(1);
        YYE_READ(48);
        YYE_EXPECT(yye_token == 261 /* NUMBER */, 48);
        YYE_SHIFT(2);
        /* item: DPREC NUMBER */
        YYE_REDUCE(yye_rule83_item, 2, 234);
        goto yye_return29;
    }
    if (YYE_MAYBE(yye_token == 268 /* BLOCK */)) {
        YYE_SHIFT(1);
        YYE_READ(148);
        if (YYE_IS_SPECIAL)
            YYE_STOP(148);
        YYE_CALL(yye_parse_optional_label, 1, 148);
        /* item: BLOCK optional_label */
        YYE_REDUCE(yye_rule77_item, 2, 228);
        goto yye_return29;
    }
    if (YYE_MAYBE(yye_token == 266 /* TAG */)) {
        YYE_SHIFT(1);
        YYE_READ(47);
        YYE_EXPECT(yye_token == 268 /* BLOCK */, 47);
        YYE_SHIFT(2);
        YYE_READ(149);
        if (YYE_IS_SPECIAL)
            YYE_STOP(149);
        YYE_CALL(yye_parse_optional_label, 2, 149);
        /* item: TAG BLOCK optional_label */
        YYE_REDUCE(yye_rule78_item, 3, 229);
        goto yye_return29;
    }
    YYE_CALL(yye_parse_symbol, 0, 134);
    YYE_READ(150);
    if (YYE_IS_SPECIAL)
        YYE_STOP(150);
    YYE_CALL(yye_parse_optional_label, 1, 150);
    /* item: symbol optional_label */
    YYE_REDUCE(yye_rule76_item, 2, 227);
    goto yye_return29;

/* more_handled */
yye_parse_more_handled:
    if (YYE_MAYBE(YYE_IS_IN(2 /* IDENTIFIER CHARACTER STRING TAG ANY_TAG */))) {
        if (YYE_IS_DEEP(0))
            YYE_STOP(110);
        YYE_GO_ON_IN(yye_parse_handled_list);
    }
    /* more_handled: %empty */
    YYE_JOIN(0);
    goto yye_return30;

/* more_definitions */
yye_parse_more_definitions:
    if (YYE_MAYBE(YYE_IS_IN(3 /* IDENTIFIER CHARACTER TAG */))) {
        if (YYE_IS_DEEP(0))
            YYE_STOP(143);
        YYE_GO_ON_IN(yye_parse_definitions_2);
    }
    /* more_definitions: %empty */
    YYE_JOIN(0);
    goto yye_return31;

/* more_operators */
yye_parse_more_operators:
    if (YYE_MAYBE(YYE_IS_IN(4 /* IDENTIFIER CHARACTER STRING TAG */))) {
        if (YYE_IS_DEEP(0))
            YYE_STOP(144);
        YYE_GO_ON_IN(yye_parse_operators_2);
    }
    /* more_operators: %empty */
    YYE_JOIN(0);
    goto yye_return32;

/* more_typed_symbols */
yye_parse_more_typed_symbols:
    if (YYE_MAYBE(YYE_IS_IN(4 /* IDENTIFIER CHARACTER STRING TAG */))) {
        if (YYE_IS_DEEP(0))
            YYE_STOP(145);
        YYE_GO_ON_IN(yye_parse_typed_symbols_2);
    }
    /* more_typed_symbols: %empty */
    YYE_JOIN(0);
    goto yye_return33;

/* more_keywords */
yye_parse_more_keywords:
    if (YYE_MAYBE(YYE_IS_IN(1 /* IDENTIFIER CHARACTER STRING */))) {
        if (YYE_IS_DEEP(0))
            YYE_STOP(131);
        YYE_GO_ON_IN(yye_parse_keywords);
    }
    /* more_keywords: %empty */
    YYE_JOIN(0);
    goto yye_return34;

/* optional_number */
yye_parse_optional_number:
    if (YYE_MAYBE(yye_token == 261 /* NUMBER */)) {
        YYE_SHIFT(1);
        /* optional_number: NUMBER */
        YYE_JOIN(1);
        goto yye_return35;
    }
    /* optional_number: %empty */
    YYE_REDUCE(yye_rule101_optional_number, 0, 251);
    goto yye_return35;

/* optional_alias */
yye_parse_optional_alias:
    if (YYE_MAYBE(yye_token == 264 /* TRANSLATABLE */)) {
        YYE_SHIFT(1);
        /* optional_alias: TRANSLATABLE */
        YYE_JOIN(1);
        goto yye_return36;
    }
    YYE_GO_ON_IN(yye_parse_optional_string);

/* optional_tag */
yye_parse_optional_tag_3:
    if (YYE_MAYBE(yye_token == 266 /* TAG */)) {
        YYE_SHIFT(1);
        /* optional_tag: TAG */
        YYE_REDUCE(yye_rule93_optional_tag, 1, 244);
        goto yye_return37;
    }
    YYE_EXPECT(yye_token == 259 /* IDENTIFIER */ || yye_token == 262 /* CHARACTER */, 78);
    /* optional_tag: %empty */
    YYE_JOIN(0);
    goto yye_return37;

yye_return1: /* from yye_parse_file */
    switch (*--yye_call) {
    case 84: goto yye_after_84;
    default: goto yye_leave;
    }

yye_return2: /* from yye_parse_declarations */
    switch (*--yye_call) {
    case 87: goto yye_after_87;
    case 88: goto yye_after_88;
    default: goto yye_leave;
    }

yye_return3: /* from yye_parse_declaration */
    switch (*--yye_call) {
    case 91: goto yye_after_91;
    default: goto yye_leave;
    }

yye_return4: /* from yye_parse_rules */
    switch (*--yye_call) {
    case 120: goto yye_after_120;
    case 121: goto yye_after_121;
    default: goto yye_leave;
    }

yye_return5: /* from yye_parse_epilogue */
    switch (*--yye_call) {
    case 86: goto yye_after_86;
    default: goto yye_leave;
    }

yye_return6: /* from yye_parse_optional_string */
    switch (*--yye_call) {
    case 156: goto yye_after_156;
    case 146: goto yye_after_146;
    default: goto yye_leave;
    }

yye_return7: /* from yye_parse_movable_declaration */
    switch (*--yye_call) {
    case 91: goto yye_after_91;
    case 93: goto yye_after_93;
    default: goto yye_leave;
    }

yye_return8: /* from yye_parse_rule_part */
    switch (*--yye_call) {
    case 124: goto yye_after_124;
    default: goto yye_leave;
    }

yye_return9: /* from yye_parse_value */
    switch (*--yye_call) {
    case 139: goto yye_after_139;
    default: goto yye_leave;
    }

yye_return10: /* from yye_parse_parameters */
    switch (*--yye_call) {
    case 117: goto yye_after_117;
    case 119: goto yye_after_119;
    default: goto yye_leave;
    }

yye_return11: /* from yye_parse_optional_name */
    switch (*--yye_call) {
    case 139: goto yye_after_139;
    case 152: goto yye_after_152;
    case 151: goto yye_after_151;
    default: goto yye_leave;
    }

yye_return12: /* from yye_parse_symbol */
    switch (*--yye_call) {
    case 129: goto yye_after_129;
    case 130: goto yye_after_130;
    case 131: goto yye_after_131;
    case 135: goto yye_after_135;
    case 132: goto yye_after_132;
    case 133: goto yye_after_133;
    case 134: goto yye_after_134;
    default: goto yye_leave;
    }

yye_return13: /* from yye_parse_starts */
    switch (*--yye_call) {
    case 111: goto yye_after_111;
    case 113: goto yye_after_113;
    default: goto yye_leave;
    }

yye_return14: /* from yye_parse_optional_label */
    switch (*--yye_call) {
    case 147: goto yye_after_147;
    case 148: goto yye_after_148;
    case 149: goto yye_after_149;
    case 150: goto yye_after_150;
    default: goto yye_leave;
    }

yye_return15: /* from yye_parse_definitions */
    switch (*--yye_call) {
    case 95: goto yye_after_95;
    case 94: goto yye_after_94;
    case 97: goto yye_after_97;
    default: goto yye_leave;
    }

yye_return16: /* from yye_parse_operators */
    switch (*--yye_call) {
    case 103: goto yye_after_103;
    case 105: goto yye_after_105;
    default: goto yye_leave;
    }

yye_return17: /* from yye_parse_typed_symbols */
    switch (*--yye_call) {
    case 99: goto yye_after_99;
    case 101: goto yye_after_101;
    default: goto yye_leave;
    }

yye_return18: /* from yye_parse_items */
    switch (*--yye_call) {
    case 125: goto yye_after_125;
    case 126: goto yye_after_126;
    case 127: goto yye_after_127;
    default: goto yye_leave;
    }

yye_return19: /* from yye_parse_more_parameters */
    switch (*--yye_call) {
    case 119: goto yye_after_119;
    default: goto yye_leave;
    }

yye_return20: /* from yye_parse_name */
    switch (*--yye_call) {
    case 129: goto yye_after_129;
    case 130: goto yye_after_130;
    case 131: goto yye_after_131;
    case 135: goto yye_after_135;
    case 132: goto yye_after_132;
    case 133: goto yye_after_133;
    case 134: goto yye_after_134;
    case 137: goto yye_after_137;
    case 138: goto yye_after_138;
    default: goto yye_leave;
    }

yye_return21: /* from yye_parse_keywords */
    switch (*--yye_call) {
    case 114: goto yye_after_114;
    case 116: goto yye_after_116;
    default: goto yye_leave;
    }

yye_return22: /* from yye_parse_handled_list */
    switch (*--yye_call) {
    case 107: goto yye_after_107;
    case 109: goto yye_after_109;
    default: goto yye_leave;
    }

yye_return23: /* from yye_parse_optional_tag */
    switch (*--yye_call) {
    case 140: goto yye_after_140;
    case 141: goto yye_after_141;
    case 144: goto yye_after_144;
    case 142: goto yye_after_142;
    case 145: goto yye_after_145;
    default: goto yye_leave;
    }

yye_return24: /* from yye_parse_handled */
    switch (*--yye_call) {
    case 110: goto yye_after_110;
    default: goto yye_leave;
    }

yye_return25: /* from yye_parse_definition */
    switch (*--yye_call) {
    case 98: goto yye_after_98;
    default: goto yye_leave;
    }

yye_return26: /* from yye_parse_operator */
    switch (*--yye_call) {
    case 106: goto yye_after_106;
    default: goto yye_leave;
    }

yye_return27: /* from yye_parse_more_starts */
    switch (*--yye_call) {
    case 113: goto yye_after_113;
    default: goto yye_leave;
    }

yye_return28: /* from yye_parse_typed_symbol */
    switch (*--yye_call) {
    case 102: goto yye_after_102;
    default: goto yye_leave;
    }

yye_return29: /* from yye_parse_item */
    switch (*--yye_call) {
    case 128: goto yye_after_128;
    default: goto yye_leave;
    }

yye_return30: /* from yye_parse_more_handled */
    switch (*--yye_call) {
    case 109: goto yye_after_109;
    default: goto yye_leave;
    }

yye_return31: /* from yye_parse_more_definitions */
    switch (*--yye_call) {
    case 97: goto yye_after_97;
    default: goto yye_leave;
    }

yye_return32: /* from yye_parse_more_operators */
    switch (*--yye_call) {
    case 105: goto yye_after_105;
    default: goto yye_leave;
    }

yye_return33: /* from yye_parse_more_typed_symbols */
    switch (*--yye_call) {
    case 101: goto yye_after_101;
    default: goto yye_leave;
    }

yye_return34: /* from yye_parse_more_keywords */
    switch (*--yye_call) {
    case 116: goto yye_after_116;
    default: goto yye_leave;
    }

yye_return35: /* from yye_parse_optional_number */
    switch (*--yye_call) {
    case 154: goto yye_after_154;
    case 155: goto yye_after_155;
    default: goto yye_leave;
    }

yye_return36: /* from yye_parse_optional_alias */
    switch (*--yye_call) {
    case 146: goto yye_after_146;
    default: goto yye_leave;
    }

yye_return37: /* from yye_parse_optional_tag_3 */
    switch (*--yye_call) {
    case 143: goto yye_after_143;
    default: goto yye_leave;
    }

yye_find_section:
    switch (YYE_ENTRY) {
    case YYE_AT_TOKEN(84): YYE_ENTER(yye_parse);
    case YYE_AT_TOKEN(87): YYE_ENTER(yye_parse_file);
    case YYE_AT_TOKEN(4): YYE_ENTER(yye_parse_declarations);
    case YYE_AT_TOKEN(7): YYE_ENTER(yye_parse_declaration);
    case YYE_AT_TOKEN(5): YYE_ENTER(yye_parse_rules);
    case YYE_AT_TOKEN(8): YYE_ENTER(yye_parse_epilogue);
    case YYE_AT_TOKEN(17): YYE_ENTER(yye_parse_optional_string);
    case YYE_AT_TOKEN(18): YYE_ENTER(yye_parse_movable_declaration);
    case YYE_AT_TOKEN(15): YYE_ENTER(yye_parse_rule_part);
    case YYE_AT_TOKEN(20): YYE_ENTER(yye_parse_value);
    case YYE_AT_TOKEN(21): YYE_ENTER(yye_parse_parameters);
    case YYE_AT_TOKEN(29): YYE_ENTER(yye_parse_optional_name);
    case YYE_AT_TOKEN(31): YYE_ENTER(yye_parse_symbol);
    case YYE_AT_TOKEN(130): YYE_ENTER(yye_parse_starts);
    case YYE_AT_TOKEN(24): YYE_ENTER(yye_parse_optional_label);
    case YYE_AT_TOKEN(140): YYE_ENTER(yye_parse_definitions);
    case YYE_AT_TOKEN(143): YYE_ENTER(yye_parse_definitions_2);
    case YYE_AT_TOKEN(141): YYE_ENTER(yye_parse_operators);
    case YYE_AT_TOKEN(144): YYE_ENTER(yye_parse_operators_2);
    case YYE_AT_TOKEN(142): YYE_ENTER(yye_parse_typed_symbols);
    case YYE_AT_TOKEN(145): YYE_ENTER(yye_parse_typed_symbols_2);
    case YYE_AT_TOKEN(33): YYE_ENTER(yye_parse_items);
    case YYE_AT_TOKEN(36): YYE_ENTER(yye_parse_more_parameters);
    case YYE_AT_TOKEN(39): YYE_ENTER(yye_parse_name);
    case YYE_AT_TOKEN(131): YYE_ENTER(yye_parse_keywords);
    case YYE_AT_TOKEN(110): YYE_ENTER(yye_parse_handled_list);
    case YYE_AT_TOKEN(40): YYE_ENTER(yye_parse_optional_tag);
    case YYE_AT_TOKEN(81): YYE_ENTER(yye_parse_optional_tag_2);
    case YYE_AT_TOKEN(44): YYE_ENTER(yye_parse_handled);
    case YYE_AT_TOKEN(137): YYE_ENTER(yye_parse_definition);
    case YYE_AT_TOKEN(45): YYE_ENTER(yye_parse_operator);
    case YYE_AT_TOKEN(46): YYE_ENTER(yye_parse_more_starts);
    case YYE_AT_TOKEN(132): YYE_ENTER(yye_parse_typed_symbol);
    case YYE_AT_TOKEN(41): YYE_ENTER(yye_parse_item);
    case YYE_AT_TOKEN(54): YYE_ENTER(yye_parse_more_handled);
    case YYE_AT_TOKEN(55): YYE_ENTER(yye_parse_more_definitions);
    case YYE_AT_TOKEN(57): YYE_ENTER(yye_parse_more_operators);
    case YYE_AT_TOKEN(59): YYE_ENTER(yye_parse_more_typed_symbols);
    case YYE_AT_TOKEN(61): YYE_ENTER(yye_parse_more_keywords);
    case YYE_AT_TOKEN(65): YYE_ENTER(yye_parse_optional_number);
    case YYE_AT_TOKEN(74): YYE_ENTER(yye_parse_optional_alias);
    case YYE_AT_TOKEN(78): YYE_ENTER(yye_parse_optional_tag_3);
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
    case 3: /* epilogue: EPILOGUE */
    YYE_BEGIN(yye_rule3_epilogue, 1);
    do
                                            { directive_epilogue(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -160: goto yye_after_160;
    default: break;
    }
    break;

    case 7: /* declaration: PROLOGUE */
    YYE_BEGIN(yye_rule7_declaration, 1);
    do
                                            { directive_prologue(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -163: goto yye_after_163;
    default: break;
    }
    break;

    case 8: /* declaration: FLAG */
    YYE_BEGIN(yye_rule8_declaration, 1);
    do
                                            { directive_flag(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -164: goto yye_after_164;
    default: break;
    }
    break;

    case 9: /* declaration: TEXT_SETTING STRING */
    YYE_BEGIN(yye_rule9_declaration, 2);
    do
                                            { directive_text(reader, (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -165: goto yye_after_165;
    default: break;
    }
    break;

    case 10: /* declaration: HEADER optional_string */
    YYE_BEGIN(yye_rule10_declaration, 2);
    do
                                            { directive_header(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -166: goto yye_after_166;
    default: break;
    }
    break;

    case 11: /* declaration: DEFINE IDENTIFIER value */
    YYE_BEGIN(yye_rule11_declaration, 3);
    do
                                            { directive_define(reader, (yyvsp[-2]), (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -167: goto yye_after_167;
    default: break;
    }
    break;

    case 12: /* declaration: EXPECT NUMBER */
    YYE_BEGIN(yye_rule12_declaration, 2);
    do
                                            { directive_expect(reader, (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -168: goto yye_after_168;
    default: break;
    }
    break;

    case 13: /* declaration: INITIAL_ACTION BLOCK */
    YYE_BEGIN(yye_rule13_declaration, 2);
    do
                                            { directive_initial_action(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -169: goto yye_after_169;
    default: break;
    }
    break;

    case 14: /* declaration: PARAM {...} . parameters */
    YYE_BEGIN(yye_rule14_declaration, 0);
    do
                                            { declaration_begin(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -170: goto yye_after_170;
    default: break;
    }
    break;

    case 18: /* movable_declaration: TOKEN {...} . definitions */
    YYE_BEGIN(yye_rule18_movable_declaration, 0);
    do
                                            { declaration_begin(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -175: goto yye_after_175;
    default: break;
    }
    break;

    case 20: /* movable_declaration: NTERM {...} . definitions */
    YYE_BEGIN(yye_rule20_movable_declaration, 0);
    do
                                            { declaration_begin(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -177: goto yye_after_177;
    default: break;
    }
    break;

    case 22: /* movable_declaration: TYPE {...} . typed_symbols */
    YYE_BEGIN(yye_rule22_movable_declaration, 0);
    do
                                            { declaration_begin(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -179: goto yye_after_179;
    default: break;
    }
    break;

    case 24: /* movable_declaration: PRECEDENCE {...} . operators */
    YYE_BEGIN(yye_rule24_movable_declaration, 0);
    do
                                            { declaration_begin(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -181: goto yye_after_181;
    default: break;
    }
    break;

    case 26: /* movable_declaration: HANDLER BLOCK {...} . handled_list */
    YYE_BEGIN(yye_rule26_movable_declaration, 0);
    do
                                            { declaration_begin_handler(reader, (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -183: goto yye_after_183;
    default: break;
    }
    break;

    case 29: /* movable_declaration: FALLBACK symbol {...} . keywords */
    YYE_BEGIN(yye_rule29_movable_declaration, 0);
    do
                                            { fallback_begin(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -186: goto yye_after_186;
    default: break;
    }
    break;

    case 31: /* movable_declaration: CODE optional_name BLOCK */
    YYE_BEGIN(yye_rule31_movable_declaration, 3);
    do
                                            { directive_code(reader, (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -188: goto yye_after_188;
    default: break;
    }
    break;

    case 32: /* movable_declaration: UNION optional_name BLOCK */
    YYE_BEGIN(yye_rule32_movable_declaration, 3);
    do
                                            { directive_union(reader, (yyvsp[-2]), (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -189: goto yye_after_189;
    default: break;
    }
    break;

    case 33: /* movable_declaration: DEFAULT_PREC */
    YYE_BEGIN(yye_rule33_movable_declaration, 1);
    do
                                            { directive_flag(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -190: goto yye_after_190;
    default: break;
    }
    break;

    case 37: /* definition: name optional_number optional_alias */
    YYE_BEGIN(yye_rule37_definition, 3);
    do
                                            { declaration_define(reader, (yyvsp[-2]), (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -193: goto yye_after_193;
    default: break;
    }
    break;

    case 41: /* typed_symbol: symbol */
    YYE_BEGIN(yye_rule41_typed_symbol, 1);
    do
                                            { declaration_type(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -196: goto yye_after_196;
    default: break;
    }
    break;

    case 45: /* operator: name optional_number */
    YYE_BEGIN(yye_rule45_operator, 2);
    do
                                            { declaration_operator(reader, (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -199: goto yye_after_199;
    default: break;
    }
    break;

    case 46: /* operator: STRING */
    YYE_BEGIN(yye_rule46_operator, 1);
    do
                                            { declaration_operator(reader, (yyvsp[0]), NO_LEXEME); }
    while (0);
    switch (yye_step) {
    case -200: goto yye_after_200;
    default: break;
    }
    break;

    case 50: /* handled: symbol */
    YYE_BEGIN(yye_rule50_handled, 1);
    do
                                            { declaration_handle_symbol(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -203: goto yye_after_203;
    default: break;
    }
    break;

    case 51: /* handled: TAG */
    YYE_BEGIN(yye_rule51_handled, 1);
    do
                                            { declaration_handle_tag(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -204: goto yye_after_204;
    default: break;
    }
    break;

    case 52: /* handled: ANY_TAG */
    YYE_BEGIN(yye_rule52_handled, 1);
    do
                                            { declaration_handle_tag(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -205: goto yye_after_205;
    default: break;
    }
    break;

    case 53: /* starts: symbol {...} . more_starts */
    YYE_BEGIN(yye_rule53_starts, 0);
    do
                                            { declaration_start(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -206: goto yye_after_206;
    default: break;
    }
    break;

    case 57: /* keywords: symbol {...} . more_keywords */
    YYE_BEGIN(yye_rule57_keywords, 0);
    do
                                            { fallback_add(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -209: goto yye_after_209;
    default: break;
    }
    break;

    case 61: /* parameters: BLOCK {...} . more_parameters */
    YYE_BEGIN(yye_rule61_parameters, 0);
    do
                                            { directive_parameter(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -212: goto yye_after_212;
    default: break;
    }
    break;

    case 67: /* rule_part: LEFT_SIDE optional_label ':' {...} . items */
    YYE_BEGIN(yye_rule67_rule_part, 0);
    do
                                            { rule_begin(reader, (yyvsp[-2]), (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -217: goto yye_after_217;
    default: break;
    }
    break;

    case 69: /* rule_part: '|' {...} . items */
    YYE_BEGIN(yye_rule69_rule_part, 0);
    do
                                            { rule_begin_alternative(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -219: goto yye_after_219;
    default: break;
    }
    break;

    case 72: /* rule_part: movable_declaration ';' */
    YYE_BEGIN(yye_rule72_rule_part, 2);
    do
                                            { rule_forget_left_side(reader); }
    while (0);
    switch (yye_step) {
    case -222: goto yye_after_222;
    default: break;
    }
    break;

    case 76: /* item: symbol optional_label */
    YYE_BEGIN(yye_rule76_item, 2);
    do
                                            { rule_add_symbol(reader, (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -227: goto yye_after_227;
    default: break;
    }
    break;

    case 77: /* item: BLOCK optional_label */
    YYE_BEGIN(yye_rule77_item, 2);
    do
                                            { rule_add_action(reader, NO_LEXEME, (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -228: goto yye_after_228;
    default: break;
    }
    break;

    case 78: /* item: TAG BLOCK optional_label */
    YYE_BEGIN(yye_rule78_item, 3);
    do
                                            { rule_add_action(reader, (yyvsp[-2]), (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -229: goto yye_after_229;
    default: break;
    }
    break;

    case 79: /* item: IF BLOCK */
    YYE_BEGIN(yye_rule79_item, 2);
    do
                                            { rule_add_guard(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -230: goto yye_after_230;
    default: break;
    }
    break;

    case 80: /* item: EMPTY */
    YYE_BEGIN(yye_rule80_item, 1);
    do
                                            { rule_mark_empty(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -231: goto yye_after_231;
    default: break;
    }
    break;

    case 81: /* item: PREC symbol */
    YYE_BEGIN(yye_rule81_item, 2);
    do
                                            { rule_set_precedence(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -232: goto yye_after_232;
    default: break;
    }
    break;

    case 82: /* item: EXPECT NUMBER */
    YYE_BEGIN(yye_rule82_item, 2);
    do
                                            { rule_expect(reader, (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -233: goto yye_after_233;
    default: break;
    }
    break;

    case 83: /* item: DPREC NUMBER */
    YYE_BEGIN(yye_rule83_item, 2);
    do
                                            { rule_ignore_glr(reader, (yyvsp[-1])); }
    while (0);
    switch (yye_step) {
    case -234: goto yye_after_234;
    default: break;
    }
    break;

    case 84: /* item: MERGE TAG */
    YYE_BEGIN(yye_rule84_item, 2);
    do
                                            { rule_ignore_glr(reader, (yyvsp[-1])); }
    while (0);
    switch (yye_step) {
    case -235: goto yye_after_235;
    default: break;
    }
    break;

    case 93: /* optional_tag: TAG */
    YYE_BEGIN(yye_rule93_optional_tag, 1);
    do
                                            { declaration_set_tag(reader, (yyvsp[0])); }
    while (0);
    switch (yye_step) {
    case -243: goto yye_after_243;
    case -244: goto yye_after_244;
    default: break;
    }
    break;

    case 96: /* optional_label: %empty */
    YYE_BEGIN(yye_rule96_optional_label, 0);
    do
                                            { (yyval) = NO_LEXEME; }
    while (0);
    switch (yye_step) {
    case -246: goto yye_after_246;
    default: break;
    }
    break;

    case 98: /* optional_name: %empty */
    YYE_BEGIN(yye_rule98_optional_name, 0);
    do
                                            { (yyval) = NO_LEXEME; }
    while (0);
    switch (yye_step) {
    case -248: goto yye_after_248;
    default: break;
    }
    break;

    case 101: /* optional_number: %empty */
    YYE_BEGIN(yye_rule101_optional_number, 0);
    do
                                            { (yyval) = NO_LEXEME; }
    while (0);
    switch (yye_step) {
    case -251: goto yye_after_251;
    default: break;
    }
    break;

    case 103: /* optional_string: %empty */
    YYE_BEGIN(yye_rule103_optional_string, 0);
    do
                                            { (yyval) = NO_LEXEME; }
    while (0);
    switch (yye_step) {
    case -253: goto yye_after_253;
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

