/* The author's actions: as the cases of a switch in yyparse, or as functions. */
#ifndef ELAND_EMIT_ACTIONS_H
#define ELAND_EMIT_ACTIONS_H

#include "emit/writer.h"

/* The function, or the label, for a rule's action. */
const char *action_name(struct arena *arena, const struct grammar *grammar, rule_id id);

/* Each %initial-action, as a statement of yyparse. */
void put_initial_actions(struct writer *writer);

/* The functions, and yye_act, through which the driver reaches them. */
void put_action_functions(struct writer *writer);

/* `sites` has, by rule, the compiled steps that an action jumps back to; it may be null. If
 * `has_labels`, those jump straight to it, and not through the driver. */
void put_action_switch(struct writer *writer, const int_vector *sites, bool has_labels);

#endif
