/* Runs an action table on tokens. Stacks are shared as a tree, so equal stacks have one number. */
#ifndef ELAND_EXPLAIN_LOSS_REPLAY_H
#define ELAND_EXPLAIN_LOSS_REPLAY_H

#include "bottomup/actions.h"
#include "support/intern.h"

typedef int chain_id;

enum { NO_CHAIN = -1 };

/* A stack of states: its top, on a shorter one. */
struct chain {
    chain_id below;
    state_id top;
};

struct replay {
    struct arena *arena;
    const struct action_table *table;
    struct intern chains;
    VECTOR(struct action) moves; /* see moves_list */
    int_vector open;             /* room for the stacks that have a token ahead */
    long steps;                  /* the moves made so far */
};

/* The moves that a run may make beside the table's own. Guards always leave both ways open, since
 * eland cannot know what they say. */
struct leeway {
    bool in_conflicts;  /* either side of a conflict */
    bool in_nonassoc;   /* either side of what %nonassoc forbids */
    bool in_precedence; /* either side of what precedence has chosen */
    rule_id only;       /* unless NO_RULE, that holds only where this rule takes part */
};

enum answer { ANSWER_ACCEPTED, ANSWER_REJECTED, ANSWER_UNKNOWN };

struct replay replay_new(struct arena *arena, const struct action_table *table);

static inline struct chain chain_at(const struct replay *replay, chain_id id)
{
    return *(const struct chain *)replay->chains.keys.items[id].bytes;
}

static inline const struct state *chain_state(const struct replay *replay, chain_id id)
{
    return &replay->table->automaton->states.items[chain_at(replay, id).top];
}

chain_id chain_push(struct replay *replay, chain_id below, state_id top);

/* Follows the automaton's transition, which must exist, whatever the table says. */
chain_id chain_advance(struct replay *replay, chain_id id, symbol_id symbol);

/* Pops `length` states, and advances on the nonterminal. */
chain_id chain_reduce(struct replay *replay, chain_id id, int length, symbol_id nonterminal);

/* The table's moves up to the shift of the token. NO_CHAIN if that does not come. */
chain_id chain_take(struct replay *replay, chain_id id, symbol_id token);

/* Sets the replay's `moves` to the shifts and reductions that the state may make on the token. One
 * may come twice. */
void moves_list(struct replay *replay, state_id id, symbol_id token, struct leeway leeway);

/* Sets `next` to the stacks that some run has after the token. */
void chain_branch(struct replay *replay, chain_id id, symbol_id token, struct leeway leeway,
                  int_vector *next);

/* Whether some run accepts the tokens, which leave out the end of the input. The answer is unknown
 * if there are too many runs. */
enum answer replay_sentence(struct replay *replay, int_vector tokens, struct leeway leeway);

#endif
