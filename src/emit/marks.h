/* The tables that rich messages are made from. runtime/eland.h describes them, at eland_wording. */
#ifndef ELAND_EMIT_MARKS_H
#define ELAND_EMIT_MARKS_H

#include "emit/writer.h"

/* By state: its mark. */
const int *marks_by_state(struct arena *arena, const struct action_table *table);

/* Each is flat; a mark is three numbers. */
struct marks {
    int_vector marks;
    int_vector lists;
    int_vector firsts;
    int_vector closers;
    int *by_state;
};

/* Without a table, there are only the marks of the symbols. */
struct marks marks_make(struct arena *arena, const struct grammar *grammar,
                        const struct action_table *table);

void put_marks(struct writer *writer, const struct marks *marks);

#endif
