/* From a checked grammar to the table and machine of its parser. Writing a parser and the
 * workbench's commands both start here, so what the commands show is what the parser does. */
#ifndef ELAND_PIPELINE_BUILD_H
#define ELAND_PIPELINE_BUILD_H

#include "analysis/llk_table.h"
#include "plan/needs.h"
#include "topdown/cuts.h"

/* The caller fills in the first group. */
struct build {
    struct arena *arena;
    const struct parser_job *job; /* LL(k) replaces it, for its own form of the grammar */
    struct diagnostics *diagnostics;
    bool keeps_unit_rules; /* the machine gets a step even for a rule that changes nothing */
    bool gives_no_advice;  /* its messages name no remedy, so none has to be tried */

    const struct grammar *marked; /* the grammar with its markers, which the tables are of */
    enum method method;           /* never METHOD_DEFAULT */
    /* A .ll file with no method chosen. It leaves top-down parsing only where rules nest or the
     * work runs out: an endless loop is an error, and YYBACKUP or lr.type is no reason. */
    bool is_meant_top_down;
    struct range backup; /* where the author's code names YYBACKUP, which needs the LR states */
    const struct action_table *lalr;
    const struct action_table *typed; /* as lr.type has it, and so bison; it may be `lalr` */
    /* What the parser does; null under llk, or if it could not be made. */
    const struct action_table *table;
    enum control control;
    struct needs needs;
    const struct machine *machine; /* null for a bottom-up parser */
    struct islands islands;
    bool has_given_up; /* a limit, not the grammar, ended the search for a top-down machine */
    const struct llk_table *llk; /* LLK_LEAN; null for left recursion or past a limit */
};

/* Returns false if errors were reported. There may be a table all the same, to explain them. */
bool build_run(struct build *build);

/* Whether the workbench runs and draws the machine. One that stands in for the LR table of a yacc
 * grammar is shown as that table, which is how its author knows it. */
bool build_shows_machine(const struct build *build);

/* How the parser works, in words. */
const char *build_description(const struct build *build);

#endif
