/* Phase 2 of IELR(1): which lookaheads of each state can decide a conflict further on.
 *
 * An *inadequacy* is a token for which an LALR(1) state has several actions, its *contributions*.
 * An *annotation* on that state, or on one that leads there, says of each reduction among them
 * whether it is always made, or else through which kernel items' lookaheads. The contribution that
 * yacc's rules pick among those made is the *dominant* one. */
#ifndef ELAND_BOTTOMUP_ANNOTATIONS_H
#define ELAND_BOTTOMUP_ANNOTATIONS_H

#include "bottomup/flow.h"
#include "support/intern.h"

/* Besides a rule to reduce by. */
enum { DOMINANT_NONE = -1, DOMINANT_SHIFT = -2, DOMINANT_ERROR = -3 };

struct annotations {
    const struct grammar *grammar;
    struct intern all;
    int_vector *of_core;     /* by core: numbers in `all` */
    struct bitset **filters; /* by core and kernel item: the tokens that count; null for none */
    /* By rule: the tokens that follow its left side in every context. No filter has them for the
     * rule's items, which hand them on all the same. */
    const struct bitset *certain;
};

/* The cores have their LALR(1) lookaheads. Takes its work off `*work_left`, and stops short if that
 * falls below zero. The result lives in the flow's arena. */
struct annotations annotations_compute(const struct flow *flow, long *work_left);

/* The dominant contribution if the annotated core's kernel items have these lookaheads. */
int annotation_dominant(const struct annotations *annotations, int number,
                        const struct bitset *lookaheads, long *work_left);

#endif
