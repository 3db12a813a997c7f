/* The parser's tables and the constants that go with them. */
#ifndef ELAND_EMIT_TABLES_H
#define ELAND_EMIT_TABLES_H

#include "emit/writer.h"
#include "plan/plan.h"

/* What a runtime that is copied into the parser needs defined. */
void put_embedding(struct writer *writer, const struct plan *plan);

/* All of them, and the eland_language that has them. */
void put_tables(struct writer *writer, const struct plan *plan);

#endif
