/* The search for lost sentences, against trying every short input: on the table, and on a
 * recogniser that knows only the rules. */
#include "example_fixture.h"
#include "explain/loss/losses.h"
#include "explain/loss/replay.h"
#include "language_fixture.h"
#include "suites.h"

static struct arena arena;

static void teardown(void)
{
    arena_free(&arena);
}

/* The first sentence lost, or null. */
static const struct {
    const char *text;
    const char *sentence;
} known[] = {
    {"%left '+'\n%left '*'\n%precedence '-'\n%%\ne: e '+' e | e '*' e | '-' e | '(' e ')' | 'n';",
     NULL},
    {"%precedence 'i'\n%precedence 'e'\n%%\ns: 'i' s | 'i' s 'e' s | 'o';", NULL},
    {"%nonassoc '<'\n%left '+'\n%%\ne: e '<' e | e '+' e | 'n';", NULL},
    {"%precedence 'n'\n%precedence ')'\n%%\ne: 'n' | '(' e ')' | '(' 'n' ')' '>' e;",
     "'(' 'n' ')'"},
    {"%precedence ')'\n%precedence 'n'\n%%\ne: 'n' | '(' e ')' | '(' 'n' ')' '>' e;",
     "'(' 'n' ')' '>' 'n'"},
    /* The `else` that is swallowed belongs to a rule that cannot do without. */
    {"%precedence 'i'\n%precedence 'e'\n%%\ns: 'i' s | 'i' s 'e' s | 't' s 'e' s | 'o';",
     "'t' 'i' 'o' 'e' 'o'"},
    /* The shortest way on is an ambiguity; only a longer one is lost. */
    {"%right '+'\n%%\ns: e | e '+' z; z: 'n' | 'x'; e: e '+' e | 'n';", "'n' '+' 'n' '+' 'x'"},
    {"%precedence 'n'\n%precedence ')'\n%%\ns: '(' 'n' ')' | e; e: e '+' 'n' | '(' e ')' | 'n';",
     "'(' 'n' ')' '+' 'n'"},
    {"%precedence 'a'\n%precedence 'b'\n%%\ns: o 'a' | 'a' 'a' | 'b'; o: %empty %prec 'b';",
     "'a' 'a'"},
    /* A conflict is to blame, and has its own warning. */
    {"%left '+'\n%%\ns: a 'x' 'y' | b 'x' e; a: 'a'; b: 'a'; e: e '+' e | 'n';", NULL},
};

START_TEST(known_grammars_lose_what_they_should)
{
    const struct grammar *grammar = grammar_parse(&arena, known[_i].text);
    struct loss_search search = precedence_losses(&arena, lalr_build(&arena, grammar), NULL);
    ck_assert_int_eq(search.losses.count > 0, known[_i].sentence != NULL);
    if (known[_i].sentence)
        ck_assert_str_eq(tokens_display(&arena, grammar, search.losses.items[0].sentence),
                         known[_i].sentence);
}
END_TEST

static bool table_uses_precedence(const struct action_table *table)
{
    for (state_id id = 0; id < table->automaton->states.count; id++)
        for (int i = 0; i < table->rows[id].raw_conflicts.count; i++)
            if (table->rows[id].raw_conflicts.items[i].verdict != VERDICT_NONE)
                return true;
    return false;
}

static bool short_sentence_is_lost(const struct action_table *table)
{
    const struct grammar *grammar = table->automaton->grammar;
    struct replay replay = replay_new(&arena, table);
    const struct leeway leeway = {.in_conflicts = true, .in_nonassoc = true};
    for (int_vector input = {0}; input_next(&arena, grammar, &input, 5);)
        if (replay_sentence(&replay, input, leeway) == ANSWER_REJECTED &&
            grammar_derives(grammar, input))
            return true;
    return false;
}

/* A random grammar in which every token has a precedence. */
static const char *ranked_random(struct random *random)
{
    static const char *const directives[] = {"%left", "%right", "%left", "%right", "%nonassoc"};
    const char *text = strstr(grammar_random(&arena, random), "%%");
    int first = random_below(random, 5);
    for (int i = 0; i < 5; i++) {
        const char *token = arena_format(&arena, "'%c'", 'a' + (first + i) % 5);
        if (strstr(text, token))
            text =
                arena_format(&arena, "%s %s\n%s", directives[random_below(random, 5)], token, text);
    }
    return text;
}

START_TEST(random_grammars_lose_just_what_is_reported)
{
    struct random random = {7};
    int losing = 0;
    int found = 0;
    for (int round = 0; round < 2000; round++) {
        arena_free(&arena);
        const char *text = ranked_random(&random);
        const struct grammar *grammar = grammar_parse(&arena, text);
        if (!grammar || strstr(text, "error"))
            continue;
        const struct action_table *table = lalr_build(&arena, grammar);
        struct loss_search search = precedence_losses(&arena, table, NULL);
        for (int i = 0; i < search.losses.count; i++) {
            int_vector sentence = search.losses.items[i].sentence;
            REQUIRE(grammar, sentence.count > SENTENCE_LIMIT || grammar_derives(grammar, sentence));
            REQUIRE(grammar, !table_accepts(&arena, table, sentence));
        }
        if (table_uses_precedence(table) && short_sentence_is_lost(table)) {
            losing++;
            found += search.losses.count > 0;
        }
    }
    ck_assert_int_gt(losing, 25);
    /* The search is not complete, as none can be. */
    ck_assert_int_ge(found, losing * 9 / 10);
}
END_TEST

Suite *losses_suite(void)
{
    Suite *suite = suite_create("losses");
    TCase *cases = tcase_create("losses");
    tcase_set_timeout(cases, 0);
    tcase_add_checked_fixture(cases, NULL, teardown);
    tcase_add_loop_test(cases, known_grammars_lose_what_they_should, 0, COUNT_OF(known));
    tcase_add_test(cases, random_grammars_lose_just_what_is_reported);
    suite_add_tcase(suite, cases);
    return suite;
}
