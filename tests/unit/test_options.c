/* The table of options, against itself and against the manual page. */
#include "suites.h"

#include "cli/command_options.h"
#include "front_fixture.h"

#include <stdlib.h>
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

/* How many options are spelt so. As in the manual's source, the first dash is left out. */
static int options_spelt(struct option_table table, const char *spelling)
{
    int count = 0;
    for (int i = 0; i < table.count; i++) {
        const struct option *option = &table.options[i];
        if (spelling[0] == '-')
            count += option->name && strcmp(option->name, spelling + 1) == 0;
        else
            count += option->letter == spelling[0] && !spelling[1];
    }
    return count;
}

/* The options that head an entry, as ` o -output `, from lines like `.It Fl o , -output Ns =`. */
static const char *manual_options(const char *part, struct option_table table)
{
    static const char entry[] = "\n.It Fl";
    const char *list = " ";
    for (const char *at = strstr(part, entry); at; at = strstr(at, entry)) {
        at += strlen(entry) - strlen(" ,");
        do {
            at += strlen(" , ");
            size_t length = strcspn(at, " \n");
            const char *spelling = arena_string(&arena, at, length);
            ck_assert_msg(options_spelt(table, spelling) == 1, "-%s is not in the table once",
                          spelling);
            list = arena_format(&arena, "%s%s ", list, spelling);
            at += length;
        } while (strncmp(at, " , ", strlen(" , ")) == 0);
    }
    return list;
}

/* From the line that starts so, up to the next that starts with `end`. */
static const char *manual_part(const char *start, const char *end)
{
    const char *from = strstr(tree_file_read(&arena, "man/eland.1")->text, start);
    ck_assert_msg(from != NULL, "%s is not in the manual", start);
    const char *to = strstr(from + 1, end);
    return arena_string(&arena, from, to ? (size_t)(to - from) : strlen(from));
}

static void options_expect(struct option_table table, const char *listed)
{
    for (int i = 0; i < table.count; i++) {
        const struct option *option = &table.options[i];
        ck_assert_msg(!option->letter ||
                          strstr(listed, arena_format(&arena, " %c ", option->letter)),
                      "-%c is not in the manual", option->letter);
        ck_assert_msg(!option->name || strstr(listed, arena_format(&arena, " -%s ", option->name)),
                      "--%s is not in the manual", option->name);
    }
}

START_TEST(the_manual_has_just_the_options_of_the_table)
{
    struct option_table table = options_table();
    options_expect(table, manual_options(manual_part(".Sh DESCRIPTION", "\n.Sh "), table));
}
END_TEST

/* An option that generating has too is described there. */
START_TEST(the_manual_has_the_options_of_each_command)
{
    const char *shared = manual_options(manual_part(".Sh DESCRIPTION", "\n.Sh "), options_table());
    for (int i = 0; command_at(i); i++) {
        struct option_table table = command_options_table(&arena, command_at(i));
        const char *heading = arena_format(&arena, ".Ss %s\n", command_at(i)->name);
        const char *own = manual_options(manual_part(heading, "\n.S"), table);
        const char *common = manual_options(manual_part(".Sh COMMANDS", "\n.S"), table);
        options_expect(table, arena_format(&arena, "%s%s%s", shared, common, own));
    }
}
END_TEST

START_TEST(the_manual_has_every_warning_and_their_limit)
{
    const char *manual = tree_file_read(&arena, "man/eland.1")->text;
    for (int i = 0; i < WARNING_COUNT; i++) {
        const char *name = warning_name((enum warning)i);
        ck_assert_msg(strstr(manual, arena_format(&arena, ".It Cm %s", name)) != NULL, "-W%s",
                      name);
    }
    ck_assert(strstr(manual, arena_format(&arena, "At most %d errors", MESSAGE_LIMIT)) != NULL);
}
END_TEST

Suite *options_suite(void)
{
    Suite *suite = suite_create("options");
    TCase *tests = tcase_create("options");
    tcase_add_checked_fixture(tests, setup, teardown);
    tcase_add_test(tests, the_manual_has_just_the_options_of_the_table);
    tcase_add_test(tests, the_manual_has_the_options_of_each_command);
    tcase_add_test(tests, the_manual_has_every_warning_and_their_limit);
    suite_add_tcase(suite, tests);
    return suite;
}
