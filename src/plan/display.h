/* A plan in words. */
#ifndef ELAND_PLAN_DISPLAY_H
#define ELAND_PLAN_DISPLAY_H

#include "plan/plan.h"
#include "support/text.h"

/* Of two variants it shows the quick one. */
void plan_display(struct text *text, const struct plan *plan);

#endif
