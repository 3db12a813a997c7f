/* Where a split state and its core part ways, the core acts for a reduction that the token cannot
 * follow on this stack, and so comes to an error. Any sentence that takes the parser through that
 * state with that token ahead is therefore one that LALR(1) rejects. */
#include "explain/conflict/merging.h"

#include "bottomup/split.h"
#include "explain/conflict/contexts.h"
#include "explain/conflict/examples.h"
#include "explain/conflict/routes.h"
#include "support/heap.h"

enum { STATES_TRIED = 8, CONTEXTS_TRIED = 4 };

/* The parser's own moves on a sentence that has the stack on its way, with the token ahead. */
static bool moves_find(struct lr_index *lr_index, struct station station, long last_step,
                       move_vector *moves)
{
    struct arena *arena = lr_index->arena;
    const struct station stations[] = {station_first(arena, lr_index), station,
                                       station_last(arena, lr_index, station)};
    moves->count = 0;
    for (int i = 1; i < COUNT_OF(stations); i++) {
        struct route_plan plan = {.from = stations[i - 1],
                                  .to = stations[i],
                                  .freedom = MOVES_SETTLED,
                                  .parser_count = 1,
                                  .openings = {OPENING_ANY}};
        struct route route;
        if (!route_find(arena, lr_index, &plan, last_step, &route))
            return false;
        moves_append(arena, moves, route.moves[0]);
    }
    return true;
}

/* A sentence that takes the parser through the state with the token ahead, in words; or null. */
static const char *sentence_find(struct lr_index *lr_index, state_id state, symbol_id token)
{
    struct arena *arena = lr_index->arena;
    struct action action = row_action(&lr_index->table->rows[state], token);
    struct context_demand demand = {
        state, token, {action.kind == ACTION_REDUCE ? action.target : NO_RULE, NO_RULE}};
    struct context_search *search = contexts_begin(arena, lr_index, demand);
    struct bitset ahead = bitset_new(arena, lr_index->grammar->token_count);
    bitset_add(ahead, token);

    long last_step = lr_index->steps + EXAMPLE_STEPS * lr_index->scale;
    move_vector moves = {0};
    struct context context;
    for (int i = 0;
         i < CONTEXTS_TRIED && contexts_next(search, last_step, &context) == CONTEXT_FOUND; i++) {
        if (!moves_find(lr_index, (struct station){context.states, ahead}, last_step, &moves))
            continue;
        int_vector tokens = reading_new(arena, lr_index->grammar, moves, 0).tokens;
        return sentence_display(arena, lr_index->grammar, tokens);
    }
    return NULL;
}

/* The rule that the core reduces by on the token, or for whose sake it makes the token an error. */
static rule_id merged_rule(const struct row *merged, symbol_id token)
{
    struct action action = row_action(merged, token);
    if (action.kind == ACTION_REDUCE)
        return action.target;
    rule_id rule = NO_RULE;
    for (int i = 0; i < merged->raw_conflicts.count; i++) {
        struct raw_conflict raw_conflict = merged->raw_conflicts.items[i];
        if (raw_conflict.token == token &&
            (rule == NO_RULE || raw_conflict.verdict == VERDICT_ERROR))
            rule = raw_conflict.rule;
    }
    return rule;
}

void merging_remark(const struct action_table *table, const struct action_table *lalr,
                    struct diagnostics *diagnostics)
{
    static const char ways_out[] =
        "`%define lr.type lalr` gives bison's parser, and `%define lr.type ielr` makes both follow "
        "the grammar";
    struct arena scratch = {0};
    struct lr_index *lr_index = lr_index_new(&scratch, table);
    struct heap nearest = {.arena = &scratch};
    for (state_id id = 0; id < table->automaton->states.count; id++)
        if (unmerged_token(table, lalr, id) != NO_SYMBOL)
            heap_push(&nearest, lr_index->distance[id], id);

    state_id state = NO_STATE;
    const char *sentence = NULL;
    for (int i = 0; !sentence && i < STATES_TRIED && nearest.entries.count > 0; i++) {
        state = heap_pop(&nearest).value;
        sentence = sentence_find(lr_index, state, unmerged_token(table, lalr, state));
    }
    symbol_id token = unmerged_token(table, lalr, state);
    rule_id rule = merged_rule(&lalr->rows[lr_index_state(lr_index, state)->core], token);
    struct range range = lr_index->grammar->rules[rule].range;
    if (sentence)
        report_remark(diagnostics, range,
                      "this parser takes %s, which bison's rejects, as LALR(1) merges states; %s",
                      sentence, ways_out);
    else
        report_remark(diagnostics, range,
                      "before %s, this parser may act otherwise than bison's, as LALR(1) merges "
                      "states; %s",
                      token_display(lr_index->grammar, token), ways_out);
    arena_free(&scratch);
}
