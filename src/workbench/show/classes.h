/* The classes that a grammar is in. All but CLASS_TOP_DOWN are those of textbooks: a table with no
 * conflict, whatever precedence would make of one. */
#ifndef ELAND_WORKBENCH_SHOW_CLASSES_H
#define ELAND_WORKBENCH_SHOW_CLASSES_H

#include "analysis/sets.h"
#include "workbench/show/view.h"

enum grammar_class {
    CLASS_LL1,
    CLASS_LLK,
    CLASS_STRONG_LLK,
    CLASS_TOP_DOWN,
    CLASS_LR0,
    CLASS_SLR,
    CLASS_LALR,
    CLASS_LR1,
    CLASS_COUNT
};

#define CLASSES_LEAD "The classes of textbooks ignore precedence, so a parser needs none of them:"

struct membership {
    const char *reason; /* why not, in one line; null for a member */
    bool is_unknown;    /* the test passed a limit, which the reason names */
    int k;              /* for a member of an LL(k) class, the least; else 0 */
};

struct classes {
    struct membership of[CLASS_COUNT];
};

/* `bound` is the largest k to try. Whether --method=ll succeeds is for the caller to find out. */
struct classes classes_find(const struct view *view, const struct sets *sets, int bound,
                            struct membership top_down);

/* Why the grammar is not LL(1), or null if it is. */
const char *ll1_reason(const struct view *view, const struct sets *sets);

const char *class_title(enum grammar_class which);

/* `yes`, `yes, k = 2`, `no` or `unknown`. */
const char *membership_answer(struct arena *arena, struct membership membership);

void classes_write(const struct view *view, const struct classes *classes, FILE *stream);

/* A member for each class, "unknown" and "reasons". */
void classes_json(const struct classes *classes, struct json *json);

#endif
