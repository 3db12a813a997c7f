/* LL(k) parse tables, of the grammar as written. A row is a nonterminal in a context: the phrases
 * that can follow it at some place in a leftmost derivation. */
#ifndef ELAND_ANALYSIS_LLK_TABLE_H
#define ELAND_ANALYSIS_LLK_TABLE_H

#include "analysis/ksets.h"

enum { LLK_ROW_LIMIT = 20000, NO_ROW = -1 };

enum llk_kind {
    LLK_STRONG, /* one row for each nonterminal, with FOLLOW_k as its context */
    LLK_FULL,   /* the textbook's: a row for each context of k tokens */
    /* What parsers run on. It has a conflict just if LLK_FULL has, but each nonterminal uses the
     * least k that tells its rules apart, and contexts are cut to what some decision can see. */
    LLK_LEAN,
    /* Good only for finding conflicts: contexts are kept just where FOLLOW_k does not do. */
    LLK_TEST
};

struct llk_choice {
    rule_id rule;
    phrase_set first;  /* of its right side */
    phrase_set select; /* the lookaheads that predict it */
    int *rows;         /* by place in the right side: the row to go on in, or NO_ROW */
};

struct llk_row {
    symbol_id nonterminal;
    phrase_set context;
    int k;                      /* the length of its phrases */
    struct llk_choice *choices; /* one for each useful rule, ascending */
    int choice_count;
    phrase_set lookaheads; /* of all choices */
    phrase_set conflicts;  /* those of more than one */
};

struct llk_table {
    struct lookahead *lookahead;
    const struct ksets *ksets;
    VECTOR(struct llk_row) rows; /* row 0 is that of `$accept`; the rest as first met */
};

/* Null past LLK_ROW_LIMIT or the store's work limit. Conflicts and left recursion do not stop it.
 */
const struct llk_table *llk_table_build(struct lookahead *lookahead, enum llk_kind kind, int k);

/* The phrases that are in the sets of two rules of the nonterminal, unless a guard decides between
 * those. `sets` is parallel to its rules. */
phrase_set llk_conflicting(struct lookahead *lookahead, symbol_id nonterminal,
                           const phrase_set *sets);

/* The lookaheads that predict more than one of the nonterminal's rules in the strong table. */
phrase_set llk_strong_conflicts(struct lookahead *lookahead, const struct ksets *ksets,
                                symbol_id nonterminal);

struct llk_prediction {
    /* The one choice that is left, or after an error or a conflict the first that was. */
    const struct llk_choice *choice;
    int seen;      /* how many tokens it looked at: none if there is one choice */
    bool is_error; /* the last of them fits no choice */
    /* After an error: its edges are the tokens that would have fitted. In an LLK_FULL table they
     * are exact, and so they are in an LLK_LEAN one if `seen` is more than 1. */
    phrase_set expected;
};

/* Decides on as few of the tokens as it can. There are `k` of them, or the last is SYMBOL_END. */
struct llk_prediction llk_predict(const struct llk_table *table, int row, const symbol_id *tokens);

#endif
