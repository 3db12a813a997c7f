/* Hash-consed sets of tokens, against plain bit sets. */
#include "analysis/pool.h"
#include "suites.h"
#include "support/random.h"

static const int token_counts[] = {3, 63, 64, 65, 128, 200};

START_TEST(a_token_s_set_holds_it_alone)
{
    struct arena arena = {0};
    struct pool pool = pool_new(&arena, &arena, token_counts[_i]);
    ck_assert(bitset_is_empty(pool_tokens(&pool, SET_EMPTY)));
    for (int token = 0; token < token_counts[_i]; token++) {
        struct bitset set = pool_tokens(&pool, set_of_token(token));
        ck_assert_int_eq(bitset_count(set), 1);
        ck_assert_int_eq(bitset_next(set, 0), token);
    }
    arena_free(&arena);
}
END_TEST

START_TEST(equal_unions_are_one_set)
{
    struct arena arena = {0};
    struct pool pool = pool_new(&arena, &arena, 100);
    pool_add(&pool, set_of_token(1));
    pool_add(&pool, set_of_token(99));
    set_id pair = pool_unite(&pool);
    pool_add(&pool, set_of_token(99));
    pool_add(&pool, pair);
    pool_add(&pool, SET_EMPTY);
    ck_assert_int_eq(pool_unite(&pool), pair);
    ck_assert_int_eq(pool_unite(&pool), SET_EMPTY);
    arena_free(&arena);
}
END_TEST

START_TEST(propagation_agrees_with_that_of_bit_sets)
{
    enum { VERTICES = 80 };
    int token_count = token_counts[_i];
    struct arena arena = {0};
    struct random random = {(uint64_t)_i};
    struct pool pool = pool_new(&arena, &arena, token_count);
    struct graph graph = graph_new(&arena, VERTICES);
    struct bitset *plain = bitset_array(&arena, VERTICES, token_count);
    set_id sets[VERTICES];
    for (int vertex = 0; vertex < VERTICES; vertex++) {
        for (int left = random_below(&random, 3); left > 0; left--)
            graph_add_edge(&graph, vertex, random_below(&random, VERTICES));
        for (int left = random_below(&random, 3); left > 0; left--) {
            int token = random_below(&random, token_count);
            bitset_add(plain[vertex], token);
            pool_add(&pool, set_of_token(token));
        }
        sets[vertex] = pool_unite(&pool);
    }
    graph_propagate(&graph, plain);
    pool_propagate(&pool, &graph, sets);
    for (int vertex = 0; vertex < VERTICES; vertex++)
        ck_assert_mem_eq(pool_tokens(&pool, sets[vertex]).words, plain[vertex].words,
                         (size_t)plain->word_count * sizeof *plain->words);
    arena_free(&arena);
}
END_TEST

Suite *pool_suite(void)
{
    Suite *suite = suite_create("pool");
    TCase *tests = tcase_create("pool");
    tcase_add_loop_test(tests, a_token_s_set_holds_it_alone, 0, COUNT_OF(token_counts));
    tcase_add_test(tests, equal_unions_are_one_set);
    tcase_add_loop_test(tests, propagation_agrees_with_that_of_bit_sets, 0, COUNT_OF(token_counts));
    suite_add_tcase(suite, tests);
    return suite;
}
