/* The `yyerror` of a program that has none: it writes the message to standard error. */
#include <stdio.h>

void yyerror(const char *message);

void yyerror(const char *message)
{
    fprintf(stderr, "%s\n", message);
}
