/* Takes the stacks on which the conflict can be met, shortest first. For each it looks for an input
 * that builds it, for an end of the sentence after each move, and for one end that suits both. */
#include "explain/conflict/examples.h"

#include "explain/conflict/contexts.h"
#include "explain/conflict/routes.h"

enum { CONTEXT_LIMIT = 12, EITHER_WAY = -1, BOTH_WAYS = 2 };

struct finder {
    struct arena *arena;
    struct lr_index *lr_index;
    struct example example;
    struct bitset token;
    enum freedom freedom;
    long last_step;
    int input_length;
    bool strays; /* some input was read otherwise than the table says */
};

/* One search gets a part of what is left, so that a hopeless one does not starve the rest. */
static long share_end(const struct finder *finder, int parts)
{
    return finder->lr_index->steps + (finder->last_step - finder->lr_index->steps) / parts;
}

static struct reading reading_join(const struct finder *finder, move_vector start, move_vector end)
{
    move_vector moves = {0};
    moves_append(finder->arena, &moves, start);
    moves_append(finder->arena, &moves, end);
    struct reading reading = reading_new(finder->arena, finder->lr_index->grammar, moves,
                                         moves_tokens(finder->arena, start).count);
    if (start.count < reading.branches.count) {
        const struct branch *move = &reading.branches.items[start.count];
        reading.focus = move->move.token == NO_SYMBOL ? start.count : move->parent;
    }
    return reading;
}

/* The end of a sentence after one of the moves, or the same end after both. */
static bool end_find(struct finder *finder, struct station from, int way, struct route *route)
{
    const rule_id *rules = finder->example.conflict.rules;
    struct route_plan plan = {.from = from,
                              .later = finder->example.conflict.later,
                              .to = station_last(finder->arena, finder->lr_index, from),
                              .freedom = MOVES_OPEN,
                              .parser_count = way == BOTH_WAYS ? 2 : 1,
                              .openings = {rules[way == BOTH_WAYS ? 0 : way], rules[1]}};
    return route_find(finder->arena, finder->lr_index, &plan, share_end(finder, 2), route);
}

static void readings_find(struct finder *finder, struct station station, move_vector start, int way)
{
    struct example *example = &finder->example;
    struct route ends[2];
    if (way != BOTH_WAYS) {
        if (end_find(finder, station, way, &ends[0]))
            example->readings[way] = reading_join(finder, start, ends[0].moves[0]);
        return;
    }
    if (!example->has_pair) {
        if (!end_find(finder, station, 0, &ends[0]) || !end_find(finder, station, 1, &ends[1]))
            return;
        example->has_pair = true;
        for (int i = 0; i < 2; i++)
            example->readings[i] = reading_join(finder, start, ends[i].moves[0]);
    }
    if (end_find(finder, station, BOTH_WAYS, &ends[0])) {
        example->nature = NATURE_AMBIGUOUS;
        for (int i = 0; i < 2; i++)
            example->readings[i] = reading_join(finder, start, ends[0].moves[i]);
    }
}

static bool way_is_done(const struct finder *finder, int way)
{
    if (way == EITHER_WAY)
        return finder->example.has_input;
    if (way == BOTH_WAYS)
        return finder->example.nature == NATURE_AMBIGUOUS;
    return finder->example.readings[way].branches.count > 0;
}

/* Whether the moves are the table's own, when the conflict's token comes after them. */
static bool moves_are_settled(const struct finder *finder, move_vector moves)
{
    const struct lr_index *lr_index = finder->lr_index;
    int_vector tokens = moves_tokens(finder->arena, moves);
    VECTOR_PUSH(finder->arena, &tokens, finder->example.conflict.token);
    int_vector stack = station_first(finder->arena, lr_index).states;
    for (int i = 0, read = 0; i < moves.count; i++) {
        struct move move = moves.items[i];
        const struct row *row = &lr_index->table->rows[VECTOR_LAST(&stack)];
        struct action action = row_unguarded(row, tokens.items[read]);
        if (move.token != NO_SYMBOL) {
            read++;
        } else if (row_may_reduce(row, tokens.items[read], move.rule)) {
            const struct rule *rule = &lr_index->grammar->rules[move.rule];
            stack.count -= rule->length;
            action.target = state_next(lr_index_state(lr_index, VECTOR_LAST(&stack)), rule->lhs);
        } else {
            return false;
        }
        VECTOR_PUSH(finder->arena, &stack, action.target);
    }
    return true;
}

static void context_try(struct finder *finder, struct context context, int way)
{
    struct example *example = &finder->example;
    struct route_plan plan = {.from = station_first(finder->arena, finder->lr_index),
                              .to = {context.states, finder->token},
                              .freedom = finder->freedom,
                              .parser_count = 1,
                              .openings = {OPENING_ANY}};
    struct route start;
    bool had_pair = example->has_pair;
    if (!route_find(finder->arena, finder->lr_index, &plan, share_end(finder, 4), &start))
        return;
    finder->strays |= !moves_are_settled(finder, start.moves[0]);
    if (way != EITHER_WAY && !way_is_done(finder, way))
        readings_find(finder, plan.to, start.moves[0], way);
    /* A context answers for the first token alone. */
    if (example->conflict.later.count > 0 && example->has_pair == had_pair)
        return;
    if (!example->has_input || (way == BOTH_WAYS && start.length < finder->input_length)) {
        example->has_input = true;
        example->input = moves_tokens(finder->arena, start.moves[0]);
        finder->input_length = start.length;
    }
}

/* Tries the contexts that allow the move, or both, or any context at all. */
static void contexts_try(struct finder *finder, int way)
{
    struct example *example = &finder->example;
    struct context_demand demand = {example->conflict.state, example->conflict.token, {0}};
    for (int i = 0; i < 2; i++)
        demand.rules[i] = way == i || way == BOTH_WAYS ? example->conflict.rules[i] : NO_RULE;
    struct arena scratch = {0};
    struct context_search *search = contexts_begin(&scratch, finder->lr_index, demand);
    for (int tries = 0; tries < CONTEXT_LIMIT; tries++) {
        struct context context;
        enum context_outcome outcome = contexts_next(search, share_end(finder, 2), &context);
        if (way == BOTH_WAYS && example->nature == NATURE_UNKNOWN && outcome != CONTEXT_UNKNOWN)
            example->nature = outcome == CONTEXT_FOUND ? NATURE_OPEN : NATURE_APART;
        if (outcome != CONTEXT_FOUND ||
            (way_is_done(finder, way) && context.length >= finder->input_length))
            break;
        context_try(finder, context, way);
    }
    arena_free(&scratch);
}

static void ways_try(struct finder *finder)
{
    static const int ways[] = {BOTH_WAYS, 0, 1, EITHER_WAY};
    long last_step = finder->last_step;
    int count = finder->example.conflict.later.count > 0 ? 1 : COUNT_OF(ways);
    for (int i = 0; i < count; i++) {
        finder->last_step = last_step - (last_step - finder->lr_index->steps) / 4;
        if (!way_is_done(finder, ways[i]))
            contexts_try(finder, ways[i]);
    }
    finder->last_step = last_step;
}

struct example example_find(struct arena *arena, struct lr_index *lr_index,
                            struct conflict conflict, enum freedom freedom, long steps)
{
    struct finder finder = {.arena = arena,
                            .lr_index = lr_index,
                            .example = {.conflict = conflict},
                            .token = bitset_new(arena, lr_index->grammar->token_count),
                            .freedom = freedom,
                            .last_step = lr_index->steps + steps};
    bitset_add(finder.token, conflict.token);
    ways_try(&finder);
    if (lr_index->scale > 1 && !finder.example.has_pair && finder.example.nature != NATURE_APART) {
        steps *= lr_index->scale;
        finder.last_step = lr_index->steps + steps;
        ways_try(&finder);
    }
    if (!finder.example.has_input && freedom == MOVES_SETTLED) {
        finder.freedom = MOVES_OPEN;
        finder.last_step = lr_index->steps + steps / 2;
        ways_try(&finder);
        finder.example.is_shadowed = finder.strays;
    }
    return finder.example;
}

static int example_worth(const struct example *example)
{
    int readings =
        (example->readings[0].branches.count > 0) + (example->readings[1].branches.count > 0);
    const int merits[] = {example->has_input, !example->is_shadowed, (int)example->nature,
                          readings};
    int worth = 0;
    for (int i = 0; i < COUNT_OF(merits); i++)
        worth = worth * (NATURE_AMBIGUOUS + 1) + merits[i];
    return worth;
}

bool example_is_better(const struct example *example, const struct example *other)
{
    return example_worth(example) > example_worth(other);
}
