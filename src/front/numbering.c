/* Symbols are in the order of their places in the file. A token's place is its first %token, else
 * its first mention, or that of its alias if earlier; a nonterminal's is its first rule, or a
 * %nterm after that. Those of the notation come last. */
#include "front/numbering.h"

#include "front/symbols.h"

#include <stdlib.h>

enum { FIRST_FREE_CODE = 256 };

enum rank {
    RANK_END,
    RANK_BUILTIN_TOKEN,
    RANK_TOKEN,
    RANK_ACCEPT,
    RANK_NONTERMINAL,
    RANK_NOTATION
};

struct sort_key {
    enum rank rank;
    int offset;
    struct draft_symbol *symbol;
};

void numbering_add_end(struct reader *reader)
{
    for (int i = 0; i < reader->symbols.count; i++)
        if (reader->symbols.items[i]->symbol.code == 0)
            return;

    struct draft_symbol *end = symbol_find(reader, "YYEOF");
    if (!end)
        end = symbol_new(reader, "YYEOF", (struct range){0});
    if (end->class == CLASS_NONTERMINAL || end->symbol.code != NO_CODE) {
        report_error(reader->diagnostics, end->symbol.range,
                     "YYEOF is the end of the input, a token with the code 0");
        end = symbol_new(reader, "YYEOF", (struct range){0});
    }
    end->symbol.name = "$end";
    end->symbol.code = 0;
    end->class = CLASS_TOKEN;
    end->is_builtin = true;
}

static struct sort_key key_make(struct draft_symbol *symbol, int index)
{
    int offset = symbol->symbol.range.begin;

    if (symbol->declaration_range.begin > offset)
        offset = symbol->declaration_range.begin;
    if (symbol->is_in_notation)
        return (struct sort_key){RANK_NOTATION, index, symbol};
    if (symbol->class != CLASS_TOKEN)
        return (struct sort_key){symbol->is_builtin ? RANK_ACCEPT : RANK_NONTERMINAL, offset,
                                 symbol};
    if (symbol->symbol.code == 0)
        return (struct sort_key){RANK_END, offset, symbol};
    if (symbol->is_builtin)
        return (struct sort_key){RANK_BUILTIN_TOKEN, index, symbol};
    return (struct sort_key){RANK_TOKEN,
                             symbol->alias_offset < offset ? symbol->alias_offset : offset, symbol};
}

static int key_compare(const void *left_pointer, const void *right_pointer)
{
    const struct sort_key *left = left_pointer;
    const struct sort_key *right = right_pointer;

    if (left->rank != right->rank)
        return left->rank < right->rank ? -1 : 1;
    return (left->offset > right->offset) - (left->offset < right->offset);
}

static void symbols_sort(struct reader *reader)
{
    struct sort_key *keys = ARENA_ARRAY(reader->arena, struct sort_key, reader->symbols.count);
    int count = 0;

    for (int i = 0; i < reader->symbols.count; i++)
        if (!reader->symbols.items[i]->owner)
            keys[count++] = key_make(reader->symbols.items[i], i);
    qsort(keys, (size_t)count, sizeof *keys, key_compare);
    for (int i = 0; i < count; i++) {
        reader->symbols.items[i] = keys[i].symbol;
        keys[i].symbol->id = i;
        reader->grammar->token_count += keys[i].symbol->class == CLASS_TOKEN;
    }
    reader->symbols.count = count;
    reader->grammar->symbol_count = count;
}

/* Reports each code that two tokens have. Returns the table of those in use. */
static struct intern codes_collect(struct reader *reader)
{
    struct intern codes = {.arena = reader->arena};
    int *holders = arena_ints(reader->arena, reader->grammar->token_count, NO_SYMBOL);

    for (symbol_id id = 0; id < reader->grammar->token_count; id++) {
        const struct symbol *token = &reader->symbols.items[id]->symbol;
        if (token->code == NO_CODE)
            continue;

        int *holder = &holders[intern_ints(&codes, &token->code, 1)];
        if (*holder == NO_SYMBOL) {
            *holder = id;
            continue;
        }

        const struct symbol *other = &reader->symbols.items[*holder]->symbol;
        report_error(reader->diagnostics, token->range, "%s has the code %d, and so has %s",
                     token->name, token->code, other->name);
        report_note(reader->diagnostics, other->range, "%s is here", other->name);
    }
    return codes;
}

/* `error` takes 256 if that is free. The other tokens without a code, YYUNDEF first, count on from
 * the largest. */
static void codes_assign(struct reader *reader)
{
    struct intern codes = codes_collect(reader);
    struct draft_symbol **tokens = reader->symbols.items;
    int largest = FIRST_FREE_CODE;

    if (tokens[SYMBOL_ERROR]->symbol.code == NO_CODE &&
        intern_find(&codes, &largest, sizeof largest) < 0)
        tokens[SYMBOL_ERROR]->symbol.code = FIRST_FREE_CODE;
    for (symbol_id id = 0; id < reader->grammar->token_count; id++)
        if (tokens[id]->symbol.code > largest)
            largest = tokens[id]->symbol.code;
    for (symbol_id id = 0; id < reader->grammar->token_count; id++) {
        if (reader->settings->raw_tokens)
            tokens[id]->symbol.code = id;
        else if (tokens[id]->symbol.code == NO_CODE)
            tokens[id]->symbol.code = ++largest;
    }
}

void numbering_assign(struct reader *reader)
{
    struct draft_symbol *accept = symbol_new(reader, "$accept", (struct range){0});

    accept->class = CLASS_NONTERMINAL;
    accept->is_builtin = true;
    symbols_sort(reader);
    codes_assign(reader);
}
