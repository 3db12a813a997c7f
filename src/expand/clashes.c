/* A construct as a nonterminal asks the parser to decide where it ends, and hides its tokens from
 * the precedence of the rule around it. Writing all of them out would cure both, at the cost of 2^n
 * rules for n options. So the LR table says where that is needed:
 *
 *     s: a? b c | b d      reducing the empty `a?` competes with shifting b, so there
 *     s: b c | a b c | b d
 *
 * Each round writes out one construct in each plain rule that has one in a raw conflict, and makes
 * the table again. Taking the leftmost in each plain rule, not in the rule as written, keeps a row
 * of options to a rule for each. Last, the first rounds of repetitions are peeled off, as for `a+ b
 * | a a c`. That could go on for ever, so it is undone unless it leaves fewer conflicts. */
#include "expand/clashes.h"

#include "bottomup/actions.h"
#include "bottomup/contextual.h"
#include "bottomup/extent.h"
#include "bottomup/lookaheads.h"
#include "expand/plain.h"
#include "grammar/markers.h"

#include <limits.h>

enum {
    MOST_VARIANTS = 256, /* a rule that would need more stays as it was written */
    MOST_PEELINGS = 16,
    MOST_ROUNDS = 400,
    MOST_TRANSITIONS = 8000000 /* in the tables of all rounds together */
};

struct resolver {
    struct expansion *expansion;
    enum method method;
    const variant_vector *first_variants; /* by rule */
    bool *is_frozen;                      /* by rule */
    const bool *gives_precedence;         /* by symbol */
    int rounds;
    long transitions;
};

struct round {
    struct resolver *resolver;
    struct arena *arena;
    struct plain plain;
    const struct action_table *table;
    int_vector keywords; /* the soft ones that follow a guard */
    bool peels;
    int_vector *predecessors; /* by state */
    int *visits;              /* by state: the last step back that reached it */
    int visit;
    const struct part ***marks; /* by rule and variant: the leaf to write out, or null */
    bool has_changed;
};

static const struct action_table *table_make(struct round *round)
{
    struct arena *arena = round->arena;
    const struct grammar *grammar = grammar_with_markers(arena, round->plain.grammar);
    const struct sets *sets = sets_compute(arena, grammar);
    struct automaton *automaton = automaton_build(arena, grammar, sets);

    round->keywords = keywords_guarded(arena, grammar, sets);
    if (!automaton || extent_lookahead_bits(automaton) > LOOKAHEAD_BIT_LIMIT)
        return NULL;
    if (round->resolver->method == METHOD_LR0)
        lookaheads_lr0(arena, automaton);
    else if (round->resolver->method == METHOD_SLR)
        lookaheads_slr(automaton);
    else
        lookaheads_lalr(arena, automaton);
    if (extent_raw_conflicts(automaton) > RAW_CONFLICT_LIMIT)
        return NULL;
    return actions_resolve(arena, automaton, (struct action_policy){0});
}

static void leaf_mark(struct round *round, rule_id rule, const struct part *leaf)
{
    const struct provenance *from = &round->plain.provenances[rule];
    const struct part ***marks = &round->marks[from->rule];

    if (round->resolver->is_frozen[from->rule])
        return;
    if (!*marks)
        *marks = ARENA_ARRAY(round->arena, const struct part *,
                             round->resolver->expansion->variants[from->rule].count);
    if (!(*marks)[from->variant] || leaf->first < (*marks)[from->variant]->first)
        (*marks)[from->variant] = leaf;
}

/* The states from which `length` symbols lead to this one. */
static int_vector states_before(struct round *round, state_id state, int length)
{
    int_vector states = {0};

    VECTOR_PUSH(round->arena, &states, state);
    for (; length > 0; length--) {
        int_vector earlier = {0};

        round->visit++;
        for (int i = 0; i < states.count; i++) {
            const int_vector *sources = &round->predecessors[states.items[i]];

            for (int j = 0; j < sources->count; j++) {
                if (round->visits[sources->items[j]] != round->visit)
                    VECTOR_PUSH(round->arena, &earlier, sources->items[j]);
                round->visits[sources->items[j]] = round->visit;
            }
            round->resolver->transitions += sources->count;
        }
        states = earlier;
    }
    return states;
}

/* Marks the uses of the construct for whose sake the state reduces by its rule. */
static void uses_mark(struct round *round, state_id state, const struct rule *rule)
{
    const struct automaton *automaton = round->table->automaton;
    int_vector origins = states_before(round, state, rule->length);

    for (int i = 0; i < origins.count; i++) {
        state_id next = state_next(&automaton->states.items[origins.items[i]], rule->lhs);
        const struct state *after = &automaton->states.items[next];

        for (int j = 0; j < after->kernel_count; j++) {
            const struct item *item = &automaton->items[after->kernel[j]];
            int values = rule_values_before(automaton->grammar,
                                            &automaton->grammar->rules[item->rule], item->dot);
            const struct part *leaf =
                round->plain.provenances[item->rule].shape.leaves.items[values - 1];

            if (leaf_can_splice(round->resolver->expansion, leaf))
                leaf_mark(round, item->rule, leaf);
        }
        round->resolver->transitions += after->kernel_count;
    }
}

/* Marks the last construct that may give the rule its precedence. */
static void precedence_mark(struct round *round, rule_id rule)
{
    const struct expansion *expansion = round->resolver->expansion;
    const struct provenance *from = &round->plain.provenances[rule];

    if (expansion->written->notation->rules[from->rule].has_prec)
        return;
    for (int i = from->shape.leaves.count - 1; i >= 0; i--) {
        const struct part *leaf = from->shape.leaves.items[i];

        if (symbol_is_token(expansion->written, leaf->symbol) &&
            (leaf->depth == 1 || expansion->written->symbols[leaf->symbol].precedence > 0))
            return;
        if (round->resolver->gives_precedence[leaf->symbol] && leaf_can_unfold(expansion, leaf)) {
            leaf_mark(round, rule, leaf);
            return;
        }
    }
}

/* The construct that a plain rule is written in; for a mid-rule action, that of its host. */
static symbol_id rule_construct(const struct round *round, rule_id rule)
{
    const struct grammar *written = round->resolver->expansion->written;
    const struct rule *original = &written->rules[round->plain.provenances[rule].rule];

    return original->host == NO_RULE ? original->lhs : written->rules[original->host].lhs;
}

/* Returns false if the rules are not of twins that were still apart. */
static bool twins_merge(struct round *round, rule_id rule, rule_id rival)
{
    struct expansion *expansion = round->resolver->expansion;
    const struct construct_notes *notes = expansion->written->notation->symbols;
    symbol_id one = rule_construct(round, rule);
    symbol_id other = rule_construct(round, rival);

    if (one == other || notes[one].twin != notes[other].twin)
        return false;
    round->has_changed |= !expansion->is_merged[one] || !expansion->is_merged[other];
    expansion->is_merged[one] = expansion->is_merged[other] = true;
    return true;
}

static void rule_freeze(struct round *round, rule_id rule)
{
    struct resolver *resolver = round->resolver;

    resolver->is_frozen[rule] = true;
    round->has_changed |=
        resolver->expansion->variants[rule].items != resolver->first_variants[rule].items;
    resolver->expansion->variants[rule] = resolver->first_variants[rule];
}

/* If two ways to write a rule out are the same, it is ambiguous, and is best shown as written. */
static void ambiguity_check(struct round *round, rule_id id, rule_id other)
{
    const struct rule *rules = round->plain.grammar->rules;
    rule_id written = round->plain.provenances[id].rule;

    if (written == round->plain.provenances[other].rule && rules[id].lhs == rules[other].lhs &&
        rules[id].length == rules[other].length)
        rule_freeze(round, written);
}

static void reduction_mark(struct round *round, state_id state, rule_id id, state_id *last_marked)
{
    const struct rule *rule = &round->table->automaton->grammar->rules[id];
    enum construct construct = round->plain.grammar->symbols[rule->lhs].construct;

    if (last_marked[id] == state)
        return;
    last_marked[id] = state;
    if (construct == CONSTRUCT_PLUS ? round->peels : construct_is_transparent(construct))
        uses_mark(round, state, rule);
}

/* The table also has rules for guards and start symbols. */
static bool rule_is_plain(const struct round *round, rule_id rule)
{
    return rule < round->plain.grammar->rule_count;
}

static void raw_conflicts_mark(struct round *round)
{
    const struct automaton *automaton = round->table->automaton;
    state_id *last_marked = arena_ints(round->arena, automaton->grammar->rule_count, NO_STATE);

    round->predecessors = ARENA_ARRAY(round->arena, int_vector, automaton->states.count);
    round->visits = ARENA_ARRAY(round->arena, int, automaton->states.count);
    for (state_id id = 0; id < automaton->states.count; id++) {
        const struct state *state = &automaton->states.items[id];

        for (int i = 0; i < state->transition_count; i++)
            VECTOR_PUSH(round->arena, &round->predecessors[state->transitions[i].target], id);
        round->resolver->transitions += 1 + state->transition_count;
    }
    for (state_id id = 0; id < automaton->states.count; id++) {
        const struct row *row = &round->table->rows[id];

        /* A guard that comes after the construct may be the one to ask first. */
        for (int i = 0; i < row->guarded.count; i++)
            if (row->guarded.items[i].otherwise.kind == ACTION_REDUCE)
                reduction_mark(round, id, row->guarded.items[i].otherwise.target, last_marked);
        for (int i = 0; i < round->keywords.count; i++) {
            rule_id rule =
                row_commits_to_keyword(automaton->grammar, row, round->keywords.items[i]);

            if (rule != NO_RULE && rule_is_plain(round, rule))
                reduction_mark(round, id, rule, last_marked);
        }
        for (int i = 0;
             i < row->raw_conflicts.count && round->resolver->transitions <= MOST_TRANSITIONS;
             i++) {
            const struct raw_conflict *raw_conflict = &row->raw_conflicts.items[i];

            if (!rule_is_plain(round, raw_conflict->rule) ||
                !rule_is_plain(round, raw_conflict->rival))
                continue;
            if (raw_conflict->rival == NO_RULE) {
                precedence_mark(round, raw_conflict->rule);
            } else if (twins_merge(round, raw_conflict->rule, raw_conflict->rival)) {
                continue;
            } else {
                ambiguity_check(round, raw_conflict->rule, raw_conflict->rival);
                reduction_mark(round, id, raw_conflict->rival, last_marked);
            }
            reduction_mark(round, id, raw_conflict->rule, last_marked);
        }
    }
}

static void marks_apply(struct round *round, rule_id rule)
{
    struct resolver *resolver = round->resolver;
    struct expansion *expansion = resolver->expansion;
    variant_vector old = expansion->variants[rule];
    variant_vector refined = {0};
    int most = resolver->first_variants[rule].count + MOST_VARIANTS;
    bool fits = true;

    for (int i = 0; fits && i < old.count; i++) {
        if (round->marks[rule][i])
            fits = variants_unfold(expansion, round->marks[rule][i], &refined);
        else
            VECTOR_PUSH(expansion->arena, &refined, old.items[i]);
        fits &= refined.count <= most;
    }
    expansion->variants[rule] = refined;
    round->has_changed = true;
    if (!fits)
        rule_freeze(round, rule);
}

enum { NO_TABLE = INT_MAX };

struct outcome {
    int conflicts; /* before the round's changes, or NO_TABLE */
    bool has_changed;
};

static struct outcome round_run(struct resolver *resolver, bool peels)
{
    struct arena arena = {0};
    int rule_count = resolver->expansion->written->rule_count;
    struct round round = {.resolver = resolver,
                          .arena = &arena,
                          .plain = plain_make(&arena, &arena, resolver->expansion),
                          .peels = peels,
                          .marks = ARENA_ARRAY(&arena, const struct part **, rule_count)};
    struct outcome outcome = {NO_TABLE, false};

    round.table = round.plain.grammar ? table_make(&round) : NULL;
    if (round.table) {
        if (++resolver->rounds < MOST_ROUNDS)
            raw_conflicts_mark(&round);
        for (rule_id id = 0; id < rule_count; id++)
            if (round.marks[id] && !resolver->is_frozen[id])
                marks_apply(&round, id);
        outcome = (struct outcome){round.table->conflicts.shift_reduce +
                                       round.table->conflicts.reduce_reduce,
                                   round.has_changed};
    }
    arena_free(&arena);
    return outcome;
}

/* What the expansion has come to, for going back to. */
static struct expansion snapshot_take(const struct expansion *expansion)
{
    struct expansion snapshot = *expansion;

    snapshot.variants = arena_copy(expansion->arena, expansion->variants,
                                   (size_t)expansion->written->rule_count, sizeof(variant_vector));
    snapshot.is_merged = arena_copy(expansion->arena, expansion->is_merged,
                                    (size_t)expansion->written->symbol_count, sizeof(bool));
    return snapshot;
}

/* Runs rounds until one changes nothing, and returns the conflicts that are left. */
static int rounds_run(struct resolver *resolver)
{
    struct expansion sound = snapshot_take(resolver->expansion);
    int conflicts = NO_TABLE;

    for (;;) {
        struct expansion before = snapshot_take(resolver->expansion);
        struct outcome outcome = round_run(resolver, false);

        if (outcome.conflicts == NO_TABLE) {
            *resolver->expansion = sound;
            return conflicts;
        }
        if (!outcome.has_changed)
            return outcome.conflicts;
        sound = before;
        conflicts = outcome.conflicts;
    }
}

/* By symbol: writing it out could change the precedence of a rule. */
static const bool *precedence_givers_find(const struct expansion *expansion)
{
    const struct grammar *written = expansion->written;
    struct graph holds = graph_new(expansion->arena, written->symbol_count);
    bool *gives = ARENA_ARRAY(expansion->arena, bool, written->symbol_count);

    for (rule_id id = 0; id < written->rule_count; id++) {
        const struct rule *rule = &written->rules[id];
        enum construct construct = written->symbols[rule->lhs].construct;

        if (!construct_is_transparent(construct) || construct_is_repetition(construct))
            continue;
        if (rule->precedence_token != NO_SYMBOL &&
            written->symbols[rule->precedence_token].precedence > 0)
            gives[rule->lhs] = true;
        for (int i = 0; i < rule->length; i++)
            graph_add_edge(&holds, rule->lhs, rule->rhs[i]);
    }
    return graph_reaching(&holds, gives);
}

void clashes_resolve(struct expansion *expansion, enum method method)
{
    struct resolver resolver = {
        .expansion = expansion,
        .method = method,
        .first_variants = snapshot_take(expansion).variants,
        .is_frozen = ARENA_ARRAY(expansion->arena, bool, expansion->written->rule_count),
        .gives_precedence = precedence_givers_find(expansion)};
    int fewest = rounds_run(&resolver);
    struct expansion best = snapshot_take(expansion);

    for (int i = 0; i < MOST_PEELINGS && fewest > 0 && round_run(&resolver, true).has_changed;
         i++) {
        int conflicts = rounds_run(&resolver);

        if (conflicts < fewest) {
            fewest = conflicts;
            best = snapshot_take(expansion);
        }
    }
    *expansion = best;
}
