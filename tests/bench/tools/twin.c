/* `twin FORM GRAMMAR HEADER` prints a grammar with the same rules and precedence that needs none of
 * the author's code, and writes the interface that harness/twin.c must give it to HEADER.
 *
 * The twin has an action only where the original has one. `$$ = $n` stays, and any other action
 * folds what it named into a hash. That is all of the form `plain`. The form `declared` also keeps
 * what changes the generated code: purity, parameters, locations, destructors and so on.
 *
 * Its first line is a comment with the number of rules. */
#include "front/scanner.h"
#include "load.h"
#include "plan/code_survey.h"

#include <stdlib.h>
#include <string.h>

struct twin {
    const struct grammar *grammar;
    const struct settings *settings;
    bool is_declared;
    bool is_pure;
    bool has_locations;
    int parse_parameters;
    int lex_parameters;
    const bool *may_be_unset; /* by symbol */
};

static void symbol_print(const struct grammar *grammar, symbol_id symbol)
{
    if (symbol == SYMBOL_ERROR)
        printf(" error");
    else if (symbol == SYMBOL_UNDEFINED)
        printf(" YYUNDEF");
    else
        printf(" %c%d", symbol_is_token(grammar, symbol) ? 'T' : 'n', symbol);
}

/* The author's own cannot be copied, as it names members of a type that only their headers have. */
static const char own_location_default[] =
    "#define YYLLOC_DEFAULT(Current, Rhs, N) do { \\\n"
    "    (Current) = YYRHSLOC(Rhs, N); \\\n"
    "    if (N) { \\\n"
    "        (Current).first_line = YYRHSLOC(Rhs, 1).first_line; \\\n"
    "        (Current).first_column = YYRHSLOC(Rhs, 1).first_column; \\\n"
    "    } \\\n"
    "} while (0)\n";

static void definition_print(const struct settings *settings, const char *name)
{
    const struct definition *definition = settings_definition(settings, name);
    if (definition)
        printf("%%define %s %s\n", name, definition->value);
}

static void settings_print(const struct twin *twin)
{
    printf("%%{\n#include \"interface.h\"\n#include \"twin.h\"\n");
    if (twin->has_locations && code_find_name(twin->grammar, "YYLLOC_DEFAULT").source)
        fputs(own_location_default, stdout);
    /* A parameter of the scanner that the parser lacks is a global variable. */
    for (int i = twin->parse_parameters; i < twin->lex_parameters; i++)
        printf("static void *parameter%d;\n", i);
    printf("%%}\n%%name-prefix \"twin_\"\n");
    definition_print(twin->settings, "lr.type");
    if (!twin->is_declared)
        return;

    definition_print(twin->settings, "lr.default-reduction");
    definition_print(twin->settings, "parse.lac");
    if (twin->has_locations)
        printf("%%locations\n");
    if (twin->is_pure)
        printf("%%define api.pure full\n");
    if (twin->settings->errors != ERRORS_SIMPLE)
        printf("%%define parse.error verbose\n");
    for (int i = 0; i < twin->parse_parameters; i++)
        printf("%%parse-param {void *parameter%d}\n", i);
    for (int i = 0; i < twin->lex_parameters; i++)
        printf("%%lex-param {void *parameter%d}\n", i);
    if (twin->grammar->sections.initial_actions.count > 0)
        printf("%%initial-action { parse_result++; }\n");
}

static void precedence_print(const struct grammar *grammar)
{
    static const char *const directives[] = {
        [ASSOC_LEFT] = "left",
        [ASSOC_RIGHT] = "right",
        [ASSOC_NONASSOC] = "nonassoc",
        [ASSOC_PRECEDENCE] = "precedence",
    };
    int highest = 0;
    for (symbol_id token = 0; token < grammar->token_count; token++)
        if (grammar->symbols[token].precedence > highest)
            highest = grammar->symbols[token].precedence;
    for (int level = 1; level <= highest; level++) {
        int count = 0;
        for (symbol_id token = 0; token < grammar->token_count; token++) {
            if (grammar->symbols[token].precedence != level)
                continue;
            if (count++ == 0)
                printf("%%%s", directives[grammar->symbols[token].associativity]);
            symbol_print(grammar, token);
        }
        printf("\n");
    }
}

static bool is_written(const struct grammar *grammar, symbol_id symbol)
{
    return !grammar->symbols[symbol].is_useless && !symbol_is_midrule(grammar, symbol) &&
           symbol != grammar->rules[RULE_ACCEPT].lhs;
}

static void symbols_print(const struct twin *twin)
{
    const struct grammar *grammar = twin->grammar;
    for (symbol_id token = 0; token < grammar->token_count; token++)
        if (token != SYMBOL_ERROR && token != SYMBOL_UNDEFINED)
            printf("%%token <node> T%d %d\n", token, grammar->symbols[token].code);
    precedence_print(grammar);
    for (symbol_id symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++)
        if (is_written(grammar, symbol))
            printf("%%type <node> n%d\n", symbol);

    int count = 0;
    for (symbol_id symbol = SYMBOL_UNDEFINED + 1; symbol < grammar->symbol_count; symbol++) {
        if (!twin->is_declared || !grammar->symbols[symbol].destructor ||
            !is_written(grammar, symbol))
            continue;
        if (count++ == 0)
            printf("%%destructor { twin_release($$); }");
        symbol_print(grammar, symbol);
    }
    printf("\n%%start n%d\n", grammar->start);
}

static bool sets_result(const struct code *action)
{
    for (int i = 0; i < action->references.count; i++)
        if (action->references.items[i].is_result &&
            action->references.items[i].kind == REFERENCE_VALUE)
            return true;
    return false;
}

/* Whether the C from `begin` to `end` is the given characters, but for white space and comments. */
static bool code_spells(const struct source *source, int begin, int end, const char *characters)
{
    for (const char *cursor = source->text + begin; cursor < source->text + end;) {
        const char *start = cursor;
        if (scan_c(&cursor) != C_BLANK && (cursor != start + 1 || *start != *characters++))
            return false;
    }
    return *characters == '\0';
}

/* The `$n` of an action that is just `$$ = $n;`, or null. */
static const struct reference *copied_value(const struct code *action)
{
    if (action->references.count != 2)
        return NULL;
    const struct reference *to = &action->references.items[0];
    const struct reference *from = &action->references.items[1];
    struct range range = action->range;
    bool copies = to->kind == REFERENCE_VALUE && to->is_result && from->kind == REFERENCE_VALUE &&
                  !from->is_result &&
                  code_spells(range.source, range.begin, to->range.begin, "{") &&
                  code_spells(range.source, to->range.end, from->range.begin, "=") &&
                  code_spells(range.source, from->range.end, range.end, ";}");
    return copies ? from : NULL;
}

/* Whether `$index` may be a value that nothing has set. One below the rule is taken to be set. */
static bool is_unset(const struct twin *twin, const struct rule *rule, int index)
{
    const struct rule *host = rule->host == NO_RULE ? rule : &twin->grammar->rules[rule->host];
    return index > 0 && twin->may_be_unset[host->rhs[index - 1]];
}

static bool leaves_unset(const struct twin *twin, const struct rule *rule)
{
    const struct reference *copied = copied_value(&rule->action);
    if (copied)
        return is_unset(twin, rule, copied->index);
    return !sets_result(&rule->action) && (rule->length == 0 || is_unset(twin, rule, 1));
}

/* An empty rule that does not set `$$` leaves it undefined, so no hash may depend on it. */
static void unset_values_find(struct arena *arena, struct twin *twin)
{
    const struct grammar *grammar = twin->grammar;
    bool *may_be_unset = ARENA_ARRAY(arena, bool, grammar->symbol_count);
    twin->may_be_unset = may_be_unset;
    for (bool changed = true; changed;) {
        changed = false;
        for (rule_id id = grammar->rule_count - 1; id > RULE_ACCEPT; id--) {
            const struct rule *rule = &grammar->rules[id];
            if (!rule->is_useless && !may_be_unset[rule->lhs] && leaves_unset(twin, rule))
                changed = may_be_unset[rule->lhs] = true;
        }
    }
}

static bool is_folded(const struct twin *twin, const struct rule *rule, int position)
{
    const struct reference *references = rule->action.references.items;
    const struct reference *reference = &references[position];
    for (const struct reference *other = references; other < reference; other++)
        if (other->kind == reference->kind && other->is_result == reference->is_result &&
            (other->is_result || other->index == reference->index))
            return false;
    if (reference->kind == REFERENCE_LOCATION)
        return twin->has_locations;
    return !reference->is_result && !is_unset(twin, rule, reference->index);
}

/* The rule's number goes into the hash, so that the compiler can merge no two actions. Each result
 * is added to the document's, as the original may hand on a value by other means than `$$`. */
static void action_print(const struct twin *twin, rule_id id)
{
    const struct rule *rule = &twin->grammar->rules[id];
    const struct code *action = &rule->action;
    if (!code_is_present(action))
        return;
    const struct reference *copied = copied_value(action);
    if (copied) {
        printf(" { $<node>$ = $<node>%d; }", copied->index);
        return;
    }
    printf(" { parse_result += %s%d", sets_result(action) ? "$<node>$ = " : "", id);
    int factor = 1;
    for (int i = 0; i < action->references.count; i++) {
        const struct reference *reference = &action->references.items[i];
        if (!is_folded(twin, rule, i))
            continue;
        if (reference->kind == REFERENCE_VALUE)
            printf(" + $<node>%d * %d", reference->index, factor += 2);
        else if (reference->is_result)
            printf(" + @$.first_column");
        else
            printf(" + @%d.first_column", reference->index);
    }
    printf("; }");
}

static void rule_print(const struct twin *twin, rule_id id)
{
    const struct grammar *grammar = twin->grammar;
    const struct rule *rule = &grammar->rules[id];
    printf("n%d:", rule->lhs);
    for (int i = 0; i < rule->length; i++) {
        symbol_id symbol = rule->rhs[i];
        if (symbol_is_midrule(grammar, symbol))
            action_print(twin, grammar->symbols[symbol].rules.items[0]);
        else
            symbol_print(grammar, symbol);
    }
    if (rule->precedence_token != NO_SYMBOL) {
        printf(" %%prec");
        symbol_print(grammar, rule->precedence_token);
    }
    action_print(twin, id);
    printf(";\n");
}

static void twin_print(const struct twin *twin)
{
    const struct grammar *grammar = twin->grammar;
    printf("/* %d rules */\n", grammar->rule_count - 1);
    settings_print(twin);
    symbols_print(twin);
    printf("%%%%\n");
    for (rule_id rule = RULE_ACCEPT + 1; rule < grammar->rule_count; rule++)
        if (grammar->rules[rule].host == NO_RULE && !grammar->rules[rule].is_useless)
            rule_print(twin, rule);
}

/* Ends a list of parameters, and its line. */
static void parameters_write(FILE *file, int count, bool is_begun)
{
    for (int i = 0; i < count; i++)
        fprintf(file, "%svoid *parameter%d", is_begun || i > 0 ? ", " : "", i);
    fputs(is_begun || count > 0 ? "\n" : "void\n", file);
}

static bool reads_past_end(const struct grammar *grammar)
{
    for (rule_id rule = RULE_ACCEPT + 1; rule < grammar->rule_count; rule++)
        if (rule_mentions(&grammar->rules[rule], SYMBOL_END))
            return true;
    return false;
}

/* harness/twin.h says what the macros mean. */
static void interface_write(FILE *file, const struct twin *twin)
{
    bool passes_location = twin->is_pure && twin->has_locations;
    fprintf(file, "#define TWIN_IS_PURE %d\n", twin->is_pure);
    fprintf(file, "#define TWIN_HAS_LOCATIONS %d\n", twin->has_locations);
    fprintf(file, "#define TWIN_READS_PAST_END %d\n", reads_past_end(twin->grammar));

    fprintf(file, "#define TWIN_LEX_PARAMETERS %s%s", twin->is_pure ? "YYSTYPE *value" : "",
            passes_location ? ", struct YYLTYPE *location" : "");
    parameters_write(file, twin->lex_parameters, twin->is_pure);
    fprintf(file, "#define TWIN_PARSE_PARAMETERS ");
    parameters_write(file, twin->parse_parameters, false);

    fprintf(file, "#define TWIN_ERROR_PARAMETERS %s",
            passes_location ? "struct YYLTYPE *location, " : "");
    for (int i = 0; i < twin->parse_parameters; i++)
        fprintf(file, "void *parameter%d, ", i);
    fprintf(file, "const char *message\n#define TWIN_PARSE_ARGUMENTS");
    for (int i = 0; i < twin->parse_parameters; i++)
        fprintf(file, "%s 0", i > 0 ? "," : "");
    fprintf(file, "\n");
}

static bool twin_write(struct arena *arena, bool is_declared, const char *path, const char *header)
{
    struct settings settings = {0};
    const struct grammar *grammar = grammar_load(arena, path, &settings);
    if (!grammar)
        return false;
    struct twin twin = {.grammar = grammar, .settings = &settings, .is_declared = is_declared};
    if (is_declared) {
        twin.is_pure = settings.purity != PURITY_NONE;
        twin.has_locations = settings.locations;
        twin.parse_parameters = grammar->parse_parameters.count;
        twin.lex_parameters = grammar->lex_parameters.count;
    }
    unset_values_find(arena, &twin);
    twin_print(&twin);

    FILE *file = fopen(header, "w");
    if (file)
        interface_write(file, &twin);
    if (!file || fclose(file) != 0) {
        perror(header);
        return false;
    }
    return fflush(stdout) == 0;
}

int main(int argc, char **argv)
{
    if (argc != 4 || (strcmp(argv[1], "plain") != 0 && strcmp(argv[1], "declared") != 0)) {
        fputs("usage: twin plain|declared GRAMMAR HEADER\n", stderr);
        return 2;
    }
    struct arena arena = {0};
    bool succeeded = twin_write(&arena, strcmp(argv[1], "declared") == 0, argv[2], argv[3]);
    arena_free(&arena);
    return succeeded ? EXIT_SUCCESS : EXIT_FAILURE;
}
