/* Automata, the machine derived from them, and the packing of its rows: on random grammars, each
 * against a slower definition of the same thing. */
#include "suites.h"

#include "bottomup/lookaheads.h"
#include "bottomup/loops.h"
#include "bottomup/split.h"
#include "front_fixture.h"
#include "invention.h"
#include "plan/pack.h"
#include "topdown/cuts.h"
#include "topdown/threading.h"

static struct reading reading;

static void teardown(void)
{
    arena_free(&reading.arena);
    reading = (struct reading){0};
}

static const struct grammar_shape shape = {
    .declarations = "%left 'a'\n%right 'b'",
    .token_count = 4,
    .fewest_nonterminals = 3,
    .most_nonterminals = 3,
    .third_rule_percent = 33,
    .longest_start_rule = 3,
    .longest_rule = 3,
    .token_percent = 57,
};

/* The LALR(1) automaton of a random grammar, or null if that derives nothing. */
static struct automaton *automaton_invent(struct random *random)
{
    teardown();
    reading_try(&reading, grammar_invent(&reading.arena, random, &shape));
    if (!reading.grammar)
        return NULL;
    struct automaton *automaton = automaton_build(&reading.arena, reading.grammar,
                                                  sets_compute(&reading.arena, reading.grammar));
    lookaheads_lalr(&reading.arena, automaton);
    return automaton;
}

START_TEST(lalr_lookaheads_are_the_canonical_ones_merged)
{
    struct random random = {1};
    int split = 0;
    for (int round = 0; round < 400; round++) {
        const struct automaton *lalr = automaton_invent(&random);
        if (!lalr)
            continue;
        const struct automaton *canonical = automaton_canonical(&reading.arena, lalr);
        split += canonical->states.count > lalr->states.count;
        for (state_id core = 0; core < lalr->states.count; core++) {
            for (int r = 0; r < lalr->states.items[core].reduction_count; r++) {
                struct bitset own = lalr->states.items[core].reductions[r].lookahead;
                struct bitset merged = bitset_new(&reading.arena, reading.grammar->token_count);
                for (state_id id = 0; id < canonical->states.count; id++)
                    if (canonical->states.items[id].core == core)
                        bitset_unite(merged, canonical->states.items[id].reductions[r].lookahead);
                ck_assert_int_eq(bitset_count(merged), bitset_count(own));
                ck_assert(!bitset_unite(merged, own));
            }
        }
    }
    ck_assert_int_gt(split, 50);
}
END_TEST

enum { SENTENCE_LENGTH = 12 };

/* A run's log has `?` where a token is read, a number for each reduction, and `!` on success. */
static const char *table_run(const struct action_table *table, const symbol_id *input)
{
    const struct state *states = table->automaton->states.items;
    struct text log = {.arena = &reading.arena};
    int_vector stack = {0};
    VECTOR_PUSH(log.arena, &stack, 0);
    for (bool is_held = false; !state_accepts(&states[VECTOR_LAST(&stack)]);) {
        const struct row *row = &table->rows[VECTOR_LAST(&stack)];
        text_add(&log, row_reads(row) && !is_held ? "?" : "");
        is_held |= row_reads(row);
        struct action action = row_action(row, *input);
        if (action.kind == ACTION_ERROR)
            return text_string(&log);
        state_id next = action.target;
        if (action.kind == ACTION_SHIFT) {
            input++;
            is_held = false;
        } else {
            text_format(&log, "%d ", action.target);
            stack.count -= reading.grammar->rules[action.target].length;
            next =
                state_next(&states[VECTOR_LAST(&stack)], reading.grammar->rules[action.target].lhs);
        }
        VECTOR_PUSH(log.arena, &stack, next);
    }
    text_add(&log, "!");
    return text_string(&log);
}

static const char *machine_run(const struct machine *machine, const symbol_id *input)
{
    struct text log = {.arena = &reading.arena};
    int_vector returns = {0};
    bool is_held = false;
    int exit = 0;
    for (node_id id = machine->start; id != NO_NODE;) {
        const struct node *node = &machine->nodes.items[id];
        id = node->next;
        if (node->operation == OP_BRANCH) {
            struct arm arm = node_arm(node, *input);
            text_add(&log, is_held ? "" : "?");
            is_held = !arm.shifts;
            input += arm.shifts;
            id = arm.target;
        } else if (node->operation == OP_REDUCE) {
            text_format(&log, "%d ", node->rule);
        } else if (node->operation == OP_CALL) {
            VECTOR_PUSH(log.arena, &returns, node->next);
            id = node->callee;
        } else if (node->operation == OP_RETURN && returns.count > 0) {
            id = returns.items[--returns.count];
            exit = node->exit;
        } else if (node->operation == OP_EXIT) {
            id = node_arm(node, exit).target;
        } else if (node->operation == OP_ACCEPT) {
            text_add(&log, "!");
        }
    }
    return text_string(&log);
}

START_TEST(the_machine_takes_the_steps_of_its_table)
{
    struct random random = {2};
    int accepted = 0;
    int refused = 0;
    for (int round = 0; round < 1000; round++) {
        const struct automaton *automaton = automaton_invent(&random);
        if (!automaton || reading.grammar->token_count == SYMBOL_UNDEFINED + 1)
            continue;
        struct arena *arena = &reading.arena;
        const struct action_table *table =
            actions_resolve(arena, automaton,
                            (struct action_policy){.default_reductions = DEFAULT_REDUCTIONS_MOST});
        if (endless_loop_find(table).rule != NO_RULE)
            continue;
        struct obstacle obstacle;
        struct derive_options options = {.is_skipped =
                                             ARENA_ARRAY(arena, bool, reading.grammar->rule_count)};
        const struct machine *machine = machine_derive(arena, table, options, &obstacle);
        refused += !machine;
        struct islands islands;
        if (!machine)
            machine = machine_derive_with_islands(arena, table, options, &islands);
        const struct machine *ascent = machine_derive_ascent(arena, table, options, &islands);
        for (int sentence = 0; sentence < 30; sentence++) {
            symbol_id input[SENTENCE_LENGTH + 1] = {SYMBOL_END};
            int choices = reading.grammar->token_count - SYMBOL_UNDEFINED - 1;
            for (int i = random_below(&random, SENTENCE_LENGTH) / 2 - 1; i >= 0; i--)
                input[i] = SYMBOL_UNDEFINED + 1 + random_below(&random, choices);
            const char *expected = table_run(table, input);
            ck_assert_str_eq(machine_run(machine, input), expected);
            ck_assert_str_eq(machine_run(machine_thread(arena, machine), input), expected);
            ck_assert_str_eq(machine_run(ascent, input), expected);
            accepted += strchr(expected, '!') != NULL;
        }
    }
    ck_assert_int_gt(accepted, 1000);
    ck_assert_int_gt(refused, 0);
}
END_TEST

START_TEST(a_packed_row_has_its_own_entries_and_no_others)
{
    enum { ROWS = 300, SPAN = 90 };
    struct random random = {3};
    struct packer packer = {.rows = {.arena = &reading.arena}};
    int *values = ARENA_ARRAY(&reading.arena, int, ROWS *SPAN);
    int numbers[ROWS];
    for (int row = 0; row < ROWS; row++) {
        int rarity = 2 + random_below(&random, 80);
        for (int key = 0; key < SPAN; key++)
            if (random_below(&random, rarity) == 0)
                packer_add(&packer, key, values[row * SPAN + key] = 1 + random_below(&random, 3));
        numbers[row] = packer_end_row(&packer, SPAN);
    }
    struct packed packed = packer_finish(&packer);
    for (int row = 0; row < ROWS; row++) {
        ck_assert_int_le(packed.starts[numbers[row]] + SPAN, packed.slot_count);
        for (int key = 0; key < SPAN; key++) {
            const int *slot = &packed.slots[2 * (packed.starts[numbers[row]] + key)];
            ck_assert_int_eq(slot[0] == key ? slot[1] : 0, values[row * SPAN + key]);
        }
    }
    ck_assert_int_lt(packed.slot_count, ROWS * SPAN / 8);
}
END_TEST

Suite *machine_suite(void)
{
    Suite *suite = suite_create("machine");
    TCase *cases = tcase_create("machine");
    tcase_add_checked_fixture(cases, NULL, teardown);
    tcase_set_timeout(cases, 120);
    tcase_add_test(cases, lalr_lookaheads_are_the_canonical_ones_merged);
    tcase_add_test(cases, the_machine_takes_the_steps_of_its_table);
    tcase_add_test(cases, a_packed_row_has_its_own_entries_and_no_others);
    suite_add_tcase(suite, cases);
    return suite;
}
