#include "plan/dispatch.h"

#include "support/intern.h"

enum {
    MOST_TESTS = 16,
    /* A set has at least so many tokens, and one in so many of all, which keeps the sets' table in
     * step with the arms. */
    LEAST_SET = 3,
    LEAST_SET_SHARE = 128
};

static struct dispatch arms_group(struct arena *arena, const struct node *node)
{
    struct arena scratch = {0};
    struct intern targets = {.arena = &scratch};
    struct dispatch dispatch = {0};
    for (int i = 0; i < node->arm_count; i++) {
        const int key[] = {node->arms[i].target, node->arms[i].shifts};
        int group = intern_ints(&targets, key, COUNT_OF(key));
        if (!dispatch.groups.items || group == dispatch.groups.count)
            VECTOR_PUSH(arena, &dispatch.groups,
                        (struct arm_group){.arm = node->arms[i], .set = NO_SET});
        VECTOR_PUSH(arena, &dispatch.groups.items[group].keys, node->arms[i].token);
    }
    arena_free(&scratch);
    return dispatch;
}

/* With the likeliest arm last, a processor guesses wrong at most once in a row of tests. Grammars
 * tend to declare their commonest tokens, the names and literals, first. */
static void groups_reverse(struct dispatch *dispatch)
{
    for (int first = 0, last = dispatch->groups.count - 1; first < last; first++, last--) {
        struct arm_group group = dispatch->groups.items[first];
        dispatch->groups.items[first] = dispatch->groups.items[last];
        dispatch->groups.items[last] = group;
    }
}

/* The undefined token has no one code to test for. */
static bool deserves_set(const struct grammar *grammar, const int_vector *tokens)
{
    for (int i = 0; i < tokens->count; i++)
        if (tokens->items[i] == SYMBOL_UNDEFINED)
            return true;
    return tokens->count >= LEAST_SET && tokens->count >= grammar->token_count / LEAST_SET_SHARE;
}

static int_vector sets_pack(struct arena *arena, const struct intern *sets, int token_count)
{
    int count = (sets->keys.count + SETS_PER_BYTE - 1) / SETS_PER_BYTE * token_count;
    int_vector bytes = {.items = ARENA_ARRAY(arena, int, count), .count = count};
    for (int set = 0; set < sets->keys.count; set++) {
        const int *tokens = sets->keys.items[set].bytes;
        for (size_t i = 0; i < sets->keys.items[set].size / sizeof *tokens; i++)
            bytes.items[set / SETS_PER_BYTE * token_count + tokens[i]] |= 1 << set % SETS_PER_BYTE;
    }
    return bytes;
}

struct dispatches dispatches_plan(struct arena *arena, const struct machine *machine)
{
    struct dispatch *of = ARENA_ARRAY(arena, struct dispatch, machine->nodes.count);
    struct intern sets = {.arena = arena};
    for (node_id id = 0; id < machine->nodes.count; id++) {
        const struct node *node = &machine->nodes.items[id];
        of[id] = arms_group(arena, node);
        int tests = 0;
        for (int i = 0; i < of[id].groups.count; i++) {
            struct arm_group *group = &of[id].groups.items[i];
            if (node->operation == OP_BRANCH && deserves_set(machine->grammar, &group->keys))
                group->set = intern_ints(&sets, group->keys.items, group->keys.count);
            else
                tests += group->keys.count;
        }
        /* A peek may read a token, so it is made once. */
        of[id].has_switch = tests > MOST_TESTS || node->operation == OP_PEEK;
        if (!of[id].has_switch)
            groups_reverse(&of[id]);
    }
    return (struct dispatches){of, sets_pack(arena, &sets, machine->grammar->token_count)};
}
