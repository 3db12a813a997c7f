/* The sets and the LL(1) table: classic examples with known answers, and random grammars against
 * the definitions, applied until nothing changes. */
#include "suites.h"

#include "analysis/ll1.h"
#include "front_fixture.h"
#include "invention.h"
#include "support/text.h"

#include <string.h>

static struct arena arena;
static struct diagnostics diagnostics;
static const struct grammar *grammar;
static const struct sets *sets;

static void setup(void)
{
    diagnostics_init(&diagnostics, tmpfile());
}

static void teardown(void)
{
    fclose(diagnostics.stream);
    arena_free(&arena);
}

static bool source_analyse(const struct source *source)
{
    struct settings settings = {0};
    grammar = front_read(&arena, source, &settings, &diagnostics);
    sets = grammar ? sets_compute(&arena, grammar) : NULL;
    return grammar != NULL;
}

/* The grammar of a case in tests/cases. */
static void load(const char *name)
{
    const char *path = arena_format(&arena, "tests/cases/%s.ll", name);
    ck_assert(source_analyse(tree_file_read(&arena, path)));
}

/* Symbols are spelt as on paper: `a` for 'a', `$` for the end. */
static const char *spelling(symbol_id symbol)
{
    const char *name = grammar->symbols[symbol].name;
    if (symbol == SYMBOL_END)
        return "$";
    return name[0] == '\'' ? arena_string(&arena, name + 1, strlen(name) - 2) : name;
}

static symbol_id symbol_of(const char *name)
{
    symbol_id symbol = 0;
    while (symbol < grammar->symbol_count && strcmp(spelling(symbol), name) != 0)
        symbol++;
    ck_assert_msg(symbol < grammar->symbol_count, "no symbol %s", name);
    return symbol;
}

static int_vector symbols_of(const char *names)
{
    int_vector symbols = {0};
    while (*names) {
        size_t length = strcspn(names, " ");
        VECTOR_PUSH(&arena, &symbols, symbol_of(arena_string(&arena, names, length)));
        names += length + (names[length] == ' ');
    }
    return symbols;
}

static bool set_is(struct bitset set, const char *names)
{
    int_vector members = symbols_of(names);
    bool is_same = bitset_count(set) == members.count;
    for (int i = 0; i < members.count; i++)
        is_same &= bitset_has(set, members.items[i]);
    return is_same;
}

static int table_size(void)
{
    int size = 0;
    for (symbol_id symbol = grammar->token_count + 1; symbol < grammar->symbol_count; symbol++)
        for (symbol_id token = 0; token < grammar->token_count; token++)
            size += ll1_predict(grammar, sets, symbol, token) != NO_RULE;
    return size;
}

/* What the table-driven parser does with an input. */
struct run {
    struct text rules; /* those predicted */
    struct text steps;
    struct text stacks; /* before each step, with the top on the right */
};

static void word_add(struct text *text, const char *separator, const char *word)
{
    text_format(text, "%s%s", text->length > 0 ? separator : "", word);
}

static struct run run(const char *names)
{
    struct run run = {{.arena = &arena}, {.arena = &arena}, {.arena = &arena}};
    int_vector input = symbols_of(names);
    int_vector stack = {0};
    VECTOR_PUSH(&arena, &input, SYMBOL_END);
    VECTOR_PUSH(&arena, &stack, grammar->start);
    const symbol_id *next = input.items;
    while (stack.count > 0) {
        for (int i = 0; i < stack.count; i++)
            word_add(&run.stacks, i == 0 ? ", " : " ", spelling(stack.items[i]));
        symbol_id top = stack.items[--stack.count];
        if (symbol_is_token(grammar, top)) {
            ck_assert_int_eq(top, *next);
            word_add(&run.steps, ", ", arena_format(&arena, "match %s", spelling(*next++)));
            continue;
        }
        rule_id rule = ll1_predict(grammar, sets, top, *next);
        ck_assert_int_ne(rule, NO_RULE);
        word_add(&run.rules, " ", arena_format(&arena, "%d", rule));
        word_add(&run.steps, ", ", arena_format(&arena, "predict %d", rule));
        for (int i = grammar->rules[rule].length - 1; i >= 0; i--)
            VECTOR_PUSH(&arena, &stack, grammar->rules[rule].rhs[i]);
    }
    ck_assert_int_eq(*next, SYMBOL_END);
    return run;
}

START_TEST(sets_see_through_nullable_symbols)
{
    load("diagnostics/ll1/nullable");
    static const char *const rows[][3] = {
        {"S", "a b c d", "$"}, {"B", "b", "c d $"}, {"C", "c", "b d $"}};
    for (int i = 0; i < COUNT_OF(rows); i++) {
        symbol_id symbol = symbol_of(rows[i][0]);
        ck_assert(sets->nullable[symbol]);
        ck_assert_msg(set_is(sets->first[symbol], rows[i][1]), "FIRST(%s)", rows[i][0]);
        ck_assert_msg(set_is(sets->follow[symbol], rows[i][2]), "FOLLOW(%s)", rows[i][0]);
    }
    static const char *const selects[] = {"a", "b c $", "b c d", "b", "c d $", "c", "b d $"};
    ck_assert_int_eq(grammar->rule_count, 1 + COUNT_OF(selects));
    for (int i = 0; i < COUNT_OF(selects); i++)
        ck_assert_msg(set_is(sets->select[i + 1], selects[i]), "SELECT(%d)", i + 1);
    ck_assert(!ll1_check(&arena, grammar, sets, &diagnostics, (struct ll1_witness){0}));
}
END_TEST

START_TEST(the_expression_grammar_has_its_known_sets_and_table)
{
    load("parsers/textbook/expression");
    static const char *const rows[][3] = {{"E", "ID (", ") $"},
                                          {"E2", "+", ") $"},
                                          {"T", "ID (", "+ ) $"},
                                          {"T2", "*", "+ ) $"},
                                          {"F", "ID (", "+ * ) $"}};
    for (int i = 0; i < COUNT_OF(rows); i++) {
        symbol_id symbol = symbol_of(rows[i][0]);
        ck_assert(sets->nullable[symbol] == (rows[i][0][1] == '2'));
        ck_assert_msg(set_is(sets->first[symbol], rows[i][1]), "FIRST(%s)", rows[i][0]);
        ck_assert_msg(set_is(sets->follow[symbol], rows[i][2]), "FOLLOW(%s)", rows[i][0]);
    }
    ck_assert(ll1_check(&arena, grammar, sets, &diagnostics, (struct ll1_witness){0}));
    ck_assert_int_eq(table_size(), 13);
    ck_assert_str_eq(run("ID + ID * ID").rules.bytes, "1 4 7 6 2 4 7 5 7 6 3");
}
END_TEST

START_TEST(runs_take_their_known_steps)
{
    load("parsers/textbook/predict");
    ck_assert_str_eq(run("b c a").steps.bytes,
                     "predict 2, match b, predict 4, match c, predict 3, match a");
    ck_assert_str_eq(run("b c a").stacks.bytes, "S, C b, C, A c, A, a");
    load("parsers/textbook/stacks");
    ck_assert_str_eq(run("a a b").stacks.bytes, "S, B A A, B A a, B A, B a, B, b");
    load("parsers/textbook/derivation");
    ck_assert_str_eq(run("a b b a b").rules.bytes, "1 4 2 3 2");
    load("parsers/textbook/types");
    ck_assert_str_eq(run("ARRAY [ NUM DOTDOT NUM ] OF INTEGER").rules.bytes, "2 5 1 3");
}
END_TEST

START_TEST(an_else_joins_the_nearest_if)
{
    load("diagnostics/ll1/dangling-else");
    ck_assert(ll1_check(&arena, grammar, sets, &diagnostics, (struct ll1_witness){0}));
    ck_assert_int_eq(diagnostics.warning_count, 1);
    ck_assert(set_is(sets->select[3], "ELSE") && set_is(sets->select[4], "ELSE $"));
    ck_assert_str_eq(run("IF EXPR THEN IF EXPR THEN OTHER ELSE OTHER").rules.bytes,
                     "1 5 1 5 2 3 2 4");

    /* The token wins as a token, not for coming first. */
    const char *text = "%% S: 'i' S T | 'o'; T: %empty | 'e' S;";
    ck_assert(source_analyse(source_from_bytes(&arena, "g.ll", text, strlen(text))));
    ck_assert_int_eq(ll1_predict(grammar, sets, symbol_of("T"), symbol_of("e")), 4);
    ck_assert_int_eq(ll1_predict(grammar, sets, symbol_of("T"), SYMBOL_END), 3);
}
END_TEST

enum { MOST_NONTERMINALS = 6, TOKEN_COUNT = 5, MOST_SYMBOLS = 16 };

static const struct grammar_shape shape = {
    .declarations = "",
    .token_count = TOKEN_COUNT,
    .fewest_nonterminals = 1,
    .most_nonterminals = MOST_NONTERMINALS,
    .third_rule_percent = 33,
    .longest_start_rule = 3,
    .longest_rule = 3,
    .token_percent = 50,
};

/* Sets of symbols as masks; EMPTY in a FIRST set stands for the empty string. */
enum { EMPTY = 1 << MOST_SYMBOLS };

struct naive {
    int first[MOST_SYMBOLS];
    int follow[MOST_SYMBOLS];
    int corners[MOST_SYMBOLS];
};

static int naive_first(const struct naive *naive, const symbol_id *symbols, int length)
{
    int set = EMPTY;
    for (int i = 0; i < length && (set & EMPTY); i++)
        set = (set & ~EMPTY) | naive->first[symbols[i]];
    return set;
}

/* FIRST of the rule from `from` on, and then of what follows its left side. */
static int naive_select(const struct naive *naive, const struct rule *rule, int from)
{
    int set = naive_first(naive, rule->rhs + from, rule->length - from);
    return set & EMPTY ? (set & ~EMPTY) | naive->follow[rule->lhs] : set;
}

static struct naive naive_compute(void)
{
    struct naive naive = {0};
    struct naive before;
    for (symbol_id token = 0; token < grammar->token_count; token++)
        naive.first[token] = 1 << token;
    do {
        before = naive;
        for (rule_id id = 0; id < grammar->rule_count; id++) {
            const struct rule *rule = &grammar->rules[id];
            if (rule->is_useless)
                continue;
            naive.first[rule->lhs] |= naive_first(&naive, rule->rhs, rule->length);
            for (int i = 0; i < rule->length; i++) {
                naive.follow[rule->rhs[i]] |= naive_select(&naive, rule, i + 1);
                if (naive_first(&naive, rule->rhs, i) & EMPTY)
                    naive.corners[rule->lhs] |= 1 << rule->rhs[i] | naive.corners[rule->rhs[i]];
            }
        }
    } while (memcmp(&before, &naive, sizeof naive) != 0);
    return naive;
}

static bool naive_accepts(const struct naive *naive)
{
    for (symbol_id symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++) {
        if (naive->corners[symbol] & 1 << symbol)
            return false;
        int taken = 0;
        for (int i = 0; i < grammar->symbols[symbol].rules.count; i++) {
            const struct rule *rule = &grammar->rules[grammar->symbols[symbol].rules.items[i]];
            int first = naive_first(naive, rule->rhs, rule->length);
            if (taken & first)
                return false;
            taken |= first;
        }
    }
    return true;
}

static bool naive_agrees(const struct naive *naive)
{
    bool ok = true;
    for (symbol_id symbol = 0; symbol < grammar->symbol_count; symbol++) {
        int first = (int)sets->first[symbol].words[0] | (sets->nullable[symbol] ? EMPTY : 0);
        ok &= first == naive->first[symbol];
        ok &= (int)sets->follow[symbol].words[0] == naive->follow[symbol];
    }
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        ok &=
            (int)sets->select[id].words[0] == (rule->is_useless ? 0 : naive_select(naive, rule, 0));
    }
    return ok;
}

START_TEST(random_grammars_agree_with_the_definitions)
{
    struct random random = {1};
    int verdicts[2] = {0};
    for (int round = 0; round < 2000; round++) {
        arena_free(&arena);
        diagnostics_init(&diagnostics, diagnostics.stream);
        const char *text = grammar_invent(&arena, &random, &shape);
        if (!source_analyse(source_from_bytes(&arena, "g.ll", text, strlen(text))))
            continue; /* its start symbol derives no sentence */
        struct naive naive = naive_compute();
        ck_assert_msg(naive_agrees(&naive), "the sets of\n%s", text);
        bool is_accepted = ll1_check(&arena, grammar, sets, &diagnostics, (struct ll1_witness){0});
        ck_assert_msg(is_accepted == naive_accepts(&naive), "the verdict on\n%s", text);
        verdicts[is_accepted]++;
    }
    ck_assert_int_gt(verdicts[false], 300);
    ck_assert_int_gt(verdicts[true], 300);
}
END_TEST

Suite *analysis_suite(void)
{
    Suite *suite = suite_create("analysis");
    TCase *tests = tcase_create("analysis");
    tcase_add_checked_fixture(tests, setup, teardown);
    tcase_add_test(tests, sets_see_through_nullable_symbols);
    tcase_add_test(tests, the_expression_grammar_has_its_known_sets_and_table);
    tcase_add_test(tests, runs_take_their_known_steps);
    tcase_add_test(tests, an_else_joins_the_nearest_if);
    tcase_add_test(tests, random_grammars_agree_with_the_definitions);
    suite_add_tcase(suite, tests);
    return suite;
}
