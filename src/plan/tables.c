/* What the tables of the two drivers have in common. */
#include "plan/steps.h"

void step_add(struct arena *arena, struct tables *tables, int operation, int operand, int next)
{
    const int step[STEP_SIZE] = {operation, operand, next, 0};
    for (int i = 0; i < STEP_SIZE; i++)
        VECTOR_PUSH(arena, &tables->steps, step[i]);
}

struct tables tables_new(struct arena *arena, const struct grammar *grammar)
{
    struct tables tables = {0};
    for (symbol_id token = 0; token < grammar->token_count; token++)
        if (token_key(grammar, token) >= tables.symbols.count)
            tables.symbols.count = token_key(grammar, token) + 1;
    tables.symbols.items = arena_ints(arena, tables.symbols.count, SYMBOL_UNDEFINED);
    for (symbol_id token = 0; token < grammar->token_count; token++)
        tables.symbols.items[token_key(grammar, token)] = token;
    for (rule_id id = 0; id < grammar->rule_count; id++)
        VECTOR_PUSH(arena, &tables.lengths, grammar->rules[id].length);
    return tables;
}

void rows_place(struct tables *tables, struct packer *packer)
{
    struct packed packed = packer_finish(packer);
    tables->slots = (int_vector){.items = packed.slots, .count = PAIR_SIZE * packed.slot_count};
    for (int i = 0; i < tables->steps.count; i += STEP_SIZE) {
        int *step = &tables->steps.items[i];
        if (step[OPERATION] == ELAND_BRANCH || step[OPERATION] == ELAND_PEEK ||
            step[OPERATION] == ELAND_EXIT || step[OPERATION] == ELAND_GUARD)
            step[OPERAND] = packed.starts[step[OPERAND]];
        else if (step[OPERATION] >= ELAND_REDUCTION)
            step[DETAIL] = packed.starts[step[DETAIL]];
    }
    for (int i = 0; i < tables->fates.rows.count; i += PAIR_SIZE)
        tables->fates.rows.items[i] = packed.starts[tables->fates.rows.items[i]];
}

bool numbers_are_narrow(const int_vector *numbers)
{
    for (int i = 0; i < numbers->count; i++)
        if (numbers->items[i] > NARROW_LIMIT)
            return false;
    return true;
}

bool tables_are_narrow(const struct tables *tables)
{
    const int_vector *all[] = {&tables->symbols,   &tables->lengths, &tables->steps,
                               &tables->slots,     &tables->tops,    &tables->frames,
                               &tables->fates.rows};
    for (int table = 0; table < COUNT_OF(all); table++)
        if (!numbers_are_narrow(all[table]))
            return false;
    return tables->steps.count / STEP_SIZE <= NARROW_LIMIT;
}
