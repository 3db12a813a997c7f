/* To predict a rule is to reduce an empty marker at its start. So the two rules get a marker each,
 * and the example is that of the markers' conflict in the LALR(1) table of the marked grammar. */
#include "explain/conflict/predictions.h"

#include "bottomup/lookaheads.h"
#include "explain/conflict/figure.h"
#include "explain/remedy/methods.h"
#include "support/heap.h"

/* Building a table counts too, at so many steps for each transition. */
enum { PREDICTOR_STEPS = 250 * EXAMPLE_STEPS, TRANSITION_STEPS = 20, STATES_TRIED = 4 };

/* The markers and their rules come last. Precedence has no say in prediction. */
static const struct grammar *grammar_mark(struct arena *arena, const struct grammar *grammar,
                                          const rule_id rules[2])
{
    struct grammar *marked = arena_copy(arena, grammar, 1, sizeof *grammar);
    marked->symbols = ARENA_ARRAY(arena, struct symbol, grammar->symbol_count + 2);
    marked->rules = ARENA_ARRAY(arena, struct rule, grammar->rule_count + 2);
    for (symbol_id id = 0; id < grammar->symbol_count; id++) {
        marked->symbols[id] = grammar->symbols[id];
        marked->symbols[id].precedence = 0;
    }
    for (rule_id id = 0; id < grammar->rule_count; id++)
        marked->rules[id] = grammar->rules[id];
    for (int i = 0; i < 2; i++) {
        symbol_id marker = marked->symbol_count++;
        rule_id empty = marked->rule_count++;
        marked->symbols[marker].name = "";
        VECTOR_PUSH(arena, &marked->symbols[marker].rules, empty);
        marked->rules[empty] =
            (struct rule){.lhs = marker, .precedence_token = NO_SYMBOL, .host = NO_RULE};

        struct rule *rule = &marked->rules[rules[i]];
        symbol_id *rhs = arena_ints(arena, rule->length + 1, marker);
        for (int at = 0; at < rule->length; at++)
            rhs[at + 1] = rule->rhs[at];
        rule->rhs = rhs;
        rule->length++;
    }
    return marked;
}

/* The same tree without the markers, in focus the rule that the focus marked. */
static struct reading reading_unmark(struct arena *arena, const struct grammar *grammar,
                                     const struct reading *marked)
{
    if (marked->branches.count == 0)
        return *marked;
    move_vector moves = {0};
    int focus = 0;
    for (int id = 0; id < marked->branches.count; id++) {
        if (id == marked->branches.items[marked->focus].parent)
            focus = moves.count;
        if (marked->branches.items[id].move.rule < grammar->rule_count)
            VECTOR_PUSH(arena, &moves, marked->branches.items[id].move);
    }
    struct reading reading = reading_new(arena, grammar, moves, marked->point);
    reading.focus = focus;
    return reading;
}

/* The state's last two reductions are the markers', if it has them. */
static bool state_has_conflict(const struct state *state, struct conflict conflict)
{
    for (int i = 0; i < 2; i++) {
        int at = state->reduction_count - 2 + i;
        if (at < 0 || state->reductions[at].rule != conflict.rules[i] ||
            !bitset_has(state->reductions[at].lookahead, conflict.token))
            return false;
    }
    return true;
}

static struct example marked_example(struct arena *arena, struct lr_index *lr_index,
                                     struct conflict conflict, enum freedom freedom)
{
    struct heap order = {.arena = arena};
    for (state_id id = 0; id < lr_index->automaton->states.count; id++)
        if (state_has_conflict(lr_index_state(lr_index, id), conflict))
            heap_push(&order, lr_index->distance[id], id);
    struct example best = {.conflict = conflict};
    for (int i = 0; i < STATES_TRIED && order.entries.count > 0; i++) {
        conflict.state = heap_pop(&order).value;
        struct example example =
            example_find(arena, lr_index, conflict, freedom, EXAMPLE_STEPS / 2);
        if (example.has_pair && example_is_better(&example, &best))
            best = example;
        if (best.nature == NATURE_AMBIGUOUS ||
            (best.has_pair && lr_index->steps > EXAMPLE_STEPS / 4))
            break;
    }
    return best;
}

struct example prediction_example(struct arena *arena, struct predictor *predictor,
                                  const rule_id rules[2], const symbol_id *tokens, int count,
                                  enum freedom freedom)
{
    const struct grammar *grammar = predictor->grammar;
    struct conflict conflict = {NO_STATE, tokens[0], {rules[0], rules[1]}, {0}};
    for (int i = 1; i < count; i++)
        VECTOR_PUSH(arena, &conflict.later, tokens[i]);
    struct example example = {.conflict = conflict};
    if (predictor->steps >= PREDICTOR_STEPS)
        return example;

    const struct grammar *marked = grammar_mark(arena, grammar, rules);
    struct automaton *automaton = automaton_build(arena, marked, sets_compute(arena, marked));
    if (!automaton) {
        predictor->steps = PREDICTOR_STEPS;
        return example;
    }
    for (state_id id = 0; id < automaton->states.count; id++)
        predictor->steps += (long)TRANSITION_STEPS * automaton->states.items[id].transition_count;
    lookaheads_lalr(arena, automaton);
    struct action_policy policy = {.default_reductions = DEFAULT_REDUCTIONS_MOST,
                                   .follows_ll1 = freedom == MOVES_SETTLED};
    struct lr_index *lr_index = lr_index_new(arena, actions_resolve(arena, automaton, policy));

    struct conflict of_markers = conflict;
    for (int i = 0; i < 2; i++)
        of_markers.rules[i] = grammar->rule_count + i;
    example = marked_example(arena, lr_index, of_markers, freedom);
    example.conflict = conflict;
    for (int i = 0; i < 2; i++)
        example.readings[i] = reading_unmark(arena, grammar, &example.readings[i]);
    predictor->steps += lr_index->steps;
    return example;
}

bool prediction_note(struct predictor *predictor, const rule_id rules[2], const symbol_id *tokens,
                     int count, enum freedom freedom)
{
    static const char *const labels[] = {"first rule", "second rule"};
    if (predictor->diagnostics->muted || predictor->steps >= PREDICTOR_STEPS)
        return false;
    struct arena scratch = {0};
    struct example example = prediction_example(&scratch, predictor, rules, tokens, count, freedom);
    struct figure figure = example_figure(&scratch, predictor->grammar, &example, labels);
    figure_report(predictor->grammar, &figure, predictor->diagnostics);
    if (predictor->steps >= PREDICTOR_STEPS)
        report_note(predictor->diagnostics, source_whole(predictor->grammar->source),
                    "the search has used up its steps, so later messages have no example");
    arena_free(&scratch);
    return example.nature == NATURE_AMBIGUOUS;
}

/* A conflict that is settled leaves a parser, so it calls only for a method that has none. */
static void methods_note(struct predictor *predictor, bool is_settled)
{
    const struct grammar *grammar = predictor->grammar;
    if (!predictor->knows_offers) {
        predictor->llk_offer = method_offer_llk(predictor->arena, predictor->rehearser, grammar);
        predictor->top_down_offer =
            method_offer_top_down(predictor->arena, predictor->rehearser, grammar);
        predictor->knows_offers = true;
    }
    const char *const offers[] = {is_settled ? NULL : predictor->top_down_offer,
                                  predictor->llk_offer};
    const char *text = offers_join(predictor->arena, offers, COUNT_OF(offers));
    if (text)
        report_note(predictor->diagnostics, source_whole(grammar->source), "%s", text);
}

static bool witness_ask(void *context, struct ll1_conflict conflict)
{
    struct predictor *predictor = context;
    bool is_ambiguous = prediction_note(predictor, conflict.rules, &conflict.token, 1,
                                        conflict.is_settled ? MOVES_SETTLED : MOVES_OPEN);
    if (!predictor->diagnostics->muted)
        methods_note(predictor, conflict.is_settled);
    return is_ambiguous;
}

struct ll1_witness predictor_witness(struct predictor *predictor)
{
    return (struct ll1_witness){witness_ask, predictor};
}

bool ll1_check_explained(struct arena *arena, const struct grammar *grammar,
                         const struct sets *sets, struct rehearser rehearser,
                         struct diagnostics *diagnostics)
{
    struct predictor predictor = {
        .grammar = grammar, .diagnostics = diagnostics, .arena = arena, .rehearser = rehearser};
    return ll1_check(arena, grammar, sets, diagnostics, predictor_witness(&predictor));
}
