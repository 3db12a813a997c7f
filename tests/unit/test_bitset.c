/* Bit sets, with members on both sides of a word's end. */
#include "suites.h"

#include "support/bitset.h"

enum { SIZE = 3 * BITSET_WORD_BITS };

static struct bitset multiples_of(struct arena *arena, int step)
{
    struct bitset set = bitset_new(arena, SIZE);
    for (int member = 0; member < SIZE; member += step)
        bitset_add(set, member);
    return set;
}

START_TEST(members_come_in_ascending_order)
{
    static const int members[] = {0, BITSET_WORD_BITS - 1, BITSET_WORD_BITS, SIZE - 1};
    struct arena arena = {0};
    struct bitset set = bitset_new(&arena, SIZE);
    ck_assert(bitset_is_empty(set));
    for (int i = 3; i >= 0; i--)
        bitset_add(set, members[i]);

    int member = -1;
    for (int i = 0; i < 4; i++) {
        member = bitset_next(set, member + 1);
        ck_assert_int_eq(member, members[i]);
    }
    ck_assert_int_eq(bitset_next(set, SIZE), -1);
    arena_free(&arena);
}
END_TEST

START_TEST(operations_agree_with_arithmetic)
{
    struct arena arena = {0};
    struct bitset threes = multiples_of(&arena, 3);
    struct bitset either = multiples_of(&arena, 2);
    struct bitset both = multiples_of(&arena, 2);
    struct bitset only_even = multiples_of(&arena, 2);
    ck_assert(bitset_unite(either, threes));
    ck_assert(!bitset_unite(either, threes));
    bitset_intersect(both, threes);
    bitset_subtract(only_even, threes);

    for (int n = 0; n < SIZE; n++) {
        ck_assert(bitset_has(either, n) == (n % 2 == 0 || n % 3 == 0));
        ck_assert(bitset_has(both, n) == (n % 6 == 0));
        ck_assert(bitset_has(only_even, n) == (n % 2 == 0 && n % 3 != 0));
    }
    ck_assert_int_eq(bitset_count(both), SIZE / 6);
    ck_assert(bitset_overlaps(both, threes));
    ck_assert(!bitset_overlaps(only_even, threes));
    arena_free(&arena);
}
END_TEST

Suite *bitset_suite(void)
{
    Suite *suite = suite_create("bitset");
    TCase *tests = tcase_create("bitset");
    tcase_add_test(tests, members_come_in_ascending_order);
    tcase_add_test(tests, operations_agree_with_arithmetic);
    suite_add_tcase(suite, tests);
    return suite;
}
