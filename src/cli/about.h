/* What --help and --version print. */
#ifndef ELAND_CLI_ABOUT_H
#define ELAND_CLI_ABOUT_H

#include "cli/command.h"

void about_help(FILE *stream, bool as_bison);
void about_command(struct arena *arena, const struct command *command, FILE *stream);
void about_version(FILE *stream, bool as_bison);

#endif
