/* Whether a grammar, as written, is LL(k) or strong LL(k), and for which k. */
#ifndef ELAND_ANALYSIS_LLK_H
#define ELAND_ANALYSIS_LLK_H

#include "analysis/llk_table.h"

enum llk_answer {
    LLK_YES,
    LLK_NO,       /* not up to the bound */
    LLK_NEVER,    /* for no k at all */
    LLK_TOO_LARGE /* not below `k`, and at `k` the sets or the table pass their limits */
};

/* Two rules that one lookahead predicts. */
struct llk_conflict {
    rule_id rules[2];
    struct phrase lookahead;
    bool is_endless; /* no longer lookahead would tell them apart */
};

struct llk_verdict {
    enum llk_answer answer;
    int k;              /* for LLK_YES the least; else the last that was tried */
    const char *reason; /* one line, unless it is LLK_YES */
    /* At most one for each nonterminal, at `k`; for LLK_TOO_LARGE, at `k` - 1. There are none for
     * left recursion. */
    VECTOR(struct llk_conflict) conflicts;
    rule_id recursive_rule; /* a left-recursive one, or NO_RULE */
};

/* Try each k from 1 to `bound`, which is at most LIMIT_LOOKAHEAD. Left recursion is found before
 * any set is made. The two share their work if they share the `lookahead`. */
struct llk_verdict llk_test(struct lookahead *lookahead, int bound);
struct llk_verdict llk_test_strong(struct lookahead *lookahead, int bound);

/* "rules `A: 'a'` and `A: 'a' 'b'` are both predicted by 'a' 'b'". */
const char *llk_conflict_display(const struct lookahead *lookahead, struct llk_conflict conflict);

/* Why ksets_compute, ksets_rounds or llk_table_build returned null for `k`, in one line. */
const char *llk_limit_display(const struct lookahead *lookahead, int k);

#endif
