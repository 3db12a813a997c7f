/* Nullable, FIRST, FOLLOW and SELECT, and the rounds in which one finds them on paper. FIRST is
 * shown without the empty phrase, since nullable says that. */
#ifndef ELAND_WORKBENCH_SHOW_SET_TABLE_H
#define ELAND_WORKBENCH_SHOW_SET_TABLE_H

#include "analysis/sets.h"
#include "workbench/show/phrase_list.h"

/* Each round has a list for each symbol. Round 0 is the start, and the last changes nothing. */
typedef VECTOR(const phrase_list *) listed_rounds;

struct set_table {
    const struct view *view;
    int k;
    const bool *nullable; /* by symbol */
    phrase_list *first;   /* by symbol */
    phrase_list *follow;  /* by symbol */
    phrase_list *select;  /* by rule */
    /* If the rounds are asked for: */
    VECTOR(int_vector) nullable_rounds; /* the nonterminals that each adds */
    listed_rounds first_rounds;
    listed_rounds follow_rounds;
};

/* Past a limit, returns null and sets `*problem` to the reason. */
const struct set_table *set_table_new(const struct view *view, const struct sets *sets, int k,
                                      bool has_rounds, const char **problem);

void set_table_write(const struct set_table *table, FILE *stream);

/* The members "lookahead", "nullable", "first", "follow", "select", and those of the rounds. */
void set_table_json(const struct set_table *table, struct json *json);

#endif
