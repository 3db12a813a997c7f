/* The advice comes from testing the grammar again, with the longest lookahead there is. */
#include "explain/conflict/lookahead.h"

#include "explain/conflict/predictions.h"

void llk_size_refuse(const struct grammar *grammar, const char *reason,
                     struct diagnostics *diagnostics)
{
    struct range whole = source_whole(grammar->source);
    report_error(diagnostics, whole, "too large for --method=llk: %s", reason);
    report_note(diagnostics, whole, "--method=ll and --method=lalr need no such table");
}

static void remedy_note(struct lookahead *lookahead, const struct llk_verdict *verdict,
                        struct diagnostics *diagnostics)
{
    struct range whole = source_whole(lookahead->grammar->source);
    struct llk_verdict longer = *verdict;
    if (verdict->answer == LLK_NO && verdict->k < LIMIT_LOOKAHEAD)
        longer = llk_test(lookahead, LIMIT_LOOKAHEAD);

    if (longer.answer == LLK_YES)
        report_note(diagnostics, whole, "the grammar is LL(%d); use --lookahead=%d", longer.k,
                    longer.k);
    else if (longer.answer == LLK_NEVER)
        report_note(diagnostics, whole,
                    "no lookahead will do, as the grammar is ambiguous; "
                    "--method=ll settles conflicts as yacc does");
    else if (longer.answer == LLK_NO)
        report_note(diagnostics, whole,
                    "no lookahead up to the limit of %d will do; try --method=ll", LIMIT_LOOKAHEAD);
    else
        report_note(diagnostics, whole, "a longer lookahead cannot be used, as %s; try --method=ll",
                    longer.reason);
}

void llk_refuse(struct lookahead *lookahead, const struct llk_verdict *verdict,
                struct diagnostics *diagnostics)
{
    const struct grammar *grammar = lookahead->grammar;
    if (verdict->answer == LLK_TOO_LARGE && verdict->conflicts.count == 0) {
        llk_size_refuse(grammar, verdict->reason, diagnostics);
        return;
    }
    struct predictor predictor = {.grammar = grammar, .diagnostics = diagnostics};
    if (verdict->recursive_rule != NO_RULE) {
        left_recursion_report(lookahead->arena, grammar, lookahead->sets, "LL(k)", diagnostics,
                              predictor_witness(&predictor));
        return;
    }
    /* The search ends at an ambiguity, when the other conflicts may yet have gone away. */
    bool is_never = verdict->answer == LLK_NEVER;
    int k = verdict->k - (verdict->answer == LLK_TOO_LARGE);
    const char *class = is_never ? "LL(k)" : arena_format(lookahead->arena, "LL(%d)", k);
    for (int i = 0; i < verdict->conflicts.count; i++) {
        struct llk_conflict conflict = verdict->conflicts.items[i];
        if (is_never && !conflict.is_endless)
            continue;
        report_error(diagnostics, grammar->rules[conflict.rules[1]].range, "not %s: %s", class,
                     llk_conflict_display(lookahead, conflict));
        report_note(diagnostics, grammar->rules[conflict.rules[0]].range, "the other rule is here");
        prediction_note(&predictor, conflict.rules, conflict.lookahead.tokens,
                        conflict.lookahead.length, MOVES_OPEN);
    }
    remedy_note(lookahead, verdict, diagnostics);
}
