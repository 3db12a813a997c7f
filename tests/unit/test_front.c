/* Symbols and rules as the front end numbers them. The expected orders and codes are those of
 * `bison --xml` for the same grammars. */
#include "suites.h"

#include "front_fixture.h"

struct example {
    const char *grammar;
    const char *expected;
};

#define BUILTINS "$end=0 error=256 $undefined=257 "

static const struct example orders[] = {
    {"%% s: ;", BUILTINS "$accept s"},
    {"%token A B %% s: 'x' \"y\" A;", BUILTINS "A=258 B=259 'x'=120 \"y\"=260 $accept s"},
    /* Codes count on from the largest given, and make way for those of the author. */
    {"%token A B 300 C 5 %% s: ;", "$end=0 error=256 $undefined=301 A=302 B=300 C=5 $accept s"},
    {"%token A 256 B %% s: ;", "$end=0 error=257 $undefined=258 A=256 B=259 $accept s"},
    {"%token A 0x101 %% s: ;", "$end=0 error=256 $undefined=258 A=257 $accept s"},
    {"%token A END 0 \"end\" %% s: \"end\";", "END=0 error=256 $undefined=257 A=258 $accept s"},
    {"%% s: YYEOF YYerror YYUNDEF error;", BUILTINS "$accept s"},
    /* A token's place is its %token, or else its first mention, or its alias's if earlier. */
    {"%left A B C %token B A %% s: ;", BUILTINS "C=258 B=259 A=260 $accept s"},
    {"%left \"b\" %token C A \"a\" B \"b\" %% s: ;", BUILTINS "B=258 C=259 A=260 $accept s"},
    {"%% s: A 'x' %prec P; %token A;", BUILTINS "'x'=120 P=258 A=259 $accept s"},
    {"%% s: 'A' '\\x41' '\\101' '\\012' '\\351' '\\'' '\"' '\\?';",
     BUILTINS "'A'=65 '\\n'=10 '\\351'=233 '\\''=39 '\"'=34 '?'=63 $accept s"},
    {"%% s: \"A\" \"\\x41\" \"A\";", BUILTINS "\"A\"=258 \"\\x41\"=259 $accept s"},
    {"%define api.token.raw %token A B 300 %% s: ;",
     "$end=0 error=1 $undefined=2 A=3 B=4 $accept s"},
    /* A nonterminal's is its first rule. */
    {"%nterm u t %% s: t {} u; u: ; t: ;", BUILTINS "$accept s $@1 u t"},
    {"%% s: t {} t; %nterm s; t: ;", BUILTINS "$accept $@1 s t"},
};

START_TEST(symbols_come_in_the_order_of_bison)
{
    struct reading reading = {0};
    const struct grammar *grammar = reading_expect(&reading, orders[_i].grammar);
    struct text text = {.arena = &reading.arena};

    for (symbol_id id = 0; id < grammar->symbol_count; id++) {
        text_format(&text, "%s%s", id ? " " : "", grammar->symbols[id].name);
        if (symbol_is_token(grammar, id))
            text_format(&text, "=%d", grammar->symbols[id].code);
    }
    ck_assert_str_eq(text_string(&text), orders[_i].expected);
    arena_free(&reading.arena);
}
END_TEST

/* Each rule after the first, with `(TOKEN)` for its precedence and `!` if it is useless. */
static const struct example rule_lists[] = {
    {"%% s: t u t: 'a' | u /* c */ [x] // d\n : ;; | 'b'",
     "s: t u; t: 'a' ('a'); t: %empty; u: %empty; u: 'b' ('b'); "},
    {"%% s: {} 'a' {} {} t {}; t: %empty {}",
     "s: {...} . 'a' {...} {...} t; s: {...} 'a' {...} . {...} t; s: {...} 'a' {...} {...} . t; "
     "s: {...} 'a' {...} {...} t ('a'); t: %empty; "},
    {"%left M %% s: 'a' 'b' s | '-' s %prec M {} | %prec M",
     "s: 'a' 'b' s ('b'); s: '-' s (M); s: %empty (M); "},
    {"%left M %no-default-prec %% s: 'a' | 'b' %prec M", "s: 'a'; s: 'b' (M); "},
    {"%no-default-prec %% s: 'a'; %default-prec;", "s: 'a' ('a'); "},
    {"%% s: \"+\"; %token PLUS \"+\";", "s: PLUS (PLUS); "},
    {"%% s: | t u; t: t; u: ; v: s", "s: %empty; s: t u!; t: t!; u: %empty!; v: s!; "},
    {"%start t %% s: ; t: a.b-c; a.b-c: \xCE\xB1; \xCE\xB1: ",
     "s: %empty!; t: a.b-c; a.b-c: \xCE\xB1; \xCE\xB1: %empty; "},
    {"#line 5 \"other.y\"\n%% s: \f ;", "s: %empty; "},
};

START_TEST(rules_are_read_as_written)
{
    struct reading reading = {0};
    const struct grammar *grammar = reading_expect(&reading, rule_lists[_i].grammar);
    struct text text = {.arena = &reading.arena};

    for (rule_id id = 1; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];

        text_add(&text, rule_display(&reading.arena, grammar, id, NO_DOT));
        if (rule->precedence_token != NO_SYMBOL)
            text_format(&text, " (%s)", grammar->symbols[rule->precedence_token].name);
        text_add(&text, rule->is_useless ? "!; " : "; ");
    }
    ck_assert_str_eq(text_string(&text), rule_lists[_i].expected);
    arena_free(&reading.arena);
}
END_TEST

START_TEST(a_midrule_action_precedes_its_host)
{
    struct reading reading = {0};
    const struct grammar *grammar =
        reading_expect(&reading, "%% s: 'a' 'b' {m} t {f} | u; t: ; u: u");
    const struct rule *midrule = &grammar->rules[1];
    const struct rule *host = &grammar->rules[2];
    const int_vector *useful = &reading_symbol(&reading, "s")->rules;

    ck_assert_str_eq(rule_display(&reading.arena, grammar, RULE_ACCEPT, 2), "$accept: s $end .");
    ck_assert(symbol_is_midrule(grammar, midrule->lhs));
    ck_assert_int_eq(midrule->length, 0);
    ck_assert_int_eq(midrule->visible, 2);
    ck_assert_int_eq(midrule->host, 2);
    ck_assert_str_eq(reading_text(&reading, midrule->action.range), "{m}");
    ck_assert_int_eq(host->rhs[2], midrule->lhs);
    ck_assert_int_eq(host->visible, 4);
    ck_assert_int_eq(host->host, NO_RULE);
    ck_assert_str_eq(reading_text(&reading, host->action.range), "{f}");
    ck_assert_str_eq(reading_text(&reading, host->range), "'a' 'b' {m} t");
    ck_assert_str_eq(reading_text(&reading, host->rhs_ranges[1]), "'b'");
    ck_assert_int_eq(useful->count, 1);
    ck_assert_int_eq(useful->items[0], 2);
    ck_assert(reading_symbol(&reading, "u")->is_useless);
    arena_free(&reading.arena);
}
END_TEST

START_TEST(symbols_have_what_was_declared)
{
    struct reading reading = {0};
    reading_expect(&reading, "%left <op> \"\\t\" %right B %binary C %precedence D\n"
                             "%term A \"\\t\" <std::map<int, decltype(p->q)>> a.b _(\"ab\")\n"
                             "%% s: ;");
    const struct symbol *first = reading_symbol(&reading, "A");
    const struct symbol *dotted = reading_symbol(&reading, "a.b");

    ck_assert_str_eq(first->identifier, "A");
    ck_assert_str_eq(first->alias, "\"\\t\"");
    ck_assert_str_eq(first->alias_text, "\t");
    ck_assert(!first->is_translatable);
    ck_assert_str_eq(first->tag, "op");
    ck_assert_int_eq(first->precedence, 1);
    ck_assert_int_eq(first->associativity, ASSOC_LEFT);
    ck_assert_int_eq(reading_symbol(&reading, "B")->associativity, ASSOC_RIGHT);
    ck_assert_int_eq(reading_symbol(&reading, "C")->associativity, ASSOC_NONASSOC);
    ck_assert_int_eq(reading_symbol(&reading, "D")->associativity, ASSOC_PRECEDENCE);
    ck_assert_int_eq(reading_symbol(&reading, "D")->precedence, 4);
    ck_assert_ptr_null(dotted->identifier);
    ck_assert_str_eq(dotted->alias, "\"ab\"");
    ck_assert(dotted->is_translatable);
    ck_assert_str_eq(dotted->tag, "std::map<int, decltype(p->q)>");
    ck_assert_str_eq(reading_symbol(&reading, "$end")->identifier, "YYEOF");
    ck_assert_str_eq(reading_symbol(&reading, "error")->identifier, "YYerror");
    ck_assert_str_eq(reading_symbol(&reading, "$undefined")->identifier, "YYUNDEF");
    ck_assert_ptr_null(reading_symbol(&reading, "$accept")->identifier);
    arena_free(&reading.arena);
}
END_TEST

static const struct example destructors[] = {
    {"%token <a> A B <b> C D %destructor {1} A %destructor {2} <a> %destructor {3} <*>"
     "%printer {4} <> %% s: ;",
     "A{1} B{2} C{3} D{3} "},
    {"%destructor {1} <> %% s: error 'a' \"b\";", "'a'{1} \"b\"{1} s{1} "},
    {"%token END 0 %destructor {1} <> %destructor {2} error %% s: ;", "END{1} error{2} s{1} "},
    {"%destructor {1} \"a\" %token A \"a\" %% s: ;", "A{1} "},
    /* A mid-rule action has a value only if that is set or read, or has a type of its own. */
    {"%destructor {1} <> %% s: {} {$$;} {} {$3;}", "s{1} $@2{1} $@3{1} "},
    {"%destructor {1} <a> %destructor {2} <*> %% s: <a>{} <b>{} <b>{$$;} {}", "$@1{1} $@3{2} "},
};

START_TEST(each_symbol_gets_the_nearest_destructor)
{
    struct reading reading = {0};
    const struct grammar *grammar = reading_expect(&reading, destructors[_i].grammar);
    struct text text = {.arena = &reading.arena};

    for (symbol_id id = 0; id < grammar->symbol_count; id++) {
        const struct symbol *symbol = &grammar->symbols[id];

        if (symbol->destructor)
            text_format(&text, "%s%s ", symbol->name,
                        reading_text(&reading, symbol->destructor->range));
    }
    ck_assert_str_eq(text_string(&text), destructors[_i].expected);
    arena_free(&reading.arena);
}
END_TEST

/* Each is close to one that draws a warning, and bison passes it in silence. */
static const char *const silent[] = {
    "%token A B %% s: A",
    "%left A %token A %% s: A %prec 'x'",
    "%debug %debug %locations %locations %expect 1 %expect 0 %% s: ",
    "%token A %destructor {} <> %% s: A | t; t: ",
    "%type <a> s %token <a> A %% s: A 'b' | 'c' {}",
    "%token <a> A %% s: A | {$<a>$;} 'b'",
    "%destructor {} spare %% s: ; spare: ",
    "%token END TRUE %% s: END",
    "%code { $1 @ } %union { int $; } %% s: %% $ @ ' {",
};

START_TEST(no_warning_where_bison_has_none)
{
    struct reading reading = {0};

    reading_expect(&reading, silent[_i]);
    ck_assert_str_eq(reading.messages, "");
    arena_free(&reading.arena);
}
END_TEST

START_TEST(an_expectation_goes_to_the_next_midrule_action)
{
    struct reading reading = {0};
    const struct rule *rules =
        reading_expect(&reading, "%% s: %expect 1 {} 'a' {} %expect-rr 2 'b' %expect 3 {} | 'c'")
            ->rules;

    ck_assert_int_eq(rules[1].shift_reduce->count, 1);
    ck_assert_int_eq(rules[2].reduce_reduce->count, 2);
    ck_assert_int_eq(rules[3].shift_reduce->count, 3);
    ck_assert(!rules[1].reduce_reduce && !rules[2].shift_reduce && !rules[3].reduce_reduce);
    ck_assert(!rules[4].shift_reduce && !rules[4].reduce_reduce);
    arena_free(&reading.arena);
}
END_TEST

START_TEST(pruning_renumbers_what_is_left)
{
    struct reading reading = {.settings.as_bison = true};
    const struct grammar *grammar =
        reading_expect(&reading, "%start s %% u: {} 'u'; s: e | {} t; e: e; t: 't'");

    ck_assert_int_eq(grammar->whole->rule_count, 8);
    ck_assert_int_eq(grammar->rule_count, 4);
    ck_assert_int_eq(grammar->symbol_count - grammar->token_count, 4);
    ck_assert_str_eq(grammar->symbols[grammar->start].name, "s");
    ck_assert_int_eq(grammar->rules[1].host, 2);
    ck_assert_str_eq(rule_display(&reading.arena, grammar, 2, NO_DOT), "s: {...} t");
    ck_assert_int_eq(reading_symbol(&reading, "t")->rules.items[0], 3);
    arena_free(&reading.arena);
}
END_TEST

Suite *front_suite(void)
{
    Suite *suite = suite_create("front");
    TCase *tests = tcase_create("front");
    tcase_add_loop_test(tests, symbols_come_in_the_order_of_bison, 0, COUNT_OF(orders));
    tcase_add_loop_test(tests, rules_are_read_as_written, 0, COUNT_OF(rule_lists));
    tcase_add_test(tests, a_midrule_action_precedes_its_host);
    tcase_add_test(tests, an_expectation_goes_to_the_next_midrule_action);
    tcase_add_test(tests, pruning_renumbers_what_is_left);
    tcase_add_test(tests, symbols_have_what_was_declared);
    tcase_add_loop_test(tests, each_symbol_gets_the_nearest_destructor, 0, COUNT_OF(destructors));
    tcase_add_loop_test(tests, no_warning_where_bison_has_none, 0, COUNT_OF(silent));
    suite_add_tcase(suite, tests);
    return suite;
}
