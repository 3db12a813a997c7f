/* The textbook LL(1) condition, on the grammar as written. */
#ifndef ELAND_ANALYSIS_LL1_H
#define ELAND_ANALYSIS_LL1_H

#include "analysis/sets.h"
#include "support/diagnostics.h"

/* Two rules of one nonterminal that the token predicts, in the order that the message names them.
 */
struct ll1_conflict {
    rule_id rules[2];
    symbol_id token;
    bool is_settled; /* the first rule wins, and the grammar has no left recursion */
};

/* Is asked after each message, and may add notes to it. It says whether it found an ambiguity. */
struct ll1_witness {
    bool (*ask)(void *context, struct ll1_conflict conflict);
    void *context;
};

/* Reports left recursion and alternatives that start alike as errors, and a token against an
 * empty alternative as a warning. Returns false if there was an error. The witness may be zeroed.
 */
bool ll1_check(struct arena *arena, const struct grammar *grammar, const struct sets *sets,
               struct diagnostics *diagnostics, struct ll1_witness witness);

/* The first rule that a token predicts together with an earlier one, unless a guard decides between
 * them; its `rules[0]` is NO_RULE if there is none. */
struct ll1_conflict ll1_conflict_find(const struct grammar *grammar, const struct sets *sets);

/* Whether the grammar has guards, and is LL(1) with those that rules start with, however deep. */
bool ll1_holds_by_guards(const struct grammar *grammar, const struct sets *sets);

/* Reports just the left recursion, as the reason that the grammar is not in the class. */
void left_recursion_report(struct arena *arena, const struct grammar *grammar,
                           const struct sets *sets, const char *class,
                           struct diagnostics *diagnostics, struct ll1_witness witness);

/* The cell of the LL(1) table, or NO_RULE. A rule that starts with the token wins over one that is
 * merely followed by it. */
rule_id ll1_predict(const struct grammar *grammar, const struct sets *sets, symbol_id nonterminal,
                    symbol_id token);

#endif
