/* Made by eland 0.1.0 from parser.ll. Edit that file, not this one. */

#define YYELAND 1
#define YYBISON 30802 /* the level of bison that it matches */
#define YYBISON_VERSION "3.8.2"
#define YYPURE 2
#define YYPUSH 0
#define YYPULL 1

#ifdef __cplusplus
#include <new>
#endif

#define YYSTYPE FRONT_STYPE
#define yyparse front_parse
#define yylex front_lex
#define yyerror front_error
#define yydebug front_debug
#ifdef __cplusplus
#define yye_state front_yye_state
#define yye_arguments front_yye_arguments
#define yye_token front_yye_token
#define yye_waiting front_yye_waiting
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
    TOKEN_HANDLER = 279, /* "%destructor or %printer" */
    TOKEN_HEADER = 280, /* "%header" */
    TOKEN_INITIAL_ACTION = 281, /* "%initial-action" */
    TOKEN_MERGE = 282, /* "%merge" */
    TOKEN_NTERM = 283, /* "%nterm" */
    TOKEN_PARAM = 284, /* "%param" */
    TOKEN_PREC = 285, /* "%prec" */
    TOKEN_PRECEDENCE = 286, /* "precedence directive" */
    TOKEN_START = 287, /* "%start" */
    TOKEN_TOKEN = 288, /* "%token" */
    TOKEN_TYPE = 289, /* "%type" */
    TOKEN_UNION = 290 /* "%union" */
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
    YYSYMBOL_HANDLER = 24,
    YYSYMBOL_HEADER = 25,
    YYSYMBOL_INITIAL_ACTION = 26,
    YYSYMBOL_MERGE = 27,
    YYSYMBOL_NTERM = 28,
    YYSYMBOL_PARAM = 29,
    YYSYMBOL_PREC = 30,
    YYSYMBOL_PRECEDENCE = 31,
    YYSYMBOL_START = 32,
    YYSYMBOL_TOKEN = 33,
    YYSYMBOL_TYPE = 34,
    YYSYMBOL_UNION = 35,
    YYSYMBOL_36_ = 36 /* ';' */,
    YYSYMBOL_37_ = 37 /* ':' */,
    YYSYMBOL_38_ = 38 /* '|' */,
    YYSYMBOL_YYACCEPT = 39 /* $accept */,
    YYSYMBOL_file = 40,
    YYSYMBOL_epilogue = 41,
    YYSYMBOL_declarations = 42,
    YYSYMBOL_declaration = 43,
    YYSYMBOL_44_ = 44 /* {...} */,
    YYSYMBOL_movable_declaration = 45,
    YYSYMBOL_46_ = 46 /* {...} */,
    YYSYMBOL_47_ = 47 /* {...} */,
    YYSYMBOL_48_ = 48 /* {...} */,
    YYSYMBOL_49_ = 49 /* {...} */,
    YYSYMBOL_50_ = 50 /* {...} */,
    YYSYMBOL_definitions = 51,
    YYSYMBOL_more_definitions = 52,
    YYSYMBOL_definition = 53,
    YYSYMBOL_typed_symbols = 54,
    YYSYMBOL_more_typed_symbols = 55,
    YYSYMBOL_typed_symbol = 56,
    YYSYMBOL_operators = 57,
    YYSYMBOL_more_operators = 58,
    YYSYMBOL_operator = 59,
    YYSYMBOL_handled_list = 60,
    YYSYMBOL_more_handled = 61,
    YYSYMBOL_handled = 62,
    YYSYMBOL_starts = 63,
    YYSYMBOL_64_ = 64 /* {...} */,
    YYSYMBOL_more_starts = 65,
    YYSYMBOL_parameters = 66,
    YYSYMBOL_67_ = 67 /* {...} */,
    YYSYMBOL_more_parameters = 68,
    YYSYMBOL_rules = 69,
    YYSYMBOL_rule_part = 70,
    YYSYMBOL_71_ = 71 /* {...} */,
    YYSYMBOL_72_ = 72 /* {...} */,
    YYSYMBOL_items = 73,
    YYSYMBOL_item = 74,
    YYSYMBOL_symbol = 75,
    YYSYMBOL_name = 76,
    YYSYMBOL_value = 77,
    YYSYMBOL_optional_tag = 78,
    YYSYMBOL_optional_alias = 79,
    YYSYMBOL_optional_label = 80,
    YYSYMBOL_optional_name = 81,
    YYSYMBOL_optional_number = 82,
    YYSYMBOL_optional_string = 83
};
typedef enum yysymbol_kind_t yysymbol_kind_t;


#include "front/declarations.h"
#include "front/directives.h"
#include "front/lexer.h"
#include "front/rules.h"

/* The lists are right-recursive, so each takes room on the stack until it ends. */
#define YYMAXDEPTH 1000000

#define YYE_DEBUG FRONT_DEBUG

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

#define ELAND_API static YYE_UNUSED
#define ELAND_WITHOUT_BOTTOMUP
#define ELAND_INDEX unsigned short

/* The eland runtime: what every generated parser shares.
 *
 * A parser describes itself in an eland_language: tables, and hooks for all that depends on the
 * author's types and code. The runtime drives it: stacks, the lookahead, errors and recovery.
 *
 * This text is compiled into libeland, and is also copied into parsers, after the author's macros.
 * That is why every name in it starts with eland, ELAND or yy. For the library's sake the layouts
 * and numbers here never change; a new ELAND_FORMAT may put the reserved members to use. */
#ifndef ELAND_H
#define ELAND_H

#include <stddef.h>

#ifndef ELAND_API
#ifdef __cplusplus
#define ELAND_API extern "C"
#else
#define ELAND_API extern
#endif
#endif

/* The version of the tables and hooks. A library runs parsers of its own format or an older one. */
#define ELAND_FORMAT 1

/* An embedded runtime uses a narrower type when the tables allow. */
#ifndef ELAND_INDEX
#define ELAND_INDEX unsigned int
#endif
typedef ELAND_INDEX eland_index;

/* Symbols are numbered with the tokens first. ELAND_EMPTY is also the code for "no lookahead". */
enum { ELAND_EMPTY = -2, ELAND_END = 0, ELAND_ERROR_TOKEN = 1, ELAND_UNDEFINED = 2 };

/* What eland_parse returns, unless an action returns something else. */
enum { ELAND_ACCEPTED = 0, ELAND_REJECTED = 1, ELAND_EXHAUSTED = 2, ELAND_WANTS_TOKEN = 4 };

/* How an action ends. Any other number is the operand of the author's `return`. */
enum {
    ELAND_GO_ON = -2000000000,
    ELAND_NEW_LOOKAHEAD, /* go on, but the action changed yychar */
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
    ELAND_CALL_COMPILED, /* the same, by its C function if there is room */
    ELAND_RETURN,
    ELAND_ACCEPT,
    ELAND_FAIL,
    ELAND_PEEK /* branch on a later token; the row has its distance under `error` */
};

/* A bottom-up state is a step too: ELAND_ACCEPT, ELAND_FAIL, ELAND_BRANCH with a move as `next`, or
 * a reduction by rule `operand`. The operation of that is ELAND_REDUCTION, plus twice the rule's
 * length, plus 1 if it does more than pop. It leads to what row `extra` has under the uncovered
 * state, or else to `next`. */
enum { ELAND_REDUCTION = 16 };

typedef struct eland_step {
    eland_index yyoperation;
    eland_index yyoperand;
    eland_index yynext;
    eland_index yydetail; /* top-down: the frame on top */
} eland_step;

/* Sparse rows overlap in one array: the row at `r` has key `k` if slot `r + k` says so.
 *
 * Under a token the value is a move: 0 for an error, `2 * target + 1` to take the token, and
 * otherwise `2 * target`, where the target is a step. */
typedef struct eland_slot {
    eland_index yykey;
    eland_index yyvalue;
} eland_slot;

/* What is known of a value on the stack. Frame 0 is none: the value is the caller's. */
typedef struct eland_frame {
    eland_index yysymbol;
    eland_index yybelow;
    eland_index yyrecovery; /* 0, ELAND_ASK_CALLER, or one more than the step after `error` */
} eland_frame;

enum { ELAND_ASK_CALLER = 1 };

enum eland_option {
    ELAND_TRACKS_READS = 1,    /* eland_expected will be called */
    ELAND_CHECKS_AHEAD = 2,    /* reduce nothing on a token that cannot be taken */
    ELAND_DISCARDS_VALUES = 4, /* the yydiscard hook does something */
    ELAND_TRACES = 8,          /* so does yytrace */
    ELAND_HAS_FUNCTIONS = 16   /* and yycompiled */
};

enum eland_event { ELAND_SAW_TOKEN, ELAND_SHIFTED, ELAND_WILL_REDUCE, ELAND_REDUCED };
enum eland_reason { ELAND_DROPPED, ELAND_POPPED, ELAND_LEFT_OVER };

/* In place of an index into the stack. */
enum { ELAND_AT_LOOKAHEAD = -1 };

typedef struct eland_parser eland_parser;

/* An edit of the input: a token's symbol to insert it, or one of these for the next token. */
enum { ELAND_KEEP = -1, ELAND_DELETE = -2 };

enum { ELAND_REPAIR_LENGTH = 24 };

typedef struct eland_repair {
    int yycount;
    int yyedits[ELAND_REPAIR_LENGTH];
    int yytokens[ELAND_REPAIR_LENGTH]; /* the input's token at each */
} eland_repair;

/* What a parser that repairs its input adds. The first hook makes the lookahead wait with the
 * tokens after it, and the parser's yyread hands them out again. */
typedef struct eland_mender {
    const unsigned char *yyhas_value; /* by token: an action could not do with a made-up one */
    /* Gives the symbol of the waiting token at the position, reading as far as that. Returns
     * ELAND_GO_ON, ELAND_WANTS_TOKEN or ELAND_EXHAUSTED. */
    int (*yylook_ahead)(eland_parser *, int, int *);
    /* Applies so many edits to the waiting tokens. Returns 0 if memory runs out. */
    int (*yyedit)(eland_parser *, const int *, int);
    /* Reports the first waiting token as a syntax error. Returns 0, or ELAND_EXHAUSTED. */
    int (*yyreport)(eland_parser *);
} eland_mender;

enum eland_phase { ELAND_PARSING, ELAND_SEARCHING, ELAND_SKIPPING };

/* With rich messages, frames and states name a mark in place of a symbol. A symbol's own number is
 * a mark that says nothing more. */
typedef struct eland_mark {
    eland_index yysymbol;
    eland_index yyconstruct; /* the nonterminal that the value is part of, or 0 */
    /* Where two lists are: the aliased nonterminals that may start after the value, then the
     * tokens, plus one, that a rule begun before may go on with. */
    eland_index yylists;
} eland_mark;

/* What messages are made from. All after the names is null unless they are rich. */
typedef struct eland_wording {
    const char *(*yyname)(int); /* of a symbol */
    const eland_mark *yymarks;
    const eland_index *yylists; /* each ends with 0 */
    /* By symbol: 0, or for one with an alias two lists of tokens, plus one: those that start it,
     * then those that can be all of it. */
    const eland_index *yyfirsts;
    const eland_index *yyclosers; /* by token: the closing bracket of its pair, or 0 */
    int *yyscratch;               /* room for a number for each token */
    /* Gives the line and column of the value at the index, or returns 0. It may be null. */
    int (*yywhere)(const eland_parser *, ptrdiff_t, long *, long *);
} eland_wording;

typedef struct eland_language {
    int yyformat;
    int yyoptions;
    int yytoken_count;
    int yylargest_code;
    int yyundefined_code;
    int yystart;
    int yycall_margin;     /* more than the longest run of calls with no other step between */
    int yyfunction_values; /* how much room the compiled functions need on either stack */
    int yyfunction_calls;
    const eland_index *yysymbols; /* by token code */
    const eland_index *yylengths; /* by rule */
    const eland_step *yysteps;
    const eland_slot *yyslots;
    /* Null if nothing looks at the stack after an error. */
    const eland_frame *yyframes; /* top-down */
    const eland_index *yytops;   /* bottom-up: by state, the symbol on top */

    /* Sets the lookahead. Returns 0 if a push parser has to wait for it. */
    int (*yyread)(eland_parser *);
    /* Puts the lookahead's value and location at the index. */
    void (*yyshift)(eland_parser *, ptrdiff_t);
    /* Runs the rule's action on the values up to the index, and says how that ended. */
    int (*yyreduce)(eland_parser *, int, ptrdiff_t);
    /* Runs the C function for the step, if it can. Returns 0 if that parsed its nonterminal and set
     * `yytop`; otherwise it has set `yystep`, `yytop`, `yycall` and `yyoutcome` to where it got. */
    int (*yycompiled)(eland_parser *, int);
    /* Gives `error` a value and a location at the index, where the given number of values were. If
     * the last argument is not negative, so many of them belonged to an action that gave up. */
    void (*yyshift_error)(eland_parser *, ptrdiff_t, ptrdiff_t, int);
    /* Destroys the symbol's value at the index. */
    void (*yydiscard)(eland_parser *, enum eland_reason, int, ptrdiff_t);
    /* Tells the author of ELAND_REJECTED (a syntax error), ELAND_EXHAUSTED, or ELAND_TOO_NEW.
     * Returns 0, or ELAND_EXHAUSTED. */
    int (*yyreport)(eland_parser *, int);
    /* Moves the values and locations to stacks of the capacity. Returns 0 if it cannot. */
    int (*yyresize)(eland_parser *, ptrdiff_t);
    void *(*yyallocate)(eland_parser *, size_t);
    void (*yyrelease)(eland_parser *, void *);
    /* Told of each event, with its symbol or rule and its index. */
    void (*yytrace)(eland_parser *, enum eland_event, int, ptrdiff_t);
    /* Where an ELAND_PEEK step leads, or 0 if a push parser has to wait. */
    int (*yypeek)(eland_parser *, int);

    const eland_mender *yymender; /* null unless errors are repaired */

    const void *yyreserved[8];
} eland_language;

enum { ELAND_TOO_NEW = 3 };

struct eland_method;

/* The state of one parse. */
struct eland_parser {
    /* The generated code sets these before it begins. */
    const eland_language *yylanguage;
    int *yylookahead;
    int *yyerror_count;
    ptrdiff_t yycapacity; /* of the value stack, where index 0 is never used */
    ptrdiff_t yydepth_limit;
    /* Top-down, the calls in progress; bottom-up, the states. There is room for `yycall_capacity`,
     * and with ELAND_TRACKS_READS for as many again. */
    eland_index *yycalls;
    ptrdiff_t yycall_capacity;

    const struct eland_method *yymethod;
    ptrdiff_t yytop;
    eland_index *yycall;       /* the first free place */
    eland_index *yycall_limit; /* from here on, only the margin is left */
    int yystep;
    int yyframe;
    int yyoutcome; /* of the last action */
    int yyquiet;   /* how many tokens to take before errors are reported again */
    int yyowns_calls;

    /* Where the parser was when it first looked at the lookahead. The calls that it had then are
     * still in place below `yyintact`; the others are in the second half of `yycalls`. */
    int yyis_noted;
    int yyread_step;
    eland_index *yyread_call;
    eland_index *yyintact;

    enum eland_phase yyphase;
    int yyis_mute;      /* no more actions run, and the values on the stack are gone */
    int yyhas_advanced; /* a new token has been read since the last repair */
    eland_repair yyrepair;
    void *yysearch; /* for the repair at hand, which may have to wait for tokens; or null */

    void *yyreserved[7];
};

/* Readies a parser for new input. */
#ifndef ELAND_WITHOUT_TOPDOWN
ELAND_API void eland_begin_topdown(eland_parser *yyp);
#endif
#ifndef ELAND_WITHOUT_BOTTOMUP
ELAND_API void eland_begin_bottomup(eland_parser *yyp);
#endif

/* Parses to the end, or until a push parser needs a token and ELAND_WANTS_TOKEN comes back. */
ELAND_API int eland_parse(eland_parser *yyp);

/* Releases what the runtime allocated. The values are the generated code's to release. */
ELAND_API void eland_end(eland_parser *yyp);

/* The lookahead's symbol, or ELAND_EMPTY. */
ELAND_API int eland_lookahead(const eland_parser *yyp);

/* The least token from `yyfrom` on that could stand in place of the lookahead, or -1. */
ELAND_API int eland_expected(const eland_parser *yyp, int yyfrom);

/* Writes the message for the syntax error at hand, cut to fit `yysize` bytes. */
ELAND_API void eland_message(const eland_parser *yyp, const eland_wording *yywording,
                             char *yybuffer, size_t yysize);

/* Sets aside the calls from `yycall` up to `yyintact`, which are about to be overwritten. */
ELAND_API void eland_keep_calls(eland_parser *yyp, const eland_index *yycall);

#endif

#define YYNTOKENS 39
#define YYNNTS 45
#define YYNRULES 98
#define YYMAXUTOK 290
#define YYTRANSLATE(yycode) \
    ((yysymbol_kind_t)(0 <= (yycode) && (yycode) <= YYMAXUTOK ? yye_symbols[(int)(yycode)] : 2))
#define YYERRCODE 257 /* an old name for YYUNDEF */
#define YYE_ERROR_CODE 256
#define YYE_FUNCTION_VALUES 11
#define YYE_FUNCTION_CALLS 750
#define YYE_WINDOW 128
#define YYE_FUNCTIONS_APPLY 1
#define YYE_FIRST_CALLS 955
#define YYE_OPTIONS (((YYE_DEBUG) ? ELAND_TRACES : 0) | ELAND_TRACKS_READS | ELAND_HAS_FUNCTIONS)

/* The tables; see eland_language. */

static const eland_index yye_symbols[] = {
    0, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 37,
    36, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 38, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2,
    2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10,
    11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32,
    33, 34, 35,
};

static const eland_index yye_lengths[] = {
    2, 4, 0, 1, 0, 2, 1, 1, 1, 2, 2, 3, 2, 2, 0, 3, 1, 1, 0, 3, 0, 3, 0, 3, 0, 3, 0, 4, 2, 3,
    3, 1, 3, 0, 1, 3, 3, 0, 1, 1, 3, 0, 1, 2, 1, 2, 0, 1, 1, 1, 1, 0, 3, 0, 1, 0, 3, 0, 1, 0,
    2, 0, 5, 0, 3, 1, 2, 1, 0, 2, 2, 2, 3, 1, 2, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 0, 1, 1, 1, 0,
    1, 0, 1, 1, 0, 1, 0, 1,
};

static const eland_step yye_steps[] = {
    {8, 0, 0, 0}, {5, 3, 2, 1}, {1, 0, 4, 2}, {5, 6, 5, 0}, {7, 0, 0, 3}, {1, 3, 8, 4}, {0, 31, 10, 0},
    {3, 0, 11, 5}, {5, 13, 12, 6}, {2, 4, 14, 0}, {5, 16, 15, 0}, {4, 17, 2, 1}, {5, 19, 18, 7},
    {0, 3, 21, 0}, {6, 0, 0, 4}, {5, 6, 23, 8}, {0, 12, 33, 0}, {4, 15, 5, 0}, {3, 3, 34, 9},
    {0, 36, 36, 0}, {2, 59, 37, 0}, {5, 39, 38, 0}, {3, 0, 40, 10}, {3, 1, 14, 11}, {2, 7, 42, 12},
    {2, 8, 42, 13}, {1, 8, 43, 14}, {1, 4, 44, 15}, {1, 6, 45, 16}, {5, 47, 46, 17}, {1, 13, 48, 18},
    {2, 14, 49, 19}, {3, 0, 42, 20}, {5, 50, 42, 0}, {6, 0, 0, 21}, {2, 3, 51, 22}, {2, 2, 51, 0},
    {6, 0, 0, 23}, {5, 13, 52, 24}, {0, 28, 56, 0}, {4, 38, 12, 6}, {3, 0, 57, 25}, {6, 0, 0, 26},
    {2, 9, 42, 27}, {5, 59, 58, 28}, {2, 12, 42, 29}, {2, 10, 42, 30}, {0, 52, 61, 0}, {2, 13, 42, 31},
    {5, 63, 62, 32}, {0, 21, 0, 0}, {6, 0, 0, 33}, {3, 1, 37, 34}, {5, 75, 74, 35}, {3, 0, 76, 20},
    {2, 63, 77, 36}, {5, 50, 78, 0}, {4, 15, 23, 8}, {2, 11, 42, 37}, {0, 23, 81, 0}, {3, 0, 82, 38},
    {2, 96, 82, 0}, {3, 2, 42, 39}, {1, 13, 83, 0}, {5, 85, 84, 40}, {2, 31, 86, 41}, {1, 13, 87, 42},
    {2, 20, 88, 43}, {2, 24, 89, 44}, {5, 91, 90, 45}, {2, 18, 92, 46}, {2, 22, 93, 47}, {5, 85, 94, 48},
    {3, 0, 95, 49}, {1, 37, 96, 50}, {0, 53, 98, 0}, {6, 0, 0, 51}, {5, 100, 99, 52}, {1, 36, 101, 53},
    {3, 0, 102, 38}, {3, 0, 102, 54}, {5, 85, 102, 0}, {6, 0, 0, 55}, {2, 55, 103, 54}, {1, 13, 104, 56},
    {0, 38, 107, 0}, {6, 0, 0, 53}, {2, 26, 108, 57}, {5, 110, 109, 58}, {5, 112, 111, 59},
    {3, 1, 86, 60}, {5, 114, 113, 0}, {5, 110, 115, 61}, {5, 117, 116, 62}, {1, 13, 118, 63},
    {4, 38, 52, 24}, {2, 61, 119, 64}, {3, 0, 120, 65}, {2, 89, 120, 0}, {3, 2, 76, 66}, {0, 0, 122, 0},
    {2, 66, 76, 67}, {6, 0, 0, 68}, {5, 124, 123, 69}, {2, 29, 86, 70}, {3, 0, 125, 71}, {3, 0, 125, 72},
    {2, 91, 125, 0}, {5, 127, 126, 73}, {3, 2, 86, 74}, {5, 129, 128, 0}, {3, 2, 86, 75}, {5, 129, 130, 0},
    {2, 51, 131, 76}, {0, 62, 133, 0}, {3, 2, 86, 77}, {3, 2, 86, 78}, {5, 129, 134, 0}, {2, 30, 86, 79},
    {5, 100, 135, 80}, {6, 0, 0, 81}, {5, 137, 136, 0}, {2, 68, 138, 0}, {3, 2, 139, 82}, {0, 59, 141, 0},
    {6, 0, 0, 83}, {3, 3, 86, 84}, {5, 143, 142, 0}, {5, 145, 144, 85}, {0, 70, 147, 0}, {5, 149, 148, 85},
    {5, 151, 150, 86}, {3, 0, 152, 38}, {5, 153, 152, 0}, {5, 155, 154, 87}, {3, 4, 76, 88},
    {5, 100, 156, 89}, {0, 46, 164, 0}, {6, 0, 0, 90}, {6, 0, 0, 91}, {5, 63, 165, 0}, {2, 57, 165, 0},
    {5, 167, 166, 92}, {0, 13, 170, 0}, {5, 172, 171, 93}, {5, 153, 173, 0}, {2, 86, 174, 94},
    {2, 85, 174, 0}, {5, 176, 175, 95}, {0, 77, 178, 0}, {3, 2, 179, 96}, {0, 2, 181, 0}, {6, 0, 0, 76},
    {0, 10, 0, 0}, {5, 185, 184, 97}, {5, 114, 186, 0}, {3, 1, 138, 98}, {1, 13, 187, 99}, {5, 75, 188, 54},
    {1, 6, 189, 100}, {2, 73, 190, 101}, {1, 6, 191, 102}, {1, 11, 192, 103}, {5, 114, 193, 104},
    {5, 114, 194, 0}, {6, 0, 0, 105}, {3, 1, 195, 106}, {0, 8, 197, 0}, {2, 49, 198, 94}, {2, 50, 198, 107},
    {5, 114, 199, 0}, {3, 2, 200, 108}, {0, 73, 202, 0}, {5, 204, 203, 109}, {6, 0, 0, 87},
    {3, 2, 205, 110}, {0, 39, 207, 0}, {2, 44, 208, 38}, {5, 153, 209, 0}, {6, 0, 0, 111}, {5, 91, 210, 0},
    {2, 53, 210, 0}, {3, 0, 211, 71}, {3, 0, 211, 112}, {3, 2, 212, 113}, {0, 54, 214, 0}, {2, 39, 215, 76},
    {5, 75, 216, 114}, {2, 71, 190, 115}, {2, 76, 190, 116}, {6, 0, 0, 89}, {2, 75, 190, 117},
    {2, 77, 190, 118}, {2, 74, 190, 119}, {5, 75, 217, 76}, {6, 0, 0, 120}, {5, 127, 218, 0},
    {2, 46, 218, 0}, {6, 0, 0, 92}, {2, 48, 198, 76}, {6, 0, 0, 121}, {5, 220, 219, 0}, {2, 33, 219, 0},
    {5, 222, 221, 122}, {0, 81, 224, 0}, {6, 0, 0, 123}, {5, 226, 225, 0}, {2, 41, 225, 0},
    {6, 0, 0, 124}, {5, 204, 227, 109}, {6, 0, 0, 125}, {6, 0, 0, 109}, {6, 0, 0, 126}, {5, 229, 228, 0},
    {2, 37, 228, 0}, {6, 0, 0, 127}, {2, 72, 190, 128}, {2, 70, 190, 129}, {6, 0, 0, 130}, {6, 0, 0, 131},
    {5, 230, 128, 0}, {2, 35, 231, 132}, {0, 74, 233, 0}, {3, 0, 234, 72}, {2, 94, 234, 0},
    {6, 0, 0, 133}, {5, 235, 130, 0}, {2, 43, 208, 122}, {6, 0, 0, 134}, {5, 235, 134, 0}, {0, 75, 0, 0},
    {6, 0, 0, 135}, {3, 0, 238, 136}, {5, 47, 238, 0}, {6, 0, 0, 137}, {0, 67, 0, 0}, {2, 85, 239, 0},
    {2, 86, 239, 94}, {6, 0, 0, 138}, {6, 0, 0, 85}, {5, 1, 0, 0},
};

static const eland_slot yye_slots[] = {
    {39, 0}, {39, 0}, {39, 0}, {0, 40}, {4, 242}, {39, 0}, {4, 360}, {7, 242}, {8, 242}, {7, 360},
    {8, 360}, {11, 242}, {4, 392}, {13, 242}, {4, 365}, {7, 392}, {8, 392}, {7, 367}, {15, 40},
    {11, 392}, {12, 392}, {21, 242}, {22, 242}, {23, 242}, {11, 337}, {12, 339}, {14, 49}, {27, 242},
    {16, 51}, {17, 53}, {30, 242}, {8, 159}, {20, 55}, {5, 107}, {3, 18}, {23, 57}, {13, 161},
    {25, 59}, {26, 61}, {18, 129}, {19, 131}, {29, 63}, {4, 211}, {4, 412}, {6, 213}, {24, 133},
    {7, 412}, {8, 412}, {36, 65}, {28, 135}, {11, 412}, {15, 71}, {31, 137}, {32, 139}, {33, 141},
    {34, 143}, {35, 145}, {11, 315}, {4, 426}, {13, 317}, {8, 121}, {7, 426}, {8, 426}, {10, 195},
    {36, 109}, {11, 426}, {38, 111}, {21, 319}, {22, 321}, {23, 323}, {8, 265}, {4, 294}, {13, 280},
    {27, 325}, {7, 294}, {8, 294}, {30, 327}, {4, 402}, {11, 293}, {4, 472}, {7, 402}, {11, 293},
    {7, 472}, {9, 465}, {11, 402}, {8, 355}, {11, 475}, {6, 447}, {39, 0}, {39, 0}, {39, 0},
    {39, 0}, {39, 0}, {39, 0}, {39, 0}, {39, 0}, {39, 0}, {39, 0}, {39, 0}, {39, 0}, {39, 0},
    {39, 0}, {39, 0}, {39, 0}, {39, 0}, {39, 0}, {39, 0}, {39, 0}, {39, 0}, {39, 0}, {39, 0},
    {39, 0}, {39, 0}, {39, 0}, {39, 0}, {39, 0}, {39, 0}, {39, 0}, {39, 0}, {39, 0},
};

#define yye_tops NULL

static const eland_frame yye_frames[] = {
    {0, 0, 0}, {84, 0, 8}, {104, 1, 0}, {125, 2, 0}, {105, 0, 0}, {85, 1, 0}, {126, 4, 23},
    {142, 6, 0}, {106, 0, 42}, {156, 7, 0}, {85, 6, 0}, {127, 8, 0}, {86, 0, 0}, {87, 0, 0},
    {88, 0, 0}, {91, 0, 0}, {92, 0, 0}, {94, 0, 0}, {95, 0, 0}, {97, 0, 0}, {103, 0, 0}, {104, 0, 0},
    {155, 0, 0}, {142, 0, 0}, {143, 0, 74}, {85, 8, 0}, {106, 0, 1}, {108, 14, 0}, {112, 15, 0},
    {110, 16, 0}, {114, 17, 0}, {115, 18, 0}, {117, 19, 0}, {156, 0, 0}, {142, 24, 0}, {139, 0, 0},
    {140, 0, 0}, {128, 28, 0}, {108, 0, 0}, {134, 32, 0}, {89, 0, 0}, {90, 0, 0}, {93, 0, 0},
    {96, 0, 0}, {98, 0, 0}, {99, 0, 0}, {100, 0, 0}, {101, 0, 0}, {102, 0, 0}, {85, 24, 0},
    {153, 35, 0}, {143, 0, 1}, {154, 36, 0}, {141, 0, 0}, {115, 0, 0}, {114, 0, 0}, {111, 40, 0},
    {113, 42, 0}, {116, 43, 0}, {118, 44, 0}, {120, 45, 0}, {123, 46, 0}, {124, 47, 0}, {111, 48, 0},
    {163, 50, 0}, {152, 0, 0}, {170, 52, 0}, {103, 53, 0}, {128, 0, 0}, {148, 54, 0}, {115, 56, 0},
    {109, 0, 0}, {110, 0, 0}, {130, 57, 0}, {132, 58, 0}, {135, 59, 0}, {121, 0, 0}, {132, 61, 0},
    {137, 62, 0}, {115, 63, 0}, {174, 64, 0}, {175, 0, 0}, {160, 69, 0}, {111, 0, 0}, {145, 73, 0},
    {133, 0, 0}, {136, 76, 0}, {138, 0, 0}, {170, 80, 0}, {171, 0, 0}, {170, 0, 0}, {134, 0, 0},
    {146, 0, 0}, {147, 85, 0}, {131, 0, 0}, {149, 85, 0}, {150, 86, 0}, {151, 87, 0}, {170, 89, 0},
    {164, 0, 0}, {165, 0, 0}, {166, 0, 0}, {167, 0, 0}, {168, 0, 0}, {169, 0, 0}, {160, 0, 0},
    {157, 92, 0}, {144, 0, 0}, {158, 93, 0}, {122, 0, 0}, {161, 95, 0}, {120, 0, 0}, {119, 0, 0},
    {162, 97, 0}, {115, 99, 0}, {175, 54, 0}, {110, 100, 0}, {110, 102, 0}, {131, 103, 0}, {121, 104, 0},
    {145, 0, 0}, {132, 0, 0}, {159, 109, 0}, {135, 0, 0}, {149, 0, 0}, {150, 0, 0}, {137, 0, 0},
    {151, 0, 0}, {175, 114, 0}, {175, 76, 0}, {157, 0, 0}, {158, 0, 0}, {173, 122, 0}, {161, 0, 0},
    {162, 0, 0}, {147, 0, 0}, {172, 0, 0}, {159, 0, 0}, {173, 0, 0},
};

/* For rich messages; see eland_wording. */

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
    {80, 0, 0}, {81, 0, 0}, {82, 0, 0}, {83, 0, 0}, {0, 0, 2}, {1, 0, 6}, {14, 0, 8}, {16, 0, 10},
    {17, 43, 12}, {18, 45, 15}, {19, 0, 17}, {20, 43, 19}, {23, 43, 22}, {24, 45, 25}, {25, 43, 28},
    {26, 43, 30}, {28, 45, 33}, {29, 43, 35}, {31, 45, 37}, {32, 45, 39}, {33, 45, 42}, {34, 45, 44},
    {35, 45, 46}, {36, 0, 48}, {40, 0, 50}, {42, 0, 53}, {43, 0, 56}, {45, 0, 60}, {8, 0, 62},
    {4, 0, 64}, {6, 0, 66}, {81, 45, 68}, {4, 43, 71}, {13, 45, 73}, {83, 0, 75}, {13, 0, 77},
    {47, 45, 79}, {44, 43, 81}, {49, 45, 83}, {7, 0, 85}, {63, 0, 87}, {75, 0, 89}, {76, 0, 91},
    {46, 45, 93}, {48, 45, 95}, {0, 0, 97}, {3, 0, 99}, {42, 0, 103}, {77, 0, 105}, {81, 0, 107},
    {50, 45, 109}, {11, 0, 112}, {51, 0, 114}, {78, 0, 116}, {66, 0, 118}, {57, 0, 120}, {64, 0, 122},
    {54, 0, 125}, {78, 0, 127}, {5, 70, 130}, {38, 70, 132}, {45, 0, 134}, {69, 0, 137}, {70, 0, 139},
    {12, 0, 143}, {60, 0, 145}, {62, 0, 147}, {53, 0, 150}, {67, 0, 152}, {59, 0, 154}, {65, 0, 156},
    {56, 0, 158}, {10, 0, 160}, {80, 70, 162}, {72, 70, 165}, {15, 0, 168}, {41, 0, 170}, {61, 0, 172},
    {52, 0, 174}, {82, 0, 176}, {68, 0, 178}, {58, 0, 180}, {55, 0, 182}, {37, 70, 184}, {11, 0, 186},
    {21, 0, 189}, {22, 0, 192}, {23, 0, 194}, {27, 0, 197}, {30, 0, 200}, {73, 0, 203}, {74, 0, 205},
    {9, 0, 208}, {79, 0, 210}, {71, 70, 212}, {80, 0, 215},
};

static const eland_index yye_lists[] = {
    0, 0, 43, 45, 0, 0, 0, 0, 0, 0, 0, 0, 0, 9, 0, 0, 0, 0, 0, 0, 5, 0, 0, 7, 0, 0, 14, 0, 0,
    0, 0, 14, 0, 0, 0, 0, 0, 0, 0, 75, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 4, 0, 43, 45,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 14, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 70, 45, 0, 0, 0, 0, 0, 0, 0, 0, 75, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 75, 0, 0, 0, 0, 75, 0, 0, 0, 0, 0, 0, 0, 37, 0, 0, 0, 70, 45, 0, 0, 0,
    0, 0, 0, 75, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 38, 0, 75, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 14, 0, 0, 7, 0, 0, 0, 0, 7, 0, 0, 12, 0, 75, 0,
    0, 0, 0, 75, 0, 0, 0, 0, 0, 0, 75, 0, 0, 0, 0, 15, 17, 18, 19, 20, 21, 24, 25, 26, 27, 29,
    30, 32, 33, 34, 35, 36, 37, 0, 15, 17, 20, 26, 37, 0, 19, 20, 25, 29, 32, 33, 34, 35, 36,
    0, 20, 0, 6, 19, 20, 25, 29, 32, 33, 34, 35, 36, 37, 39, 0, 37, 39, 0, 5, 8, 9, 0, 5, 8,
    9, 0,
};

static const eland_index yye_firsts[] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 217, 0, 242, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 254, 0, 0, 0, 0, 270, 0, 0, 0, 0, 0, 0, 0, 0,
};

static const eland_index yye_closers[] = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    0, 0, 0, 0, 0, 0, 0, 0, 0,
};

#if YYE_DEBUG
/* By rule: its line, and where its left and right sides are. */
static const int yye_rule_lines[] = {
    0, 69, 73, 74, 80, 81, 85, 86, 87, 88, 89, 90, 91, 92, 93, 93, 95, 96, 101, 101, 103, 103,
    105, 105, 107, 107, 109, 109, 111, 112, 113, 114, 118, 122, 123, 127, 131, 135, 136, 140,
    144, 148, 149, 153, 154, 158, 162, 163, 167, 168, 169, 173, 173, 178, 179, 183, 183, 188,
    189, 196, 197, 201, 201, 203, 203, 205, 206, 207, 211, 212, 216, 217, 218, 219, 220, 221,
    222, 223, 229, 230, 234, 235, 239, 240, 241, 245, 246, 250, 251, 255, 256, 260, 261, 262,
    266, 267, 271, 272,
};

static const int yye_rule_starts[] = {
    0, 3, 8, 9, 11, 12, 15, 17, 19, 21, 24, 27, 31, 34, 37, 38, 42, 44, 46, 47, 51, 52, 56,
    57, 61, 62, 66, 67, 72, 75, 79, 83, 85, 89, 90, 92, 96, 100, 101, 103, 105, 109, 110, 112,
    115, 117, 120, 121, 123, 125, 127, 129, 130, 134, 135, 137, 138, 142, 143, 145, 146, 149,
    150, 156, 157, 161, 163, 166, 168, 169, 172, 175, 178, 182, 184, 187, 190, 193, 196, 198,
    200, 202, 204, 206, 208, 210, 211, 213, 215, 217, 218, 220, 221, 223, 225, 226, 228, 229,
};

static const int yye_rule_symbols[] = {
    39, 40, 0, 40, 42, 3, 69, 41, 41, 41, 15, 42, 42, 43, 42, 43, 45, 43, 14, 43, 16, 43, 17,
    8, 43, 25, 83, 43, 20, 4, 77, 43, 23, 6, 43, 26, 13, 44, 43, 29, 44, 66, 43, 36, 43, 1,
    46, 45, 33, 46, 51, 47, 45, 28, 47, 51, 48, 45, 34, 48, 54, 49, 45, 31, 49, 57, 50, 45,
    24, 13, 50, 60, 45, 32, 63, 45, 18, 81, 13, 45, 35, 81, 13, 45, 19, 51, 78, 53, 52, 52,
    52, 51, 53, 76, 82, 79, 54, 78, 56, 55, 55, 55, 54, 56, 75, 57, 78, 59, 58, 58, 58, 57,
    59, 76, 82, 59, 8, 60, 62, 61, 61, 61, 60, 62, 75, 62, 11, 62, 12, 64, 63, 75, 64, 65, 65,
    65, 63, 67, 66, 13, 67, 68, 68, 68, 66, 69, 69, 70, 69, 71, 70, 5, 80, 37, 71, 73, 72, 70,
    38, 72, 73, 70, 36, 70, 45, 36, 70, 1, 73, 73, 74, 73, 74, 75, 80, 74, 13, 80, 74, 11, 13,
    80, 74, 22, 74, 30, 75, 74, 23, 6, 74, 21, 6, 74, 27, 11, 75, 76, 75, 8, 76, 4, 76, 7, 77,
    81, 77, 8, 77, 13, 78, 78, 11, 79, 83, 79, 9, 80, 80, 10, 81, 81, 6, 81, 4, 82, 82, 6, 83,
    83, 8,
};

#endif

static YYE_UNUSED const char *yysymbol_name(yysymbol_kind_t yysymbol)
{
    static const char *const yynames[] = {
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
        "%destructor or %printer",
        "%header",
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
        "$@7",
        "more_starts",
        "parameters",
        "$@8",
        "more_parameters",
        "rules",
        "rule",
        "$@9",
        "$@10",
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
    return yynames[yysymbol];
}

static const char *yye_message_name(int yysymbol)
{
    static const char *const yynames[] = {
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
        "%destructor or %printer",
        "%header",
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
        "$@7",
        "more_starts",
        "parameters",
        "$@8",
        "more_parameters",
        "rules",
        "a rule",
        "$@9",
        "$@10",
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
    return yynames[yysymbol];
}

enum { YYE_MESSAGE_SIZE = 522 };

/* The author's parameters, and the calls that take them. */

typedef struct reader *yye_type_of_reader;
struct yye_arguments {
    YYE_AS_PASSED(yye_type_of_reader) reader;
};

#ifdef __cplusplus
#define YYE_ARGUMENTS \
    YYE_UNUSED auto &reader = yyself->yyarguments->reader
#define YYE_OUTCOME(yyoutcome) (yyoutcome)
#else
#define YYE_ARGUMENTS \
    YYE_UNUSED YYE_AS_PASSED(yye_type_of_reader) reader = yyself->yyarguments->reader
#define YYE_OUTCOME(yyoutcome) (yyself->yyarguments->reader = reader, yyoutcome)
#endif
#define YYE_FORMALS struct reader *reader
#define YYE_ACTUALS reader
#define YYE_MORE_FORMALS , struct reader *reader
#define YYE_MORE_ACTUALS , reader
#define YYE_CALL_YYLEX(yyvalue, yylocation) yylex(yyvalue, reader)
#define YYE_CALL_YYERROR(yymessage) yyerror(reader, yymessage)

/* The state of a parse, and what actions see of it. */

struct yye_state {
    eland_parser yycore; /* first, so that a hook can get from it to the rest */
    yye_value *yyvalues;
    yye_value *yyvalue_limit; /* compiled functions nest no further past it */
    size_t yyleast_frame;     /* nor, where that is measured, to a native address below this */
    struct yye_arguments *yyarguments;
    int yyown_char;
    int yynerrs; /* by this name, as authors read it from a yypstate */
    yye_value yyown_lval;
    eland_index yyfirst_calls[YYE_FIRST_CALLS * (YYE_OPTIONS & ELAND_TRACKS_READS ? 2 : 1)];
    yye_value yyfirst_values[YYINITDEPTH];
};
typedef struct yye_state yye_state;

#define YYE_STATE(yycore) ((yye_state *)(void *)(yycore))

#undef yychar
#undef yynerrs
#undef yylval
#undef yylloc
#define yychar (yyself->yyown_char)
#define yynerrs (yyself->yynerrs)
#define yylval (yyself->yyown_lval)

/* Never written: what an empty rule's value starts as. */
static yye_value yye_no_value;

#define yyerrstatus (yyself->yycore.yyquiet)
#define yyerrok (yyerrstatus = 0)
#define yyclearin (yychar = ELAND_EMPTY)
#define YYRECOVERING() (yyerrstatus != 0)
#define YYACCEPT return YYE_OUTCOME(ELAND_DO_ACCEPT)
#define YYABORT return YYE_OUTCOME(ELAND_DO_ABORT)
#define YYERROR return YYE_OUTCOME(ELAND_DO_ERROR)
#define YYNOMEM return YYE_OUTCOME(ELAND_DO_EXHAUST)

/* A place on the stacks: as parameters, as arguments `yyn` further up, and by its index. */
#define YYE_PLACE yye_state *yyself, yye_value *yyvsp
#define YYE_USE_PLACE (void)yyself, (void)yyvsp
#define YYE_ABOVE(yyn) yyself, yyvsp + (yyn)
#define YYE_AT(yyindex) yyself, yyself->yyvalues + (yyindex)

#define YYE_LOCATE(yytop, yyn) (void)0
#define YYE_STORE_LOCATION(yytop, yyn) (void)0
#define YYE_RESULTS(yyvalue, yylocation) yyvalue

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
    }
    yye_release(&yyself->yycore, yyself->yyvalues);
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
    yye_value *yyvalues = (yye_value *)yye_allocate_array(yycore, yycapacity, sizeof *yyvalues);
    if (!yyvalues)
        return 0;

    for (yyi = 0; yyi < yycapacity; yyi++) {
        YYE_CONSTRUCT(yye_value, &yyvalues[yyi]);
    }
    for (yyi = 0; yyi <= yycore->yytop; yyi++) {
        yyvalues[yyi] = YYE_MOVE(yye_value, yyself->yyvalues[yyi]);
    }
    if (yyself->yyvalues != yyself->yyfirst_values)
        yye_release_stacks(yyself);
    yyself->yyvalues = yyvalues;
    return 1;
}

static void yye_destroy(YYE_PLACE, yysymbol_kind_t yykind)
{
    YYE_ARGUMENTS;
    YYE_USE_PLACE;
    switch ((int)yykind) {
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

static void yye_trace_symbol(YYE_PLACE, const char *yytitle, int yysymbol)
{
    YYE_ARGUMENTS;
    YYFPRINTF(stderr, "%s %s %s (", yytitle, yysymbol < YYNTOKENS ? "token" : "nterm",
              yysymbol_name((yysymbol_kind_t)yysymbol));
    yye_print(YYE_ABOVE(0), stderr, (yysymbol_kind_t)yysymbol);
    YYFPRINTF(stderr, ")\n");
}

static void yye_trace_at(yye_state *yyself, const char *yytitle, int yysymbol, ptrdiff_t yyindex)
{
    if (yyindex != ELAND_AT_LOOKAHEAD)
        yye_trace_symbol(YYE_AT(yyindex), yytitle, yysymbol);
    else
        yye_trace_symbol(yyself, &yylval, yytitle, yysymbol);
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

/* Only the standard YYLLOC_DEFAULT proves that a location has these members. */
static int yye_where(const eland_parser *yycore, ptrdiff_t yyindex, long *yyline, long *yycolumn)
{
    (void)yycore, (void)yyindex, (void)yyline, (void)yycolumn;
    return 0;
}

static YYE_COLD int yye_report(eland_parser *yycore, int yyfault)
{
    yye_state *const yyself = YYE_STATE(yycore);
    YYE_ARGUMENTS;
    if (yyfault == ELAND_EXHAUSTED) {
        YYE_CALL_YYERROR(YY_("memory exhausted"));
    } else {
        char yymessage[YYE_MESSAGE_SIZE];
        int yyscratch[YYNTOKENS];
        const eland_wording yywording = {yye_message_name, yye_marks, yye_lists, yye_firsts,
                                         yye_closers,      yyscratch, yye_where};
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
}

/* `error` reaches from the lowest value that it replaces to the lookahead. */
static void yye_shift_error(eland_parser *yycore, ptrdiff_t yyindex, ptrdiff_t yyreplaced,
                            int yyspared)
{
    yye_state *const yyself = YYE_STATE(yycore);
    (void)yyreplaced;
    (void)yyspared;
    yyself->yyvalues[yyindex] = yylval;
}

static void yye_discard(eland_parser *yycore, enum eland_reason yyreason, int yysymbol,
                        ptrdiff_t yyindex)
{
    yye_state *const yyself = YYE_STATE(yycore);
    yysymbol = (int)yye_marks[yysymbol].yysymbol;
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
        yye_destroy(yyself, &yylval, (yysymbol_kind_t)yysymbol);
}

#define yyval (*yyvalue_at)
#define yyloc (*yylocation_at)

/* epilogue: EPILOGUE */
YYE_ACTION(yyrule3_epilogue)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { directive_epilogue(reader, (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* declaration: PROLOGUE */
YYE_ACTION(yyrule7_declaration)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { directive_prologue(reader, (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* declaration: FLAG */
YYE_ACTION(yyrule8_declaration)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { directive_flag(reader, (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* declaration: TEXT_SETTING STRING */
YYE_ACTION(yyrule9_declaration)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { directive_text(reader, (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* declaration: HEADER optional_string */
YYE_ACTION(yyrule10_declaration)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { directive_header(reader, (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* declaration: DEFINE IDENTIFIER value */
YYE_ACTION(yyrule11_declaration)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { directive_define(reader, (yyvsp[-2]), (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* declaration: EXPECT NUMBER */
YYE_ACTION(yyrule12_declaration)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { directive_expect(reader, (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* declaration: INITIAL_ACTION BLOCK */
YYE_ACTION(yyrule13_declaration)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { directive_initial_action(reader, (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* declaration: PARAM {...} . parameters */
YYE_ACTION(yyrule14_declaration)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { declaration_begin(reader, (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* movable_declaration: TOKEN {...} . definitions */
YYE_ACTION(yyrule18_movable_declaration)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { declaration_begin(reader, (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* movable_declaration: NTERM {...} . definitions */
YYE_ACTION(yyrule20_movable_declaration)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { declaration_begin(reader, (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* movable_declaration: TYPE {...} . typed_symbols */
YYE_ACTION(yyrule22_movable_declaration)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { declaration_begin(reader, (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* movable_declaration: PRECEDENCE {...} . operators */
YYE_ACTION(yyrule24_movable_declaration)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { declaration_begin(reader, (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* movable_declaration: HANDLER BLOCK {...} . handled_list */
YYE_ACTION(yyrule26_movable_declaration)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { declaration_begin_handler(reader, (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* movable_declaration: CODE optional_name BLOCK */
YYE_ACTION(yyrule29_movable_declaration)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { directive_code(reader, (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* movable_declaration: UNION optional_name BLOCK */
YYE_ACTION(yyrule30_movable_declaration)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { directive_union(reader, (yyvsp[-2]), (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* movable_declaration: DEFAULT_PREC */
YYE_ACTION(yyrule31_movable_declaration)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { directive_flag(reader, (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* definition: name optional_number optional_alias */
YYE_ACTION(yyrule35_definition)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { declaration_define(reader, (yyvsp[-2]), (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* typed_symbol: symbol */
YYE_ACTION(yyrule39_typed_symbol)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { declaration_type(reader, (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* operator: name optional_number */
YYE_ACTION(yyrule43_operator)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { declaration_operator(reader, (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* operator: STRING */
YYE_ACTION(yyrule44_operator)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { declaration_operator(reader, (yyvsp[0]), NO_LEXEME); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* handled: symbol */
YYE_ACTION(yyrule48_handled)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { declaration_handle_symbol(reader, (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* handled: TAG */
YYE_ACTION(yyrule49_handled)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { declaration_handle_tag(reader, (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* handled: ANY_TAG */
YYE_ACTION(yyrule50_handled)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { declaration_handle_tag(reader, (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* starts: symbol {...} . more_starts */
YYE_ACTION(yyrule51_starts)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { declaration_start(reader, (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* parameters: BLOCK {...} . more_parameters */
YYE_ACTION(yyrule55_parameters)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { directive_parameter(reader, (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* rule_part: LEFT_SIDE optional_label ':' {...} . items */
YYE_ACTION(yyrule61_rule_part)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { rule_begin(reader, (yyvsp[-2]), (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* rule_part: '|' {...} . items */
YYE_ACTION(yyrule63_rule_part)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { rule_begin_alternative(reader, (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* rule_part: movable_declaration ';' */
YYE_ACTION(yyrule66_rule_part)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { rule_forget_left_side(reader); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* item: symbol optional_label */
YYE_ACTION(yyrule70_item)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { rule_add_symbol(reader, (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* item: BLOCK optional_label */
YYE_ACTION(yyrule71_item)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { rule_add_action(reader, NO_LEXEME, (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* item: TAG BLOCK optional_label */
YYE_ACTION(yyrule72_item)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { rule_add_action(reader, (yyvsp[-2]), (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* item: EMPTY */
YYE_ACTION(yyrule73_item)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { rule_mark_empty(reader, (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* item: PREC symbol */
YYE_ACTION(yyrule74_item)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { rule_set_precedence(reader, (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* item: EXPECT NUMBER */
YYE_ACTION(yyrule75_item)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { rule_expect(reader, (yyvsp[-1]), (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* item: DPREC NUMBER */
YYE_ACTION(yyrule76_item)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { rule_ignore_glr(reader, (yyvsp[-1])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* item: MERGE TAG */
YYE_ACTION(yyrule77_item)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { rule_ignore_glr(reader, (yyvsp[-1])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* optional_tag: TAG */
YYE_ACTION(yyrule86_optional_tag)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { declaration_set_tag(reader, (yyvsp[0])); }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* optional_label: %empty */
YYE_ACTION(yyrule89_optional_label)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { (yyval) = NO_LEXEME; }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* optional_name: %empty */
YYE_ACTION(yyrule91_optional_name)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { (yyval) = NO_LEXEME; }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* optional_number: %empty */
YYE_ACTION(yyrule94_optional_number)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { (yyval) = NO_LEXEME; }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

/* optional_string: %empty */
YYE_ACTION(yyrule96_optional_string)
{
    YYE_ACTION_PROLOGUE;
    do
                                            { (yyval) = NO_LEXEME; }
    while (0);
    return YYE_OUTCOME(ELAND_GO_ON);
}

#undef yyval
#undef yyloc

static inline int yye_act(YYE_ACTION_PARAMETERS, int yyrule)
{
    YYE_ACTION_PROLOGUE;
    switch (yyrule) {
    case 3:
        return yyrule3_epilogue(YYE_FORWARD);
    case 7:
        return yyrule7_declaration(YYE_FORWARD);
    case 8:
        return yyrule8_declaration(YYE_FORWARD);
    case 9:
        return yyrule9_declaration(YYE_FORWARD);
    case 10:
        return yyrule10_declaration(YYE_FORWARD);
    case 11:
        return yyrule11_declaration(YYE_FORWARD);
    case 12:
        return yyrule12_declaration(YYE_FORWARD);
    case 13:
        return yyrule13_declaration(YYE_FORWARD);
    case 14:
        return yyrule14_declaration(YYE_FORWARD);
    case 18:
        return yyrule18_movable_declaration(YYE_FORWARD);
    case 20:
        return yyrule20_movable_declaration(YYE_FORWARD);
    case 22:
        return yyrule22_movable_declaration(YYE_FORWARD);
    case 24:
        return yyrule24_movable_declaration(YYE_FORWARD);
    case 26:
        return yyrule26_movable_declaration(YYE_FORWARD);
    case 29:
        return yyrule29_movable_declaration(YYE_FORWARD);
    case 30:
        return yyrule30_movable_declaration(YYE_FORWARD);
    case 31:
        return yyrule31_movable_declaration(YYE_FORWARD);
    case 35:
        return yyrule35_definition(YYE_FORWARD);
    case 39:
        return yyrule39_typed_symbol(YYE_FORWARD);
    case 43:
        return yyrule43_operator(YYE_FORWARD);
    case 44:
        return yyrule44_operator(YYE_FORWARD);
    case 48:
        return yyrule48_handled(YYE_FORWARD);
    case 49:
        return yyrule49_handled(YYE_FORWARD);
    case 50:
        return yyrule50_handled(YYE_FORWARD);
    case 51:
        return yyrule51_starts(YYE_FORWARD);
    case 55:
        return yyrule55_parameters(YYE_FORWARD);
    case 61:
        return yyrule61_rule_part(YYE_FORWARD);
    case 63:
        return yyrule63_rule_part(YYE_FORWARD);
    case 66:
        return yyrule66_rule_part(YYE_FORWARD);
    case 70:
        return yyrule70_item(YYE_FORWARD);
    case 71:
        return yyrule71_item(YYE_FORWARD);
    case 72:
        return yyrule72_item(YYE_FORWARD);
    case 73:
        return yyrule73_item(YYE_FORWARD);
    case 74:
        return yyrule74_item(YYE_FORWARD);
    case 75:
        return yyrule75_item(YYE_FORWARD);
    case 76:
        return yyrule76_item(YYE_FORWARD);
    case 77:
        return yyrule77_item(YYE_FORWARD);
    case 86:
        return yyrule86_optional_tag(YYE_FORWARD);
    case 89:
        return yyrule89_optional_label(YYE_FORWARD);
    case 91:
        return yyrule91_optional_name(YYE_FORWARD);
    case 94:
        return yyrule94_optional_number(YYE_FORWARD);
    case 96:
        return yyrule96_optional_string(YYE_FORWARD);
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

/* The runtime below calls the hooks by name. */
#define YYE_HOOK(yyfunction) NULL
#define ELAND_HOOK(yycore, yyname) yye_##yyname
#define ELAND_LANGUAGE(yycore) ((void)(yycore), &yye_language)
#define ELAND_PRIVATE static YYE_UNUSED
#define ELAND_LOOKAHEAD(yycore) (YYE_STATE(yycore)->yyown_char)

static const eland_language yye_language = {
    1, YYE_OPTIONS, YYNTOKENS, YYMAXUTOK, 257, 240, 5,
    YYE_FUNCTION_VALUES, YYE_FUNCTION_CALLS,
    yye_symbols, yye_lengths, yye_steps, yye_slots, yye_frames, yye_tops,
    YYE_HOOK(yye_read), YYE_HOOK(yye_shift), YYE_HOOK(yye_reduce), YYE_HOOK(yye_compiled),
    YYE_HOOK(yye_shift_error), YYE_HOOK(yye_discard), YYE_HOOK(yye_report),
    YYE_HOOK(yye_resize), YYE_HOOK(yye_allocate), YYE_HOOK(yye_release),
    YYE_TRACE_HOOK, NULL, NULL, {NULL}
};

/* How to read the tables of an eland_language. */
#ifndef ELAND_STEPS_H
#define ELAND_STEPS_H

#if defined __GNUC__
#define ELAND_UNUSED __attribute__((__unused__))
#else
#define ELAND_UNUSED
#endif

/* The value under the key in the row, or else `yyotherwise`. */
static inline ELAND_UNUSED size_t eland_look_up(const eland_language *yyl, size_t yyrow,
                                                size_t yykey, size_t yyotherwise)
{
    const eland_slot *const yyslot = &yyl->yyslots[yyrow + yykey];
    return yyslot->yykey == yykey ? yyslot->yyvalue : yyotherwise;
}

static inline ELAND_UNUSED int eland_is_call(const eland_step *yystep)
{
    return yystep->yyoperation == ELAND_CALL || yystep->yyoperation == ELAND_CALL_COMPILED;
}

/* The move that a branch or a match makes on the token. */
static inline ELAND_UNUSED size_t eland_move(const eland_language *yyl, const eland_step *yystep,
                                             int yytoken)
{
    if (yystep->yyoperation == ELAND_MATCH)
        return yystep->yyoperand == (size_t)yytoken ? 2 * (size_t)yystep->yynext + 1 : 0;
    return eland_look_up(yyl, yystep->yyoperand, (size_t)yytoken, 2 * (size_t)yystep->yynext);
}

static inline ELAND_UNUSED ptrdiff_t eland_length(const eland_step *yyreduction)
{
    return (ptrdiff_t)(yyreduction->yyoperation / 2) - ELAND_REDUCTION / 2;
}

/* Where the reduction leads from the state that it uncovers. */
static inline ELAND_UNUSED size_t eland_goto(const eland_language *yyl,
                                             const eland_step *yyreduction, size_t yystate)
{
    return eland_look_up(yyl, yyreduction->yydetail, yystate, yyreduction->yynext);
}

/* The move that the state makes on the token. */
static inline ELAND_UNUSED size_t eland_state_move(const eland_language *yyl, size_t yystate,
                                                   int yytoken)
{
    const eland_step *const yystep = &yyl->yysteps[yystate];
    if (yystep->yyoperation == ELAND_BRANCH)
        return eland_look_up(yyl, yystep->yyoperand, (size_t)yytoken, yystep->yynext);
    return yystep->yyoperation >= ELAND_REDUCTION ? 2 * yystate : 0;
}

#endif

/* What the two drivers and the code around them ask of each other. */
#ifndef ELAND_DRIVER_H
#define ELAND_DRIVER_H

/* An embedded runtime serves one language. It defines these itself, so that the compiler can see
 * the tables and inline the hooks. */
#ifndef ELAND_LANGUAGE
#define ELAND_LANGUAGE(yyp) ((yyp)->yylanguage)
#define ELAND_HOOK(yyp, yyname) ((yyp)->yylanguage->yy##yyname)
#define ELAND_LOOKAHEAD(yyp) (*(yyp)->yylookahead)
#endif

/* Of a parser in a newer format, the library may use only `yyformat` and `yyreport`. */
#define ELAND_IS_TOO_NEW(yyp) (ELAND_LANGUAGE(yyp)->yyformat > ELAND_FORMAT)

#if defined __GNUC__
#define ELAND_RARE(yycondition) __builtin_expect(!!(yycondition), 0)
#else
#define ELAND_RARE(yycondition) (yycondition)
#endif

/* Why a driver stopped. It has left its state in the parser. */
enum eland_stop {
    ELAND_STOP_NONE,
    ELAND_STOP_ACCEPT,
    ELAND_STOP_SYNTAX_ERROR,
    ELAND_STOP_SCANNER_ERROR, /* yylex returned the error token */
    ELAND_STOP_ACTION,        /* `yyoutcome` says how it ended; its values are still there */
    ELAND_STOP_FULL,          /* a stack could not grow */
    ELAND_STOP_WAIT,
    ELAND_STOP_AT_FUNCTION /* only within the top-down driver */
};

struct eland_method {
    enum eland_stop (*yyrun)(eland_parser *);
    /* After ELAND_STOP_ACTION: the rule. */
    int (*yyrule)(const eland_parser *);
    /* 0 if the token could not stand in place of the lookahead; else one more than the mark that
     * would be on top as it is taken. */
    int (*yyexpects)(const eland_parser *, int);

    /* The others take the stack apart. `yyunwind` comes first, and returns 0 if there is nothing
     * on the stack to destroy or to recover with. */
    int (*yyunwind)(eland_parser *);
    int (*yytop_symbol)(const eland_parser *);
    void (*yypop)(eland_parser *);
    /* If `error` can be taken on top of the stack, goes to the step after it and returns 1. */
    int (*yyrecover)(eland_parser *);
};

ELAND_PRIVATE void eland_begin(eland_parser *yyp, const struct eland_method *yymethod);

/* Double a stack, within the depth limit for values. They return 0 if they cannot. */
ELAND_PRIVATE int eland_grow_values(eland_parser *yyp);
ELAND_PRIVATE int eland_grow_calls(eland_parser *yyp);

/* Destroys all values but the top `yyspared`, which belong to an action that gave up. The parser
 * itself stays where it is. */
ELAND_PRIVATE void eland_discard_stack(eland_parser *yyp, enum eland_reason yyreason, int yyspared);

/* A message in the making. What does not fit before `yylast` is dropped. */
typedef struct eland_sentence {
    char *yyat;
    const char *yylast;
} eland_sentence;

ELAND_PRIVATE void eland_say(eland_sentence *yys, const char *yywords);

/* The parts of a rich message. Each may be empty. */
ELAND_PRIVATE void eland_say_construct(const eland_parser *yyp, const eland_wording *yyw,
                                       eland_sentence *yys);
ELAND_PRIVATE void eland_say_expected(const eland_parser *yyp, const eland_wording *yyw,
                                      eland_sentence *yys);
ELAND_PRIVATE void eland_say_bracket(const eland_parser *yyp, const eland_wording *yyw,
                                     eland_sentence *yys);

/* The aliased nonterminal that the token alone would be in place of the lookahead, or 0. */
ELAND_PRIVATE int eland_phrase_of(const eland_parser *yyp, const eland_wording *yyw, int yytoken);

static inline void eland_trace(eland_parser *yyp, enum eland_event yyevent, int yysubject,
                               ptrdiff_t yyindex)
{
    if (ELAND_LANGUAGE(yyp)->yyoptions & ELAND_TRACES)
        ELAND_HOOK(yyp, trace)(yyp, yyevent, yysubject, yyindex);
}

/* The symbol for the token code that is held. Any negative code is the end of the input. */
static inline int eland_translate(eland_parser *yyp)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    const int yycode = ELAND_LOOKAHEAD(yyp);
    if (!ELAND_RARE((unsigned)yycode > (unsigned)yyl->yylargest_code))
        return (int)yyl->yysymbols[yycode];
    if (yycode > 0)
        return ELAND_UNDEFINED;
    ELAND_LOOKAHEAD(yyp) = 0;
    return ELAND_END;
}

/* Reads a token if none is held. Returns its symbol, or ELAND_EMPTY if the parser has to wait. */
static inline int eland_fetch(eland_parser *yyp)
{
    int yytoken;
    if (!ELAND_RARE(ELAND_LOOKAHEAD(yyp) != ELAND_EMPTY) && !ELAND_HOOK(yyp, read)(yyp))
        return ELAND_EMPTY;
    yytoken = eland_translate(yyp);
    eland_trace(yyp, ELAND_SAW_TOKEN, yytoken, ELAND_AT_LOOKAHEAD);
    return yytoken;
}

/* Why the driver cannot go on with what eland_fetch returned, if it cannot. */
static inline enum eland_stop eland_vet(eland_parser *yyp, int yytoken)
{
    if (yytoken == ELAND_EMPTY)
        return ELAND_STOP_WAIT;
    if (ELAND_RARE(yytoken == ELAND_ERROR_TOKEN))
        return ELAND_STOP_SCANNER_ERROR;
    if ((ELAND_LANGUAGE(yyp)->yyoptions & ELAND_CHECKS_AHEAD) &&
        !yyp->yymethod->yyexpects(yyp, yytoken))
        return ELAND_STOP_SYNTAX_ERROR;
    return ELAND_STOP_NONE;
}

/* Makes the lookahead the value at the index. */
static inline void eland_take(eland_parser *yyp, int yytoken, ptrdiff_t yyindex)
{
    ELAND_HOOK(yyp, shift)(yyp, yyindex);
    ELAND_LOOKAHEAD(yyp) = ELAND_EMPTY;
    if (ELAND_RARE(yyp->yyquiet))
        yyp->yyquiet--;
    eland_trace(yyp, ELAND_SHIFTED, yytoken, yyindex);
}

/* Runs the rule's action on the values up to the index. */
static inline int eland_act(eland_parser *yyp, int yyrule, ptrdiff_t yyindex)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    int yyoutcome;
    eland_trace(yyp, ELAND_WILL_REDUCE, yyrule, yyindex);
    yyoutcome = ELAND_HOOK(yyp, reduce)(yyp, yyrule, yyindex);
    if (yyoutcome == ELAND_GO_ON || yyoutcome == ELAND_NEW_LOOKAHEAD)
        eland_trace(yyp, ELAND_REDUCED, yyrule, yyindex + 1 - (ptrdiff_t)yyl->yylengths[yyrule]);
    return yyoutcome;
}

/* Notes where the parser is, if this is its first look at the lookahead. */
static inline void eland_note_read(eland_parser *yyp, size_t yyat, eland_index *yycall)
{
    if ((ELAND_LANGUAGE(yyp)->yyoptions & ELAND_TRACKS_READS) &&
        (ELAND_LOOKAHEAD(yyp) == ELAND_EMPTY || !yyp->yyis_noted)) {
        yyp->yyis_noted = 1;
        yyp->yyread_step = (int)yyat;
        yyp->yyread_call = yyp->yyintact = yycall;
    }
}

/* What the place on the stack of calls held when the parser first looked at the lookahead. */
static inline size_t eland_as_read(const eland_parser *yyp, const eland_index *yycall)
{
    return yycall[yycall < yyp->yyintact ? 0 : yyp->yycall_capacity];
}

#endif

/* The life of a parser's stacks. They start in the generated code's own storage, so that a short
 * input allocates nothing, and double on the heap. */

ELAND_PRIVATE void eland_begin(eland_parser *yyp, const struct eland_method *yymethod)
{
    if (ELAND_IS_TOO_NEW(yyp))
        return;
    yyp->yymethod = yymethod;
    yyp->yytop = 0;
    yyp->yycall = yyp->yyread_call = yyp->yyintact = yyp->yycalls;
    yyp->yystep = yyp->yyread_step = ELAND_LANGUAGE(yyp)->yystart;
    yyp->yyquiet = 0;
    yyp->yyis_noted = yyp->yyhas_advanced = 1;
    yyp->yyphase = ELAND_PARSING;
    yyp->yyis_mute = yyp->yyrepair.yycount = 0;
    yyp->yysearch = NULL;
    yyp->yyowns_calls = 0;
}

ELAND_API void eland_end(eland_parser *yyp)
{
    if (ELAND_IS_TOO_NEW(yyp))
        return;
    if (yyp->yysearch)
        ELAND_HOOK(yyp, release)(yyp, yyp->yysearch);
    yyp->yysearch = NULL;
    if (yyp->yyowns_calls)
        ELAND_HOOK(yyp, release)(yyp, yyp->yycalls);
    yyp->yyowns_calls = 0;
}

ELAND_PRIVATE int eland_grow_values(eland_parser *yyp)
{
    const ptrdiff_t yylimit = yyp->yydepth_limit;
    const ptrdiff_t yycapacity = yyp->yycapacity < yylimit / 2 ? 2 * yyp->yycapacity : yylimit;
    if (yycapacity <= yyp->yycapacity || !ELAND_HOOK(yyp, resize)(yyp, yycapacity))
        return 0;
    yyp->yycapacity = yycapacity;
    return 1;
}

ELAND_PRIVATE int eland_grow_calls(eland_parser *yyp)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    const size_t yyhalves = (yyl->yyoptions & ELAND_TRACKS_READS) ? 2 : 1;
    const ptrdiff_t yycapacity = 2 * yyp->yycall_capacity;
    eland_index *const yyold = yyp->yycalls;
    eland_index *yynew;
    ptrdiff_t yyi;
    if ((size_t)yycapacity > (size_t)-1 / 8 / sizeof *yynew)
        return 0;
    yynew = (eland_index *)ELAND_HOOK(yyp, allocate)(yyp,
                                                     yyhalves * (size_t)yycapacity * sizeof *yynew);
    if (!yynew)
        return 0;

    for (yyi = 0; yyi < yyp->yycall - yyold || yyi < yyp->yyintact - yyold; yyi++)
        yynew[yyi] = yyold[yyi];
    for (yyi = yyp->yyintact - yyold; yyi < yyp->yyread_call - yyold; yyi++)
        yynew[yycapacity + yyi] = yyold[yyp->yycall_capacity + yyi];
    yyp->yycall = yynew + (yyp->yycall - yyold);
    yyp->yyintact = yynew + (yyp->yyintact - yyold);
    yyp->yyread_call = yynew + (yyp->yyread_call - yyold);

    if (yyp->yyowns_calls)
        ELAND_HOOK(yyp, release)(yyp, yyold);
    yyp->yycalls = yynew;
    yyp->yycall_capacity = yycapacity;
    yyp->yyowns_calls = 1;
    return 1;
}

ELAND_API void eland_keep_calls(eland_parser *yyp, const eland_index *yycall)
{
    for (; yyp->yyintact > yycall; yyp->yyintact--)
        yyp->yyintact[yyp->yycall_capacity - 1] = yyp->yyintact[-1];
}

/* All that happens when a driver stops: errors, recovery with the `error` token, and the end of
 * the parse. It is the same for either driver. */

/* After an error, so many tokens are taken before another is reported. */
enum { ELAND_QUIET_TOKENS = 3 };

ELAND_API int eland_lookahead(const eland_parser *yyp)
{
    return ELAND_LOOKAHEAD(yyp) == ELAND_EMPTY ? (int)ELAND_EMPTY
                                               : eland_translate((eland_parser *)yyp);
}

static void eland_discard_lookahead(eland_parser *yyp, enum eland_reason yyreason)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    if ((yyl->yyoptions & ELAND_DISCARDS_VALUES) && ELAND_LOOKAHEAD(yyp) != ELAND_EMPTY) {
        const int yytoken = eland_translate(yyp);
        ELAND_HOOK(yyp, discard)
        (yyp, yyreason, yytoken == ELAND_ERROR_TOKEN ? (int)ELAND_UNDEFINED : yytoken,
         ELAND_AT_LOOKAHEAD);
    }
}

/* Starts to take the stack apart. The top `yyspared` values belong to an action that gave up, and
 * are its business. */
static int eland_unwind(eland_parser *yyp, int yyspared)
{
    if (!yyp->yymethod->yyunwind(yyp)) {
        yyp->yytop = 0;
        return 0;
    }
    for (; yyspared > 0; yyspared--)
        yyp->yymethod->yypop(yyp);
    return 1;
}

/* Pops a value off `yywalk`, which is the parser or a copy of it. */
static void eland_discard_top(eland_parser *yyp, eland_parser *yywalk, enum eland_reason yyreason)
{
    if (ELAND_LANGUAGE(yyp)->yyoptions & ELAND_DISCARDS_VALUES)
        ELAND_HOOK(yyp, discard)(yyp, yyreason, yyp->yymethod->yytop_symbol(yywalk), yywalk->yytop);
    yyp->yymethod->yypop(yywalk);
}

ELAND_PRIVATE void eland_discard_stack(eland_parser *yyp, enum eland_reason yyreason, int yyspared)
{
    if ((ELAND_LANGUAGE(yyp)->yyoptions & ELAND_DISCARDS_VALUES) && yyp->yytop > 0 &&
        !yyp->yyis_mute) {
        eland_parser yywalk = *yyp;
        eland_unwind(&yywalk, yyspared);
        while (yywalk.yytop > 0)
            eland_discard_top(yyp, &yywalk, yyreason);
    }
}

static int eland_finish(eland_parser *yyp, int yyresult, int yyspared)
{
    if (yyresult == ELAND_EXHAUSTED)
        ELAND_HOOK(yyp, report)(yyp, ELAND_EXHAUSTED);
    eland_discard_lookahead(yyp, ELAND_LEFT_OVER);
    eland_discard_stack(yyp, ELAND_LEFT_OVER, yyspared);
    return yyresult == ELAND_ACCEPTED && yyp->yyis_mute ? (int)ELAND_REJECTED : yyresult;
}

/* Pops values until `error` can be taken, and takes it. `yyspared` is negative unless an action
 * asked for this. Returns ELAND_GO_ON, or the result of the parse. */
static int eland_recover(eland_parser *yyp, int yyspared)
{
    const ptrdiff_t yyfailed_at = yyp->yytop;
    yyp->yyquiet = ELAND_QUIET_TOKENS;
    if (!eland_unwind(yyp, yyspared))
        return eland_finish(yyp, ELAND_REJECTED, 0);
    while (!yyp->yymethod->yyrecover(yyp)) {
        if (yyp->yytop == 0)
            return eland_finish(yyp, ELAND_REJECTED, 0);
        eland_discard_top(yyp, yyp, ELAND_POPPED);
    }
    ELAND_HOOK(yyp, shift_error)(yyp, yyp->yytop + 1, yyfailed_at - yyp->yytop, yyspared);
    yyp->yytop++;
    eland_trace(yyp, ELAND_SHIFTED, ELAND_ERROR_TOKEN, yyp->yytop);
    return ELAND_GO_ON;
}

static int eland_syntax_error(eland_parser *yyp)
{
    if (yyp->yyquiet == 0) {
        ++*yyp->yyerror_count;
        if (ELAND_HOOK(yyp, report)(yyp, ELAND_REJECTED) == ELAND_EXHAUSTED)
            return eland_finish(yyp, ELAND_EXHAUSTED, 0);
    } else if (yyp->yyquiet == ELAND_QUIET_TOKENS) {
        /* The token did not fit after `error` either. Dropping it is what makes recovery end. */
        if (eland_lookahead(yyp) == ELAND_END)
            return eland_finish(yyp, ELAND_REJECTED, 0);
        eland_discard_lookahead(yyp, ELAND_DROPPED);
        ELAND_LOOKAHEAD(yyp) = ELAND_EMPTY;
    }
    return eland_recover(yyp, -1);
}

/* The scanner has reported the error itself. Its token stays, as one that fits nowhere. */
static int eland_scanner_error(eland_parser *yyp)
{
    ELAND_LOOKAHEAD(yyp) = ELAND_LANGUAGE(yyp)->yyundefined_code;
    return eland_recover(yyp, -1);
}

static int eland_action_stopped(eland_parser *yyp)
{
    const int yylength = (int)ELAND_LANGUAGE(yyp)->yylengths[yyp->yymethod->yyrule(yyp)];
    switch (yyp->yyoutcome) {
    case ELAND_DO_ACCEPT:
        return eland_finish(yyp, ELAND_ACCEPTED, yylength);
    case ELAND_DO_ABORT:
        return eland_finish(yyp, ELAND_REJECTED, yylength);
    case ELAND_DO_EXHAUST:
        return eland_finish(yyp, ELAND_EXHAUSTED, yylength);
    case ELAND_DO_ERROR:
        ++*yyp->yyerror_count;
        return eland_recover(yyp, yylength);
    default:
        return yyp->yyoutcome;
    }
}

/* Deals with why the driver stopped. Returns ELAND_GO_ON, or what eland_parse is to return. */
static int eland_stop_handle(eland_parser *yyp, enum eland_stop yystop)
{
    switch (yystop) {
    case ELAND_STOP_ACCEPT:
        return eland_finish(yyp, ELAND_ACCEPTED, 0);
    case ELAND_STOP_FULL:
        return eland_finish(yyp, ELAND_EXHAUSTED, 0);
    case ELAND_STOP_WAIT:
        return ELAND_WANTS_TOKEN;
    case ELAND_STOP_SCANNER_ERROR:
        return eland_scanner_error(yyp);
    case ELAND_STOP_ACTION:
        return eland_action_stopped(yyp);
    default:
        return eland_syntax_error(yyp);
    }
}

ELAND_API int eland_parse(eland_parser *yyp)
{
    int yyresult = ELAND_GO_ON;
    if (ELAND_IS_TOO_NEW(yyp)) {
        ELAND_HOOK(yyp, report)(yyp, ELAND_TOO_NEW);
        return ELAND_EXHAUSTED;
    }
    /* A push parser may have been left waiting in the middle of a repair. */
    while (yyresult == ELAND_GO_ON)
        yyresult = eland_stop_handle(yyp, yyp->yyphase == ELAND_PARSING ? yyp->yymethod->yyrun(yyp)
                                                                        : ELAND_STOP_SYNTAX_ERROR);
    return yyresult;
}

/* What the parser expected, and the message that says so. */

/* A longer list would not help the reader, so none is given. */
enum { ELAND_MOST_LISTED = 4 };

ELAND_API int eland_expected(const eland_parser *yyp, int yyfrom)
{
    if (ELAND_IS_TOO_NEW(yyp))
        return -1;
    for (; yyfrom < ELAND_LANGUAGE(yyp)->yytoken_count; yyfrom++)
        if (yyfrom != ELAND_ERROR_TOKEN && yyp->yymethod->yyexpects(yyp, yyfrom))
            return yyfrom;
    return -1;
}

ELAND_PRIVATE void eland_say(eland_sentence *yys, const char *yywords)
{
    while (yys->yyat < yys->yylast && *yywords)
        *yys->yyat++ = *yywords++;
    *yys->yyat = '\0';
}

/* In the words that tests written for bison's parsers look for. */
static void eland_say_expecting(const eland_parser *yyp, const eland_wording *yyw,
                                eland_sentence *yys)
{
    int yylisted[ELAND_MOST_LISTED];
    int yycount = 0;
    int yyi;
    for (yyi = eland_expected(yyp, 0); yyi >= 0; yyi = eland_expected(yyp, yyi + 1)) {
        if (yycount == ELAND_MOST_LISTED)
            return;
        yylisted[yycount++] = yyi;
    }
    for (yyi = 0; yyi < yycount; yyi++) {
        eland_say(yys, yyi == 0 ? ", expecting " : " or ");
        eland_say(yys, yyw->yyname(yylisted[yyi]));
    }
}

/* In eland's own words. It goes without saying that an invalid token was not expected. */
static inline ELAND_UNUSED void eland_say_unexpected(const eland_wording *yyw, eland_sentence *yys,
                                                     int yytoken)
{
    if (yytoken != ELAND_UNDEFINED)
        eland_say(yys, "unexpected ");
    eland_say(yys, yyw->yyname(yytoken));
}

ELAND_API void eland_message(const eland_parser *yyp, const eland_wording *yywording,
                             char *yybuffer, size_t yysize)
{
    const int yytoken = eland_lookahead(yyp);
    const int yyis_refused = yytoken != ELAND_EMPTY && yyp->yyrepair.yycount == 0;
    eland_sentence yys;
    yys.yyat = yybuffer;
    yys.yylast = yybuffer + yysize - 1;
    eland_say(&yys, "syntax error");
    if (yywording->yymarks)
        eland_say_construct(yyp, yywording, &yys);
    if (yyis_refused && !yywording->yymarks) {
        eland_say(&yys, ", unexpected ");
        eland_say(&yys, yywording->yyname(yytoken));
        eland_say_expecting(yyp, yywording, &yys);
    }
    if (yyis_refused && yywording->yymarks) {
        eland_say(&yys, ": ");
        eland_say_unexpected(yywording, &yys, yytoken);
        eland_say_expected(yyp, yywording, &yys);
    }
    if (yywording->yymarks)
        eland_say_bracket(yyp, yywording, &yys);
}

/* Rich messages: what was being parsed, what was expected in the author's own words, and which
 * bracket is still open. They are read off the marks on the stack; see eland_wording. */

enum { ELAND_MOST_NAMED = 5 };

/* In the scratch array, by token, in place of one more than the mark that takes it. */
enum { ELAND_UNEXPECTED = 0, ELAND_COVERED = -1 };

static const eland_index *eland_list(const eland_wording *yyw, int yymark)
{
    return yyw->yylists + yyw->yymarks[yymark].yylists;
}

static const eland_index *eland_list_after(const eland_index *yylist)
{
    while (*yylist)
        yylist++;
    return yylist + 1;
}

static int eland_list_has(const eland_index *yylist, int yytoken)
{
    while (*yylist && (int)*yylist != yytoken + 1)
        yylist++;
    return *yylist != 0;
}

/* The tokens that start the nonterminal, each plus one. */
static const eland_index *eland_starters(const eland_wording *yyw, eland_index yynonterminal)
{
    return yyw->yylists + yyw->yyfirsts[yynonterminal];
}

/* How many more tokens the nonterminal would account for; none unless all its tokens can come. */
static int eland_coverage(const eland_wording *yyw, const int *yytakers, eland_index yynonterminal)
{
    const eland_index *yytoken;
    int yycount = 0;
    for (yytoken = eland_starters(yyw, yynonterminal); *yytoken; yytoken++) {
        if (yytakers[*yytoken - 1] == ELAND_UNEXPECTED)
            return 0;
        yycount += yytakers[*yytoken - 1] != ELAND_COVERED;
    }
    return yycount;
}

/* Picks the aliased nonterminal that can start here and accounts for the most tokens, and crosses
 * those off. If `yyonly` is a token, it must be able to be all of the nonterminal. Returns 0 if
 * there is none. */
static int eland_phrase_pick(const eland_parser *yyp, const eland_wording *yyw, int *yytakers,
                             int yyonly)
{
    const eland_index *yyat;
    eland_index yybest = 0;
    int yymost = 0;
    int yytoken;
    for (yytoken = 0; yytoken < ELAND_LANGUAGE(yyp)->yytoken_count; yytoken++) {
        if (yytakers[yytoken] <= 0 || (yyonly >= 0 && yytoken != yyonly))
            continue;
        for (yyat = eland_list(yyw, yytakers[yytoken] - 1); *yyat; yyat++) {
            const eland_index *const yyfirsts = eland_starters(yyw, *yyat);
            const int yyfits =
                eland_list_has(yyonly < 0 ? yyfirsts : eland_list_after(yyfirsts), yytoken);
            const int yycount = yyfits ? eland_coverage(yyw, yytakers, *yyat) : 0;
            if (yycount > yymost) {
                yymost = yycount;
                yybest = *yyat;
            }
        }
    }
    /* One token says more than the name of what it starts. */
    if (yymost < 2)
        return 0;
    for (yyat = eland_starters(yyw, yybest); *yyat; yyat++)
        yytakers[*yyat - 1] = ELAND_COVERED;
    return (int)yybest;
}

static void eland_takers_find(const eland_parser *yyp, int *yytakers)
{
    int yytoken;
    for (yytoken = 0; yytoken < ELAND_LANGUAGE(yyp)->yytoken_count; yytoken++)
        yytakers[yytoken] =
            yytoken == ELAND_ERROR_TOKEN ? 0 : yyp->yymethod->yyexpects(yyp, yytoken);
}

/* Whether the token moves on a rule that has been begun, rather than making something longer. */
static int eland_is_essential(const eland_wording *yyw, int yymark, int yytoken)
{
    return eland_list_has(eland_list_after(eland_list(yyw, yymark)), yytoken);
}

/* Adds the tokens that are left to the symbols. Returns the new count, or 0 if they do not fit. */
static int eland_tokens_name(const eland_parser *yyp, const eland_wording *yyw, int *yysymbols,
                             int yycount, int yyonly_essential)
{
    int yytoken;
    for (yytoken = 0; yytoken < ELAND_LANGUAGE(yyp)->yytoken_count; yytoken++) {
        const int yymark = yyw->yyscratch[yytoken] - 1;
        if (yymark < 0 || (yyonly_essential && !eland_is_essential(yyw, yymark, yytoken)))
            continue;
        if (yycount == ELAND_MOST_NAMED)
            return 0;
        yysymbols[yycount++] = yytoken;
    }
    return yycount;
}

/* Whether one of the symbols has the same name as this: nonterminals may share an alias. */
static int eland_is_named(const eland_wording *yyw, const int *yysymbols, int yycount, int yysymbol)
{
    while (yycount-- > 0) {
        const char *yyone = yyw->yyname(yysymbols[yycount]);
        const char *yyother = yyw->yyname(yysymbol);
        for (; *yyone && *yyone == *yyother; yyone++)
            yyother++;
        if (*yyone == *yyother)
            return 1;
    }
    return 0;
}

ELAND_PRIVATE void eland_say_expected(const eland_parser *yyp, const eland_wording *yyw,
                                      eland_sentence *yys)
{
    int yysymbols[ELAND_MOST_NAMED];
    int yyphrases = 0;
    int yycount;
    int yyis_whole;
    int yyi;
    eland_takers_find(yyp, yyw->yyscratch);
    while (yyphrases < ELAND_MOST_NAMED) {
        const int yyphrase = eland_phrase_pick(yyp, yyw, yyw->yyscratch, -1);
        if (!yyphrase)
            break;
        if (!eland_is_named(yyw, yysymbols, yyphrases, yyphrase))
            yysymbols[yyphrases++] = yyphrase;
    }
    yycount = eland_tokens_name(yyp, yyw, yysymbols, yyphrases, 0);
    yyis_whole = yycount > 0;
    if (!yyis_whole)
        yycount = eland_tokens_name(yyp, yyw, yysymbols, yyphrases, 1);
    if (yycount == 0)
        yycount = yyphrases;
    for (yyi = 0; yyi < yycount; yyi++) {
        if (yyi == 0)
            eland_say(yys, ", expected ");
        else
            eland_say(yys, yyi + 1 < yycount ? ", " : " or ");
        eland_say(yys, yyw->yyname(yysymbols[yyi]));
    }
    if (yycount > 0 && !yyis_whole)
        eland_say(yys, ", among others");
}

ELAND_PRIVATE int eland_phrase_of(const eland_parser *yyp, const eland_wording *yyw, int yytoken)
{
    eland_takers_find(yyp, yyw->yyscratch);
    return eland_phrase_pick(yyp, yyw, yyw->yyscratch, yytoken);
}

ELAND_PRIVATE void eland_say_construct(const eland_parser *yyp, const eland_wording *yyw,
                                       eland_sentence *yys)
{
    eland_parser yywalk = *yyp;
    for (yyp->yymethod->yyunwind(&yywalk); yywalk.yytop > 0; yyp->yymethod->yypop(&yywalk)) {
        const eland_index yyconstruct =
            yyw->yymarks[yyp->yymethod->yytop_symbol(&yywalk)].yyconstruct;
        if (yyconstruct) {
            eland_say(yys, " in ");
            eland_say(yys, yyw->yyname((int)yyconstruct));
            return;
        }
    }
}

static void eland_say_number(eland_sentence *yys, long yynumber)
{
    char yydigits[3 * sizeof yynumber + 2];
    char *yyat = yydigits + sizeof yydigits - 1;
    unsigned long yyrest = yynumber < 0 ? 0 - (unsigned long)yynumber : (unsigned long)yynumber;
    *yyat = '\0';
    do
        *--yyat = (char)('0' + yyrest % 10);
    while ((yyrest /= 10) != 0);
    if (yynumber < 0)
        *--yyat = '-';
    eland_say(yys, yyat);
}

/* The index of the innermost bracket on the stack that is not closed, or 0. */
static ptrdiff_t eland_open_bracket(const eland_parser *yyp, const eland_wording *yyw,
                                    int *yyopener)
{
    eland_parser yywalk = *yyp;
    int yyclosed = 0;
    for (yyp->yymethod->yyunwind(&yywalk); yywalk.yytop > 0; yyp->yymethod->yypop(&yywalk)) {
        const int yysymbol = (int)yyw->yymarks[yyp->yymethod->yytop_symbol(&yywalk)].yysymbol;
        if (yysymbol >= ELAND_LANGUAGE(yyp)->yytoken_count || !yyw->yyclosers[yysymbol])
            continue;
        yyclosed += (int)yyw->yyclosers[yysymbol] == yysymbol ? 1 : -1;
        if (yyclosed < 0) {
            *yyopener = yysymbol;
            return yywalk.yytop;
        }
    }
    return 0;
}

ELAND_PRIVATE void eland_say_bracket(const eland_parser *yyp, const eland_wording *yyw,
                                     eland_sentence *yys)
{
    const eland_repair *const yyrepair = &yyp->yyrepair;
    const int yytoken = eland_lookahead(yyp);
    int yyopener = 0;
    const ptrdiff_t yyindex = eland_open_bracket(yyp, yyw, &yyopener);
    const int yycloser = (int)yyw->yyclosers[yyopener];
    int yyis_due = 0;
    int yyi;
    long yyline = 0;
    long yycolumn = 0;
    if (yyindex == 0 || !yyw->yywhere || !yyw->yywhere(yyp, yyindex, &yyline, &yycolumn))
        return;

    /* Any error is within some bracket; it is worth a word if it could be the cause. */
    for (yyi = 0; yyi < yyrepair->yycount; yyi++)
        yyis_due |= yyrepair->yyedits[yyi] == yycloser;
    if (yyrepair->yycount == 0)
        yyis_due = yytoken == ELAND_END || yyp->yymethod->yyexpects(yyp, yycloser);
    if (!yyis_due)
        return;
    eland_say(yys, "; the ");
    eland_say(yys, yyw->yyname(yyopener));
    eland_say(yys, " at line ");
    eland_say_number(yys, yyline);
    eland_say(yys, ", column ");
    eland_say_number(yys, yycolumn);
    eland_say(yys, " is not closed");
}

/* The top-down driver: runs the machine from its tables, with the calls on the heap.
 *
 * A parser in the recursive style also has the machine as C functions. They keep the same stack of
 * calls, and do only what is common. At an error, or when they are deep, they all return, and this
 * driver carries on from the very step that they were at. */

/* Runs steps until one needs more than the common case: `yyp->yystep` is then the step to go on
 * from. ELAND_STOP_FULL only asks for room. */
static inline enum eland_stop eland_steps_run(eland_parser *yyp)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    const ptrdiff_t yylast = yyp->yycapacity - 1;
    size_t yyat = (size_t)yyp->yystep;
    ptrdiff_t yytop = yyp->yytop;
    eland_index *yycall = yyp->yycall;
    int yytoken = ELAND_EMPTY; /* the lookahead's symbol, once it is known */
    enum eland_stop yystop = ELAND_STOP_FULL;

    for (;;) {
        const eland_step *yystep = &yyl->yysteps[yyat];
        if (yystep->yyoperation <= ELAND_MATCH) {
            size_t yymove;
            if (yytoken == ELAND_EMPTY) {
                enum eland_stop yyobjection;
                eland_note_read(yyp, yyat, yycall);
                yytoken = eland_fetch(yyp);
                yyobjection = eland_vet(yyp, yytoken);
                if (yyobjection != ELAND_STOP_NONE) {
                    yystop = yyobjection;
                    break;
                }
            }
            yymove = eland_move(yyl, yystep, yytoken);
            if (ELAND_RARE(yymove == 0)) {
                yystop = ELAND_STOP_SYNTAX_ERROR;
                break;
            }
            yyat = yymove / 2;
            if (yymove % 2) {
                eland_take(yyp, yytoken, ++yytop);
                yytoken = ELAND_EMPTY;
                if (ELAND_RARE(yytop >= yylast))
                    break;
            }
            yystep = &yyl->yysteps[yyat];
        }
        if (yystep->yyoperation == ELAND_REDUCE) {
            const int yyoutcome = eland_act(yyp, (int)yystep->yyoperand, yytop);
            if (ELAND_RARE(yyoutcome != ELAND_GO_ON)) {
                yyp->yyoutcome = yyoutcome;
                yystop = ELAND_STOP_ACTION;
                break;
            }
            yytop += 1 - (ptrdiff_t)yyl->yylengths[yystep->yyoperand];
            yyat = yystep->yynext;
            if (ELAND_RARE(yytop >= yylast))
                break;
            yystep = &yyl->yysteps[yyat];
        }
        if (yystep->yyoperation == ELAND_RETURN) {
            yyat = yyl->yysteps[*--yycall].yynext;
        } else if (eland_is_call(yystep)) {
            if (ELAND_RARE(yycall >= yyp->yycall_limit))
                break;
            if ((yyl->yyoptions & ELAND_TRACKS_READS) && yycall < yyp->yyintact)
                eland_keep_calls(yyp, yycall);
            *yycall++ = (eland_index)yyat;
            yyat = yystep->yyoperand;
            /* The functions do not count tokens, so they sit out the quiet time after an error. */
            if ((yyl->yyoptions & ELAND_HAS_FUNCTIONS) &&
                yystep->yyoperation == ELAND_CALL_COMPILED && !yyp->yyquiet) {
                yystop = ELAND_STOP_AT_FUNCTION;
                break;
            }
        } else if (yystep->yyoperation == ELAND_POP) {
            yytop -= (ptrdiff_t)yystep->yyoperand;
            yyat = yystep->yynext;
        } else if (ELAND_RARE(yystep->yyoperation >= ELAND_ACCEPT)) {
            yystop =
                yystep->yyoperation == ELAND_ACCEPT ? ELAND_STOP_ACCEPT : ELAND_STOP_SYNTAX_ERROR;
            break;
        }
    }
    yyp->yystep = (int)yyat;
    yyp->yytop = yytop;
    yyp->yycall = yycall;
    return yystop;
}

/* Grows the stacks, if need be, to have room for so many more values and calls besides the next of
 * each. Returns 0 if it cannot. */
static inline int eland_make_room(eland_parser *yyp, ptrdiff_t yyvalues, ptrdiff_t yycalls)
{
    const ptrdiff_t yymargin = ELAND_LANGUAGE(yyp)->yycall_margin;
    while (ELAND_RARE(yyp->yytop + yyvalues + 1 >= yyp->yycapacity))
        if (!eland_grow_values(yyp))
            return 0;
    while (ELAND_RARE(yyp->yycall - yyp->yycalls + yycalls + yymargin >= yyp->yycall_capacity))
        if (!eland_grow_calls(yyp))
            return 0;
    yyp->yycall_limit = yyp->yycalls + (yyp->yycall_capacity - yymargin);
    return 1;
}

/* Lets a compiled function make the call that is on top of the stack, and takes up where it left
 * off. Close to the depth limit the driver works alone, as it counts every value. */
static inline enum eland_stop eland_function_run(eland_parser *yyp)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    if (yyp->yytop + yyl->yyfunction_values + 1 >= yyp->yydepth_limit)
        return ELAND_STOP_NONE;
    if (!eland_make_room(yyp, yyl->yyfunction_values, yyl->yyfunction_calls))
        return ELAND_STOP_FULL;
    yyp->yyoutcome = ELAND_GO_ON;
    if (ELAND_HOOK(yyp, compiled)(yyp, yyp->yystep) == 0)
        yyp->yystep = (int)yyl->yysteps[*--yyp->yycall].yynext;
    return yyp->yyoutcome == ELAND_GO_ON ? ELAND_STOP_NONE : ELAND_STOP_ACTION;
}

static enum eland_stop eland_topdown_run(eland_parser *yyp)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    while (eland_make_room(yyp, 0, 0)) {
        enum eland_stop yystop = eland_steps_run(yyp);
        if (yystop == ELAND_STOP_FULL)
            continue;
        if (yystop == ELAND_STOP_AT_FUNCTION)
            yystop = eland_function_run(yyp);
        if (yystop == ELAND_STOP_ACTION && yyp->yyoutcome == ELAND_NEW_LOOKAHEAD) {
            const eland_step *const yystep = &yyl->yysteps[yyp->yystep];
            yyp->yytop += 1 - (ptrdiff_t)yyl->yylengths[yystep->yyoperand];
            yyp->yystep = (int)yystep->yynext;
            yyp->yyis_noted = 0;
        } else if (yystop != ELAND_STOP_NONE) {
            return yystop;
        }
    }
    return ELAND_STOP_FULL;
}

static int eland_topdown_rule(const eland_parser *yyp)
{
    return (int)ELAND_LANGUAGE(yyp)->yysteps[yyp->yystep].yyoperand;
}

enum eland_fate { ELAND_FATE_FAILS, ELAND_FATE_TAKES, ELAND_FATE_RETURNS };

/* What would become of the token from the step on, with no action run. It recurses only as deep as
 * the grammar can nest without taking a token. `*yyframe` follows the top frame, as far as the
 * steps know it. */
static enum eland_fate eland_try(const eland_language *yyl, size_t yyat, int yytoken,
                                 size_t *yyframe)
{
    for (;;) {
        const eland_step *const yystep = &yyl->yysteps[yyat];
        yyat = yystep->yynext;
        if (yystep->yydetail)
            *yyframe = yystep->yydetail;
        if (yystep->yyoperation <= ELAND_MATCH) {
            const size_t yymove = eland_move(yyl, yystep, yytoken);
            if (yymove == 0 || yymove % 2)
                return yymove ? ELAND_FATE_TAKES : ELAND_FATE_FAILS;
            yyat = yymove / 2;
        } else if (eland_is_call(yystep)) {
            const enum eland_fate yyfate = eland_try(yyl, yystep->yyoperand, yytoken, yyframe);
            if (yyfate != ELAND_FATE_RETURNS)
                return yyfate;
        } else if (yystep->yyoperation >= ELAND_RETURN) {
            return yystep->yyoperation == ELAND_RETURN ? ELAND_FATE_RETURNS : ELAND_FATE_FAILS;
        }
    }
}

static int eland_topdown_expects(const eland_parser *yyp, int yytoken)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    const eland_index *yycall = yyp->yyread_call;
    size_t yyframe = 0;
    enum eland_fate yyfate = eland_try(yyl, (size_t)yyp->yyread_step, yytoken, &yyframe);
    while (yyfate == ELAND_FATE_RETURNS && yycall > yyp->yycalls)
        yyfate =
            eland_try(yyl, yyl->yysteps[eland_as_read(yyp, --yycall)].yynext, yytoken, &yyframe);
    if (yyfate != ELAND_FATE_TAKES || !yyl->yyframes)
        return yyfate == ELAND_FATE_TAKES;
    while (yyframe == 0 && yycall > yyp->yycalls)
        yyframe = yyl->yysteps[eland_as_read(yyp, --yycall)].yydetail;
    return 1 + (int)yyl->yyframes[yyframe].yysymbol;
}

/* Makes the frame current; in place of none, the top one that a caller kept. */
static void eland_frame_enter(eland_parser *yyp, unsigned yyframe)
{
    while (yyframe == 0)
        yyframe = ELAND_LANGUAGE(yyp)->yysteps[*--yyp->yycall].yydetail;
    yyp->yyframe = (int)yyframe;
}

/* Finds the top frame at the step. A call knows only the values that it keeps, so it is made; the
 * margin leaves room for that. */
static void eland_frame_find(eland_parser *yyp, size_t yyat)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    for (; eland_is_call(&yyl->yysteps[yyat]); yyat = yyl->yysteps[yyat].yyoperand)
        *yyp->yycall++ = (eland_index)yyat;
    eland_frame_enter(yyp, yyl->yysteps[yyat].yydetail);
}

static int eland_topdown_unwind(eland_parser *yyp)
{
    if (!ELAND_LANGUAGE(yyp)->yyframes)
        return 0;
    eland_frame_find(yyp, (size_t)yyp->yystep);
    return 1;
}

static int eland_topdown_top_symbol(const eland_parser *yyp)
{
    return (int)ELAND_LANGUAGE(yyp)->yyframes[yyp->yyframe].yysymbol;
}

static void eland_topdown_pop(eland_parser *yyp)
{
    yyp->yytop--;
    eland_frame_enter(yyp, ELAND_LANGUAGE(yyp)->yyframes[yyp->yyframe].yybelow);
}

static int eland_topdown_recover(eland_parser *yyp)
{
    const eland_language *const yyl = ELAND_LANGUAGE(yyp);
    while (yyl->yyframes[yyp->yyframe].yyrecovery == ELAND_ASK_CALLER)
        eland_frame_find(yyp, yyl->yysteps[*--yyp->yycall].yynext);
    yyp->yystep = (int)yyl->yyframes[yyp->yyframe].yyrecovery - 1;
    yyp->yyis_noted = 0;
    return yyp->yystep > 0;
}

ELAND_API void eland_begin_topdown(eland_parser *yyp)
{
    static const struct eland_method yymethod = {
        eland_topdown_run,        eland_topdown_rule, eland_topdown_expects, eland_topdown_unwind,
        eland_topdown_top_symbol, eland_topdown_pop,  eland_topdown_recover};
    eland_begin(yyp, &yymethod);
}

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
#define YYE_MEASURES (sizeof(yye_value) > 96)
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
#define YYE_SKIP(yyn) (yytoken = ELAND_EMPTY)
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
YYE_FUNCTION(yyparse_file);
YYE_FUNCTION(yyparse_declarations);
YYE_FUNCTION(yyparse_declaration);
YYE_FUNCTION(yyparse_rules);
YYE_FUNCTION(yyparse_epilogue);
YYE_FUNCTION(yyparse_optional_string);
YYE_FUNCTION(yyparse_movable_declaration);
YYE_FUNCTION(yyparse_rule_part);
YYE_FUNCTION(yyparse_value);
YYE_FUNCTION(yyparse_parameters);
YYE_FUNCTION(yyparse_optional_name);
YYE_FUNCTION(yyparse_starts);
YYE_FUNCTION(yyparse_optional_label);
YYE_FUNCTION(yyparse_definitions);
YYE_FUNCTION(yyparse_operators);
YYE_FUNCTION(yyparse_symbol);
YYE_FUNCTION(yyparse_typed_symbols);
YYE_FUNCTION(yyparse_items);
YYE_FUNCTION(yyparse_more_parameters);
YYE_FUNCTION(yyparse_handled_list);
YYE_FUNCTION(yyparse_optional_tag);
YYE_FUNCTION(yyparse_handled);
YYE_FUNCTION(yyparse_definition);
YYE_FUNCTION(yyparse_operator);
YYE_FUNCTION(yyparse_name);
YYE_FUNCTION(yyparse_more_starts);
YYE_FUNCTION(yyparse_typed_symbol);
YYE_FUNCTION(yyparse_item);
YYE_FUNCTION(yyparse_more_handled);
YYE_FUNCTION(yyparse_more_definitions);
YYE_FUNCTION(yyparse_more_operators);
YYE_FUNCTION(yyparse_more_typed_symbols);
YYE_FUNCTION(yyparse_optional_number);
YYE_FUNCTION(yyparse_optional_alias);
YYE_FUNCTION(yyparse_definitions_2);
YYE_FUNCTION(yyparse_operators_2);
YYE_FUNCTION(yyparse_typed_symbols_2);
YYE_FUNCTION(yyparse_optional_tag_2);
YYE_FUNCTION(yyparse_optional_tag_3);

/* the input */
YYE_FUNCTION(yyparse0)
{
    YYE_PROLOGUE;
    YYE_CALL(yyparse_file, 0, 1);
    if (yytoken == ELAND_EMPTY) {
        YYE_READ(2);
    }
    if (yytoken != 0 /* END */)
        return YYE_STOP_AT_TOKEN(1, 2);
    YYE_SKIP(2);
    return YYE_STOP(2, 4);
}

/* file */
YYE_FUNCTION(yyparse_file)
{
    YYE_PROLOGUE;
    YYE_CALL(yyparse_declarations, 0, 3);
    if (yytoken != 258 /* SECTION */)
        return YYE_STOP_AT_TOKEN(1, 5);
    YYE_SKIP(2);
    YYE_READ(8);
    if (YYE_IS_SPECIAL)
        return YYE_STOP_AT_TOKEN(2, 8);
    YYE_CALL(yyparse_rules, 2, 8);
    YYE_KEEP_CALLS();
    YYE_CALL(yyparse_epilogue, 3, 12);
    /* file: declarations SECTION rules epilogue */
    return yytoken;
}

/* declarations */
YYE_FUNCTION(yyparse_declarations)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 258 /* SECTION */:
        /* declarations: %empty */
        YYE_JOIN(0, 0);
        return yytoken;
    default:
        break;
    }
    YYE_CALL(yyparse_declaration, 0, 10);
    if (yytoken == ELAND_EMPTY) {
        YYE_READ(15);
    }
    YYE_KEEP_CALLS();
    if (YYE_IS_DEEP(1))
        return YYE_STOP_AT_TOKEN(1, 15);
    YYE_CALL(yyparse_declarations, 1, 15);
    /* declarations: declaration declarations */
    return yytoken;
}

/* declaration */
YYE_FUNCTION(yyparse_declaration)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 269 /* PROLOGUE */:
        YYE_SHIFT(1);
        /* declaration: PROLOGUE */
        YYE_REDUCE(yyrule7_declaration, 1, 1, 24);
        return yytoken;
    case 271 /* FLAG */:
        YYE_SHIFT(1);
        /* declaration: FLAG */
        YYE_REDUCE(yyrule8_declaration, 1, 1, 25);
        return yytoken;
    case 272 /* TEXT_SETTING */:
        YYE_SHIFT(1);
        YYE_READ(26);
        if (yytoken != 263 /* STRING */)
            return YYE_STOP_AT_TOKEN(1, 26);
        YYE_SHIFT(2);
        /* declaration: TEXT_SETTING STRING */
        YYE_REDUCE(yyrule9_declaration, 2, 2, 43);
        return yytoken;
    case 275 /* DEFINE */:
        YYE_SHIFT(1);
        YYE_READ(27);
        if (yytoken != 259 /* IDENTIFIER */)
            return YYE_STOP_AT_TOKEN(1, 27);
        YYE_SHIFT(2);
        YYE_READ(44);
        if (YYE_IS_SPECIAL)
            return YYE_STOP_AT_TOKEN(2, 44);
        YYE_CALL(yyparse_value, 2, 44);
        /* declaration: DEFINE IDENTIFIER value */
        YYE_REDUCE(yyrule11_declaration, 3, 3, 58);
        return yytoken;
    case 278 /* EXPECT */:
        YYE_SHIFT(1);
        YYE_READ(28);
        if (yytoken != 261 /* NUMBER */)
            return YYE_STOP_AT_TOKEN(1, 28);
        YYE_SHIFT(2);
        /* declaration: EXPECT NUMBER */
        YYE_REDUCE(yyrule12_declaration, 2, 2, 45);
        return yytoken;
    case 280 /* HEADER */:
        YYE_SKIP(1);
        YYE_READ(29);
        if (YYE_IS_SPECIAL)
            return YYE_STOP_AT_TOKEN(1, 29);
        YYE_CALL(yyparse_optional_string, 1, 29);
        /* declaration: HEADER optional_string */
        YYE_REDUCE(yyrule10_declaration, 2, 2, 46);
        return yytoken;
    case 281 /* INITIAL_ACTION */:
        YYE_SKIP(1);
        YYE_READ(30);
        if (yytoken != 268 /* BLOCK */)
            return YYE_STOP_AT_TOKEN(1, 30);
        YYE_SHIFT(2);
        /* declaration: INITIAL_ACTION BLOCK */
        YYE_REDUCE(yyrule13_declaration, 2, 2, 48);
        return yytoken;
    case 284 /* PARAM */:
        YYE_SHIFT(1);
        /* declaration: PARAM {...} . parameters */
        YYE_REDUCE(yyrule14_declaration, 0, 1, 31);
        YYE_READ(49);
        YYE_CALL(yyparse_parameters, 2, 49);
        /* declaration: PARAM {...} parameters */
        return yytoken;
    case ';':
        YYE_SKIP(1);
        /* declaration: ';' */
        return yytoken;
    default:
        break;
    }
    return YYE_CONTINUE_IN(yyparse_movable_declaration);
}

/* rules */
YYE_FUNCTION(yyparse_rules)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 0 /* END */:
    case 270 /* EPILOGUE */:
        /* rules: %empty */
        YYE_JOIN(0, 0);
        return yytoken;
    default:
        break;
    }
    YYE_CALL(yyparse_rule_part, 0, 21);
    if (yytoken == ELAND_EMPTY) {
        YYE_READ(38);
        if (YYE_IS_SPECIAL)
            return YYE_STOP_AT_TOKEN(1, 38);
    }
    YYE_KEEP_CALLS();
    if (YYE_IS_DEEP(1))
        return YYE_STOP_AT_TOKEN(1, 38);
    YYE_CALL(yyparse_rules, 1, 38);
    /* rules: rule_part rules */
    return yytoken;
}

/* epilogue */
YYE_FUNCTION(yyparse_epilogue)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 270 /* EPILOGUE */:
        YYE_SHIFT(1);
        /* epilogue: EPILOGUE */
        YYE_REDUCE(yyrule3_epilogue, 1, 1, 35);
        return yytoken;
    default:
        break;
    }
    /* epilogue: %empty */
    YYE_JOIN(0, 0);
    return yytoken;
}

/* optional_string */
YYE_FUNCTION(yyparse_optional_string)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 263 /* STRING */:
        YYE_SHIFT(1);
        /* optional_string: STRING */
        return yytoken;
    default:
        break;
    }
    /* optional_string: %empty */
    YYE_REDUCE(yyrule96_optional_string, 0, 0, 61);
    return yytoken;
}

/* movable_declaration */
YYE_FUNCTION(yyparse_movable_declaration)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 273 /* CODE */:
        YYE_SKIP(1);
        YYE_READ(64);
        if (YYE_IS_SPECIAL)
            return YYE_STOP_AT_TOKEN(1, 64);
        YYE_CALL(yyparse_optional_name, 1, 64);
        if (yytoken == ELAND_EMPTY) {
            YYE_READ(84);
        }
        if (yytoken != 268 /* BLOCK */)
            return YYE_STOP_AT_TOKEN(2, 84);
        YYE_SHIFT(3);
        /* movable_declaration: CODE optional_name BLOCK */
        YYE_REDUCE(yyrule29_movable_declaration, 3, 3, 104);
        return yytoken;
    case 274 /* DEFAULT_PREC */:
        YYE_SHIFT(1);
        /* movable_declaration: DEFAULT_PREC */
        YYE_REDUCE(yyrule31_movable_declaration, 1, 1, 65);
        return yytoken;
    case 279 /* HANDLER */:
        YYE_SHIFT(1);
        YYE_READ(66);
        if (yytoken != 268 /* BLOCK */)
            return YYE_STOP_AT_TOKEN(1, 66);
        YYE_SHIFT(2);
        /* movable_declaration: HANDLER BLOCK {...} . handled_list */
        YYE_REDUCE(yyrule26_movable_declaration, 0, 2, 87);
        YYE_READ(108);
        YYE_CALL(yyparse_handled_list, 3, 108);
        /* movable_declaration: HANDLER BLOCK {...} handled_list */
        return yytoken;
    case 283 /* NTERM */:
        YYE_SHIFT(1);
        /* movable_declaration: NTERM {...} . definitions */
        YYE_REDUCE(yyrule20_movable_declaration, 0, 1, 67);
        YYE_READ(88);
        if (YYE_IS_SPECIAL)
            return YYE_STOP_AT_TOKEN(2, 88);
        YYE_CALL(yyparse_definitions, 2, 88);
        /* movable_declaration: NTERM {...} definitions */
        return yytoken;
    case 286 /* PRECEDENCE */:
        YYE_SHIFT(1);
        /* movable_declaration: PRECEDENCE {...} . operators */
        YYE_REDUCE(yyrule24_movable_declaration, 0, 1, 68);
        YYE_READ(89);
        if (YYE_IS_SPECIAL)
            return YYE_STOP_AT_TOKEN(2, 89);
        YYE_CALL(yyparse_operators, 2, 89);
        /* movable_declaration: PRECEDENCE {...} operators */
        return yytoken;
    case 287 /* START */:
        YYE_SKIP(1);
        YYE_READ(69);
        YYE_CALL(yyparse_starts, 1, 69);
        /* movable_declaration: START starts */
        return yytoken;
    case 288 /* TOKEN */:
        YYE_SHIFT(1);
        /* movable_declaration: TOKEN {...} . definitions */
        YYE_REDUCE(yyrule18_movable_declaration, 0, 1, 70);
        YYE_READ(92);
        if (YYE_IS_SPECIAL)
            return YYE_STOP_AT_TOKEN(2, 92);
        YYE_CALL(yyparse_definitions, 2, 92);
        /* movable_declaration: TOKEN {...} definitions */
        return yytoken;
    case 289 /* TYPE */:
        YYE_SHIFT(1);
        /* movable_declaration: TYPE {...} . typed_symbols */
        YYE_REDUCE(yyrule22_movable_declaration, 0, 1, 71);
        YYE_READ(93);
        if (YYE_IS_SPECIAL)
            return YYE_STOP_AT_TOKEN(2, 93);
        YYE_CALL(yyparse_typed_symbols, 2, 93);
        /* movable_declaration: TYPE {...} typed_symbols */
        return yytoken;
    case 290 /* UNION */:
        YYE_SHIFT(1);
        YYE_READ(72);
        if (YYE_IS_SPECIAL)
            return YYE_STOP_AT_TOKEN(1, 72);
        YYE_CALL(yyparse_optional_name, 1, 72);
        if (yytoken == ELAND_EMPTY) {
            YYE_READ(94);
        }
        if (yytoken != 268 /* BLOCK */)
            return YYE_STOP_AT_TOKEN(2, 94);
        YYE_SHIFT(3);
        /* movable_declaration: UNION optional_name BLOCK */
        YYE_REDUCE(yyrule30_movable_declaration, 3, 3, 118);
        return yytoken;
    default:
        break;
    }
    return YYE_STOP_AT_TOKEN(0, 50);
}

/* rule_part */
YYE_FUNCTION(yyparse_rule_part)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 260 /* LEFT_SIDE */:
        YYE_SHIFT(1);
        YYE_READ(53);
        if (YYE_IS_SPECIAL)
            return YYE_STOP_AT_TOKEN(1, 53);
        YYE_CALL(yyparse_optional_label, 1, 53);
        if (yytoken == ELAND_EMPTY) {
            YYE_READ(74);
        }
        if (yytoken != ':')
            return YYE_STOP_AT_TOKEN(2, 74);
        YYE_SHIFT(3);
        /* rule_part: LEFT_SIDE optional_label ':' {...} . items */
        YYE_REDUCE(yyrule61_rule_part, 0, 3, 96);
        YYE_READ(119);
        if (YYE_IS_SPECIAL)
            return YYE_STOP_AT_TOKEN(4, 119);
        YYE_CALL(yyparse_items, 4, 119);
        /* rule_part: LEFT_SIDE optional_label ':' {...} items */
        return yytoken;
    case ';':
        YYE_SKIP(1);
        /* rule_part: ';' */
        return yytoken;
    case '|':
        YYE_SHIFT(1);
        /* rule_part: '|' {...} . items */
        YYE_REDUCE(yyrule63_rule_part, 0, 1, 55);
        YYE_READ(77);
        if (YYE_IS_SPECIAL)
            return YYE_STOP_AT_TOKEN(2, 77);
        YYE_CALL(yyparse_items, 2, 77);
        /* rule_part: '|' {...} items */
        return yytoken;
    default:
        break;
    }
    YYE_CALL(yyparse_movable_declaration, 0, 56);
    if (yytoken == ELAND_EMPTY) {
        YYE_READ(78);
    }
    if (yytoken != ';')
        return YYE_STOP_AT_TOKEN(1, 78);
    YYE_SKIP(2);
    /* rule_part: movable_declaration ';' */
    YYE_REDUCE(yyrule66_rule_part, 2, 2, 101);
    return yytoken;
}

/* value */
YYE_FUNCTION(yyparse_value)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 263 /* STRING */:
        YYE_SHIFT(1);
        /* value: STRING */
        return yytoken;
    case 268 /* BLOCK */:
        YYE_SHIFT(1);
        /* value: BLOCK */
        return yytoken;
    default:
        break;
    }
    return YYE_CONTINUE_IN(yyparse_optional_name);
}

/* parameters */
YYE_FUNCTION(yyparse_parameters)
{
    YYE_PROLOGUE;
    if (yytoken != 268 /* BLOCK */)
        return YYE_STOP_AT_TOKEN(0, 63);
    YYE_SHIFT(1);
    /* parameters: BLOCK {...} . more_parameters */
    YYE_REDUCE(yyrule55_parameters, 0, 1, 83);
    YYE_READ(103);
    if (YYE_IS_SPECIAL)
        return YYE_STOP_AT_TOKEN(2, 103);
    YYE_CALL(yyparse_more_parameters, 2, 103);
    /* parameters: BLOCK {...} more_parameters */
    return yytoken;
}

/* optional_name */
YYE_FUNCTION(yyparse_optional_name)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 259 /* IDENTIFIER */:
        YYE_SHIFT(1);
        /* optional_name: IDENTIFIER */
        return yytoken;
    case 261 /* NUMBER */:
        YYE_SHIFT(1);
        /* optional_name: NUMBER */
        return yytoken;
    default:
        break;
    }
    /* optional_name: %empty */
    YYE_REDUCE(yyrule91_optional_name, 0, 0, 107);
    return yytoken;
}

/* starts */
YYE_FUNCTION(yyparse_starts)
{
    YYE_PROLOGUE;
    YYE_CALL(yyparse_symbol, 0, 91);
    /* starts: symbol {...} . more_starts */
    YYE_REDUCE(yyrule51_starts, 0, 1, 113);
    YYE_READ(131);
    if (YYE_IS_SPECIAL)
        return YYE_STOP_AT_TOKEN(2, 131);
    YYE_CALL(yyparse_more_starts, 2, 131);
    /* starts: symbol {...} more_starts */
    return yytoken;
}

/* optional_label */
YYE_FUNCTION(yyparse_optional_label)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 265 /* LABEL */:
        YYE_SHIFT(1);
        /* optional_label: LABEL */
        return yytoken;
    default:
        break;
    }
    /* optional_label: %empty */
    YYE_REDUCE(yyrule89_optional_label, 0, 0, 98);
    return yytoken;
}

/* definitions */
YYE_FUNCTION(yyparse_definitions)
{
    YYE_PROLOGUE;
    YYE_CALL(yyparse_optional_tag, 0, 110);
    if (yytoken == ELAND_EMPTY) {
        YYE_READ(128);
    }
    YYE_KEEP_CALLS();
    YYE_CALL(yyparse_definition, 1, 128);
    if (yytoken == ELAND_EMPTY) {
        YYE_READ(144);
        if (YYE_IS_SPECIAL)
            return YYE_STOP_AT_TOKEN(2, 144);
    }
    YYE_KEEP_CALLS();
    YYE_CALL(yyparse_more_definitions, 2, 144);
    /* definitions: optional_tag definition more_definitions */
    return yytoken;
}

/* operators */
YYE_FUNCTION(yyparse_operators)
{
    YYE_PROLOGUE;
    YYE_CALL(yyparse_optional_tag, 0, 112);
    if (yytoken == ELAND_EMPTY) {
        YYE_READ(130);
    }
    YYE_KEEP_CALLS();
    YYE_CALL(yyparse_operator, 1, 130);
    if (yytoken == ELAND_EMPTY) {
        YYE_READ(148);
        if (YYE_IS_SPECIAL)
            return YYE_STOP_AT_TOKEN(2, 148);
    }
    YYE_KEEP_CALLS();
    YYE_CALL(yyparse_more_operators, 2, 148);
    /* operators: optional_tag operator more_operators */
    return yytoken;
}

/* symbol */
YYE_FUNCTION(yyparse_symbol)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 263 /* STRING */:
        YYE_SHIFT(1);
        /* symbol: STRING */
        return yytoken;
    default:
        break;
    }
    return YYE_CONTINUE_IN(yyparse_name);
}

/* typed_symbols */
YYE_FUNCTION(yyparse_typed_symbols)
{
    YYE_PROLOGUE;
    YYE_CALL(yyparse_optional_tag, 0, 117);
    if (yytoken == ELAND_EMPTY) {
        YYE_READ(134);
    }
    YYE_KEEP_CALLS();
    YYE_CALL(yyparse_typed_symbol, 1, 134);
    YYE_READ(154);
    if (YYE_IS_SPECIAL)
        return YYE_STOP_AT_TOKEN(2, 154);
    YYE_CALL(yyparse_more_typed_symbols, 2, 154);
    /* typed_symbols: optional_tag typed_symbol more_typed_symbols */
    return yytoken;
}

/* items */
YYE_FUNCTION(yyparse_items)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 259 /* IDENTIFIER */:
    case 262 /* CHARACTER */:
    case 263 /* STRING */:
    case 266 /* TAG */:
    case 268 /* BLOCK */:
    case 276 /* DPREC */:
    case 277 /* EMPTY */:
    case 278 /* EXPECT */:
    case 282 /* MERGE */:
    case 285 /* PREC */:
        YYE_CALL(yyparse_item, 0, 121);
        if (yytoken == ELAND_EMPTY) {
            YYE_READ(136);
            if (YYE_IS_SPECIAL)
                return YYE_STOP_AT_TOKEN(1, 136);
        }
        YYE_KEEP_CALLS();
        if (YYE_IS_DEEP(1))
            return YYE_STOP_AT_TOKEN(1, 136);
        YYE_CALL(yyparse_items, 1, 136);
        /* items: item items */
        return yytoken;
    default:
        break;
    }
    /* items: %empty */
    YYE_JOIN(0, 0);
    return yytoken;
}

/* more_parameters */
YYE_FUNCTION(yyparse_more_parameters)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 268 /* BLOCK */:
        if (YYE_IS_DEEP(0))
            return YYE_STOP_AT_TOKEN(0, 63);
        return YYE_CONTINUE_IN(yyparse_parameters);
    default:
        break;
    }
    /* more_parameters: %empty */
    YYE_JOIN(0, 0);
    return yytoken;
}

/* handled_list */
YYE_FUNCTION(yyparse_handled_list)
{
    YYE_PROLOGUE;
    YYE_CALL(yyparse_handled, 0, 127);
    YYE_READ(142);
    if (YYE_IS_SPECIAL)
        return YYE_STOP_AT_TOKEN(1, 142);
    YYE_CALL(yyparse_more_handled, 1, 142);
    /* handled_list: handled more_handled */
    return yytoken;
}

/* optional_tag */
YYE_FUNCTION(yyparse_optional_tag)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 266 /* TAG */:
        YYE_SHIFT(1);
        /* optional_tag: TAG */
        YYE_REDUCE(yyrule86_optional_tag, 1, 1, 146);
        return yytoken;
    default:
        break;
    }
    /* optional_tag: %empty */
    YYE_JOIN(0, 0);
    return yytoken;
}

/* handled */
YYE_FUNCTION(yyparse_handled)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 266 /* TAG */:
        YYE_SHIFT(1);
        /* handled: TAG */
        YYE_REDUCE(yyrule49_handled, 1, 1, 168);
        return yytoken;
    case 267 /* ANY_TAG */:
        YYE_SHIFT(1);
        /* handled: ANY_TAG */
        YYE_REDUCE(yyrule50_handled, 1, 1, 169);
        return yytoken;
    default:
        break;
    }
    YYE_CALL(yyparse_symbol, 0, 170);
    /* handled: symbol */
    YYE_REDUCE(yyrule48_handled, 1, 1, 199);
    return yytoken;
}

/* definition */
YYE_FUNCTION(yyparse_definition)
{
    YYE_PROLOGUE;
    YYE_CALL(yyparse_name, 0, 145);
    YYE_READ(173);
    if (YYE_IS_SPECIAL)
        return YYE_STOP_AT_TOKEN(1, 173);
    YYE_CALL(yyparse_optional_number, 1, 173);
    if (yytoken == ELAND_EMPTY) {
        YYE_READ(203);
        if (YYE_IS_SPECIAL)
            return YYE_STOP_AT_TOKEN(2, 203);
    }
    YYE_KEEP_CALLS();
    YYE_CALL(yyparse_optional_alias, 2, 203);
    /* definition: name optional_number optional_alias */
    YYE_REDUCE(yyrule35_definition, 3, 3, 221);
    return yytoken;
}

/* operator */
YYE_FUNCTION(yyparse_operator)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 263 /* STRING */:
        YYE_SHIFT(1);
        /* operator: STRING */
        YYE_REDUCE(yyrule44_operator, 1, 1, 177);
        return yytoken;
    default:
        break;
    }
    YYE_CALL(yyparse_name, 0, 178);
    YYE_READ(209);
    if (YYE_IS_SPECIAL)
        return YYE_STOP_AT_TOKEN(1, 209);
    YYE_CALL(yyparse_optional_number, 1, 209);
    /* operator: name optional_number */
    YYE_REDUCE(yyrule43_operator, 2, 2, 227);
    return yytoken;
}

/* name */
YYE_FUNCTION(yyparse_name)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 259 /* IDENTIFIER */:
        YYE_SHIFT(1);
        /* name: IDENTIFIER */
        return yytoken;
    case 262 /* CHARACTER */:
        YYE_SHIFT(1);
        /* name: CHARACTER */
        return yytoken;
    default:
        break;
    }
    return YYE_STOP_AT_TOKEN(0, 153);
}

/* more_starts */
YYE_FUNCTION(yyparse_more_starts)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 259 /* IDENTIFIER */:
    case 262 /* CHARACTER */:
    case 263 /* STRING */:
        if (YYE_IS_DEEP(0))
            return YYE_STOP_AT_TOKEN(0, 91);
        return YYE_CONTINUE_IN(yyparse_starts);
    default:
        break;
    }
    /* more_starts: %empty */
    YYE_JOIN(0, 0);
    return yytoken;
}

/* typed_symbol */
YYE_FUNCTION(yyparse_typed_symbol)
{
    YYE_PROLOGUE;
    YYE_CALL(yyparse_symbol, 0, 155);
    /* typed_symbol: symbol */
    YYE_REDUCE(yyrule39_typed_symbol, 1, 1, 186);
    return yytoken;
}

/* item */
YYE_FUNCTION(yyparse_item)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 266 /* TAG */:
        YYE_SHIFT(1);
        YYE_READ(157);
        if (yytoken != 268 /* BLOCK */)
            return YYE_STOP_AT_TOKEN(1, 157);
        YYE_SHIFT(2);
        YYE_READ(187);
        if (YYE_IS_SPECIAL)
            return YYE_STOP_AT_TOKEN(2, 187);
        YYE_CALL(yyparse_optional_label, 2, 187);
        /* item: TAG BLOCK optional_label */
        YYE_REDUCE(yyrule72_item, 3, 3, 216);
        return yytoken;
    case 268 /* BLOCK */:
        YYE_SHIFT(1);
        YYE_READ(158);
        if (YYE_IS_SPECIAL)
            return YYE_STOP_AT_TOKEN(1, 158);
        YYE_CALL(yyparse_optional_label, 1, 158);
        /* item: BLOCK optional_label */
        YYE_REDUCE(yyrule71_item, 2, 2, 188);
        return yytoken;
    case 276 /* DPREC */:
        YYE_SHIFT(1);
        YYE_READ(159);
        if (yytoken != 261 /* NUMBER */)
            return YYE_STOP_AT_TOKEN(1, 159);
        YYE_SHIFT(2);
        /* item: DPREC NUMBER */
        YYE_REDUCE(yyrule76_item, 2, 2, 189);
        return yytoken;
    case 277 /* EMPTY */:
        YYE_SHIFT(1);
        /* item: EMPTY */
        YYE_REDUCE(yyrule73_item, 1, 1, 160);
        return yytoken;
    case 278 /* EXPECT */:
        YYE_SHIFT(1);
        YYE_READ(161);
        if (yytoken != 261 /* NUMBER */)
            return YYE_STOP_AT_TOKEN(1, 161);
        YYE_SHIFT(2);
        /* item: EXPECT NUMBER */
        YYE_REDUCE(yyrule75_item, 2, 2, 191);
        return yytoken;
    case 282 /* MERGE */:
        YYE_SHIFT(1);
        YYE_READ(162);
        if (yytoken != 266 /* TAG */)
            return YYE_STOP_AT_TOKEN(1, 162);
        YYE_SHIFT(2);
        /* item: MERGE TAG */
        YYE_REDUCE(yyrule77_item, 2, 2, 192);
        return yytoken;
    case 285 /* PREC */:
        YYE_SKIP(1);
        YYE_READ(163);
        YYE_CALL(yyparse_symbol, 1, 163);
        /* item: PREC symbol */
        YYE_REDUCE(yyrule74_item, 2, 2, 193);
        return yytoken;
    default:
        break;
    }
    YYE_CALL(yyparse_symbol, 0, 164);
    YYE_READ(194);
    if (YYE_IS_SPECIAL)
        return YYE_STOP_AT_TOKEN(1, 194);
    YYE_CALL(yyparse_optional_label, 1, 194);
    /* item: symbol optional_label */
    YYE_REDUCE(yyrule70_item, 2, 2, 217);
    return yytoken;
}

/* more_handled */
YYE_FUNCTION(yyparse_more_handled)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 259 /* IDENTIFIER */:
    case 262 /* CHARACTER */:
    case 263 /* STRING */:
    case 266 /* TAG */:
    case 267 /* ANY_TAG */:
        if (YYE_IS_DEEP(0))
            return YYE_STOP_AT_TOKEN(0, 127);
        return YYE_CONTINUE_IN(yyparse_handled_list);
    default:
        break;
    }
    /* more_handled: %empty */
    YYE_JOIN(0, 0);
    return yytoken;
}

/* more_definitions */
YYE_FUNCTION(yyparse_more_definitions)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 259 /* IDENTIFIER */:
    case 262 /* CHARACTER */:
    case 266 /* TAG */:
        return YYE_CONTINUE_IN(yyparse_definitions_2);
    default:
        break;
    }
    /* more_definitions: %empty */
    YYE_JOIN(0, 0);
    return yytoken;
}

/* more_operators */
YYE_FUNCTION(yyparse_more_operators)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 259 /* IDENTIFIER */:
    case 262 /* CHARACTER */:
    case 263 /* STRING */:
    case 266 /* TAG */:
        return YYE_CONTINUE_IN(yyparse_operators_2);
    default:
        break;
    }
    /* more_operators: %empty */
    YYE_JOIN(0, 0);
    return yytoken;
}

/* more_typed_symbols */
YYE_FUNCTION(yyparse_more_typed_symbols)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 259 /* IDENTIFIER */:
    case 262 /* CHARACTER */:
    case 263 /* STRING */:
    case 266 /* TAG */:
        return YYE_CONTINUE_IN(yyparse_typed_symbols_2);
    default:
        break;
    }
    /* more_typed_symbols: %empty */
    YYE_JOIN(0, 0);
    return yytoken;
}

/* optional_number */
YYE_FUNCTION(yyparse_optional_number)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 261 /* NUMBER */:
        YYE_SHIFT(1);
        /* optional_number: NUMBER */
        return yytoken;
    default:
        break;
    }
    /* optional_number: %empty */
    YYE_REDUCE(yyrule94_optional_number, 0, 0, 224);
    return yytoken;
}

/* optional_alias */
YYE_FUNCTION(yyparse_optional_alias)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 264 /* TRANSLATABLE */:
        YYE_SHIFT(1);
        /* optional_alias: TRANSLATABLE */
        return yytoken;
    default:
        break;
    }
    return YYE_CONTINUE_IN(yyparse_optional_string);
}

/* definitions */
YYE_FUNCTION(yyparse_definitions_2)
{
    YYE_PROLOGUE;
    YYE_CALL(yyparse_optional_tag_2, 0, 220);
    if (yytoken == ELAND_EMPTY) {
        YYE_READ(128);
    }
    YYE_KEEP_CALLS();
    YYE_CALL(yyparse_definition, 1, 128);
    if (yytoken == ELAND_EMPTY) {
        YYE_READ(144);
        if (YYE_IS_SPECIAL)
            return YYE_STOP_AT_TOKEN(2, 144);
    }
    YYE_KEEP_CALLS();
    if (YYE_IS_DEEP(2))
        return YYE_STOP_AT_TOKEN(2, 144);
    YYE_CALL(yyparse_more_definitions, 2, 144);
    /* definitions: optional_tag definition more_definitions */
    return yytoken;
}

/* operators */
YYE_FUNCTION(yyparse_operators_2)
{
    YYE_PROLOGUE;
    YYE_CALL(yyparse_optional_tag_3, 0, 226);
    if (yytoken == ELAND_EMPTY) {
        YYE_READ(130);
    }
    YYE_KEEP_CALLS();
    YYE_CALL(yyparse_operator, 1, 130);
    if (yytoken == ELAND_EMPTY) {
        YYE_READ(148);
        if (YYE_IS_SPECIAL)
            return YYE_STOP_AT_TOKEN(2, 148);
    }
    YYE_KEEP_CALLS();
    if (YYE_IS_DEEP(2))
        return YYE_STOP_AT_TOKEN(2, 148);
    YYE_CALL(yyparse_more_operators, 2, 148);
    /* operators: optional_tag operator more_operators */
    return yytoken;
}

/* typed_symbols */
YYE_FUNCTION(yyparse_typed_symbols_2)
{
    YYE_PROLOGUE;
    YYE_CALL(yyparse_optional_tag_3, 0, 229);
    if (yytoken == ELAND_EMPTY) {
        YYE_READ(134);
    }
    YYE_KEEP_CALLS();
    YYE_CALL(yyparse_typed_symbol, 1, 134);
    YYE_READ(154);
    if (YYE_IS_SPECIAL)
        return YYE_STOP_AT_TOKEN(2, 154);
    if (YYE_IS_DEEP(2))
        return YYE_STOP_AT_TOKEN(2, 154);
    YYE_CALL(yyparse_more_typed_symbols, 2, 154);
    /* typed_symbols: optional_tag typed_symbol more_typed_symbols */
    return yytoken;
}

/* optional_tag */
YYE_FUNCTION(yyparse_optional_tag_2)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 259 /* IDENTIFIER */:
    case 262 /* CHARACTER */:
        /* optional_tag: %empty */
        YYE_JOIN(0, 0);
        return yytoken;
    case 266 /* TAG */:
        YYE_SHIFT(1);
        /* optional_tag: TAG */
        YYE_REDUCE(yyrule86_optional_tag, 1, 1, 237);
        return yytoken;
    default:
        break;
    }
    return YYE_STOP_AT_TOKEN(0, 230);
}

/* optional_tag */
YYE_FUNCTION(yyparse_optional_tag_3)
{
    YYE_PROLOGUE;
    switch (yytoken) {
    case 259 /* IDENTIFIER */:
    case 262 /* CHARACTER */:
    case 263 /* STRING */:
        /* optional_tag: %empty */
        YYE_JOIN(0, 0);
        return yytoken;
    case 266 /* TAG */:
        YYE_SHIFT(1);
        /* optional_tag: TAG */
        YYE_REDUCE(yyrule86_optional_tag, 1, 1, 146);
        return yytoken;
    default:
        break;
    }
    return YYE_STOP_AT_TOKEN(0, 235);
}

static int yye_compiled(eland_parser *yycore, int yystep)
{
    switch (yystep) {
    case 1:
        return yye_enter(YYE_STATE(yycore), yyparse0, 0, YYE_READS_FIRST);
    case 3:
        return yye_enter(YYE_STATE(yycore), yyparse_file, 0, YYE_READS_FIRST);
    case 6:
        return yye_enter(YYE_STATE(yycore), yyparse_declarations, 0, YYE_READS_FIRST);
    case 16:
        return yye_enter(YYE_STATE(yycore), yyparse_declaration, 0, YYE_READS_FIRST);
    case 13:
        return yye_enter(YYE_STATE(yycore), yyparse_rules, 0, YYE_READS_FIRST);
    case 19:
        return yye_enter(YYE_STATE(yycore), yyparse_epilogue, 0, YYE_READS_FIRST);
    case 47:
        return yye_enter(YYE_STATE(yycore), yyparse_optional_string, 0, YYE_READS_FIRST);
    case 50:
        return yye_enter(YYE_STATE(yycore), yyparse_movable_declaration, 0, YYE_READS_FIRST);
    case 39:
        return yye_enter(YYE_STATE(yycore), yyparse_rule_part, 0, YYE_READS_FIRST);
    case 59:
        return yye_enter(YYE_STATE(yycore), yyparse_value, 0, YYE_READS_FIRST);
    case 63:
        return yye_enter(YYE_STATE(yycore), yyparse_parameters, 0, YYE_READS_FIRST);
    case 85:
        return yye_enter(YYE_STATE(yycore), yyparse_optional_name, 0, YYE_READS_FIRST);
    case 91:
        return yye_enter(YYE_STATE(yycore), yyparse_starts, 0, YYE_READS_FIRST);
    case 75:
        return yye_enter(YYE_STATE(yycore), yyparse_optional_label, 0, YYE_READS_FIRST);
    case 110:
        return yye_enter(YYE_STATE(yycore), yyparse_definitions, 0, YYE_READS_FIRST);
    case 112:
        return yye_enter(YYE_STATE(yycore), yyparse_operators, 0, YYE_READS_FIRST);
    case 114:
        return yye_enter(YYE_STATE(yycore), yyparse_symbol, 0, YYE_READS_FIRST);
    case 117:
        return yye_enter(YYE_STATE(yycore), yyparse_typed_symbols, 0, YYE_READS_FIRST);
    case 100:
        return yye_enter(YYE_STATE(yycore), yyparse_items, 0, YYE_READS_FIRST);
    case 124:
        return yye_enter(YYE_STATE(yycore), yyparse_more_parameters, 0, YYE_READS_FIRST);
    case 127:
        return yye_enter(YYE_STATE(yycore), yyparse_handled_list, 0, YYE_READS_FIRST);
    case 129:
        return yye_enter(YYE_STATE(yycore), yyparse_optional_tag, 0, YYE_READS_FIRST);
    case 143:
        return yye_enter(YYE_STATE(yycore), yyparse_handled, 0, YYE_READS_FIRST);
    case 145:
        return yye_enter(YYE_STATE(yycore), yyparse_definition, 0, YYE_READS_FIRST);
    case 149:
        return yye_enter(YYE_STATE(yycore), yyparse_operator, 0, YYE_READS_FIRST);
    case 153:
        return yye_enter(YYE_STATE(yycore), yyparse_name, 0, YYE_READS_FIRST);
    case 151:
        return yye_enter(YYE_STATE(yycore), yyparse_more_starts, 0, YYE_READS_FIRST);
    case 155:
        return yye_enter(YYE_STATE(yycore), yyparse_typed_symbol, 0, YYE_READS_FIRST);
    case 137:
        return yye_enter(YYE_STATE(yycore), yyparse_item, 0, YYE_READS_FIRST);
    case 167:
        return yye_enter(YYE_STATE(yycore), yyparse_more_handled, 0, YYE_READS_FIRST);
    case 172:
        return yye_enter(YYE_STATE(yycore), yyparse_more_definitions, 0, YYE_READS_FIRST);
    case 176:
        return yye_enter(YYE_STATE(yycore), yyparse_more_operators, 0, YYE_READS_FIRST);
    case 185:
        return yye_enter(YYE_STATE(yycore), yyparse_more_typed_symbols, 0, YYE_READS_FIRST);
    case 204:
        return yye_enter(YYE_STATE(yycore), yyparse_optional_number, 0, YYE_READS_FIRST);
    case 222:
        return yye_enter(YYE_STATE(yycore), yyparse_optional_alias, 0, YYE_READS_FIRST);
    case 220:
        return yye_enter(YYE_STATE(yycore), yyparse_definitions_2, 0, YYE_READS_FIRST);
    case 226:
        return yye_enter(YYE_STATE(yycore), yyparse_operators_2, 0, YYE_READS_FIRST);
    case 229:
        return yye_enter(YYE_STATE(yycore), yyparse_typed_symbols_2, 0, YYE_READS_FIRST);
    case 230:
        return yye_enter(YYE_STATE(yycore), yyparse_optional_tag_2, 0, YYE_READS_FIRST);
    case 235:
        return yye_enter(YYE_STATE(yycore), yyparse_optional_tag_3, 0, YYE_READS_FIRST);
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
    yylval = yye_no_value;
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
    struct yye_arguments yyarguments = {YYE_ACTUALS};
    yye_state yystate;
    int yyresult;
    yystate.yyarguments = &yyarguments;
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
#undef yychar
#undef yynerrs
#undef yylval
#undef yylloc

#if defined __GNUC__
#pragma GCC diagnostic pop
#endif

