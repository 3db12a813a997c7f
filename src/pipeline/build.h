/* From a checked grammar to the table and machine of its parser. Writing a parser and the
 * workbench's commands both start here, so what the commands show is what the parser does. */
#ifndef ELAND_PIPELINE_BUILD_H
#define ELAND_PIPELINE_BUILD_H

#include "analysis/llk_table.h"
#include "plan/needs.h"

/* The caller fills in the first group. The job's method is not METHOD_DEFAULT. */
struct build {
    struct arena *arena;
    const struct parser_job *job;
    struct diagnostics *diagnostics;
    bool has_no_idle_rules; /* the machine gets a step even for a rule that changes nothing */

    enum method method;
    struct range backup; /* where the author's code names YYBACKUP, which needs the LR states */
    const struct action_table *lalr;
    const struct action_table *typed; /* as lr.type has it, and so bison; it may be `lalr` */
    /* What the parser does; null under llk, or if it could not be made. */
    const struct action_table *table;
    enum control control;
    struct needs needs;
    const struct machine *machine; /* null for a bottom-up parser */
    struct islands islands;
    const struct llk_table *llk; /* LLK_LEAN; null for left recursion or past a limit */
};

/* Returns false if errors were reported. There may be a table all the same, to explain them. */
bool build_run(struct build *build);

/* How the parser works, in words. */
const char *build_description(const struct build *build);

#endif
