/* For one token of lookahead the sets are those that the generator works with. Longer ones, and the
 * rounds, come from the LL(k) analysis. */
#include "workbench/show/set_table.h"

#include "analysis/llk.h"
#include "workbench/show/grid.h"

struct lister {
    struct set_table *table;
    struct lookahead *lookahead;
    int64_t room;
};

static phrase_list *sets_list(struct lister *lister, const phrase_set *by_symbol)
{
    const struct view *view = lister->table->view;
    phrase_list *lists = ARENA_ARRAY(view->arena, phrase_list, view->grammar->symbol_count);
    for (int n = 0; n < view->nonterminals.count; n++) {
        symbol_id symbol = view->nonterminals.items[n];
        lists[symbol] =
            phrase_list_of_set(view, lister->lookahead->store, by_symbol[symbol], &lister->room);
    }
    return lists;
}

static void tokens_list(struct set_table *table, const struct sets *sets)
{
    const struct view *view = table->view;
    table->first = ARENA_ARRAY(view->arena, phrase_list, view->grammar->symbol_count);
    table->follow = ARENA_ARRAY(view->arena, phrase_list, view->grammar->symbol_count);
    for (int n = 0; n < view->nonterminals.count; n++) {
        symbol_id symbol = view->nonterminals.items[n];
        table->first[symbol] = phrase_list_of_tokens(view, sets->first[symbol]);
        table->follow[symbol] = phrase_list_of_tokens(view, sets->follow[symbol]);
    }
    for (rule_id id = 0; id < view->grammar->rule_count; id++)
        table->select[id] = phrase_list_of_tokens(view, sets->select[id]);
}

static bool phrases_list(struct lister *lister)
{
    struct set_table *table = lister->table;
    const struct ksets *ksets = ksets_compute(lister->lookahead, table->k);
    if (!ksets)
        return false;
    table->first = sets_list(lister, ksets->first);
    table->follow = sets_list(lister, ksets->follow);
    for (rule_id id = 0; id < table->view->grammar->rule_count; id++)
        table->select[id] = phrase_list_of_set(table->view, lister->lookahead->store,
                                               ksets->select[id], &lister->room);
    return true;
}

static bool rule_is_known_empty(const struct rule *rule, const bool *is_known)
{
    for (int i = 0; i < rule->length; i++)
        if (!is_known[rule->rhs[i]])
            return false;
    return true;
}

static void nullable_rounds_list(struct lister *lister)
{
    const struct view *view = lister->table->view;
    bool *is_known = ARENA_ARRAY(view->arena, bool, view->grammar->symbol_count);
    int_vector added = {0};
    VECTOR_PUSH(view->arena, &lister->table->nullable_rounds, added);
    do {
        added = (int_vector){0};
        for (int n = 0; n < view->nonterminals.count; n++) {
            symbol_id symbol = view->nonterminals.items[n];
            const int_vector *rules = &view->grammar->symbols[symbol].rules;
            for (int i = 0; !is_known[symbol] && i < rules->count; i++) {
                is_known[symbol] =
                    rule_is_known_empty(&view->grammar->rules[rules->items[i]], is_known);
                if (is_known[symbol])
                    VECTOR_PUSH(view->arena, &added, symbol);
            }
        }
        VECTOR_PUSH(view->arena, &lister->table->nullable_rounds, added);
        lister->room -= view->nonterminals.count;
    } while (added.count > 0 && lister->room >= 0);
}

static listed_rounds rounds_list(struct lister *lister, round_vector rounds)
{
    const struct view *view = lister->table->view;
    listed_rounds listed = {0};
    for (int i = 0; i < rounds.count && lister->room >= 0; i++) {
        VECTOR_PUSH(view->arena, &listed, sets_list(lister, rounds.items[i]));
        lister->room -= view->nonterminals.count;
    }
    return listed;
}

const struct set_table *set_table_new(const struct view *view, const struct sets *sets, int k,
                                      bool has_rounds, const char **problem)
{
    struct set_table *table = ARENA_NEW(view->arena, struct set_table);
    *table = (struct set_table){.view = view, .k = k, .nullable = sets->nullable};
    table->select = ARENA_ARRAY(view->arena, phrase_list, view->grammar->rule_count);
    struct lister lister = {table, lookahead_new(view->arena, view->grammar, sets),
                            LISTED_PHRASE_LIMIT};
    if (k == 1)
        tokens_list(table, sets);
    bool fits = k == 1 || phrases_list(&lister);
    const struct kset_rounds *rounds =
        fits && has_rounds ? ksets_rounds(lister.lookahead, k) : NULL;
    if (!fits || (has_rounds && !rounds)) {
        *problem = llk_limit_display(lister.lookahead, k);
        return NULL;
    }
    if (rounds) {
        nullable_rounds_list(&lister);
        table->first_rounds = rounds_list(&lister, rounds->first);
        table->follow_rounds = rounds_list(&lister, rounds->follow);
    }
    *problem = lister.room < 0 ? phrase_list_refusal(view->arena, k) : NULL;
    return lister.room < 0 ? NULL : table;
}

static const char *set_title(const struct set_table *table, const char *name)
{
    return table->k == 1 ? name : arena_format(table->view->arena, "%s%d", name, table->k);
}

static const char *list_text(const struct set_table *table, phrase_list list)
{
    return list.count == 0 ? "-" : phrase_list_text(table->view, list, table->k);
}

static void nullable_rounds_write(const struct set_table *table, FILE *stream)
{
    const struct view *view = table->view;
    struct grid grid = {.arena = view->arena};
    GRID_ROW(&grid, "round", "found nullable");
    for (int r = 1; r < table->nullable_rounds.count; r++) {
        int_vector added = table->nullable_rounds.items[r];
        GRID_ROW(&grid, arena_format(view->arena, "%d", r),
                 added.count > 0 ? view_symbols(view, added.items, added.count) : "no change");
    }
    grid_write(&grid, stream);
    fputc('\n', stream);
}

/* After the start, only the sets that have grown. */
static void rounds_write(const struct set_table *table, const char *name, listed_rounds rounds,
                         FILE *stream)
{
    const struct view *view = table->view;
    struct grid grid = {.arena = view->arena};
    GRID_ROW(&grid, "round", "nonterminal", set_title(table, name));
    for (int r = 0; r < rounds.count; r++) {
        const char *label = arena_format(view->arena, "%d", r);
        for (int n = 0; n < view->nonterminals.count; n++) {
            symbol_id symbol = view->nonterminals.items[n];
            if (r > 0 && rounds.items[r][symbol].count == rounds.items[r - 1][symbol].count)
                continue;
            GRID_ROW(&grid, label, view->names[symbol], list_text(table, rounds.items[r][symbol]));
            label = "";
        }
        if (*label)
            GRID_ROW(&grid, label, "no change");
    }
    grid_write(&grid, stream);
    fputc('\n', stream);
}

void set_table_write(const struct set_table *table, FILE *stream)
{
    const struct view *view = table->view;
    if (table->first_rounds.count > 0) {
        nullable_rounds_write(table, stream);
        rounds_write(table, "FIRST", table->first_rounds, stream);
        rounds_write(table, "FOLLOW", table->follow_rounds, stream);
    }

    struct grid symbols = {.arena = view->arena};
    GRID_ROW(&symbols, "nonterminal", "nullable", set_title(table, "FIRST"),
             set_title(table, "FOLLOW"));
    for (int n = 0; n < view->nonterminals.count; n++) {
        symbol_id symbol = view->nonterminals.items[n];
        GRID_ROW(&symbols, view->names[symbol], table->nullable[symbol] ? "yes" : "no",
                 list_text(table, table->first[symbol]), list_text(table, table->follow[symbol]));
    }
    grid_write(&symbols, stream);
    fputc('\n', stream);

    struct grid rules = {.arena = view->arena};
    GRID_ROW(&rules, "", "rule", set_title(table, "SELECT"));
    for (rule_id id = RULE_ACCEPT + 1; id < view->rule_count; id++)
        if (!view->grammar->rules[id].is_useless)
            GRID_ROW(&rules, arena_format(view->arena, "%d", id), view_rule(view, id, NO_DOT),
                     list_text(table, table->select[id]));
    grid_write(&rules, stream);
}

static void lists_json(const struct view *view, struct json *json, const char *key,
                       const phrase_list *by_symbol)
{
    json_object(json, key);
    for (int n = 0; n < view->nonterminals.count; n++) {
        symbol_id symbol = view->nonterminals.items[n];
        phrase_list_json(view, json, view->names[symbol], by_symbol[symbol]);
    }
    json_end(json);
}

static void rounds_json(const struct view *view, struct json *json, const char *key,
                        listed_rounds rounds)
{
    json_array(json, key);
    for (int r = 0; r < rounds.count; r++)
        lists_json(view, json, NULL, rounds.items[r]);
    json_end(json);
}

void set_table_json(const struct set_table *table, struct json *json)
{
    const struct view *view = table->view;
    json_int(json, "lookahead", table->k);
    json_list(json, "nullable");
    for (int n = 0; n < view->nonterminals.count; n++)
        if (table->nullable[view->nonterminals.items[n]])
            json_string(json, NULL, view->names[view->nonterminals.items[n]]);
    json_end(json);
    lists_json(view, json, "first", table->first);
    lists_json(view, json, "follow", table->follow);
    json_object(json, "select");
    for (rule_id id = RULE_ACCEPT + 1; id < view->rule_count; id++)
        if (!view->grammar->rules[id].is_useless)
            phrase_list_json(view, json, arena_format(view->arena, "%d", id), table->select[id]);
    json_end(json);
    if (table->first_rounds.count == 0)
        return;

    int_vector known = {0};
    json_array(json, "nullable_rounds");
    for (int r = 0; r < table->nullable_rounds.count; r++) {
        int_vector added = table->nullable_rounds.items[r];
        for (int i = 0; i < added.count; i++)
            VECTOR_PUSH(view->arena, &known, added.items[i]);
        view_symbols_json(view, json, NULL, known.items, known.count);
    }
    json_end(json);
    rounds_json(view, json, "first_rounds", table->first_rounds);
    rounds_json(view, json, "follow_rounds", table->follow_rounds);
}
