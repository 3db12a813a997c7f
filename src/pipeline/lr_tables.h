/* The LR tables of one grammar, each made within the limits or refused with an error. */
#ifndef ELAND_PIPELINE_LR_TABLES_H
#define ELAND_PIPELINE_LR_TABLES_H

#include "bottomup/actions.h"

struct lr_job {
    struct arena *arena;
    const struct grammar *grammar;
    const struct sets *sets;
    struct action_policy policy;
    struct diagnostics *diagnostics;
};

/* How the settings have conflicts settled and default reductions chosen. */
struct action_policy lr_policy(const struct settings *settings);

/* Each of these is null after an error. */
const struct action_table *lr_table_lalr(const struct lr_job *job);

/* It is `lalr` itself if the type splits no state. */
const struct action_table *lr_table_of_type(const struct lr_job *job,
                                            const struct action_table *lalr, enum lr_type type);

/* For METHOD_LR0 or METHOD_SLR, once the LALR(1) table has been found to fit. */
const struct action_table *lr_table_weaker(const struct lr_job *job,
                                           const struct action_table *lalr, enum method method);

#endif
