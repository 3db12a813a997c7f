/* One way to write out a rule of the notation, and where its parts then lie on the stack. */
#ifndef ELAND_EXPAND_SHAPES_H
#define ELAND_EXPAND_SHAPES_H

#include "grammar/notation.h"

enum choice_kind {
    CHOICE_WHOLE,  /* the symbol stands for itself */
    CHOICE_KEPT,   /* a nonterminal stands there that has only the one rule */
    CHOICE_SPLICED /* the symbols of that rule stand there */
};

/* What has become of a position. Choices never change, so they may be shared. */
struct written_choice {
    enum choice_kind kind;
    rule_id rule;
    const struct written_choice *inner; /* if spliced: one for each position of the rule */
};

/* What of a part must be on the stack, as some code refers to it before its rule ends. */
enum hold { HOLD_VALUE = 1, HOLD_LOCATION = 2 };

/* A choice in its place. The root is the rule itself. */
struct part {
    const struct written_choice *choice;
    symbol_id symbol; /* as written */
    struct part *parent;
    int position;       /* in the parent's rule, from 0 */
    int depth;          /* how many parts it is in */
    struct part *parts; /* null if it is a symbol on the stack */
    unsigned holds;
    unsigned inherited_holds;         /* those that it has for being what its parent comes to */
    int first;                        /* how many symbols lie before it */
    int count;                        /* how many it has */
    int temporaries[REFERENCE_KINDS]; /* for preamble.c */
};

/* A guard, and the part whose rule has it. */
struct placed_guard {
    const struct guard *guard;
    struct part *part;
    int position;
};

struct shape {
    struct part *root;
    VECTOR(struct part *) leaves; /* the right side of the plain rule */
    VECTOR(struct placed_guard) guards;
    int size; /* how many parts it has */
};

struct shape shape_of(struct arena *arena, const struct grammar *written,
                      const struct written_choice *variant);

/* The notes on the part's position in its parent's rule. */
const struct position_notes *part_notes(const struct grammar *written, const struct part *part);

/* The n of the `$n` or `@n` that a held part comes to. */
int part_index(const struct grammar *written, const struct part *part, enum reference_kind kind);

/* The token whose precedence the plain rule has, or NO_SYMBOL. */
symbol_id shape_precedence(const struct grammar *written, const struct shape *shape);

#endif
