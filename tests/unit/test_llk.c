/* FIRST_k, FOLLOW_k and the LL(k) tests: classic examples with known answers, the limits, and
 * random grammars against the definitions, worked out on plain lists of phrases. */
#include "suites.h"

#include "analysis/llk.h"
#include "front_fixture.h"
#include "invention.h"

static struct reading reading;
static const struct grammar *grammar;
static struct lookahead *lookahead;

static void teardown(void)
{
    arena_free(&reading.arena);
    reading = (struct reading){0};
}

static bool load(const char *text)
{
    reading_try(&reading, text);
    grammar = reading.grammar;
    if (grammar)
        lookahead = lookahead_new(&reading.arena, grammar, sets_compute(&reading.arena, grammar));
    return grammar != NULL;
}

static const char *set_text(phrase_set set)
{
    struct text text = {.arena = &reading.arena};
    for (int64_t i = 0; i < phrases_node(lookahead->store, set).count; i++)
        text_format(&text, "%s%s", i > 0 ? ", " : "",
                    phrase_display(text.arena, grammar, phrases_at(lookahead->store, set, i)));
    return text_string(&text);
}

static int least(struct llk_verdict verdict)
{
    ck_assert_int_ne(verdict.answer, LLK_TOO_LARGE);
    return verdict.answer == LLK_YES ? verdict.k : 0;
}

static const struct {
    const char *text;
    int full;
    int strong;
} classics[] = {
    {"%token a b %% S: A S | ; A: a A | b;", 1, 1},
    {"%token a b %% S: a A a a | b A b a; A: b | ;", 2, 3},
    {"%token a b %% S: a b A | ; A: b | S a a;", 2, 2},
    {"%token a b %% S: a A a B | b A b B; A: a | a b; B: a B | a;", 3, 0},
    {"%token a b c d %% S: a B | B C | C B d; B: b | ; C: c | ;", 2, 2},
    {"%token a b c %% S: A b | A c; A: a A | a;", 0, 0},
};

START_TEST(classic_grammars_have_their_least_k)
{
    ck_assert(load(classics[_i].text));
    ck_assert_int_eq(least(llk_test(lookahead, LIMIT_LOOKAHEAD)), classics[_i].full);
    ck_assert_int_eq(least(llk_test_strong(lookahead, LIMIT_LOOKAHEAD)), classics[_i].strong);
}
END_TEST

START_TEST(first_grows_in_rounds)
{
    ck_assert(load("%token a b c d %% S: a B | B C | C B d; B: b | ; C: c | ;"));
    static const char *const expected[] = {"%empty", "%empty, a, d", "%empty, a, b, c, d",
                                           "%empty, a, b, c, d"};
    const struct kset_rounds *rounds = ksets_rounds(lookahead, 1);
    ck_assert_int_eq(rounds->first.count, COUNT_OF(expected));
    for (int i = 0; i < COUNT_OF(expected); i++)
        ck_assert_str_eq(set_text(rounds->first.items[i][grammar->start]), expected[i]);
}
END_TEST

START_TEST(contexts_tell_apart_what_follow_does_not)
{
    ck_assert(load(classics[1].text));
    struct llk_verdict strong = llk_test_strong(lookahead, 2);
    ck_assert_int_eq(strong.answer, LLK_NO);
    ck_assert_str_eq(strong.reason, "rules `A: b` and `A: %empty` are both predicted by b a");

    const struct llk_table *table = llk_table_build(lookahead, LLK_FULL, 2);
    ck_assert_int_eq(table->rows.count, 4);
    const struct llk_row *row = &table->rows.items[3];
    ck_assert_str_eq(set_text(row->context), "b a");
    ck_assert_str_eq(set_text(row->choices[0].select), "b b");
    ck_assert_str_eq(set_text(row->choices[1].select), "b a");

    const symbol_id b = grammar->token_count - 1;
    struct llk_prediction prediction = llk_predict(table, 2, (const symbol_id[]){b, b});
    ck_assert(prediction.seen == 1 && !prediction.is_error && prediction.choice->rule == 3);
    prediction = llk_predict(table, 3, (const symbol_id[]){b, SYMBOL_END});
    ck_assert(prediction.seen == 2 && prediction.is_error);
    ck_assert_str_eq(set_text(prediction.expected), "a, b");
}
END_TEST

START_TEST(hopeless_grammars_are_known_at_once)
{
    ck_assert(load("%% S: A 'x' | 'y'; A: N S; N: ;"));
    struct llk_verdict verdict = llk_test(lookahead, LIMIT_LOOKAHEAD);
    ck_assert_int_eq(verdict.answer, LLK_NEVER);
    ck_assert_str_eq(verdict.reason, "rule `S: A 'x'` is left-recursive");
    ck_assert_int_eq(lookahead->store->work, 0);

    ck_assert(load("%% S: A 'x' 'y' 'z'; A: 'a' | B; B: 'a';"));
    verdict = llk_test(lookahead, LIMIT_LOOKAHEAD);
    ck_assert(verdict.answer == LLK_NEVER && verdict.k == 2);
    ck_assert_str_eq(verdict.reason, "rules `A: 'a'` and `A: B` are both predicted by 'a' 'x'");
}
END_TEST

/* Any subset of the optional tokens can follow the last nonterminal. */
START_TEST(too_many_contexts_are_refused)
{
    struct text text = {.arena = &reading.arena};
    text_add(&text, "%%\n");
    for (int i = 0; i < 24; i++)
        text_format(&text, "N%d: 'x' N%d | 'y' N%d O%d; O%d: '%c' | ;\n", i, i + 1, i + 1, i, i,
                    'A' + i);
    text_add(&text, "N24: 'z';");
    ck_assert(load(text_string(&text)));
    ck_assert_int_eq(least(llk_test(lookahead, 3)), 1);
    ck_assert_int_eq(llk_table_build(lookahead, LLK_LEAN, 3)->rows.count, 50);
    ck_assert_ptr_null(llk_table_build(lookahead, LLK_FULL, 1));
    ck_assert_str_eq(llk_limit_display(lookahead, 1), "the LL(1) table has more than 20000 rows");

    phrases_spend(lookahead->store, PHRASE_WORK_LIMIT);
    ck_assert_ptr_null(ksets_compute(lookahead, 2));
    ck_assert_int_eq(llk_test(lookahead, 3).answer, LLK_TOO_LARGE);
}
END_TEST

/* The naive sets: a phrase is a number in base 5, with a digit from 1 to 4 for each token. */
enum { MOST_K = 3, BASE = 5, CODE_COUNT = BASE * BASE * BASE, MOST_SYMBOLS = 16 };

struct naive {
    bool has[CODE_COUNT];
};

static struct naive naive_first[MOST_SYMBOLS];

static int digit_of(symbol_id token)
{
    return token == SYMBOL_END ? 1 : token - 1;
}

static struct naive naive_join(struct naive left, struct naive right, int k)
{
    struct naive result = {{false}};
    int limit = k == 1 ? BASE : k == 2 ? BASE * BASE : CODE_COUNT;
    for (int l = 0; l < limit; l++) {
        int shift = l == 0 ? 1 : l < BASE ? BASE : l < BASE * BASE ? BASE * BASE : CODE_COUNT;
        for (int r = 0; left.has[l] && r < limit; r++)
            result.has[(l + r * shift) % limit] |= right.has[r];
    }
    return result;
}

static bool naive_unite(struct naive *set, struct naive other)
{
    struct naive old = *set;
    for (int i = 0; i < CODE_COUNT; i++)
        set->has[i] |= other.has[i];
    return memcmp(&old, set, sizeof old) != 0;
}

static struct naive naive_rest(const struct rule *rule, int from, struct naive after, int k)
{
    for (int i = rule->length - 1; i >= from; i--)
        after = naive_join(naive_first[rule->rhs[i]], after, k);
    return after;
}

static void naive_first_compute(int k)
{
    memset(naive_first, 0, sizeof naive_first);
    for (symbol_id token = 0; token < grammar->token_count; token++)
        naive_first[token].has[digit_of(token)] = true;
    for (bool grew = true; grew;) {
        grew = false;
        for (const struct rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count;
             rule++)
            if (!rule->is_useless)
                grew |= naive_unite(&naive_first[rule->lhs],
                                    naive_rest(rule, 0, (struct naive){{true}}, k));
    }
}

static bool naive_conflicts(symbol_id symbol, struct naive after, int k)
{
    const int_vector *rules = &grammar->symbols[symbol].rules;
    struct naive taken = {{false}};
    for (int i = 0; i < rules->count; i++) {
        struct naive select = naive_rest(&grammar->rules[rules->items[i]], 0, after, k);
        for (int code = 0; code < CODE_COUNT; code++)
            if (select.has[code] && taken.has[code])
                return true;
        naive_unite(&taken, select);
    }
    return false;
}

struct naive_row {
    struct naive context;
    unsigned char symbol;
};

/* Lists the contexts, whose union is FOLLOW_k, and says whether one has a conflict. */
static bool naive_contexts(struct intern *rows, struct naive *follow, int k)
{
    bool has_conflict = false;
    struct naive_row row = {{{true}}, (unsigned char)grammar->token_count};
    intern_add(rows, &row, sizeof row);
    for (int n = 0; n < rows->keys.count; n++) {
        memcpy(&row, rows->keys.items[n].bytes, sizeof row);
        naive_unite(&follow[row.symbol], row.context);
        has_conflict |= naive_conflicts(row.symbol, row.context, k);
        const int_vector *rules = &grammar->symbols[row.symbol].rules;
        for (int r = 0; r < rules->count; r++) {
            const struct rule *rule = &grammar->rules[rules->items[r]];
            for (int i = 0; i < rule->length; i++) {
                if (symbol_is_token(grammar, rule->rhs[i]))
                    continue;
                struct naive_row inner = {naive_rest(rule, i + 1, row.context, k),
                                          (unsigned char)rule->rhs[i]};
                intern_add(rows, &inner, sizeof inner);
            }
        }
    }
    return has_conflict;
}

static bool set_is(phrase_set set, struct naive expected)
{
    struct naive actual = {{false}};
    for (int64_t n = 0; n < phrases_node(lookahead->store, set).count; n++) {
        struct phrase phrase = phrases_at(lookahead->store, set, n);
        int code = 0;
        for (int i = phrase.length - 1; i >= 0; i--)
            code = code * BASE + digit_of(phrase.tokens[i]);
        actual.has[code] = true;
    }
    return memcmp(&actual, &expected, sizeof actual) == 0;
}

static bool table_has_conflicts(const struct llk_table *table)
{
    for (int i = 0; i < table->rows.count; i++)
        if (table->rows.items[i].conflicts != PHRASES_NONE)
            return true;
    return false;
}

static const struct grammar_shape shape = {
    .declarations = "%token 'a' 'b' 'c'",
    .token_count = 3,
    .fewest_nonterminals = 2,
    .most_nonterminals = 4,
    .third_rule_percent = 12,
    .longest_start_rule = 5,
    .longest_rule = 2,
    .token_percent = 67,
};

/* Compares all that there is for one k, and notes the least k of each class. */
static void length_compare(const char *text, int k, int *full, int *strong)
{
    struct intern rows = {.arena = &reading.arena};
    struct naive follow[MOST_SYMBOLS] = {{{false}}};
    naive_first_compute(k);
    bool is_full = !naive_contexts(&rows, follow, k);
    bool is_strong = true;
    const struct ksets *ksets = ksets_compute(lookahead, k);
    const struct kset_rounds *rounds = ksets_rounds(lookahead, k);
    bool agrees = true;
    for (symbol_id id = grammar->token_count; id < grammar->symbol_count; id++) {
        agrees &=
            set_is(ksets->first[id], naive_first[id]) && set_is(ksets->follow[id], follow[id]);
        agrees &= VECTOR_LAST(&rounds->first)[id] == ksets->first[id] &&
                  VECTOR_LAST(&rounds->follow)[id] == ksets->follow[id];
        is_strong &= !naive_conflicts(id, follow[id], k);
    }
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        agrees &= rule->is_useless ||
                  set_is(ksets->select[id], naive_rest(rule, 0, follow[rule->lhs], k));
    }
    const struct llk_table *table = llk_table_build(lookahead, LLK_FULL, k);
    agrees &= table->rows.count == rows.keys.count && table_has_conflicts(table) != is_full;
    agrees &= table_has_conflicts(llk_table_build(lookahead, LLK_LEAN, k)) != is_full;
    agrees &= table_has_conflicts(llk_table_build(lookahead, LLK_STRONG, k)) != is_strong;
    ck_assert_msg(agrees, "k = %d: %s", k, text);
    *full = is_full ? k : *full;
    *strong = is_strong ? k : *strong;
}

START_TEST(random_grammars_follow_the_definitions)
{
    struct random random = {7};
    int seen[MOST_K + 1] = {0};
    int only_full = 0;
    for (int i = 0; i < 1500; i++, teardown()) {
        const char *text = grammar_invent(&reading.arena, &random, &shape);
        if (!load(text))
            continue;
        int full = 0;
        int strong = 0;
        for (int k = MOST_K; k >= 1; k--)
            length_compare(text, k, &full, &strong);
        ck_assert_msg(least(llk_test(lookahead, MOST_K)) == full, "%s", text);
        ck_assert_msg(least(llk_test_strong(lookahead, MOST_K)) == strong, "%s", text);
        seen[full]++;
        only_full += full != strong;
    }
    for (int k = 0; k <= MOST_K; k++)
        ck_assert_int_ge(seen[k], 10);
    ck_assert_int_gt(only_full, 0);
}
END_TEST

Suite *llk_suite(void)
{
    Suite *suite = suite_create("llk");
    TCase *cases = tcase_create("llk");
    tcase_add_checked_fixture(cases, NULL, teardown);
    tcase_set_timeout(cases, 120);
    tcase_add_loop_test(cases, classic_grammars_have_their_least_k, 0, COUNT_OF(classics));
    tcase_add_test(cases, first_grows_in_rounds);
    tcase_add_test(cases, contexts_tell_apart_what_follow_does_not);
    tcase_add_test(cases, hopeless_grammars_are_known_at_once);
    tcase_add_test(cases, too_many_contexts_are_refused);
    tcase_add_test(cases, random_grammars_follow_the_definitions);
    suite_add_tcase(suite, cases);
    return suite;
}
