/* A set of the analysis may stand for billions of phrases, so each is counted before it is listed.
 */
#include "workbench/show/phrase_list.h"

#include "support/text.h"

#include <limits.h>
#include <stdlib.h>

static int token_rank(symbol_id token)
{
    return token == SYMBOL_END ? INT_MAX : token;
}

int phrase_compare(const void *left, const void *right)
{
    const struct phrase *one = left;
    const struct phrase *other = right;
    for (int i = 0; i < one->length && i < other->length; i++)
        if (one->tokens[i] != other->tokens[i])
            return token_rank(one->tokens[i]) < token_rank(other->tokens[i]) ? -1 : 1;
    return one->length - other->length;
}

phrase_list phrase_list_of_tokens(const struct view *view, struct bitset tokens)
{
    int_vector members = view_members(view, tokens);
    phrase_list list = {0};
    for (int i = 0; i < members.count; i++)
        VECTOR_PUSH(view->arena, &list, (struct phrase){1, {members.items[i]}});
    return list;
}

phrase_list phrase_list_of_set(const struct view *view, const struct phrases *store, phrase_set set,
                               int64_t *room)
{
    int64_t count = phrases_node(store, set).count;
    phrase_list list = {0};
    if (*room >= 0)
        *room -= count;
    if (*room < 0)
        return list;
    list.capacity = (int)count;
    list.items = ARENA_ARRAY(view->arena, struct phrase, count);
    for (int64_t i = 0; i < count; i++) {
        struct phrase phrase = phrases_at(store, set, i);
        if (phrase.length > 0)
            list.items[list.count++] = phrase;
    }
    qsort(list.items, (size_t)list.count, sizeof *list.items, phrase_compare);
    return list;
}

const char *phrase_list_refusal(struct arena *arena, int k)
{
    return arena_format(arena, "with a lookahead of %d there are more than %d entries to show", k,
                        LISTED_PHRASE_LIMIT);
}

const char *phrase_list_text(const struct view *view, phrase_list list, int k)
{
    struct text text = {.arena = view->arena};
    for (int i = 0; i < list.count; i++) {
        text_add(&text, i > 0 && k > 1 ? "," : "");
        for (int t = 0; t < list.items[i].length; t++) {
            text_add(&text, text.length > 0 ? " " : "");
            text_add(&text, view->names[list.items[i].tokens[t]]);
        }
    }
    return text_string(&text);
}

void phrase_list_json(const struct view *view, struct json *json, const char *key, phrase_list list)
{
    json_list(json, key);
    for (int i = 0; i < list.count; i++)
        view_symbols_json(view, json, NULL, list.items[i].tokens, list.items[i].length);
    json_end(json);
}
