/* Annotations start in the states with conflicts, and go back along the transitions until the
 * dominant contribution no longer depends on the lookaheads. Equal ones are kept once, which ends
 * the walk round a cycle.
 *
 * An annotation is a run of ints: its core, its token, whether that is shifted, and then for each
 * reduction that can be made its rule, a count, and so many kernel indices, ascending. A count of 0
 * means that the reduction is always made. */
#include "bottomup/annotations.h"

#include "bottomup/actions.h"

enum { AT_CORE, AT_TOKEN, AT_SHIFTS, AT_REDUCTIONS };
enum { AT_RULE, AT_COUNT, AT_INDICES };

/* An annotation that is kept costs so much more than one that is only looked at, for each int. */
enum { WORK_OF_KEEPING = 16 };

struct annotation {
    const int *ints;
    int count;
};

#define REDUCTION_EACH(reduction, annotation)                                                      \
    for (const int *(reduction) = (annotation).ints + AT_REDUCTIONS;                               \
         (reduction) < (annotation).ints + (annotation).count;                                     \
         (reduction) += AT_INDICES + (reduction)[AT_COUNT])

struct annotator {
    const struct flow *flow;
    struct annotations result;
    long work_left;
    int *first_kernel_item;         /* by core: where its items start in `item_lookaheads` */
    struct bitset *item_lookaheads; /* as LALR(1) has them */
    /* For the annotation at hand: */
    int_vector draft;
    struct bitset sources; /* the kernel items through which a reduction gets the token */
    bool is_always;
};

static struct annotation annotation_at(const struct annotations *annotations, int number)
{
    struct intern_key key = annotations->all.keys.items[number];
    return (struct annotation){key.bytes, (int)(key.size / sizeof(int))};
}

/* Yacc's rules, given the reductions one by one in the order of their rules. */
struct election {
    symbol_id token;
    bool shifts;
    bool is_refused; /* by %nonassoc */
    rule_id first;   /* that precedence has not ruled out */
};

static struct election election_new(struct annotation annotation)
{
    return (struct election){annotation.ints[AT_TOKEN], annotation.ints[AT_SHIFTS], false, NO_RULE};
}

/* A tie of %precedence leaves a conflict, which the shift wins. Bison splits states as if the rule
 * won it, and the counts of conflicts follow from that. */
static enum verdict splitting_verdict(const struct grammar *grammar, rule_id rule, symbol_id token)
{
    enum verdict verdict = precedence_verdict(grammar, rule, token);
    return verdict == VERDICT_NONE && precedence_applies(grammar, rule, token) ? VERDICT_REDUCE
                                                                               : verdict;
}

static void election_add(const struct grammar *grammar, struct election *election, rule_id rule)
{
    enum verdict verdict =
        election->shifts ? splitting_verdict(grammar, rule, election->token) : VERDICT_NONE;
    if (verdict == VERDICT_REDUCE || verdict == VERDICT_ERROR)
        election->shifts = false;
    election->is_refused |= verdict == VERDICT_ERROR;
    if (verdict != VERDICT_SHIFT && election->first == NO_RULE)
        election->first = rule;
}

static int election_winner(struct election election)
{
    if (election.is_refused)
        return DOMINANT_ERROR;
    if (election.shifts)
        return DOMINANT_SHIFT;
    return election.first == NO_RULE ? DOMINANT_NONE : election.first;
}

int annotation_dominant(const struct annotations *annotations, int number,
                        const struct bitset *lookaheads, long *work_left)
{
    struct annotation annotation = annotation_at(annotations, number);
    struct election election = election_new(annotation);
    REDUCTION_EACH (reduction, annotation) {
        bool is_made = reduction[AT_COUNT] == 0;
        for (int i = 0; !is_made && i < reduction[AT_COUNT]; i++)
            is_made = bitset_has(lookaheads[reduction[AT_INDICES + i]], election.token);
        if (is_made)
            election_add(annotations->grammar, &election, reduction[AT_RULE]);
    }
    *work_left -= annotation.count;
    return election_winner(election);
}

/* The dominant contribution among those that are always made, and the rule `extra`. */
static int dominant_with(struct annotator *annotator, struct annotation annotation, rule_id extra)
{
    struct election election = election_new(annotation);
    REDUCTION_EACH (reduction, annotation)
        if (reduction[AT_COUNT] == 0 || reduction[AT_RULE] == extra)
            election_add(annotator->result.grammar, &election, reduction[AT_RULE]);
    annotator->work_left -= annotation.count;
    return election_winner(election);
}

/* Whether no way of splitting the core changes the dominant contribution. Two sets of contributions
 * with one winner have it together too, so it is enough to try the reductions singly. */
static bool annotation_is_split_stable(struct annotator *annotator, struct annotation annotation)
{
    int certain = dominant_with(annotator, annotation, NO_RULE);
    REDUCTION_EACH (reduction, annotation)
        if (reduction[AT_COUNT] > 0 &&
            dominant_with(annotator, annotation, reduction[AT_RULE]) != certain)
            return false;
    return true;
}

static void draft_begin(struct annotator *annotator, state_id core, symbol_id token, bool shifts)
{
    struct arena *arena = annotator->flow->arena;
    annotator->draft.count = 0;
    VECTOR_PUSH(arena, &annotator->draft, core);
    VECTOR_PUSH(arena, &annotator->draft, token);
    VECTOR_PUSH(arena, &annotator->draft, shifts);
}

static void source_add(struct annotator *annotator, int index)
{
    const int *draft = annotator->draft.items;
    const struct automaton *cores = annotator->flow->cores;
    rule_id rule = cores->items[cores->states.items[draft[AT_CORE]].kernel[index]].rule;
    annotator->is_always |= bitset_has(annotator->result.certain[rule], draft[AT_TOKEN]);
    int item = annotator->first_kernel_item[draft[AT_CORE]] + index;
    if (bitset_has(annotator->item_lookaheads[item], draft[AT_TOKEN]))
        bitset_add(annotator->sources, index);
    annotator->work_left--;
}

/* Notes how the item, which is in the closure of the draft's core, can get the draft's token. */
static void sources_add(struct annotator *annotator, item_id item)
{
    const struct flow *flow = annotator->flow;
    const struct state *core = &flow->cores->states.items[annotator->draft.items[AT_CORE]];
    int index = kernel_index(core, item);
    if (index >= 0) {
        source_add(annotator, index);
        return;
    }
    int number = flow_goto(flow, core, item);
    annotator->is_always |= bitset_has(flow_always(flow, number), annotator->draft.items[AT_TOKEN]);
    BITSET_EACH (k, flow->inherits[number])
        source_add(annotator, k);
}

/* Adds the reduction with the sources noted, unless it has none, and forgets them. */
static void draft_add(struct annotator *annotator, rule_id rule)
{
    struct arena *arena = annotator->flow->arena;
    int count = annotator->is_always ? 0 : bitset_count(annotator->sources);
    if (annotator->is_always || count > 0) {
        VECTOR_PUSH(arena, &annotator->draft, rule);
        VECTOR_PUSH(arena, &annotator->draft, count);
    }
    if (count > 0)
        BITSET_EACH (k, annotator->sources)
            VECTOR_PUSH(arena, &annotator->draft, k);
    bitset_clear(annotator->sources);
    annotator->is_always = false;
    annotator->work_left -= annotator->sources.word_count;
}

static void draft_end(struct annotator *annotator)
{
    const struct flow *flow = annotator->flow;
    struct annotations *result = &annotator->result;
    struct annotation draft = {annotator->draft.items, annotator->draft.count};
    int number = result->all.keys.count;
    if (annotation_is_split_stable(annotator, draft) ||
        intern_ints(&result->all, draft.ints, draft.count) != number)
        return;
    annotator->work_left -= (long)WORK_OF_KEEPING * draft.count;

    state_id core = draft.ints[AT_CORE];
    VECTOR_PUSH(flow->arena, &result->of_core[core], number);
    if (!result->filters[core])
        result->filters[core] =
            bitset_array(flow->arena, flow->cores->states.items[core].kernel_count,
                         result->grammar->token_count);
    REDUCTION_EACH (reduction, draft)
        for (int i = 0; i < reduction[AT_COUNT]; i++)
            bitset_add(result->filters[core][reduction[AT_INDICES + i]], draft.ints[AT_TOKEN]);
}

static void inadequacy_annotate(struct annotator *annotator, state_id id, symbol_id token)
{
    const struct automaton *cores = annotator->flow->cores;
    const struct state *state = &cores->states.items[id];
    draft_begin(annotator, id, token, transition_find(state, token) != NO_TRANSITION);
    for (int i = 0; i < state->reduction_count; i++) {
        rule_id rule = state->reductions[i].rule;
        if (!bitset_has(state->reductions[i].lookahead, token))
            continue;
        sources_add(annotator, cores->first_item[rule] + cores->grammar->rules[rule].length);
        draft_add(annotator, rule);
    }
    draft_end(annotator);
}

static void inadequacies_annotate(struct annotator *annotator)
{
    const struct flow *flow = annotator->flow;
    struct bitset wanted = bitset_new(flow->arena, flow->cores->grammar->token_count);
    struct bitset conflicting = bitset_new(flow->arena, flow->cores->grammar->token_count);
    struct bitset common = bitset_new(flow->arena, flow->cores->grammar->token_count);
    for (state_id id = 0; id < flow->cores->states.count; id++) {
        const struct state *state = &flow->cores->states.items[id];
        bitset_clear(wanted);
        bitset_clear(conflicting);
        for (int i = 0; i < state->shift_count; i++)
            bitset_add(wanted, state->transitions[i].symbol);
        for (int i = 0; i < state->reduction_count; i++) {
            bitset_assign(common, state->reductions[i].lookahead);
            bitset_intersect(common, wanted);
            bitset_unite(conflicting, common);
            bitset_unite(wanted, state->reductions[i].lookahead);
        }
        BITSET_EACH (token, conflicting)
            if (annotator->work_left >= 0)
                inadequacy_annotate(annotator, id, token);
    }
}

static void predecessor_annotate(struct annotator *annotator, struct annotation later, state_id id)
{
    const struct state *successor = &annotator->flow->cores->states.items[later.ints[AT_CORE]];
    draft_begin(annotator, id, later.ints[AT_TOKEN], later.ints[AT_SHIFTS]);
    REDUCTION_EACH (reduction, later) {
        annotator->is_always = reduction[AT_COUNT] == 0;
        for (int i = 0; !annotator->is_always && i < reduction[AT_COUNT]; i++)
            sources_add(annotator, successor->kernel[reduction[AT_INDICES + i]] - 1);
        draft_add(annotator, reduction[AT_RULE]);
    }
    draft_end(annotator);
}

/* The graph has a vertex for each goto, then one for each kernel item of each core. An edge leads
 * to where a lookahead comes from. */
static void item_lookaheads_find(struct annotator *annotator)
{
    const struct flow *flow = annotator->flow;
    const struct automaton *cores = flow->cores;
    int *first = annotator->first_kernel_item = ARENA_ARRAY(flow->arena, int, cores->states.count);
    int count = cores->goto_count;
    for (state_id id = 0; id < cores->states.count; id++) {
        first[id] = count;
        count += cores->states.items[id].kernel_count;
    }

    struct arena scratch = {0};
    set_id *sets = ARENA_ARRAY(&scratch, set_id, count);
    struct graph origins = graph_new(&scratch, count);
    for (state_id id = 0; id < cores->states.count; id++) {
        const struct state *state = &cores->states.items[id];
        for (int i = 0; i < state->transition_count; i++) {
            state_id next = state->transitions[i].target;
            for (int k = 0; k < cores->states.items[next].kernel_count; k++) {
                item_id item = cores->states.items[next].kernel[k];
                graph_add_edge(&origins, first[next] + k,
                               item_is_fresh(&cores->items[item])
                                   ? flow_goto(flow, state, item)
                                   : first[id] + kernel_index(state, item - 1));
            }
        }
        for (int i = 0; i < state->transition_count - state->shift_count; i++) {
            int number = state->first_goto + i;
            sets[number] = flow->always[number];
            BITSET_EACH (k, flow->inherits[number])
                graph_add_edge(&origins, number, first[id] + k);
        }
    }
    pool_propagate(flow->pool, &origins, sets);
    annotator->item_lookaheads = pool_list(flow->arena, flow->pool, sets, count);
    arena_free(&scratch);
}

/* This is not in the paper, whose annotations find the same by going back to each goto. That takes
 * the cube of the number of operators in `e: e '+' e | e '*' e | ...`. */
static const struct bitset *certain_follows_find(const struct flow *flow)
{
    const struct grammar *grammar = flow->cores->grammar;
    struct bitset *by_symbol = ARENA_ARRAY(flow->arena, struct bitset, grammar->symbol_count);
    int number = 0;
    for (state_id id = 0; id < flow->cores->states.count; id++) {
        const struct state *state = &flow->cores->states.items[id];
        for (int i = state->shift_count; i < state->transition_count; i++, number++) {
            struct bitset *certain = &by_symbol[state->transitions[i].symbol];
            if (!certain->words) {
                *certain = bitset_new(flow->arena, grammar->token_count);
                bitset_assign(*certain, flow_always(flow, number));
            }
            bitset_intersect(*certain, flow_always(flow, number));
        }
    }
    struct bitset *by_rule = ARENA_ARRAY(flow->arena, struct bitset, grammar->rule_count);
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        struct bitset certain = by_symbol[grammar->rules[id].lhs];
        by_rule[id] = certain.words ? certain : pool_tokens(flow->pool, SET_EMPTY);
    }
    return by_rule;
}

struct annotations annotations_compute(const struct flow *flow, long *work_left)
{
    int core_count = flow->cores->states.count;
    struct annotator annotator = {
        .flow = flow,
        .result = {.grammar = flow->cores->grammar,
                   .certain = certain_follows_find(flow),
                   .all = {.arena = flow->arena},
                   .of_core = ARENA_ARRAY(flow->arena, int_vector, core_count),
                   .filters = ARENA_ARRAY(flow->arena, struct bitset *, core_count)},
        .work_left = *work_left,
        .sources = bitset_new(flow->arena, flow->most_kernel_items),
    };
    item_lookaheads_find(&annotator);
    inadequacies_annotate(&annotator);

    struct graph predecessors = flow_predecessors(flow);
    for (int number = 0; number < annotator.result.all.keys.count; number++) {
        struct annotation annotation = annotation_at(&annotator.result, number);
        const int_vector *earlier = &predecessors.edges[annotation.ints[AT_CORE]];
        for (int i = 0; i < earlier->count && annotator.work_left >= 0; i++)
            predecessor_annotate(&annotator, annotation, earlier->items[i]);
    }
    *work_left = annotator.work_left;
    return annotator.result;
}
