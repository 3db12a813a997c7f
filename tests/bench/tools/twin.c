/* `twin GRAMMAR` prints a grammar with the same rules and precedence that compiles on its own.
 *
 * Wherever the original has an action or a destructor, the twin has a light one that makes the same
 * `$` and `@` references. It keeps locations, purity and the style of error messages, since those
 * change what is generated. Its first line is a comment with the number of rules. */
#include "front/front.h"

#include <stdlib.h>

static void symbol_print(const struct grammar *grammar, symbol_id symbol)
{
    if (symbol == SYMBOL_ERROR)
        printf(" error");
    else if (symbol == SYMBOL_UNDEFINED)
        printf(" YYUNDEF");
    else
        printf(" %c%d", symbol_is_token(grammar, symbol) ? 'T' : 'n', symbol);
}

static void settings_print(const struct settings *settings)
{
    printf("%%define api.value.type {unsigned long}\n");
    if (settings->locations)
        printf("%%locations\n");
    if (settings->purity != PURITY_NONE)
        printf("%%define api.pure full\n");
    if (settings->errors != ERRORS_SIMPLE)
        printf("%%define parse.error verbose\n");

    bool is_pure = settings->purity != PURITY_NONE;
    bool passes_location = is_pure && settings->locations;
    printf("%%code {\nint yylex(%s%s);\nvoid yyerror(%sconst char *);\n",
           is_pure ? "YYSTYPE *" : "void", passes_location ? ", YYLTYPE *" : "",
           passes_location ? "YYLTYPE *, " : "");
    printf("unsigned long act(int, unsigned long);\n}\n");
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

static void symbols_print(const struct grammar *grammar)
{
    for (symbol_id token = 0; token < grammar->token_count; token++)
        if (token != SYMBOL_ERROR && token != SYMBOL_UNDEFINED)
            printf("%%token T%d %d\n", token, grammar->symbols[token].code);
    precedence_print(grammar);

    int count = 0;
    for (symbol_id symbol = SYMBOL_UNDEFINED + 1; symbol < grammar->symbol_count; symbol++) {
        const struct symbol *details = &grammar->symbols[symbol];
        if (!details->destructor || details->is_useless || symbol_is_midrule(grammar, symbol))
            continue;
        if (count++ == 0)
            printf("%%destructor { act(0, $$); }");
        symbol_print(grammar, symbol);
    }
    printf("\n%%start n%d\n", grammar->start);
}

/* The rule's number goes into the call, so that the compiler can merge no two actions. */
static void action_print(const struct grammar *grammar, rule_id rule)
{
    const struct code *action = &grammar->rules[rule].action;
    if (!code_is_present(action))
        return;
    bool sets_result = false;
    for (int i = 0; i < action->references.count; i++) {
        const struct reference *reference = &action->references.items[i];
        sets_result |= reference->is_result && reference->kind == REFERENCE_VALUE;
    }
    printf(" { %sact(%d, 0", sets_result ? "$$ = " : "", rule);
    for (int i = 0; i < action->references.count; i++) {
        const struct reference *reference = &action->references.items[i];
        if (reference->kind == REFERENCE_VALUE && !reference->is_result)
            printf(" + $%d", reference->index);
        else if (reference->kind == REFERENCE_LOCATION && reference->is_result)
            printf(" + @$.first_line");
        else if (reference->kind == REFERENCE_LOCATION)
            printf(" + @%d.first_line", reference->index);
    }
    printf("); }");
}

static void rule_print(const struct grammar *grammar, rule_id id)
{
    const struct rule *rule = &grammar->rules[id];
    printf("n%d:", rule->lhs);
    for (int i = 0; i < rule->length; i++) {
        symbol_id symbol = rule->rhs[i];
        if (symbol_is_midrule(grammar, symbol))
            action_print(grammar, grammar->symbols[symbol].rules.items[0]);
        else
            symbol_print(grammar, symbol);
    }
    if (rule->precedence_token != NO_SYMBOL) {
        printf(" %%prec");
        symbol_print(grammar, rule->precedence_token);
    }
    action_print(grammar, id);
    printf(";\n");
}

static void twin_print(const struct grammar *grammar, const struct settings *settings)
{
    printf("/* %d rules */\n", grammar->rule_count - 1);
    settings_print(settings);
    symbols_print(grammar);
    printf("%%%%\n");
    for (rule_id rule = RULE_ACCEPT + 1; rule < grammar->rule_count; rule++)
        if (grammar->rules[rule].host == NO_RULE && !grammar->rules[rule].is_useless)
            rule_print(grammar, rule);
}

int main(int argc, char **argv)
{
    if (argc != 2) {
        fputs("usage: twin GRAMMAR\n", stderr);
        return 2;
    }
    struct arena arena = {0};
    struct settings settings = {0};
    struct diagnostics diagnostics;
    diagnostics_init(&diagnostics, stderr);

    const char *problem = NULL;
    const struct source *source = source_read(&arena, argv[1], &problem);
    if (!source)
        fprintf(stderr, "%s: %s\n", argv[1], problem);
    const struct grammar *grammar =
        source ? front_read(&arena, source, &settings, &diagnostics) : NULL;
    if (grammar)
        twin_print(grammar, &settings);
    arena_free(&arena);
    return grammar && fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
