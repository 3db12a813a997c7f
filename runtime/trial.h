/* Trial parses: the parser's moves on made-up input, with no action run and its stacks untouched.
 *
 * A trial's stack is a list of cells that share their tails. Equal stacks are the same cell, so two
 * trials are in the same state just when their two numbers are equal. */
#ifndef ELAND_TRIAL_H
#define ELAND_TRIAL_H

#include "core.h"

enum { ELAND_SPARE_CELLS = 16384, ELAND_CELL_BUCKETS = 2048 };

typedef struct eland_cell {
    int yyentry; /* a call, or a state */
    int yybelow; /* cell 0 is the empty stack */
    int yydepth;
    int yychain; /* the next cell in its bucket */
} eland_cell;

typedef struct eland_cells {
    const eland_parser *yyparser;
    eland_cell *yyall;
    int yycount;
    int yycapacity;
    long yywork; /* steps taken */
#if YYE_WITH_GUARDS
    int yyasked;   /* guards, since this was last cleared */
    int yyfailing; /* so many of those fail, and the rest hold */
#endif
    int yybuckets[ELAND_CELL_BUCKETS];
} eland_cells;

/* After the end of the input has been taken, the step is ELAND_TRIAL_OVER. */
typedef struct eland_trial {
    int yystep;
    int yystack;
} eland_trial;

enum { ELAND_TRIAL_OVER = -1 };

static inline int eland_trials_equal(eland_trial yyone, eland_trial yyother)
{
    return yyone.yystep == yyother.yystep && yyone.yystack == yyother.yystack;
}

/* Forgets all cells, and gives the parser as it was when it first saw the lookahead. `yyall` must
 * have room for the parser's calls and ELAND_SPARE_CELLS more. */
ELAND_PRIVATE eland_trial eland_trial_begin(eland_cells *yycells);

/* The parser as it is now, with the reductions that it made before it refused the lookahead. */
ELAND_PRIVATE eland_trial eland_trial_now(eland_cells *yycells);

/* Takes the token, and goes on until another is needed. Returns 0, and spoils the trial, if the
 * token does not fit or the cells have run out. */
ELAND_PRIVATE int eland_trial_take(eland_cells *yycells, eland_trial *yytrial, int yytoken);

/* Goes on with the token as the lookahead through the next reduction, and returns its step. Returns
 * null, with the trial at the step that decides it, if the token is taken or refused first. */
ELAND_PRIVATE const eland_step *eland_trial_reduce(eland_cells *yycells, eland_trial *yytrial,
                                                   int yytoken);

/* Gives up the innermost thing being parsed. Returns 0 if there is none. */
ELAND_PRIVATE int eland_trial_retreat(const eland_cells *yycells, eland_trial *yytrial);

/* Top-down: goes back to the start of the innermost call, since a list that has been left cannot be
 * reached by giving things up. Returns 0 if there is none. */
ELAND_PRIVATE int eland_trial_restart(const eland_cells *yycells, eland_trial *yytrial);

/* Puts the parser in the trial's state. Unless the parser is mute, that must be one which its
 * values fit. If it needs a larger stack, it says so, and is called again. */
ELAND_PRIVATE enum eland_need eland_trial_adopt(eland_parser *yyp, const eland_cells *yycells,
                                                eland_trial yytrial);

#endif
