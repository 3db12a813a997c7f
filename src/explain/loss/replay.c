/* With leeway, all runs are made side by side, as a GLR recogniser makes them. */
#include "explain/loss/replay.h"

/* Hidden left recursion allows reductions without end. A rule may take the end of the input, which
 * then comes again. */
enum { REDUCTION_LIMIT = 400, RUN_LIMIT = 400, END_LIMIT = 4 };

struct replay replay_new(struct arena *arena, const struct action_table *table)
{
    return (struct replay){.arena = arena, .table = table, .chains = {.arena = arena}};
}

chain_id chain_push(struct replay *replay, chain_id below, state_id top)
{
    const struct chain chain = {below, top};
    replay->steps++;
    return intern_add(&replay->chains, &chain, sizeof chain);
}

chain_id chain_advance(struct replay *replay, chain_id id, symbol_id symbol)
{
    return chain_push(replay, id, state_next(chain_state(replay, id), symbol));
}

chain_id chain_reduce(struct replay *replay, chain_id id, int length, symbol_id nonterminal)
{
    for (; length > 0; length--)
        id = chain_at(replay, id).below;
    return chain_advance(replay, id, nonterminal);
}

static chain_id rule_reduce(struct replay *replay, chain_id id, rule_id rule)
{
    const struct rule *reduced = &replay->table->automaton->grammar->rules[rule];
    return chain_reduce(replay, id, reduced->length, reduced->lhs);
}

chain_id chain_take(struct replay *replay, chain_id id, symbol_id token)
{
    for (int count = 0; count < REDUCTION_LIMIT; count++) {
        struct action action = row_action(&replay->table->rows[chain_at(replay, id).top], token);
        if (action.kind == ACTION_SHIFT)
            return chain_push(replay, id, action.target);
        if (action.kind == ACTION_ERROR || state_accepts(chain_state(replay, id)))
            break;
        id = rule_reduce(replay, id, action.target);
    }
    return NO_CHAIN;
}

static bool contest_is_open(struct contest contest, struct leeway leeway)
{
    bool is_meant =
        leeway.only == NO_RULE || leeway.only == contest.rule || leeway.only == contest.rival;
    switch (contest.verdict) {
    case VERDICT_NONE:
        return leeway.in_conflicts;
    case VERDICT_ERROR:
        return leeway.in_nonassoc;
    default:
        return leeway.in_precedence && is_meant;
    }
}

static void chain_note(struct arena *arena, int_vector *chains, chain_id id)
{
    for (int i = 0; i < chains->count; i++)
        if (chains->items[i] == id)
            return;
    VECTOR_PUSH(arena, chains, id);
}

/* Makes each move that the stack allows: a reduction adds to `now`, and a shift to `next`. */
static void moves_make(struct replay *replay, chain_id id, symbol_id token, struct leeway leeway,
                       int_vector *now, int_vector *next)
{
    struct arena *arena = replay->arena;
    const struct row *row = &replay->table->rows[chain_at(replay, id).top];
    const struct guarded *guarded = row_guarded(row, token);
    for (int i = 0; guarded && i < guarded->guards.count; i++)
        chain_note(arena, now, rule_reduce(replay, id, guarded->guards.items[i]));
    struct action action = row_unguarded(row, token);
    if (action.kind == ACTION_SHIFT)
        chain_note(arena, next, chain_push(replay, id, action.target));
    else if (action.kind == ACTION_REDUCE && !state_accepts(chain_state(replay, id)))
        chain_note(arena, now, rule_reduce(replay, id, action.target));

    replay->steps += (row->contests.count + now->count) / 16;
    for (int i = 0; i < row->contests.count; i++) {
        struct contest contest = row->contests.items[i];
        if (contest.token != token || !contest_is_open(contest, leeway))
            continue;
        if (contest.rule != RULE_ACCEPT)
            chain_note(arena, now, rule_reduce(replay, id, contest.rule));
        if (contest.rival == NO_RULE && state_next(chain_state(replay, id), token) != NO_STATE)
            chain_note(arena, next, chain_advance(replay, id, token));
    }
}

/* Takes the token from each of the open stacks. Returns false if there are too many runs. */
static bool runs_advance(struct replay *replay, symbol_id token, struct leeway leeway,
                         int_vector *next)
{
    next->count = 0;
    for (int i = 0; i < replay->open.count && i < RUN_LIMIT; i++)
        moves_make(replay, replay->open.items[i], token, leeway, &replay->open, next);
    bool is_whole = replay->open.count <= RUN_LIMIT;
    replay->open.count = 0;
    return is_whole;
}

void chain_branch(struct replay *replay, chain_id id, symbol_id token, struct leeway leeway,
                  int_vector *next)
{
    VECTOR_PUSH(replay->arena, &replay->open, id);
    runs_advance(replay, token, leeway, next);
}

enum answer replay_sentence(struct replay *replay, int_vector tokens, struct leeway leeway)
{
    int_vector stacks = {0};
    VECTOR_PUSH(replay->arena, &stacks, chain_push(replay, NO_CHAIN, 0));
    for (int read = 0; read < tokens.count + END_LIMIT && stacks.count > 0; read++) {
        for (int i = 0; i < stacks.count; i++)
            VECTOR_PUSH(replay->arena, &replay->open, stacks.items[i]);
        symbol_id token = read < tokens.count ? tokens.items[read] : SYMBOL_END;
        if (!runs_advance(replay, token, leeway, &stacks))
            return ANSWER_UNKNOWN;
        for (int i = 0; i < stacks.count; i++)
            if (state_accepts(chain_state(replay, stacks.items[i])))
                return ANSWER_ACCEPTED;
    }
    return stacks.count == 0 ? ANSWER_REJECTED : ANSWER_UNKNOWN;
}
