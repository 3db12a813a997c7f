/* An edition's states have other numbers, so a conflict is known by its rules and its token. */
#include "explain/remedy/proof.h"

#include "explain/loss/losses.h"
#include "explain/loss/replay.h"

/* Work is counted in transitions of the tables that are built: enough for a dozen tables of a
 * grammar as large as SQL's, or for thousands of small ones. A table that is refused may have
 * grown to a limit first. */
enum { REFUSALS = 8, PROOF_WORK = 8000000, LEAST_TABLE_WORK = 1000, STEPS_PER_TRANSITION = 4 };

bool proofs_are_spent(const struct inquiry *inquiry)
{
    return inquiry->proof_work >= PROOF_WORK;
}

const struct action_table *proof_table(struct inquiry *inquiry, const struct edition *edition)
{
    struct rehearser rehearser = inquiry->rehearser;
    if (!rehearser.table_make || proofs_are_spent(inquiry))
        return NULL;
    const struct action_table *table =
        rehearser.table_make(rehearser.context, edition->arena, &edition->grammar);
    inquiry->proof_work +=
        table ? LEAST_TABLE_WORK + edition->grammar.rule_count : PROOF_WORK / REFUSALS;
    for (state_id id = 0; table && id < table->automaton->states.count; id++)
        inquiry->proof_work += table->automaton->states.items[id].transition_count +
                               table->rows[id].raw_conflicts.count;
    return table;
}

struct conflict proof_flaw(const struct inquiry *inquiry, const struct example *example,
                           const struct edition *edition, const struct action_table *table)
{
    const struct conflict own = example->conflict;
    for (state_id id = 0; id < table->automaton->states.count; id++) {
        const struct row *row = &table->rows[id];
        for (int i = 0; row->is_reachable && i < row->raw_conflicts.count; i++) {
            struct raw_conflict raw_conflict = row->raw_conflicts.items[i];
            if (raw_conflict.verdict != VERDICT_NONE)
                continue;
            struct conflict conflict = {
                id, raw_conflict.token, {raw_conflict.rival, raw_conflict.rule}, {0}};
            const struct cause *cause = inquiry_cause(
                inquiry, (struct conflict){.rules = {edition_origin(edition, raw_conflict.rival),
                                                     edition_origin(edition, raw_conflict.rule)}});
            if (!cause || !bitset_has(cause->tokens, raw_conflict.token) ||
                (cause == inquiry_cause(inquiry, own) && raw_conflict.token == own.token))
                return conflict;
        }
    }
    return (struct conflict){.state = NO_STATE};
}

/* Other conflicts on a sentence's way are no fault of this remedy, nor is the author's %nonassoc.
 */
static bool readings_pass(struct arena *arena, const struct example *example,
                          const struct action_table *table)
{
    struct replay replay = replay_new(arena, table);
    for (int i = 0; i < 2; i++)
        if (example->readings[i].branches.count > 0 &&
            replay_sentence(&replay, example->readings[i].tokens,
                            (struct leeway){.in_conflicts = true, .in_nonassoc = true}) !=
                ANSWER_ACCEPTED)
            return false;
    return true;
}

bool proof_holds(struct inquiry *inquiry, const struct example *example,
                 const struct edition *edition, const struct action_table *table)
{
    if (!table || proof_flaw(inquiry, example, edition, table).state != NO_STATE)
        return false;
    struct arena scratch = {0};
    bool holds = readings_pass(&scratch, example, table);
    if (holds) {
        struct loss_search search = precedence_losses(&scratch, table, inquiry->grammar);
        inquiry->proof_work += search.steps / STEPS_PER_TRANSITION;
        holds = search.losses.count == 0;
        if (!holds)
            inquiry->harm =
                sentence_display(inquiry->arena, inquiry->grammar, search.losses.items[0].sentence);
    }
    arena_free(&scratch);
    return holds;
}

bool edition_works(struct inquiry *inquiry, const struct example *example,
                   const struct edition *edition)
{
    return proof_holds(inquiry, example, edition, proof_table(inquiry, edition));
}
