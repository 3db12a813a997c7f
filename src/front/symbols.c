/* The symbol table. A character literal is entered under one spelling of it, and a string just as
 * it is written, quotes included. */
#include "front/symbols.h"

#include "front/bootstrap/parser.h"
#include "front/literals.h"
#include "grammar/limits.h"
#include "grammar/spelling.h"

#include <limits.h>
#include <string.h>

struct draft_symbol *symbol_new(struct reader *reader, const char *name, struct range range)
{
    struct draft_symbol *symbol = ARENA_NEW(reader->arena, struct draft_symbol);

    symbol->symbol = (struct symbol){
        .name = name, .identifier = name_is_c(name) ? name : NULL, .range = range, .code = NO_CODE};
    symbol->alias_offset = INT_MAX;
    symbol->serial = reader->symbols.count;
    VECTOR_PUSH(reader->arena, &reader->symbols, symbol);
    /* $end and $accept are yet to come. */
    if (reader->symbols.count + 2 > LIMIT_SYMBOLS && range.source)
        reader_refuse_excess(reader, range, LIMIT_SYMBOLS, "symbols");
    return symbol;
}

static void name_enter(struct reader *reader, const char *name, struct draft_symbol *symbol)
{
    intern_add(&reader->symbol_names, name, strlen(name));
    VECTOR_PUSH(reader->arena, &reader->symbols_by_name, symbol);
}

static void builtin_enter(struct reader *reader, const char *name, const char *identifier)
{
    struct draft_symbol *symbol = symbol_new(reader, name, (struct range){0});

    symbol->symbol.identifier = identifier;
    symbol->class = CLASS_TOKEN;
    symbol->is_builtin = true;
    name_enter(reader, name, symbol);
    name_enter(reader, identifier, symbol);
}

void symbols_init(struct reader *reader)
{
    reader->symbol_names.arena = reader->arena;
    reader->tag_names.arena = reader->arena;
    reader->template_names.arena = reader->arena;
    reader->construct_keys.arena = reader->arena;
    reader->binders.arena = reader->arena;
    builtin_enter(reader, "error", "YYerror");
    builtin_enter(reader, "$undefined", "YYUNDEF");
}

struct draft_symbol *symbol_find(const struct reader *reader, const char *name)
{
    int number = intern_find(&reader->symbol_names, name, strlen(name));

    return number < 0 ? NULL : symbol_resolve(reader->symbols_by_name.items[number]);
}

const struct draft_symbol *symbol_find_defined(const struct reader *reader, const char *name)
{
    const struct draft_symbol *symbol = symbol_find(reader, name);

    return symbol && (symbol->has_rules || symbol->class == CLASS_TOKEN) ? symbol : NULL;
}

static const char *lexeme_name(struct reader *reader, struct lexeme lexeme)
{
    if (lexeme.token == TOKEN_CHARACTER)
        return literal_character_name(reader->arena, lexeme.number);
    if (lexeme.token == TOKEN_TRANSLATABLE)
        return reader_text(reader, range_inside(lexeme.range, 2, 1));
    return lexeme.token == TOKEN_STRING ? reader_text(reader, lexeme.range) : lexeme.text;
}

struct draft_symbol *symbol_get(struct reader *reader, struct lexeme lexeme)
{
    const char *name = lexeme_name(reader, lexeme);
    struct draft_symbol *symbol = symbol_find(reader, name);

    if (lexeme.token == TOKEN_STRING)
        reader_note_extension(reader, lexeme.range, "string tokens");
    if (symbol) {
        if (!symbol->symbol.range.source)
            symbol->symbol.range = lexeme.range;
        return symbol;
    }

    symbol = symbol_new(reader, name, lexeme.range);
    name_enter(reader, name, symbol);
    if (lexeme.token == TOKEN_CHARACTER) {
        symbol_set_class(reader, symbol, CLASS_TOKEN, lexeme.range);
        symbol->symbol.code = lexeme.number;
    } else if (lexeme.token == TOKEN_STRING) {
        symbol_set_class(reader, symbol, CLASS_TOKEN, lexeme.range);
        symbol->symbol.alias = name;
        symbol->symbol.alias_text = lexeme.text;
    } else if (strchr(name, '-')) {
        reader_note_extension(reader, lexeme.range, "dashes in names");
    } else if (strchr(name, '\'')) {
        reader_note_extension(reader, lexeme.range, "primes in names");
    }
    return symbol;
}

struct draft_symbol *symbol_use(struct reader *reader, struct lexeme lexeme)
{
    struct draft_symbol *symbol = symbol_get(reader, lexeme);

    if (!symbol->use_range.source)
        symbol->use_range = lexeme.range;
    return symbol;
}

bool symbol_set_class(struct reader *reader, struct draft_symbol *symbol, enum symbol_class class,
                      struct range range)
{
    if (symbol->class == CLASS_UNKNOWN) {
        symbol->class = class;
        symbol->class_range = range;
    }
    if (symbol->class == class)
        return true;
    report_error(reader->diagnostics, range,
                 class == CLASS_TOKEN ? "%s is a nonterminal, and cannot also be a token"
                                      : "%s is a token, and cannot also be a nonterminal",
                 symbol->symbol.name);
    if (symbol->class_range.source && symbol->class_range.begin != range.begin)
        report_note(reader->diagnostics, symbol->class_range, "it became one here");
    return false;
}

static void second_report(struct reader *reader, const char *name, const char *property,
                          struct range range, struct range first)
{
    report_error(reader->diagnostics, range, "%s already has a %s", name, property);
    report_note(reader->diagnostics, first, "it was given here");
}

void symbol_set_tag(struct reader *reader, struct draft_symbol *symbol, const char *tag,
                    struct range range)
{
    if (!tag)
        return;
    reader->is_typed = true;
    if (symbol->symbol.tag) {
        second_report(reader, symbol->symbol.name, "type", range, symbol->tag_range);
        return;
    }
    symbol->symbol.tag = tag;
    symbol->tag_range = range;
}

void symbol_set_code(struct reader *reader, struct draft_symbol *symbol, struct lexeme number)
{
    int *code = &symbol->symbol.code;

    if (!lexeme_is_present(number) || number.number < 0)
        return;
    if (number.number > LIMIT_TOKEN_CODE)
        report_error(reader->diagnostics, number.range,
                     "this token code is too large: the limit is %d", LIMIT_TOKEN_CODE);
    else if (*code != NO_CODE && *code != number.number)
        report_error(reader->diagnostics, number.range, "%s already has the code %d",
                     symbol->symbol.name, *code);
    else if (symbol->is_builtin && number.number == 0)
        report_error(reader->diagnostics, number.range, "%s cannot be the end of the input",
                     symbol->symbol.name);
    else
        *code = number.number;
}

void symbol_set_precedence(struct reader *reader, struct draft_symbol *symbol, int level,
                           enum associativity associativity, struct range range)
{
    if (symbol->symbol.precedence) {
        second_report(reader, symbol->symbol.name, "precedence", range,
                      symbol->symbol.precedence_range);
        return;
    }
    symbol->symbol.precedence = level;
    symbol->symbol.associativity = associativity;
    symbol->symbol.precedence_range = range;
}

void handler_set(struct reader *reader, const struct code **handlers, enum handler_kind kind,
                 const struct code *code, const char *name, struct range range)
{
    if (handlers[kind])
        second_report(reader, name, handler_directive(kind), range, handlers[kind]->range);
    else
        handlers[kind] = code;
}

/* Gives the token all that was declared of the string while that stood alone. */
static void string_merge(struct reader *reader, struct draft_symbol *token,
                         struct draft_symbol *string)
{
    const struct symbol *known = &string->symbol;

    symbol_set_tag(reader, token, known->tag, string->tag_range);
    if (known->precedence)
        symbol_set_precedence(reader, token, known->precedence, known->associativity,
                              known->precedence_range);
    for (enum handler_kind kind = 0; kind < HANDLER_KINDS; kind++)
        if (string->handlers[kind])
            handler_set(reader, token->handlers, kind, string->handlers[kind], token->symbol.name,
                        known->range);
    token->alias_offset = known->range.begin;
    string->owner = token;
}

void symbol_set_alias(struct reader *reader, struct draft_symbol *symbol, struct lexeme alias)
{
    if (!lexeme_is_present(alias))
        return;

    const char *name = lexeme_name(reader, alias);
    struct draft_symbol *holder = symbol_find(reader, name);

    if (alias.token == TOKEN_STRING)
        reader_note_extension(reader, alias.range, "string tokens");
    if (holder == symbol)
        return;
    if (holder && holder->symbol.name[0] != '"') {
        report_warning(reader->diagnostics, WARNING_OTHER, alias.range,
                       "%s already stands for %s, and so not for %s", name, holder->symbol.name,
                       symbol->symbol.name);
        return;
    }
    if (symbol->symbol.alias || symbol->is_builtin) {
        report_warning(reader->diagnostics, WARNING_OTHER, alias.range,
                       "%s already has an alias, so %s is a token of its own", symbol->symbol.name,
                       name);
        if (!holder)
            symbol_get(reader, (struct lexeme){.token = TOKEN_STRING,
                                               .range = alias.token == TOKEN_STRING
                                                            ? alias.range
                                                            : range_inside(alias.range, 2, 1),
                                               .text = alias.text});
        return;
    }
    if (holder) {
        string_merge(reader, symbol, holder);
    } else {
        name_enter(reader, name, symbol);
        symbol->alias_offset = alias.range.begin;
    }
    symbol->symbol.alias = name;
    symbol->symbol.alias_text = alias.text;
    symbol->symbol.is_translatable = alias.token == TOKEN_TRANSLATABLE;
}
