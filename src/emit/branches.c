/* The tests by which a step chooses among its arms, as plan/dispatch.h has them. */
#include "emit/coder.h"

static const char *token_code(const struct coder *coder, symbol_id token)
{
    const struct symbol *symbol = &coder->machine->grammar->symbols[token];
    struct arena *arena = coder->writer->arena;
    int key = token_key(coder->machine->grammar, token);
    if (symbol->name[0] == '\'' && symbol->name[1] == key && key != '\\' && key >= ' ' &&
        key <= '~')
        return symbol->name;
    return arena_format(arena, "%d /* %s */", key, c_comment(arena, symbol->name));
}

const char *tokens_comment(const struct coder *coder, const int_vector *tokens)
{
    enum { TOKENS_SHOWN = 8 };
    struct text text = {.arena = coder->writer->arena};
    for (int i = 0; i < tokens->count && i < TOKENS_SHOWN; i++)
        text_format(&text, "%s%s", i > 0 ? " " : "",
                    symbol_display(coder->machine->grammar, tokens->items[i]));
    if (tokens->count > TOKENS_SHOWN)
        text_format(&text, " and %d more", tokens->count - TOKENS_SHOWN);
    return c_comment(text.arena, text_string(&text));
}

static void put_group(struct coder *coder, node_id id, const struct arm_group *group)
{
    coder->level++;
    put_steps(coder, put_arm(coder, id, group->arm));
    coder->level--;
}

/* What the step looks at, and one of the values of that. */
static const char *subject_of(const struct coder *coder, const struct node *node)
{
    if (node->operation == OP_PEEK)
        return arena_format(coder->writer->arena, "YYE_PEEK(%d, %d)", node->distance,
                            step_number((node_id)(node - coder->machine->nodes.items)));
    return node->operation == OP_EXIT ? "YYE_EXIT" : "yye_token";
}

static const char *key_of(const struct coder *coder, const struct node *node, int key)
{
    return node->operation == OP_EXIT ? arena_format(coder->writer->arena, "%d", key)
                                      : token_code(coder, key);
}

static const char *group_test(const struct coder *coder, const struct node *node,
                              const struct arm_group *group)
{
    if (node->operation == OP_GUARD)
        return "YYE_HOLDS";
    struct text text = {.arena = coder->writer->arena};
    if (group->set != NO_SET)
        text_format(&text, "YYE_IS_IN(%d /* %s */)", group->set,
                    tokens_comment(coder, &group->keys));
    for (int i = 0; group->set == NO_SET && i < group->keys.count; i++)
        text_format(&text, "%s%s == %s", i > 0 ? " || " : "", subject_of(coder, node),
                    key_of(coder, node, group->keys.items[i]));
    return text_string(&text);
}

static void put_switch(struct coder *coder, node_id id)
{
    const struct node *node = node_at(coder, id);
    const struct dispatch *dispatch = &coder->layout->dispatches.of[id];
    put_line(coder, "switch (%s) {", subject_of(coder, node));
    for (int i = 0; i < dispatch->groups.count; i++) {
        const struct arm_group *group = &dispatch->groups.items[i];
        if (group->set != NO_SET)
            continue;
        for (int k = 0; k < group->keys.count; k++)
            put_line(coder, "case %s:", key_of(coder, node, group->keys.items[k]));
        put_group(coder, id, group);
    }
    put_line(coder, "default:");
    if (node->operation == OP_PEEK)
        put_line(coder, "%*syye_refuse(yye_self, %d, %d);", INDENT, "", node->distance,
                 step_number(id));
    put_line(coder, "%*sbreak;", INDENT, "");
    put_line(coder, "}");
}

node_id put_branch(struct coder *coder, node_id id)
{
    const struct node *node = node_at(coder, id);
    const struct dispatch *dispatch = &coder->layout->dispatches.of[id];
    if (dispatch->has_switch)
        put_switch(coder, id);
    for (int i = 0; i < dispatch->groups.count; i++) {
        const struct arm_group *group = &dispatch->groups.items[i];
        if (dispatch->has_switch && group->set == NO_SET)
            continue;
        if (i + 1 == dispatch->groups.count && node->next == NO_NODE) {
            put_line(coder, "YYE_EXPECT(%s, %d);", group_test(coder, node, group), step_number(id));
            return put_arm(coder, id, group->arm);
        }
        put_line(coder, "if (YYE_MAYBE(%s)) {", group_test(coder, node, group));
        put_group(coder, id, group);
        put_line(coder, "}");
    }
    return put_arm(coder, id, node_arm(node, NO_SYMBOL));
}
