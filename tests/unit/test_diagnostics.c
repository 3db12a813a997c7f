/* The exact text of messages: places, carets, clipping, categories and limits. */
#include "suites.h"

#include "support/diagnostics.h"
#include "support/excerpt.h"

#include <stdlib.h>
#include <string.h>

static struct arena arena;
static struct diagnostics diagnostics;
static char *written;
static size_t written_size;

static void setup(void)
{
    diagnostics_init(&diagnostics, open_memstream(&written, &written_size));
    fflush(diagnostics.stream);
}

static void teardown(void)
{
    fclose(diagnostics.stream);
    free(written);
    arena_free(&arena);
}

/* The first `part` in a source that holds `text`. */
static struct range range_of(const char *text, const char *part)
{
    int begin = (int)(strstr(text, part) - text);
    return (struct range){source_from_bytes(&arena, "g.ll", text, strlen(text)), begin,
                          begin + (int)strlen(part)};
}

static const char *repeat(const char *part, int count)
{
    struct text text = {.arena = &arena};
    for (int i = 0; i < count; i++)
        text_add(&text, part);
    return text_string(&text);
}

START_TEST(an_error_shows_its_place_line_and_range)
{
    report_error(&diagnostics, range_of("%%\nexp: NUM;\n", "NUM"), "no %s", "good");
    ck_assert_str_eq(written, "g.ll:2:6: error: no good\n"
                              "    2 | exp: NUM;\n"
                              "      |      ^~~\n");
    ck_assert_int_eq(diagnostics.error_count, 1);
}
END_TEST

START_TEST(carets_follow_tabs_and_wide_letters)
{
    report_error(&diagnostics, range_of("όρος:\t式 項目;", "項目"), "x");
    ck_assert_str_eq(written, "g.ll:1:12: error: x\n"
                              "    1 | όρος:   式 項目;\n"
                              "      |            ^~~~\n");
}
END_TEST

START_TEST(a_range_is_cut_at_the_end_of_its_line)
{
    report_error(&diagnostics, range_of("a {b\nc}", "{b\nc}"), "x");
    ck_assert_str_eq(written, "g.ll:1:3: error: x\n    1 | a {b\n      |   ^~\n");
}
END_TEST

START_TEST(the_end_of_the_file_has_a_caret)
{
    report_error(&diagnostics, (struct range){range_of("a\n", "a").source, 2, 2}, "x");
    ck_assert_str_eq(written, "g.ll:2:1: error: x\n    2 |\n      | ^\n");
}
END_TEST

START_TEST(the_gutter_grows_with_the_line_number)
{
    report_error(&diagnostics, range_of(arena_format(&arena, "%sa", repeat("\n", 99999)), "a"),
                 "x");
    ck_assert_str_eq(written, "g.ll:100000:1: error: x\n100000 | a\n       | ^\n");
}
END_TEST

START_TEST(some_messages_have_no_line)
{
    struct range range = range_of("a", "a");
    report_error(&diagnostics, (struct range){0}, "command line");
    report_note(&diagnostics, source_whole(range.source), "whole file");
    report_remark(&diagnostics, range, "remark");
    ck_assert_str_eq(written, "eland: error: command line\n"
                              "g.ll: note: whole file\n"
                              "g.ll:1:1: note: remark\n");
}
END_TEST

START_TEST(control_bytes_are_spelt_out)
{
    report_error(&diagnostics, range_of("\033[2J\xE9\xC2\x9B x", "x"), "a\033b\nc");
    ck_assert_str_eq(written, "g.ll:1:8: error: a<1B>b\n"
                              "  c\n"
                              "    1 | <1B>[2J<E9><U+009B> x\n"
                              "      |                     ^\n");
}
END_TEST

START_TEST(a_path_stays_on_one_line)
{
    report_error(&diagnostics, source_whole(source_from_bytes(&arena, "a\nb.ll", "", 0)), "x");
    ck_assert_str_eq(written, "a<0A>b.ll: error: x\n");
}
END_TEST

START_TEST(a_long_line_is_clipped_around_the_range)
{
    for (int before = 0; before <= 300; before++) {
        const char *line =
            arena_format(&arena, "%sNAME%s", repeat("-", before), repeat("-", 300 - before));
        struct excerpt excerpt = excerpt_make(&arena, range_of(line, "NAME"));
        ck_assert_uint_le(strlen(excerpt.line), EXCERPT_WIDTH + strlen("......"));
        ck_assert_int_eq(excerpt.width, 4);
        ck_assert_mem_eq(excerpt.line + excerpt.indent, "NAME", 4);
        ck_assert((excerpt.line[0] == '.') == (before + 4 > EXCERPT_WIDTH));
    }
}
END_TEST

START_TEST(a_long_range_and_a_long_message_are_clipped)
{
    const char *name = repeat("式", 100000);
    report_error(&diagnostics, range_of(name, name), "%s is undefined", name);
    ck_assert_uint_lt(written_size, 2000);
    ck_assert_ptr_nonnull(strstr(written, "式...式"));
    ck_assert_ptr_nonnull(strstr(written, "式 is undefined\n"));
    ck_assert_ptr_nonnull(
        strstr(written, arena_format(&arena, "| ^%s\n", repeat("~", EXCERPT_WIDTH - 1))));
}
END_TEST

START_TEST(warnings_name_their_category)
{
    diagnostics.is_error[WARNING_DEPRECATED] = true;
    report_warning(&diagnostics, WARNING_OTHER, (struct range){0}, "one");
    report_warning(&diagnostics, WARNING_DEPRECATED, (struct range){0}, "two");
    ck_assert_str_eq(written, "eland: warning: one [-Wother]\n"
                              "eland: error: two [-Werror=deprecated]\n");
    ck_assert_int_eq(diagnostics.warning_count, 1);
    ck_assert_int_eq(diagnostics.error_count, 1);
    ck_assert_int_eq(diagnostics_fault_count(&diagnostics), 0);
}
END_TEST

START_TEST(a_warning_that_is_off_takes_its_notes_along)
{
    diagnostics.is_error[WARNING_YACC] = true;
    report_warning(&diagnostics, WARNING_YACC, (struct range){0}, "hidden");
    report_note(&diagnostics, (struct range){0}, "hidden");
    report_remark(&diagnostics, (struct range){0}, "shown");
    ck_assert_str_eq(written, "eland: note: shown\n");
    ck_assert_int_eq(diagnostics.error_count + diagnostics.warning_count, 0);
}
END_TEST

START_TEST(a_flood_of_warnings_is_cut_and_hides_no_error)
{
    for (int i = 0; i < 3 * MESSAGE_LIMIT; i++) {
        report_warning(&diagnostics, WARNING_OTHER, (struct range){0}, "w");
        report_note(&diagnostics, (struct range){0}, "n");
    }
    report_error(&diagnostics, (struct range){0}, "e");
    const char *shown = repeat("eland: warning: w [-Wother]\neland: note: n\n", MESSAGE_LIMIT);
    ck_assert(strncmp(written, shown, strlen(shown)) == 0);
    ck_assert_str_eq(written + strlen(shown),
                     "eland: note: more than 100 warnings; the rest are not shown\n"
                     "eland: error: e\n");
    ck_assert_int_eq(diagnostics.warning_count, 3 * MESSAGE_LIMIT);
}
END_TEST

START_TEST(colour_marks_the_place_the_label_and_the_caret)
{
    ck_assert(!diagnostics.colour);
    diagnostics.colour = true;
    report_error(&diagnostics, range_of("ab", "ab"), "x");
    ck_assert_str_eq(written, "\033[1mg.ll:1:1:\033[0m \033[1;31merror:\033[0m x\n"
                              "    1 | ab\n"
                              "      | \033[1;31m^~\033[0m\n");
}
END_TEST

Suite *diagnostics_suite(void)
{
    Suite *suite = suite_create("diagnostics");
    TCase *tests = tcase_create("diagnostics");
    tcase_add_checked_fixture(tests, setup, teardown);
    tcase_add_test(tests, an_error_shows_its_place_line_and_range);
    tcase_add_test(tests, carets_follow_tabs_and_wide_letters);
    tcase_add_test(tests, a_range_is_cut_at_the_end_of_its_line);
    tcase_add_test(tests, the_end_of_the_file_has_a_caret);
    tcase_add_test(tests, the_gutter_grows_with_the_line_number);
    tcase_add_test(tests, some_messages_have_no_line);
    tcase_add_test(tests, control_bytes_are_spelt_out);
    tcase_add_test(tests, a_path_stays_on_one_line);
    tcase_add_test(tests, a_long_line_is_clipped_around_the_range);
    tcase_add_test(tests, a_long_range_and_a_long_message_are_clipped);
    tcase_add_test(tests, warnings_name_their_category);
    tcase_add_test(tests, a_warning_that_is_off_takes_its_notes_along);
    tcase_add_test(tests, a_flood_of_warnings_is_cut_and_hides_no_error);
    tcase_add_test(tests, colour_marks_the_place_the_label_and_the_caret);
    suite_add_tcase(suite, tests);
    return suite;
}
