/* The style sheet of the report's page. */
#ifndef ELAND_EXPLAIN_REPORT_STYLE_H
#define ELAND_EXPLAIN_REPORT_STYLE_H

#include <stdio.h>

void style_write(FILE *stream);

#endif
