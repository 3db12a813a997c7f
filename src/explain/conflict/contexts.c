/* Builds the stack from the top down. Each reduction leaves a debt: so many states further down, a
 * nonterminal is complete, and the token must be able to follow it. There, a rule either goes on
 * with the token, which pays the debt, or can end too, which passes it further down. There are only
 * so many states and debts, so the search ends. */
#include "explain/conflict/contexts.h"

#include "support/heap.h"
#include "support/intern.h"

/* So many different stacks may pass through one state with the same debts. */
enum { PASSAGE_LIMIT = 3, NO_PATH = -1 };

struct debt {
    symbol_id nonterminal; /* NO_SYMBOL once it is paid */
    int depth;
};

struct probe {
    state_id state; /* the lowest so far */
    int above;      /* the path of the others */
    int length;
    struct debt debts[2];
};

struct passages {
    int count;
    int paths[PASSAGE_LIMIT];
};

struct context_search {
    struct arena *arena;
    struct lr_index *lr_index;
    symbol_id token;
    struct intern paths;  /* a state, and the path above it */
    struct intern places; /* a state, and the debts */
    VECTOR(struct passages) passages;
    VECTOR(struct probe) probes;
    struct heap heap;
    bool is_partial; /* some stacks were left out */
};

static const int *path_at(const struct context_search *search, int path)
{
    return search->paths.keys.items[path].bytes;
}

static void probe_add(struct context_search *search, struct probe probe)
{
    int distance = search->lr_index->distance[probe.state];
    search->lr_index->steps++;
    if (probe.length + distance >= LENGTH_FAR) {
        search->is_partial = true;
        return;
    }
    heap_push(&search->heap, lengths_key(probe.length, distance), search->probes.count);
    VECTOR_PUSH(search->arena, &search->probes, probe);
}

struct context_search *contexts_begin(struct arena *arena, struct lr_index *lr_index,
                                      struct context_demand demand)
{
    struct context_search *search = ARENA_NEW(arena, struct context_search);
    *search = (struct context_search){.arena = arena,
                                      .lr_index = lr_index,
                                      .token = demand.token,
                                      .paths = {.arena = arena},
                                      .places = {.arena = arena},
                                      .heap = {.arena = arena}};
    struct probe probe = {.state = demand.state, .above = NO_PATH};
    for (int i = 0; i < 2; i++) {
        rule_id rule = demand.rules[i];
        probe.debts[i] = (struct debt){NO_SYMBOL, 0};
        if (rule != NO_RULE && !rule_accepts(lr_index->grammar, rule))
            probe.debts[i] = (struct debt){lr_index->grammar->rules[rule].lhs,
                                           lr_index->grammar->rules[rule].length};
    }
    probe_add(search, probe);
    return search;
}

static bool probe_admit(struct context_search *search, struct probe probe)
{
    const int key[] = {probe.state, probe.debts[0].nonterminal, probe.debts[0].depth,
                       probe.debts[1].nonterminal, probe.debts[1].depth};
    int place = intern_ints(&search->places, key, COUNT_OF(key));
    if (place == search->passages.count)
        VECTOR_PUSH(search->arena, &search->passages, (struct passages){0});
    struct passages *passages = &search->passages.items[place];
    for (int i = 0; i < passages->count; i++)
        if (passages->paths[i] == probe.above)
            return false;
    if (passages->count == PASSAGE_LIMIT)
        return false;
    passages->paths[passages->count++] = probe.above;
    return true;
}

/* The debt is due in the probe's state. */
static void debt_present(struct context_search *search, struct probe probe, int index)
{
    struct lr_index *lr_index = search->lr_index;
    const struct item *items = lr_index->automaton->items;
    const struct sets *sets = lr_index->automaton->sets;
    const struct state *target =
        lr_index_state(lr_index, state_next(lr_index_state(lr_index, probe.state),
                                            probe.debts[index].nonterminal));
    bool is_paid = false;
    lr_index->steps += target->kernel_count;
    for (int k = 0; k < target->kernel_count; k++) {
        const struct item *item = &items[target->kernel[k]];
        const struct item *rest = item;
        for (; rest->next != NO_SYMBOL; rest++) {
            is_paid |= bitset_has(sets->first[rest->next], search->token);
            if (!sets->nullable[rest->next])
                break;
        }
        if (rest->next == NO_SYMBOL) {
            probe.debts[index] =
                (struct debt){lr_index->grammar->rules[item->rule].lhs, item->dot - 1};
            probe_add(search, probe);
        }
    }
    probe.debts[index] = (struct debt){NO_SYMBOL, 0};
    if (is_paid)
        probe_add(search, probe);
}

static void probe_descend(struct context_search *search, struct probe probe)
{
    const struct lr_index *lr_index = search->lr_index;
    const int_vector *sources = &lr_index->sources.edges[probe.state];
    const int path[] = {probe.state, probe.above};
    search->is_partial |= lr_index->lost_sources[probe.state] > 0;
    probe.above = intern_ints(&search->paths, path, COUNT_OF(path));
    probe.length += lr_index->symbol_length[lr_index_state(lr_index, probe.state)->symbol];
    for (int i = 0; i < 2; i++)
        probe.debts[i].depth -= probe.debts[i].nonterminal != NO_SYMBOL;
    for (int i = 0; i < sources->count; i++) {
        probe.state = sources->items[i];
        probe_add(search, probe);
    }
}

static bool debt_is_due(struct debt debt)
{
    return debt.nonterminal != NO_SYMBOL && debt.depth == 0;
}

enum context_outcome contexts_next(struct context_search *search, long last_step,
                                   struct context *context)
{
    while (search->heap.entries.count > 0) {
        if (search->lr_index->steps >= last_step)
            return CONTEXT_UNKNOWN;
        struct probe probe = search->probes.items[heap_pop(&search->heap).value];
        if (!probe_admit(search, probe))
            continue;
        if (debt_is_due(probe.debts[0]) || debt_is_due(probe.debts[1])) {
            debt_present(search, probe, debt_is_due(probe.debts[0]) ? 0 : 1);
        } else if (probe.state != 0) {
            probe_descend(search, probe);
        } else {
            *context = (struct context){.length = probe.length};
            VECTOR_PUSH(search->arena, &context->states, 0);
            for (int path = probe.above; path != NO_PATH; path = path_at(search, path)[1])
                VECTOR_PUSH(search->arena, &context->states, path_at(search, path)[0]);
            return CONTEXT_FOUND;
        }
    }
    return search->is_partial ? CONTEXT_UNKNOWN : CONTEXT_NONE;
}
