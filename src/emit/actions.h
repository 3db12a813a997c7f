/* The author's actions: as the cases of a switch in yyparse, or as functions. */
#ifndef ELAND_EMIT_ACTIONS_H
#define ELAND_EMIT_ACTIONS_H

#include "emit/compiled.h"

/* The function, or the label, for a rule's action. */
const char *action_name(struct arena *arena, const struct grammar *grammar, rule_id id);

/* Each %initial-action, as a statement of yyparse. */
void put_initial_actions(struct writer *writer);

/* The functions, and yye_act, through which the driver reaches them. */
void put_action_functions(struct writer *writer, const struct plan *plan);

/* The actions that are in the body of yyparse, with the jumps back to the sections that run them.
 */
void put_action_switch(struct writer *writer, const struct plan *plan, struct action_sites sites);

#endif
