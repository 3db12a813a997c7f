/* Sentences that the grammar derives and the parser rejects, because of how a raw conflict is
 * settled. Whether there are any is undecidable, so the search is limited; what it finds is
 * certain. */
#ifndef ELAND_EXPLAIN_LOSS_LOSSES_H
#define ELAND_EXPLAIN_LOSS_LOSSES_H

#include "bottomup/actions.h"

struct loss {
    struct raw_conflict raw_conflict;
    int_vector sentence;
    int point; /* how many of its tokens come before the raw conflict's */
};

struct loss_search {
    VECTOR(struct loss) losses;
    long steps; /* the work that it took */
};

/* What precedence loses, other than by %nonassoc, however the conflicts are settled: at most one
 * sentence for each rule, by ascending rule. If `before` is not null, the table's grammar is an
 * edition of that one, and what precedence settled there already is left out. */
struct loss_search precedence_losses(struct arena *arena, const struct action_table *table,
                                     const struct grammar *before);

/* Whether the table loses a sentence by settling its conflicts as yacc does. */
bool conflicts_lose_sentences(const struct action_table *table);

#endif
