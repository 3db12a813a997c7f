/* A value belongs to the code that mentions it, as in yacc. But the author cannot mention all that
 * is in the notation, so there a value that no code mentions is passed on or else destroyed.
 *
 * It is passed on only if something reads the construct. In `(ID { free($1); })*` the round thus
 * has no value, rather than one that has been freed; and in `(',' ID)*` the group destroys the ID.
 */
#include "front/notation/ownership.h"

#include "front/handlers.h"
#include "front/notation/constructs.h"
#include "front/notation/types.h"
#include "front/symbols.h"
#include "grammar/limits.h"

typedef VECTOR(struct draft_symbol *) draft_symbol_vector;

static struct draft_symbol *symbol_at(const struct draft_rule *rule, int position)
{
    return symbol_resolve(rule->items.items[position - 1].symbol);
}

static void read_note(struct reader *reader, draft_symbol_vector *read, struct draft_symbol *symbol)
{
    if (symbol->construct && !symbol->construct->is_read) {
        symbol->construct->is_read = true;
        VECTOR_PUSH(reader->arena, read, symbol);
    }
}

/* For a rule whose `$$` someone may see. */
static void source_choose(struct reader *reader, draft_symbol_vector *read, struct draft_rule *rule)
{
    int source = rule_default_source(rule);
    if (source == 0)
        return;

    const struct draft_item *item = &rule->items.items[source - 1];
    bool is_yacc = !rule->lhs.symbol->construct && !item->symbol->construct && !item->term;
    bool is_wanted = !rule->overwrites_result || item->is_read;
    if (is_yacc || (is_wanted && type_fits(item, rule->lhs.symbol))) {
        rule->notes.source = source;
        read_note(reader, read, symbol_at(rule, source));
    }
}

static void sources_choose(struct reader *reader)
{
    draft_symbol_vector read = {0};

    for (int i = 0; i < reader->rules.count; i++) {
        struct draft_rule *rule = reader->rules.items[i];

        if (i < reader->own_rule_count || rule->notes.sets_result)
            source_choose(reader, &read, rule);
        for (int j = 0; j < rule->items.count; j++) {
            const struct draft_item *item = &rule->items.items[j];

            if (item->is_read || item->notes.is_pinned[REFERENCE_VALUE])
                read_note(reader, &read, item->symbol);
        }
    }
    for (int next = 0; next < read.count; next++) {
        draft_rule_vector rules = read.items[next]->construct->rules;

        for (int i = 0; i < rules.count; i++)
            source_choose(reader, &read, rules.items[i]);
    }
}

static bool construct_computes(const struct draft_construct *construct)
{
    for (int i = 0; i < construct->rules.count; i++)
        if (construct->rules.items[i]->notes.sets_result)
            return true;
    return false;
}

/* The handlers of the values that one rule or another gives. */
struct handler_poll {
    const struct code *handler;
    bool has_vote;
    bool is_mixed;
};

static void poll_add(struct handler_poll *poll, const struct code *handler)
{
    poll->is_mixed |= poll->has_vote && handler != poll->handler;
    poll->handler = handler;
    poll->has_vote = true;
}

/* A value that is passed on keeps its handler. `is_settled` is by construct. */
static const struct code *handler_inherit(struct reader *reader, struct draft_symbol *symbol,
                                          enum handler_kind kind, const bool *is_settled)
{
    struct draft_construct *construct = symbol->construct;
    struct handler_poll poll = {0};

    for (int i = 0; i < construct->rules.count; i++) {
        struct draft_rule *rule = construct->rules.items[i];
        const struct draft_symbol *source =
            rule->notes.source > 0 ? symbol_at(rule, rule->notes.source) : NULL;

        if (rule->notes.sets_result || symbol->handlers[kind]) {
            poll_add(&poll, handler_choose(reader, symbol, kind));
        } else if (source && (!source->construct || is_settled[source->construct->number])) {
            poll_add(&poll, kind == HANDLER_DESTRUCTOR ? source->symbol.destructor
                                                       : source->symbol.printer);
            poll.is_mixed |= source->construct && source->construct->has_mixed_destructors;
        } else if (source) {
            continue;
        }
        if (kind == HANDLER_DESTRUCTOR)
            rule->notes.destructor = poll.handler;
    }
    if (kind == HANDLER_DESTRUCTOR)
        construct->has_mixed_destructors =
            poll.is_mixed && symbol->symbol.construct != CONSTRUCT_TEMPLATE;
    return poll.is_mixed ? handler_choose(reader, symbol, kind) : poll.handler;
}

static bool construct_may_be_zero(const struct draft_construct *construct)
{
    for (int i = 0; i < construct->rules.count; i++) {
        const struct draft_rule *rule = construct->rules.items[i];

        if (!rule->notes.sets_result &&
            (rule->notes.source == 0 || symbol_at(rule, rule->notes.source)->symbol.may_be_zero))
            return true;
    }
    return false;
}

/* Returns whether anything changed. */
static bool construct_settle(struct reader *reader, struct draft_symbol *draft, bool *is_settled)
{
    struct symbol *symbol = &draft->symbol;
    const struct symbol before = *symbol;
    bool was_settled = is_settled[draft->construct->number];

    if (!draft->construct->is_read && !construct_computes(draft->construct)) {
        symbol->tag = NULL;
        return false;
    }
    symbol->destructor = handler_inherit(reader, draft, HANDLER_DESTRUCTOR, is_settled);
    symbol->printer = handler_inherit(reader, draft, HANDLER_PRINTER, is_settled);
    symbol->may_be_zero = construct_may_be_zero(draft->construct);
    is_settled[draft->construct->number] = true;
    return !was_settled || symbol->destructor != before.destructor ||
           symbol->printer != before.printer || symbol->may_be_zero != before.may_be_zero;
}

/* Constructs that hold each other take several passes. */
static void constructs_settle(struct reader *reader)
{
    struct draft_symbol **ordered = constructs_in_order(reader);
    bool *is_settled = ARENA_ARRAY(reader->arena, bool, reader->constructs.count);
    bool has_changed = true;

    for (int pass = 0; has_changed && pass < LIMIT_NESTING; pass++) {
        has_changed = false;
        for (int i = 0; i < reader->constructs.count; i++)
            has_changed |= construct_settle(reader, ordered[i], is_settled);
    }
}

static void drops_mark(struct draft_rule *rule)
{
    for (int position = 1; position <= rule->items.count; position++) {
        struct draft_item *item = &rule->items.items[position - 1];
        const struct draft_symbol *symbol = symbol_at(rule, position);
        bool owns = symbol->symbol.destructor ||
                    (symbol->construct && symbol->construct->has_mixed_destructors);

        item->notes.is_dropped = owns && !symbol->is_builtin && !item->is_read &&
                                 position != rule->notes.source &&
                                 (symbol->construct || item->term || rule->lhs.symbol->construct);
    }
}

void ownership_settle(struct reader *reader)
{
    if (!reader_has_notation(reader))
        return;
    sources_choose(reader);
    constructs_settle(reader);
    for (int i = 0; i < reader->rules.count; i++)
        drops_mark(reader->rules.items[i]);
}
