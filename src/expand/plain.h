/* The plain grammar that the variants make. */
#ifndef ELAND_EXPAND_PLAIN_H
#define ELAND_EXPAND_PLAIN_H

#include "expand/variants.h"

/* Where a plain rule comes from: `variants[rule].items[variant]`. */
struct provenance {
    rule_id rule;
    int variant;
    struct shape shape;
};

struct plain {
    struct grammar *grammar;              /* null past a limit */
    const struct provenance *provenances; /* by rule */
};

/* The author's own symbols keep their numbers. The grammar is made in `arena`, and the rest in
 * `scratch`. */
struct plain plain_make(struct arena *arena, struct arena *scratch, struct expansion *expansion);

#endif
