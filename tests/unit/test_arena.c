/* Arenas, and the strings that grow in them. */
#include "suites.h"

#include "support/arena.h"
#include "support/text.h"

#include <stdalign.h>
#include <stdint.h>
#include <string.h>

START_TEST(objects_are_zeroed_aligned_and_apart)
{
    enum { COUNT = 300, STEP = 131 }; /* sizes from 0 to well past what shares a block */
    struct arena arena = {0};
    unsigned char *objects[COUNT];
    for (size_t i = 0; i < COUNT; i++) {
        objects[i] = arena_alloc(&arena, i, STEP);
        ck_assert_uint_eq((uintptr_t)objects[i] % alignof(max_align_t), 0);
        size_t zeros = 0;
        for (size_t at = 0; at < i * STEP; at++)
            zeros += objects[i][at] == 0;
        ck_assert_uint_eq(zeros, i * STEP);
        memset(objects[i], (int)(i % 255 + 1), i * STEP);
    }
    for (size_t i = 1; i < COUNT; i++) {
        ck_assert_uint_eq(objects[i][0], i % 255 + 1);
        ck_assert_uint_eq(objects[i][i * STEP - 1], i % 255 + 1);
    }
    arena_free(&arena);
}
END_TEST

START_TEST(copies_are_independent)
{
    struct arena arena = {0};
    int *sevens = arena_ints(&arena, 3, 7);
    int *copy = arena_copy(&arena, sevens, 3, sizeof *sevens);
    sevens[2] = 0;
    ck_assert_int_eq(copy[2], 7);
    ck_assert_str_eq(arena_string(&arena, "abcdef", 3), "abc");
    ck_assert_str_eq(arena_string(&arena, NULL, 0), "");
    arena_free(&arena);
}
END_TEST

START_TEST(a_freed_arena_can_be_used_again)
{
    struct arena arena = {0};
    arena_format(&arena, "%d", 1);
    arena_free(&arena);
    ck_assert_ptr_null(arena.blocks);
    ck_assert_str_eq(arena_format(&arena, "%s=%d", "x", 2), "x=2");
    arena_free(&arena);
}
END_TEST

START_TEST(text_holds_any_bytes)
{
    struct arena arena = {0};
    struct text text = {.arena = &arena};
    ck_assert_str_eq(text_string(&text), "");
    text_add(&text, "ab");
    text_add_char(&text, '\0');
    text_add_bytes(&text, "c\0d", 3);
    ck_assert_uint_eq(text.length, 6);
    ck_assert_mem_eq(text_string(&text), "ab\0c\0d", 7);
    arena_free(&arena);
}
END_TEST

START_TEST(formatting_is_whole_at_every_length)
{
    for (int width = 1; width < 200; width++) {
        struct arena arena = {0};
        struct text text = {.arena = &arena};
        text_add(&text, "<");
        text_format(&text, "%*d", width, 7);
        text_add(&text, ">");
        ck_assert_uint_eq(strlen(text_string(&text)), (size_t)width + 2);
        ck_assert_int_eq(text.bytes[0], '<');
        ck_assert_str_eq(text.bytes + width, "7>");
        arena_free(&arena);
    }
}
END_TEST

Suite *arena_suite(void)
{
    Suite *suite = suite_create("arena");
    TCase *tests = tcase_create("arena");
    tcase_add_test(tests, objects_are_zeroed_aligned_and_apart);
    tcase_add_test(tests, copies_are_independent);
    tcase_add_test(tests, a_freed_arena_can_be_used_again);
    tcase_add_test(tests, text_holds_any_bytes);
    tcase_add_test(tests, formatting_is_whole_at_every_length);
    suite_add_tcase(suite, tests);
    return suite;
}
