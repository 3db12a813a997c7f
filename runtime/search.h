/* The search for a repair: the cheapest few edits of the input after which parsing goes on. */
#ifndef ELAND_SEARCH_H
#define ELAND_SEARCH_H

#include "trial.h"

enum { ELAND_ATTEMPTS = 8192, ELAND_ATTEMPT_BUCKETS = 2048, ELAND_FINALISTS = 48 };

/* Some edits, and where they leave the parser. */
typedef struct eland_attempt {
    eland_trial yytrial;
    int yyposition; /* how many of the input's tokens it has taken or deleted */
    int yyrun;      /* how many of them it took since its last edit */
    int yyrank;     /* among attempts with as many edits, lower is likelier */
    int yyedit;     /* the last, as in eland_repair */
    int yybefore;   /* the attempt without that */
    int yychain;    /* the next in its bucket */
} eland_attempt;

/* What a repair does next. */
enum eland_stage {
    ELAND_FINDING,
    ELAND_DECIDING, /* whether actions can go on */
    ELAND_MUTING,
    ELAND_ADOPTING,
    ELAND_SKIPPING,
    ELAND_ENDING
};

typedef struct eland_search {
    eland_parser *yyparser;
    enum eland_stage yystage;
    int yyis_stuck;        /* no new token has been read since the last repair */
    int yyis_settled;      /* parsing goes on once `yyresumed` is adopted */
    eland_trial yyresumed; /* the state that the parser is to have */
    /* ELAND_GO_ON, until a token cannot be had: then ELAND_WANTS_TOKEN or ELAND_EXHAUSTED. */
    int yystatus;
    eland_trial yystart; /* the parser as it first saw the refused token */
    eland_trial yynow;   /* and as it refused that */
    int yycount;
    int yyfinalist_count;
    int yyis_racing;
    int yyrace_position;
    eland_cells yycells;
    int yyfinalists[ELAND_FINALISTS];
    int yybuckets[ELAND_ATTEMPT_BUCKETS];
    eland_attempt yyattempts[ELAND_ATTEMPTS];
} eland_search;

/* The token so far past the one that was refused; or `error`, which fits nowhere, if it cannot be
 * had. */
ELAND_PRIVATE int eland_search_token(eland_search *yysearch, int yyposition);

/* Fills in the repair, which has no edits if none was found within the budget. After a wait for a
 * token it is called again. */
ELAND_PRIVATE void eland_search_run(eland_search *yysearch, eland_repair *yyrepair);

#endif
