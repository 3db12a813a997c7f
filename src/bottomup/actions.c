/* Yacc's rules for conflicts, in the order that they apply: precedence where both sides have one;
 * then shift before reduce; then the earlier rule. The commonest reduction becomes the default. */
#include "bottomup/actions.h"

#include "analysis/ll1.h"
#include "bottomup/contextual.h"

#include <stdlib.h>

enum { NO_REDUCTION = -1 };

/* Only conflicting tokens are looked at one by one, as a state may have thousands of tokens or
 * reductions. */
struct resolver {
    struct arena *arena;
    struct arena scratch;
    const struct automaton *automaton;
    struct action_policy policy;
    /* For the state at hand: */
    struct bitset shifted;
    struct bitset refused; /* by %nonassoc */
    struct bitset taken;
    struct bitset conflicting; /* wanted by a reduction, and by a shift or another reduction */
    struct bitset tokens;      /* to work in */
    int_vector *claims;        /* by conflicting token: the reductions that still want it */
    int *reducers;             /* by token: the reduction that has it, where that is asked */
    int *token_counts;         /* by reduction */
    VECTOR(struct action) actions;
};

static int rule_precedence(const struct grammar *grammar, rule_id rule)
{
    symbol_id marker = grammar->rules[rule].precedence_token;
    return marker == NO_SYMBOL ? 0 : grammar->symbols[marker].precedence;
}

bool precedence_applies(const struct grammar *grammar, rule_id rule, symbol_id token)
{
    return rule_precedence(grammar, rule) != 0 && grammar->symbols[token].precedence != 0;
}

enum verdict precedence_verdict(const struct grammar *grammar, rule_id rule, symbol_id token)
{
    if (!precedence_applies(grammar, rule, token))
        return VERDICT_NONE;
    int rule_level = rule_precedence(grammar, rule);
    int token_level = grammar->symbols[token].precedence;
    if (rule_level != token_level)
        return rule_level > token_level ? VERDICT_REDUCE : VERDICT_SHIFT;
    switch (grammar->symbols[token].associativity) {
    case ASSOC_LEFT:
        return VERDICT_REDUCE;
    case ASSOC_RIGHT:
        return VERDICT_SHIFT;
    case ASSOC_NONASSOC:
        return VERDICT_ERROR;
    default:
        return VERDICT_NONE;
    }
}

static void conflicting_find(struct resolver *resolver, const struct state *state)
{
    bitset_clear(resolver->conflicting);
    bitset_assign(resolver->taken, resolver->shifted);
    for (int i = 0; i < state->reduction_count; i++) {
        bitset_assign(resolver->tokens, state->reductions[i].lookahead);
        bitset_intersect(resolver->tokens, resolver->taken);
        bitset_unite(resolver->conflicting, resolver->tokens);
        bitset_unite(resolver->taken, state->reductions[i].lookahead);
    }
}

/* Lets precedence judge between the shift and the rule, and says whether the rule keeps its claim.
 */
static bool precedence_apply(struct resolver *resolver, struct row *row, rule_id rule,
                             symbol_id token)
{
    enum verdict verdict = precedence_verdict(resolver->automaton->grammar, rule, token);
    if (verdict == VERDICT_NONE || !bitset_has(resolver->shifted, token))
        return true;
    if (verdict != VERDICT_SHIFT)
        bitset_remove(resolver->shifted, token);
    if (verdict == VERDICT_ERROR)
        bitset_add(resolver->refused, token);
    VECTOR_PUSH(resolver->arena, &row->raw_conflicts,
                (struct raw_conflict){token, rule, NO_RULE, verdict});
    return verdict == VERDICT_REDUCE;
}

/* Also counts the tokens that each reduction has to itself. */
static void claims_list(struct resolver *resolver, const struct state *state, struct row *row)
{
    for (int i = 0; i < state->reduction_count; i++) {
        bitset_assign(resolver->tokens, state->reductions[i].lookahead);
        resolver->token_counts[i] = bitset_count(resolver->tokens);
        bitset_intersect(resolver->tokens, resolver->conflicting);
        BITSET_EACH (token, resolver->tokens) {
            resolver->token_counts[i]--;
            if (precedence_apply(resolver, row, state->reductions[i].rule, token))
                VECTOR_PUSH(&resolver->scratch, &resolver->claims[token], i);
        }
    }
}

/* Whether a predictive parser, at one of the state's kernel items, would next finish the rule. */
static bool ll1_leads_to(const struct automaton *automaton, const struct state *state, rule_id rule,
                         symbol_id token)
{
    const struct grammar *grammar = automaton->grammar;
    for (int i = 0; i < state->kernel_count; i++) {
        const struct item *item = &automaton->items[state->kernel[i]];
        while (item && item->next != NO_SYMBOL && !symbol_is_token(grammar, item->next)) {
            rule_id predicted = ll1_predict(grammar, automaton->sets, item->next, token);
            item =
                predicted == NO_RULE ? NULL : &automaton->items[automaton->first_item[predicted]];
        }
        if (item && item->next == NO_SYMBOL && item->rule == rule)
            return true;
    }
    return false;
}

/* Leaves the token to one of the reductions that want it, or to none if it is shifted. */
static void token_award(struct resolver *resolver, const struct state *state, struct row *row,
                        symbol_id token)
{
    int_vector claims = resolver->claims[token];
    resolver->claims[token].count = 0;
    resolver->reducers[token] = NO_REDUCTION;
    if (claims.count == 0)
        return;
    int winner = claims.items[0];
    for (int i = 1; i < claims.count && resolver->policy.follows_ll1; i++)
        if (ll1_leads_to(resolver->automaton, state, state->reductions[claims.items[i]].rule,
                         token))
            winner = claims.items[i];
    bool shifted = bitset_has(resolver->shifted, token);
    row->conflicts.shift_reduce += shifted;
    row->conflicts.reduce_reduce += claims.count - 1;

    for (int i = 0; i < claims.count; i++) {
        bool loses = claims.items[i] != winner;
        if (loses || shifted)
            VECTOR_PUSH(resolver->arena, &row->raw_conflicts,
                        (struct raw_conflict){token, state->reductions[claims.items[i]].rule,
                                              loses ? state->reductions[winner].rule : NO_RULE,
                                              VERDICT_NONE});
    }
    if (!shifted && !bitset_has(resolver->refused, token)) {
        resolver->reducers[token] = winner;
        resolver->token_counts[winner]++;
    }
}

/* The index of the reduction that serves for unlisted tokens, or NO_REDUCTION. */
static int default_choose(const struct resolver *resolver, const struct state *state)
{
    /* A state that can recover must still be on the stack when the error is seen. */
    if (resolver->policy.default_reductions != DEFAULT_REDUCTIONS_MOST ||
        bitset_has(resolver->shifted, SYMBOL_ERROR))
        return NO_REDUCTION;
    int best = NO_REDUCTION;
    int most = 0;
    for (int i = 0; i < state->reduction_count; i++) {
        if (resolver->token_counts[i] > most) {
            best = i;
            most = resolver->token_counts[i];
        }
    }
    return best;
}

/* Sets `taken` to the tokens for which the default reduction, or the lack of one, will not do. */
static void listed_find(struct resolver *resolver, const struct state *state, int by_default)
{
    bitset_assign(resolver->taken, resolver->shifted);
    BITSET_EACH (token, resolver->conflicting) {
        int reducer = resolver->reducers[token];
        if (reducer != by_default &&
            (reducer != NO_REDUCTION || bitset_has(resolver->refused, token)))
            bitset_add(resolver->taken, token);
    }
    for (int i = 0; i < state->reduction_count; i++) {
        if (i == by_default)
            continue;
        bitset_assign(resolver->tokens, state->reductions[i].lookahead);
        bitset_subtract(resolver->tokens, resolver->conflicting);
        bitset_unite(resolver->taken, resolver->tokens);
        BITSET_EACH (token, resolver->tokens)
            resolver->reducers[token] = i;
    }
}

static void actions_list(struct resolver *resolver, const struct state *state, struct row *row)
{
    int by_default = default_choose(resolver, state);
    if (by_default != NO_REDUCTION)
        row->default_rule = state->reductions[by_default].rule;
    listed_find(resolver, state, by_default);

    resolver->actions.count = 0;
    BITSET_EACH (token, resolver->taken) {
        struct action action = {token, ACTION_ERROR, 0};
        int reducer = resolver->reducers[token];
        if (bitset_has(resolver->shifted, token))
            action = (struct action){token, ACTION_SHIFT, state_next(state, token)};
        else if (reducer != NO_REDUCTION)
            action = (struct action){token, ACTION_REDUCE, state->reductions[reducer].rule};
        VECTOR_PUSH(&resolver->scratch, &resolver->actions, action);
    }
    row->action_count = resolver->actions.count;
    row->actions = arena_copy(resolver->arena, resolver->actions.items, (size_t)row->action_count,
                              sizeof *row->actions);
}

static void shifts_list(struct arena *arena, const struct state *state, struct row *row)
{
    struct action *actions = ARENA_ARRAY(arena, struct action, state->shift_count);
    for (int i = 0; i < state->shift_count; i++)
        actions[i] = (struct action){state->transitions[i].symbol, ACTION_SHIFT,
                                     state->transitions[i].target};
    row->actions = actions;
    row->action_count = state->shift_count;
}

static void row_resolve(struct resolver *resolver, const struct state *state, struct row *row)
{
    row->default_rule = NO_RULE;
    if (state->reduction_count == 0) {
        shifts_list(resolver->arena, state, row);
        return;
    }
    if (state->reduction_count == 1 && state->shift_count == 0 &&
        (resolver->policy.default_reductions != DEFAULT_REDUCTIONS_ACCEPTING ||
         state_accepts(state))) {
        row->default_rule = state->reductions[0].rule;
        return;
    }

    bitset_clear(resolver->shifted);
    bitset_clear(resolver->refused);
    for (int i = 0; i < state->shift_count; i++)
        bitset_add(resolver->shifted, state->transitions[i].symbol);
    conflicting_find(resolver, state);
    claims_list(resolver, state, row);
    BITSET_EACH (token, resolver->conflicting)
        token_award(resolver, state, row, token);
    actions_list(resolver, state, row);
}

/* Precedence can take away the only shift that leads to a state. */
static void reachable_mark(struct arena *scratch, struct action_table *table)
{
    int_vector pending = {0};
    VECTOR_PUSH(scratch, &pending, 0);
    table->rows[0].is_reachable = true;
    while (pending.count > 0) {
        state_id id = pending.items[--pending.count];
        const struct state *state = &table->automaton->states.items[id];
        const struct row *row = &table->rows[id];
        for (int i = 0; i < state->transition_count; i++) {
            struct transition transition = state->transitions[i];
            if (table->rows[transition.target].is_reachable ||
                (i < state->shift_count &&
                 row_unguarded(row, transition.symbol).kind != ACTION_SHIFT))
                continue;
            table->rows[transition.target].is_reachable = true;
            VECTOR_PUSH(scratch, &pending, transition.target);
        }
    }
}

const struct action_table *actions_resolve(struct arena *arena, const struct automaton *automaton,
                                           struct action_policy policy)
{
    int token_count = automaton->grammar->token_count;
    struct resolver resolver = {.arena = arena, .automaton = automaton, .policy = policy};
    resolver.shifted = bitset_new(&resolver.scratch, token_count);
    resolver.refused = bitset_new(&resolver.scratch, token_count);
    resolver.taken = bitset_new(&resolver.scratch, token_count);
    resolver.conflicting = bitset_new(&resolver.scratch, token_count);
    resolver.tokens = bitset_new(&resolver.scratch, token_count);
    resolver.claims = ARENA_ARRAY(&resolver.scratch, int_vector, token_count);
    resolver.reducers = ARENA_ARRAY(&resolver.scratch, int, token_count);
    resolver.token_counts = ARENA_ARRAY(&resolver.scratch, int, automaton->grammar->rule_count);

    struct action_table *table = ARENA_NEW(arena, struct action_table);
    table->automaton = automaton;
    table->policy = policy;
    table->rows = ARENA_ARRAY(arena, struct row, automaton->states.count);
    bool is_contextual = grammar_is_contextual(automaton->grammar);
    for (state_id id = 0; id < automaton->states.count; id++) {
        const struct state *state = &automaton->states.items[id];
        struct state plain =
            is_contextual ? state_without_markers(&resolver.scratch, automaton, state) : *state;
        row_resolve(&resolver, &plain, &table->rows[id]);
        if (is_contextual)
            row_contextualize(arena, automaton, state, &table->rows[id]);
    }
    reachable_mark(&resolver.scratch, table);
    for (state_id id = 0; id < automaton->states.count; id++) {
        struct row *row = &table->rows[id];
        row->is_kept = row->is_reachable || policy.keeps_unreachable_states;
        if (row->is_kept) {
            table->conflicts.shift_reduce += row->conflicts.shift_reduce;
            table->conflicts.reduce_reduce += row->conflicts.reduce_reduce;
        }
    }
    arena_free(&resolver.scratch);
    return table;
}

const struct conflict_counts *conflicts_by_rule(struct arena *arena,
                                                const struct action_table *table)
{
    const struct automaton *automaton = table->automaton;
    struct conflict_counts *counts =
        ARENA_ARRAY(arena, struct conflict_counts, automaton->grammar->rule_count);
    int *losers = ARENA_ARRAY(arena, int, automaton->grammar->token_count);
    for (state_id id = 0; id < automaton->states.count; id++) {
        const struct row *row = &table->rows[id];
        const struct raw_conflict *raw_conflicts = row->raw_conflicts.items;
        if (!row->is_kept)
            continue;
        for (int i = 0; i < row->raw_conflicts.count; i++)
            losers[raw_conflicts[i].token] = 0;
        for (int i = 0; i < row->raw_conflicts.count; i++)
            losers[raw_conflicts[i].token] += raw_conflicts[i].rival != NO_RULE;
        for (int i = 0; i < row->raw_conflicts.count; i++) {
            struct raw_conflict raw_conflict = raw_conflicts[i];
            if (raw_conflict.verdict == VERDICT_NONE &&
                row_unguarded(row, raw_conflict.token).kind == ACTION_SHIFT)
                counts[raw_conflict.rule].shift_reduce++;
            if (raw_conflict.rival != NO_RULE) {
                counts[raw_conflict.rule].reduce_reduce += losers[raw_conflict.token];
                counts[raw_conflict.rival].reduce_reduce++;
            }
        }
    }
    return counts;
}

struct action row_action(const struct row *row, symbol_id token)
{
    int low = 0;
    int high = row->action_count;
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (row->actions[middle].token < token)
            low = middle + 1;
        else
            high = middle;
    }
    if (low < row->action_count && row->actions[low].token == token)
        return row->actions[low];
    if (row->default_rule == NO_RULE)
        return (struct action){token, ACTION_ERROR, 0};
    return (struct action){token, ACTION_REDUCE, row->default_rule};
}

static int guarded_compare(const void *token, const void *guarded)
{
    return *(const symbol_id *)token - ((const struct guarded *)guarded)->otherwise.token;
}

const struct guarded *row_guarded(const struct row *row, symbol_id token)
{
    if (row->guarded.count == 0)
        return NULL;
    if (!row_reads(row))
        return row->guarded.items;
    return bsearch(&token, row->guarded.items, (size_t)row->guarded.count,
                   sizeof *row->guarded.items, guarded_compare);
}

struct action row_unguarded(const struct row *row, symbol_id token)
{
    const struct guarded *guarded = row_guarded(row, token);
    return guarded ? (struct action){token, guarded->otherwise.kind, guarded->otherwise.target}
                   : row_action(row, token);
}

bool row_may_reduce(const struct row *row, symbol_id token, rule_id rule)
{
    const struct guarded *guarded = row_guarded(row, token);
    for (int i = 0; guarded && i < guarded->guards.count; i++)
        if (guarded->guards.items[i] == rule)
            return true;
    struct action action = row_unguarded(row, token);
    return action.kind == ACTION_REDUCE && action.target == rule;
}
