/* The options of the workbench's commands: their own, and some that they share with generating. */
#ifndef ELAND_CLI_COMMAND_OPTIONS_H
#define ELAND_CLI_COMMAND_OPTIONS_H

#include "cli/command.h"
#include "cli/options.h"

/* The options that one command takes. */
struct option_table command_options_table(struct arena *arena, const struct command *command);

/* Reads `count` words into the request's wishes, settings, path and words. Sets `*task` to
 * TASK_HELP if that is asked for. Returns false after reporting wrong usage. */
bool command_options_read(const struct command *command, int count, char *const *words,
                          struct request *request, enum task *task);

#endif
