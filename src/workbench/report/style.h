/* The style sheet of the report's page. */
#ifndef ELAND_WORKBENCH_REPORT_STYLE_H
#define ELAND_WORKBENCH_REPORT_STYLE_H

#include <stdio.h>

void style_write(FILE *stream);

#endif
