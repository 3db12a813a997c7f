/* What the actions and guards of invent.awk's grammars are made of. Every value is a block of its
 * own, which says what tokens it covers. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct span {
    int first; /* the position of a token, from 1; 0 if it covers none */
    int last;
};

static void span_drop(struct span *span);
static struct span *spans_join(struct span *const *spans, size_t count);
static int guard_holds(int guard, const struct span *left, int code, int later_code);
static int peek_distance(int code);

#define JOIN(...)                                                                                  \
    spans_join((struct span *[]){__VA_ARGS__},                                                     \
               sizeof((struct span *[]){__VA_ARGS__}) / sizeof(struct span *))
#define HOLDS(guard, left) guard_holds(guard, left, YYPEEK(0), YYPEEK(peek_distance(YYPEEK(0))))

#if YYPURE
static int yylex(YYSTYPE *value);
#else
static int yylex(void);
#endif
static void yyerror(const char *message);
