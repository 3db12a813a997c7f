/* Advice is tried out before it is given. That takes the stages of the pipeline, which lends them.
 */
#ifndef ELAND_EXPLAIN_REMEDY_REHEARSAL_H
#define ELAND_EXPLAIN_REMEDY_REHEARSAL_H

#include "bottomup/actions.h"

/* Neither function shows a message. A zeroed one finds that nothing works. */
struct rehearser {
    /* The grammar's table, with the conflicts that the method in use would leave; null if it
     * is refused. The grammar's actions are not looked at. */
    const struct action_table *(*table_make)(const void *context, struct arena *arena,
                                             const struct grammar *grammar);
    /* Whether the method makes a parser. `*table` is then what that does, or null under llk. */
    bool (*parser_make)(const void *context, struct arena *arena, const struct grammar *grammar,
                        enum method method, int lookahead, const struct action_table **table);
    const void *context;
    const struct settings *settings;
};

#endif
