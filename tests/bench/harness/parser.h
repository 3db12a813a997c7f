/* What every contestant includes: the value type, the actions and the source of tokens.
 *
 * One grammar serves every mode. By default an action folds its operands into a hash, inline, and
 * `yylex` replays tokens. With END_TO_END an action adds a node to a tree, and `yylex` scans. */
#ifndef ELAND_BENCH_PARSER_H
#define ELAND_BENCH_PARSER_H

#include <stdint.h>

/* A token's text, as a stretch of the input. */
struct lexeme {
    uint32_t offset;
    uint32_t length;
};

/* A subtree: its hash, or its root's number in the tree. It is as wide as a pointer. */
typedef uint64_t node_id;

enum { NO_NODE = 0 };

union value {
    node_id node;
    struct lexeme lexeme;
};

#define YYSTYPE union value

/* A node's kind is the code of its operator or keyword, or else one of these. */
enum node_kind {
    N_LIST = 10000,
    N_PAIR,
    N_CALL,
    N_METHOD,
    N_INDEX,
    N_BLOCK,
    N_NEGATE,
    N_DECLARE,
    N_FUNCTION,
    N_STATEMENT,
    N_ERROR
};

struct YYLTYPE;

int scanner_next(void);
int replay_next(void);
int replay_next_located(union value *value, struct YYLTYPE *location);

node_id tree_add(int kind, node_id first, node_id second, node_id third);

/* The start rule's action leaves the document's value here. */
extern node_id parse_result;

#if defined TWIN
/* twin.h has both functions. */
#elif defined LOCATED
#define yylex replay_next_located
void yyerror(struct YYLTYPE *location, const char *message);
#elif defined END_TO_END
#define yylex scanner_next
void yyerror(const char *message);
#else
#define yylex replay_next
void yyerror(const char *message);
#endif

static inline node_id node3(int kind, node_id first, node_id second, node_id third)
{
#ifdef END_TO_END
    return tree_add(kind, first, second, third);
#else
    /* Odd factors lose no bit of an operand, and cost an instruction each. */
    return first * 3 + second * 5 + third * 9 + (node_id)kind;
#endif
}

static inline node_id node2(int kind, node_id first, node_id second)
{
    return node3(kind, first, second, NO_NODE);
}

static inline node_id node1(int kind, node_id first)
{
    return node3(kind, first, NO_NODE, NO_NODE);
}

static inline node_id node0(int kind)
{
    return node3(kind, NO_NODE, NO_NODE, NO_NODE);
}

static inline node_id leaf(int kind, struct lexeme lexeme)
{
    return node2(kind, lexeme.offset, lexeme.length);
}

/* Makes a value depend on all of a location, so that no parser can leave it uncomputed. */
#define AT(node, at)                                                                               \
    ((node) +                                                                                      \
     (node_id)(((at).first_line ^ (at).last_column) + ((at).last_line ^ (at).first_column)))

#endif
