/* With leeway, all runs are made side by side, as a GLR recogniser makes them. */
#include "explain/loss/replay.h"

/* Hidden left recursion allows reductions without end. A rule may take the end of the input, which
 * then comes again. */
enum { REDUCTION_LIMIT = 400, RUN_LIMIT = 400, END_LIMIT = 4 };

/* Looking through so many entries of a list takes about as long as a move. */
enum { SCANS_PER_STEP = 16 };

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

static bool raw_conflict_is_open(struct raw_conflict raw_conflict, struct leeway leeway)
{
    bool is_meant = leeway.only == NO_RULE || leeway.only == raw_conflict.rule ||
                    leeway.only == raw_conflict.rival;
    switch (raw_conflict.verdict) {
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

static void move_list(struct replay *replay, enum action_kind kind, int target)
{
    VECTOR_PUSH(replay->arena, &replay->moves, (struct action){NO_SYMBOL, kind, target});
}

void moves_list(struct replay *replay, state_id id, symbol_id token, struct leeway leeway)
{
    const struct automaton *automaton = replay->table->automaton;
    const struct state *state = &automaton->states.items[id];
    const struct row *row = &replay->table->rows[id];
    replay->moves.count = 0;
    replay->steps += 1 + row->raw_conflicts.count / SCANS_PER_STEP;
    const struct guarded *guarded = row_guarded(row, token);
    for (int i = 0; guarded && i < guarded->guards.count; i++)
        move_list(replay, ACTION_REDUCE, guarded->guards.items[i]);
    struct action action = row_unguarded(row, token);
    if (action.kind != ACTION_ERROR && !state_accepts(state))
        move_list(replay, action.kind, action.target);
    for (int i = 0; i < row->raw_conflicts.count; i++) {
        struct raw_conflict raw_conflict = row->raw_conflicts.items[i];
        if (raw_conflict.token != token || !raw_conflict_is_open(raw_conflict, leeway))
            continue;
        if (!rule_accepts(automaton->grammar, raw_conflict.rule))
            move_list(replay, ACTION_REDUCE, raw_conflict.rule);
        if (raw_conflict.rival == NO_RULE && state_next(state, token) != NO_STATE)
            move_list(replay, ACTION_SHIFT, state_next(state, token));
    }
}

/* Makes each move that the stack allows: a reduction adds an open stack, and a shift a next one. */
static void moves_make(struct replay *replay, chain_id id, symbol_id token, struct leeway leeway,
                       int_vector *next)
{
    moves_list(replay, chain_at(replay, id).top, token, leeway);
    replay->steps += replay->open.count / SCANS_PER_STEP;
    for (int i = 0; i < replay->moves.count; i++) {
        struct action move = replay->moves.items[i];
        if (move.kind == ACTION_SHIFT)
            chain_note(replay->arena, next, chain_push(replay, id, move.target));
        else
            chain_note(replay->arena, &replay->open, rule_reduce(replay, id, move.target));
    }
}

/* Takes the token from each of the open stacks. Returns false if there are too many runs. */
static bool runs_advance(struct replay *replay, symbol_id token, struct leeway leeway,
                         int_vector *next)
{
    next->count = 0;
    for (int i = 0; i < replay->open.count && i < RUN_LIMIT; i++)
        moves_make(replay, replay->open.items[i], token, leeway, next);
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
