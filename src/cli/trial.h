/* Builds the parser of a command's grammar as generating would, but writes none. */
#ifndef ELAND_CLI_TRIAL_H
#define ELAND_CLI_TRIAL_H

#include "cli/command.h"
#include "workbench/show/overview.h"

struct trial {
    struct build build;
    bool succeeds;
    const char *messages;          /* of a quiet trial, without colour */
    const struct journal *journal; /* of those, after the request's own */
};

enum trial_manner {
    TRIAL_QUIET = 1,     /* the messages are kept rather than shown, and count for nothing */
    TRIAL_TERSE = 2,     /* and they come without advice */
    TRIAL_EVERY_RULE = 4 /* the machine has a step for each rule, so a run tells the whole tree */
};

/* `manner` is a union of the above. */
struct trial trial_run(const struct request *request, enum method method, unsigned manner);

/* The method that was chosen, or METHOD_DEFAULT; but then --lookahead asks for llk. */
enum method trial_method(const struct request *request);

/* `title` names the grammar. */
struct overview trial_overview(const struct request *request, const struct trial *trial,
                               const char *title);

struct classes trial_classes(const struct request *request);

#endif
