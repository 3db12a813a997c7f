/* The `yyerror` of a program that has none: it writes the message to standard error. */
#include <stdio.h>

int yyerror(const char *message);

int yyerror(const char *message)
{
    return fprintf(stderr, "%s\n", message) < 0 ? -1 : 0;
}
