/* An island is told by the kernel of the state that heads it, as a refusal tells an obstacle. */
#include "explain/islands.h"

#include "explain/conflict/obstacles.h"
#include "support/intern.h"

#include <stdlib.h>

static struct open_rule open_rule_new(const struct automaton *automaton, item_id id)
{
    const struct item *item = &automaton->items[id];
    const struct source *source = automaton->grammar->source;
    struct range range = automaton->grammar->rules[item->rule].range;
    struct line_name name = source_line_name(source, range.begin);
    return (struct open_rule){item->rule,
                              item->dot,
                              name.path ? name.path : source->path,
                              {name.line, source_position(source, range.begin).column}};
}

static int accounts_compare(const void *left, const void *right)
{
    const struct island_account *one = left;
    const struct island_account *other = right;
    for (int i = 0; i < one->rules.count && i < other->rules.count; i++)
        if (one->rules.items[i].rule != other->rules.items[i].rule)
            return one->rules.items[i].rule - other->rules.items[i].rule;
    return one->rules.count - other->rules.count;
}

struct island_accounts islands_account(struct arena *arena, const struct action_table *table,
                                       struct islands islands)
{
    struct island_accounts accounts = {.are_cut = islands.are_cut};
    struct intern seen = {.arena = arena};
    for (int i = 0; i < islands.heads.count; i++) {
        const struct automaton *automaton = table->automaton;
        const struct state *head = &automaton->states.items[islands.heads.items[i]];
        if (head->kernel_count == 1 && automaton->items[head->kernel[0]].accepts)
            continue;
        int_vector rivals = rivals_choose(arena, automaton, head->kernel, head->kernel_count);
        ints_sort(rivals.items, rivals.count);
        int_vector rules = {0};
        for (int n = 0; n < rivals.count; n++)
            VECTOR_PUSH(arena, &rules, automaton->items[rivals.items[n]].rule);
        if (intern_ints(&seen, rules.items, rules.count) < accounts.all.count)
            continue;
        struct island_account account = {0};
        for (int n = 0; n < rivals.count; n++)
            VECTOR_PUSH(arena, &account.rules, open_rule_new(automaton, rivals.items[n]));
        VECTOR_PUSH(arena, &accounts.all, account);
    }
    if (accounts.all.count == 0)
        return accounts;
    qsort(accounts.all.items, (size_t)accounts.all.count, sizeof *accounts.all.items,
          accounts_compare);
    const char *count = arena_format(arena, "%d bottom-up island%s", accounts.all.count,
                                     accounts.all.count == 1 ? "" : "s");
    accounts.summary =
        islands.are_cut
            ? arena_format(
                  arena,
                  "As eland reached a limit on work or size, the parser has %s, at these rules:",
                  count)
            : arena_format(
                  arena,
                  "The parser is top-down but for %s, where rules nest without being told apart:",
                  count);
    return accounts;
}
