/* The examples that come with refusals, on random grammars: of LL(1) and LL(k) conflicts, of rules
 * that nest side by side, and of endless loops. */
#include "analysis/llk.h"
#include "example_fixture.h"
#include "explain/conflict/nestings.h"
#include "explain/conflict/predictions.h"
#include "suites.h"

static struct arena arena;

static struct tally {
    int asked;
    int found;
    int ambiguous;
} tally;

static void teardown(void)
{
    arena_free(&arena);
    tally = (struct tally){0};
}

/* What a predictive parser has on its stack below the focus, top first. */
static int_vector pending_symbols(const struct grammar *grammar, const struct reading *reading)
{
    const struct branch *branches = reading->branches.items;
    int_vector symbols = {0};
    for (int id = reading->focus; branches[id].parent != NO_BRANCH; id = branches[id].parent) {
        const struct rule *rule = &grammar->rules[branches[branches[id].parent].move.rule];
        for (int i = branches[id].position + 1; i < rule->length; i++)
            VECTOR_PUSH(&arena, &symbols, rule->rhs[i]);
    }
    return symbols;
}

/* Runs the LL(1) table on the input, and says whether it then has to expand the nonterminal. */
static bool ll1_gets_to(const struct grammar *grammar, int_vector input, symbol_id token,
                        symbol_id nonterminal)
{
    const struct sets *sets = sets_compute(&arena, grammar);
    int_vector stack = {0};
    VECTOR_PUSH(&arena, &stack, grammar->start);
    for (int read = 0; stack.count > 0;) {
        symbol_id top = stack.items[--stack.count];
        if (read == input.count && top == nonterminal)
            return true;
        if (top == token_at(input, read, NO_SYMBOL)) {
            read++;
            continue;
        }
        rule_id id = ll1_predict(grammar, sets, top, token_at(input, read, token));
        if (id == NO_RULE)
            return false;
        for (int i = grammar->rules[id].length - 1; i >= 0; i--)
            VECTOR_PUSH(&arena, &stack, grammar->rules[id].rhs[i]);
    }
    return false;
}

static struct example prediction_check(const struct grammar *grammar, const rule_id rules[2],
                                       const symbol_id *tokens, int count, enum freedom freedom)
{
    struct predictor predictor = {.grammar = grammar};
    struct example example = prediction_example(&arena, &predictor, rules, tokens, count, freedom);
    tally.asked++;
    if (!example.has_input)
        return example;
    tally.found++;
    for (int way = 0; way < 2; way++) {
        const struct reading *reading = &example.readings[way];
        tree_check(&arena, grammar, reading);
        REQUIRE(grammar, reading->branches.items[reading->focus].move.rule == rules[way]);
        REQUIRE(grammar, reading->branches.items[reading->focus].begin == reading->point);
        REQUIRE(grammar, reading->point == example.readings[0].point);
        REQUIRE(grammar, tokens_agree(reading->tokens, example.readings[0].tokens, reading->point));
        for (int i = 0; i < count; i++)
            REQUIRE(grammar,
                    token_at(reading->tokens, reading->point + i, SYMBOL_END) == tokens[i]);
    }
    if (example.nature == NATURE_AMBIGUOUS) {
        ambiguity_check(grammar, example.readings);
        tally.ambiguous++;
    }
    return example;
}

static bool ll1_conflict_check(void *context, struct ll1_conflict conflict)
{
    const struct grammar *grammar = *(const struct grammar **)context;
    struct example example = prediction_check(grammar, conflict.rules, &conflict.token, 1,
                                              conflict.is_settled ? MOVES_SETTLED : MOVES_OPEN);
    struct diagnostics silent = diagnostics_silent();
    if (example.has_input && !example.is_shadowed &&
        ll1_check(&arena, grammar, sets_compute(&arena, grammar), &silent,
                  (struct ll1_witness){0})) {
        REQUIRE(grammar, ll1_gets_to(grammar, example.input, conflict.token,
                                     grammar->rules[conflict.rules[0]].lhs));
        int_vector first = pending_symbols(grammar, &example.readings[0]);
        int_vector second = pending_symbols(grammar, &example.readings[1]);
        REQUIRE(grammar, first.count == second.count && tokens_agree(first, second, first.count));
    }
    return false;
}

START_TEST(ll1_conflicts_have_true_examples)
{
    struct random random = {1};
    for (int round = 0; round < 400; round++) {
        arena_free(&arena);
        const struct grammar *grammar = grammar_parse(&arena, grammar_random(&arena, &random));
        struct diagnostics silent = diagnostics_silent();
        if (grammar)
            ll1_check(&arena, grammar, sets_compute(&arena, grammar), &silent,
                      (struct ll1_witness){ll1_conflict_check, &grammar});
    }
    ck_assert_int_gt(tally.found, 200);
    ck_assert_int_ge(tally.found, tally.asked * 98 / 100);
    ck_assert_int_gt(tally.ambiguous, 50);
}
END_TEST

START_TEST(llk_conflicts_have_true_examples)
{
    struct random random = {2};
    for (int round = 0; round < 1200; round++) {
        arena_free(&arena);
        const struct grammar *grammar = grammar_parse(&arena, grammar_random(&arena, &random));
        if (!grammar)
            continue;
        struct llk_verdict verdict =
            llk_test(lookahead_new(&arena, grammar, sets_compute(&arena, grammar)), 2 + round % 2);
        for (int i = 0; i < verdict.conflicts.count; i++) {
            const struct llk_conflict *conflict = &verdict.conflicts.items[i];
            prediction_check(grammar, conflict->rules, conflict->lookahead.tokens,
                             conflict->lookahead.length, MOVES_OPEN);
        }
    }
    ck_assert_int_gt(tally.found, 60);
    ck_assert_int_ge(tally.found, tally.asked * 90 / 100);
}
END_TEST

static void nesting_check(const struct action_table *table, const struct obstacle *obstacle)
{
    const struct automaton *automaton = table->automaton;
    const struct grammar *grammar = automaton->grammar;
    const item_id items[] = {obstacle->items.items[0], VECTOR_LAST(&obstacle->items)};
    struct nesting nesting = nesting_find(&arena, table, obstacle, items);
    tally.asked++;
    tally.found += nesting.has_input;
    bool is_met = !nesting.has_input;
    for (symbol_id token = 0; !is_met && token < grammar->token_count; token++) {
        int_vector tops = table_run(&arena, table, nesting.input, token);
        for (int i = 0; i < tops.count; i++) {
            const struct state *top = &automaton->states.items[tops.items[i]];
            is_met |= ints_search(top->kernel, top->kernel_count, items[0]) >= 0 &&
                      ints_search(top->kernel, top->kernel_count, items[1]) >= 0;
        }
    }
    REQUIRE(grammar, is_met);
    for (int way = 0; way < 2; way++) {
        const struct reading *reading = &nesting.readings[way];
        if (reading->branches.count == 0)
            continue;
        tree_check(&arena, grammar, reading);
        const struct branch *focus = &reading->branches.items[reading->focus];
        REQUIRE(grammar, focus->move.rule == automaton->items[items[way]].rule);
        REQUIRE(grammar, focus->begin <= reading->point && reading->point <= focus->end);
        int_vector tops = table_run(&arena, table, reading->tokens, SYMBOL_END);
        REQUIRE(grammar, tops.count > 0 && VECTOR_LAST(&tops) ==
                                               state_next(automaton->states.items, grammar->start));
    }
}

START_TEST(obstacles_have_true_examples)
{
    struct random random = {3};
    for (int round = 0; round < 4000; round++) {
        arena_free(&arena);
        const struct grammar *grammar = grammar_parse(&arena, grammar_random(&arena, &random));
        const struct action_table *table = grammar ? lalr_build(&arena, grammar) : NULL;
        if (!table || endless_loop_find(table).rule != NO_RULE)
            continue;
        struct derive_options options = {.is_skipped =
                                             ARENA_ARRAY(&arena, bool, grammar->rule_count)};
        struct obstacle obstacle;
        if (!machine_derive(&arena, table, options, &obstacle))
            nesting_check(table, &obstacle);
    }
    ck_assert_int_gt(tally.found, 30);
    ck_assert_int_ge(tally.found, tally.asked * 80 / 100);
}
END_TEST

START_TEST(loops_have_true_examples)
{
    struct random random = {4};
    for (int round = 0; round < 2000; round++) {
        arena_free(&arena);
        const struct grammar *grammar = grammar_parse(&arena, grammar_random(&arena, &random));
        if (!grammar)
            continue;
        const struct action_table *table = lalr_build(&arena, grammar);
        struct endless_loop loop = endless_loop_find(table);
        int_vector input = {0};
        tally.asked += loop.rule != NO_RULE;
        if (loop.rule == NO_RULE || !loop_input_find(&arena, table, loop, &input))
            continue;
        tally.found++;
        REQUIRE(grammar, table_run(&arena, table, input, loop.token).count == ENDLESS_MOVES);
    }
    ck_assert_int_gt(tally.found, 30);
    ck_assert_int_ge(tally.found, tally.asked * 70 / 100);
}
END_TEST

Suite *refusals_suite(void)
{
    Suite *suite = suite_create("refusals");
    TCase *cases = tcase_create("refusals");
    tcase_set_timeout(cases, 0);
    tcase_add_checked_fixture(cases, NULL, teardown);
    tcase_add_test(cases, ll1_conflicts_have_true_examples);
    tcase_add_test(cases, llk_conflicts_have_true_examples);
    tcase_add_test(cases, obstacles_have_true_examples);
    tcase_add_test(cases, loops_have_true_examples);
    suite_add_tcase(suite, cases);
    return suite;
}
