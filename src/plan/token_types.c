#include "plan/token_types.h"

#include "support/intern.h"

#include <string.h>

const symbol_id *token_types(struct arena *arena, const struct grammar *grammar)
{
    struct intern tags = {.arena = arena};
    symbol_id *firsts = ARENA_ARRAY(arena, symbol_id, grammar->token_count); /* by tag */
    symbol_id *types = ARENA_ARRAY(arena, symbol_id, grammar->token_count);
    for (symbol_id token = 0; token < grammar->token_count; token++) {
        const char *tag = grammar->symbols[token].tag;
        types[token] = NO_TYPE;
        if (!tag)
            continue;
        int known = tags.keys.count;
        int number = intern_add(&tags, tag, strlen(tag));
        if (number == known)
            firsts[number] = token;
        types[token] = firsts[number];
    }
    return types;
}

const symbol_id *shifted_types(struct arena *arena, const struct machine *machine)
{
    const symbol_id *types = token_types(arena, machine->grammar);
    symbol_id *shifted = ARENA_ARRAY(arena, symbol_id, machine->nodes.count);
    bool *is_seen = ARENA_ARRAY(arena, bool, machine->nodes.count);
    for (node_id id = 0; id < machine->nodes.count; id++) {
        const struct node *node = &machine->nodes.items[id];
        for (int i = 0; i < node->arm_count; i++) {
            struct arm arm = node->arms[i];
            if (!arm.shifts || arm.target == NO_NODE)
                continue;
            bool differs = is_seen[arm.target] && shifted[arm.target] != types[arm.token];
            shifted[arm.target] = differs ? SEVERAL_TYPES : types[arm.token];
            is_seen[arm.target] = true;
        }
    }
    return shifted;
}
