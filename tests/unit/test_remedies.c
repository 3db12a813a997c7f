/* Advice is followed as an author would follow it: by reading its words, and editing the grammar's
 * text. The result must have fewer conflicts, and still take every short sentence. */
#include "explain/loss/replay.h"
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

Suite *remedies_suite(void)
{
    Suite *suite = suite_create("remedies");
    TCase *cases = tcase_create("remedies");
    tcase_set_timeout(cases, 0);
    tcase_add_checked_fixture(cases, NULL, teardown);
    tcase_add_test(cases, advice_on_random_grammars_is_safe_to_follow);
    suite_add_tcase(suite, cases);
    return suite;
}
