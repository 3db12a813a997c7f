/* Every callee is a function. Steps that several of them reach are copied into each, or, in a large
 * machine, become a function of their own that the others end in. A loop is never cut, since C does
 * not promise that a tail call reuses its frame.
 *
 * Sections need neither, as they can jump anywhere: callees that share steps are one section. */
#include "plan/layout.h"

#include "plan/words.h"
#include "support/graph.h"
#include "support/intern.h"

#include <string.h>

enum {
    /* Shared steps are copied as long as the functions have at most this many steps in all. */
    COPY_BUDGET = 1500,
    /* Past that, they are copied only if there are at most this many of them. */
    SMALL_TAIL = 3,
    /* Inlining gains a twentieth in speed, and adds a quarter to the time to compile. */
    MOST_INLINED_STEPS = 2500
};

enum { NO_OWNER = -1, MANY_OWNERS = -2 };

bool layout_leaves(const struct layout *layout, const struct function *function, node_id node)
{
    return layout->form != CODE_SECTIONS && layout->function_of[node] != NO_FUNCTION &&
           layout->cycle_of[node] != layout->cycle_of[function->nodes.items[0]] &&
           !(layout->copies_entries && layout->machine->nodes.items[node].depth > 0);
}

bool node_is_tail_call(const struct machine *machine, const struct node *node)
{
    return node->operation == OP_CALL && machine->nodes.items[node->callee].depth == node->depth &&
           machine->nodes.items[node->next].operation == OP_RETURN;
}

static void function_add(struct arena *arena, struct layout *layout, node_id entry)
{
    if (layout->function_of[entry] != NO_FUNCTION)
        return;
    layout->function_of[entry] = layout->functions.count;
    VECTOR_PUSH(arena, &layout->functions, (struct function){.entry_count = 1});
    VECTOR_PUSH(arena, &VECTOR_LAST(&layout->functions).nodes, entry);
}

/* Finds the steps of every function, and adds the functions that they call. Gives up, and returns
 * false, past `budget` steps in all. */
static bool functions_fill(struct arena *arena, struct layout *layout, int budget)
{
    const struct machine *machine = layout->machine;
    int *seen_by = arena_ints(arena, machine->nodes.count, NO_FUNCTION);
    for (int f = 0; f < layout->functions.count; f++) {
        struct function function = layout->functions.items[f];
        function.nodes.count = function.entry_count;
        for (int n = 0; n < function.entry_count; n++)
            seen_by[function.nodes.items[n]] = f;
        for (int n = 0; n < function.nodes.count; n++) {
            const struct node *node = &machine->nodes.items[function.nodes.items[n]];
            if (node->operation == OP_CALL)
                function_add(arena, layout, node->callee);
            for (int i = 0; i <= node->arm_count; i++) {
                node_id next = node_successor(node, i);
                if (next == NO_NODE || seen_by[next] == f || layout_leaves(layout, &function, next))
                    continue;
                seen_by[next] = f;
                VECTOR_PUSH(arena, &function.nodes, next);
            }
        }
        layout->functions.items[f] = function;
        budget -= function.nodes.count;
        if (budget < 0)
            return false;
    }
    return true;
}

/* Makes a function of each callee that valid input can reach. */
static void entries_find(struct arena *arena, struct layout *layout)
{
    const struct machine *machine = layout->machine;
    bool *seen = ARENA_ARRAY(arena, bool, machine->nodes.count);
    int_vector order = {0};
    for (int i = 0; i < machine_start_count(machine); i++) {
        function_add(arena, layout, machine_start(machine, i));
        VECTOR_PUSH(arena, &order, machine_start(machine, i));
    }
    for (int n = 0; n < order.count; n++) {
        const struct node *node = &machine->nodes.items[order.items[n]];
        if (node->operation == OP_CALL)
            function_add(arena, layout, node->callee);
        for (int i = -1; i <= node->arm_count; i++) {
            node_id next = i < 0 ? node->callee : node_successor(node, i);
            if (next != NO_NODE && !seen[next]) {
                seen[next] = true;
                VECTOR_PUSH(arena, &order, next);
            }
        }
    }
}

/* The step after an island stays with its call, as the driver cannot start there. */
static bool tail_is_copied(const struct machine *machine, node_id id)
{
    if (machine->nodes.items[id].operation == OP_EXIT)
        return true;
    for (int i = 0; i < SMALL_TAIL && id != NO_NODE; i++, id = machine->nodes.items[id].next)
        if (machine->nodes.items[id].arm_count > 0)
            return false;
    return id == NO_NODE;
}

static int owners_join(int owner, int other)
{
    if (owner == NO_OWNER || owner == other)
        return other;
    return other == NO_OWNER ? owner : MANY_OWNERS;
}

/* Each function that starts in a loop has all of it. So the steps that lead straight to the loop's
 * next branch are copied instead, and the ways into it share that. */
static node_id loop_entry(const struct layout *layout, node_id id)
{
    const struct node *nodes = layout->machine->nodes.items;
    node_id ahead = id;
    for (int i = 0; i < SMALL_TAIL && nodes[ahead].arm_count == 0; i++) {
        ahead = nodes[ahead].next;
        if (ahead == NO_NODE || layout->cycle_of[ahead] != layout->cycle_of[id] ||
            nodes[ahead].operation == OP_EXIT)
            return id;
    }
    return ahead;
}

/* Makes a function of each step at which the paths of several functions meet. */
static void shared_steps_split(struct arena *arena, struct layout *layout,
                               const struct components *cycles)
{
    const struct machine *machine = layout->machine;
    int *reached_by = arena_ints(arena, machine->nodes.count, NO_OWNER);
    for (int end = machine->nodes.count, first = end; end > 0; end = first) {
        int cycle = cycles->of[cycles->order[end - 1]];
        int owner = NO_OWNER;
        for (; first > 0 && cycles->of[cycles->order[first - 1]] == cycle; first--) {
            node_id id = cycles->order[first - 1];
            bool is_entry = layout->function_of[id] != NO_FUNCTION;
            owner = owners_join(owner, is_entry ? layout->function_of[id] : reached_by[id]);
        }
        if (owner == MANY_OWNERS &&
            !(end - first == 1 && tail_is_copied(machine, cycles->order[first]))) {
            owner = NO_OWNER;
            for (int n = first; n < end; n++) {
                node_id id = cycles->order[n];
                if (reached_by[id] != NO_OWNER && machine->nodes.items[id].operation != OP_EXIT) {
                    id = loop_entry(layout, id);
                    function_add(arena, layout, id);
                }
                owner = owners_join(owner, layout->function_of[id]);
            }
        }
        for (int n = first; n < end; n++) {
            const struct node *node = &machine->nodes.items[cycles->order[n]];
            for (int i = 0; i <= node->arm_count; i++) {
                node_id next = node_successor(node, i);
                if (next != NO_NODE)
                    reached_by[next] = owners_join(reached_by[next], owner);
            }
        }
    }
}

/* Joins the functions, which have only their entries, where they would share steps. */
static void sections_join(struct arena *arena, struct layout *layout, const struct graph *flow)
{
    const struct machine *machine = layout->machine;
    struct graph links = graph_new(arena, machine->nodes.count);
    for (node_id id = 0; id < machine->nodes.count; id++) {
        for (int i = 0; i < flow->edges[id].count; i++) {
            node_id next = flow->edges[id].items[i];
            if (!node_ends_function(&machine->nodes.items[next])) {
                graph_add_edge(&links, id, next);
                graph_add_edge(&links, next, id);
            }
        }
    }
    struct components parts = graph_components(&links);
    int *section_of = arena_ints(arena, parts.count, NO_FUNCTION);
    int count = 0;
    for (int f = 0; f < layout->functions.count; f++) {
        node_id entry = layout->functions.items[f].nodes.items[0];
        if (section_of[parts.of[entry]] == NO_FUNCTION) {
            section_of[parts.of[entry]] = count;
            layout->functions.items[count++] = (struct function){0};
        }
        struct function *section = &layout->functions.items[section_of[parts.of[entry]]];
        layout->function_of[entry] = section_of[parts.of[entry]];
        layout->entry_index[entry] = section->entry_count++;
        VECTOR_PUSH(arena, &section->nodes, entry);
    }
    layout->functions.count = count;
}

static void functions_cut(struct arena *arena, struct layout *layout)
{
    const struct machine *machine = layout->machine;
    struct graph flow = graph_new(arena, machine->nodes.count);
    for (node_id id = 0; id < machine->nodes.count; id++)
        for (int i = 0; i <= machine->nodes.items[id].arm_count; i++)
            if (node_successor(&machine->nodes.items[id], i) != NO_NODE)
                graph_add_edge(&flow, id, node_successor(&machine->nodes.items[id], i));
    struct components cycles = graph_components(&flow);
    layout->cycle_of = cycles.of;
    layout->function_of = arena_ints(arena, machine->nodes.count, NO_FUNCTION);
    layout->entry_index = ARENA_ARRAY(arena, int, machine->nodes.count);

    entries_find(arena, layout);
    if (layout->form == CODE_SECTIONS) {
        sections_join(arena, layout, &flow);
        functions_fill(arena, layout, INT32_MAX);
        return;
    }
    layout->copies_entries = true;
    if (functions_fill(arena, layout, COPY_BUDGET))
        return;
    layout->copies_entries = false;
    shared_steps_split(arena, layout, &cycles);
    functions_fill(arena, layout, INT32_MAX);
}

/* Who calls, or ends in, whom. */
static struct graph call_graph(struct arena *arena, const struct layout *layout)
{
    struct graph graph = graph_new(arena, layout->functions.count);
    for (int f = 0; f < layout->functions.count; f++) {
        const struct function *function = &layout->functions.items[f];
        for (int n = 0; n < function->nodes.count; n++) {
            const struct node *node = &layout->machine->nodes.items[function->nodes.items[n]];
            if (node->operation == OP_CALL)
                graph_add_edge(&graph, f, layout->function_of[node->callee]);
            for (int i = 0; i <= node->arm_count; i++) {
                node_id next = node_successor(node, i);
                if (next != NO_NODE && layout_leaves(layout, function, next))
                    graph_add_edge(&graph, f, layout->function_of[next]);
            }
        }
    }
    return graph;
}

/* A function that the driver calls too cannot be merged into its callers. So the driver, which has
 * work only after a stop, enters just those that may repeat: in a loop, or by recursion. */
static void entered_choose(struct arena *arena, struct layout *layout)
{
    const struct machine *machine = layout->machine;
    struct function *functions = layout->functions.items;
    int *cycle_sizes = ARENA_ARRAY(arena, int, machine->nodes.count);
    for (node_id id = 0; id < machine->nodes.count; id++)
        cycle_sizes[layout->cycle_of[id]]++;
    for (int i = 0; i < machine_start_count(machine); i++)
        functions[layout->function_of[machine_start(machine, i)]].is_entered = true;
    for (int f = 0; f < layout->functions.count; f++) {
        for (int n = 0; n < functions[f].nodes.count; n++) {
            node_id id = functions[f].nodes.items[n];
            if (machine->nodes.items[id].operation != OP_CALL)
                continue;
            int callee = layout->function_of[machine->nodes.items[id].callee];
            functions[callee].is_entered |= layout->form == CODE_SECTIONS ||
                                            cycle_sizes[layout->cycle_of[id]] > 1 ||
                                            functions[callee].rank >= functions[f].rank;
        }
    }
}

static void entries_name(struct arena *arena, struct layout *layout)
{
    const struct machine *machine = layout->machine;
    struct intern taken = {.arena = arena};
    int *next_suffix = arena_ints(arena, machine->nodes.count, 2);
    layout->names = ARENA_ARRAY(arena, const char *, machine->nodes.count);
    for (int f = 0; f < layout->functions.count; f++) {
        for (int n = 0; n < layout->functions.items[f].entry_count; n++) {
            node_id id = layout->functions.items[f].nodes.items[n];
            const struct node *entry = &machine->nodes.items[id];
            const char *name = "yye_parse";
            if (entry->goal != machine->grammar->rules[RULE_ACCEPT].lhs)
                name =
                    arena_format(arena, "yye_parse_%s",
                                 c_identifier(arena, machine->grammar->symbols[entry->goal].name));
            const char *stem = entry->depth > 0 ? arena_format(arena, "%s_rest", name) : name;
            int count = taken.keys.count;
            int first = intern_add(&taken, stem, strlen(stem));
            for (name = stem; intern_add(&taken, name, strlen(name)) != count;)
                name = arena_format(arena, "%s_%d", stem, next_suffix[first]++);
            layout->names[id] = name;
        }
    }
}

const struct layout *layout_plan(struct arena *arena, const struct machine *machine,
                                 enum code_form form)
{
    struct layout *layout = ARENA_NEW(arena, struct layout);
    layout->machine = machine;
    layout->form = form;
    functions_cut(arena, layout);
    int steps = 0;
    for (int f = 0; f < layout->functions.count; f++)
        steps += layout->functions.items[f].nodes.count;
    layout->inlines = steps <= MOST_INLINED_STEPS;
    struct graph calls = call_graph(arena, layout);
    layout->dispatches = dispatches_plan(arena, machine);
    depth_checks_place(arena, layout, &calls);
    entered_choose(arena, layout);
    held_infer(arena, layout, &calls);
    entries_name(arena, layout);
    return layout;
}
