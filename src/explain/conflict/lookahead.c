/* The advice comes from testing the grammar again, with the longest lookahead there is. */
#include "explain/conflict/lookahead.h"

#include "explain/conflict/predictions.h"
#include "explain/remedy/methods.h"

/* What a longer lookahead comes to, if there is anything to say, and then the other methods. */
static void methods_note(const struct grammar *grammar, const char *finding,
                         struct rehearser rehearser, struct diagnostics *diagnostics)
{
    struct arena scratch = {0};
    const char *offer = method_offer_top_down(&scratch, rehearser, grammar);
    if (finding || offer)
        report_note(diagnostics, source_whole(grammar->source), "%s%s%s", finding ? finding : "",
                    finding && offer ? "; " : "", offer ? offer : "");
    arena_free(&scratch);
}

void llk_size_refuse(const struct grammar *grammar, const char *reason, struct rehearser rehearser,
                     struct diagnostics *diagnostics)
{
    report_error(diagnostics, source_whole(grammar->source), "too large for --method=llk: %s",
                 reason);
    methods_note(grammar, NULL, rehearser, diagnostics);
}

static const char *longer_display(struct arena *arena, const struct llk_verdict *longer)
{
    if (longer->answer == LLK_YES)
        return arena_format(arena, "the grammar is LL(%d), but llk makes no parser of it",
                            longer->k);
    if (longer->answer == LLK_NEVER)
        return "no lookahead will do, as the grammar is ambiguous";
    if (longer->answer == LLK_NO)
        return arena_format(arena, "no lookahead up to the limit of %d will do", LIMIT_LOOKAHEAD);
    return arena_format(arena, "a longer lookahead cannot be used, as %s", longer->reason);
}

static void remedy_note(struct lookahead *lookahead, const struct llk_verdict *verdict,
                        struct rehearser rehearser, struct diagnostics *diagnostics)
{
    const struct grammar *grammar = lookahead->grammar;
    struct llk_verdict longer = *verdict;
    if (verdict->answer == LLK_NO && verdict->k < LIMIT_LOOKAHEAD)
        longer = llk_test(lookahead, LIMIT_LOOKAHEAD);
    if (longer.answer == LLK_YES &&
        method_conflicts(rehearser, grammar, METHOD_LLK, longer.k) != METHOD_FAILS)
        report_note(diagnostics, source_whole(grammar->source),
                    "the grammar is LL(%d); use --lookahead=%d", longer.k, longer.k);
    else
        methods_note(grammar, longer_display(lookahead->arena, &longer), rehearser, diagnostics);
}

void llk_refuse(struct lookahead *lookahead, const struct llk_verdict *verdict,
                struct rehearser rehearser, struct diagnostics *diagnostics)
{
    const struct grammar *grammar = lookahead->grammar;
    if (verdict->answer == LLK_TOO_LARGE && verdict->conflicts.count == 0) {
        llk_size_refuse(grammar, verdict->reason, rehearser, diagnostics);
        return;
    }
    struct predictor predictor = {.grammar = grammar,
                                  .diagnostics = diagnostics,
                                  .arena = lookahead->arena,
                                  .rehearser = rehearser};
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
    if (!diagnostics->muted)
        remedy_note(lookahead, verdict, rehearser, diagnostics);
}
