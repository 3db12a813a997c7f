/* A symbol has several names, one for each style of message. After them come the handlers. */
#include "emit/symbols.h"

#include "emit/value_type.h"
#include "grammar/prefixes.h"
#include "plan/needs.h"
#include "plan/words.h"
#include "support/intern.h"

#include <string.h>

/* The name in yytname: the alias in its quotes, if there is one. */
static const char *name_quoted(const struct grammar *grammar, symbol_id id)
{
    const struct symbol *symbol = &grammar->symbols[id];
    if (symbol->alias && symbol_is_token(grammar, id))
        return symbol->alias;
    if (id == SYMBOL_END && strcmp(symbol->name, "$end") == 0)
        return "\"end of file\"";
    if (id == SYMBOL_UNDEFINED && strcmp(symbol->name, "$undefined") == 0)
        return "\"invalid token\"";
    return symbol->name;
}

/* A symbol with no name in C is known by its number, and what letters and digits it has. */
static const char *kind_constant(const struct writer *writer, symbol_id id)
{
    static const char *const built_in[] = {"YYEOF", "YYerror", "YYUNDEF"};
    const struct symbol *symbol = &writer->grammar->symbols[id];
    const char *prefix = api_prefixes_of(writer->arena, writer->settings).symbol;
    if (id <= SYMBOL_UNDEFINED || id == writer->grammar->token_count)
        return arena_format(writer->arena, "%s%s", prefix,
                            id <= SYMBOL_UNDEFINED ? built_in[id] : "YYACCEPT");
    if (symbol->identifier)
        return arena_format(writer->arena, "%s%s", prefix, symbol->identifier);

    struct text name = {.arena = writer->arena};
    bool follows_gap = true;
    text_format(&name, "%s%d_", prefix, id);
    for (const char *at = name_quoted(writer->grammar, id); *at; at++) {
        if (byte_is_in_word(*at))
            text_add_char(&name, *at);
        else if (!follows_gap)
            text_add_char(&name, '_');
        follows_gap = !byte_is_in_word(*at);
    }
    return text_string(&name);
}

const char *kind_name(const struct writer *writer, symbol_id id)
{
    return arena_format(writer->arena, "%s%s",
                        writer->grammar->is_class ? "yye_class::symbol_kind::" : "",
                        kind_constant(writer, id));
}

void put_kind_constants(struct writer *writer, const char *indent)
{
    const struct grammar *grammar = writer->grammar;
    const char *prefix = api_prefixes_of(writer->arena, writer->settings).symbol;
    put(writer, "%s%sYYEMPTY = -2", indent, prefix);
    for (symbol_id id = 0; id < grammar->symbol_count; id++) {
        const char *name = kind_constant(writer, id);
        put(writer, ",\n%s%s = %d", indent, name, id);
        if (grammar->symbols[id].identifier)
            continue;
        /* Grammars that were written for eland may use the number alone. */
        const char *numbered = arena_format(writer->arena, "%s%d_", prefix, id);
        if (!writer->settings->as_bison && id > SYMBOL_UNDEFINED && id != grammar->token_count &&
            strcmp(name, numbered) != 0)
            put(writer, ", %s = %d", numbered, id);
        put(writer, " /* %s */", c_comment(writer->arena, symbol_display(grammar, id)));
    }
    put(writer, "\n");
}

void put_symbol_kinds(struct writer *writer)
{
    put(writer, "enum yysymbol_kind_t {\n");
    put_kind_constants(writer, "    ");
    put(writer, "};\ntypedef enum yysymbol_kind_t yysymbol_kind_t;\n\n");
}

/* The name in a `verbose` message: without quotes, unless they keep it from being misread. */
static const char *name_verbose(struct arena *arena, const struct grammar *grammar, symbol_id id)
{
    const char *quoted = name_quoted(grammar, id);
    if (*quoted != '"' || strpbrk(quoted, "',"))
        return quoted;
    struct text text = {.arena = arena};
    for (const char *at = quoted + 1; *at && *at != '"'; at++) {
        if (*at == '\\' && *++at != '\\')
            return quoted;
        text_add_char(&text, *at);
    }
    return text_string(&text);
}

/* The name in a `detailed` or `custom` message: the alias as it reads. */
static const char *name_detailed(struct arena *arena, const struct grammar *grammar, symbol_id id)
{
    const struct symbol *symbol = &grammar->symbols[id];
    if (symbol->alias_text)
        return symbol->alias_text;
    return id <= SYMBOL_UNDEFINED ? name_verbose(arena, grammar, id) : symbol->name;
}

/* A nonterminal in a rich message: its alias, with an article unless it has one or is a plural. */
static const char *name_as_phrase(struct arena *arena, const struct symbol *symbol)
{
    static const char *const articles[] = {"a ", "an ", "the "};
    const char *alias = symbol->alias_text;
    if (!alias || !*alias)
        return symbol->name;
    size_t length = strlen(alias);
    for (int i = 0; i < COUNT_OF(articles); i++)
        if (strncmp(alias, articles[i], strlen(articles[i])) == 0)
            return alias;
    if (length > 1 && alias[length - 1] == 's' && !strchr("su", alias[length - 2]))
        return alias;
    return arena_format(arena, "%s %s", strchr("aeiouAEIOU", *alias) ? "an" : "a", alias);
}

/* Whether the alias is the token's own text, as in `%token KW_END "end"`. In a typed grammar, one
 * that names a kind of token, as in `%token <text> NAME "name"`, has a type. */
static bool is_keyword(const struct symbol *token)
{
    const char *alias = token->alias_text;
    if (token->tag || !alias || strlen(alias) > strlen(token->name))
        return false;
    for (const char *at = token->name + strlen(token->name) - strlen(alias); *at; at++, alias++)
        if (*at != *alias && !(*alias >= 'a' && *alias <= 'z' && *at == *alias - 'a' + 'A'))
            return false;
    return true;
}

static bool has_typed_tokens(const struct grammar *grammar)
{
    for (symbol_id id = 0; id < grammar->token_count; id++)
        if (grammar->symbols[id].tag)
            return true;
    return false;
}

/* The name in a message that is not in bison's words. Keywords and punctuation get quotes. */
static const char *name_in_prose(struct arena *arena, const struct grammar *grammar, symbol_id id,
                                 bool is_typed)
{
    if (!symbol_is_token(grammar, id))
        return name_as_phrase(arena, &grammar->symbols[id]);
    const char *name = name_detailed(arena, grammar, id);
    if (id > SYMBOL_UNDEFINED && is_typed && is_keyword(&grammar->symbols[id]))
        return arena_format(arena, "'%s'", name);
    for (const char *at = name; *at; at++)
        if (byte_is_in_word(*at) || *at == '\'' || *at == '"' || (unsigned char)*at > '~')
            return name;
    return arena_format(arena, "'%s'", name);
}

static bool has_translations(const struct grammar *grammar)
{
    for (symbol_id id = 0; id < grammar->token_count; id++)
        if (grammar->symbols[id].is_translatable)
            return true;
    return false;
}

/* In a function of `yysymbol`: returns the names that are marked for gettext, translated. */
static void put_translations(struct writer *writer)
{
    const struct grammar *grammar = writer->grammar;
    bool translates = has_translations(grammar);
    for (symbol_id id = 0; translates && id < grammar->token_count; id++)
        if (grammar->symbols[id].is_translatable ||
            ((id == SYMBOL_END || id == SYMBOL_UNDEFINED) && !grammar->symbols[id].alias))
            put(writer, "    if (yysymbol == %s)\n        return _(%s);\n", kind_name(writer, id),
                c_string(writer->arena, name_detailed(writer->arena, grammar, id)));
}

static void put_detailed_names(struct writer *writer)
{
    const struct grammar *grammar = writer->grammar;
    put(writer, "static YYE_UNUSED const char *yysymbol_name(yysymbol_kind_t yysymbol)\n{\n"
                "    static const char *const yye_names[] = {\n");
    for (symbol_id id = 0; id < grammar->symbol_count; id++)
        put(writer, "        %s,\n",
            c_string(writer->arena, name_detailed(writer->arena, grammar, id)));
    put(writer, "    };\n");
    put_translations(writer);
    put(writer, "    return yye_names[yysymbol];\n}\n\n");
}

static void put_message_names(struct writer *writer)
{
    /* So many names can be in a message. Translations are longer. */
    enum { MOST_NAMES = 14, OTHER_WORDS = 200, TRANSLATION_ROOM = 200 };
    const struct grammar *grammar = writer->grammar;
    bool is_rich = writer->settings->errors == ERRORS_RICH;
    bool is_typed = has_typed_tokens(grammar);
    size_t longest = 0;
    put(writer, "static const char *yye_message_name(int yysymbol)\n{\n"
                "    static const char *const yye_names[] = {\n");
    for (symbol_id id = 0; id < (is_rich ? grammar->symbol_count : grammar->token_count); id++) {
        const char *name = name_in_prose(writer->arena, grammar, id, is_typed);
        put(writer, "        %s,\n", c_string(writer->arena, name));
        longest = strlen(name) > longest ? strlen(name) : longest;
    }
    put(writer, "    };\n");
    if (writer->settings->errors == ERRORS_DETAILED || is_rich)
        put_translations(writer);
    put(writer, "    return yye_names[yysymbol];\n}\n\n");
    longest += has_translations(grammar) ? TRANSLATION_ROOM : 0;
    put(writer, "enum { YYE_MESSAGE_SIZE = %zu };\n\n", MOST_NAMES * longest + OTHER_WORDS);
}

static bool names_are_detailed(const struct settings *settings)
{
    return settings->errors != ERRORS_SIMPLE && settings->errors != ERRORS_VERBOSE;
}

bool names_are_quoted(const struct settings *settings)
{
    return !names_are_detailed(settings) || settings->token_table;
}

/* The condition under which the parser needs yytname. */
static const char *yytname_condition(const struct settings *settings)
{
    return names_are_for_traces(settings) ? "YYE_DEBUG" : "1";
}

void put_yytname(struct writer *writer)
{
    const struct grammar *grammar = writer->grammar;
    if (!names_are_quoted(writer->settings))
        return;
    put(writer, "#if %s\n%s[] = {\n", yytname_condition(writer->settings),
        grammar->is_class ? "const char *const yye_class::yytname_"
                          : "static YYE_UNUSED const char *const yytname");
    for (symbol_id id = 0; id < grammar->symbol_count; id++)
        put(writer, "    %s,\n", c_string(writer->arena, name_quoted(grammar, id)));
    put(writer, "    YY_NULLPTR\n};\n#endif\n");
}

void put_symbol_names(struct writer *writer)
{
    if (names_are_detailed(writer->settings))
        put_detailed_names(writer);
    else
        put(writer,
            "#if %s\nstatic YYE_UNUSED const char *yysymbol_name(yysymbol_kind_t yysymbol)\n"
            "{\n    return %s[yysymbol];\n}\n#endif\n\n",
            yytname_condition(writer->settings),
            writer->grammar->is_class ? "yye_class::yytname_" : "yytname");
    if (messages_are_own(writer->settings))
        put_message_names(writer);
}

struct handled_symbol {
    const struct settings *settings;
    const char *tag;
};

static const char *handler_translate(const struct translator *translator,
                                     const struct reference *reference)
{
    const struct handled_symbol *symbol = translator->context;
    const char *tag = reference->tag ? reference->tag : symbol->tag;
    if (reference->kind == REFERENCE_LOCATION)
        return "(*yylocationp)";
    if (!tag)
        return "(*yyvaluep)";
    return arena_format(translator->arena, "((*yyvaluep).%s%s)",
                        symbol->settings->value_type == VALUE_TYPE_VARIANT ? "template " : "",
                        value_member(translator->arena, symbol->settings, tag));
}

enum handler_kind { HANDLER_DESTRUCTOR, HANDLER_PRINTER };

static const struct code *handler_of(const struct symbol *symbol, enum handler_kind kind)
{
    return kind == HANDLER_DESTRUCTOR ? symbol->destructor : symbol->printer;
}

/* A switch that has a case for each group of symbols with one code and one type. A static variable
 * is each symbol's own, as with bison. */
static void put_handler_switch(struct writer *writer, enum handler_kind kind)
{
    const struct grammar *grammar = writer->grammar;
    struct intern keys = {.arena = writer->arena};
    int_vector *groups = ARENA_ARRAY(writer->arena, int_vector, grammar->symbol_count);
    for (symbol_id id = 0; id < grammar->symbol_count; id++) {
        const struct symbol *symbol = &grammar->symbols[id];
        const struct code *handler = handler_of(symbol, kind);
        if (!handler || symbol->is_useless)
            continue;
        const char *key =
            arena_format(writer->arena, "%d %d %d %s", handler->range.begin, symbol->may_be_zero,
                         handler->has_static ? id : 0, symbol->tag ? symbol->tag : "");
        int group = intern_add(&keys, key, strlen(key));
        VECTOR_PUSH(writer->arena, &groups[group], id);
    }

    put(writer, "    switch (YY_CAST(int, yykind)) {\n");
    bool hides_kind = kind == HANDLER_DESTRUCTOR && keys.keys.count > 0 &&
                      !destructors_know_kinds(grammar) && !writer->settings->trace;
    if (hides_kind)
        put(writer, "#define yykind yye_yykind_must_be_named_in_the_grammar_file\n");
    for (int group = 0; group < keys.keys.count; group++) {
        const struct symbol *first = &grammar->symbols[groups[group].items[0]];
        struct handled_symbol context = {writer->settings, first->tag};
        for (int i = 0; i < groups[group].count; i++)
            put(writer, "    case %s:\n", kind_name(writer, groups[group].items[i]));
        const struct translator translator = {handler_translate, writer->arena, &context};
        const char *value = handler_translate(&translator, &(struct reference){.is_result = true});
        if (first->may_be_zero)
            put(writer, "        if (yye_is_zero(&%s, sizeof %s))\n            break;\n", value,
                value);
        put_code(writer, handler_of(first, kind), &translator);
        put(writer, "        break;\n");
    }
    put(writer, "    default:\n        break;\n    }\n");
    if (hides_kind)
        put(writer, "#undef yykind\n");
}

void put_destructors(struct writer *writer)
{
    put_handler_switch(writer, HANDLER_DESTRUCTOR);
}

void put_printers(struct writer *writer)
{
    put_codes(writer, &writer->grammar->sections.pre_printer);
    put_handler_switch(writer, HANDLER_PRINTER);
    put_codes(writer, &writer->grammar->sections.post_printer);
}
