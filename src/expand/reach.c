#include "expand/reach.h"

struct finder {
    struct arena *arena;
    int *reach;
    int_vector grown; /* symbols whose users have yet to be told */
};

static void reach_raise(struct finder *finder, symbol_id symbol, int reach)
{
    if (reach <= finder->reach[symbol])
        return;
    finder->reach[symbol] = reach;
    VECTOR_PUSH(finder->arena, &finder->grown, symbol);
}

static void code_survey(struct finder *finder, symbol_id symbol, const struct code *code)
{
    for (int i = 0; i < code->references.count; i++) {
        const struct reference *reference = &code->references.items[i];

        if (!reference->is_result && !reference->binder)
            reach_raise(finder, symbol, 1 - reference->index);
    }
}

struct reach reach_find(struct arena *arena, const struct grammar *written)
{
    struct finder finder = {arena, ARENA_ARRAY(arena, int, written->symbol_count), {0}};
    int_vector *uses = ARENA_ARRAY(arena, int_vector, written->symbol_count); /* user, position */
    struct reach reach = {finder.reach, 0};

    for (const struct rule *rule = written->rules; rule < written->rules + written->rule_count;
         rule++) {
        code_survey(&finder, rule->host == NO_RULE ? rule->lhs : written->rules[rule->host].lhs,
                    &rule->action);
        for (int i = 0; i < rule->guards.count; i++)
            code_survey(&finder, rule->lhs, &rule->guards.items[i].code);
        for (int i = 0; i < rule->length; i++) {
            VECTOR_PUSH(arena, &uses[rule->rhs[i]], rule->lhs);
            VECTOR_PUSH(arena, &uses[rule->rhs[i]], i);
        }
    }
    for (int next = 0; next < finder.grown.count; next++) {
        symbol_id symbol = finder.grown.items[next];

        if (finder.reach[symbol] > reach.farthest)
            reach.farthest = finder.reach[symbol];
        for (int i = 0; i < uses[symbol].count; i += 2)
            reach_raise(&finder, uses[symbol].items[i],
                        finder.reach[symbol] - uses[symbol].items[i + 1]);
    }
    return reach;
}

bool reach_passes(struct reach reach, const struct rule *rule, int position, bool may_move)
{
    int last = may_move && reach.farthest > 0 ? rule->length : position + reach.farthest;

    for (int i = position; i <= last && i < rule->length; i++)
        if (reach.of[rule->rhs[i]] > 0 && (may_move || reach.of[rule->rhs[i]] >= i - position))
            return true;
    return false;
}
