/* The author's actions, each written once as a function that every kind of parser calls. */
#ifndef ELAND_EMIT_ACTIONS_H
#define ELAND_EMIT_ACTIONS_H

#include "emit/writer.h"

/* Whether the rule has an action that may do more than pass `$1` on. */
bool rule_acts(const struct grammar *grammar, rule_id id);

/* The function for a rule that has an action. */
const char *action_name(struct arena *arena, const struct grammar *grammar, rule_id id);

/* The functions, %initial-action, and yye_act, through which the driver reaches them. */
void put_actions(struct writer *writer);

#endif
