/* What guards and soft keywords add to a row whose other conflicts are settled. */
#ifndef ELAND_BOTTOMUP_CONTEXTUAL_H
#define ELAND_BOTTOMUP_CONTEXTUAL_H

#include "bottomup/actions.h"

/* Whether the grammar has markers or soft keywords, without which no row needs more. */
bool grammar_is_contextual(const struct grammar *grammar);

/* The state without its reductions to markers, which are in no conflict. */
struct state state_without_markers(struct arena *arena, const struct automaton *automaton,
                                   const struct state *state);

/* Completes the row, which was made for that. */
void row_contextualize(struct arena *arena, const struct automaton *automaton,
                       const struct state *state, struct row *row);

/* Sets `tokens` to those lookaheads of the state's reduction that must be exact: with one of them
 * in excess, a guard would be asked, or a soft keyword stand, in place of the right move. */
void reduction_delicate_tokens(const struct automaton *automaton, const struct state *state,
                               int index, struct bitset tokens);

/* The rule by which the row reduces on the soft keyword, where it would do something else on its
 * fallback; or NO_RULE. A guard that comes after that reduction is too late to choose the other. */
rule_id row_commits_to_keyword(const struct grammar *grammar, const struct row *row,
                               symbol_id keyword);

/* The soft keywords that may come just after a guard. */
int_vector keywords_guarded(struct arena *arena, const struct grammar *marked,
                            const struct sets *sets);

#endif
