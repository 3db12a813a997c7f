/* Names are worked out once, since a table shows each of them many times. */
#include "workbench/show/view.h"

#include "grammar/markers.h"
#include "support/excerpt.h"
#include "support/intern.h"
#include "workbench/show/grid.h"

#include <string.h>

const char *string_printable(struct arena *arena, const char *string)
{
    struct text text = {.arena = arena};
    text_add_printable(&text, string, strlen(string));
    return text_string(&text);
}

static const char *name_choose(struct arena *arena, const struct grammar *grammar, symbol_id symbol)
{
    const char *name = grammar->symbols[symbol].name;
    if (symbol == SYMBOL_END)
        return "$";
    if (symbol_is_midrule(grammar, symbol))
        return arena_format(arena, "{action%s}", name + strlen("$@"));
    return string_printable(arena, name);
}

/* Constructs that read alike, as they do if only their actions differ, are told apart by place. */
static void namesakes_tell_apart(struct view *view)
{
    struct intern names = {.arena = view->arena};
    for (int i = 0; i < view->nonterminals.count; i++) {
        const struct symbol *symbol = &view->grammar->symbols[view->nonterminals.items[i]];
        const char **name = &view->names[view->nonterminals.items[i]];
        if (!symbol->construct)
            continue;
        if (intern_find(&names, *name, strlen(*name)) >= 0)
            *name = arena_format(view->arena, "%s[line %d]", *name,
                                 source_line_name(symbol->range.source, symbol->range.begin).line);
        if (intern_find(&names, *name, strlen(*name)) >= 0)
            *name = arena_format(view->arena, "%.*s, rule %d]", (int)strlen(*name) - 1, *name,
                                 symbol->rules.items[0]);
        intern_add(&names, *name, strlen(*name));
    }
}

const struct view *view_new(struct arena *arena, const struct grammar *grammar)
{
    struct view *view = ARENA_NEW(arena, struct view);
    view->arena = arena;
    view->grammar = grammar;
    view->rule_count = grammar_without_markers(grammar)->rule_count;
    view->names = ARENA_ARRAY(arena, const char *, grammar->symbol_count);
    for (symbol_id symbol = 0; symbol < grammar->symbol_count; symbol++) {
        view->names[symbol] = name_choose(arena, grammar, symbol);
        if (symbol > grammar->token_count && !grammar->symbols[symbol].is_useless) {
            int_vector *list =
                symbol_is_marker(grammar, symbol) ? &view->markers : &view->nonterminals;
            VECTOR_PUSH(arena, list, symbol);
        }
    }
    namesakes_tell_apart(view);

    struct bitset used = bitset_new(arena, grammar->token_count);
    for (rule_id id = 0; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        for (int i = 0; !rule->is_useless && i < rule->length; i++)
            if (symbol_is_token(grammar, rule->rhs[i]))
                bitset_add(used, rule->rhs[i]);
    }
    for (symbol_id token = 0; token < grammar->token_count; token++)
        if (token_fallback(grammar, token) != NO_SYMBOL)
            bitset_add(used, token);
    view->tokens = view_members(view, used);
    return view;
}

const char *view_rule(const struct view *view, rule_id rule, int dot)
{
    const struct rule *shown = &view->grammar->rules[rule];
    struct text text = {.arena = view->arena};
    text_format(&text, "%s:", view->names[shown->lhs]);
    if (shown->length == 0 && dot == NO_DOT)
        text_add(&text, " %empty");
    for (int i = 0; i < shown->length; i++) {
        text_add(&text, i == dot ? " . " : " ");
        text_add(&text, view->names[shown->rhs[i]]);
    }
    if (dot == shown->length)
        text_add(&text, " .");
    return text_string(&text);
}

const char *view_symbols(const struct view *view, const symbol_id *symbols, int count)
{
    struct text text = {.arena = view->arena};
    for (int i = 0; i < count; i++) {
        text_add(&text, i > 0 ? " " : "");
        text_add(&text, view->names[symbols[i]]);
    }
    return text_string(&text);
}

int_vector view_members(const struct view *view, struct bitset tokens)
{
    int_vector members = {0};
    BITSET_EACH (token, tokens)
        if (token != SYMBOL_END)
            VECTOR_PUSH(view->arena, &members, token);
    if (bitset_has(tokens, SYMBOL_END))
        VECTOR_PUSH(view->arena, &members, SYMBOL_END);
    return members;
}

const char *view_choices(const struct view *view, int_vector tokens)
{
    struct text text = {.arena = view->arena};
    for (int i = 0; i < tokens.count; i++) {
        if (i > 0)
            text_add(&text, i + 1 == tokens.count ? " or " : ", ");
        symbol_id token = tokens.items[i];
        text_add(&text, token == SYMBOL_END ? "end of input" : view->names[token]);
    }
    return text_string(&text);
}

void view_rules_write(const struct view *view, FILE *stream)
{
    struct grid grid = {.arena = view->arena};
    for (rule_id id = RULE_ACCEPT + 1; id < view->rule_count; id++)
        if (!view->grammar->rules[id].is_useless)
            GRID_ROW(&grid, arena_format(view->arena, "%d", id), view_rule(view, id, NO_DOT));
    grid_write(&grid, stream);
}

void view_symbols_json(const struct view *view, struct json *json, const char *key,
                       const symbol_id *symbols, int count)
{
    json_list(json, key);
    for (int i = 0; i < count; i++)
        json_string(json, NULL, view->names[symbols[i]]);
    json_end(json);
}

void view_grammar_json(const struct view *view, struct json *json)
{
    const struct grammar *grammar = view->grammar;
    json_string(json, "start", view->names[grammar->start]);
    if (grammar->starts.count > 1) {
        json_list(json, "starts");
        for (int i = 0; i < grammar->starts.count; i++)
            json_string(json, NULL, view->names[grammar->starts.items[i].symbol]);
        json_end(json);
    }
    view_symbols_json(view, json, "tokens", view->tokens.items, view->tokens.count);
    view_symbols_json(view, json, "nonterminals", view->nonterminals.items,
                      view->nonterminals.count);
    json_array(json, "rules");
    for (rule_id id = RULE_ACCEPT + 1; id < grammar->rule_count; id++) {
        const struct rule *rule = &grammar->rules[id];
        if (rule->is_useless)
            continue;
        json_object(json, NULL);
        json_int(json, "number", id);
        json_string(json, "lhs", view->names[rule->lhs]);
        view_symbols_json(view, json, "rhs", rule->rhs, rule->length);
        json_end(json);
    }
    json_end(json);
}
