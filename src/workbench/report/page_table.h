/* The parts of the report's page that show the parse table. */
#ifndef ELAND_WORKBENCH_REPORT_PAGE_TABLE_H
#define ELAND_WORKBENCH_REPORT_PAGE_TABLE_H

#include "workbench/report/page.h"

/* The sections "Conflicts" and "Table". `sheet` is that of the page's table. */
void conflicts_section_write(const struct page *page, const struct sheet *sheet, FILE *stream);
void table_section_write(const struct page *page, const struct sheet *sheet, FILE *stream);

#endif
