/* Output files in a folder of their own: all or none, and no litter. What needs a whole process,
 * such as signals and pipes, is in tests/scripts/output-safety.sh. */
#include "suites.h"

#include "support/output.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static struct arena arena;
static struct diagnostics diagnostics;
static char *messages;
static size_t messages_size;
static char *folder;

static void file_put(const char *path, const char *text)
{
    FILE *file = fopen(path, "w");
    ck_assert_ptr_nonnull(file);
    fputs(text, file);
    fclose(file);
}

/* The folder, as ` name=contents name=contents`, in order of name. */
static const char *listing(void)
{
    struct text text = {.arena = &arena};
    struct dirent **entries;
    int count = scandir(".", &entries, NULL, alphasort);
    for (int i = 0; i < count; i++) {
        const char *problem;
        const struct source *file = source_read(&arena, entries[i]->d_name, &problem);
        if (file)
            text_format(&text, " %s=%s", file->path, file->text);
        free(entries[i]);
    }
    free(entries);
    return text_string(&text);
}

static void setup(void)
{
    folder = arena_format(&arena, "output-XXXXXX");
    ck_assert(mkdtemp(folder) && chdir(folder) == 0);
    diagnostics_init(&diagnostics, open_memstream(&messages, &messages_size));
    file_put("g.ll", "grammar");
    file_put("old.c", "old");
}

static void teardown(void)
{
    struct dirent **entries;
    int count = scandir(".", &entries, NULL, alphasort);
    for (int i = 0; i < count; i++) {
        unlink(entries[i]->d_name);
        free(entries[i]);
    }
    free(entries);
    ck_assert(chdir("..") == 0 && rmdir(folder) == 0);
    fclose(diagnostics.stream);
    free(messages);
    arena_free(&arena);
}

static bool pair_write(const char *parser_path, const char *header_path)
{
    struct text parser = {.arena = &arena};
    struct text header = {.arena = &arena};
    text_add(&parser, "parser");
    text_add(&header, "header");
    struct output outputs[] = {{"parser", parser_path, &parser}, {"header", header_path, &header}};
    return outputs_write(outputs, COUNT_OF(outputs), "g.ll", &diagnostics);
}

static struct stat status_of(const char *path)
{
    struct stat status;
    ck_assert_int_eq(lstat(path, &status), 0);
    return status;
}

START_TEST(files_are_made_or_replaced_with_one_time)
{
    ck_assert(pair_write("old.c", "new.h"));
    ck_assert_str_eq(listing(), " g.ll=grammar new.h=header old.c=parser");
    ck_assert_int_eq(status_of("old.c").st_mtim.tv_sec, status_of("new.h").st_mtim.tv_sec);
    ck_assert_int_eq(status_of("old.c").st_mtim.tv_nsec, status_of("new.h").st_mtim.tv_nsec);
}
END_TEST

START_TEST(a_new_file_obeys_the_umask_and_an_old_one_keeps_its_mode)
{
    mode_t before = umask(027);
    chmod("old.c", 0666);
    ck_assert(pair_write("old.c", "new.h"));
    umask(before);
    ck_assert_uint_eq(status_of("old.c").st_mode & 0777, 0666);
    ck_assert_uint_eq(status_of("new.h").st_mode & 0777, 0640);
}
END_TEST

START_TEST(one_failure_stops_all)
{
    ck_assert(!pair_write("old.c", "missing/new.h"));
    ck_assert(!pair_write("old.c", "."));
    ck_assert_str_eq(
        messages,
        "eland: error: cannot write the header 'missing/new.h': No such file or directory\n"
        "eland: error: cannot write the header '.': Is a directory\n");
    ck_assert_str_eq(listing(), " g.ll=grammar old.c=old");
}
END_TEST

START_TEST(links_are_written_through)
{
    ck_assert(symlink("old.c", "link.c") == 0 && symlink("new.h", "link.h") == 0);
    ck_assert(pair_write("link.c", "link.h"));
    ck_assert_str_eq(listing(),
                     " g.ll=grammar link.c=parser link.h=header new.h=header old.c=parser");
    ck_assert(S_ISLNK(status_of("link.c").st_mode) && S_ISLNK(status_of("link.h").st_mode));
}
END_TEST

START_TEST(a_loop_of_links_is_an_error)
{
    ck_assert(symlink("loop", "loop") == 0);
    ck_assert(!pair_write("old.c", "loop"));
    ck_assert_str_eq(listing(), " g.ll=grammar old.c=old");
}
END_TEST

START_TEST(the_grammar_is_safe_under_any_name)
{
    ck_assert(symlink("g.ll", "soft") == 0 && link("g.ll", "hard") == 0);
    ck_assert(!pair_write("old.c", "./g.ll"));
    ck_assert_str_eq(messages, "eland: error: the header './g.ll' would overwrite the grammar\n");
    ck_assert(!pair_write("soft", "new.h"));
    ck_assert(!pair_write("hard", "new.h"));
    ck_assert_str_eq(listing(), " g.ll=grammar hard=grammar old.c=old soft=grammar");
}
END_TEST

START_TEST(two_outputs_are_never_one_file)
{
    ck_assert(symlink("new.c", "link") == 0);
    ck_assert(!pair_write("new.c", "./new.c"));
    ck_assert_str_eq(messages,
                     "eland: error: the parser 'new.c' and the header './new.c' are one file\n");
    ck_assert(!pair_write("new.c", "link"));
    ck_assert(!pair_write("old.c", "./old.c"));
    ck_assert_str_eq(listing(), " g.ll=grammar old.c=old");
}
END_TEST

START_TEST(an_output_without_text_is_left_and_guarded)
{
    struct text report = {.arena = &arena};
    text_add(&report, "report");
    struct output outputs[] = {{"parser", "old.c", NULL}, {"report", "old.c", &report}};
    ck_assert(!outputs_write(outputs, COUNT_OF(outputs), "g.ll", &diagnostics));
    outputs[1].path = "r";
    ck_assert(outputs_write(outputs, COUNT_OF(outputs), "g.ll", &diagnostics));
    ck_assert_str_eq(listing(), " g.ll=grammar old.c=old r=report");
}
END_TEST

START_TEST(a_leftover_draft_is_stepped_around)
{
    const char *leftover = arena_format(&arena, ".eland-%ld-0.tmp", (long)getpid());
    file_put(leftover, "left");
    ck_assert(pair_write("old.c", "new.h"));
    ck_assert_str_eq(
        listing(),
        arena_format(&arena, " %s=left g.ll=grammar new.h=header old.c=parser", leftover));
}
END_TEST

Suite *output_suite(void)
{
    Suite *suite = suite_create("output");
    TCase *tests = tcase_create("output");
    tcase_add_checked_fixture(tests, setup, teardown);
    tcase_add_test(tests, files_are_made_or_replaced_with_one_time);
    tcase_add_test(tests, a_new_file_obeys_the_umask_and_an_old_one_keeps_its_mode);
    tcase_add_test(tests, one_failure_stops_all);
    tcase_add_test(tests, links_are_written_through);
    tcase_add_test(tests, a_loop_of_links_is_an_error);
    tcase_add_test(tests, the_grammar_is_safe_under_any_name);
    tcase_add_test(tests, two_outputs_are_never_one_file);
    tcase_add_test(tests, an_output_without_text_is_left_and_guarded);
    tcase_add_test(tests, a_leftover_draft_is_stepped_around);
    suite_add_tcase(suite, tests);
    return suite;
}
