/* Vectors, sorted ints and intern tables. */
#include "suites.h"

#include "support/intern.h"
#include "support/random.h"

#include <string.h>

START_TEST(vectors_keep_their_items_as_they_grow)
{
    struct pair {
        int number;
        char letter;
    };
    struct arena arena = {0};
    VECTOR(struct pair) pairs = {0};
    for (int i = 0; i < 1000; i++)
        VECTOR_PUSH(&arena, &pairs, (struct pair){i, 'x'});
    ck_assert_int_eq(pairs.count, 1000);
    ck_assert_int_eq(VECTOR_LAST(&pairs).letter, 'x');
    for (int i = 0; i < pairs.count; i++)
        ck_assert_int_eq(pairs.items[i].number, i);
    arena_free(&arena);
}
END_TEST

START_TEST(sorting_agrees_with_counting)
{
    enum { LONGEST = 40, RANGE = 30 };
    struct random random = {1};
    for (int count = 0; count <= LONGEST; count++) {
        int items[LONGEST];
        int tally[RANGE] = {0};
        for (int i = 0; i < count; i++) {
            items[i] = random_below(&random, RANGE);
            tally[items[i]]++;
        }
        ints_sort(items, count);
        int at = 0;
        for (int value = 0; value < RANGE; value++) {
            ck_assert_int_eq(ints_search(items, count, value), tally[value] ? at : -1);
            for (int i = 0; i < tally[value]; i++)
                ck_assert_int_eq(items[at++], value);
        }
    }
}
END_TEST

START_TEST(keys_are_numbered_as_they_first_come)
{
    struct arena arena = {0};
    struct intern table = {.arena = &arena};
    ck_assert_int_eq(intern_find(&table, "a", 1), -1);
    ck_assert_int_eq(intern_add(&table, "a", 1), 0);
    ck_assert_int_eq(intern_add(&table, "a\0", 2), 1);
    ck_assert_int_eq(intern_add(&table, NULL, 0), 2);
    ck_assert_int_eq(intern_add(&table, "ab", 1), 0);
    ck_assert_int_eq(intern_find(&table, "", 0), 2);
    ck_assert_int_eq(intern_find(&table, "b", 1), -1);
    ck_assert_int_eq(table.keys.count, 3);
    arena_free(&arena);
}
END_TEST

START_TEST(keys_survive_growth)
{
    struct arena arena = {0};
    struct intern table = {.arena = &arena};
    intern_add(&table, "first", strlen("first"));
    const char *first = table.keys.items[0].bytes;
    for (int round = 0; round < 2; round++)
        for (int i = 1; i < 3000; i++)
            ck_assert_int_eq(intern_ints(&table, (int[]){i % 7, i / 7, 0}, 3), i);
    ck_assert_ptr_eq(table.keys.items[0].bytes, first);
    ck_assert_str_eq(first, "first");
    arena_free(&arena);
}
END_TEST

Suite *containers_suite(void)
{
    Suite *suite = suite_create("containers");
    TCase *tests = tcase_create("containers");
    tcase_add_test(tests, vectors_keep_their_items_as_they_grow);
    tcase_add_test(tests, sorting_agrees_with_counting);
    tcase_add_test(tests, keys_are_numbered_as_they_first_come);
    tcase_add_test(tests, keys_survive_growth);
    suite_add_tcase(suite, tests);
    return suite;
}
