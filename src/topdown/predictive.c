/* Each place in each rule of each row is a step. Steps are numbered when they are first asked for
 * and filled in later, so nothing recurses as deep as the grammar.
 *
 * Recovery follows yacc. There, a value on the stack stands for all rules that start with the
 * symbols so far, so `error` may resume any rule of the row with the same start: after `'(' exp`
 * fails, `'(' error ')'` goes on.
 *
 * The table has a repetition as `x*: %empty | x x*`. The parser reduces it as `x*: %empty | x* x`,
 * first by the empty rule and then after each round, so that it takes constant stack. */
#include "topdown/predictive.h"

#include "grammar/markers.h"
#include "topdown/decisions.h"
#include "topdown/threading.h"

#include <string.h>

enum place_kind {
    PLACE_PREDICT,      /* the start of a row that has several rules */
    PLACE_RIVALS,       /* the same among those that start with the `dot` markers of `choice` */
    PLACE_BEFORE,       /* the symbol at `dot`, or the reduction */
    PLACE_ROUND,        /* a repetition ends, or goes round again */
    PLACE_RETURN,       /* the row's nonterminal is complete */
    PLACE_RECOVER,      /* `error` is taken at `dot`, and several rules can go on from there */
    PLACE_RECOVER_CALL, /* `error` is taken, and is the start of the nonterminal at `dot` */
    PLACE_FRAME         /* no step, but the value before `dot` */
};

struct place {
    enum place_kind kind;
    int row;
    int choice;
    int dot;
};

struct predictor {
    struct arena *arena;
    const struct grammar *grammar;
    const struct rule *rules; /* the grammar's, as they are reduced */
    const struct llk_table *table;
    struct derive_options options;
    struct machine machine;
    struct decider decider;
    struct intern places;
    int_vector numbers;         /* by place: its node or frame */
    struct bitset *error_first; /* by symbol: not empty if `error` can be its very first symbol */
    int_vector *error_choices;  /* by symbol: those that have such a symbol anywhere */
};

static const struct llk_choice *choice_at(const struct predictor *predictor, struct place place)
{
    return &predictor->table->rows.items[place.row].choices[place.choice];
}

static const struct rule *rule_at(const struct predictor *predictor, struct place place)
{
    return &predictor->rules[choice_at(predictor, place)->rule];
}

enum { CHOICE_OF_ROUND = 1 };

static bool symbol_repeats(const struct grammar *grammar, symbol_id symbol)
{
    return grammar->symbols[symbol].construct == CONSTRUCT_STAR &&
           grammar->symbols[symbol].rules.count > CHOICE_OF_ROUND;
}

static bool row_repeats(const struct predictor *predictor, int row)
{
    return symbol_repeats(predictor->grammar, predictor->table->rows.items[row].nonterminal);
}

static const struct rule *rules_as_reduced(struct arena *arena, const struct grammar *grammar)
{
    struct rule *rules =
        arena_copy(arena, grammar->rules, (size_t)grammar->rule_count, sizeof *rules);
    for (struct rule *rule = rules; rule < rules + grammar->rule_count; rule++)
        if (symbol_repeats(grammar, rule->lhs) && rule->length > 0)
            rule->rhs = arena_copy(arena, (const symbol_id[]){rule->lhs, rule->rhs[0]}, 2,
                                   sizeof *rule->rhs);
    return rules;
}

/* The rule of the marker that the choice starts with, or NO_RULE. */
static rule_id marker_at(const struct predictor *predictor, struct place place)
{
    return rule_first_marker(predictor->grammar, choice_at(predictor, place)->rule);
}

static bool starts_with_error(const struct predictor *predictor, const struct rule *rule, int dot)
{
    return dot < rule->length && !bitset_is_empty(predictor->error_first[rule->rhs[dot]]);
}

/* Recovery reduces nothing, so `error` after a symbol that can be empty does not count. */
static void errors_find(struct predictor *predictor)
{
    const struct grammar *grammar = predictor->grammar;
    struct graph firsts = graph_new(predictor->arena, grammar->symbol_count);
    for (const struct rule *rule = predictor->rules; rule < predictor->rules + grammar->rule_count;
         rule++)
        if (!rule->is_useless && rule->length > 0)
            graph_add_edge(&firsts, rule->lhs, rule->rhs[0]);
    predictor->error_first = bitset_array(predictor->arena, grammar->symbol_count, 1);
    bitset_add(predictor->error_first[SYMBOL_ERROR], 0);
    graph_propagate(&firsts, predictor->error_first);

    predictor->error_choices = ARENA_ARRAY(predictor->arena, int_vector, grammar->symbol_count);
    for (symbol_id id = grammar->token_count; id < grammar->symbol_count; id++) {
        for (int choice = 0; choice < grammar->symbols[id].rules.count; choice++) {
            const struct rule *rule = &predictor->rules[grammar->symbols[id].rules.items[choice]];
            int dot = 0;
            while (dot < rule->length && !starts_with_error(predictor, rule, dot))
                dot++;
            if (dot < rule->length)
                VECTOR_PUSH(predictor->arena, &predictor->error_choices[id], choice);
        }
    }
}

/* The node or frame for the place. A new one is blank until places_fill gets to it. */
static int number_for(struct predictor *predictor, struct place place)
{
    const int key[] = {(int)place.kind, place.row, place.choice, place.dot};
    int index = intern_ints(&predictor->places, key, COUNT_OF(key));
    if (index == predictor->numbers.count) {
        int number = predictor->machine.frames.count;
        if (place.kind == PLACE_FRAME)
            VECTOR_PUSH(predictor->arena, &predictor->machine.frames, (struct frame){0});
        else
            number = decider_add(&predictor->decider, (struct node){0});
        VECTOR_PUSH(predictor->arena, &predictor->numbers, number);
    }
    return predictor->numbers.items[index];
}

static node_id node_before(struct predictor *predictor, struct place place, int dot)
{
    if (dot == rule_at(predictor, place)->length && place.row > 0 &&
        predictor->options.is_skipped[choice_at(predictor, place)->rule])
        return number_for(predictor, (struct place){PLACE_RETURN, place.row, 0, 0});
    return number_for(predictor, (struct place){PLACE_BEFORE, place.row, place.choice, dot});
}

static node_id node_of_row(struct predictor *predictor, int row)
{
    struct place place = {PLACE_PREDICT, row, 0, 0};
    return predictor->table->rows.items[row].choice_count == 1 || row_repeats(predictor, row)
               ? node_before(predictor, place, 0)
               : number_for(predictor, place);
}

/* The top frame at the place. The value below a rule is the caller's, except for the very first. */
static frame_id frame_before(struct predictor *predictor, struct place place)
{
    if (!predictor->options.frame_symbols || (place.dot == 0 && place.row > 0))
        return NO_FRAME;
    place.kind = PLACE_FRAME;
    return number_for(predictor, place);
}

/* A frame at which no rule takes `error`. */
static frame_id frame_above(struct predictor *predictor, frame_id parent, symbol_id symbol)
{
    if (!predictor->options.frame_symbols)
        return NO_FRAME;
    VECTOR_PUSH(predictor->arena, &predictor->machine.frames,
                (struct frame){predictor->options.frame_symbols[symbol], parent, NO_NODE, false});
    return predictor->machine.frames.count - 1;
}

/* The choices of the row that start as the one at the place does, and can take `error` next. */
static int_vector resumers_find(struct predictor *predictor, struct place place)
{
    const struct rule *own = rule_at(predictor, place);
    const int_vector *choices = &predictor->error_choices[own->lhs];
    int_vector resumers = {0};
    phrases_spend(predictor->table->lookahead->store, choices->count);
    for (int i = 0; i < choices->count; i++) {
        place.choice = choices->items[i];
        const struct rule *rule = rule_at(predictor, place);
        if (starts_with_error(predictor, rule, place.dot) &&
            (place.dot == 0 ||
             memcmp(rule->rhs, own->rhs, (size_t)place.dot * sizeof *own->rhs) == 0))
            VECTOR_PUSH(predictor->arena, &resumers, place.choice);
    }
    return resumers;
}

/* Where the rule at the place goes on, once `error` is taken there. */
static node_id node_resuming(struct predictor *predictor, struct place place)
{
    place.kind = PLACE_RECOVER_CALL;
    return rule_at(predictor, place)->rhs[place.dot] == SYMBOL_ERROR
               ? node_before(predictor, place, place.dot + 1)
               : number_for(predictor, place);
}

/* Where the row goes on once `error` is taken at the place, or NO_NODE if it cannot be. */
static node_id node_after_error(struct predictor *predictor, struct place place)
{
    int_vector resumers = resumers_find(predictor, place);
    if (resumers.count == 0)
        return NO_NODE;
    place.kind = PLACE_RECOVER;
    place.choice = resumers.items[0];
    return resumers.count == 1 ? node_resuming(predictor, place) : number_for(predictor, place);
}

static struct node node_new(struct predictor *predictor, enum operation operation,
                            struct place place)
{
    return (struct node){
        .operation = operation,
        .depth = rule_values_before(predictor->grammar, rule_at(predictor, place), place.dot),
        .goal = rule_at(predictor, place)->lhs,
        .frame = frame_before(predictor, place),
        .next = NO_NODE,
        .rule = NO_RULE,
        .callee = NO_NODE};
}

/* A wrong lookahead goes the way of yacc's default reductions: nowhere if `error` can be taken at
 * once, else towards `error` or through an empty rule. It is refused before anything takes it. */
static struct node rivals_step_new(struct predictor *predictor, struct place place)
{
    const struct phrases *store = predictor->table->lookahead->store;
    const struct llk_row *row = &predictor->table->rows.items[place.row];
    struct node model = node_new(predictor, OP_BRANCH, place);
    option_vector options = {0};
    node_id towards_error = NO_NODE;
    rule_id marker = place.dot > 0 ? marker_at(predictor, place) : NO_RULE;
    for (; place.choice < row->choice_count; place.choice++) {
        if (marker_at(predictor, place) != marker)
            continue;
        const struct llk_choice *choice = choice_at(predictor, place);
        node_id target = node_before(predictor, place, place.dot);
        VECTOR_PUSH(predictor->arena, &options, (struct decision_option){target, choice->select});
        if (phrases_node(store, choice->first).has_empty)
            model.next = target;
        if (towards_error == NO_NODE &&
            phrases_after(store, choice->select, SYMBOL_ERROR) != PHRASES_NONE)
            towards_error = target;
    }
    if (!bitset_is_empty(predictor->error_first[row->nonterminal]))
        model.next = NO_NODE;
    else if (towards_error != NO_NODE)
        model.next = towards_error;
    return decision_build(&predictor->decider, model, options);
}

static struct node guard_step_new(struct predictor *predictor, struct place place, rule_id marker,
                                  node_id holds, node_id fails)
{
    struct node node = node_new(predictor, OP_GUARD, place);
    node.rule = marker;
    node.arms = ARENA_NEW(predictor->arena, struct arm);
    node.arms[node.arm_count++].target = holds;
    node.next = fails;
    return node;
}

/* Whether the token is the first of a lookahead for one of the rules. */
static bool rules_expect(const struct predictor *predictor, int row, const int_vector *rules,
                         symbol_id token)
{
    const struct llk_row *own = &predictor->table->rows.items[row];
    const int_vector *all = &predictor->grammar->symbols[own->nonterminal].rules;
    for (int i = 0; token != NO_SYMBOL && i < rules->count; i++) {
        phrase_set select =
            own->choices[ints_search(all->items, all->count, rules->items[i])].select;
        if (phrases_after(predictor->table->lookahead->store, select, token) != PHRASES_NONE)
            return true;
    }
    return false;
}

/* Puts before `rest` the guards of the groups that expect `token`, unless they expect `asked`. */
static node_id guards_chain(struct predictor *predictor, struct place place, rival_groups groups,
                            symbol_id token, symbol_id asked, node_id rest)
{
    const int_vector *all = &predictor->grammar->symbols[rule_at(predictor, place)->lhs].rules;
    for (int g = groups.count - 1; g >= 0; g--) {
        const int_vector *rules = &groups.items[g];
        struct place past = {PLACE_RIVALS, place.row,
                             ints_search(all->items, all->count, rules->items[0]), 1};
        if (marker_at(predictor, past) == NO_RULE ||
            !rules_expect(predictor, place.row, rules, token) ||
            rules_expect(predictor, place.row, rules, asked))
            continue;
        node_id holds =
            rules->count > 1 ? number_for(predictor, past) : node_before(predictor, past, 1);
        rest =
            decider_add(&predictor->decider,
                        guard_step_new(predictor, place, marker_at(predictor, past), holds, rest));
    }
    return rest;
}

/* The lookahead alone says which guards are asked. If none holds, the other rules are told apart.
 */
static struct node prediction_new(struct predictor *predictor, struct place place)
{
    const struct grammar *grammar = predictor->grammar;
    symbol_id nonterminal = rule_at(predictor, place)->lhs;
    rival_groups groups = rules_group(predictor->arena, grammar, nonterminal);
    int_vector unguarded = {0};
    for (int g = 0; g < groups.count; g++)
        if (rule_first_marker(grammar, groups.items[g].items[0]) == NO_RULE)
            unguarded = groups.items[g];
    if (unguarded.count == grammar->symbols[nonterminal].rules.count)
        return rivals_step_new(predictor, place);

    struct node node = node_new(predictor, OP_BRANCH, place);
    node.next = number_for(predictor, (struct place){PLACE_RIVALS, place.row, 0, 0});
    node.arms = ARENA_ARRAY(predictor->arena, struct arm, grammar->token_count);
    predictor->decider.room -= grammar->token_count;
    for (symbol_id token = 0; token < grammar->token_count && predictor->decider.room >= 0;
         token++) {
        node_id target = node.next;
        if (!rules_expect(predictor, place.row, &unguarded, token))
            target = guards_chain(predictor, place, groups, token_fallback(grammar, token), token,
                                  target);
        node_id own = guards_chain(predictor, place, groups, token, NO_SYMBOL, target);
        if (own != node.next && token != SYMBOL_ERROR)
            node.arms[node.arm_count++] = (struct arm){token, false, own, own == target};
    }
    return node;
}

/* As there, a wrong lookahead goes towards `error` if it can, and otherwise ends the repetition. */
static struct node round_new(struct predictor *predictor, struct place place)
{
    const struct phrases *store = predictor->table->lookahead->store;
    const struct llk_choice *choices = predictor->table->rows.items[place.row].choices;
    struct node model = node_new(predictor, OP_BRANCH, place);
    struct decision_option end = {
        number_for(predictor, (struct place){PLACE_RETURN, place.row, 0, 0}), choices[0].select};
    struct decision_option round = {node_before(predictor, place, 1), choices[place.choice].select};
    option_vector options = {0};
    VECTOR_PUSH(predictor->arena, &options, end);
    VECTOR_PUSH(predictor->arena, &options, round);
    if (!starts_with_error(predictor, rule_at(predictor, place), 1))
        model.next = phrases_after(store, round.phrases, SYMBOL_ERROR) == PHRASES_NONE
                         ? end.target
                         : round.target;
    return decision_build(&predictor->decider, model, options);
}

static struct place place_after_reduction(const struct predictor *predictor, struct place place)
{
    if (!row_repeats(predictor, place.row))
        return (struct place){PLACE_RETURN, place.row, 0, 0};
    int row = place.choice == CHOICE_OF_ROUND ? choice_at(predictor, place)->rows[1] : place.row;
    return (struct place){PLACE_ROUND, row, CHOICE_OF_ROUND, 1};
}

/* The row's lookahead tells whole rules apart, so it also does for what is left of them. */
static struct node recovery_new(struct predictor *predictor, struct place place)
{
    struct lookahead *lookahead = predictor->table->lookahead;
    const struct llk_row *row = &predictor->table->rows.items[place.row];
    struct node model = node_new(predictor, OP_BRANCH, place);
    model.depth++;
    model.frame = frame_above(predictor, model.frame, SYMBOL_ERROR);
    int_vector resumers = resumers_find(predictor, place);
    option_vector options = {0};
    for (int i = 0; i < resumers.count; i++) {
        place.choice = resumers.items[i];
        const struct rule *rule = rule_at(predictor, place);
        phrase_set rest = ksets_first_of(lookahead, predictor->table->ksets, rule->rhs + place.dot,
                                         rule->length - place.dot, row->k);
        phrase_set whole = phrases_join(lookahead->store, rest, row->context, row->k);
        struct decision_option option = {node_resuming(predictor, place),
                                         phrases_after(lookahead->store, whole, SYMBOL_ERROR)};
        VECTOR_PUSH(predictor->arena, &options, option);
        if (phrases_have(lookahead->store, rest, (struct phrase){1, {SYMBOL_ERROR}}))
            model.next = option.target;
    }
    return decision_build(&predictor->decider, model, options);
}

/* The call takes over `error` if that is already on the stack. */
static struct node call_new(struct predictor *predictor, struct place place)
{
    int row = choice_at(predictor, place)->rows[place.dot - row_repeats(predictor, place.row)];
    struct node node = node_new(predictor, OP_CALL, place);
    node.next = node_before(predictor, place, place.dot + 1);
    node.depth += place.kind == PLACE_RECOVER_CALL;
    node.callee = place.kind == PLACE_RECOVER_CALL
                      ? node_after_error(predictor, (struct place){PLACE_RECOVER, row, 0, 0})
                      : node_of_row(predictor, row);
    return node;
}

static struct node symbol_step_new(struct predictor *predictor, struct place place)
{
    const struct rule *rule = rule_at(predictor, place);
    if (place.dot == rule->length && place.row == 0)
        return node_new(predictor, OP_ACCEPT, place);
    if (place.dot == rule->length) {
        struct node node = node_new(predictor, OP_REDUCE, place);
        node.rule = choice_at(predictor, place)->rule;
        node.next = number_for(predictor, place_after_reduction(predictor, place));
        return node;
    }
    symbol_id symbol = rule->rhs[place.dot];
    if (symbol_is_marker(predictor->grammar, symbol))
        return guard_step_new(
            predictor, place, predictor->grammar->symbols[symbol].rules.items[0],
            node_before(predictor, place, place.dot + 1),
            decider_add(&predictor->decider, node_new(predictor, OP_BRANCH, place)));
    if (!symbol_is_token(predictor->grammar, symbol))
        return call_new(predictor, place);

    /* Only recovery gets past `error`, so there any lookahead is wrong. */
    struct node node = node_new(predictor, OP_BRANCH, place);
    if (symbol != SYMBOL_ERROR) {
        node.arms = ARENA_NEW(predictor->arena, struct arm);
        node.arms[node.arm_count++] =
            (struct arm){symbol, true, node_before(predictor, place, place.dot + 1), false};
    }
    return decider_fall_back(&predictor->decider, node);
}

static struct node step_new(struct predictor *predictor, struct place place)
{
    if (place.kind == PLACE_PREDICT)
        return prediction_new(predictor, place);
    if (place.kind == PLACE_RIVALS)
        return rivals_step_new(predictor, place);
    if (place.kind == PLACE_ROUND)
        return round_new(predictor, place);
    if (place.kind == PLACE_BEFORE)
        return symbol_step_new(predictor, place);
    if (place.kind == PLACE_RECOVER)
        return recovery_new(predictor, place);
    if (place.kind == PLACE_RECOVER_CALL)
        return call_new(predictor, place);
    struct node node = node_new(predictor, OP_RETURN, place);
    node.depth = 1;
    node.frame = frame_above(predictor, NO_FRAME, node.goal);
    return node;
}

static struct frame frame_new(struct predictor *predictor, struct place place)
{
    struct frame frame = {SYMBOL_END, NO_FRAME, node_after_error(predictor, place), false};
    symbol_id symbol = place.dot > 0 ? rule_at(predictor, place)->rhs[--place.dot] : NO_SYMBOL;
    /* The marker of a start symbol is the bottom of the stack. */
    if (symbol != NO_SYMBOL && predictor->grammar->symbols[symbol].marker != MARKER_START) {
        frame.symbol = predictor->options.frame_symbols[symbol];
        frame.is_guard = symbol_is_marker(predictor->grammar, symbol);
        frame.parent = frame_before(predictor, place);
    }
    return frame;
}

/* Returns false past a limit. */
static bool places_fill(struct predictor *predictor)
{
    for (int index = 0; index < predictor->numbers.count; index++) {
        const int *key = predictor->places.keys.items[index].bytes;
        struct place place = {(enum place_kind)key[0], key[1], key[2], key[3]};
        int number = predictor->numbers.items[index];
        if (place.kind == PLACE_FRAME) {
            struct frame frame = frame_new(predictor, place);
            predictor->machine.frames.items[number] = frame;
        } else {
            struct node node = step_new(predictor, place);
            predictor->machine.nodes.items[number] = node;
        }
        if (predictor->decider.room < 0 || phrases_are_spent(predictor->decider.store))
            return false;
    }
    return true;
}

const struct machine *machine_predict(struct arena *arena, const struct llk_table *table,
                                      struct derive_options options)
{
    struct arena scratch = {0};
    struct predictor predictor = {
        .arena = &scratch,
        .grammar = table->lookahead->grammar,
        .rules = rules_as_reduced(&scratch, table->lookahead->grammar),
        .table = table,
        .options = options,
        .machine = {.grammar = grammar_without_markers(table->lookahead->grammar),
                    .marked = table->lookahead->grammar},
        .decider = {.arena = &scratch,
                    .store = table->lookahead->store,
                    .machine = &predictor.machine,
                    .has_fallbacks = grammar_has_fallbacks(table->lookahead->grammar),
                    .room = PREDICTIVE_SIZE_LIMIT,
                    .lists = {.arena = &scratch},
                    .peeks = {.arena = &scratch}},
        .places = {.arena = &scratch},
    };
    errors_find(&predictor);
    int start_count = table->rows.items[0].choice_count;
    predictor.machine.start = node_before(&predictor, (struct place){0}, start_count > 1);
    for (int i = 1; i < start_count; i++)
        VECTOR_PUSH(&scratch, &predictor.machine.more_starts,
                    node_before(&predictor, (struct place){.choice = i}, 1));
    /* Threading lets the branch that predicts a rule take its first token as well. */
    const struct machine *machine =
        places_fill(&predictor)
            ? machine_minimize(arena, machine_thread(&scratch, &predictor.machine))
            : NULL;
    arena_free(&scratch);
    return machine;
}
