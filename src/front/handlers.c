/* A symbol's own handler comes first, then that of its tag, then that of <*> if it has a tag or of
 * <> if it has none. */
#include "front/handlers.h"

#include <string.h>

static const struct code *tag_handler_take(struct reader *reader, const char *name,
                                           enum handler_kind kind)
{
    int number = intern_find(&reader->tag_names, name, strlen(name));
    if (number < 0)
        return NULL;

    struct draft_tag *tag = &reader->tags.items[number];
    tag->is_chosen[kind] = true;
    return tag->handlers[kind];
}

const struct code *handler_choose(struct reader *reader, const struct draft_symbol *symbol,
                                  enum handler_kind kind)
{
    const char *tag = symbol->symbol.tag;
    const struct code *handler = symbol->handlers[kind];

    if (!handler && tag)
        handler = tag_handler_take(reader, tag, kind);
    /* <*> and <> are only for values that the author knows of. */
    if (handler || symbol->is_builtin || (symbol->is_midrule && !symbol->carries_value))
        return handler;
    return tag_handler_take(reader, tag ? "*" : "", kind);
}

static void tag_check(struct reader *reader, const struct draft_tag *tag)
{
    for (enum handler_kind kind = 0; kind < HANDLER_KINDS; kind++)
        if (tag->handlers[kind] && !tag->is_chosen[kind])
            report_warning(reader->diagnostics, WARNING_OTHER, tag->range,
                           "no symbol gets the %s for <%s>", handler_directive(kind), tag->name);
}

void handlers_choose(struct reader *reader)
{
    for (int i = 0; i < reader->symbols.count; i++) {
        struct draft_symbol *symbol = reader->symbols.items[i];

        if (symbol->owner || symbol->construct)
            continue;
        symbol->symbol.destructor = handler_choose(reader, symbol, HANDLER_DESTRUCTOR);
        symbol->symbol.printer = handler_choose(reader, symbol, HANDLER_PRINTER);
    }
}

void handlers_check(struct reader *reader)
{
    for (int i = 0; i < reader->tags.count; i++)
        tag_check(reader, &reader->tags.items[i]);
}
