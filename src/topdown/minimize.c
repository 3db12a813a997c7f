/* Merges the steps that no input can tell apart. Steps and frames refer to each other, so they are
 * vertices of one graph: the nodes, then the frames. Vertices start in classes by what they do, and
 * a class splits while its members lead to different classes. Only the vertices that point at one
 * that moved are looked at again. */
#include "topdown/machine.h"

#include "support/graph.h"
#include "support/intern.h"

struct partition {
    struct arena *arena;
    const struct machine *machine;
    int vertex_count;
    int *class_of;    /* by vertex */
    int_vector sizes; /* by class */
    int_vector key;
};

static void key_add(struct partition *partition, int value)
{
    VECTOR_PUSH(partition->arena, &partition->key, value);
}

static int frame_vertex(const struct machine *machine, frame_id frame)
{
    return frame < 0 ? frame : machine->nodes.count + frame;
}

/* Sets the key to the vertices that this one refers to; a negative one stands for none. */
static void key_of_edges(struct partition *partition, int vertex)
{
    const struct machine *machine = partition->machine;
    partition->key.count = 0;
    if (vertex >= machine->nodes.count) {
        const struct frame *frame = &machine->frames.items[vertex - machine->nodes.count];
        key_add(partition, frame_vertex(machine, frame->parent));
        key_add(partition, frame->recovery);
        return;
    }
    const struct node *node = &machine->nodes.items[vertex];
    for (int i = 0; i <= node->arm_count; i++)
        key_add(partition, node_successor(node, i));
    key_add(partition, node->callee);
    key_add(partition, frame_vertex(machine, node->frame));
}

/* Sets the key to what the vertex does by itself. */
static void key_of_label(struct partition *partition, int vertex)
{
    const struct machine *machine = partition->machine;
    partition->key.count = 0;
    if (vertex >= machine->nodes.count) {
        key_add(partition, machine->frames.items[vertex - machine->nodes.count].symbol);
        key_add(partition, machine->frames.items[vertex - machine->nodes.count].is_guard);
        return;
    }
    const struct node *node = &machine->nodes.items[vertex];
    key_add(partition, (int)node->operation);
    key_add(partition, node->depth);
    key_add(partition, node->rule);
    key_add(partition, node->distance);
    key_add(partition, node->exit);
    key_add(partition, node->operation == OP_RETURN ? NO_SYMBOL : node->goal);
    for (int i = 0; i < node->arm_count; i++)
        key_add(partition,
                4 * node->arms[i].token + 2 * node->arms[i].falls_back + node->arms[i].shifts);
}

/* The vertices that the start leads to, in the order that they are first met. */
static int_vector vertices_reach(struct partition *partition, struct graph *sources)
{
    bool *seen = ARENA_ARRAY(partition->arena, bool, partition->vertex_count);
    int_vector order = {0};
    for (int i = 0; i < machine_start_count(partition->machine); i++) {
        VECTOR_PUSH(partition->arena, &order, machine_start(partition->machine, i));
        seen[VECTOR_LAST(&order)] = true;
    }
    for (int i = 0; i < order.count; i++) {
        key_of_edges(partition, order.items[i]);
        for (int e = 0; e < partition->key.count; e++) {
            int target = partition->key.items[e];
            if (target < 0 || (e > 0 && target == partition->key.items[e - 1]))
                continue;
            graph_add_edge(sources, target, order.items[i]);
            if (!seen[target])
                VECTOR_PUSH(partition->arena, &order, target);
            seen[target] = true;
        }
    }
    return order;
}

/* Regroups the suspects by the classes that they lead to, and returns those that moved. A suspect
 * leads to a vertex that has just moved, so it differs from every classmate that is no suspect. */
static int_vector classes_split(struct partition *partition, struct arena *round,
                                const int_vector *suspects)
{
    struct intern groups = {.arena = round};
    int *group_of = ARENA_ARRAY(round, int, suspects->count);
    for (int i = 0; i < suspects->count; i++) {
        key_of_edges(partition, suspects->items[i]);
        for (int e = 0; e < partition->key.count; e++)
            if (partition->key.items[e] >= 0)
                partition->key.items[e] = partition->class_of[partition->key.items[e]];
        key_add(partition, partition->class_of[suspects->items[i]]);
        group_of[i] = intern_ints(&groups, partition->key.items, partition->key.count);
        partition->sizes.items[partition->class_of[suspects->items[i]]]--;
    }

    int *class_of_group = arena_ints(round, groups.keys.count, -1);
    int_vector moved = {0};
    for (int i = 0; i < suspects->count; i++) {
        int *class = &class_of_group[group_of[i]];
        int old = partition->class_of[suspects->items[i]];
        if (*class < 0 && partition->sizes.items[old] == 0) {
            *class = old;
        } else if (*class < 0) {
            *class = partition->sizes.count;
            VECTOR_PUSH(partition->arena, &partition->sizes, 0);
        }
        partition->sizes.items[*class]++;
        partition->class_of[suspects->items[i]] = *class;
        if (*class != old)
            VECTOR_PUSH(round, &moved, suspects->items[i]);
    }
    return moved;
}

static void partition_refine(struct partition *partition, const int_vector *order,
                             const struct graph *sources)
{
    struct intern labels = {.arena = partition->arena};
    int_vector suspects = {0};
    for (int i = 0; i < order->count; i++) {
        key_of_label(partition, order->items[i]);
        int class = intern_ints(&labels, partition->key.items, partition->key.count);
        if (class == partition->sizes.count)
            VECTOR_PUSH(partition->arena, &partition->sizes, 0);
        partition->sizes.items[class]++;
        partition->class_of[order->items[i]] = class;
        VECTOR_PUSH(partition->arena, &suspects, order->items[i]);
    }

    int *suspected_in = ARENA_ARRAY(partition->arena, int, partition->vertex_count);
    for (int number = 1; suspects.count > 0; number++) {
        struct arena round = {0};
        int_vector moved = classes_split(partition, &round, &suspects);
        suspects.count = 0;
        for (int i = 0; i < moved.count; i++) {
            const int_vector *edges = &sources->edges[moved.items[i]];
            for (int e = 0; e < edges->count; e++) {
                if (suspected_in[edges->items[e]] != number)
                    VECTOR_PUSH(partition->arena, &suspects, edges->items[e]);
                suspected_in[edges->items[e]] = number;
            }
        }
        arena_free(&round);
    }
}

static int renumbered(const struct partition *partition, const int *number_of_class, int vertex)
{
    return vertex < 0 ? vertex : number_of_class[partition->class_of[vertex]];
}

static void references_renumber(struct arena *arena, const struct partition *partition,
                                const int *numbers, struct machine *result)
{
    const struct machine *machine = partition->machine;
    for (node_id id = 0; id < result->nodes.count; id++) {
        struct node *node = &result->nodes.items[id];
        node->next = renumbered(partition, numbers, node->next);
        node->callee = renumbered(partition, numbers, node->callee);
        node->frame = renumbered(partition, numbers, frame_vertex(machine, node->frame));
        struct arm *arms = ARENA_ARRAY(arena, struct arm, node->arm_count);
        int count = 0;
        for (int i = 0; i < node->arm_count; i++) {
            arms[count] = node->arms[i];
            arms[count].target = renumbered(partition, numbers, node->arms[i].target);
            count += arms[count].shifts || node->operation == OP_PEEK ||
                     node->operation == OP_GUARD || arms[count].target != node->next;
        }
        node->arms = arms;
        node->arm_count = count;
    }
    for (frame_id id = 0; id < result->frames.count; id++) {
        struct frame *frame = &result->frames.items[id];
        frame->parent = renumbered(partition, numbers, frame_vertex(machine, frame->parent));
        frame->recovery = renumbered(partition, numbers, frame->recovery);
    }
}

const struct machine *machine_minimize(struct arena *arena, const struct machine *machine)
{
    struct arena scratch = {0};
    struct partition partition = {.arena = &scratch, .machine = machine};
    partition.vertex_count = machine->nodes.count + machine->frames.count;
    partition.class_of = ARENA_ARRAY(&scratch, int, partition.vertex_count);
    struct graph sources = graph_new(&scratch, partition.vertex_count);
    int_vector order = vertices_reach(&partition, &sources);
    partition_refine(&partition, &order, &sources);

    struct machine *result = ARENA_NEW(arena, struct machine);
    result->grammar = machine->grammar;
    result->marked = machine->marked;
    result->has_islands = machine->has_islands;
    int *numbers = arena_ints(&scratch, partition.sizes.count, -1);
    for (int i = 0; i < order.count; i++) {
        int vertex = order.items[i];
        int *number = &numbers[partition.class_of[vertex]];
        if (*number >= 0)
            continue;
        if (vertex < machine->nodes.count) {
            *number = result->nodes.count;
            VECTOR_PUSH(arena, &result->nodes, machine->nodes.items[vertex]);
        } else {
            *number = result->frames.count;
            VECTOR_PUSH(arena, &result->frames,
                        machine->frames.items[vertex - machine->nodes.count]);
        }
    }
    references_renumber(arena, &partition, numbers, result);
    for (int i = 1; i < machine_start_count(machine); i++)
        VECTOR_PUSH(arena, &result->more_starts,
                    renumbered(&partition, numbers, machine_start(machine, i)));
    arena_free(&scratch);
    return result;
}
