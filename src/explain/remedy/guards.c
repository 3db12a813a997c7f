/* The guard goes where the conflict is: before the token in the rule that shifts it, at the end of
 * a rule that is reduced, or before a mid-rule action. It is put there with no test, and the test
 * is then read off the table that results. */
#include "explain/remedy/guards.h"

#include "explain/remedy/peeks.h"
#include "explain/remedy/proof.h"
#include "grammar/markers.h"
#include "support/diagnostics.h"

struct rule_place {
    rule_id rule; /* NO_RULE if there is none */
    int position;
};

static struct rule_place shift_place(const struct automaton *automaton, struct conflict conflict)
{
    state_id target = state_next(&automaton->states.items[conflict.state], conflict.token);
    if (target == NO_STATE)
        return (struct rule_place){NO_RULE, 0};
    struct item item = automaton->items[automaton->states.items[target].kernel[0] - 1];
    return (struct rule_place){item.rule, item.dot};
}

static struct rule_place place_find(const struct inquiry *inquiry, struct conflict conflict,
                                    int way)
{
    if (conflict.rules[way] == NO_RULE)
        return shift_place(inquiry->table->automaton, conflict);
    const struct rule *rule = &inquiry->grammar->rules[conflict.rules[way]];
    return (struct rule_place){rule->host == NO_RULE ? conflict.rules[way] : rule->host,
                               rule->visible};
}

/* Where the place is in a rule that was written as one with its own; or -1, if it is within a part
 * that this rule lacks. */
static int position_find(const struct rule *own, int position, const struct rule *other)
{
    if (position == own->length)
        return other->length;
    for (int i = 0; i < other->length; i++)
        if (other->rhs_ranges[i].begin == own->rhs_ranges[position].begin)
            return i;
    return -1;
}

/* The grammar with its markers, once the author has put a guard at the place; or null. */
static const struct grammar *guard_apply(struct arena *arena, const struct grammar *marked,
                                         struct rule_place place)
{
    static const char test[] = "{ ... }";
    const struct source *source = source_from_bytes(arena, "", test, sizeof test - 1);
    struct grammar *plain = &edition_new(arena, grammar_without_markers(marked))->grammar;
    const struct rule *own = &marked->rules[place.rule];
    if (position_find(own, place.position, own) != place.position)
        return NULL;
    for (rule_id id = 0; id < plain->rule_count; id++) {
        struct rule *rule = &plain->rules[id];
        if (rule->is_useless || !rules_share_text(own, rule))
            continue;
        struct guard guard = {position_find(own, place.position, rule),
                              {.range = {source, 0, source->length}}};
        if (guard.position < 0 || rule->guards.count > 0)
            return NULL;
        rule->guards = (guard_vector){0};
        VECTOR_PUSH(arena, &rule->guards, guard);
    }
    return grammar_with_markers(arena, plain);
}

/* For a rule that does not read in the file as it does here, since it has parts that may be absent.
 */
static const char *rule_place_display(struct arena *arena, const struct grammar *grammar,
                                      struct rule_place place)
{
    const struct rule *rule = &grammar->rules[place.rule];
    if (place.position == rule->length)
        return arena_format(arena, "after the last item of the rule at %s",
                            place_display(arena, rule->range));
    return arena_format(arena, "just before the item at %s",
                        place_display(arena, rule->rhs_ranges[place.position]));
}

static const char *place_remedy(struct inquiry *inquiry, const struct example *example,
                                struct rule_place place, struct arena *scratch)
{
    if (place.rule == NO_RULE || !rule_is_written(inquiry->grammar, place.rule))
        return NULL;
    const struct grammar *guarded = guard_apply(scratch, inquiry->grammar, place);
    if (!guarded)
        return NULL;
    struct edition *edition = edition_new(scratch, guarded);
    const struct action_table *table = proof_table(inquiry, edition);
    if (!proof_holds(inquiry, example, edition, table))
        return NULL;
    struct symbol *marker =
        &edition->grammar.symbols[guarded->rules[place.rule].rhs[place.position]];
    const char *purpose = "to let your own code choose";
    if (example->nature != NATURE_AMBIGUOUS) {
        const char *test =
            peeks_find(scratch, table, marker->rules.items[0], inquiry->rehearser.settings);
        if (!test)
            return NULL;
        marker->name = arena_format(scratch, "%%if { %s }", test);
        purpose = "to look further ahead";
    }
    if (rule_is_plain(inquiry->grammar, place.rule))
        return arena_format(inquiry->arena, "%s, add a guard: `%s`", purpose,
                            rule_display(scratch, &edition->grammar, place.rule, NO_DOT));
    return arena_format(inquiry->arena, "%s, add the guard `%s` %s", purpose, marker->name,
                        rule_place_display(scratch, inquiry->grammar, place));
}

const char *guard_remedy(struct inquiry *inquiry, const struct example *example)
{
    const char *remedy = NULL;
    /* Bison has no guards. */
    for (int way = 0; !remedy && way < 2 && !inquiry->table->policy.as_bison; way++) {
        struct arena scratch = {0};
        remedy =
            place_remedy(inquiry, example, place_find(inquiry, example->conflict, way), &scratch);
        arena_free(&scratch);
    }
    return remedy;
}
