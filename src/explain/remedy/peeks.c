/* Both ways are run on all tokens, from stacks of which only the top is known. A reduction that
 * pops more goes on from every state that can lie below, so each way is taken to allow more than it
 * does, never less. A token that just one way takes decides; after one that both take, the next is
 * tried:
 *
 *     '(' ID . %if ')' ARROW e   against   e: ID .
 *
 *     YYPEEK(0)   ')'      both
 *     YYPEEK(1)   ARROW    the guard       so   YYPEEK(1) == ARROW
 *                 ')' $    its rival
 */
#include "explain/remedy/peeks.h"

#include "explain/conflict/lr_index.h"
#include "explain/loss/replay.h"
#include "grammar/prefixes.h"
#include "support/text.h"

#include <string.h>

enum { DEPTH_LIMIT = 6, STEP_LIMIT = 1000000, TEXT_LIMIT = 120, GUARDED = 0, RIVAL = 1 };

static const char ALWAYS[] = "1";
static const char NEVER[] = "0";

struct peeker {
    struct arena *arena;
    struct replay replay;
    const struct lr_index *lr_index;
    struct api_prefixes prefixes;
};

/* The stacks of one way, with a token ahead and after it. */
struct front {
    struct intern open;
    int_vector next;
};

static void reduction_add(struct peeker *peeker, struct front *front, chain_id stack, rule_id id)
{
    struct replay *replay = &peeker->replay;
    const struct rule *rule = &peeker->lr_index->grammar->rules[id];
    int length = rule->length;
    for (; length > 0 && chain_at(replay, stack).below != NO_CHAIN; length--)
        stack = chain_at(replay, stack).below;
    int_vector bases = {0};
    VECTOR_PUSH(peeker->arena, &bases, stack);
    for (; length > 0; length--) {
        struct intern lower = {.arena = peeker->arena};
        int_vector above = bases;
        bases = (int_vector){0};
        for (int i = 0; i < above.count; i++) {
            int_vector sources =
                peeker->lr_index->sources.edges[chain_at(replay, above.items[i]).top];
            for (int n = 0; n < sources.count; n++)
                if (intern_ints(&lower, &sources.items[n], 1) == bases.count)
                    VECTOR_PUSH(peeker->arena, &bases,
                                chain_push(replay, NO_CHAIN, sources.items[n]));
            replay->steps += sources.count;
        }
    }
    for (int i = 0; i < bases.count; i++) {
        chain_id reduced = chain_advance(replay, bases.items[i], rule->lhs);
        intern_ints(&front->open, &reduced, 1);
    }
}

static void move_add(struct peeker *peeker, struct front *front, chain_id stack, struct action move)
{
    if (move.kind == ACTION_SHIFT)
        VECTOR_PUSH(peeker->arena, &front->next, chain_push(&peeker->replay, stack, move.target));
    else
        reduction_add(peeker, front, stack, move.target);
}

/* Makes every move of the front's open stacks, and of those that this leads to. */
static void front_advance(struct peeker *peeker, struct front *front, symbol_id token)
{
    struct replay *replay = &peeker->replay;
    for (int i = 0; i < front->open.keys.count && replay->steps < STEP_LIMIT; i++) {
        chain_id stack = *(const chain_id *)front->open.keys.items[i].bytes;
        moves_list(replay, chain_at(replay, stack).top, token,
                   (struct leeway){.in_conflicts = true});
        for (int n = 0; n < peeker->replay.moves.count; n++)
            move_add(peeker, front, stack, peeker->replay.moves.items[n]);
    }
}

/* At the guard, the ways part: one passes it, and the other makes any other move. */
static void fronts_open(struct peeker *peeker, struct front fronts[2], int_vector stacks,
                        symbol_id token, rule_id marker)
{
    for (int i = 0; i < stacks.count; i++) {
        moves_list(&peeker->replay, chain_at(&peeker->replay, stacks.items[i]).top, token,
                   (struct leeway){.in_conflicts = true});
        bool is_asked = false;
        for (int n = 0; n < peeker->replay.moves.count; n++)
            is_asked |= peeker->replay.moves.items[n].kind == ACTION_REDUCE &&
                        peeker->replay.moves.items[n].target == marker;
        for (int n = 0; is_asked && n < peeker->replay.moves.count; n++) {
            struct action move = peeker->replay.moves.items[n];
            bool passes = move.kind == ACTION_REDUCE && move.target == marker;
            move_add(peeker, &fronts[passes ? GUARDED : RIVAL], stacks.items[i], move);
        }
    }
}

static const char *test_write(const struct peeker *peeker, int depth, const char *relation,
                              symbol_id id)
{
    const struct grammar *grammar = peeker->lr_index->grammar;
    const char *code = api_token_name(peeker->arena, grammar, peeker->prefixes, id);
    if (!code && grammar->symbols[id].name[0] == '\'')
        code = grammar->symbols[id].name;
    if (!code)
        code = arena_format(peeker->arena, "%d", grammar->symbols[id].code);
    return arena_format(peeker->arena, "YYPEEK(%d) %s %s", depth, relation, code);
}

typedef VECTOR(const char *) term_vector;

/* The terms with `&&` or `||` between them, in parentheses where they have the other. With no terms
 * it is what the operator leaves unchanged. */
static const char *terms_join(struct arena *arena, term_vector terms, bool is_and)
{
    if (terms.count <= 1)
        return terms.count == 1 ? terms.items[0] : (is_and ? ALWAYS : NEVER);
    struct text text = {.arena = arena};
    for (int i = 0; i < terms.count && text.length <= TEXT_LIMIT; i++) {
        if (i > 0)
            text_add(&text, is_and ? " && " : " || ");
        bool has_other = strstr(terms.items[i], is_and ? " || " : " && ");
        text_format(&text, has_other ? "(%s)" : "%s", terms.items[i]);
    }
    return text_string(&text);
}

/* `outcomes` has, by token, what must hold after it, or null if it cannot come. This names the
 * tokens whose outcome is not NEVER, or if `is_negative`, those whose outcome is not ALWAYS. */
static const char *outcomes_write(const struct peeker *peeker, int depth,
                                  const char *const *outcomes, bool is_negative)
{
    term_vector terms = {0};
    for (symbol_id token = 0; token < peeker->lr_index->grammar->token_count; token++) {
        if (!outcomes[token] || outcomes[token] == (is_negative ? ALWAYS : NEVER))
            continue;
        const char *parts[] = {test_write(peeker, depth, is_negative ? "!=" : "==", token),
                               outcomes[token]};
        int count = outcomes[token] == ALWAYS || outcomes[token] == NEVER ? 1 : 2;
        VECTOR_PUSH(peeker->arena, &terms,
                    terms_join(peeker->arena, (term_vector){parts, count, 0}, !is_negative));
    }
    return terms_join(peeker->arena, terms, is_negative);
}

/* The shortest expression for the outcomes, or null. If all are the same, this token does not
 * matter. */
static const char *outcomes_express(const struct peeker *peeker, int depth,
                                    const char *const *outcomes)
{
    const char *first = NULL;
    bool are_same = true;
    for (symbol_id token = 0; token < peeker->lr_index->grammar->token_count; token++) {
        first = first ? first : outcomes[token];
        are_same &= !outcomes[token] || strcmp(outcomes[token], first) == 0;
    }
    if (are_same)
        return first ? first : NEVER;
    const char *positive = outcomes_write(peeker, depth, outcomes, false);
    const char *negative = outcomes_write(peeker, depth, outcomes, true);
    const char *best = strlen(negative) < strlen(positive) ? negative : positive;
    return strlen(best) <= TEXT_LIMIT ? best : NULL;
}

/* What tells the two ways apart from the token at `depth` on, or null. At depth 0 both have the
 * stacks in which the guard is asked. */
static const char *ways_part(struct peeker *peeker, const int_vector stacks[2], int depth,
                             rule_id marker)
{
    int token_count = peeker->lr_index->grammar->token_count;
    const char **outcomes = ARENA_ARRAY(peeker->arena, const char *, token_count);
    for (symbol_id token = 0; token < token_count; token++) {
        if (token == SYMBOL_ERROR)
            continue;
        struct front fronts[2] = {{.open.arena = peeker->arena}, {.open.arena = peeker->arena}};
        if (depth == 0)
            fronts_open(peeker, fronts, stacks[GUARDED], token, marker);
        for (int way = 0; way < 2; way++) {
            for (int i = 0; depth > 0 && i < stacks[way].count; i++)
                intern_ints(&fronts[way].open, &stacks[way].items[i], 1);
            front_advance(peeker, &fronts[way], token);
        }
        if (peeker->replay.steps >= STEP_LIMIT)
            return NULL;
        const int_vector next[] = {fronts[GUARDED].next, fronts[RIVAL].next};
        if (next[GUARDED].count > 0 && next[RIVAL].count > 0) {
            if (token == SYMBOL_END || depth + 1 == DEPTH_LIMIT)
                return NULL;
            outcomes[token] = ways_part(peeker, next, depth + 1, marker);
            if (!outcomes[token])
                return NULL;
        } else if (next[GUARDED].count + next[RIVAL].count > 0) {
            outcomes[token] = next[GUARDED].count > 0 ? ALWAYS : NEVER;
        }
    }
    return outcomes_express(peeker, depth, outcomes);
}

const char *peeks_find(struct arena *arena, const struct action_table *table, rule_id marker,
                       const struct settings *settings)
{
    struct arena scratch = {0};
    struct peeker peeker = {.arena = &scratch,
                            .replay = replay_new(&scratch, table),
                            .lr_index = lr_index_new(&scratch, table),
                            .prefixes = api_prefixes_of(&scratch, settings)};
    if (settings_want_class(settings))
        peeker.prefixes.token = arena_format(&scratch, "token::%s", peeker.prefixes.token);
    int_vector stacks[2] = {{0}};
    for (state_id id = 0; id < table->automaton->states.count; id++) {
        const struct state *state = lr_index_state(peeker.lr_index, id);
        for (int i = 0; table->rows[id].is_reachable && i < state->reduction_count; i++)
            if (state->reductions[i].rule == marker)
                VECTOR_PUSH(&scratch, &stacks[GUARDED], chain_push(&peeker.replay, NO_CHAIN, id));
    }
    const char *text = ways_part(&peeker, stacks, 0, marker);
    text = text && text != ALWAYS && text != NEVER ? arena_format(arena, "%s", text) : NULL;
    arena_free(&scratch);
    return text;
}
