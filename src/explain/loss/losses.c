/* At each fork, two parsers part: the real one, and one that makes the move that lost. They then
 * read the same input. For `e: e '+' e | NUM` under `%left '+'`:
 *
 *     input so far            real        other
 *     NUM + NUM +             e +         e + e +
 *     NUM + NUM + NUM         e + e       e + e + e
 *     NUM + NUM + NUM end     e end       e end
 *
 * Once their stacks are equal, this fork has cost nothing. But if the other takes a token that the
 * real one refuses, the shortest end makes a sentence of the input. That is run from the start, so
 * a shortcut of the search can miss a loss, and never make one up. There are two shortcuts. While
 * the stacks have the same top, the parsers take whole nonterminals, and only to go on with rules
 * that began below what they share. And pairs of stacks that look alike from the top count as one.
 */
#include "explain/loss/losses.h"

#include "explain/loss/forks.h"
#include "explain/loss/sentences.h"
#include "grammar/markers.h"
#include "support/heap.h"

#include <stdlib.h>

/* Steps to find the forks, the least share of one state's rule in those, and steps to follow them.
 */
enum { FORK_STEPS = 1500000, LEAST_FORK_STEPS = 2000, PAIR_STEPS = 1500000 };

enum { NO_PAIR = -1, REAL = 0, OTHER = 1 };

/* Stacks with different tops are the likelier to part for good, so those with the same top wait. */
enum { SHARED_TOP_DELAY = 2 };

/* Pairs look alike if so many states are equal, from where their stacks differ downwards. */
enum { WINDOW = 3 };

struct pair {
    int previous;
    int fork;
    symbol_id symbol; /* what the parsers took to get here */
    chain_id stacks[2];
    int shared; /* how many states on their tops are equal */
    int rank;
};

struct hunt {
    struct arena *arena;
    struct arena *results;
    const struct grammar *grammar;
    const struct grammar *before;
    bool is_of_conflicts; /* the raw conflicts in question are the conflicts; one loss is enough */
    struct lr_index *lr_index;
    struct replay replay;
    fork_vector forks;
    VECTOR(struct pair) pairs;
    struct heap heap;
    struct intern seen;
    int_vector ways; /* room for the stacks after a token */
    bool *has_loss;  /* by rule */
    struct loss_search found;
};

static bool raw_conflict_is_in_question(const struct hunt *hunt, struct raw_conflict raw_conflict)
{
    if (raw_conflict.token == SYMBOL_ERROR || raw_conflict.rule == RULE_ACCEPT)
        return false;
    if (hunt->is_of_conflicts)
        return raw_conflict.verdict == VERDICT_NONE;
    if (raw_conflict.verdict != VERDICT_SHIFT && raw_conflict.verdict != VERDICT_REDUCE)
        return false;
    return !hunt->before || raw_conflict.rule >= hunt->before->rule_count ||
           precedence_verdict(hunt->before, raw_conflict.rule, raw_conflict.token) == VERDICT_NONE;
}

/* The raw conflicts of one rule in one state. */
struct conflict_group {
    state_id state;
    VECTOR(struct raw_conflict) raw_conflicts;
};

static void forks_find(struct hunt *hunt)
{
    const struct action_table *table = hunt->replay.table;
    VECTOR(struct conflict_group) groups = {0};
    struct intern keys = {.arena = hunt->arena};
    for (state_id id = 0; id < table->automaton->states.count; id++) {
        const struct row *row = &table->rows[id];
        for (int i = 0; row->is_reachable && i < row->raw_conflicts.count; i++) {
            struct raw_conflict raw_conflict = row->raw_conflicts.items[i];
            /* A guard may have a say that no replay can know. */
            if (!raw_conflict_is_in_question(hunt, raw_conflict) ||
                row_guarded(row, raw_conflict.token) ||
                rule_is_marker(hunt->grammar, raw_conflict.rule) ||
                (raw_conflict.rival == NO_RULE &&
                 state_next(&table->automaton->states.items[id], raw_conflict.token) == NO_STATE))
                continue;
            const int key[] = {id, raw_conflict.rule};
            int group = intern_ints(&keys, key, COUNT_OF(key));
            if (groups.count == 0 || group == groups.count)
                VECTOR_PUSH(hunt->arena, &groups, (struct conflict_group){.state = id});
            VECTOR_PUSH(hunt->arena, &groups.items[group].raw_conflicts, raw_conflict);
        }
    }
    if (groups.count > 0)
        hunt->lr_index = lr_index_new(hunt->arena, table);
    for (int i = 0; i < groups.count && hunt->replay.steps < FORK_STEPS; i++) {
        long share = LEAST_FORK_STEPS + (FORK_STEPS - hunt->replay.steps) / (groups.count - i);
        const struct conflict_group *group = &groups.items[i];
        forks_add(&hunt->replay, hunt->lr_index, group->state, group->raw_conflicts.items,
                  group->raw_conflicts.count, hunt->replay.steps + share, &hunt->forks);
    }
}

/* Spells out the input that leads to the pair, and its end after the other parser's stack. */
static bool sentence_make(struct hunt *hunt, struct pair pair, struct loss *loss)
{
    int_vector symbols = {0};
    for (struct pair at = pair;; at = hunt->pairs.items[at.previous]) {
        VECTOR_PUSH(hunt->arena, &symbols, at.symbol);
        if (at.previous == NO_PAIR)
            break;
    }
    int after_fork = symbols.count;
    chain_id stack = hunt->forks.items[pair.fork].stack;
    for (; chain_at(&hunt->replay, stack).top != 0; stack = chain_at(&hunt->replay, stack).below)
        VECTOR_PUSH(hunt->arena, &symbols, chain_state(&hunt->replay, stack)->symbol);
    for (; symbols.count > 0; symbols.count--) {
        if (symbols.count == after_fork)
            loss->point = loss->sentence.count;
        if (!sentence_extend(hunt->arena, hunt->lr_index, &loss->sentence, VECTOR_LAST(&symbols)))
            return false;
    }
    if (!sentence_finish(&hunt->replay, hunt->lr_index, &loss->sentence, pair.stacks[OTHER]))
        return false;
    /* No scanner returns `error`. */
    for (int i = 0; i < loss->sentence.count; i++)
        if (loss->sentence.items[i] == SYMBOL_ERROR)
            return false;
    return true;
}

/* The other parser is free wherever the fork's rule loses. */
static struct leeway fork_leeway(const struct hunt *hunt, int fork)
{
    return (struct leeway){.in_conflicts = true,
                           .in_precedence = !hunt->is_of_conflicts,
                           .only = hunt->forks.items[fork].raw_conflict.rule};
}

/* The real parser has refused the pair's symbol. The raw conflicts in question are to blame if the
 * sentence fails with all others open, and passes with just those open. */
static void loss_try(struct hunt *hunt, struct pair pair)
{
    struct loss loss = {.raw_conflict = hunt->forks.items[pair.fork].raw_conflict};
    const struct leeway others = {.in_conflicts = !hunt->is_of_conflicts, .in_nonassoc = true};
    const struct leeway own = fork_leeway(hunt, pair.fork);
    if (!sentence_make(hunt, pair, &loss) ||
        replay_sentence(&hunt->replay, loss.sentence, others) != ANSWER_REJECTED ||
        replay_sentence(&hunt->replay, loss.sentence, own) != ANSWER_ACCEPTED)
        return;
    loss.sentence.items = arena_copy(hunt->results, loss.sentence.items,
                                     (size_t)loss.sentence.count, sizeof *loss.sentence.items);
    loss.sentence.capacity = loss.sentence.count;
    hunt->has_loss[loss.raw_conflict.rule] = true;
    VECTOR_PUSH(hunt->results, &hunt->found.losses, loss);
}

static bool fork_is_done(const struct hunt *hunt, int fork)
{
    return hunt->has_loss[hunt->forks.items[fork].raw_conflict.rule] ||
           (hunt->is_of_conflicts && hunt->found.losses.count > 0);
}

/* Writes the top states of the stack. */
static void window_fill(const struct replay *replay, struct chain chain, int window[WINDOW])
{
    for (int i = 0; i < WINDOW; i++) {
        window[i] = chain.top;
        if (chain.below != NO_CHAIN)
            chain = chain_at(replay, chain.below);
    }
}

static void pair_add(struct hunt *hunt, struct pair pair)
{
    const struct replay *replay = &hunt->replay;
    if (pair.stacks[OTHER] == NO_CHAIN || pair.stacks[OTHER] == pair.stacks[REAL] ||
        fork_is_done(hunt, pair.fork))
        return;
    if (pair.stacks[REAL] == NO_CHAIN) {
        loss_try(hunt, pair);
        return;
    }
    struct chain real = chain_at(replay, pair.stacks[REAL]);
    struct chain other = chain_at(replay, pair.stacks[OTHER]);
    state_id top = real.top;
    for (pair.shared = 0; real.top == other.top; pair.shared++) {
        real = chain_at(replay, real.below);
        other = chain_at(replay, other.below);
    }
    int key[2 + 2 * WINDOW] = {hunt->forks.items[pair.fork].raw_conflict.rule,
                               pair.shared > 0 ? top : NO_STATE};
    window_fill(replay, real, key + 2);
    window_fill(replay, other, key + 2 + WINDOW);
    int known = hunt->seen.keys.count;
    if (pair.symbol == SYMBOL_END || intern_ints(&hunt->seen, key, COUNT_OF(key)) < known)
        return;
    pair.rank += 1 + (pair.shared > 0 ? SHARED_TOP_DELAY : 0);
    heap_push(&hunt->heap, pair.rank, hunt->pairs.count);
    VECTOR_PUSH(hunt->arena, &hunt->pairs, pair);
}

/* Adds the pair for each way in which the other parser can take its token from the stack. */
static void other_take(struct hunt *hunt, struct pair pair, chain_id stack)
{
    chain_branch(&hunt->replay, stack, pair.symbol, fork_leeway(hunt, pair.fork), &hunt->ways);
    for (int i = 0; i < hunt->ways.count; i++) {
        pair.stacks[OTHER] = hunt->ways.items[i];
        pair_add(hunt, pair);
    }
}

static void fork_open(struct hunt *hunt, int id)
{
    struct replay *replay = &hunt->replay;
    struct fork fork = hunt->forks.items[id];
    const struct rule *rule = &hunt->grammar->rules[fork.raw_conflict.rule];
    struct pair pair = {.previous = NO_PAIR, .fork = id, .symbol = fork.raw_conflict.token};
    pair.stacks[REAL] = chain_take(replay, fork.stack, pair.symbol);
    if (fork.raw_conflict.verdict == VERDICT_REDUCE) {
        pair.stacks[OTHER] = chain_advance(replay, fork.stack, pair.symbol);
        pair_add(hunt, pair);
    } else {
        other_take(hunt, pair, chain_reduce(replay, fork.stack, rule->length, rule->lhs));
    }
}

/* Takes the symbols of the other parser's top state that can tell the two apart. */
static void pair_follow(struct hunt *hunt, int id, struct bitset tokens)
{
    struct replay *replay = &hunt->replay;
    const struct pair from = hunt->pairs.items[id];
    const struct state *state = chain_state(replay, from.stacks[OTHER]);
    struct pair pair = {.previous = id, .fork = from.fork, .rank = from.rank};
    bitset_clear(tokens);
    for (int i = 0; i < state->reduction_count; i++)
        bitset_unite(tokens, state->reductions[i].lookahead);
    for (int i = 0; from.shared == 0 && i < state->shift_count; i++)
        bitset_add(tokens, state->transitions[i].symbol);
    for (int k = 0; from.shared > 0 && k < state->kernel_count; k++) {
        const struct item *item = &hunt->lr_index->automaton->items[state->kernel[k]];
        pair.symbol = item->next;
        if (item->next == NO_SYMBOL || item->dot < from.shared)
            continue;
        if (symbol_is_token(hunt->grammar, item->next)) {
            bitset_add(tokens, item->next);
            continue;
        }
        for (int i = 0; i < 2; i++)
            pair.stacks[i] = chain_advance(replay, from.stacks[i], item->next);
        pair_add(hunt, pair);
    }
    bitset_remove(tokens, SYMBOL_ERROR);
    replay->steps += tokens.word_count;
    BITSET_EACH (token, tokens) {
        pair.symbol = token;
        pair.stacks[REAL] = chain_take(replay, from.stacks[REAL], token);
        other_take(hunt, pair, from.stacks[OTHER]);
    }
}

static int losses_compare(const void *left, const void *right)
{
    return ((const struct loss *)left)->raw_conflict.rule -
           ((const struct loss *)right)->raw_conflict.rule;
}

static struct loss_search losses_find(struct arena *arena, const struct action_table *table,
                                      const struct grammar *before, bool is_of_conflicts)
{
    struct arena scratch = {0};
    const struct grammar *grammar = table->automaton->grammar;
    struct hunt hunt = {.arena = &scratch,
                        .results = arena,
                        .grammar = grammar,
                        .before = before,
                        .is_of_conflicts = is_of_conflicts,
                        .replay = replay_new(&scratch, table),
                        .heap = {.arena = &scratch},
                        .seen = {.arena = &scratch},
                        .has_loss = ARENA_ARRAY(&scratch, bool, grammar->rule_count)};
    forks_find(&hunt);
    long last_step = hunt.replay.steps + PAIR_STEPS;
    for (int i = 0; i < hunt.forks.count && hunt.replay.steps < last_step; i++)
        fork_open(&hunt, i);
    struct bitset tokens = bitset_new(&scratch, grammar->token_count);
    while (hunt.heap.entries.count > 0 && hunt.replay.steps < last_step) {
        int id = heap_pop(&hunt.heap).value;
        if (!fork_is_done(&hunt, hunt.pairs.items[id].fork))
            pair_follow(&hunt, id, tokens);
    }
    arena_free(&scratch);
    if (hunt.found.losses.count > 1)
        qsort(hunt.found.losses.items, (size_t)hunt.found.losses.count,
              sizeof *hunt.found.losses.items, losses_compare);
    hunt.found.steps = hunt.replay.steps;
    return hunt.found;
}

struct loss_search precedence_losses(struct arena *arena, const struct action_table *table,
                                     const struct grammar *before)
{
    return losses_find(arena, table, before, false);
}

bool conflicts_lose_sentences(const struct action_table *table)
{
    struct arena scratch = {0};
    bool loses = losses_find(&scratch, table, NULL, true).losses.count > 0;
    arena_free(&scratch);
    return loses;
}
