/* The sampler: random sentences, and those that cover the rules. */
#include "suites.h"

#include "front/front.h"
#include "support/intern.h"
#include "support/random.h"
#include "support/text.h"
#include "workbench/sample.h"

#include <string.h>

static struct arena arena;
static const struct grammar *grammar;

static void arena_release(void)
{
    arena_free(&arena);
}

static struct sampler *sampler_for(const char *text, uint64_t seed)
{
    struct settings settings = {0};
    struct diagnostics diagnostics = {.stream = stderr};
    const struct source *source = source_from_bytes(&arena, "test.ll", text, strlen(text));
    grammar = front_read(&arena, source, &settings, &diagnostics);
    ck_assert_ptr_nonnull(grammar);
    return sampler_new(&arena, grammar, seed);
}

/* The tokens of these grammars are characters. */
static const char *sentence_spell(const int_vector *sentence)
{
    struct text text = {.arena = &arena};
    for (int i = 0; i < sentence->count; i++)
        text_add_char(&text, (char)grammar->symbols[sentence->items[i]].code);
    return text_string(&text);
}

static const char *sentence_draw(struct sampler *sampler, int max_length)
{
    int_vector sentence = {0};
    ck_assert(sampler_random(sampler, max_length, &sentence));
    ck_assert_int_le(sentence.count, max_length);
    return sentence_spell(&sentence);
}

static bool is_balanced(const char *text)
{
    int depth = 0;
    for (; *text && depth >= 0; text++)
        depth += *text == '(' ? 1 : -1;
    return depth == 0;
}

/* A chain of nonterminals: each derives `before` and the next, twice if it `doubles`. */
static const char *chain_write(int count, const char *before, const char *last, bool doubles)
{
    struct text text = {.arena = &arena};
    text_add(&text, "%%\n");
    for (int i = 0; i < count; i++) {
        text_format(&text, "n%d: %s n%d", i, before, i + 1);
        if (doubles)
            text_format(&text, " n%d", i + 1);
        text_add(&text, ";\n");
    }
    text_format(&text, "n%d: %s;\n", count, last);
    return text_string(&text);
}

START_TEST(random_numbers_are_splitmix64)
{
    struct random random = {0};
    ck_assert_uint_eq(random_next(&random), UINT64_C(0xe220a8397b1dcdaf));
    ck_assert_uint_eq(random_next(&random), UINT64_C(0x6e789e6aa1b965f4));
}
END_TEST

START_TEST(every_short_sentence_comes_and_no_other)
{
    struct sampler *sampler = sampler_for("%%\ns: | s '(' s ')';", 1);
    struct intern seen = {.arena = &arena};
    for (int i = 0; i < 20000; i++) {
        const char *text = sentence_draw(sampler, 10);
        ck_assert_msg(is_balanced(text), "%s", text);
        intern_add(&seen, text, strlen(text));
    }
    ck_assert_int_eq(seen.keys.count, 1 + 1 + 2 + 5 + 14 + 42);
}
END_TEST

START_TEST(lengths_spread_up_to_the_bound)
{
    struct sampler *sampler =
        sampler_for("%%\ne: t | e '+' t; t: f | t '*' f; f: 'a' | 'b' | 'c' | '(' e ')';", 2);
    int quarters[4] = {0};
    for (int i = 0; i < 1000; i++)
        quarters[strlen(sentence_draw(sampler, 99)) / 25]++;
    for (int i = 0; i < 4; i++)
        ck_assert_int_ge(quarters[i], 100);
}
END_TEST

START_TEST(the_seed_fixes_the_sentences)
{
    const char *text = "%%\ne: e '+' e | '-' e | '(' e ')' | 'a' | 'b';";
    ck_assert_str_eq(sentence_draw(sampler_for(text, 1), 20), "-(b)+a");
    ck_assert_str_eq(sentence_draw(sampler_for(text, 2), 20), "a+-(b)");
}
END_TEST

START_TEST(a_bound_below_the_shortest_gives_nothing)
{
    struct sampler *sampler = sampler_for("%%\ns: 'a' s | 'a' {} 'b' 'c';", 0);
    int_vector sentence = {0};
    ck_assert_int_eq(sampler_shortest(sampler), 3);
    ck_assert(!sampler_random(sampler, 2, &sentence));
    ck_assert_str_eq(sentence_draw(sampler, 3), "abc");
}
END_TEST

START_TEST(error_rules_are_left_out)
{
    struct sampler *sampler = sampler_for("%%\ns: 'a' | error t | 'b' u; t: 'c'; u: error;", 0);
    for (int i = 0; i < 50; i++)
        ck_assert_str_eq(sentence_draw(sampler, 10), "a");
    struct sample_cover cover = sampler_cover(sampler, 10);
    ck_assert_int_eq(cover.sentences.count, 1);
    ck_assert_int_eq(cover.missed.count, 4);
    ck_assert_int_eq(cover.missed.items[0], 2);

    sampler = sampler_for("%%\ns: error 'a';", 0);
    int_vector sentence = {0};
    ck_assert_int_eq(sampler_shortest(sampler), SAMPLE_NONE);
    ck_assert(!sampler_random(sampler, 10, &sentence));
    ck_assert_int_eq(sampler_cover(sampler, 10).sentences.count, 0);
}
END_TEST

/* Each useful rule has a letter of its own. */
START_TEST(a_cover_is_small_and_uses_every_rule)
{
    struct sampler *sampler = sampler_for("%%\ns: 'a' | s 'b' t;"
                                          "t: 'c' | 'd' | 'e' u | 'f' t t | 'y' dead;"
                                          "u: 'g' | 'h' | 'i' v; v: 'j' | 'k' | 'l' s;"
                                          "dead: 'z' dead;",
                                          (uint64_t)_i);
    int max_length = _i % 2 ? 40 : 0;
    struct sample_cover cover = sampler_cover(sampler, max_length);
    struct text all = {.arena = &arena};
    for (int i = 0; i < cover.sentences.count; i++) {
        ck_assert_int_le(cover.sentences.items[i].count, _i % 2 ? 40 : 6);
        text_add(&all, sentence_spell(&cover.sentences.items[i]));
    }
    ck_assert_uint_eq(strspn("abcdefghijkl", text_string(&all)), 12);
    ck_assert_ptr_null(strpbrk(text_string(&all), "yz"));
    ck_assert_int_le(cover.sentences.count, _i % 2 ? 4 : 8);
    ck_assert_int_eq(cover.missed.count, 0);
}
END_TEST

START_TEST(cycles_and_empty_rules_end)
{
    struct sampler *sampler = sampler_for("%%\ns: s s s | t | ; t: s | t t | 'a';", 3);
    for (int i = 0; i < 200; i++) {
        const char *text = sentence_draw(sampler, 8);
        ck_assert_uint_eq(strspn(text, "a"), strlen(text));
    }
    ck_assert_str_eq(sentence_draw(sampler_for(chain_write(60, "", "", true), 0), 5), "");
}
END_TEST

START_TEST(huge_and_deep_grammars_do_no_harm)
{
    ck_assert_int_eq(sampler_shortest(sampler_for(chain_write(60, "", "'a'", true), 0)),
                     SAMPLE_NONE);
    struct sampler *sampler = sampler_for(chain_write(2000, "'a'", "'b'", false), 0);
    ck_assert_uint_eq(strlen(sentence_draw(sampler, 5000)), 2001);
}
END_TEST

Suite *sample_suite(void)
{
    Suite *suite = suite_create("sample");
    TCase *tests = tcase_create("sample");
    tcase_add_checked_fixture(tests, NULL, arena_release);
    tcase_add_test(tests, random_numbers_are_splitmix64);
    tcase_add_test(tests, every_short_sentence_comes_and_no_other);
    tcase_add_test(tests, lengths_spread_up_to_the_bound);
    tcase_add_test(tests, the_seed_fixes_the_sentences);
    tcase_add_test(tests, a_bound_below_the_shortest_gives_nothing);
    tcase_add_test(tests, error_rules_are_left_out);
    tcase_add_loop_test(tests, a_cover_is_small_and_uses_every_rule, 0, 10);
    tcase_add_test(tests, cycles_and_empty_rules_end);
    tcase_add_test(tests, huge_and_deep_grammars_do_no_harm);
    suite_add_tcase(suite, tests);
    return suite;
}
