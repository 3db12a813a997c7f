/* The whole run, which the two programs share. */
#ifndef ELAND_CLI_PROGRAM_H
#define ELAND_CLI_PROGRAM_H

#include <stdbool.h>

/* Takes the arguments of main, and returns the exit status. A link to eland that is named
 * eland-bison counts as `as_bison` too. */
int program_run(int argc, char *const *argv, bool as_bison);

#endif
