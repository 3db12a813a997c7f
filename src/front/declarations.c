/* What each list of symbols does to its members. */
#include "front/declarations.h"

#include "front/bootstrap/parser.h"
#include "front/directives.h"
#include "front/symbols.h"

#include <string.h>

void declaration_begin(struct reader *reader, struct lexeme directive)
{
    reader->declaration = (struct declaration){.directive = directive};
    if (directive.token == TOKEN_PRECEDENCE)
        reader->precedence_level++;
}

void declaration_begin_handler(struct reader *reader, struct lexeme directive, struct lexeme block)
{
    struct code *handler = ARENA_NEW(reader->arena, struct code);

    handler->range = block.range;
    VECTOR_PUSH(reader->arena, &reader->handlers, handler);
    reader->declaration = (struct declaration){.directive = directive, .handler = handler};
}

void declaration_set_tag(struct reader *reader, struct lexeme tag)
{
    reader->declaration.tag = tag;
}

/* The first %token or %nterm for a symbol is its place, and so decides its number. */
static void declaration_record(struct reader *reader, struct draft_symbol *symbol,
                               struct range range)
{
    if (symbol->declaration_range.source) {
        report_warning(reader->diagnostics, WARNING_OTHER, range, "%s is declared twice",
                       symbol->symbol.name);
        report_note(reader->diagnostics, symbol->declaration_range, "the first time is here");
        return;
    }
    symbol->declaration_range = range;
    if (!symbol->has_rules)
        symbol->symbol.range = range;
}

void declaration_define(struct reader *reader, struct lexeme name, struct lexeme number,
                        struct lexeme alias)
{
    bool is_token = reader->declaration.directive.token == TOKEN_TOKEN;
    struct draft_symbol *symbol = symbol_get(reader, name);

    if (!symbol_set_class(reader, symbol, is_token ? CLASS_TOKEN : CLASS_NONTERMINAL, name.range))
        return;
    declaration_record(reader, symbol, name.range);
    symbol_set_tag(reader, symbol, reader->declaration.tag.text, name.range);
    if (is_token) {
        symbol_set_code(reader, symbol, number);
        symbol_set_alias(reader, symbol, alias);
        return;
    }
    if (lexeme_is_present(number))
        report_error(reader->diagnostics, number.range, "a nonterminal cannot have a token code");
    /* It is a name for messages only: rules cannot use it, so a token may have the same. */
    if (lexeme_is_present(alias)) {
        symbol->symbol.alias = arena_format(reader->arena, "\"%s\"", alias.text);
        symbol->symbol.alias_text = alias.text;
    }
}

void declaration_type(struct reader *reader, struct lexeme name)
{
    struct draft_symbol *symbol = symbol_get(reader, name);

    if (symbol->class == CLASS_TOKEN)
        reader_note_extension(reader, name.range, "%type for tokens");
    symbol_set_tag(reader, symbol, reader->declaration.tag.text, name.range);
}

static enum associativity directive_associativity(const struct directive *directive)
{
    switch (directive->id) {
    case DIRECTIVE_LEFT:
        return ASSOC_LEFT;
    case DIRECTIVE_RIGHT:
        return ASSOC_RIGHT;
    case DIRECTIVE_NONASSOC:
        return ASSOC_NONASSOC;
    default:
        return ASSOC_PRECEDENCE;
    }
}

void declaration_operator(struct reader *reader, struct lexeme name, struct lexeme number)
{
    const struct declaration *declaration = &reader->declaration;
    struct draft_symbol *symbol = symbol_get(reader, name);

    if (!symbol_set_class(reader, symbol, CLASS_TOKEN, name.range))
        return;
    symbol_set_code(reader, symbol, number);
    symbol_set_tag(reader, symbol, declaration->tag.text, name.range);
    symbol_set_precedence(reader, symbol, reader->precedence_level,
                          directive_associativity(declaration->directive.directive), name.range);
}

static void handler_attach(struct reader *reader, const struct code **handlers, const char *name,
                           struct range range)
{
    const struct declaration *declaration = &reader->declaration;
    bool is_printer = declaration->directive.directive->id == DIRECTIVE_PRINTER;

    handler_set(reader, handlers, is_printer ? HANDLER_PRINTER : HANDLER_DESTRUCTOR,
                declaration->handler, name, range);
}

void declaration_handle_symbol(struct reader *reader, struct lexeme name)
{
    struct draft_symbol *symbol = symbol_get(reader, name);

    handler_attach(reader, symbol->handlers, symbol->symbol.name, name.range);
}

void declaration_handle_tag(struct reader *reader, struct lexeme tag)
{
    int number = intern_add(&reader->tag_names, tag.text, strlen(tag.text));

    if (number == reader->tags.count)
        VECTOR_PUSH(reader->arena, &reader->tags,
                    (struct draft_tag){.name = tag.text, .range = tag.range});
    handler_attach(reader, reader->tags.items[number].handlers,
                   arena_format(reader->arena, "<%s>", tag.text), tag.range);
}

void declaration_start(struct reader *reader, struct lexeme name)
{
    struct draft_symbol *symbol = symbol_get(reader, name);

    if (!symbol->start_range.source) {
        symbol->start_range = name.range;
        VECTOR_PUSH(reader->arena, &reader->starts, symbol);
        return;
    }
    report_warning(reader->diagnostics, WARNING_OTHER, name.range, "%s is already the start symbol",
                   symbol->symbol.name);
    report_note(reader->diagnostics, symbol->start_range, "the first %%start is here");
}
