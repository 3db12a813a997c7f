/* What the directives and %define variables set, and who wins against the command line. */
#include "suites.h"

#include "front/directives.h"
#include "front_fixture.h"
#include "grammar/spelling.h"

START_TEST(variables_reach_their_settings)
{
    struct reading reading = {0};
    const struct settings *settings = &reading.settings;

    reading_expect(&reading,
                   "%define api.pure full %define api.push-pull both\n"
                   "%define api.prefix { p_ } %define api.token.prefix {T_}\n"
                   "%define api.symbol.prefix \"S_\" %define api.token.raw true\n"
                   "%define api.value.type {struct /* a */\n value}\n"
                   "%define api.location.type {span} %define api.header.include {<p.h>}\n"
                   "%define parse.error custom %define parse.trace %define parse.lac full\n"
                   "%define parse.assert %define lr.type canonical-lr %define locations\n"
                   "%define lr.keep-unreachable-state %define parse.lac.memory-trace full\n"
                   "%define parse.lac.es-capacity-initial {8}\n"
                   "%define lr.default-reduction most %define eland.method lr1\n"
                   "%define eland.style table %define eland.runtime shared %% s: ");
    ck_assert_str_eq(reading.messages, "");
    ck_assert_int_eq(settings->purity, PURITY_FULL);
    ck_assert_int_eq(settings->interface, INTERFACE_BOTH);
    ck_assert_str_eq(settings->api_prefix, "p_");
    ck_assert_str_eq(settings->token_prefix, "T_");
    ck_assert_str_eq(settings->symbol_prefix, "S_");
    ck_assert_int_eq(settings->value_type, VALUE_TYPE_NAMED);
    ck_assert_str_eq(settings->value_type_name, "struct value");
    ck_assert_str_eq(settings->location_type, "span");
    ck_assert_str_eq(settings->header_include, "<p.h>");
    ck_assert_int_eq(settings->errors, ERRORS_CUSTOM);
    ck_assert(settings->raw_tokens && settings->trace && settings->lac);
    ck_assert(settings->locations && settings->keeps_unreachable_states);
    ck_assert_int_eq(settings->lr_type, LR_TYPE_CANONICAL);
    ck_assert_str_eq(method_name(settings->method), "lr1");
    ck_assert_int_eq(settings->style, STYLE_TABLE);
    ck_assert_int_eq(settings->runtime, RUNTIME_SHARED);
    arena_free(&reading.arena);
}
END_TEST

START_TEST(directives_reach_their_settings)
{
    struct reading reading = {
        .settings = {.output_path = "x", .name_prefix = "x", .file_prefix = "x"}};
    const struct settings *settings = &reading.settings;
    const struct grammar *grammar = reading_expect(
        &reading, "%pure_parser %error-verbose %name-prefix=\"n\" %file-prefix = \"f\" %debug\n"
                  "%output \"o\\x2e\" %defines \"h\" %locations %no-lines %token-table %verbose\n"
                  "%yacc %expect 3 %require \"3.8.2\" %require \"2.10\" %skeleton \"yacc.c\"\n"
                  "%language \"C\" %define api.value.type union %% s: ");

    ck_assert_int_eq(settings->purity, PURITY_PURE);
    ck_assert_int_eq(settings->errors, ERRORS_VERBOSE);
    ck_assert_int_eq(settings->value_type, VALUE_TYPE_UNION);
    ck_assert_str_eq(settings->name_prefix, "n");
    ck_assert_str_eq(settings->file_prefix, "f");
    ck_assert_str_eq(settings->output_path, "o.");
    ck_assert_str_eq(settings->header_path, "h");
    ck_assert(settings->trace && settings->header && settings->locations && settings->no_lines);
    ck_assert(settings->token_table && settings->report && settings->yacc);
    ck_assert_int_eq(grammar->shift_reduce.count, 3);
    ck_assert_int_eq(grammar->reduce_reduce.count, NOT_EXPECTED);
    arena_free(&reading.arena);
}
END_TEST

static void option_give(struct reading *reading, const char *argument, enum origin origin)
{
    struct diagnostics diagnostics;

    diagnostics_init(&diagnostics, stderr);
    ck_assert(settings_define_option(&reading->arena, &reading->settings, argument, origin,
                                     &diagnostics));
}

START_TEST(the_command_line_overrules_where_it_may)
{
    struct reading reading = {0};

    option_give(&reading, "eland.style=table", ORIGIN_FORCED);
    option_give(&reading, "eland.style=recursive", ORIGIN_FORCED);
    option_give(&reading, "eland.method=slr", ORIGIN_OPTION);
    option_give(&reading, "api.prefix={a}", ORIGIN_FORCED);
    option_give(&reading, "api.header.include=\"a.h\"", ORIGIN_OPTION);
    option_give(&reading, "api.pure", ORIGIN_OPTION);
    reading_expect(&reading, "%define eland.style table %define eland.method ll\n"
                             "%define api.prefix {b} %% s: ");
    ck_assert_str_eq(reading.messages, "");
    ck_assert_int_eq(reading.settings.style, STYLE_RECURSIVE);
    ck_assert_int_eq(reading.settings.method, METHOD_SLR);
    ck_assert_str_eq(reading.settings.api_prefix, "a");
    ck_assert_str_eq(reading.settings.header_include, "\"a.h\"");
    ck_assert_int_eq(reading.settings.purity, PURITY_PURE);
    arena_free(&reading.arena);
}
END_TEST

static const struct {
    const char *written;
    const char *meant;
} spellings[] = {{"exrp", "expr"},
                 {"EXPR", "expr"},
                 {"exprs", "expr"},
                 {"stmt-list", "stmt_list"},
                 {"stmtlst", "stmt_list"},
                 {"stmts", "stmt"},
                 {"X", "x"},
                 {"y", NULL},
                 {"term", NULL}};

START_TEST(the_likely_name_is_the_nearest)
{
    static const char *const known[] = {"x", "expr", "stmt_list", "stmt"};
    struct spelling spelling = {.written = spellings[_i].written};

    for (int i = 0; i < COUNT_OF(known); i++)
        spelling_offer(&spelling, known[i]);
    ck_assert_pstr_eq(spelling.best, spellings[_i].meant);
}
END_TEST

static void mention_expect(const struct source *page, const char *name)
{
    const char *at = strstr(page->text, name);

    while (at && !(at[-1] == ' ' && strchr(" \n", at[strlen(name)])))
        at = strstr(at + 1, name);
    ck_assert_msg(at, "%s does not mention %s", page->path, name);
}

static const struct {
    const char *file;
    bool has_own_variables; /* eland.* */
} manuals[] = {{"eland-grammar.5", true}, {"eland-bison.7", false}};

START_TEST(the_manual_has_every_directive_and_variable)
{
    struct arena arena = {0};
    const struct source *page =
        tree_file_read(&arena, arena_format(&arena, "man/%s", manuals[_i].file));

    for (int i = 0; directive_at(i); i++)
        mention_expect(page, directive_at(i)->name);
    for (int i = 0; settings_variable_name(i); i++)
        if (manuals[_i].has_own_variables || !strstr(settings_variable_name(i), "eland."))
            mention_expect(page, settings_variable_name(i));
    arena_free(&arena);
}
END_TEST

Suite *front_settings_suite(void)
{
    Suite *suite = suite_create("front_settings");
    TCase *tests = tcase_create("front_settings");
    tcase_add_test(tests, variables_reach_their_settings);
    tcase_add_test(tests, directives_reach_their_settings);
    tcase_add_test(tests, the_command_line_overrules_where_it_may);
    tcase_add_loop_test(tests, the_likely_name_is_the_nearest, 0, COUNT_OF(spellings));
    tcase_add_loop_test(tests, the_manual_has_every_directive_and_variable, 0, COUNT_OF(manuals));
    suite_add_tcase(suite, tests);
    return suite;
}
