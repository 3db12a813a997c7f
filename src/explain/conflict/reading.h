/* One way to read a sentence: its tree, with the place that an example is about. */
#ifndef ELAND_EXPLAIN_CONFLICT_READING_H
#define ELAND_EXPLAIN_CONFLICT_READING_H

#include "grammar/grammar.h"

/* A bottom-up parser's move: it shifts the token, or if that is NO_SYMBOL, reduces by the rule. */
struct move {
    symbol_id token;
    rule_id rule;
};

typedef VECTOR(struct move) move_vector;

enum { NO_BRANCH = -1 };

/* A node of the tree: a token, or a use of a rule. */
struct branch {
    struct move move;
    int parent;
    int position; /* among its parent's symbols */
    int first;    /* it and all below it are the branches from this one up to itself */
    int begin;    /* its tokens are those from `begin` up to `end` */
    int end;
};

struct reading {
    int_vector tokens;              /* without the end of the input */
    VECTOR(struct branch) branches; /* children before parents; none if there is no reading */
    int point;                      /* how many tokens come before the decision */
    int focus;                      /* the use of the rule that is at stake */
};

/* The moves parse a whole sentence; a final shift of the end is dropped. The focus is the root. */
struct reading reading_new(struct arena *arena, const struct grammar *grammar, move_vector moves,
                           int point);

/* The branch of the token after the point, or NO_BRANCH at the end. */
int reading_next_leaf(const struct reading *reading);

void moves_append(struct arena *arena, move_vector *moves, move_vector more);

/* The tokens that the moves shift. */
int_vector moves_tokens(struct arena *arena, move_vector moves);

/* The sentence, with a dot at the point and brackets round the rules that matter there:
 * `[e: [e: N '+' N] . '+' N]`, and if it `opens_focus`, round the focus's own nonterminals.
 * Here and below, the middle of a long run of tokens is left out. */
const char *reading_display(struct arena *arena, const struct grammar *grammar,
                            const struct reading *reading, bool opens_focus);

const char *tokens_display(struct arena *arena, const struct grammar *grammar, int_vector tokens);

/* The tokens in backquotes, or words for none. */
const char *sentence_display(struct arena *arena, const struct grammar *grammar, int_vector tokens);

/* The tokens, a dot, and `next` unless that is NO_SYMBOL. */
const char *input_display(struct arena *arena, const struct grammar *grammar, int_vector tokens,
                          symbol_id next);

#endif
