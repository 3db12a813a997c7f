/* Where the author's actions run, and so which form the compiled code has. */
#ifndef ELAND_PLAN_PLACEMENT_H
#define ELAND_PLAN_PLACEMENT_H

#include "plan/job.h"
#include "topdown/machine.h"

enum code_form {
    CODE_NONE,      /* the driver does all */
    CODE_SECTIONS,  /* statements of yyparse, as the actions are */
    CODE_FUNCTIONS, /* as the actions are; yyparse has no variable that those could name */
    CODE_NESTED     /* the same, but defined in yyparse, whose variables they share */
};

struct placement {
    enum code_form form;
    /* By rule, beside nested functions: its action is left in the body of yyparse. */
    const bool *stays_inside;
};

struct placement placement_choose(struct arena *arena, const struct parser_job *job,
                                  const struct machine *machine);

#endif
