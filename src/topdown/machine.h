/* The top-down machine: a graph of steps that both styles of parser are written from.
 *
 * It keeps yacc's value stack. Taking a token pushes its value; a reduction runs a rule's action
 * and replaces its symbols' values by one. Control is top-down: a call parses one nonterminal and
 * returns with one value in place of all that it pushed.
 *
 * Where rules nest without being told apart, a call is of an island instead, which works bottom-up:
 * it parses until a reduction takes some of its caller's values too, and returns by an exit that
 * says which nonterminal that made, and of how many. */
#ifndef ELAND_TOPDOWN_MACHINE_H
#define ELAND_TOPDOWN_MACHINE_H

#include "grammar/grammar.h"

typedef int node_id;
typedef int frame_id;

enum { NO_NODE = -1, NO_FRAME = -1 };

/* As a frame's `recovery`: the nonterminal that was called is complete, and it is the caller that
 * takes `error` after it. */
enum { RECOVERY_BY_CALLER = -2 };

enum operation {
    OP_BRANCH, /* read the lookahead if none is held; follow its arm, or else go to `next` */
    /* The same for the token `distance` past the lookahead, which it never takes. It comes straight
     * after a look at the token before that, and has an arm for every token that fits. */
    OP_PEEK,
    OP_REDUCE, /* reduce by `rule`, and go to `next` */
    OP_CALL,   /* run from `callee` until it returns, and go to `next` */
    OP_RETURN,
    /* After the call of an island: follow the arm for the `exit` of its return, or else go to
     * `next`. */
    OP_EXIT,
    OP_ACCEPT,
    OP_FAIL, /* a syntax error that needs no lookahead */
    OP_GUARD /* follow its one arm if the guards of the marker's `rule` hold, or else go to `next`
              */
};

struct arm {
    symbol_id token;
    bool shifts;     /* it takes the token */
    node_id target;  /* NO_NODE is a syntax error */
    bool falls_back; /* it is for a soft keyword that is read as its fallback */
};

struct node {
    enum operation operation;
    int depth;      /* how many values the current call has on the stack */
    symbol_id goal; /* the nonterminal being parsed */
    frame_id frame; /* the top of those values; for a call, of those that the callee leaves alone */
    node_id next;   /* NO_NODE in a branch is a syntax error */
    rule_id rule;
    int distance;
    int exit;         /* a return from an island: which of its ways out, from 1; else 0 */
    node_id callee;   /* takes over as many of the top values as its own `depth` says */
    struct arm *arms; /* by ascending token */
    int arm_count;
};

/* One value on the stack, as error recovery sees it. */
struct frame {
    symbol_id symbol; /* or any symbol that is destroyed in the same way */
    frame_id parent;  /* the value below, or NO_FRAME if that is the caller's */
    node_id recovery; /* where to go after taking `error` here, or NO_NODE to pop further */
    bool is_guard;    /* it has no value, but stands for a guard that has been passed */
};

struct machine {
    const struct grammar *grammar; /* without markers */
    const struct grammar *marked;
    VECTOR(struct node) nodes;
    VECTOR(struct frame) frames; /* none if nothing ever looks at the stack after an error */
    node_id start;
    int_vector more_starts; /* for the start symbols after the first */
    bool has_islands;
};

/* Where a parse of the start symbol at the index begins. */
static inline node_id machine_start(const struct machine *machine, int index)
{
    return index == 0 ? machine->start : machine->more_starts.items[index - 1];
}

static inline int machine_start_count(const struct machine *machine)
{
    return 1 + machine->more_starts.count;
}

/* The arm that a branch takes on the token; for an unlisted token, one that leads to `next`. */
struct arm node_arm(const struct node *node, symbol_id token);

/* The steps that can follow within the same call are `node_successor(node, i)` for `i` from 0 to
 * `arm_count`, inclusive. Any may be NO_NODE. */
static inline node_id node_successor(const struct node *node, int index)
{
    return index < node->arm_count ? node->arms[index].target : node->next;
}

static inline bool node_calls_island(const struct machine *machine, const struct node *call)
{
    return machine->nodes.items[call->next].operation == OP_EXIT;
}

/* The first step that is not a call. */
const struct node *node_first_step(const struct machine *machine, node_id id);

/* How many tokens the machine may look at together. */
int machine_lookahead(const struct machine *machine);

/* The same machine with its equal steps and frames merged, numbered from the start. */
const struct machine *machine_minimize(struct arena *arena, const struct machine *machine);

#endif
