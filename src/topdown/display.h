/* A machine in words. Steps are numbered from 1, as in the generated parser. */
#ifndef ELAND_TOPDOWN_DISPLAY_H
#define ELAND_TOPDOWN_DISPLAY_H

#include "support/text.h"
#include "topdown/machine.h"

void step_display(struct text *text, const struct machine *machine, node_id id);
void machine_display(struct text *text, const struct machine *machine);

#endif
