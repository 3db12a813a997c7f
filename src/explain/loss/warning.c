/* A warning for each rule, with the sentence and the place in it where the parser goes wrong. */
#include "explain/loss/warning.h"

#include "explain/conflict/reading.h"
#include "explain/loss/losses.h"

static void loss_report(struct arena *arena, const struct grammar *grammar, struct loss loss,
                        struct diagnostics *diagnostics)
{
    const struct raw_conflict raw_conflict = loss.raw_conflict;
    const char *token = token_display(grammar, raw_conflict.token);
    const char *rule = rule_display(arena, grammar, raw_conflict.rule, NO_DOT);
    report_warning(diagnostics, WARNING_LOST_SENTENCES, grammar->rules[raw_conflict.rule].range,
                   "precedence makes the parser reject %s, which the grammar derives",
                   sentence_display(arena, grammar, loss.sentence));
    int_vector start = {loss.sentence.items, loss.point, 0};
    report_note(diagnostics, grammar->symbols[raw_conflict.token].precedence_range,
                "at `%s`, %s\nwithout this precedence, eland shows the conflict and its remedies",
                input_display(arena, grammar, start, raw_conflict.token),
                raw_conflict.verdict == VERDICT_SHIFT
                    ? arena_format(arena, "it shifts %s, but must reduce by `%s`", token, rule)
                    : arena_format(arena, "it reduces by `%s`, but must shift %s", rule, token));
}

void losses_report(const struct action_table *table, struct diagnostics *diagnostics)
{
    if (!diagnostics->enabled[WARNING_LOST_SENTENCES])
        return;
    struct arena scratch = {0};
    struct loss_search search = precedence_losses(&scratch, table, NULL);
    for (int i = 0; i < search.losses.count; i++)
        loss_report(&scratch, table->automaton->grammar, search.losses.items[i], diagnostics);
    arena_free(&scratch);
}
