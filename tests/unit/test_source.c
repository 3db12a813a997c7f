/* Sources as editors save them, places in them, and UTF-8. */
#include "suites.h"

#include "support/source.h"
#include "support/utf8.h"

#include <string.h>

static struct arena arena;

static void setup(void)
{
    arena = (struct arena){0};
}

static void teardown(void)
{
    arena_free(&arena);
}

#define SOURCE(literal) source_from_bytes(&arena, "g.ll", literal, sizeof(literal) - 1)

START_TEST(line_ends_become_lf)
{
    const struct source *source = SOURCE("a\r\nb\rc\n\r\nd\r");
    ck_assert_str_eq(source->text, "a\nb\nc\n\nd\n");
    ck_assert_int_eq(source->length, 9);
    ck_assert_int_eq(source->line_starts.count, 6);
    ck_assert_str_eq(SOURCE("")->text, "");
}
END_TEST

START_TEST(only_a_leading_mark_is_dropped)
{
    ck_assert_str_eq(SOURCE("\xEF\xBB\xBFx\xEF\xBB\xBF")->text, "x\xEF\xBB\xBF");
    ck_assert_str_eq(SOURCE("\xEF\xBB")->text, "\xEF\xBB");
}
END_TEST

START_TEST(other_bytes_are_kept)
{
    const struct source *source = SOURCE("caf\xE9\0\f\xFF");
    ck_assert_int_eq(source->length, 7);
    ck_assert_mem_eq(source->text, "caf\xE9\0\f\xFF", 8);
}
END_TEST

START_TEST(utf16_becomes_utf8)
{
    const char *wanted = "%\n\xC3\xA9\xE5\xBC\x8F\xF0\x9F\x98\x80";
    ck_assert_str_eq(SOURCE("\xFF\xFE%\0\r\0\n\0\xE9\0\x0F\x5F\x3D\xD8\x00\xDE")->text, wanted);
    ck_assert_str_eq(SOURCE("\xFE\xFF\0%\0\r\0\n\0\xE9\x5F\x0F\xD8\x3D\xDE\x00")->text, wanted);
    ck_assert_str_eq(SOURCE("%\0%\0")->text, "%%");
    ck_assert_str_eq(SOURCE("\0%\0%")->text, "%%");
}
END_TEST

START_TEST(broken_utf16_is_marked)
{
    ck_assert_str_eq(SOURCE("\xFF\xFE\x3D\xD8x\0")->text, "\xEF\xBF\xBDx");
    ck_assert_str_eq(SOURCE("\xFF\xFE\x3D\xD8")->text, "\xEF\xBF\xBD");
    ck_assert_str_eq(SOURCE("\xFF\xFEx\0y")->text, "x\xEF\xBF\xBD");
}
END_TEST

static const char *place_of(const struct source *source, char letter)
{
    struct position position =
        source_position(source, (int)(strchr(source->text, letter) - source->text));
    return arena_format(&arena, "%d:%d", position.line, position.column);
}

START_TEST(columns_are_those_of_a_terminal)
{
    const struct source *source = SOURCE("a\tb\n1234567\tc\td\nόρος f\n式g\ne\xCC\x81h\n\xE9i");
    ck_assert_str_eq(place_of(source, 'a'), "1:1");
    ck_assert_str_eq(place_of(source, 'b'), "1:9");
    ck_assert_str_eq(place_of(source, '\n'), "1:10");
    ck_assert_str_eq(place_of(source, 'c'), "2:9");
    ck_assert_str_eq(place_of(source, 'd'), "2:17");
    ck_assert_str_eq(place_of(source, 'f'), "3:6");
    ck_assert_str_eq(place_of(source, 'g'), "4:3");
    ck_assert_str_eq(place_of(source, 'h'), "5:2");
    ck_assert_str_eq(place_of(source, 'i'), "6:2");
    ck_assert_str_eq(place_of(source, '\0'), "6:3");
    ck_assert_str_eq(place_of(SOURCE("x\n"), '\0'), "2:1");
}
END_TEST

START_TEST(reading_says_why_it_fails)
{
    const char *problem = NULL;
    ck_assert_ptr_null(source_read(&arena, ".", &problem));
    ck_assert_str_eq(problem, "it is a folder");
    ck_assert_ptr_null(source_read(&arena, "no/such/file.ll", &problem));
    ck_assert_str_eq(problem, "No such file or directory");
    ck_assert_ptr_null(source_read(&arena, "/dev/zero", &problem));
    ck_assert_str_eq(problem, "it is larger than the limit of 16 MiB");
}
END_TEST

START_TEST(characters_survive_encoding)
{
    static const uint32_t edges[] = {0, 0x7F, 0x80, 0x7FF, 0x800, 0xFFFF, 0x10000, 0x10FFFF};
    for (int i = 0; i < COUNT_OF(edges); i++) {
        struct text text = {.arena = &arena};
        utf8_add(&text, edges[i]);
        struct character character = utf8_decode(text.bytes, text.length);
        ck_assert(character.is_valid);
        ck_assert_uint_eq(character.code, edges[i]);
        ck_assert_int_eq(character.size, 1 + i / 2);
    }
}
END_TEST

START_TEST(malformed_utf8_is_taken_a_byte_at_a_time)
{
    /* A lone tail, two overlong forms, a surrogate, past the last code, cut short, a wrong tail. */
    static const char *const samples[] = {"\x80",         "\xC0\xAF",         "\xE0\x9F\xBF",
                                          "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE5\xBC",
                                          "\xC3x"};
    for (int i = 0; i < COUNT_OF(samples); i++) {
        struct character character = utf8_decode(samples[i], strlen(samples[i]));
        ck_assert(!character.is_valid);
        ck_assert_int_eq(character.size, 1);
    }
}
END_TEST

START_TEST(widths_count_wide_and_combining_letters)
{
    ck_assert_int_eq(utf8_width(""), 0);
    ck_assert_int_eq(utf8_width("έκφραση"), 7);
    ck_assert_int_eq(utf8_width("式_한"), 5);
    ck_assert_int_eq(utf8_width("e\xCC\x81"), 1);
    ck_assert_int_eq(utf8_width("\xF0\x9F\x98\x80"), 2);
}
END_TEST

Suite *source_suite(void)
{
    Suite *suite = suite_create("source");
    TCase *tests = tcase_create("source");
    tcase_add_checked_fixture(tests, setup, teardown);
    tcase_add_test(tests, line_ends_become_lf);
    tcase_add_test(tests, only_a_leading_mark_is_dropped);
    tcase_add_test(tests, other_bytes_are_kept);
    tcase_add_test(tests, utf16_becomes_utf8);
    tcase_add_test(tests, broken_utf16_is_marked);
    tcase_add_test(tests, columns_are_those_of_a_terminal);
    tcase_add_test(tests, reading_says_why_it_fails);
    tcase_add_test(tests, characters_survive_encoding);
    tcase_add_test(tests, malformed_utf8_is_taken_a_byte_at_a_time);
    tcase_add_test(tests, widths_count_wide_and_combining_letters);
    suite_add_tcase(suite, tests);
    return suite;
}
