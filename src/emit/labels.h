/* Where a function's code needs labels, and where it must keep the calls. */
#ifndef ELAND_EMIT_LABELS_H
#define ELAND_EMIT_LABELS_H

#include "plan/layout.h"

/* A node is entered directly, or through the shift of a token. */
enum approach { BY_STEP, BY_SHIFT, APPROACH_COUNT };

/* What is known of a node in the function being written. */
struct node_use {
    enum held held;
    int ways_in[APPROACH_COUNT];
    bool is_written[APPROACH_COUNT];
    bool follows_return; /* the token may have been read in a call that has since returned */
};

/* Fills in `uses`, which is by node, for the function's nodes. */
void uses_survey(struct arena *arena, const struct layout *layout, const struct function *function,
                 struct node_use *uses);

#endif
