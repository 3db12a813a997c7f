/* Railroad diagrams, as SVG elements for a page with the style of style.h. */
#ifndef ELAND_WORKBENCH_REPORT_RAILROAD_H
#define ELAND_WORKBENCH_REPORT_RAILROAD_H

#include "workbench/show/view.h"

/* Each nonterminal in the diagram links to the element with the id `n` and its number. */
void railroad_write(const struct view *view, symbol_id nonterminal, FILE *stream);

#endif
