/* Components and propagation, against reachability found the slow way. */
#include "suites.h"

#include "support/graph.h"
#include "support/random.h"

enum { MOST_VERTICES = 14, ROUNDS = 400 };

struct sample {
    struct graph graph;
    bool reaches[MOST_VERTICES][MOST_VERTICES]; /* by one edge or more */
};

static struct sample sample_make(struct arena *arena, struct random *random)
{
    int count = 1 + random_below(random, MOST_VERTICES);
    struct sample sample = {.graph = graph_new(arena, count)};
    for (int edges = random_below(random, 2 * count + 1); edges > 0; edges--) {
        int from = random_below(random, count);
        int to = random_below(random, count);
        graph_add_edge(&sample.graph, from, to);
        sample.reaches[from][to] = true;
    }
    for (int via = 0; via < count; via++)
        for (int from = 0; from < count; from++)
            for (int to = 0; to < count; to++)
                sample.reaches[from][to] |= sample.reaches[from][via] && sample.reaches[via][to];
    return sample;
}

START_TEST(components_are_mutual_reachability)
{
    struct random random = {1};
    for (int round = 0; round < ROUNDS; round++) {
        struct arena arena = {0};
        struct sample sample = sample_make(&arena, &random);
        struct components components = graph_components(&sample.graph);
        const int *of = components.of;
        int count = sample.graph.vertex_count;
        unsigned listed = 0;
        bool ok = of[components.order[count - 1]] == components.count - 1;
        for (int a = 0; a < count; a++) {
            listed |= 1U << components.order[a];
            ok &= a == 0 || of[components.order[a - 1]] <= of[components.order[a]];
            ok &= components.cyclic[of[a]] == sample.reaches[a][a];
            for (int b = 0; b < count; b++) {
                ok &=
                    (of[a] == of[b]) == (a == b || (sample.reaches[a][b] && sample.reaches[b][a]));
                ok &= !sample.reaches[a][b] || of[a] >= of[b];
            }
        }
        ck_assert_msg(ok && listed == (1U << count) - 1, "round %d", round);
        arena_free(&arena);
    }
}
END_TEST

START_TEST(sets_spread_to_all_that_reach_them)
{
    struct random random = {2};
    for (int round = 0; round < ROUNDS; round++) {
        struct arena arena = {0};
        struct sample sample = sample_make(&arena, &random);
        int count = sample.graph.vertex_count;
        struct bitset *sets = bitset_array(&arena, count, count);
        for (int vertex = 0; vertex < count; vertex++)
            bitset_add(sets[vertex], vertex);
        graph_propagate(&sample.graph, sets);
        bool ok = true;
        for (int a = 0; a < count; a++)
            for (int b = 0; b < count; b++)
                ok &= bitset_has(sets[a], b) == (a == b || sample.reaches[a][b]);
        ck_assert_msg(ok, "round %d", round);
        arena_free(&arena);
    }
}
END_TEST

START_TEST(depth_needs_no_stack)
{
    enum { DEPTH = 300000 };
    struct arena arena = {0};
    struct graph graph = graph_new(&arena, DEPTH);
    for (int vertex = 1; vertex < DEPTH; vertex++)
        graph_add_edge(&graph, vertex - 1, vertex);
    ck_assert_int_eq(graph_components(&graph).count, DEPTH);
    graph_add_edge(&graph, DEPTH - 1, 0);
    ck_assert_int_eq(graph_components(&graph).count, 1);
    arena_free(&arena);
}
END_TEST

Suite *graph_suite(void)
{
    Suite *suite = suite_create("graph");
    TCase *tests = tcase_create("graph");
    tcase_add_test(tests, components_are_mutual_reachability);
    tcase_add_test(tests, sets_spread_to_all_that_reach_them);
    tcase_add_test(tests, depth_needs_no_stack);
    suite_add_tcase(suite, tests);
    return suite;
}
