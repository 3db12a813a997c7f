/* Builds the parser of a command's grammar as generating would, but writes none. */
#ifndef ELAND_CLI_TRIAL_H
#define ELAND_CLI_TRIAL_H

#include "cli/command.h"

struct trial {
    struct build build;
    bool succeeds;
    const char *messages; /* of a quiet trial, without colour */
};

enum trial_manner {
    TRIAL_QUIET = 1,     /* the messages are kept rather than shown, and count for nothing */
    TRIAL_EVERY_RULE = 2 /* the machine has a step for each rule, so a run tells the whole tree */
};

/* `manner` is a union of the above. */
struct trial trial_run(const struct request *request, enum method method, unsigned manner);

/* The method that was chosen, or METHOD_DEFAULT; but then --lookahead asks for llk. */
enum method trial_method(const struct request *request);

struct classes trial_classes(const struct request *request);

#endif
