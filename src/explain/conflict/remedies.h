/* The precedence declarations that would settle a cause of shift/reduce conflicts. */
#ifndef ELAND_EXPLAIN_CONFLICT_REMEDIES_H
#define ELAND_EXPLAIN_CONFLICT_REMEDIES_H

#include "explain/conflict/causes.h"

/* Each string may be null; all are if precedence cannot help. */
struct remedy {
    const char *first_line; /* to go before all other precedence lines */
    const char *last_line;  /* to go after them */
    const char *mark;       /* `%prec NAME`, to go at the end of the rule */
    /* Instead of those: this token's %precedence line is to become %left or %right. */
    const char *tied_token;
    bool groups_left; /* the lines make the rule win; otherwise the shift wins, as it does now */
    struct bitset tokens; /* the cause's conflicts on these are then gone */
};

/* `token` is one of the cause's, and is among those settled. */
struct remedy remedy_find(const struct inquiry *inquiry, const struct cause *cause,
                          symbol_id token);

#endif
