/* What the front end knows of a grammar that has groups, repetitions or templates.
 *
 * It gives each such *construct* a nonterminal, named as it was written and numbered after all of
 * the author's own. That grammar says what is meant, but no parser can be made of it: a reference
 * may reach out of its rule, and a repetition has the rules of all its forms side by side. The
 * stage in src/expand makes plain rules of it. */
#ifndef ELAND_GRAMMAR_NOTATION_H
#define ELAND_GRAMMAR_NOTATION_H

#include "grammar/grammar.h"

/* Where a construct's rule is used:
 *
 *     x*: %empty   everywhere        x+: x        as a nonterminal, and written out
 *       | x* x     as a nonterminal    | x+ x     as a nonterminal
 *       | x+       written out         | x x+     written out
 *                                      | x x*     for prediction, in place of the first two */
enum usage_of_rule {
    USED_BY_TABLE = 1,
    USED_BY_PREDICTION = 2,
    USED_WRITTEN_OUT = 4,
    USED_EVERYWHERE = USED_BY_TABLE | USED_BY_PREDICTION | USED_WRITTEN_OUT
};

/* One position of a right side. */
struct position_notes {
    /* By kind of reference: the `binder` of those that reach it from inside a construct, or 0. */
    int binders[REFERENCE_KINDS];
    /* By kind: code that runs before the rule ends refers to it, so it must be on the stack. */
    bool is_pinned[REFERENCE_KINDS];
    int needed_at;   /* if pinned: how many positions precede the first such code */
    bool is_located; /* some code refers to its location */
    bool is_dropped; /* no code takes its value, which is to be destroyed */
};

struct rule_notes {
    unsigned usage;
    const struct position_notes *positions;
    int source;       /* `$$` starts as the value at this position, from 1; with 0 as zero */
    bool sets_result; /* its action mentions `$$` */
    bool has_prec;
    const struct code *destructor; /* for the values that this rule gives */
};

struct construct_notes {
    symbol_id operand; /* of `?`, `*` and `+` */
    symbol_id twin;    /* the first construct that differs from it only in where it is written */
    bool has_value;    /* something reads or destroys it */
    bool has_mixed_destructors; /* those of its rules differ */
};

struct notation {
    symbol_id first_construct; /* mid-rule actions within constructs are among those after it */
    struct construct_notes *symbols; /* by symbol */
    struct rule_notes *rules;        /* by rule */
    bool has_default_precedence;
};

#endif
