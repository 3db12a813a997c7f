/* The openings of a nonterminal in an LR state: the actions that make it certain. A state may
 * predict thousands of nonterminals, so each is looked up without reading the whole row. */
#ifndef ELAND_TOPDOWN_OPENINGS_H
#define ELAND_TOPDOWN_OPENINGS_H

#include "support/intern.h"
#include "topdown/corners.h"

struct state_openings;

struct openings {
    const struct action_table *table;
    struct corners *corners;
    struct state_openings *states; /* worked out as they are asked for */
    struct intern signatures;
};

struct action_list {
    const struct action *items;
    int count;
};

/* It has corners of its own. Both depend on the table alone, so any number of derivations can share
 * them. */
struct openings *openings_new(struct arena *arena, const struct action_table *table);

/* The list leaves out the default reduction and `error`. It is in no order of tokens, but the
 * openings of a nonterminal further in are a stretch of this very array. */
struct action_list openings_of(struct openings *openings, state_id state, symbol_id nonterminal);

/* A number that is the same for two states just if the nonterminal has the same openings in both,
 * the default reduction included, and the same gotos lead up to it. */
int openings_signature(struct openings *openings, state_id state, symbol_id nonterminal);

/* Adds all that the row does by the action to a signature. */
void action_describe(struct arena *arena, int_vector *key, const struct row *row,
                     struct action action);

#endif
