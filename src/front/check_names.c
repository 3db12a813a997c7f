/* Lists the names that the parser declares in C, and reports two that a prefix makes equal. With
 * `%define api.prefix {CALC}`, both yyerror and the token YYerror become CALCerror. The compiler
 * would show only a line of generated code. The author's macros can still keep the two apart, so
 * it is a mild warning. */
#include "front/checks.h"

#include "grammar/prefixes.h"

#include <string.h>

/* Prefixes that are equal make a clash of every token; a few show the cause. */
enum { MOST_CLASHES = 3 };

struct name_table {
    struct reader *reader;
    struct api_prefixes prefixes;
    struct range range; /* of a prefix */
    struct intern names;
    VECTOR(const char *) meanings; /* by number in `names` */
    int clash_count;
};

static void name_add(struct name_table *table, const char *name, const char *meaning,
                     struct range range)
{
    int number = intern_add(&table->names, name, strlen(name));

    if (number == table->meanings.count)
        VECTOR_PUSH(table->reader->arena, &table->meanings, meaning);
    else if (++table->clash_count <= MOST_CLASHES)
        report_mild_warning(table->reader->diagnostics, range.source ? range : table->range,
                            "%s and %s are both named %s in C; choose another prefix",
                            table->meanings.items[number], meaning, name);
}

static void interface_add(struct name_table *table)
{
    struct arena *arena = table->reader->arena;
    const struct settings *settings = table->reader->settings;
    struct api_prefixes prefixes = table->prefixes;
    bool is_impure = settings->purity == PURITY_NONE;
    bool pushes = settings->interface != INTERFACE_PULL;
    const struct {
        const char *prefix;
        const char *usual; /* its first two letters give way to the prefix */
        bool applies;
    } names[] = {
        {prefixes.linked, "yyparse", true},
        {prefixes.linked, "yylex", true},
        {prefixes.linked, "yyerror", true},
        {prefixes.linked, "yydebug", settings->trace},
        {prefixes.linked, "yynerrs", is_impure},
        {prefixes.linked, "yylval", is_impure},
        {prefixes.linked, "yychar", is_impure},
        {prefixes.linked, "yylloc", is_impure && settings->locations},
        {prefixes.linked, "yypush_parse", pushes},
        {prefixes.linked, "yypull_parse", pushes},
        {prefixes.linked, "yypstate", pushes},
        {prefixes.linked, "yypstate_new", pushes},
        {prefixes.linked, "yypstate_delete", pushes},
        {prefixes.lower, "yytoken_kind_t", true},
        {prefixes.upper, "YYSTYPE", true},
        {prefixes.upper, "YYLTYPE", settings->locations},
        {prefixes.upper, "YYDEBUG", true},
        {prefixes.upper, "YYTOKENTYPE", true},
        {arena_format(arena, "%s%s", prefixes.token, prefixes.upper), "YYEMPTY", true},
    };

    name_add(table, "eland_parse", "a function of the runtime", table->range);
    for (int i = 0; i < COUNT_OF(names); i++)
        if (names[i].applies)
            name_add(table, arena_format(arena, "%s%s", names[i].prefix, names[i].usual + 2),
                     names[i].usual, table->range);
}

static void tokens_add(struct name_table *table)
{
    struct arena *arena = table->reader->arena;
    const struct grammar *grammar = table->reader->grammar;

    for (symbol_id id = 0; id < grammar->token_count; id++) {
        const struct symbol *token = &grammar->symbols[id];
        const char *name = api_token_name(arena, grammar, table->prefixes, id);

        if (name)
            name_add(table, name, arena_format(arena, "the token %s", token->identifier),
                     id > SYMBOL_UNDEFINED ? token->range : table->range);
    }
}

static void kind_add(struct name_table *table, const char *identifier, struct range range)
{
    struct arena *arena = table->reader->arena;

    name_add(table, arena_format(arena, "%s%s", table->prefixes.symbol, identifier),
             arena_format(arena, "the symbol kind of %s", identifier), range);
}

static void kinds_add(struct name_table *table)
{
    static const char *const built_in[] = {"YYEMPTY", "YYEOF", "YYerror", "YYUNDEF", "YYACCEPT"};
    const struct grammar *grammar = table->reader->grammar;

    for (symbol_id id = SYMBOL_UNDEFINED + 1; id < grammar->symbol_count; id++)
        if (grammar->symbols[id].identifier)
            kind_add(table, grammar->symbols[id].identifier, grammar->symbols[id].range);
    for (int i = 0; i < COUNT_OF(built_in); i++)
        kind_add(table, built_in[i], table->range);
}

/* Under `api.value.type union`. A dot keeps these apart from the other names. */
static void members_add(struct name_table *table)
{
    struct arena *arena = table->reader->arena;
    const struct grammar *grammar = table->reader->grammar;

    for (symbol_id id = 0; id < grammar->symbol_count; id++) {
        const struct symbol *symbol = &grammar->symbols[id];
        const char *prefix = symbol_is_token(grammar, id) ? table->prefixes.token : "";

        if (symbol->tag && symbol->identifier)
            name_add(table, arena_format(arena, ".%s%s", prefix, symbol->identifier),
                     arena_format(arena, "the member for %s", symbol->identifier), symbol->range);
    }
}

void names_check(struct reader *reader)
{
    static const char *const variables[] = {"api.token.prefix", "api.symbol.prefix", "api.prefix"};
    struct name_table table = {.reader = reader,
                               .prefixes = api_prefixes_of(reader->arena, reader->settings),
                               .range = reader->name_prefix_range,
                               .names.arena = reader->arena};
    bool has_prefix = reader->settings->name_prefix != NULL;

    for (int i = 0; i < COUNT_OF(variables); i++) {
        const struct definition *definition = settings_definition(reader->settings, variables[i]);

        if (definition) {
            has_prefix = true;
            table.range = definition->range;
        }
    }
    if (!has_prefix || reader->grammar->is_class)
        return;
    interface_add(&table);
    tokens_add(&table);
    kinds_add(&table);
    if (reader->settings->value_type == VALUE_TYPE_UNION)
        members_add(&table);
}
