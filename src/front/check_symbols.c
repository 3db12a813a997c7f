/* Checks of each symbol. A grammar that bison passes in silence must pass in silence here, since
 * builds use -Werror; the one exception, in plain eland, is a token named like a macro. */
#include "front/checks.h"

#include "front/notation/builtins.h"
#include "front/notation/terms.h"
#include "front/symbols.h"
#include "grammar/spelling.h"

#include <string.h>

/* Looking for a likely name reads the whole table, so only this many symbols get one. */
enum { MOST_SUGGESTIONS = 20 };

/* A token constant with one of these names cannot be compiled beside the macro. */
static const struct {
    const char *name;
    const char *owner;
} macros[] = {
    {"BEGIN", "lex"},        {"BUFSIZ", "<stdio.h>"},        {"ECHO", "lex"},
    {"EOF", "<stdio.h>"},    {"EXIT_FAILURE", "<stdlib.h>"}, {"EXIT_SUCCESS", "<stdlib.h>"},
    {"INITIAL", "lex"},      {"NULL", "<stddef.h>"},         {"REJECT", "lex"},
    {"errno", "<errno.h>"},  {"stderr", "<stdio.h>"},        {"stdin", "<stdio.h>"},
    {"stdout", "<stdio.h>"},
};

static bool name_means_empty(const char *name)
{
    return strcmp(name, "\xCE\xB5") == 0 || strcmp(name, "epsilon") == 0 ||
           strcmp(name, "empty") == 0;
}

void likely_name_note(struct reader *reader, const char *name, struct range range)
{
    struct spelling spelling = {.written = name};

    if (builtin_find(name)) {
        report_note(reader->diagnostics, range,
                    "the built-in template is written %s(%s), with no space", name,
                    builtin_find(name)->parameters);
        return;
    }
    if (name_means_empty(name)) {
        report_note(reader->diagnostics, range, "an empty right side is written %%empty");
        return;
    }
    for (int i = 0; i < reader->symbols.count; i++) {
        const struct draft_symbol *other = reader->symbols.items[i];

        if ((other->class == CLASS_TOKEN || other->has_rules) && !other->symbol.is_inferred &&
            (!other->construct || other->template) && !strchr("$'\"", other->symbol.name[0]))
            spelling_offer(&spelling, other->symbol.name);
    }
    if (spelling.best)
        report_note(reader->diagnostics, range, "did you mean %s?", spelling.best);
}

static void undefined_report(struct reader *reader, const struct draft_symbol *symbol, bool suggest)
{
    const char *name = symbol->symbol.name;
    struct range range = symbol->use_range.source ? symbol->use_range : symbol->symbol.range;

    if (template_find(reader, name)) {
        template_find(reader, name)->is_used = true;
        report_error(reader->diagnostics, range,
                     "%s is a template; its arguments follow with no space, as in %s(x)", name,
                     name);
        return;
    }
    if (symbol->start_range.source)
        report_error(reader->diagnostics, symbol->start_range, "the start symbol %s has no rules",
                     name);
    else if (symbol->class == CLASS_NONTERMINAL)
        report_warning(reader->diagnostics, WARNING_OTHER, symbol->symbol.range,
                       "the nonterminal %s has no rules", name);
    else if (symbol->use_range.source)
        report_error(reader->diagnostics, range, "%s is not a token, and has no rules", name);
    else
        report_warning(reader->diagnostics, WARNING_OTHER, range,
                       "%s is not a token, and has no rules", name);
    if (suggest)
        likely_name_note(reader, name, range);
}

static void macro_check(struct reader *reader, const struct symbol *token)
{
    const char *prefix = reader->settings->token_prefix;

    if (prefix && *prefix)
        return;
    for (int i = 0; i < COUNT_OF(macros); i++) {
        if (strcmp(macros[i].name, token->name) == 0) {
            report_own_warning(reader->diagnostics, WARNING_OTHER, token->range,
                               "the token %s has the name of a macro of %s", token->name,
                               macros[i].owner);
            report_note(reader->diagnostics, token->range,
                        "%%define api.token.prefix {TOK_} would call it TOK_%s in C", token->name);
        }
    }
}

static bool name_is_ascii(const char *name)
{
    while (*name && *name >= ' ' && *name <= '~')
        name++;
    return !*name;
}

/* A scanner has no constant to return for it, and can find its code only in a %token-table. The
 * workbench needs no scanner, so there it matters only if it looks like a slip. */
static void dangling_alias_report(struct reader *reader, const struct symbol *token)
{
    struct diagnostics *diagnostics = reader->diagnostics;
    bool was_asked = diagnostics->is_switched[WARNING_DANGLING_ALIAS];
    struct spelling spelling = {.written = token->alias_text};
    const char *nearest = NULL;

    if (!diagnostics->enabled[WARNING_DANGLING_ALIAS] ||
        (reader->settings->token_table && !was_asked))
        return;
    for (int i = 0; i < reader->symbols.count && diagnostics->warning_count < MESSAGE_LIMIT; i++) {
        const struct draft_symbol *other = reader->symbols.items[i];

        if (other->class != CLASS_TOKEN || !other->symbol.alias || other->symbol.name[0] == '"')
            continue;
        spelling_offer(&spelling, other->symbol.alias_text);
        if (spelling.best == other->symbol.alias_text)
            nearest = other->symbol.alias;
    }
    if (reader->settings->infers_tokens && !was_asked && !nearest)
        return;
    report_warning(diagnostics, WARNING_DANGLING_ALIAS, token->range, "%s is the alias of no token",
                   token->name);
    if (nearest)
        report_note(diagnostics, token->range, "did you mean %s?", nearest);
    else if (!was_asked)
        report_note(diagnostics, token->range,
                    "no scanner can return it; give it a name: %%token NAME %s", token->name);
}

static void token_check(struct reader *reader, const struct symbol *token)
{
    if (token->name[0] == '"') {
        dangling_alias_report(reader, token);
    } else if (token->name[0] == '\'' && reader->settings->raw_tokens) {
        report_error(reader->diagnostics, token->range,
                     "a character literal cannot be used together with api.token.raw");
    } else if (token->code == NO_CODE && !name_is_ascii(token->name)) {
        report_warning(reader->diagnostics, WARNING_OTHER, token->range,
                       "the token %s gets no constant in C, as its name is not ASCII", token->name);
    }
    macro_check(reader, token);
}

static bool token_infer(const struct reader *reader, struct draft_symbol *symbol)
{
    if (!reader->settings->infers_tokens || symbol->class != CLASS_UNKNOWN || symbol->has_rules ||
        !symbol->use_range.source || symbol->symbol.tag || symbol->start_range.source ||
        name_means_empty(symbol->symbol.name) || template_find(reader, symbol->symbol.name))
        return false;
    symbol->class = CLASS_TOKEN;
    symbol->symbol.is_inferred = true;
    return true;
}

void symbols_check(struct reader *reader)
{
    int undefined_count = 0;

    for (int i = 0; i < reader->symbols.count; i++) {
        const struct draft_symbol *symbol = reader->symbols.items[i];

        if (token_infer(reader, reader->symbols.items[i]))
            continue;
        if (symbol->class != CLASS_TOKEN && !symbol->has_rules)
            undefined_report(reader, symbol, ++undefined_count <= MOST_SUGGESTIONS);
        else if (symbol->class == CLASS_TOKEN && !symbol->owner)
            token_check(reader, &symbol->symbol);
    }
    for (int i = 0; i < reader->starts.count; i++) {
        const struct draft_symbol *start = reader->starts.items[i];

        if (start->class == CLASS_TOKEN)
            report_error(reader->diagnostics, start->start_range, "the start symbol %s is a token",
                         start->symbol.name);
    }
}

const bool *symbols_exempt(const struct reader *reader)
{
    bool *exempt = ARENA_ARRAY(reader->arena, bool, reader->symbols.count);

    for (symbol_id id = 0; id < reader->symbols.count; id++) {
        const struct draft_symbol *symbol = reader->symbols.items[id];
        bool has_handler =
            symbol->handlers[HANDLER_DESTRUCTOR] || symbol->handlers[HANDLER_PRINTER];
        /* To bison, a mention in %destructor or %printer is a use. */
        bool passes_for_used =
            has_handler && !symbol->use_range.source && !symbol->declaration_range.source;

        /* A mid-rule action or construct goes with its host, and having no rules was reported
         * before. */
        exempt[id] =
            symbol->is_midrule || symbol->construct || !symbol->has_rules || passes_for_used;
    }
    return exempt;
}
