/* Builds the parser of a command's grammar as generating would, but writes none. */
#ifndef ELAND_CLI_DRY_RUN_H
#define ELAND_CLI_DRY_RUN_H

#include "cli/command.h"
#include "workbench/show/overview.h"

struct dry_run {
    struct build build;
    bool succeeds;
    const char *messages;          /* of a quiet dry run, without colour */
    const struct journal *journal; /* of those, after the request's own */
};

enum dry_run_manner {
    DRY_RUN_QUIET = 1,     /* the messages are kept rather than shown, and count for nothing */
    DRY_RUN_TERSE = 2,     /* and they come without advice */
    DRY_RUN_EVERY_RULE = 4 /* the machine has a step for each rule, so a run tells the whole tree */
};

/* `manner` is a union of the above. */
struct dry_run dry_run_make(const struct request *request, enum method method, unsigned manner);

/* The method that was chosen, or METHOD_DEFAULT; but then --lookahead asks for llk. */
enum method dry_run_method(const struct request *request);

/* `title` names the grammar. */
struct overview dry_run_overview(const struct request *request, const struct dry_run *dry_run,
                                 const char *title);

struct classes dry_run_classes(const struct request *request);

#endif
