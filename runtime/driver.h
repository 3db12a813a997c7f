/* What the two drivers and the code around them ask of each other. */
#ifndef ELAND_DRIVER_H
#define ELAND_DRIVER_H

#include "eland.h"
#include "library.h"
#include "steps.h"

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

#if YYE_WITH_RICH_ERRORS
/* The parts of a rich message. Each may be empty. */
ELAND_PRIVATE void eland_say_construct(const eland_parser *yyp, const eland_wording *yyw,
                                       eland_sentence *yys);
ELAND_PRIVATE void eland_say_expected(const eland_parser *yyp, const eland_wording *yyw,
                                      eland_sentence *yys);
ELAND_PRIVATE void eland_say_bracket(const eland_parser *yyp, const eland_wording *yyw,
                                     eland_sentence *yys);

/* The aliased nonterminal that the token alone would be in place of the lookahead, or 0. */
ELAND_PRIVATE int eland_phrase_of(const eland_parser *yyp, const eland_wording *yyw, int yytoken);

#endif
#if YYE_WITH_REPAIR
/* Deals with the syntax error at hand, or goes on with that after a wait. Returns ELAND_GO_ON,
 * ELAND_WANTS_TOKEN, or the result of the parse. */
ELAND_PRIVATE int eland_repair_error(eland_parser *yyp);

#endif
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
