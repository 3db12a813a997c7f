/* A parser as the arrays that the runtime's drivers read. runtime/eland.h gives their format. */
#ifndef ELAND_EMIT_TABLES_H
#define ELAND_EMIT_TABLES_H

#include "emit/writer.h"

/* Each is flat: a step is four numbers, a frame three, a slot two. Some may be empty. */
struct tables {
    int_vector symbols;
    int_vector lengths;
    int_vector steps;
    int_vector slots;
    int_vector tops;
    int_vector frames;
    int start;
};

/* The number of the node in the tables, where 0 is none. */
static inline int step_number(node_id node)
{
    return node + 1;
}

/* `is_compiled`, by node, marks the callees that have a C function; it may be null. */
struct tables tables_top_down(struct arena *arena, const struct emit_job *job,
                              const struct machine *machine, const bool *is_compiled);

struct tables tables_bottom_up(struct arena *arena, const struct emit_job *job,
                               const struct action_table *table);

/* Whether an `unsigned short` holds every number, every step's, and `other`. */
bool tables_are_narrow(const struct tables *tables, int other);

void put_tables(struct writer *writer, const struct tables *tables);

#endif
