/* What --help and --version print. */
#ifndef ELAND_CLI_ABOUT_H
#define ELAND_CLI_ABOUT_H

#include <stdio.h>

void about_help(FILE *stream);
void about_version(FILE *stream);

#endif
