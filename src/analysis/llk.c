/* Each k is tried in three stages, cheapest first. A nonterminal that is strong needs no more. One
 * whose rules share a phrase of FIRST_k has a conflict in every context. Only if that leaves the
 * question open are the contexts listed. */
#include "analysis/llk.h"

#include "analysis/ll1.h"
#include "grammar/markers.h"

const char *llk_conflict_display(const struct lookahead *lookahead, struct llk_conflict conflict)
{
    struct arena *arena = lookahead->arena;
    const struct grammar *grammar = lookahead->grammar;
    return arena_format(arena, "rules `%s` and `%s` are both predicted by %s",
                        rule_display(arena, grammar, conflict.rules[0], NO_DOT),
                        rule_display(arena, grammar, conflict.rules[1], NO_DOT),
                        phrase_display(arena, grammar, conflict.lookahead));
}

const char *llk_limit_display(const struct lookahead *lookahead, int k)
{
    if (phrases_are_spent(lookahead->store))
        return arena_format(lookahead->arena, "the LL(%d) sets take more than %d steps to find", k,
                            PHRASE_WORK_LIMIT);
    return arena_format(lookahead->arena, "the LL(%d) table has more than %d rows", k,
                        LLK_ROW_LIMIT);
}

/* Finds the first two rules that have the conflict's phrase, and no guard to decide between them.
 * `sets` is parallel to the rules. */
static void rivals_find(const struct lookahead *lookahead, const int_vector *rules,
                        const phrase_set *sets, struct llk_conflict *conflict)
{
    int_vector having = {0};
    for (int i = 0; i < rules->count; i++) {
        if (!phrases_have(lookahead->store, sets[i], conflict->lookahead))
            continue;
        conflict->rules[1] = rules->items[i];
        for (int earlier = 0; earlier < having.count; earlier++) {
            conflict->rules[0] = having.items[earlier];
            if (rule_first_marker(lookahead->grammar, conflict->rules[0]) ==
                rule_first_marker(lookahead->grammar, conflict->rules[1]))
                return;
        }
        VECTOR_PUSH(lookahead->arena, &having, rules->items[i]);
    }
}

/* Adds the conflict on a shortest of the `shared` phrases. `selects` is parallel to the rules. */
static void conflict_add(struct lookahead *lookahead, struct llk_verdict *verdict,
                         const int_vector *rules, const phrase_set *selects, phrase_set shared)
{
    if (phrases_are_spent(lookahead->store))
        return;
    struct llk_conflict conflict = {.lookahead = phrases_shortest(lookahead->store, shared)};
    rivals_find(lookahead, rules, selects, &conflict);
    conflict.is_endless = conflict.lookahead.tokens[conflict.lookahead.length - 1] == SYMBOL_END;
    VECTOR_PUSH(lookahead->arena, &verdict->conflicts, conflict);
}

static void strong_conflicts_find(struct lookahead *lookahead, const struct ksets *ksets,
                                  struct llk_verdict *verdict)
{
    const struct grammar *grammar = lookahead->grammar;
    for (symbol_id id = grammar->token_count; id < grammar->symbol_count; id++) {
        phrase_set shared = llk_strong_conflicts(lookahead, ksets, id);
        if (shared == PHRASES_NONE)
            continue;
        const int_vector *rules = &grammar->symbols[id].rules;
        phrase_set *selects = ARENA_ARRAY(lookahead->arena, phrase_set, rules->count);
        for (int i = 0; i < rules->count; i++)
            selects[i] = ksets->select[rules->items[i]];
        conflict_add(lookahead, verdict, rules, selects, shared);
    }
}

/* If two of the nonterminal's rules share a phrase of FIRST_k, adds that conflict. */
static bool first_conflict_find(struct lookahead *lookahead, const struct ksets *ksets,
                                symbol_id nonterminal, struct llk_verdict *verdict)
{
    struct phrases *store = lookahead->store;
    const int_vector *rules = &lookahead->grammar->symbols[nonterminal].rules;
    phrase_set *firsts = ARENA_ARRAY(lookahead->arena, phrase_set, rules->count);
    for (int i = 0; i < rules->count; i++) {
        const struct rule *rule = &lookahead->grammar->rules[rules->items[i]];
        firsts[i] = ksets_first_of(lookahead, ksets, rule->rhs, rule->length, ksets->k);
    }
    phrase_set shared = llk_conflicting(lookahead, nonterminal, firsts);
    if (shared == PHRASES_NONE || phrases_are_spent(store))
        return false;

    struct llk_conflict conflict = {.lookahead = phrases_shortest(store, shared)};
    rivals_find(lookahead, rules, firsts, &conflict);
    /* Both derive the same short sentence, so they are alike in whatever follows it. */
    struct phrase *phrase = &conflict.lookahead;
    struct phrase after = phrases_shortest(store, ksets->follow[nonterminal]);
    conflict.is_endless = phrase->length < ksets->k;
    for (int i = 0; i < after.length && phrase->length < ksets->k; i++)
        phrase->tokens[phrase->length++] = after.tokens[i];
    VECTOR_PUSH(lookahead->arena, &verdict->conflicts, conflict);
    return true;
}

static void row_conflicts_find(const struct llk_table *table, bool *is_reported,
                               struct llk_verdict *verdict)
{
    struct lookahead *lookahead = table->lookahead;
    for (int number = 0; number < table->rows.count; number++) {
        const struct llk_row *row = &table->rows.items[number];
        if (row->conflicts == PHRASES_NONE || is_reported[row->nonterminal])
            continue;
        is_reported[row->nonterminal] = true;
        phrase_set *selects = ARENA_ARRAY(lookahead->arena, phrase_set, row->choice_count);
        for (int i = 0; i < row->choice_count; i++)
            selects[i] = row->choices[i].select;
        conflict_add(lookahead, verdict, &lookahead->grammar->symbols[row->nonterminal].rules,
                     selects, row->conflicts);
    }
}

/* Returns false if the limits leave it open whether there is a conflict. */
static bool full_conflicts_find(struct lookahead *lookahead, const struct ksets *ksets,
                                bool wants_all, struct llk_verdict *verdict)
{
    const struct grammar *grammar = lookahead->grammar;
    bool *is_reported = ARENA_ARRAY(lookahead->arena, bool, grammar->symbol_count);
    bool is_open = false;
    for (symbol_id id = grammar->token_count; id < grammar->symbol_count; id++) {
        if (llk_strong_conflicts(lookahead, ksets, id) == PHRASES_NONE)
            continue;
        is_reported[id] = first_conflict_find(lookahead, ksets, id, verdict);
        is_open |= !is_reported[id];
    }
    if (!is_open || (verdict->conflicts.count > 0 && !wants_all))
        return true;
    const struct llk_table *table = llk_table_build(lookahead, LLK_TEST, ksets->k);
    if (table)
        row_conflicts_find(table, is_reported, verdict);
    return table != NULL;
}

/* The verdict on one k alone. */
static struct llk_verdict length_try(struct lookahead *lookahead, int k, bool is_strong,
                                     bool is_last)
{
    struct llk_verdict verdict = {.answer = LLK_YES, .k = k, .recursive_rule = NO_RULE};
    const struct ksets *ksets = ksets_compute(lookahead, k);
    bool fits = ksets != NULL;
    /* With one token, the two classes are the same. */
    if (fits && (is_strong || k == 1))
        strong_conflicts_find(lookahead, ksets, &verdict);
    else if (fits)
        fits = full_conflicts_find(lookahead, ksets, is_last, &verdict);

    for (int i = 0; i < verdict.conflicts.count && verdict.answer != LLK_NEVER; i++) {
        struct llk_conflict conflict = verdict.conflicts.items[i];
        if (i == 0 || conflict.is_endless)
            verdict.reason = llk_conflict_display(lookahead, conflict);
        verdict.answer = conflict.is_endless ? LLK_NEVER : LLK_NO;
    }
    if (verdict.answer == LLK_YES && (!fits || phrases_are_spent(lookahead->store))) {
        verdict.answer = LLK_TOO_LARGE;
        verdict.reason = llk_limit_display(lookahead, k);
    }
    return verdict;
}

static struct llk_verdict lengths_try(struct lookahead *lookahead, int bound, bool is_strong)
{
    struct llk_verdict verdict = {.answer = LLK_NO,
                                  .k = 1,
                                  .recursive_rule =
                                      left_recursion_find(lookahead->grammar, lookahead->sets)};
    if (verdict.recursive_rule != NO_RULE) {
        verdict.answer = LLK_NEVER;
        verdict.reason = arena_format(
            lookahead->arena, "rule `%s` is left-recursive",
            rule_display(lookahead->arena, lookahead->grammar, verdict.recursive_rule, NO_DOT));
    }
    if (ll1_holds_by_guards(lookahead->grammar, lookahead->sets))
        verdict.answer = LLK_YES;
    for (int k = 1; k <= bound && verdict.answer == LLK_NO; k++) {
        struct llk_verdict shorter = verdict;
        verdict = length_try(lookahead, k, is_strong, k == bound);
        if (verdict.answer == LLK_TOO_LARGE)
            verdict.conflicts = shorter.conflicts;
    }
    return verdict;
}

struct llk_verdict llk_test(struct lookahead *lookahead, int bound)
{
    return lengths_try(lookahead, bound, false);
}

struct llk_verdict llk_test_strong(struct lookahead *lookahead, int bound)
{
    return lengths_try(lookahead, bound, true);
}
