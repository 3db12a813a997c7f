/* The author's C text: where it ends, the references in it, and where it goes. */
#include "suites.h"

#include "front_fixture.h"

/* Each hides a brace or a reference from a scanner that knows too little of C or C++. */
static const char *const opaque_texts[] = {
    "\"} $9 @9\"",
    "\"\\\"}\" \"\\\\\"",
    "'}' '$' '\\'' '\"' '\\\\'",
    "/* } $9 ' */",
    "/** } **/ /*/ } */",
    "// } $9 \"\n",
    "// spliced \\\n } $9\n",
    "/\\\n* } *\\\n/",
    "/\\\n/ }\n",
    "\"spliced \\\n }\"",
    "\"\\\\\n\"}\"",
    "R\"(} \" $9\n)\"",
    "u8R\"x()\" } )x\" LR\"(\\)\"",
    "FOOBAR\"(\" \"}\"",
    "1'000 + 0xFF'FF + 1.5'5 + '}'",
    "u8'}' L'}'",
    "{ { } }",
    "<% } { %>",
    "a <<% b",
    "\"\xE9}\" /* \xFF} */",
    "%% %token",
};

START_TEST(an_action_ends_at_its_own_brace)
{
    struct reading reading = {0};
    const char *action = arena_format(&reading.arena, "{ %s $1; }", opaque_texts[_i]);
    const struct grammar *grammar =
        reading_expect(&reading, arena_format(&reading.arena, "%%%% s: 'a' %s | 'b' {}", action));

    ck_assert_str_eq(reading.messages, "");
    ck_assert_int_eq(grammar->rule_count, 3);
    ck_assert_str_eq(reading_text(&reading, grammar->rules[1].action.range), action);
    ck_assert_int_eq(grammar->rules[1].action.references.count, 1);
    arena_free(&reading.arena);
}
END_TEST

/* Each reference as `WRITTEN=MEANT`, with its tag in <>. */
static void references_describe(struct reading *reading, struct text *text, const struct code *code)
{
    for (int i = 0; i < code->references.count; i++) {
        const struct reference *reference = &code->references.items[i];

        text_format(text, "%s=%c", reading_text(reading, reference->range),
                    reference->kind == REFERENCE_VALUE ? '$' : '@');
        text_add(text,
                 reference->is_result ? "$" : arena_format(text->arena, "%d", reference->index));
        if (reference->tag)
            text_format(text, "<%s>", reference->tag);
        text_add_char(text, ' ');
    }
}

static const struct {
    const char *grammar;
    const char *expected;
} references[] = {
    {"%% s: 'a' { $$=$1+$0-$-2; @$=@1.x+@0; }", "$$=$$ $1=$1 $0=$0 $-2=$-2 @$=@$ @1=@1 @0=@0 "},
    {"%token <a> A %% s: A { $$ $1 $<c>1 $<c>$ $<d>-1 @1 }; %type <b> s;",
     "$$=$$<b> $1=$1<a> $<c>1=$1<c> $<c>$=$$<c> $<d>-1=$-1<d> @1=@1 "},
    {"%% s: 'a' { $<list<pair<A *, B>>>1 $<decltype(a->b)>$ }",
     "$<list<pair<A *, B>>>1=$1<list<pair<A *, B>>> $<decltype(a->b)>$=$$<decltype(a->b)> "},
    {"%token A B %% s: A B[b] { $s $A.x $b->y $b-1 $[b] @A @[b] }",
     "$s=$$ $A=$1 $b=$2 $b=$2 $[b]=$2 @A=@1 @[b]=@2 "},
    {"%% s[r]: s 'a'[ x ] { $r $s $x } | ", "$r=$$ $s=$1 $x=$2 "},
    {"%% s: a.b \xCE\xB1 { $[a.b] $\xCE\xB1 } a.b: \xCE\xB1: ", "$[a.b]=$1 $\xCE\xB1=$2 "},
    /* A mid-rule action sees only what precedes it, so its $A is not ambiguous. */
    {"%token A %% s: A { $A $m $$ }[m] A { $m }", "$A=$1 $m=$$ $$=$$ $m=$2 "},
    {"%token <a> A %% s: A <t>{ $$ $1 }[m] { $2 $m $<u>m }",
     "$$=$$<t> $1=$1<a> $2=$2<t> $m=$2<t> $<u>m=$2<u> "},
};

START_TEST(references_are_resolved)
{
    struct reading reading = {0};
    const struct grammar *grammar = reading_expect(&reading, references[_i].grammar);
    struct text text = {.arena = &reading.arena};

    for (rule_id id = 0; id < grammar->rule_count; id++)
        references_describe(&reading, &text, &grammar->rules[id].action);
    ck_assert_str_eq(text_string(&text), references[_i].expected);
    ck_assert_int_eq(reading.settings.locations, strchr(references[_i].grammar, '@') != NULL);
    arena_free(&reading.arena);
}
END_TEST

START_TEST(code_outside_rules_has_only_its_own_value)
{
    struct reading reading = {0};
    const struct grammar *grammar = reading_expect(
        &reading, "%token <a> A %printer { $$ $<b>$ } A %initial-action { $$ @$ } %% s: ");
    struct text text = {.arena = &reading.arena};

    references_describe(&reading, &text, reading_symbol(&reading, "A")->printer);
    references_describe(&reading, &text, &grammar->sections.initial_actions.items[0]);
    ck_assert_str_eq(text_string(&text), "$$=$$ $<b>$=$$<b> $$=$$ @$=@$ ");
    ck_assert(reading.settings.locations);
    arena_free(&reading.arena);
}
END_TEST

static const char *section_text(struct reading *reading, code_vector section)
{
    struct text text = {.arena = &reading->arena};

    for (int i = 0; i < section.count; i++)
        text_format(&text, "%s|", reading_text(reading, section.items[i].range));
    return text_string(&text);
}

START_TEST(code_goes_to_its_section)
{
    struct reading reading = {0};
    const struct code_sections *sections =
        &reading_expect(&reading, "%{a \"%}\" /* %} */ }%} %code {b} %code top {c} %{d%}\n"
                                  "%union U {e} %{f%} %code requires {g} %code provides {h%>\n"
                                  "%% s: ; %code {i}; %union {j}; %% k ' /* %%\n")
             ->sections;

    ck_assert_str_eq(section_text(&reading, sections->early_prologue), "a \"%}\" /* %} */ }|d|");
    ck_assert_str_eq(section_text(&reading, sections->plain), "b|i|");
    ck_assert_str_eq(section_text(&reading, sections->top), "c|");
    ck_assert_str_eq(section_text(&reading, sections->unions), "{e}|{j}|");
    ck_assert_str_eq(section_text(&reading, sections->late_prologue), "f|");
    ck_assert_str_eq(section_text(&reading, sections->requires_code), "g|");
    ck_assert_str_eq(section_text(&reading, sections->provides), "h|");
    ck_assert_str_eq(reading_text(&reading, sections->epilogue.range), " k ' /* %%\n");
    ck_assert_str_eq(reading.settings.union_name, "U");
    arena_free(&reading.arena);
}
END_TEST

static const struct {
    const char *written;
    const char *declaration;
    const char *name;
} parameters[] = {
    {"struct tree **result", "struct tree **result", "result"},
    {"scanner", "scanner", "scanner"},
    {" int /* how deep */\n\tdepth // so far\n", "int depth", "depth"},
    {"char row[WIDTH]", "char row[WIDTH]", "row"},
    {"int (*less)(int a, int (*b)(void))", "int (*less)(int a, int (*b)(void))", "less"},
    {"int ( &grid )[N]", "int ( &grid )[N]", "grid"},
    {"std::function<void(int n)> &f", "std::function<void(int n)> &f", "f"},
    {"void *p __attribute__((unused))", "void *p __attribute__((unused))", "p"},
};

START_TEST(a_parameter_is_known_by_its_name)
{
    struct reading reading = {0};
    const struct grammar *grammar = reading_expect(
        &reading,
        arena_format(&reading.arena, "%%parse-param {%s} %%%% s: ", parameters[_i].written));
    const struct parameter *parameter = &grammar->parse_parameters.items[0];

    ck_assert_str_eq(parameter->declaration, parameters[_i].declaration);
    ck_assert_str_eq(parameter->name, parameters[_i].name);
    ck_assert_mem_eq(parameter->declaration + parameter->name_offset, parameter->name,
                     strlen(parameter->name));
    arena_free(&reading.arena);
}
END_TEST

START_TEST(param_adds_to_both_lists)
{
    struct reading reading = {0};
    const struct grammar *grammar = reading_expect(
        &reading, "%lex-param {int a} %param {int b} {int c} %parse-param {int d} %% s: ");

    ck_assert_int_eq(grammar->lex_parameters.count, 3);
    ck_assert_int_eq(grammar->parse_parameters.count, 3);
    for (int i = 0; i < 3; i++) {
        ck_assert_int_eq(*grammar->lex_parameters.items[i].name, 'a' + i);
        ck_assert_int_eq(*grammar->parse_parameters.items[i].name, 'b' + i);
    }
    arena_free(&reading.arena);
}
END_TEST

Suite *front_code_suite(void)
{
    Suite *suite = suite_create("front_code");
    TCase *tests = tcase_create("front_code");
    tcase_add_loop_test(tests, an_action_ends_at_its_own_brace, 0, COUNT_OF(opaque_texts));
    tcase_add_loop_test(tests, references_are_resolved, 0, COUNT_OF(references));
    tcase_add_test(tests, code_outside_rules_has_only_its_own_value);
    tcase_add_test(tests, code_goes_to_its_section);
    tcase_add_loop_test(tests, a_parameter_is_known_by_its_name, 0, COUNT_OF(parameters));
    tcase_add_test(tests, param_adds_to_both_lists);
    suite_add_tcase(suite, tests);
    return suite;
}
