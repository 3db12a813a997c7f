/* Phase 3 of IELR(1). It runs through the states much as the canonical construction does, handing
 * lookaheads on to each successor. But it keeps only those that some annotation asks about, and a
 * transition may lead to any *isocore*, a state with the same items, in which they change no
 * dominant contribution. Only if there is none is a state added.
 *
 * With `s: 'a' x 'c' | 'a' y 'd' | 'b' x 'd' | 'b' y 'c'; x: 'e'; y: 'e';` the state after 'e' is
 * first reached from 'a', and then x dominates on 'c'. From 'b' it would be y, so 'b' gets a copy.
 */
#include "bottomup/ielr.h"

#include "bottomup/annotations.h"

struct isocore {
    struct bitset *lookaheads; /* by kernel item; null if the core has no annotation */
    bool is_entered;           /* until then it takes any lookaheads */
    state_id next;             /* in the ring of those with the same core */
};

/* A state whose transitions, from `transition` on, are still to get its lookaheads. */
struct visit {
    state_id state;
    int transition;
};

struct splitter {
    struct arena *arena;
    const struct flow *flow;
    struct annotations annotations;
    struct automaton *result;
    VECTOR(struct isocore) isocores; /* by state */
    VECTOR(struct visit) visits;
    struct bitset *offered; /* by kernel item: the lookaheads that the transition at hand brings */
    long transition_count;
    long work_left;
};

/* Adds a copy of the state, in a ring of its own. */
static state_id isocore_add(struct splitter *splitter, struct state state)
{
    struct arena *scratch = splitter->flow->arena;
    isocore_detach(splitter->arena, splitter->result, &state);
    VECTOR_PUSH(splitter->arena, &splitter->result->states, state);
    splitter->transition_count += state.transition_count;

    struct isocore isocore = {.next = splitter->isocores.count};
    if (splitter->annotations.filters[state.core]) {
        isocore.lookaheads =
            bitset_array(scratch, state.kernel_count, splitter->result->grammar->token_count);
        splitter->work_left -= (long)state.kernel_count * isocore.lookaheads->word_count *
                               (long)sizeof *isocore.lookaheads->words;
    }
    VECTOR_PUSH(scratch, &splitter->isocores, isocore);
    return splitter->isocores.count - 1;
}

static void lookaheads_offer(struct splitter *splitter, state_id from, state_id core)
{
    const struct flow *flow = splitter->flow;
    const struct state *source =
        &flow->cores->states.items[splitter->result->states.items[from].core];
    const struct state *target = &flow->cores->states.items[core];
    const struct bitset *held = splitter->isocores.items[from].lookaheads;
    for (int k = 0; k < target->kernel_count; k++) {
        item_id item = target->kernel[k];
        struct bitset tokens = splitter->offered[k];
        bitset_clear(tokens);
        splitter->work_left -= tokens.word_count;
        if (item_is_fresh(&flow->cores->items[item])) {
            int number = flow_goto(flow, source, item);
            bitset_unite(tokens, flow_always(flow, number));
            BITSET_EACH (i, flow->inherits[number]) {
                rule_id rule = flow->cores->items[source->kernel[i]].rule;
                bitset_unite(tokens, splitter->annotations.certain[rule]);
                if (held)
                    bitset_unite(tokens, held[i]);
                splitter->work_left -= tokens.word_count;
            }
        } else if (held) {
            bitset_unite(tokens, held[kernel_index(source, item - 1)]);
        }
        bitset_intersect(tokens, splitter->annotations.filters[core][k]);
    }
}

static bool isocore_is_compatible(struct splitter *splitter, state_id id, state_id core)
{
    const struct annotations *annotations = &splitter->annotations;
    struct isocore isocore = splitter->isocores.items[id];
    for (int i = 0; isocore.is_entered && i < annotations->of_core[core].count; i++) {
        int number = annotations->of_core[core].items[i];
        int offered =
            annotation_dominant(annotations, number, splitter->offered, &splitter->work_left);
        if (offered == DOMINANT_NONE)
            continue;
        int held =
            annotation_dominant(annotations, number, isocore.lookaheads, &splitter->work_left);
        if (held != DOMINANT_NONE && held != offered)
            return false;
    }
    return true;
}

/* The first isocore, from `start` on round the ring, that can take the offered lookaheads. Failing
 * that, a new one, whose transitions lead for now where the core's do. */
static state_id isocore_choose(struct splitter *splitter, state_id start, state_id core)
{
    state_id id = start;
    for (; !isocore_is_compatible(splitter, id, core); id = splitter->isocores.items[id].next) {
        if (splitter->isocores.items[id].next == start) {
            state_id added = isocore_add(splitter, splitter->result->states.items[core]);
            splitter->isocores.items[added].next = start;
            splitter->isocores.items[id].next = added;
        }
    }
    return id;
}

/* Points the transition at an isocore, and merges the lookaheads into that. */
static void transition_follow(struct splitter *splitter, state_id from,
                              struct transition *transition)
{
    state_id core = splitter->result->states.items[transition->target].core;
    splitter->work_left--;
    if (!splitter->annotations.filters[core]) {
        splitter->isocores.items[core].is_entered = true;
        return;
    }
    lookaheads_offer(splitter, from, core);
    transition->target = isocore_choose(splitter, transition->target, core);

    struct isocore *isocore = &splitter->isocores.items[transition->target];
    bool grew = false;
    for (int k = 0; k < splitter->result->states.items[core].kernel_count; k++)
        grew |= bitset_unite(isocore->lookaheads[k], splitter->offered[k]);
    if (grew && isocore->is_entered)
        VECTOR_PUSH(splitter->flow->arena, &splitter->visits,
                    (struct visit){transition->target, 0});
    isocore->is_entered = true;
}

static bool splitter_fits(const struct splitter *splitter)
{
    return splitter->work_left >= 0 && splitter->result->states.count <= STATE_LIMIT &&
           splitter->transition_count <= TRANSITION_LIMIT;
}

/* Hands the state's lookaheads on. A successor that gains some hands those on at once, depth first,
 * as far as its own successors have been entered. The order decides which states are merged. */
static void state_visit(struct splitter *splitter, state_id id)
{
    VECTOR_PUSH(splitter->flow->arena, &splitter->visits, (struct visit){id, 0});
    while (splitter->visits.count > 0 && splitter_fits(splitter)) {
        struct visit visit = VECTOR_LAST(&splitter->visits);
        const struct state *state = &splitter->result->states.items[visit.state];
        bool is_repeat = splitter->visits.count > 1;
        if (visit.transition == state->transition_count ||
            (is_repeat &&
             !splitter->isocores.items[state->transitions[visit.transition].target].is_entered)) {
            splitter->visits.count--;
            continue;
        }
        VECTOR_LAST(&splitter->visits).transition++;
        transition_follow(splitter, visit.state, &state->transitions[visit.transition]);
    }
}

struct automaton *automaton_ielr(struct arena *arena, const struct automaton *lalr)
{
    struct arena scratch = {0};
    struct flow flow = flow_new(&scratch, lalr);
    struct splitter splitter = {
        .arena = arena,
        .flow = &flow,
        .result = isocores_new(arena, lalr),
        .offered = bitset_array(&scratch, flow.most_kernel_items, lalr->grammar->token_count),
        .work_left = IELR_WORK_LIMIT,
    };
    splitter.annotations = annotations_compute(&flow, &splitter.work_left);
    for (state_id id = 0; id < lalr->states.count; id++)
        isocore_add(&splitter, lalr->states.items[id]);
    for (state_id id = 0; id < splitter.result->states.count && splitter_fits(&splitter); id++)
        state_visit(&splitter, id);
    arena_free(&scratch);
    return splitter_fits(&splitter) ? splitter.result : NULL;
}
