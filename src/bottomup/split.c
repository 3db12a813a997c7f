/* A split state is an LR(0) state, its core, plus a lookahead set for each kernel item. Canonical
 * LR(1) tells states apart by the whole sets. Unmerging looks only at the tokens that can decide a
 * conflict further on, and so splits few states or none.
 *
 * IELR(1) merges more: a state in which a token is an error goes with any other, and may then
 * reduce otherwise than LALR(1) before it sees the error. Unmerging keeps the two apart, so that on
 * wrong input too a parser differs from bison's default only where a sentence is at stake. */
#include "bottomup/split.h"

#include "bottomup/contextual.h"
#include "bottomup/flow.h"
#include "bottomup/lookaheads.h"
#include "support/intern.h"

/* Unmerging gives up at this many states for each core, plus the allowance. */
enum { UNMERGED_STATES_PER_CORE = 10, UNMERGED_STATES_ALLOWANCE = 5000 };

/* By core and kernel item: the tokens that tell states apart, in the flow's pool. */
typedef set_id **relevance;

static bool tokens_add(const struct flow *flow, set_id *set, set_id tokens)
{
    set_id before = *set;
    pool_add(flow->pool, before);
    pool_add(flow->pool, tokens);
    *set = pool_unite(flow->pool);
    return *set != before;
}

/* Marks the tokens as relevant to the kernel items from which `item`, in the closure of the core,
 * gets its lookahead. Spoils `tokens`, and says whether anything was new. */
static bool relevance_add(const struct flow *flow, relevance relevant, state_id core, item_id item,
                          struct bitset tokens)
{
    const struct state *state = &flow->cores->states.items[core];
    int index = kernel_index(state, item);
    if (index >= 0)
        return tokens_add(flow, &relevant[core][index], pool_find(flow->pool, tokens));
    int number = flow_goto(flow, state, item);
    bool grew = false;
    bitset_subtract(tokens, flow_always(flow, number));
    set_id inherited = pool_find(flow->pool, tokens);
    BITSET_EACH (k, flow->inherits[number])
        grew |= tokens_add(flow, &relevant[core][k], inherited);
    return grew;
}

/* Whether the raw conflict shows that the action on its token depends on which of the state's
 * reductions have that. */
static bool raw_conflict_depends_on_context(const struct state *state,
                                            struct raw_conflict raw_conflict)
{
    return raw_conflict.verdict == VERDICT_REDUCE || raw_conflict.verdict == VERDICT_ERROR ||
           transition_find(state, raw_conflict.token) == NO_TRANSITION;
}

static relevance relevance_new(const struct flow *flow)
{
    const struct automaton *cores = flow->cores;
    relevance relevant = ARENA_ARRAY(flow->arena, set_id *, cores->states.count);
    for (state_id id = 0; id < cores->states.count; id++)
        relevant[id] = ARENA_ARRAY(flow->arena, set_id, cores->states.items[id].kernel_count);
    return relevant;
}

static item_id reduction_item(const struct automaton *automaton, const struct reduction *reduction)
{
    return automaton->first_item[reduction->rule] +
           automaton->grammar->rules[reduction->rule].length;
}

static relevance relevance_seed(const struct flow *flow, const struct action_table *lalr)
{
    const struct automaton *cores = flow->cores;
    const struct grammar *grammar = cores->grammar;
    relevance relevant = relevance_new(flow);
    struct bitset deciding = bitset_new(flow->arena, grammar->token_count);
    struct bitset tokens = bitset_new(flow->arena, grammar->token_count);
    for (state_id id = 0; id < cores->states.count; id++) {
        const struct state *state = &cores->states.items[id];
        const struct row *row = &lalr->rows[id];
        if (row->raw_conflicts.count == 0)
            continue;
        bitset_clear(deciding);
        for (int i = 0; i < row->raw_conflicts.count; i++)
            if (raw_conflict_depends_on_context(state, row->raw_conflicts.items[i]))
                bitset_add(deciding, row->raw_conflicts.items[i].token);
        for (int i = 0; i < state->reduction_count; i++) {
            bitset_assign(tokens, deciding);
            bitset_intersect(tokens, state->reductions[i].lookahead);
            relevance_add(flow, relevant, id, reduction_item(cores, &state->reductions[i]), tokens);
        }
    }
    return relevant;
}

/* Carries relevance back along the transitions, to where the tokens enter the lookaheads. */
static void relevance_spread(const struct flow *flow, relevance relevant)
{
    const struct automaton *cores = flow->cores;
    struct graph sources = flow_predecessors(flow);
    bool *is_pending = ARENA_ARRAY(flow->arena, bool, cores->states.count);
    int_vector pending = {0};
    for (state_id id = 0; id < cores->states.count; id++) {
        is_pending[id] = true;
        VECTOR_PUSH(flow->arena, &pending, id);
    }

    struct bitset tokens = bitset_new(flow->arena, cores->grammar->token_count);
    /* First in, first out: a state hears from all its successors before it is looked at again. */
    for (int next = 0; next < pending.count; next++) {
        state_id id = pending.items[next];
        const struct state *state = &cores->states.items[id];
        is_pending[id] = false;
        for (int k = 0; k < state->kernel_count; k++) {
            if (relevant[id][k] == SET_EMPTY)
                continue;
            for (int i = 0; i < sources.edges[id].count; i++) {
                state_id source = sources.edges[id].items[i];
                bitset_assign(tokens, pool_tokens(flow->pool, relevant[id][k]));
                if (relevance_add(flow, relevant, source, state->kernel[k] - 1, tokens) &&
                    !is_pending[source]) {
                    is_pending[source] = true;
                    VECTOR_PUSH(flow->arena, &pending, source);
                }
            }
        }
    }
}

/* A state's key is its core, then the number of each kernel item's lookahead set. */
struct splitter {
    struct arena *arena;
    const struct flow *flow;
    relevance relevant;
    struct automaton *result;
    struct intern keys;
    int *key;
    struct bitset tokens;
};

static void set_add(struct splitter *splitter, set_id set)
{
    bitset_unite(splitter->tokens, pool_tokens(splitter->flow->pool, set));
}

static state_id state_for_key(struct splitter *splitter)
{
    const struct state *core = &splitter->flow->cores->states.items[splitter->key[0]];
    state_id id = intern_ints(&splitter->keys, splitter->key, 1 + core->kernel_count);
    if (id == splitter->result->states.count)
        VECTOR_PUSH(splitter->arena, &splitter->result->states, *core);
    return id;
}

static state_id successor_find(struct splitter *splitter, const int *from_key, state_id core)
{
    const struct flow *flow = splitter->flow;
    const struct state *from = &flow->cores->states.items[from_key[0]];
    const struct state *target = &flow->cores->states.items[core];
    splitter->key[0] = core;
    for (int k = 0; k < target->kernel_count; k++) {
        item_id item = target->kernel[k];
        splitter->key[1 + k] = SET_EMPTY;
        if (splitter->relevant[core][k] == SET_EMPTY)
            continue;
        bitset_clear(splitter->tokens);
        if (item_is_fresh(&flow->cores->items[item])) {
            int number = flow_goto(flow, from, item);
            bitset_unite(splitter->tokens, flow_always(flow, number));
            BITSET_EACH (source, flow->inherits[number])
                set_add(splitter, from_key[1 + source]);
        } else {
            set_add(splitter, from_key[1 + kernel_index(from, item - 1)]);
        }
        bitset_intersect(splitter->tokens, pool_tokens(flow->pool, splitter->relevant[core][k]));
        splitter->key[1 + k] = pool_find(flow->pool, splitter->tokens);
    }
    return state_for_key(splitter);
}

/* The automaton that the relevant tokens give, without lookaheads, or null. */
static struct automaton *automaton_split(struct arena *arena, const struct flow *flow,
                                         relevance relevant, int limit)
{
    struct automaton *result = isocores_new(arena, flow->cores);
    struct splitter splitter = {
        .arena = arena,
        .flow = flow,
        .relevant = relevant,
        .result = result,
        .keys = {.arena = flow->arena},
        .key = ARENA_ARRAY(flow->arena, int, 1 + flow->most_kernel_items),
        .tokens = bitset_new(flow->arena, result->grammar->token_count),
    };
    state_for_key(&splitter);

    int transition_count = 0;
    for (state_id id = 0; id < result->states.count; id++) {
        struct state state = result->states.items[id];
        transition_count += state.transition_count;
        if (result->states.count > limit || transition_count > TRANSITION_LIMIT)
            return NULL;
        isocore_detach(arena, result, &state);
        for (int i = 0; i < state.transition_count; i++)
            state.transitions[i].target = successor_find(
                &splitter, splitter.keys.keys.items[id].bytes, state.transitions[i].target);
        result->states.items[id] = state;
    }
    return result;
}

struct automaton *automaton_canonical(struct arena *arena, const struct automaton *cores)
{
    struct arena scratch = {0};
    struct flow flow = flow_new(&scratch, cores);
    struct bitset all = bitset_new(&scratch, cores->grammar->token_count);
    for (symbol_id token = 0; token < cores->grammar->token_count; token++)
        bitset_add(all, token);
    set_id *kernel = arena_ints(&scratch, flow.most_kernel_items, pool_find(flow.pool, all));
    relevance relevant = ARENA_ARRAY(&scratch, set_id *, cores->states.count);
    for (state_id id = 0; id < cores->states.count; id++)
        relevant[id] = kernel;
    struct automaton *canonical = automaton_split(arena, &flow, relevant, STATE_LIMIT);
    arena_free(&scratch);
    if (canonical)
        lookaheads_lalr(arena, canonical);
    return canonical;
}

struct automaton *automaton_sharpen(struct arena *arena, const struct automaton *cores)
{
    struct arena scratch = {0};
    struct flow flow = flow_new(&scratch, cores);
    relevance relevant = relevance_new(&flow);
    struct bitset tokens = bitset_new(&scratch, cores->grammar->token_count);
    for (state_id id = 0; id < cores->states.count; id++) {
        const struct state *state = &cores->states.items[id];
        for (int i = 0; i < state->reduction_count; i++) {
            reduction_delicate_tokens(cores, state, i, tokens);
            relevance_add(&flow, relevant, id, reduction_item(cores, &state->reductions[i]),
                          tokens);
        }
    }
    relevance_spread(&flow, relevant);
    struct automaton *split = automaton_split(arena, &flow, relevant, STATE_LIMIT);
    arena_free(&scratch);
    for (state_id id = 0; split && id < split->states.count; id++)
        split->states.items[id].core = id;
    return split;
}

/* Gives back to each reduction those of its LALR lookaheads that are errors in the split state,
 * so that a row differs from LALR's only where valid input is concerned. */
static void lookaheads_restore(struct arena *arena, struct arena *scratch,
                               const struct automaton *split, const struct automaton *cores)
{
    struct bitset valid = bitset_new(scratch, cores->grammar->token_count);
    struct bitset restored = bitset_new(scratch, cores->grammar->token_count);
    for (state_id id = 0; id < split->states.count; id++) {
        const struct state *state = &split->states.items[id];
        bitset_clear(valid);
        for (int i = 0; i < state->shift_count; i++)
            bitset_add(valid, state->transitions[i].symbol);
        for (int i = 0; i < state->reduction_count; i++)
            bitset_unite(valid, state->reductions[i].lookahead);
        for (int i = 0; i < state->reduction_count; i++) {
            bitset_assign(restored, cores->states.items[state->core].reductions[i].lookahead);
            bitset_subtract(restored, valid);
            if (!bitset_unite(valid, restored)) /* to give it twice would make a conflict */
                continue;
            struct bitset *lookahead = &state->reductions[i].lookahead;
            bitset_unite(restored, *lookahead);
            *lookahead = bitset_new(arena, cores->grammar->token_count);
            bitset_assign(*lookahead, restored);
        }
    }
}

symbol_id unmerged_token(const struct action_table *split, const struct action_table *lalr,
                         state_id id)
{
    const struct row *merged = &lalr->rows[split->automaton->states.items[id].core];
    for (int i = 0; split->rows[id].is_reachable && i < merged->raw_conflicts.count; i++) {
        struct action before = row_unguarded(merged, merged->raw_conflicts.items[i].token);
        struct action after = row_unguarded(&split->rows[id], before.token);
        if (before.kind != after.kind ||
            !row_guarded(merged, before.token) != !row_guarded(&split->rows[id], before.token) ||
            (before.kind == ACTION_REDUCE && before.target != after.target))
            return before.token;
    }
    return NO_SYMBOL;
}

static bool outcomes_agree(const struct action_table *split, const struct action_table *lalr)
{
    for (state_id id = 0; id < split->automaton->states.count; id++)
        if (unmerged_token(split, lalr, id) != NO_SYMBOL)
            return false;
    return true;
}

static bool has_raw_conflicts(const struct action_table *table)
{
    for (state_id id = 0; id < table->automaton->states.count; id++)
        if (table->rows[id].raw_conflicts.count > 0)
            return true;
    return false;
}

const struct action_table *actions_unmerge(struct arena *arena, const struct action_table *lalr)
{
    if (!has_raw_conflicts(lalr))
        return lalr;
    const struct automaton *cores = lalr->automaton;
    struct arena scratch = {0};
    struct flow flow = flow_new(&scratch, cores);
    relevance relevant = relevance_seed(&flow, lalr);
    relevance_spread(&flow, relevant);

    int limit = UNMERGED_STATES_PER_CORE * cores->states.count + UNMERGED_STATES_ALLOWANCE;
    struct automaton *split =
        automaton_split(arena, &flow, relevant, limit < STATE_LIMIT ? limit : STATE_LIMIT);
    const struct action_table *table = split ? lalr : NULL;
    if (split && split->states.count > cores->states.count) {
        lookaheads_lalr(arena, split);
        lookaheads_restore(arena, &scratch, split, cores);
        const struct action_table *unmerged = actions_resolve(arena, split, lalr->policy);
        if (!outcomes_agree(unmerged, lalr))
            table = unmerged;
    }
    arena_free(&scratch);
    return table;
}
