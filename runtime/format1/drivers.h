/* The drivers of format 1, which reach the author's code through the hooks of a language. */
#ifndef ELAND_FORMAT1_DRIVERS_H
#define ELAND_FORMAT1_DRIVERS_H

#include "core.h"

#define ELAND_HOOK(yyp, yyname) ((yyp)->yylanguage->yy##yyname)
#define ELAND_LOOKAHEAD(yyp) (*(yyp)->yylookahead)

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

ELAND_PRIVATE enum eland_stop eland_topdown_run(eland_parser *yyp);
ELAND_PRIVATE enum eland_stop eland_bottomup_run(eland_parser *yyp);

/* Double a stack, within the depth limit for values. They return 0 if they cannot. */
ELAND_PRIVATE int eland_grow_values(eland_parser *yyp);
ELAND_PRIVATE int eland_grow_calls(eland_parser *yyp);

static inline void eland_trace(eland_parser *yyp, enum eland_event yyevent, int yysubject,
                               ptrdiff_t yyindex)
{
    if (ELAND_LANGUAGE(yyp)->yyoptions & ELAND_TRACES)
        ELAND_HOOK(yyp, trace)(yyp, yyevent, yysubject, yyindex);
}

/* Reads a token if none is held. Returns its symbol, or ELAND_EMPTY if the parser has to wait. */
static inline int eland_fetch(eland_parser *yyp)
{
    int yytoken;
    if (!ELAND_RARE(ELAND_LOOKAHEAD(yyp) != ELAND_EMPTY) && !ELAND_HOOK(yyp, read)(yyp))
        return ELAND_EMPTY;
    if (ELAND_LOOKAHEAD(yyp) < 0)
        ELAND_LOOKAHEAD(yyp) = 0;
    yytoken = eland_lookahead(yyp);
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

#endif
