/* An A* search, a token a step. Between two tokens a parser makes a run of reductions; all runs
 * from a stack are found at once, each with the set of tokens that allows it. */
#include "explain/conflict/routes.h"

#include "explain/conflict/stack_tree.h"
#include "support/heap.h"

/* Hidden left recursion allows runs without end. A stack gets this many, and two for each of the
 * grammar's nonterminals. */
enum { RUN_ALLOWANCE = 32, NO_RUN = -1, NO_STOP = -1 };

struct run {
    lr_stack_id stack;
    int previous; /* the run that is one reduction shorter */
    rule_id rule;
    struct bitset tokens;
    bool may_shift;
};

struct span {
    int begin;
    int end;
};

/* Where the parsers are after a token. */
struct stop {
    int previous;
    int runs[2];
    symbol_id token;
    int length;
    int count; /* of its tokens; it stops growing past the plan's `later` */
};

struct router {
    struct arena *arena;
    struct lr_index *lr_index;
    const struct route_plan *plan;
    long last_step;
    struct stack_tree stacks;
    VECTOR(struct run) runs;
    VECTOR(struct stop) stops;
    struct intern seen; /* the parsers' stacks at each stop that was taken up */
    struct intern sets; /* of the runs' tokens */
    struct heap heap;
    struct bitset tokens;
    struct bitset end; /* all that can follow the end of the input is the end again */
};

static state_id run_top(const struct router *router, int run)
{
    return router->stacks.all.items[router->runs.items[run].stack].top;
}

/* A lasting copy of `router->tokens`, which runs with equal sets share. */
static struct bitset tokens_keep(struct router *router)
{
    struct bitset tokens = router->tokens;
    int set =
        intern_add(&router->sets, tokens.words, (size_t)tokens.word_count * sizeof *tokens.words);
    return (struct bitset){(uint64_t *)router->sets.keys.items[set].bytes, tokens.word_count};
}

/* Adds a run for those of `router->tokens` that no run since `begin` takes to the same stack. */
static void run_extend(struct router *router, int begin, int previous, rule_id rule)
{
    lr_stack_id from = router->runs.items[previous].stack;
    int height =
        router->stacks.all.items[from].height - router->lr_index->grammar->rules[rule].length;
    if (bitset_is_empty(router->tokens) || height < router->plan->floor)
        return;
    lr_stack_id stack = lr_stack_reduce(&router->stacks, from, rule);
    router->lr_index->steps += 1 + (router->runs.count - begin) / 8;
    for (int i = begin; i < router->runs.count; i++)
        if (router->runs.items[i].stack == stack && router->runs.items[i].may_shift)
            bitset_subtract(router->tokens, router->runs.items[i].tokens);
    if (bitset_is_empty(router->tokens))
        return;
    struct run run = {stack, previous, rule, tokens_keep(router), true};
    VECTOR_PUSH(router->arena, &router->runs, run);
}

static struct span runs_find(struct router *router, lr_stack_id stack, struct bitset tokens,
                             rule_id opening)
{
    struct lr_index *lr_index = router->lr_index;
    int begin = router->runs.count;
    int limit = begin + RUN_ALLOWANCE +
                2 * (lr_index->grammar->symbol_count - lr_index->grammar->token_count);
    VECTOR_PUSH(router->arena, &router->runs,
                (struct run){stack, NO_RUN, NO_RULE, tokens, opening < 0});
    for (int at = begin; at < router->runs.count && at < limit; at++) {
        const struct state *state = lr_index_state(lr_index, run_top(router, at));
        const struct choices *choices = lr_index_choices(lr_index, run_top(router, at));
        for (int i = 0; i < state->reduction_count && lr_index->steps < router->last_step; i++) {
            rule_id rule = state->reductions[i].rule;
            if (at == begin && opening != OPENING_ANY && opening != rule)
                continue;
            bitset_assign(router->tokens, router->runs.items[at].tokens);
            bitset_intersect(router->tokens, choices->reductions[router->plan->freedom][i]);
            run_extend(router, begin, at, rule);
        }
    }
    return (struct span){begin, router->runs.count};
}

static int run_estimate(const struct router *router, int run, symbol_id token)
{
    state_id target = state_next(lr_index_state(router->lr_index, run_top(router, run)), token);
    return lr_stack_estimate(&router->stacks, router->runs.items[run].stack, target);
}

/* Adds a stop for each token that both runs can end by shifting. */
static void stops_add(struct router *router, int previous, int first, int second)
{
    int count = router->stops.items[previous].count;
    struct stop stop = {
        previous, {first, second}, NO_SYMBOL, 0, count + (count <= router->plan->later.count)};
    bitset_assign(router->tokens, router->lr_index->all_tokens);
    router->lr_index->steps++;
    for (int i = 0; i < 2; i++) {
        const struct run *run = &router->runs.items[stop.runs[i]];
        if (!run->may_shift)
            return;
        bitset_intersect(router->tokens, run->tokens);
        bitset_intersect(router->tokens,
                         lr_index_choices(router->lr_index, run_top(router, stop.runs[i]))->shifts);
    }
    BITSET_EACH (token, router->tokens) {
        int to_go = run_estimate(router, first, token);
        int other = first == second ? 0 : run_estimate(router, second, token);
        to_go = other > to_go ? other : to_go;
        stop.token = token;
        stop.length = router->stops.items[previous].length + router->lr_index->symbol_length[token];
        if (stop.length + to_go >= LENGTH_FAR)
            continue;
        heap_push(&router->heap, lengths_key(stop.length, to_go), router->stops.count);
        VECTOR_PUSH(router->arena, &router->stops, stop);
    }
}

static move_vector moves_collect(struct arena *arena, const struct router *router, int parser,
                                 int stop, int run)
{
    move_vector moves = {0};
    for (; stop != NO_STOP; stop = router->stops.items[stop].previous) {
        for (; router->runs.items[run].previous != NO_RUN; run = router->runs.items[run].previous)
            VECTOR_PUSH(arena, &moves, (struct move){NO_SYMBOL, router->runs.items[run].rule});
        if (router->stops.items[stop].previous != NO_STOP)
            VECTOR_PUSH(arena, &moves, (struct move){router->stops.items[stop].token, NO_RULE});
        run = router->stops.items[stop].runs[parser];
    }
    for (int low = 0, high = moves.count - 1; low < high; low++, high--) {
        struct move move = moves.items[low];
        moves.items[low] = moves.items[high];
        moves.items[high] = move;
    }
    return moves;
}

/* Whether the two runs end at the goal. If so, `router->tokens` may come next. */
static bool runs_arrive(struct router *router, int first, int second)
{
    const struct run *runs = router->runs.items;
    if (runs[first].stack != runs[second].stack ||
        !lr_stack_is_goal(&router->stacks, runs[first].stack))
        return false;
    bitset_assign(router->tokens, router->plan->to.ahead);
    bitset_intersect(router->tokens, runs[first].tokens);
    bitset_intersect(router->tokens, runs[second].tokens);
    return !bitset_is_empty(router->tokens);
}

/* Sets each parser's runs from the stop. False if the same stop has been taken up before. */
static bool stop_open(struct router *router, struct stop stop, struct span spans[2])
{
    const struct route_plan *plan = router->plan;
    lr_stack_id stacks[2] = {NO_LR_STACK, NO_LR_STACK};
    if (stop.previous == NO_STOP) {
        for (int i = 0; i < plan->from.states.count; i++)
            stacks[0] = lr_stack_push(&router->stacks, stacks[0], plan->from.states.items[i]);
        for (int i = 0; i < plan->parser_count; i++)
            spans[i] = spans[1] = runs_find(router, stacks[0], plan->from.ahead, plan->openings[i]);
        return true;
    }
    for (int i = 0; i < 2; i++) {
        const struct state *state = lr_index_state(router->lr_index, run_top(router, stop.runs[i]));
        stacks[i] = lr_stack_push(&router->stacks, router->runs.items[stop.runs[i]].stack,
                                  state_next(state, stop.token));
    }
    const int key[] = {stacks[0], stacks[1], stop.count};
    int known = router->seen.keys.count;
    if (intern_ints(&router->seen, key, COUNT_OF(key)) < known)
        return false;
    struct bitset tokens = stop.token == SYMBOL_END ? router->end : router->lr_index->all_tokens;
    if (stop.count <= plan->later.count) {
        tokens =
            pool_tokens(&router->lr_index->pool, set_of_token(plan->later.items[stop.count - 1]));
    }
    spans[0] = spans[1] = runs_find(router, stacks[0], tokens, OPENING_ANY);
    if (stacks[1] != stacks[0])
        spans[1] = runs_find(router, stacks[1], tokens, OPENING_ANY);
    return true;
}

/* Returns whether the stop is the last of the route. */
static bool stop_take_up(struct arena *arena, struct router *router, int stop, struct route *route)
{
    struct span spans[2] = {{0}};
    if (!stop_open(router, router->stops.items[stop], spans))
        return false;
    /* Once the parsers have the same stack, they stay together. */
    bool are_one = spans[0].begin == spans[1].begin;
    for (int first = spans[0].begin; first < spans[0].end; first++) {
        struct span seconds = are_one ? (struct span){first, first + 1} : spans[1];
        for (int second = seconds.begin; second < seconds.end; second++) {
            if (runs_arrive(router, first, second)) {
                *route = (struct route){{moves_collect(arena, router, 0, stop, first),
                                         moves_collect(arena, router, 1, stop, second)},
                                        bitset_new(arena, router->lr_index->grammar->token_count),
                                        router->stops.items[stop].length};
                bitset_assign(route->ahead, router->tokens);
                return true;
            }
            if (router->lr_index->steps >= router->last_step)
                return false;
            stops_add(router, stop, first, second);
        }
    }
    return false;
}

bool route_find(struct arena *arena, struct lr_index *lr_index, const struct route_plan *plan,
                long last_step, struct route *route)
{
    struct arena scratch = {0};
    struct router router = {.arena = &scratch,
                            .lr_index = lr_index,
                            .plan = plan,
                            .last_step = last_step,
                            .stacks = stack_tree_new(&scratch, lr_index, plan->to.states),
                            .seen = {.arena = &scratch},
                            .sets = {.arena = &scratch},
                            .heap = {.arena = &scratch},
                            .tokens = bitset_new(&scratch, lr_index->grammar->token_count),
                            .end = bitset_new(&scratch, lr_index->grammar->token_count)};
    bitset_add(router.end, SYMBOL_END);
    VECTOR_PUSH(&scratch, &router.stops, (struct stop){NO_STOP, {NO_RUN, NO_RUN}, NO_SYMBOL, 0, 0});
    heap_push(&router.heap, 0, 0);
    bool is_found = false;
    while (!is_found && router.heap.entries.count > 0 && lr_index->steps < last_step)
        is_found = stop_take_up(arena, &router, heap_pop(&router.heap).value, route);
    arena_free(&scratch);
    return is_found;
}

struct station station_first(struct arena *arena, const struct lr_index *lr_index)
{
    struct station station = {.ahead = lr_index->all_tokens};
    VECTOR_PUSH(arena, &station.states, 0);
    return station;
}

struct station station_last(struct arena *arena, const struct lr_index *lr_index,
                            struct station from)
{
    struct station station = station_first(arena, lr_index);
    const struct rule *rule = &lr_index->grammar->rules[RULE_ACCEPT];
    /* Of several start symbols, the marker at the bottom of the stack says which. */
    if (lr_index->grammar->starts.count > 1 && from.states.count > 1) {
        item_id item = lr_index_state(lr_index, from.states.items[1])->kernel[0];
        rule = &lr_index->grammar->rules[lr_index->automaton->items[item].rule];
    }
    for (int i = 0; i < rule->length; i++) {
        state_id next =
            state_next(lr_index_state(lr_index, VECTOR_LAST(&station.states)), rule->rhs[i]);
        VECTOR_PUSH(arena, &station.states, next);
    }
    return station;
}
