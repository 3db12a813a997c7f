/* The code that depends on the types of a class's variants. */
#ifndef ELAND_EMIT_VARIANTS_H
#define ELAND_EMIT_VARIANTS_H

#include "emit/writer.h"

/* In the class: a name for each token's type, and `yye_any`, with room for any symbol's. */
void put_variant_types(struct writer *writer);

/* That name, for a type as plan/token_types.h gives it. */
const char *token_type_name(const struct writer *writer, symbol_id type);

/* The statements of yye_visit. */
void put_visits(struct writer *writer);

/* Those of symbol_type, and the functions make_TOKEN. */
void put_symbol_constructors(struct writer *writer);
void put_makers(struct writer *writer);

/* In any class, the statement that gives `yylhs` its kind. */
void put_result_kind(struct writer *writer, const struct rule *rule);

/* Before an action, the statements that construct `$$`; after it, those that destroy the rule's
 * values and push that. */
void put_result_making(struct writer *writer, const struct rule *rule);
void put_values_replacing(struct writer *writer, const struct rule *rule);

/* One that starts or moves a value, given the C for its operands. `$$` has been constructed by
 * then, and what is dropped is destroyed with the rule's other values. */
void put_variant_instruction(struct writer *writer, const struct instruction *instruction,
                             const char *to, const char *from);

#endif
