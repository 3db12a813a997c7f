/* Advice is followed as an author would follow it: by reading its words, and editing the grammar's
 * text. The result must have fewer conflicts, and still take every short sentence. */
#include "explain/loss/replay.h"
#include "explain/remedy/guards.h"
#include "explain/remedy/precedence.h"
#include "explain/remedy/rewriting.h"
#include "language_fixture.h"
#include "pipeline/rehearsal.h"
#include "suites.h"

static struct arena arena;

static void teardown(void)
{
    arena_free(&arena);
}

static struct inquiry inquiry_open(const struct grammar *grammar)
{
    struct settings *settings = ARENA_NEW(&arena, struct settings);
    settings->method = METHOD_LALR;
    struct parser_job *job = ARENA_NEW(&arena, struct parser_job);
    *job = (struct parser_job){.grammar = grammar, .settings = settings};
    struct build *build = ARENA_NEW(&arena, struct build);
    *build = (struct build){
        .arena = &arena, .job = job, .diagnostics = ARENA_NEW(&arena, struct diagnostics)};
    build_run(build);
    return inquiry_new(&arena, build->table, build->lalr, build_rehearser(build));
}

static const char *text_replace(const char *text, const char *old, const char *new)
{
    const char *at = strstr(text, old);
    ck_assert_msg(at, "no `%s` in\n%s", old, text);
    return arena_format(&arena, "%.*s%s%s", (int)(at - text), text, new, at + strlen(old));
}

/* The next words in backquotes, or null. `*advice` goes on after them. */
static const char *quote_next(const char **advice)
{
    const char *begin = strchr(*advice, '`');
    if (!begin)
        return NULL;
    *advice = strchr(begin + 1, '`') + 1;
    return arena_string(&arena, begin + 1, (size_t)(*advice - begin - 2));
}

static const char *precedence_follow(const struct grammar *grammar, rule_id rule,
                                     const char *advice)
{
    const char *text = grammar->source->text;
    if (!strchr(advice, '`')) {
        const char *token = arena_string(&arena, strchr(advice, '\''), strlen("'a'"));
        return text_replace(
            text, arena_format(&arena, "%%precedence %s", token),
            arena_format(&arena, "%s %s", strstr(advice, "%right") ? "%right" : "%left", token));
    }
    for (const char *quote = quote_next(&advice); quote; quote = quote_next(&advice)) {
        int end = grammar->rules[rule].range.end;
        if (strncmp(advice, " to the rule", strlen(" to the rule")) == 0)
            text = arena_format(&arena, "%.*s %s%s", end, text, quote, text + end);
        else if (strncmp(advice, " as the first", strlen(" as the first")) == 0)
            text = arena_format(&arena, "%s\n%s", quote, text);
        else
            text = text_replace(text, "%%\n", arena_format(&arena, "%s\n%%%%\n", quote));
    }
    return text;
}

/* Null if the advice does not list the rules. */
static const char *rewriting_follow(const struct grammar *grammar, const char *advice)
{
    if (strstr(advice, "{...}") || strstr(advice, "copy the rules") || !strchr(advice, '`'))
        return NULL;
    const char *text = arena_format(&arena, "%%start A\n%s", grammar->source->text);
    bool adds = false;
    for (const char *quote = quote_next(&advice); quote; quote = quote_next(&advice)) {
        const char *line = arena_format(&arena, "\n%s;", quote);
        text = adds ? arena_format(&arena, "%s%s", text, line) : text_replace(text, line, "");
        adds |= strncmp(advice, " with ", strlen(" with ")) == 0;
        if (strncmp(advice, ", and let", strlen(", and let")) == 0)
            break;
    }
    return text;
}

static int conflict_count(const struct inquiry *inquiry)
{
    int count = 0;
    for (int i = 0; i < inquiry->causes.count; i++)
        count += bitset_count(inquiry->causes.items[i].tokens);
    return count;
}

static int_vector input_rename(const struct grammar *from, const struct grammar *to,
                               int_vector input)
{
    int_vector renamed = {0};
    for (int i = 0; i < input.count; i++) {
        symbol_id same = to->token_count - 1;
        while (same > SYMBOL_UNDEFINED &&
               strcmp(to->symbols[same].name, from->symbols[input.items[i]].name) != 0)
            same--;
        VECTOR_PUSH(&arena, &renamed, same);
    }
    return renamed;
}

static void edition_check(const struct inquiry *before, const char *text)
{
    const struct grammar *grammar = grammar_parse(&arena, text);
    ck_assert_msg(grammar, "no grammar:\n%s", text);
    struct inquiry after = inquiry_open(grammar);
    ck_assert_msg(conflict_count(&after) < conflict_count(before), "no better:\n%s\nthan\n%s", text,
                  before->grammar->source->text);
    struct replay replays[] = {replay_new(&arena, before->table), replay_new(&arena, after.table)};
    const struct leeway leeway = {.in_conflicts = true};
    for (int_vector input = {0}; input_next(&arena, before->grammar, &input, 4);) {
        if (replay_sentence(&replays[0], input, leeway) != ANSWER_ACCEPTED ||
            replay_sentence(&replays[1], input_rename(before->grammar, grammar, input), leeway) !=
                ANSWER_REJECTED)
            continue;
        ck_abort_msg("%s is lost in\n%s\nfrom\n%s", tokens_display(&arena, before->grammar, input),
                     text, before->grammar->source->text);
    }
}

START_TEST(advice_on_random_grammars_is_safe_to_follow)
{
    struct random random = {11};
    int followed[2] = {0};
    for (int round = 0; round < 700; round++) {
        arena_free(&arena);
        const struct grammar *grammar = grammar_parse(&arena, grammar_random(&arena, &random));
        if (!grammar)
            continue;
        struct inquiry inquiry = inquiry_open(grammar);
        if (inquiry.causes.count == 0 || inquiry.causes.count > 3)
            continue;
        struct example example = cause_example(&inquiry, &inquiry.causes.items[0]);
        const char *lines = precedence_remedy(&inquiry, &example);
        const char *rules = rewriting_remedy(&inquiry, &example);
        REQUIRE(grammar, !lines || example.nature == NATURE_AMBIGUOUS);
        const char *const texts[] = {
            lines ? precedence_follow(grammar, example.conflict.rules[1], lines) : NULL,
            rules ? rewriting_follow(grammar, rules) : NULL};
        for (int i = 0; i < COUNT_OF(texts); i++) {
            if (texts[i])
                edition_check(&inquiry, texts[i]);
            followed[i] += texts[i] != NULL;
        }
    }
    ck_assert_int_gt(followed[0], 15);
    ck_assert_int_gt(followed[1], 5);
}
END_TEST

/* A guard's test, and the input from the lookahead on. */
struct peeking {
    const struct grammar *grammar;
    const char *text;
    int_vector input;
};

static bool text_skip(struct peeking *peeking, const char *words)
{
    bool is_there = strncmp(peeking->text, words, strlen(words)) == 0;
    peeking->text += is_there ? strlen(words) : 0;
    return is_there;
}

/* && and || are never mixed without parentheses. */
static bool test_evaluate(struct peeking *peeking)
{
    bool value = false;
    if (text_skip(peeking, "(")) {
        value = test_evaluate(peeking);
        ck_assert(text_skip(peeking, ")"));
    } else {
        ck_assert(text_skip(peeking, "YYPEEK("));
        symbol_id token = token_at(peeking->input, *peeking->text++ - '0', SYMBOL_END);
        bool wants_equal = text_skip(peeking, ") == ") || !text_skip(peeking, ") != ");
        bool is_equal = text_skip(peeking, symbol_spelling(peeking->grammar, token));
        peeking->text += strcspn(peeking->text, " )");
        value = is_equal == wants_equal;
    }
    if (text_skip(peeking, " && "))
        return test_evaluate(peeking) && value;
    return text_skip(peeking, " || ") ? test_evaluate(peeking) || value : value;
}

static bool guarded_table_accepts(const struct action_table *table, const char *test,
                                  int_vector input)
{
    int_vector stack = {0};
    VECTOR_PUSH(&arena, &stack, 0);
    for (;;) {
        const struct row *row = &table->rows[VECTOR_LAST(&stack)];
        symbol_id token = token_at(input, 0, SYMBOL_END);
        struct peeking peeking = {table->automaton->grammar, test, input};
        struct action action = row_guarded(row, token) && test_evaluate(&peeking)
                                   ? row_action(row, token)
                                   : row_unguarded(row, token);
        if (action.kind == ACTION_ERROR || (action.kind == ACTION_SHIFT && input.count == 0))
            return action.kind == ACTION_SHIFT;
        bool shifts = action.kind == ACTION_SHIFT;
        move_make(&arena, table->automaton, &stack,
                  shifts ? (struct move){token, NO_RULE} : (struct move){NO_SYMBOL, action.target});
        input.items += shifts;
        input.count -= shifts;
    }
}

/* Where the guard leaves no conflict, the parser takes exactly the grammar's sentences. */
static bool guard_check(const struct grammar *grammar, const char *advice)
{
    const char *rule = quote_next(&advice);
    const char *guard = strstr(rule, " %if { ");
    const char *end = strchr(guard, '}') + 1;
    const char *old = arena_format(&arena, "\n%.*s%s%s;", (int)(guard - rule), rule,
                                   guard[-1] == ':' && !*end ? " %empty" : "", end);
    const struct grammar *edited = grammar_parse(
        &arena, text_replace(grammar->source->text, old, arena_format(&arena, "\n%s;", rule)));
    REQUIRE(grammar, edited);
    struct inquiry after = inquiry_open(edited);
    if (after.causes.count > 0)
        return false;
    for (int_vector input = {0}; input_next(&arena, edited, &input, 5);)
        REQUIRE(edited, guarded_table_accepts(after.table, guard + strlen(" %if { "), input) ==
                            grammar_derives(edited, input));
    return true;
}

START_TEST(a_guard_decides_every_sentence_rightly)
{
    struct random random = {13};
    int checked = 0;
    for (int round = 0; round < 6000; round++) {
        arena_free(&arena);
        const char *text = strstr(grammar_random(&arena, &random), "%%");
        const struct grammar *grammar = grammar_parse(&arena, text);
        if (!grammar || strstr(text, "error") || strstr(text, "{}"))
            continue;
        struct inquiry inquiry = inquiry_open(grammar);
        if (inquiry.causes.count != 1)
            continue;
        struct example example = cause_example(&inquiry, &inquiry.causes.items[0]);
        const char *advice =
            example.nature == NATURE_AMBIGUOUS ? NULL : guard_remedy(&inquiry, &example);
        checked += advice && guard_check(grammar, advice);
    }
    ck_assert_int_gt(checked, 25);
}
END_TEST

Suite *remedies_suite(void)
{
    Suite *suite = suite_create("remedies");
    TCase *cases = tcase_create("remedies");
    tcase_set_timeout(cases, 0);
    tcase_add_checked_fixture(cases, NULL, teardown);
    tcase_add_test(cases, advice_on_random_grammars_is_safe_to_follow);
    tcase_add_test(cases, a_guard_decides_every_sentence_rightly);
    suite_add_tcase(suite, cases);
    return suite;
}
