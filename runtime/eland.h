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

#ifndef ELAND_EMBEDDED
#include <stddef.h>

#ifdef __cplusplus
#define ELAND_API extern "C"
#else
#define ELAND_API extern
#endif

/* A library runs parsers of its own format or an older one. In format 1 the library drove the
 * parse, and reached the author's code through hooks. Since format 3 it tries tokens in islands
 * too. Format 4 has guards and soft keywords; a parser that needs neither is of format 3. */
#define ELAND_FORMAT 4
#endif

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

#if !defined YYE_WITH_CONTEXT || YYE_WITH_CONTEXT
/* Format 4, top-down only, has one more operation. If the guard holds it goes to `next`, as lists
 * of expected tokens take it to. Row `operand` has which guard it is, and where to go otherwise. */
enum { ELAND_GUARD = ELAND_EXIT + 1 };
enum { ELAND_GUARD_NUMBER, ELAND_GUARD_OTHERWISE };

/* Two more options. With the first, `yytops` says by frame whether it stands for a guard that has
 * been passed, and so has no value. With the second, a row that reads a soft keyword as its
 * fallback says so under that token plus `yytoken_count`. */
enum { ELAND_HAS_GUARDS = 32, ELAND_HAS_FALLBACKS = 64 };

#endif
/* A bottom-up state is a step too: ELAND_ACCEPT, ELAND_FAIL, ELAND_BRANCH with a move as `next`, or
 * a reduction by rule `operand`. The operation of that is ELAND_REDUCTION, plus twice the rule's
 * length, plus 1 if it does more than pop. It leads to what row `detail` has under the uncovered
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
    ELAND_SLOT_FIELD yykey;
    ELAND_SLOT_FIELD yyvalue;
} eland_slot;

/* What is known of a value on the stack. Frame 0 is none: the value is the caller's. */
typedef struct eland_frame {
    eland_index yysymbol;
    eland_index yybelow;
    eland_index yyrecovery; /* 0, ELAND_ASK_CALLER, or one more than the step after `error` */
} eland_frame;

enum { ELAND_ASK_CALLER = 1 };

enum { ELAND_TRACKS_READS = 1 }; /* an option: exact lists of expected tokens are wanted */

#ifndef ELAND_EMBEDDED
/* Format 1 has more options, and hooks that take these. */
enum eland_option {
    ELAND_CHECKS_AHEAD = 2,    /* reduce nothing on a token that cannot be taken */
    ELAND_DISCARDS_VALUES = 4, /* the yydiscard hook does something */
    ELAND_TRACES = 8,          /* so does yytrace */
    ELAND_HAS_FUNCTIONS = 16   /* and yycompiled */
};
enum eland_event { ELAND_SAW_TOKEN, ELAND_SHIFTED, ELAND_WILL_REDUCE, ELAND_REDUCED };
enum eland_reason { ELAND_DROPPED, ELAND_POPPED, ELAND_LEFT_OVER };
enum { ELAND_AT_LOOKAHEAD = -1 }; /* in place of an index into the stack */
enum { ELAND_TOO_NEW = 3 };

#endif
typedef struct eland_parser eland_parser;

/* An edit of the input: a token's symbol to insert it, or one of these for the next token. */
enum { ELAND_KEEP = -1, ELAND_DELETE = -2 };

enum { ELAND_REPAIR_LENGTH = 24 };

typedef struct eland_repair {
    int yycount;
    int yyedits[ELAND_REPAIR_LENGTH];
    int yytokens[ELAND_REPAIR_LENGTH]; /* the input's token at each */
} eland_repair;

/* An option: `yyhas_value` goes on with as many flags again, for the keywords. They only rank the
 * repairs, so a library that does not know of them still runs the parser. */
enum { ELAND_KNOWS_KEYWORDS = 256 };

/* What a parser that repairs its input adds. The refused token waits with those after it. */
typedef struct eland_mender {
    const unsigned char *yyhas_value; /* by token: an action could not do with a made-up one */
    /* Gives the symbol of the waiting token at the position. Returns ELAND_GO_ON, or else
     * ELAND_WANTS_TOKEN or ELAND_EXHAUSTED if it cannot be had. */
    int (*yylook_ahead)(eland_parser *, int, int *);
#ifndef ELAND_EMBEDDED
    /* Format 1. Applies so many edits to the waiting tokens. Returns 0 if memory runs out. */
    int (*yyedit)(eland_parser *, const int *, int);
    /* Format 1. Reports the first waiting token as a syntax error. Returns 0, or ELAND_EXHAUSTED.
     */
    int (*yyreport)(eland_parser *);
#endif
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
    eland_index yysymbol;
    /* The nonterminal that the value is part of, or 0. For the lists of states, see steps.h. */
    eland_index yyconstruct;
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
    int yycall_margin; /* more than the longest run of calls with no other step between */
#ifndef ELAND_EMBEDDED
    int yyfunction_values; /* format 1: how much room the compiled functions need on either stack */
    int yyfunction_calls;
#endif
    const eland_index *yysymbols; /* by token code */
    const eland_index *yylengths; /* by rule */
    const eland_step *yysteps;
    const eland_slot *yyslots;
    /* Null if nothing looks at the stack after an error. */
    const eland_frame *yyframes; /* top-down */
    const eland_index *yytops;   /* bottom-up: by state, the symbol on top */

#ifndef ELAND_EMBEDDED
    /* The hooks of format 1. */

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

#endif
    const eland_mender *yymender; /* null unless errors are repaired */
#ifndef ELAND_EMBEDDED

    const void *yyreserved[8];
#endif
} eland_language;

/* The state of one parse. */
struct eland_parser {
    /* The generated code sets these before it begins. */
    const eland_language *yylanguage;
    int *yylookahead;
#ifndef ELAND_EMBEDDED
    int *yyerror_count; /* format 1 */
#endif
    ptrdiff_t yycapacity; /* of the value stack, where index 0 is never used */
#ifndef ELAND_EMBEDDED
    ptrdiff_t yydepth_limit; /* format 1 */
#endif
    /* Top-down, the calls in progress; bottom-up, the states. There is room for `yycall_capacity`,
     * and with ELAND_TRACKS_READS for as many again. */
    eland_index *yycalls;
    ptrdiff_t yycall_capacity;

#ifndef ELAND_EMBEDDED
    const struct eland_method *yymethod; /* left as it was by a library that is too old */
#endif
    ptrdiff_t yytop;
    eland_index *yycall;       /* the first free place */
    eland_index *yycall_limit; /* from here on, only the margin is left */
    int yystep;
    int yyframe;   /* while the stack is taken apart */
    int yyoutcome; /* of the last action */
    int yyquiet;   /* how many tokens to take before errors are reported again */
#ifndef ELAND_EMBEDDED
    int yyowns_calls; /* format 1 */
#endif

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
#ifndef ELAND_EMBEDDED

    void *yyreserved[7];
#endif
};

#ifndef ELAND_EMBEDDED
/* Readies a parser for new input. */
ELAND_API void eland_begin_topdown(eland_parser *yyp);
ELAND_API void eland_begin_bottomup(eland_parser *yyp);

/* The lookahead's symbol, or ELAND_EMPTY. */
ELAND_API int eland_lookahead(const eland_parser *yyp);

/* The least token from `yyfrom` on that could stand in place of the lookahead, or -1. */
ELAND_API int eland_expected(const eland_parser *yyp, int yyfrom);

/* Format 4, top-down. Whether the token could be taken in place of the lookahead. Unlike
 * eland_expected, it counts a soft keyword that is read as its fallback, and the lookahead itself.
 */
ELAND_API int eland_takes(const eland_parser *yyp, int yytoken);

/* Writes the message for the syntax error at hand, cut to fit `yysize` bytes. */
ELAND_API void eland_message(const eland_parser *yyp, const eland_wording *yywording,
                             char *yybuffer, size_t yysize);

/* Sets aside the calls from `yycall` up to `yyintact`, which are about to be overwritten. */
ELAND_API void eland_keep_calls(eland_parser *yyp, const eland_index *yycall);

/* Copies the calls to a larger stack, which the parser then uses. */
ELAND_API void eland_move_calls(eland_parser *yyp, eland_index *yynew, ptrdiff_t yycapacity);

/* Starts to take the stack apart, and pops `yyspared` values. The language must have frames or
 * tops. */
ELAND_API void eland_unwind(eland_parser *yyp, int yyspared);

/* After eland_unwind: the symbol or mark of the value at `yytop`; taking that off; and going to
 * the step after `error`, which returns 0 if that cannot be taken on top of the stack. */
ELAND_API int eland_top(const eland_parser *yyp);
ELAND_API void eland_pop(eland_parser *yyp);
ELAND_API int eland_take_error(eland_parser *yyp);

/* To repair a syntax error, the parser gives so many bytes to eland_repair_begin, and then does
 * what eland_repair_next says until that is over. It then releases `yysearch`, and sets it null. */
ELAND_API size_t eland_repair_size(const eland_parser *yyp);
ELAND_API void eland_repair_begin(eland_parser *yyp, void *yymemory);
ELAND_API enum eland_need eland_repair_next(eland_parser *yyp);

/* Format 1. Parses to the end, or until a push parser needs a token: ELAND_WANTS_TOKEN. */
ELAND_API int eland_parse(eland_parser *yyp);

/* Format 1. Releases what the runtime allocated; the values are the generated code's to release. */
ELAND_API void eland_end(eland_parser *yyp);

#endif
#endif
