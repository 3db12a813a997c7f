/* Everything that is said of a conflict is checked on the action table: the input gets there, and
 * each reading is a parse that makes its move there. */
#include "bottomup/split.h"
#include "example_fixture.h"
#include "explain/conflict/causes.h"
#include "suites.h"

static struct arena arena;

static struct tally {
    int causes;
    int inputs;
    int shadowed;
    int natures[NATURE_AMBIGUOUS + 1];
} tally;

static void teardown(void)
{
    arena_free(&arena);
    tally = (struct tally){0};
}

static bool row_disputes(const struct row *row, symbol_id token, rule_id rule)
{
    for (int i = 0; i < row->raw_conflicts.count; i++) {
        struct raw_conflict raw_conflict = row->raw_conflicts.items[i];
        if (raw_conflict.token == token && raw_conflict.verdict == VERDICT_NONE &&
            (raw_conflict.rule == rule || raw_conflict.rival == rule))
            return true;
    }
    return false;
}

/* The parse follows the table up to the conflict, and afterwards leaves it only in conflicts. */
static void reading_check(const struct action_table *table, const struct example *example, int way)
{
    const struct grammar *grammar = table->automaton->grammar;
    const struct reading *reading = &example->readings[way];
    struct conflict conflict = example->conflict;
    tree_check(&arena, grammar, reading);
    int_vector stack = {0};
    VECTOR_PUSH(&arena, &stack, 0);
    bool has_met = false;
    for (int id = 0, read = 0; id <= reading->branches.count; id++) {
        struct move move = id < reading->branches.count ? reading->branches.items[id].move
                                                        : (struct move){SYMBOL_END, NO_RULE};
        symbol_id token = token_at(reading->tokens, read, SYMBOL_END);
        const struct row *row = &table->rows[VECTOR_LAST(&stack)];
        has_met |= read == reading->point && VECTOR_LAST(&stack) == conflict.state &&
                   token == conflict.token && move.rule == conflict.rules[way];
        struct action action = row_action(row, token);
        if (move.token != NO_SYMBOL)
            REQUIRE(grammar, action.kind == ACTION_SHIFT);
        else if (action.kind != ACTION_REDUCE || action.target != move.rule)
            REQUIRE(grammar,
                    (has_met || example->is_shadowed) && row_disputes(row, token, move.rule));
        read += move.token != NO_SYMBOL;
        move_make(&arena, table->automaton, &stack, move);
    }
    REQUIRE(grammar, has_met);
}

static void example_check(const struct action_table *table, const struct example *example)
{
    const struct grammar *grammar = table->automaton->grammar;
    if (example->has_input && !example->is_shadowed) {
        int_vector tops = table_run(&arena, table, example->input, example->conflict.token);
        bool is_met = false;
        for (int i = 0; i < tops.count; i++)
            is_met |= tops.items[i] == example->conflict.state;
        REQUIRE(grammar, is_met);
    }
    for (int way = 0; way < 2; way++)
        if (example->readings[way].branches.count > 0)
            reading_check(table, example, way);
    if (example->nature == NATURE_AMBIGUOUS)
        ambiguity_check(grammar, example->readings);
}

/* Whether a state with the conflict's items has the same conflict. */
static bool table_has(const struct action_table *table, state_id core, struct conflict conflict)
{
    for (state_id id = 0; id < table->automaton->states.count; id++) {
        const struct row *row = &table->rows[id];
        if (row->is_reachable && table->automaton->states.items[id].core == core &&
            row_disputes(row, conflict.token, conflict.rules[1]) &&
            (conflict.rules[0] == NO_RULE ? row_action(row, conflict.token).kind == ACTION_SHIFT
                                          : row_disputes(row, conflict.token, conflict.rules[0])))
            return true;
    }
    return false;
}

/* `canonical` is null where it would be too large. */
static void table_check(const struct action_table *table, const struct action_table *lalr,
                        const struct action_table *canonical)
{
    const struct grammar *grammar = table->automaton->grammar;
    struct inquiry inquiry = inquiry_new(&arena, table, lalr, (struct rehearser){0});
    for (int i = 0; i < inquiry.causes.count; i++) {
        const struct cause *cause = &inquiry.causes.items[i];
        struct example example = cause_example(&inquiry, cause);
        example_check(table, &example);
        struct example last = conflict_example(&inquiry, VECTOR_LAST(&cause->conflicts));
        example_check(table, &last);

        state_id core = table->automaton->states.items[example.conflict.state].core;
        if (conflict_is_weak(&inquiry, example.conflict))
            REQUIRE(grammar, !table_has(lalr, core, example.conflict));
        else if (example.nature == NATURE_APART && canonical)
            REQUIRE(grammar, !table_has(canonical, core, example.conflict));
        tally.causes++;
        tally.inputs += example.has_input;
        tally.shadowed += example.is_shadowed;
        tally.natures[example.nature]++;
    }
}

enum way { WAY_LALR, WAY_UNMERGED, WAY_CANONICAL, WAY_SLR, WAY_LR0, WAY_COUNT };

static void grammar_check(const struct grammar *grammar, enum way way)
{
    const struct action_table *lalr = lalr_build(&arena, grammar);
    const struct action_table *canonical =
        actions_resolve(&arena, automaton_canonical(&arena, lalr->automaton), yacc_policy);
    const struct action_table *table = way == WAY_CANONICAL ? canonical : lalr;
    if (way == WAY_UNMERGED) {
        table = actions_unmerge(&arena, lalr);
    } else if (way == WAY_SLR || way == WAY_LR0) {
        struct automaton *automaton = cores_build(&arena, grammar);
        if (way == WAY_SLR)
            lookaheads_slr(automaton);
        else
            lookaheads_lr0(&arena, automaton);
        table = actions_resolve(&arena, automaton, yacc_policy);
    }
    table_check(table, lalr, canonical);
}

/* The first cause of each, under LALR(1). */
static const struct {
    const char *text;
    enum nature nature;
    const char *input;
} known[] = {
    {"%%\ne: e '+' e | 'n';", NATURE_AMBIGUOUS, "'n' '+' 'n' . '+'"},
    {"%%\ns: 'i' s | 'i' s 'e' s | 'o';", NATURE_AMBIGUOUS, "'i' 'i' 'o' . 'e'"},
    {"%%\ns: a 'a' | b 'a'; a: 'b'; b: 'b';", NATURE_AMBIGUOUS, "'b' . 'a'"},
    {"%%\ns: a 'a' 'x' | b 'a' 'y'; a: 'b'; b: 'b';", NATURE_OPEN, "'b' . 'a'"},
    {"%%\ns: 'a' e 'c' | 'a' f 'd' | 'b' f 'c' | 'b' e 'd'; e: 'e'; f: 'e';", NATURE_APART,
     "'a' 'e' . 'c'"},
    /* The shortest context is not the ambiguous one. */
    {"%%\ns: a 'x' 'y' | b 'x' 'z' | 'p' 'q' t; t: a 'x' | b 'x'; a: 'a'; b: 'a';",
     NATURE_AMBIGUOUS, "'a' . 'x'"},
    /* Precedence takes `'a' . 'b'` from the shortest x, so the input needs the longer one. */
    {"%right 'a' 'b'\n%%\ns: x 'b' e | 'a' 'b'; x: 'a' | 'c' 'c'; e: e '+' e | 'n';",
     NATURE_AMBIGUOUS, "'c' 'c' 'b' 'n' '+' 'n' . '+'"},
    /* The second tree would need a chain that %nonassoc forbids. */
    {"%nonassoc '<'\n%%\ns: a e | b 'n' '<' 'n' '<' 'n'; a: 'a'; b: 'a'; e: e '<' e | 'n';",
     NATURE_OPEN, "'a' . 'n'"},
    {"%%\ns: s | 'a';", NATURE_AMBIGUOUS, "'a' . (end of input)"},
    {"%%\ns: o s 'x' | 'y'; o: %empty;", NATURE_OPEN, ". 'y'"},
    {"%%\ns: 'a' {} 'b' 'c' | 'a' 'b' 'd';", NATURE_OPEN, "'a' . 'b'"},
    {"%%\ns: p e; p: error | 'a' 'b' 'c'; e: e e | 'n';", NATURE_AMBIGUOUS,
     "'a' 'b' 'c' 'n' 'n' . 'n'"},
    {"%token END 0\n%%\ns: 'a' | 'a' END;", NATURE_OPEN, "'a' . END"},
};

START_TEST(known_conflicts_get_their_shortest_inputs)
{
    const struct grammar *grammar = grammar_parse(&arena, known[_i].text);
    const struct action_table *table = lalr_build(&arena, grammar);
    struct inquiry inquiry = inquiry_new(&arena, table, table, (struct rehearser){0});
    struct example example = cause_example(&inquiry, &inquiry.causes.items[0]);
    ck_assert_str_eq(input_display(&arena, grammar, example.input, example.conflict.token),
                     known[_i].input);
    ck_assert_int_eq(example.nature, known[_i].nature);
    ck_assert(!example.is_shadowed);
    for (int way = 0; way < WAY_COUNT; way++)
        grammar_check(grammar, (enum way)way);
}
END_TEST

START_TEST(examples_of_random_grammars_are_true)
{
    struct random random = {(uint64_t)_i};
    for (int round = 0; round < 250; round++) {
        arena_free(&arena);
        const struct grammar *grammar = grammar_parse(&arena, grammar_random(&arena, &random));
        if (grammar)
            grammar_check(grammar, (enum way)_i);
    }
    ck_assert_int_gt(tally.causes, 150);
    ck_assert_int_gt(tally.inputs, tally.causes * 95 / 100);
    ck_assert_int_lt(tally.shadowed, tally.causes / 4);
    ck_assert_int_gt(tally.natures[NATURE_AMBIGUOUS], 80);
    ck_assert_int_gt(tally.natures[NATURE_OPEN], 10);
    if (_i == WAY_LR0)
        ck_assert_int_gt(tally.natures[NATURE_APART], 50);
}
END_TEST

/* Palindromes are unambiguous, and no search can be done with them. */
START_TEST(a_hopeless_search_stops)
{
    const struct grammar *grammar = grammar_parse(&arena, "%%\ns: 'a' s 'a' | 'b' s 'b' | %empty;");
    const struct action_table *table = lalr_build(&arena, grammar);
    struct inquiry inquiry = inquiry_new(&arena, table, table, (struct rehearser){0});
    struct lr_index *lr_index = lr_index_new(&arena, table);
    struct example example = example_find(
        &arena, lr_index, inquiry.causes.items[0].conflicts.items[0], MOVES_SETTLED, EXAMPLE_STEPS);
    ck_assert_int_eq(example.nature, NATURE_OPEN);
    ck_assert(example.has_pair);
    ck_assert_int_le(lr_index->steps, EXAMPLE_STEPS);
}
END_TEST

Suite *examples_suite(void)
{
    Suite *suite = suite_create("examples");
    TCase *cases = tcase_create("examples");
    tcase_set_timeout(cases, 0);
    tcase_add_checked_fixture(cases, NULL, teardown);
    tcase_add_loop_test(cases, known_conflicts_get_their_shortest_inputs, 0, COUNT_OF(known));
    tcase_add_loop_test(cases, examples_of_random_grammars_are_true, 0, WAY_COUNT);
    tcase_add_test(cases, a_hopeless_search_stops);
    suite_add_tcase(suite, cases);
    return suite;
}
