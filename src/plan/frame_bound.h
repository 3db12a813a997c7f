/* The actions that show a need of yyparse's very frame, and not just of its variables. */
#ifndef ELAND_PLAN_FRAME_BOUND_H
#define ELAND_PLAN_FRAME_BOUND_H

#include "grammar/grammar.h"

/* By rule: its action, or a macro of the grammar's that it uses, makes something that lasts as long
 * as the function, or has either end of a `goto` to other code. RULE_ACCEPT stands for what
 * concerns every action: %initial-action, and the macros yylex and YYLLOC_DEFAULT. */
const bool *actions_bound_to_frame(struct arena *arena, const struct grammar *grammar);

#endif
