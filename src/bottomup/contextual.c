/* A token first goes to the guards that it may follow, then to the action that it has without them.
 * A soft keyword that has no such action goes on to all that its fallback does. */
#include "bottomup/contextual.h"

#include "grammar/markers.h"

bool grammar_is_contextual(const struct grammar *grammar)
{
    return grammar->unmarked || grammar_has_fallbacks(grammar);
}

struct state state_without_markers(struct arena *arena, const struct automaton *automaton,
                                   const struct state *state)
{
    struct state plain = *state;
    plain.reductions = ARENA_ARRAY(arena, struct reduction, state->reduction_count);
    plain.reduction_count = 0;
    for (int i = 0; i < state->reduction_count; i++)
        if (!rule_is_marker(automaton->grammar, state->reductions[i].rule))
            plain.reductions[plain.reduction_count++] = state->reductions[i];
    return plain;
}

/* Whether the reduction is to a marker after which the token is shifted. */
static bool guard_shifts(const struct automaton *automaton, const struct state *state, rule_id rule,
                         symbol_id token)
{
    if (!rule_is_marker(automaton->grammar, rule))
        return false;
    state_id after = state_next(state, automaton->grammar->rules[rule].lhs);
    return state_next(&automaton->states.items[after], token) != NO_STATE;
}

/* The moves that one token has in a state. */
struct claims {
    struct guarded guarded;
    bool is_plain; /* one of them has no guard */
};

struct completer {
    struct arena *arena;
    const struct automaton *automaton;
    const struct state *state;
    struct row *row;
};

/* Precedence takes a guard before a token for its shift, and one that ends a rule for the
 * reduction. Gives the strongest verdict against shifting. */
static enum verdict guards_rank(const struct completer *completer, symbol_id token)
{
    const struct grammar *grammar = completer->automaton->grammar;
    const struct state *state = completer->state;
    bool is_guarded = false;
    for (int i = 0; i < state->reduction_count; i++)
        is_guarded |= guard_shifts(completer->automaton, state, state->reductions[i].rule, token);
    if (!is_guarded && state_next(state, token) == NO_STATE)
        return VERDICT_NONE;

    enum verdict strongest = VERDICT_NONE;
    for (int i = 0; i < state->reduction_count; i++) {
        rule_id rule = state->reductions[i].rule;
        enum verdict verdict = precedence_verdict(grammar, rule, token);
        if (verdict == VERDICT_NONE || !bitset_has(state->reductions[i].lookahead, token) ||
            !(is_guarded || rule_is_marker(grammar, rule)))
            continue;
        VECTOR_PUSH(completer->arena, &completer->row->raw_conflicts,
                    (struct raw_conflict){token, rule, NO_RULE, verdict});
        strongest = verdict > strongest ? verdict : strongest;
    }
    return strongest;
}

static struct claims claims_find(const struct completer *completer, symbol_id token)
{
    const struct grammar *grammar = completer->automaton->grammar;
    const struct state *state = completer->state;
    const struct action refusal = {token, ACTION_ERROR, 0};
    enum verdict verdict = guards_rank(completer, token);
    if (verdict == VERDICT_ERROR)
        return (struct claims){{.otherwise = refusal}, true};

    struct claims claims = {.is_plain = state_next(state, token) != NO_STATE};
    for (int i = 0; i < state->reduction_count; i++) {
        rule_id rule = state->reductions[i].rule;
        if (!bitset_has(state->reductions[i].lookahead, token))
            continue;
        bool is_overruled = guard_shifts(completer->automaton, state, rule, token)
                                ? verdict == VERDICT_REDUCE
                                : verdict != VERDICT_NONE &&
                                      precedence_verdict(grammar, rule, token) == VERDICT_SHIFT;
        if (!rule_is_marker(grammar, rule))
            claims.is_plain = true;
        else if (!is_overruled && token != SYMBOL_ERROR) /* recovery asks no guard */
            VECTOR_PUSH(completer->arena, &claims.guarded.guards, rule);
    }
    claims.guarded.otherwise = claims.is_plain ? row_action(completer->row, token) : refusal;
    return claims;
}

static struct claims claims_join(struct arena *arena, struct claims own, struct claims fallback)
{
    int count = own.guarded.guards.count;
    for (int i = 0; i < fallback.guarded.guards.count; i++)
        if (ints_search(own.guarded.guards.items, count, fallback.guarded.guards.items[i]) < 0)
            VECTOR_PUSH(arena, &own.guarded.guards, fallback.guarded.guards.items[i]);
    own.guarded.otherwise.kind = fallback.guarded.otherwise.kind;
    own.guarded.otherwise.target = fallback.guarded.otherwise.target;
    own.is_plain = fallback.is_plain;
    return own;
}

/* A guard with no rival needs no token, nor does the choice of a start symbol. */
static bool state_only_asks(const struct automaton *automaton, const struct state *state)
{
    if (state->reduction_count == 0 || state->shift_count > 0)
        return false;
    const struct grammar *grammar = automaton->grammar;
    enum marker marker = grammar->symbols[grammar->rules[state->reductions[0].rule].lhs].marker;
    return marker == MARKER_START || (marker == MARKER_GUARD && state->reduction_count == 1);
}

/* Sets `tokens` to those that some move of the state is for. */
static void tokens_claimed(const struct state *state, int skipped, struct bitset tokens)
{
    bitset_clear(tokens);
    for (int i = 0; i < state->shift_count; i++)
        bitset_add(tokens, state->transitions[i].symbol);
    for (int i = 0; i < state->reduction_count; i++)
        if (i != skipped)
            bitset_unite(tokens, state->reductions[i].lookahead);
}

static void actions_complete(const struct completer *completer, struct arena *scratch)
{
    const struct grammar *grammar = completer->automaton->grammar;
    struct row *row = completer->row;
    struct bitset claimed = bitset_new(scratch, grammar->token_count);
    tokens_claimed(completer->state, -1, claimed);
    struct claims *claims = ARENA_ARRAY(scratch, struct claims, grammar->token_count);
    BITSET_EACH (token, claimed)
        claims[token] = claims_find(completer, token);

    VECTOR(struct action) actions = {0};
    for (symbol_id token = 0; token < grammar->token_count; token++) {
        struct claims own = claims[token];
        symbol_id fallback = token_fallback(grammar, token);
        own.guarded.otherwise.token = token;
        if (!own.is_plain && fallback != NO_SYMBOL)
            own = claims_join(completer->arena, own, claims[fallback]);
        struct action action = own.guarded.otherwise;
        if (own.guarded.guards.count > 0) {
            VECTOR_PUSH(completer->arena, &row->guarded, own.guarded);
            action = (struct action){token, ACTION_REDUCE, own.guarded.guards.items[0]};
        } else if (!own.is_plain ||
                   (action.kind == ACTION_REDUCE && action.target == row->default_rule)) {
            continue;
        }
        VECTOR_PUSH(scratch, &actions, action);
    }
    row->action_count = actions.count;
    row->actions =
        arena_copy(completer->arena, actions.items, (size_t)actions.count, sizeof *actions.items);
}

void row_contextualize(struct arena *arena, const struct automaton *automaton,
                       const struct state *state, struct row *row)
{
    if (state_only_asks(automaton, state)) {
        struct guarded guarded = {.otherwise = {NO_SYMBOL, ACTION_ERROR, 0}};
        for (int i = 0; i < state->reduction_count; i++)
            VECTOR_PUSH(arena, &guarded.guards, state->reductions[i].rule);
        VECTOR_PUSH(arena, &row->guarded, guarded);
        row->default_rule = state->reductions[0].rule;
    } else if (row_reads(row) || state->reduction_count > 1) {
        struct arena scratch = {0};
        actions_complete(&(struct completer){arena, automaton, state, row}, &scratch);
        arena_free(&scratch);
    }
}

void reduction_delicate_tokens(const struct automaton *automaton, const struct state *state,
                               int index, struct bitset tokens)
{
    const struct grammar *grammar = automaton->grammar;
    const struct reduction *reduction = &state->reductions[index];
    struct arena scratch = {0};
    struct bitset rivals = bitset_new(&scratch, grammar->token_count);
    tokens_claimed(state, index, rivals);
    bitset_clear(tokens);
    BITSET_EACH (token, reduction->lookahead) {
        symbol_id fallback = token_fallback(grammar, token);
        if ((rule_is_marker(grammar, reduction->rule) && bitset_has(rivals, token)) ||
            (fallback != NO_SYMBOL && bitset_has(rivals, fallback)))
            bitset_add(tokens, token);
    }
    arena_free(&scratch);
}

rule_id row_commits_to_keyword(const struct grammar *grammar, const struct row *row,
                               symbol_id keyword)
{
    struct action own = row_unguarded(row, keyword);
    struct action other = row_unguarded(row, token_fallback(grammar, keyword));
    bool differs =
        other.kind == ACTION_SHIFT || (other.kind == ACTION_REDUCE && other.target != own.target);
    return own.kind == ACTION_REDUCE && differs ? own.target : NO_RULE;
}

int_vector keywords_guarded(struct arena *arena, const struct grammar *marked,
                            const struct sets *sets)
{
    struct bitset followers = bitset_new(arena, marked->token_count);
    int_vector keywords = {0};
    for (symbol_id id = marked->token_count; id < marked->symbol_count; id++)
        if (marked->symbols[id].marker == MARKER_GUARD)
            bitset_unite(followers, sets->follow[id]);
    BITSET_EACH (token, followers)
        if (token_fallback(marked, token) != NO_SYMBOL)
            VECTOR_PUSH(arena, &keywords, token);
    return keywords;
}
