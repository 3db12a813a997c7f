/* What a small grammar derives, and what its table accepts, worked out by brute force. */
#ifndef ELAND_TESTS_UNIT_LANGUAGE_FIXTURE_H
#define ELAND_TESTS_UNIT_LANGUAGE_FIXTURE_H

#include "example_fixture.h"

enum { SENTENCE_LIMIT = 30, SYMBOL_LIMIT = 64 };

/* Goes on to the next input of the grammar's own tokens, by length. Start with none. */
static inline bool input_next(struct arena *arena, const struct grammar *grammar, int_vector *input,
                              int longest)
{
    for (int i = 0; i < input->count; i++) {
        if (++input->items[i] < grammar->token_count)
            return true;
        input->items[i] = SYMBOL_UNDEFINED + 1;
    }
    VECTOR_PUSH(arena, input, SYMBOL_UNDEFINED + 1);
    return input->count <= longest && grammar->token_count > SYMBOL_UNDEFINED + 1;
}

/* For each symbol and start, a mask of the ends up to which it derives the input, as a fixed point.
 */
static inline bool grammar_derives(const struct grammar *grammar, int_vector input)
{
    uint32_t ends[SENTENCE_LIMIT + 1][SYMBOL_LIMIT] = {{0}};
    for (int begin = input.count; begin >= 0; begin--) {
        if (begin < input.count)
            ends[begin][input.items[begin]] = 2U << begin;
        for (bool has_grown = true; has_grown;) {
            has_grown = false;
            for (rule_id id = RULE_ACCEPT + 1; id < grammar->rule_count; id++) {
                const struct rule *rule = &grammar->rules[id];
                uint32_t reached = 1U << begin;
                for (int i = 0; i < rule->length && reached; i++) {
                    uint32_t next = 0;
                    for (int at = begin; at <= input.count; at++)
                        next |= reached >> at & 1 ? ends[at][rule->rhs[i]] : 0;
                    reached = next;
                }
                has_grown |= (reached & ~ends[begin][rule->lhs]) != 0;
                ends[begin][rule->lhs] |= reached;
            }
        }
    }
    return ends[0][grammar->start] >> input.count & 1;
}

static inline bool table_accepts(struct arena *arena, const struct action_table *table,
                                 int_vector input)
{
    int_vector stack = {0};
    VECTOR_PUSH(arena, &stack, 0);
    for (int read = 0, moves = 0; moves < ENDLESS_MOVES; moves++) {
        struct action action =
            row_action(&table->rows[VECTOR_LAST(&stack)], token_at(input, read, SYMBOL_END));
        if (action.kind == ACTION_ERROR)
            return false;
        if (action.kind == ACTION_SHIFT && read == input.count)
            return true;
        move_make(arena, table->automaton, &stack,
                  action.kind == ACTION_SHIFT ? (struct move){input.items[read++], NO_RULE}
                                              : (struct move){NO_SYMBOL, action.target});
    }
    return false;
}

#endif
