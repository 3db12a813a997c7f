/* Grammars at and past the limits, and damaged ones. */
#include "suites.h"

#include "front_fixture.h"
#include "grammar/limits.h"
#include "support/random.h"

/* `fitting` copies of `unit` between `head` and `tail` just reach a limit. */
static const struct {
    const char *head;
    const char *unit; /* a `#` stands for the copy's number */
    const char *tail;
    int fitting;
    const char *refusal;
} limits[] = {
    {"%token", " T#", " %% s: ", LIMIT_SYMBOLS - 5, "too many symbols:"},
    {"%% s: ", " | 'a'", "", LIMIT_RULES - 2, "too many rules:"},
    {"%% s: ", " | {} 'a'", "", LIMIT_RULES / 2 - 1, "too many rules:"},
    {"%% s: ", " 'a'", "", LIMIT_RULE_LENGTH, "too many symbols in one rule:"},
    {"%% s: {}", " {}", "", LIMIT_RULE_LENGTH, "too many symbols in one rule:"},
    {"%% s: {", "$0 ", "}", LIMIT_REFERENCES, "too many $ and @ references:"},
    {"%% ", "s", ": ", LIMIT_NAME_LENGTH, "too many bytes in one name"},
};

static const char *repetition_make(struct arena *arena, const char *head, const char *unit,
                                   int count, const char *tail)
{
    struct text text = {.arena = arena};

    text_add(&text, head);
    for (int i = 0; i < count; i++) {
        for (const char *at = unit; *at; at++) {
            if (*at == '#')
                text_format(&text, "%d", i);
            else
                text_add_char(&text, *at);
        }
    }
    text_add(&text, tail);
    return text_string(&text);
}

START_TEST(a_limit_may_be_reached_but_not_passed)
{
    struct reading reading = {0};

    reading_expect(&reading, repetition_make(&reading.arena, limits[_i].head, limits[_i].unit,
                                             limits[_i].fitting, limits[_i].tail));
    reading_try(&reading, repetition_make(&reading.arena, limits[_i].head, limits[_i].unit,
                                          limits[_i].fitting + 1, limits[_i].tail));
    ck_assert_ptr_null(reading.grammar);
    ck_assert_int_eq(reading.error_count, 1);
    ck_assert_ptr_nonnull(strstr(reading.messages, limits[_i].refusal));
    arena_free(&reading.arena);
}
END_TEST

START_TEST(reading_stops_when_no_more_errors_are_shown)
{
    struct reading reading = {0};

    reading_try(&reading, repetition_make(&reading.arena, "%% s: ", "!", 10 * MESSAGE_LIMIT, ""));
    ck_assert_int_eq(reading.error_count, MESSAGE_LIMIT + 1);
    reading_try(&reading,
                repetition_make(&reading.arena, "%% s: {", "$x", 10 * MESSAGE_LIMIT, "}"));
    ck_assert_int_eq(reading.error_count, MESSAGE_LIMIT + 1);
    arena_free(&reading.arena);
}
END_TEST

START_TEST(a_list_of_any_length_is_read)
{
    struct reading reading = {0};

    reading_try(&reading, repetition_make(&reading.arena, "%% s: ", ";", 1100000, ""));
    ck_assert_int_eq(reading.error_count, 0);
    arena_free(&reading.arena);
}
END_TEST

static const char sound[] =
    "%{ int n = '}'; %}\n%union U { int n; } %define api.prefix {p} %param {int (*f)(int)}\n"
    "%token <n> A 300 \"a\" END 0 _(\"e\") %left '\\x2b' \"b\" %nterm <n> t %start s\n"
    "%destructor { $$; @$; } <n> error %code top { R\"x(})x\" } %initial-action { @$; }\n"
    "%%\ns[r]: A[a] <n>{ $$ = $a; }[m] t { $<n>r = $m + $[t] + $<n>-1; /* c */ } | error ';'\n"
    "t: %empty { $$ = 1'0; } | t \"b\" %prec '+' // d\n; %token B \"b\";\n%%\nend";

static char *damage_make(struct arena *arena, struct random *random)
{
    int length = (int)strlen(sound);
    char *text = arena_string(arena, sound, (size_t)length);

    for (int edits = 1 + random_below(random, 3); edits > 0; edits--) {
        int to = random_below(random, length);
        int from = random_below(random, length);
        int size = random_below(random, 8);

        if (size == 0)
            text[to] = (char)random_below(random, 256);
        for (int i = 0; i < size && to + i < length && from + i < length; i++)
            text[to + i] = (char)(edits % 2 ? sound[from + i] : ' ');
    }
    return text;
}

static void grammar_verify(const struct grammar *grammar)
{
    bool is_sound =
        grammar->symbols[SYMBOL_END].code == 0 && !symbol_is_token(grammar, grammar->start);

    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];

        is_sound &= !symbol_is_token(grammar, rule->lhs);
        for (int i = 0; i < rule->length; i++)
            is_sound &= rule->rhs[i] >= 0 && rule->rhs[i] < grammar->symbol_count;
        for (int i = 0; i < rule->action.references.count; i++) {
            const struct reference *reference = &rule->action.references.items[i];

            is_sound &= reference->index <= rule->visible &&
                        reference->range.begin > rule->action.range.begin &&
                        reference->range.end < rule->action.range.end;
        }
    }
    ck_assert_msg(is_sound, "%s", grammar->source->text);
}

START_TEST(a_damaged_grammar_is_refused_with_an_error_or_is_sound)
{
    enum { ROUNDS = 3000 };
    struct random random = {1};
    int accepted = 0;

    for (int round = 0; round < ROUNDS; round++) {
        struct reading reading = {0};
        const char *text = damage_make(&reading.arena, &random);

        reading_try(&reading, text);
        ck_assert_msg(!reading.grammar == (reading.error_count > 0), "%s", text);
        if (reading.grammar) {
            grammar_verify(reading.grammar);
            accepted++;
        }
        arena_free(&reading.arena);
    }
    ck_assert(accepted > 0 && accepted < ROUNDS);
}
END_TEST

Suite *front_limits_suite(void)
{
    Suite *suite = suite_create("front_limits");
    TCase *tests = tcase_create("front_limits");
    tcase_set_timeout(tests, 60);
    tcase_add_loop_test(tests, a_limit_may_be_reached_but_not_passed, 0, COUNT_OF(limits));
    tcase_add_test(tests, reading_stops_when_no_more_errors_are_shown);
    tcase_add_test(tests, a_list_of_any_length_is_read);
    tcase_add_test(tests, a_damaged_grammar_is_refused_with_an_error_or_is_sound);
    suite_add_tcase(suite, tests);
    return suite;
}
