/* What writing a function needs to know of its steps, beyond the layout. */
#ifndef ELAND_EMIT_SPOTS_H
#define ELAND_EMIT_SPOTS_H

#include "emit/layout.h"

/* A node is entered directly, or through the shift of a token. */
enum door { DOOR_STEP, DOOR_SHIFT, DOOR_COUNT };

/* What is known of a node in the function being written. */
struct spot {
    enum holding holding;
    int ways_in[DOOR_COUNT];
    bool is_written[DOOR_COUNT];
    bool follows_return; /* the token may have been read in a call that has since returned */
};

/* Fills in `spots`, which is by node, for the function's nodes. */
void spots_survey(struct arena *arena, const struct layout *layout, const struct function *function,
                  struct spot *spots);

/* For each arm, the next one that does the same, or -1; and in `is_first` those that head a list.
 */
int *arms_group(struct arena *arena, const struct node *node, bool **is_first);

/* By node: a token that is shifted to get there has a value that may be looked at. */
const bool *kept_values_find(struct arena *arena, const struct machine *machine);

#endif
