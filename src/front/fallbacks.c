/* A token may be declared, or a string become its alias, after the %fallback that names it. So
 * the pairs are only noted at first. */
#include "front/fallbacks.h"

#include "front/symbols.h"

#include <string.h>

static struct symbol_mention mention_make(struct reader *reader, struct lexeme name)
{
    return (struct symbol_mention){symbol_use(reader, name), name.range};
}

void fallback_begin(struct reader *reader, struct lexeme name)
{
    reader->declaration = (struct declaration){.fallback = mention_make(reader, name)};
}

void fallback_add(struct reader *reader, struct lexeme name)
{
    struct draft_fallback pair = {mention_make(reader, name), reader->declaration.fallback};

    VECTOR_PUSH(reader->arena, &reader->fallbacks, pair);
}

static bool token_check(struct reader *reader, struct symbol_mention mention)
{
    const struct draft_symbol *symbol = symbol_resolve(mention.symbol);

    if (symbol->class == CLASS_NONTERMINAL)
        report_error(reader->diagnostics, mention.range,
                     "%%fallback is for tokens, and %s is a nonterminal", symbol->symbol.name);
    else if (symbol->is_builtin || symbol->symbol.code == 0)
        report_error(reader->diagnostics, mention.range, "%%fallback cannot be used with %s",
                     reader_text(reader, mention.range));
    else
        return symbol->class == CLASS_TOKEN; /* else its being undefined is the fault */
    return false;
}

static void pair_enter(struct reader *reader, const struct draft_fallback *pair)
{
    struct diagnostics *diagnostics = reader->diagnostics;
    struct draft_symbol *keyword = symbol_resolve(pair->keyword.symbol);
    struct draft_symbol *general = symbol_resolve(pair->general.symbol);
    const char *name = keyword->symbol.name;
    const char *tag = keyword->symbol.tag;

    if (keyword == general) {
        report_error(diagnostics, pair->keyword.range, "%s cannot fall back to itself", name);
    } else if (keyword->fallback.symbol) {
        report_error(diagnostics, pair->keyword.range, "%s already has a fallback", name);
        report_note(diagnostics, keyword->fallback.range, "it was given here");
    } else if (tag && !tags_equal(tag, general->symbol.tag)) {
        report_error(diagnostics, pair->keyword.range,
                     "%s is <%s>, and keeps its value when read as %s, which must have that type",
                     name, tag, general->symbol.name);
    } else {
        keyword->fallback = (struct symbol_mention){general, pair->keyword.range};
    }
}

static void chain_check(struct reader *reader, struct symbol_mention mention)
{
    const struct draft_symbol *general = symbol_resolve(mention.symbol);

    if (!general->fallback.symbol)
        return;
    report_error(reader->diagnostics, mention.range,
                 "no token can fall back to %s, which itself falls back to %s",
                 general->symbol.name, general->fallback.symbol->symbol.name);
    report_note(reader->diagnostics, general->fallback.range, "that is declared here");
}

static bool pair_starts_directive(const struct reader *reader, int index)
{
    const struct draft_fallback *pairs = reader->fallbacks.items;

    return index == 0 || pairs[index].general.range.begin != pairs[index - 1].general.range.begin;
}

void fallbacks_check(struct reader *reader)
{
    bool is_token = false;

    for (int i = 0; i < reader->fallbacks.count; i++) {
        const struct draft_fallback *pair = &reader->fallbacks.items[i];

        if (pair_starts_directive(reader, i))
            is_token = token_check(reader, pair->general);
        if (token_check(reader, pair->keyword) && is_token)
            pair_enter(reader, pair);
    }
    for (int i = 0; i < reader->fallbacks.count; i++)
        if (pair_starts_directive(reader, i))
            chain_check(reader, reader->fallbacks.items[i].general);
}
