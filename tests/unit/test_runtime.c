/* The runtime by itself: both drivers on tables written out here, with hooks that keep a log.
 *
 * The language is   1. s: '(' s ')'   2. s: 'x'   3. s: '(' error ')'   and a value is a character.
 */
#include "suites.h"

#include "eland.h"
#include "support/attributes.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

enum symbol { OPEN = 3, CLOSE, X, TOKEN_COUNT, S = TOKEN_COUNT };
enum { ERROR_CODE = '!', UNDEFINED_CODE = '?', LARGEST_CODE = 'x', FIRST_ROOM = 8, NO_KEY = 99 };

#define TAKE(step) (2 * (step) + 1)

static eland_index symbols[LARGEST_CODE + 1];
static const eland_index lengths[] = {2, 3, 1, 3};

static const eland_step top_down_steps[] = {
    [0] = {ELAND_FAIL, 0, 0, 0},          [1] = {ELAND_CALL, 2, 0, 0},   /* the start */
    [2] = {ELAND_CALL, 5, 3, 1},                                         /* . s $end */
    [3] = {ELAND_MATCH, ELAND_END, 4, 2},                                /* s . $end */
    [4] = {ELAND_ACCEPT, 0, 0, 3},        [5] = {ELAND_BRANCH, 0, 0, 0}, /* the routine for s */
    [6] = {ELAND_CALL, 5, 7, 4},                                         /* '(' . s ')' */
    [7] = {ELAND_MATCH, CLOSE, 8, 5},                                    /* '(' s . ')' */
    [8] = {ELAND_REDUCE, 1, 9, 6},        [9] = {ELAND_RETURN, 0, 0, 7},
    [10] = {ELAND_REDUCE, 2, 9, 8},       [11] = {ELAND_MATCH, CLOSE, 12, 9}, /* '(' error . ')' */
    [12] = {ELAND_REDUCE, 3, 9, 10},
};
static const eland_slot top_down_slots[] = {
    {NO_KEY, 0}, {NO_KEY, 0}, {NO_KEY, 0}, {OPEN, TAKE(6)}, {NO_KEY, 0}, {X, TAKE(10)},
};
static const eland_frame frames[] = {
    {0, 0, 0},     {0, 0, 0}, {S, 1, 0}, {ELAND_END, 2, 0},         {OPEN, 0, 11 + 1}, {S, 4, 0},
    {CLOSE, 5, 0}, {S, 0, 0}, {X, 0, 0}, {ELAND_ERROR_TOKEN, 4, 0}, {CLOSE, 9, 0},
};

/* Each row has a stretch of slots to itself. The last holds the gotos on s. */
enum { ROW = 10, GOTOS = 5 * ROW };
#define REDUCTION(length) (ELAND_REDUCTION + 2 * (length) + 1)
static const eland_step bottom_up_steps[] = {
    [0] = {ELAND_BRANCH, 0, 0, 0},     [1] = {ELAND_BRANCH, ROW, 0, 0},     /* '(' */
    [2] = {REDUCTION(1), 2, 3, GOTOS}, [3] = {ELAND_BRANCH, 2 * ROW, 0, 0}, /* s */
    [4] = {ELAND_ACCEPT, 0, 0, 0},     [5] = {ELAND_BRANCH, 3 * ROW, 0, 0}, /* '(' s */
    [6] = {REDUCTION(3), 1, 3, GOTOS}, [7] = {ELAND_BRANCH, 4 * ROW, 0, 0}, /* '(' error */
    [8] = {REDUCTION(3), 3, 3, GOTOS},
};
static const struct {
    eland_index row, key, value;
} bottom_up_entries[] = {
    {0, OPEN, TAKE(1)},
    {0, X, TAKE(2)},
    {ROW, OPEN, TAKE(1)},
    {ROW, X, TAKE(2)},
    {ROW, ELAND_ERROR_TOKEN, TAKE(7)},
    {2 * ROW, ELAND_END, TAKE(4)},
    {3 * ROW, CLOSE, TAKE(6)},
    {4 * ROW, CLOSE, TAKE(8)},
    {GOTOS, 1, 5},
};
static eland_slot bottom_up_slots[GOTOS + ROW];
static const eland_index tops[] = {0, OPEN, X, S, ELAND_END, S, CLOSE, ELAND_ERROR_TOKEN, CLOSE};

enum method { TOP_DOWN, BOTTOM_UP, METHOD_COUNT };

/* One parse. In the input, a space makes the parser wait. */
struct run {
    eland_parser parser;
    eland_language language;
    const char *input;
    int lookahead;
    int error_count;
    int outcome_of_x;
    int allocations_left;
    int blocks;
    eland_index calls[2 * FIRST_ROOM];
    char values[1024];
    char log[4096];
};

static struct run *run_of(eland_parser *parser)
{
    return (struct run *)(void *)parser;
}

static void log_add(struct run *run, const char *words)
{
    strncat(run->log, words, sizeof run->log - strlen(run->log) - 1);
}

static int token_read(eland_parser *parser)
{
    struct run *run = run_of(parser);
    int code = (unsigned char)*run->input;
    run->input += code != 0;
    if (code != ' ')
        run->lookahead = code;
    return code != ' ';
}

static void token_shift(eland_parser *parser, ptrdiff_t index)
{
    struct run *run = run_of(parser);
    ck_assert_int_lt(index, parser->yycapacity);
    run->values[index] = (char)(run->lookahead ? run->lookahead : '$');
}

static int rule_reduce(eland_parser *parser, int rule, ptrdiff_t top)
{
    struct run *run = run_of(parser);
    log_add(run, (char[]){(char)('0' + rule), '\0'});
    run->values[top + 1 - (ptrdiff_t)lengths[rule]] = 's';
    return rule == 2 ? run->outcome_of_x : ELAND_GO_ON;
}

static void error_shift(eland_parser *parser, ptrdiff_t index, ptrdiff_t replaced, int spared)
{
    (void)replaced;
    (void)spared;
    run_of(parser)->values[index] = 'e';
}

static const char *symbol_name(int symbol)
{
    static const char *const names[] = {"$", "e", "?", "(", ")", "x", "s"};
    return names[symbol];
}

static void value_discard(eland_parser *parser, enum eland_reason reason, int symbol,
                          ptrdiff_t index)
{
    struct run *run = run_of(parser);
    if (index != ELAND_AT_LOOKAHEAD)
        ck_assert_int_eq(run->values[index], *symbol_name(symbol));
    log_add(run, reason == ELAND_LEFT_OVER ? "." : "-");
    log_add(run, symbol_name(symbol));
}

static int fault_report(eland_parser *parser, int fault)
{
    char message[64] = "exhausted";
    if (fault == ELAND_REJECTED)
        eland_message(parser, &(eland_wording){.yyname = symbol_name}, message, sizeof message);
    log_add(run_of(parser), "[");
    log_add(run_of(parser), fault == ELAND_TOO_NEW ? "too new" : message);
    log_add(run_of(parser), "]");
    return 0;
}

static int values_resize(eland_parser *parser, ptrdiff_t capacity)
{
    ck_assert_int_le(capacity, parser->yydepth_limit);
    return run_of(parser)->allocations_left-- > 0;
}

static void *block_allocate(eland_parser *parser, size_t size)
{
    if (run_of(parser)->allocations_left-- <= 0)
        return NULL;
    run_of(parser)->blocks++;
    return malloc(size);
}

static void block_release(eland_parser *parser, void *block)
{
    run_of(parser)->blocks--;
    free(block);
}

static void tables_fill(void)
{
    for (int code = 1; code <= LARGEST_CODE; code++)
        symbols[code] = ELAND_UNDEFINED;
    symbols['('] = OPEN;
    symbols[')'] = CLOSE;
    symbols['x'] = X;
    symbols[ERROR_CODE] = ELAND_ERROR_TOKEN;
    for (int i = 0; i < COUNT_OF(bottom_up_slots); i++)
        bottom_up_slots[i].yykey = NO_KEY;
    for (int i = 0; i < COUNT_OF(bottom_up_entries); i++)
        bottom_up_slots[bottom_up_entries[i].row + bottom_up_entries[i].key] =
            (eland_slot){bottom_up_entries[i].key, bottom_up_entries[i].value};
}

static void run_begin(struct run *run, enum method method, const char *input)
{
    bool is_top_down = method == TOP_DOWN;
    *run = (struct run){.input = input,
                        .lookahead = ELAND_EMPTY,
                        .outcome_of_x = ELAND_GO_ON,
                        .allocations_left = 1000};
    run->language = (eland_language){
        .yyformat = ELAND_FORMAT,
        .yyoptions = ELAND_TRACKS_READS | ELAND_DISCARDS_VALUES,
        .yytoken_count = TOKEN_COUNT,
        .yylargest_code = LARGEST_CODE,
        .yyundefined_code = UNDEFINED_CODE,
        .yystart = is_top_down,
        .yycall_margin = is_top_down ? 4 : 0,
        .yysymbols = symbols,
        .yylengths = lengths,
        .yysteps = is_top_down ? top_down_steps : bottom_up_steps,
        .yyslots = is_top_down ? top_down_slots : bottom_up_slots,
        .yyframes = is_top_down ? frames : NULL,
        .yytops = is_top_down ? NULL : tops,
        .yyread = token_read,
        .yyshift = token_shift,
        .yyreduce = rule_reduce,
        .yyshift_error = error_shift,
        .yydiscard = value_discard,
        .yyreport = fault_report,
        .yyresize = values_resize,
        .yyallocate = block_allocate,
        .yyrelease = block_release,
    };
    run->parser = (eland_parser){.yylanguage = &run->language,
                                 .yylookahead = &run->lookahead,
                                 .yyerror_count = &run->error_count,
                                 .yycapacity = FIRST_ROOM,
                                 .yydepth_limit = sizeof run->values,
                                 .yycalls = run->calls,
                                 .yycall_capacity = FIRST_ROOM};
    (is_top_down ? eland_begin_topdown : eland_begin_bottomup)(&run->parser);
}

static int run_finish(struct run *run)
{
    int result = eland_parse(&run->parser);
    eland_end(&run->parser);
    ck_assert_int_eq(run->blocks, 0);
    return result;
}

/* In a log, a digit is a reduction, `-` a value destroyed in recovery, and `.` one at the end. */
static const struct example {
    const char *input;
    int outcome_of_x;
    int result;
    int error_count;
    const char *log;
} examples[] = {
    {"((x))", ELAND_GO_ON, ELAND_ACCEPTED, 0, "211.$.s"},
    {")", ELAND_GO_ON, ELAND_REJECTED, 1, "[syntax error, unexpected ), expecting ( or x].)"},
    {"xx", ELAND_GO_ON, ELAND_REJECTED, 1, "2[syntax error, unexpected x, expecting $]-s.x"},
    {"((xx#))", ELAND_GO_ON, ELAND_ACCEPTED, 1,
     "2[syntax error, unexpected x, expecting )]-s-x-e-?-e31.$.s"},
    {"(", ELAND_GO_ON, ELAND_REJECTED, 1, "[syntax error, unexpected $, expecting ( or x].$.e.("},
    {"(!)", ELAND_GO_ON, ELAND_ACCEPTED, 0, "-?-e3.$.s"},
    {"(x)", ELAND_DO_ERROR, ELAND_ACCEPTED, 1, "23.$.s"},
    {"(x)", ELAND_DO_ABORT, ELAND_REJECTED, 0, "2.("},
    {"(x", ELAND_DO_ACCEPT, ELAND_ACCEPTED, 0, "2.("},
    {"(x)", ELAND_DO_EXHAUST, ELAND_EXHAUSTED, 0, "2[exhausted].("},
    {"(x)", ELAND_NEW_LOOKAHEAD, ELAND_ACCEPTED, 0, "21.$.s"},
    {"(x)", 42, 42, 0, "2"},
};

START_TEST(both_drivers_parse_and_recover)
{
    const struct example *example = &examples[_i / METHOD_COUNT];
    struct run run;
    run_begin(&run, (enum method)(_i % METHOD_COUNT), example->input);
    run.outcome_of_x = example->outcome_of_x;
    ck_assert_int_eq(run_finish(&run), example->result);
    ck_assert_str_eq(run.log, example->log);
    ck_assert_int_eq(run.error_count, example->error_count);
}
END_TEST

START_TEST(a_waiting_parser_says_what_may_come)
{
    struct run run;
    run_begin(&run, (enum method)_i, "( x )");
    ck_assert_int_eq(eland_parse(&run.parser), ELAND_WANTS_TOKEN);
    ck_assert_int_eq(eland_lookahead(&run.parser), ELAND_EMPTY);
    ck_assert_int_eq(eland_expected(&run.parser, 0), OPEN);
    ck_assert_int_eq(eland_expected(&run.parser, OPEN + 1), X);
    ck_assert_int_eq(eland_expected(&run.parser, X + 1), -1);
    ck_assert_int_eq(eland_parse(&run.parser), ELAND_WANTS_TOKEN);
    ck_assert_str_eq(run.log, "2");
    ck_assert_int_eq(eland_expected(&run.parser, 0), CLOSE);
    ck_assert_int_eq(run_finish(&run), ELAND_ACCEPTED);
}
END_TEST

static const char *nested(char *buffer, size_t depth)
{
    memset(buffer, '(', depth);
    buffer[depth] = 'x';
    memset(buffer + depth + 1, ')', depth);
    buffer[2 * depth + 1] = '\0';
    return buffer;
}

/* The deepest moment has the openers, s and a closer; two places of the limit are not for use. */
START_TEST(the_depth_limit_counts_values)
{
    char input[256];
    struct run run;
    for (size_t depth = 96; depth <= 97; depth++) {
        run_begin(&run, (enum method)_i, nested(input, depth));
        run.parser.yydepth_limit = 100;
        ck_assert_int_eq(run_finish(&run), depth == 96 ? ELAND_ACCEPTED : ELAND_EXHAUSTED);
    }
}
END_TEST

START_TEST(each_failed_allocation_ends_the_parse_cleanly)
{
    char input[256];
    struct run run;
    int allowed = 0;
    for (;; allowed++) {
        run_begin(&run, (enum method)_i, nested(input, 100));
        run.allocations_left = allowed;
        int result = run_finish(&run);
        if (result == ELAND_ACCEPTED)
            break;
        ck_assert_int_eq(result, ELAND_EXHAUSTED);
        size_t taken = (size_t)(run.input - input);
        ck_assert_uint_eq(strlen(run.log), strlen("[exhausted]") + taken * strlen(".("));
    }
    ck_assert_int_eq(allowed, 8); /* each stack doubles from 8 to 128 */
}
END_TEST

START_TEST(a_message_is_cut_to_fit)
{
    char message[16];
    struct run run;
    run_begin(&run, TOP_DOWN, "");
    run.lookahead = ')';
    eland_message(&run.parser, &(eland_wording){.yyname = symbol_name}, message, sizeof message);
    ck_assert_str_eq(message, "syntax error, u");
}
END_TEST

Suite *runtime_suite(void)
{
    Suite *suite = suite_create("runtime");
    TCase *cases = tcase_create("runtime");
    tcase_add_checked_fixture(cases, tables_fill, NULL);
    tcase_set_timeout(cases, 60);
    tcase_add_loop_test(cases, both_drivers_parse_and_recover, 0,
                        METHOD_COUNT * COUNT_OF(examples));
    tcase_add_loop_test(cases, a_waiting_parser_says_what_may_come, 0, METHOD_COUNT);
    tcase_add_loop_test(cases, the_depth_limit_counts_values, 0, METHOD_COUNT);
    tcase_add_loop_test(cases, each_failed_allocation_ends_the_parse_cleanly, 0, METHOD_COUNT);
    tcase_add_test(cases, a_message_is_cut_to_fit);
    suite_add_tcase(suite, cases);
    return suite;
}
