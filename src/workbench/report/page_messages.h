/* The page's opening answer, and eland's messages laid out for a browser. */
#ifndef ELAND_WORKBENCH_REPORT_PAGE_MESSAGES_H
#define ELAND_WORKBENCH_REPORT_PAGE_MESSAGES_H

#include "workbench/report/page.h"

/* Each concern links to its message. */
void answer_write(const struct page *page, FILE *stream);

/* A box for each message, with its notes. Two readings are drawn as two trees. */
void messages_write(const struct page *page, FILE *stream);

#endif
