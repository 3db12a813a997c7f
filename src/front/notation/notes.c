/* Two constructs are twins if they have the same description: all that decides what their rules do,
 * with the text of their code. */
#include "front/notation/notes.h"

#include "front/notation/constructs.h"
#include "front/symbols.h"
#include "support/text.h"

static void code_describe(struct text *text, const struct code *code)
{
    struct range range = code->range;

    if (!code_is_present(code))
        return;
    text_format(text, "{%d %d ", range.end - range.begin, code->is_singular ? range.begin : 0);
    text_add_bytes(text, range.source->text + range.begin, (size_t)(range.end - range.begin));
    for (int i = 0; i < code->references.count; i++)
        text_format(text, "$%d %d", code->references.items[i].index,
                    code->references.items[i].binder);
}

static int handler_place(const struct code *handler)
{
    return handler ? handler->range.begin : -1;
}

static void item_describe(struct text *text, const struct draft_item *item,
                          const struct draft_symbol *lhs)
{
    const struct draft_symbol *symbol = symbol_resolve(item->symbol);

    if (symbol->is_midrule)
        text_format(text, " <%s>", symbol->symbol.tag ? symbol->symbol.tag : "");
    else if (symbol == lhs || (lhs->construct->operand && symbol != lhs->construct->operand))
        text_add(text, " .");
    else
        text_format(text, " %d", symbol->construct ? symbol->construct->twin->id : symbol->id);
    text_format(text, ":%d:%d", item->notes.binders[REFERENCE_VALUE],
                item->notes.binders[REFERENCE_LOCATION]);
    code_describe(text, &item->action);
}

static void construct_describe(struct text *text, const struct draft_symbol *symbol)
{
    text_format(text, "%d <%s> %d", (int)symbol->symbol.construct,
                symbol->symbol.tag ? symbol->symbol.tag : "",
                handler_place(symbol->symbol.destructor));
    /* The author has told two templates apart by name. */
    if (!construct_is_transparent(symbol->symbol.construct))
        text_add(text, symbol->symbol.name);
    for (int i = 0; i < symbol->construct->rules.count; i++) {
        const struct draft_rule *rule = symbol->construct->rules.items[i];

        text_format(text, "|%d %d", rule->notes.source,
                    rule->precedence_token ? symbol_resolve(rule->precedence_token)->id : -1);
        for (int j = 0; j < rule->items.count; j++)
            item_describe(text, &rule->items.items[j], symbol);
        for (int j = 0; j < rule->guards.count; j++) {
            text_format(text, "%%if %d", rule->guards.items[j].position);
            code_describe(text, &rule->guards.items[j].code);
        }
        code_describe(text, &rule->action);
    }
}

static void twins_find(struct reader *reader)
{
    struct draft_symbol **ordered = constructs_in_order(reader);
    struct arena scratch = {0};
    struct intern descriptions = {.arena = &scratch};
    struct text text = {.arena = &scratch};
    struct draft_symbol **firsts =
        ARENA_ARRAY(&scratch, struct draft_symbol *, reader->constructs.count);

    for (int i = 0; i < reader->constructs.count; i++) {
        text.length = 0;
        construct_describe(&text, ordered[i]);

        struct draft_symbol **first = &firsts[intern_add(&descriptions, text.bytes, text.length)];
        if (!*first)
            *first = ordered[i];
        ordered[i]->construct->twin = *first;
    }
    arena_free(&scratch);
}

static struct construct_notes construct_notes_of(const struct draft_symbol *symbol)
{
    const struct draft_construct *construct = symbol->construct;
    bool is_handled = symbol->symbol.destructor || symbol->symbol.printer;

    if (!construct)
        return (struct construct_notes){NO_SYMBOL, symbol->id, is_handled || symbol->symbol.tag,
                                        false};
    return (struct construct_notes){construct->operand ? construct->operand->id : NO_SYMBOL,
                                    construct->twin->id, is_handled || construct->is_read,
                                    construct->has_mixed_destructors};
}

static struct rule_notes rule_notes_of(struct reader *reader, const struct draft_rule *rule)
{
    struct rule_notes notes = rule->notes;
    struct position_notes *positions =
        ARENA_ARRAY(reader->arena, struct position_notes, rule->items.count);

    for (int i = 0; i < rule->items.count; i++)
        positions[i] = rule->items.items[i].notes;
    notes.positions = positions;
    notes.has_prec = rule->precedence_token != NULL;
    return notes;
}

void notes_assemble(struct reader *reader)
{
    struct grammar *grammar = reader->grammar;
    if (!reader_has_notation(reader))
        return;

    struct notation *notation = ARENA_NEW(reader->arena, struct notation);
    *notation = (struct notation){
        .symbols = ARENA_ARRAY(reader->arena, struct construct_notes, grammar->symbol_count),
        .rules = ARENA_ARRAY(reader->arena, struct rule_notes, grammar->rule_count),
        .has_default_precedence = !reader->no_default_precedence};
    twins_find(reader);
    for (symbol_id id = 0; id < grammar->symbol_count; id++) {
        notation->symbols[id] = construct_notes_of(reader->symbols.items[id]);
        notation->first_construct += !reader->symbols.items[id]->is_in_notation;
    }
    for (int i = 0; i < reader->rules.count; i++)
        notation->rules[reader->rules.items[i]->id] = rule_notes_of(reader, reader->rules.items[i]);
    grammar->notation = notation;
}
