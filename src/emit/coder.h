/* What steps.c and branches.c share as they write one variant's compiled code. */
#ifndef ELAND_EMIT_CODER_H
#define ELAND_EMIT_CODER_H

#include "emit/labels.h"
#include "emit/steps.h"

enum { INDENT = 4 };

struct label {
    node_id node;
    enum approach approach;
};

struct coder {
    struct writer *writer;
    const struct layout *layout;
    const struct machine *machine;
    const struct plan *plan;
    const struct variant *variant;
    struct sites *sites;
    const struct function *function;
    const symbol_id *shifted;    /* among variants; see shifted_types */
    struct node_use *uses;       /* by node */
    VECTOR(struct label) labels; /* jumped to, and perhaps not written yet */
    int level;
    /* Where the top of the stack is after the step just written, should an island return next. */
    int top;
};

static inline const struct node *node_at(const struct coder *coder, node_id id)
{
    return &coder->machine->nodes.items[id];
}

/* A line at the coder's level. */
void put_line(struct coder *coder, const char *format, ...) PRINTF_LIKE(2, 3);

/* The node's code, and all that follows it there. The node may be NO_NODE. */
void put_steps(struct coder *coder, node_id id);

/* Each of these returns the node whose code is to come next, or NO_NODE. The step is a branch, a
 * peek, an exit, or a guard that has been asked. */
node_id put_arm(struct coder *coder, node_id id, struct arm arm);
node_id put_branch(struct coder *coder, node_id id);

/* The first few, for a comment. */
const char *tokens_comment(const struct coder *coder, const int_vector *tokens);

#endif
