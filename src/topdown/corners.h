/* What a top-down parser can know in an LR state.
 *
 * Whatever the state does next leads up through left corners: a token starts an A, which starts a
 * B, and so on, until one of the state's kernel items moves on. A nonterminal that lies on every
 * such way is *certain*: the parser may call it without knowing yet what it is part of. The certain
 * nonterminals of a step form a chain, from the innermost outwards. */
#ifndef ELAND_TOPDOWN_CORNERS_H
#define ELAND_TOPDOWN_CORNERS_H

#include "analysis/pool.h"
#include "bottomup/actions.h"

struct state_corners;

/* Start with the first three members; the rest is worked out as it is asked for. */
struct corners {
    struct arena *arena;
    const struct automaton *automaton;
    const struct row *rows;
    struct state_corners *states;
    VECTOR(struct pool *) pools; /* for sets of kernel items, by the words that they take */
};

/* The innermost nonterminal that is certain once the state has taken the symbol, which itself does
 * not count; NO_SYMBOL if there is none. */
symbol_id corner_above(struct corners *corners, state_id state, symbol_id symbol);

/* The nonterminal just inside `outer` in the chain of `inner`, which must be further in. With
 * NO_SYMBOL for `outer`, the outermost of the chain. */
symbol_id corner_below(struct corners *corners, state_id state, symbol_id outer, symbol_id inner);

/* The innermost nonterminal that is certain once the state has done the action, whatever its
 * guards say; or NO_SYMBOL. */
symbol_id corner_of_action(struct corners *corners, state_id state, struct action action);

/* The innermost nonterminal that is in the chains of both, each being in its own; or NO_SYMBOL. */
symbol_id corner_common(struct corners *corners, state_id state, symbol_id left, symbol_id right);

/* Whether `outer` is `inner` or further out in its chain. `inner` may be NO_SYMBOL. */
bool corner_is_within(struct corners *corners, state_id state, symbol_id inner, symbol_id outer);

/* The state's symbols are numbered from 1 so that each has a range: its own number, then those of
 * the symbols that have it in their chain. NO_SYMBOL has the range of all, from 0. */
struct corner_range {
    int first;
    int end;
};

struct corner_range corner_range_of(struct corners *corners, state_id state, symbol_id symbol);

/* Which of the state's kernel items, by index, taking the symbol can in the end move on. The
 * bits are shared. */
struct bitset corner_continues(struct corners *corners, state_id state, symbol_id symbol);

#endif
