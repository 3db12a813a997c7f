/* The kinds of table differ only in a plan that gives each nonterminal two lengths: that of its
 * lookahead, and that of its context. A context must be as long as the nonterminal's own decision
 * can see past it, and as any decision within it can. */
#include "analysis/llk_table.h"

#include "grammar/markers.h"

struct builder {
    struct lookahead *lookahead;
    struct llk_table *table;
    struct arena scratch;
    int *lengths;       /* by symbol: of its lookahead */
    int *reaches;       /* by symbol: of its context */
    bool *uses_follow;  /* by symbol: it decides by FOLLOW, whatever the context */
    struct intern keys; /* by row: its nonterminal and context */
    int_vector selects;
};

phrase_set llk_conflicting(struct lookahead *lookahead, symbol_id nonterminal,
                           const phrase_set *sets)
{
    const int_vector *rules = &lookahead->grammar->symbols[nonterminal].rules;
    struct arena scratch = {0};
    rival_groups groups = rules_group(&scratch, lookahead->grammar, nonterminal);
    phrase_set *conflicting = ARENA_ARRAY(&scratch, phrase_set, groups.count);
    phrase_set *own = ARENA_ARRAY(&scratch, phrase_set, rules->count);
    for (int g = 0; g < groups.count; g++) {
        for (int i = 0; i < groups.items[g].count; i++)
            own[i] = sets[ints_search(rules->items, rules->count, groups.items[g].items[i])];
        conflicting[g] = PHRASES_NONE;
        phrases_unite_all(lookahead->store, own, groups.items[g].count, &conflicting[g]);
    }
    phrase_set all = groups.count == 1
                         ? conflicting[0]
                         : phrases_unite_all(lookahead->store, conflicting, groups.count, NULL);
    arena_free(&scratch);
    return all;
}

phrase_set llk_strong_conflicts(struct lookahead *lookahead, const struct ksets *ksets,
                                symbol_id nonterminal)
{
    const int_vector *rules = &lookahead->grammar->symbols[nonterminal].rules;
    if (rules->count < 2)
        return PHRASES_NONE;
    struct arena scratch = {0};
    phrase_set *selects = ARENA_ARRAY(&scratch, phrase_set, rules->count);
    for (int i = 0; i < rules->count; i++)
        selects[i] = ksets->select[rules->items[i]];
    phrase_set shared = llk_conflicting(lookahead, nonterminal, selects);
    arena_free(&scratch);
    return shared;
}

/* The length of the symbol's shortest sentence, or k if that is less. */
static int shortest_of(const struct builder *builder, symbol_id symbol)
{
    return phrases_node(builder->lookahead->store, builder->table->ksets->first[symbol]).shortest;
}

/* Gives each nonterminal the least length up to `k` at which it is strong, or else `k`. Returns
 * the sets for the greatest length, or null. */
static const struct ksets *lengths_choose(struct builder *builder, int k)
{
    const struct grammar *grammar = builder->lookahead->grammar;
    const struct ksets *ksets = NULL;
    bool is_open = true;
    for (int length = 1; length <= k && is_open; length++) {
        ksets = ksets_compute(builder->lookahead, length);
        if (!ksets)
            return NULL;
        is_open = false;
        for (symbol_id id = grammar->token_count; id < grammar->symbol_count; id++) {
            if (builder->uses_follow[id])
                continue;
            builder->lengths[id] = length;
            builder->uses_follow[id] =
                llk_strong_conflicts(builder->lookahead, ksets, id) == PHRASES_NONE;
            is_open |= !builder->uses_follow[id];
        }
    }
    return ksets;
}

/* Makes each rule's context long enough for those of its symbols. */
static void reaches_spread(struct builder *builder)
{
    const struct grammar *grammar = builder->lookahead->grammar;
    for (bool grew = true; grew && phrases_spend(builder->lookahead->store, grammar->rule_count);) {
        grew = false;
        for (rule_id id = grammar->rule_count - 1; id >= 0; id--) {
            const struct rule *rule = &grammar->rules[id];
            int after = 0;
            for (int i = rule->length - 1; !rule->is_useless && i >= 0; i--) {
                int reach = builder->reaches[rule->rhs[i]] - after;
                if (reach > builder->reaches[rule->lhs]) {
                    builder->reaches[rule->lhs] = reach;
                    grew = true;
                }
                after += shortest_of(builder, rule->rhs[i]);
            }
        }
    }
}

static bool plan_make(struct builder *builder, enum llk_kind kind, int k)
{
    const struct grammar *grammar = builder->lookahead->grammar;
    bool is_textbook = kind == LLK_STRONG || kind == LLK_FULL;
    builder->table->ksets =
        is_textbook ? ksets_compute(builder->lookahead, k) : lengths_choose(builder, k);
    if (!builder->table->ksets)
        return false;
    bool is_exact = grammar_has_guards(grammar) || grammar_has_fallbacks(grammar);
    for (symbol_id id = grammar->token_count; id < grammar->symbol_count; id++) {
        if (is_textbook) {
            builder->lengths[id] = builder->reaches[id] = k;
            continue;
        }
        /* With its true context, a decision reads no token in vain, and knows which is wrong. Nor
         * does it ask a guard, or let a soft keyword stand, where that cannot be. */
        if (kind == LLK_LEAN && (builder->lengths[id] > 1 || is_exact))
            builder->uses_follow[id] = false;
        if (!builder->uses_follow[id] && builder->lengths[id] > shortest_of(builder, id))
            builder->reaches[id] = builder->lengths[id] - shortest_of(builder, id);
    }
    reaches_spread(builder);
    return true;
}

static int row_find(struct builder *builder, symbol_id nonterminal, phrase_set context)
{
    const int key[] = {nonterminal, context};
    int number = intern_ints(&builder->keys, key, COUNT_OF(key));
    if (number == builder->table->rows.count)
        VECTOR_PUSH(builder->lookahead->arena, &builder->table->rows,
                    (struct llk_row){.nonterminal = nonterminal,
                                     .context = context,
                                     .k = builder->lengths[nonterminal]});
    return number;
}

static int *callees_find(struct builder *builder, const struct rule *rule, phrase_set context,
                         enum llk_kind kind)
{
    struct lookahead *lookahead = builder->lookahead;
    const struct ksets *ksets = builder->table->ksets;
    int *rows = arena_ints(lookahead->arena, rule->length, NO_ROW);
    for (int i = 0; i < rule->length && phrases_spend(lookahead->store, 1); i++) {
        symbol_id symbol = rule->rhs[i];
        if (symbol_is_token(lookahead->grammar, symbol) ||
            symbol_is_marker(lookahead->grammar, symbol))
            continue;
        phrase_set inner = ksets->follow[symbol];
        if (kind != LLK_STRONG) {
            int reach = builder->reaches[symbol];
            inner =
                ksets_first_of(lookahead, ksets, rule->rhs + i + 1, rule->length - i - 1, reach);
            inner = phrases_join(lookahead->store, inner, context, reach);
        }
        rows[i] = row_find(builder, symbol, inner);
    }
    return rows;
}

static void row_fill(struct builder *builder, int number, enum llk_kind kind)
{
    struct lookahead *lookahead = builder->lookahead;
    const struct ksets *ksets = builder->table->ksets;
    struct llk_row row = builder->table->rows.items[number];
    const int_vector *rules = &lookahead->grammar->symbols[row.nonterminal].rules;
    phrase_set after =
        builder->uses_follow[row.nonterminal] ? ksets->follow[row.nonterminal] : row.context;
    row.choice_count = rules->count;
    row.choices = ARENA_ARRAY(lookahead->arena, struct llk_choice, rules->count);
    builder->selects.count = 0;
    phrases_spend(lookahead->store, rules->count * (int)(sizeof *row.choices / sizeof(int)));
    for (int i = 0; i < rules->count; i++) {
        const struct rule *rule = &lookahead->grammar->rules[rules->items[i]];
        struct llk_choice *choice = &row.choices[i];
        choice->rule = rules->items[i];
        choice->first = ksets_first_of(lookahead, ksets, rule->rhs, rule->length, row.k);
        choice->select = phrases_join(lookahead->store, choice->first, after, row.k);
        choice->rows = callees_find(builder, rule, row.context, kind);
        VECTOR_PUSH(&builder->scratch, &builder->selects, choice->select);
    }
    row.lookaheads =
        phrases_unite_all(lookahead->store, builder->selects.items, rules->count, &row.conflicts);
    if (lookahead->grammar->unmarked)
        row.conflicts = llk_conflicting(lookahead, row.nonterminal, builder->selects.items);
    builder->table->rows.items[number] = row;
}

const struct llk_table *llk_table_build(struct lookahead *lookahead, enum llk_kind kind, int k)
{
    const struct grammar *grammar = lookahead->grammar;
    struct llk_table *table = ARENA_NEW(lookahead->arena, struct llk_table);
    table->lookahead = lookahead;
    struct builder builder = {.lookahead = lookahead, .table = table};
    builder.keys.arena = &builder.scratch;
    builder.lengths = ARENA_ARRAY(&builder.scratch, int, grammar->symbol_count);
    builder.reaches = ARENA_ARRAY(&builder.scratch, int, grammar->symbol_count);
    builder.uses_follow = ARENA_ARRAY(&builder.scratch, bool, grammar->symbol_count);

    bool fits = plan_make(&builder, kind, k);
    if (fits)
        row_find(&builder, grammar->rules[RULE_ACCEPT].lhs, PHRASES_EMPTY);
    for (int number = 0; fits && number < table->rows.count; number++) {
        row_fill(&builder, number, kind);
        fits = table->rows.count <= LLK_ROW_LIMIT && !phrases_are_spent(lookahead->store);
    }
    arena_free(&builder.scratch);
    return fits ? table : NULL;
}

/* How many choices fit the first `count` tokens. Sets `first` to the first of them, if any. */
static int choices_fit(const struct llk_table *table, const struct llk_row *row,
                       const symbol_id *tokens, int count, const struct llk_choice **first)
{
    int fitting = 0;
    for (int i = 0; i < row->choice_count; i++) {
        phrase_set rest = row->choices[i].select;
        for (int at = 0; at < count; at++)
            rest = phrases_after(table->lookahead->store, rest, tokens[at]);
        if (rest != PHRASES_NONE && fitting++ == 0)
            *first = &row->choices[i];
    }
    return fitting;
}

struct llk_prediction llk_predict(const struct llk_table *table, int row, const symbol_id *tokens)
{
    const struct phrases *store = table->lookahead->store;
    const struct llk_row *own = &table->rows.items[row];
    struct llk_prediction prediction = {.choice = own->choices};
    phrase_set rest = own->lookaheads;
    for (int fitting = own->choice_count; fitting > 1 && rest != PHRASES_EMPTY;) {
        prediction.expected = rest;
        rest = phrases_after(store, rest, tokens[prediction.seen++]);
        fitting = choices_fit(table, own, tokens, prediction.seen, &prediction.choice);
        prediction.is_error = fitting == 0;
    }
    return prediction;
}
