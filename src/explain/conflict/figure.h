/* Two readings beside each other: text in a message, and a pair of trees on a page. */
#ifndef ELAND_EXPLAIN_CONFLICT_FIGURE_H
#define ELAND_EXPLAIN_CONFLICT_FIGURE_H

#include "explain/conflict/examples.h"
#include "support/diagnostics.h"

#define NO_READING_TEXT "no sentence was found that goes on this way"

struct figure {
    const char *caption;
    const char *labels[2];      /* both null if there is only a caption */
    struct reading readings[2]; /* either may be missing */
};

/* Its caption has the input, and what kind of conflict that shows. The labels must last. */
struct figure example_figure(struct arena *arena, const struct grammar *grammar,
                             const struct example *example, const char *const labels[2]);

/* The caption, and a line for each reading. */
const char *figure_display(struct arena *arena, const struct grammar *grammar,
                           const struct figure *figure);

/* Adds it as a note to the last message. The record in a journal gets a copy as its `figure`. */
void figure_report(const struct grammar *grammar, const struct figure *figure,
                   struct diagnostics *diagnostics);

#endif
