/* The answer that `check` and `report` begin with: whether the grammar gives a parser, of what
 * kind, and what needs attention. */
#ifndef ELAND_WORKBENCH_SHOW_OVERVIEW_H
#define ELAND_WORKBENCH_SHOW_OVERVIEW_H

#include "grammar/settings.h"
#include "support/diagnostics.h"
#include "workbench/show/view.h"

struct concern {
    const char *place;
    const char *text; /* one line */
    int record;       /* the message of the journal that says more, or NO_RECORD */
};

enum { NO_RECORD = -1 };

struct overview {
    bool has_parser;
    const char *kind; /* such as "a top-down parser"; null if the build failed */
    const char *headline;
    VECTOR(struct concern) concerns;
};

/* `title` names the grammar, and the journal has all that reading and building it has said. */
struct overview overview_new(const struct view *view, const char *title, enum method method,
                             const char *kind, const struct journal *journal);

/* The names that a rule has, and that have neither rules nor a declaration. */
int_vector undeclared_find(const struct view *view);

/* The first few of them. */
const char *undeclared_display(const struct view *view, int_vector tokens);

/* The sentence that leads up to the concerns. */
const char *overview_lead(struct arena *arena, const struct overview *overview);

void overview_write(const struct view *view, const struct overview *overview, FILE *stream);

/* The members "generates", "kind" and "attention". */
void overview_json(const struct overview *overview, struct json *json);

#endif
