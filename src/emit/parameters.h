/* How the parser passes the author's parameters: to its own functions, to yylex and to yyerror. */
#ifndef ELAND_EMIT_PARAMETERS_H
#define ELAND_EMIT_PARAMETERS_H

#include "emit/writer.h"

enum list_items { LIST_DECLARATIONS, LIST_NAMES };

enum list_form {
    LIST_WHOLE,    /* `a, b`; no declarations are `void` */
    LIST_CONTINUED /* `, a, b` */
};

const char *parameters_list(struct arena *arena, const parameter_vector *parameters,
                            enum list_items items, enum list_form form);

/* Whether yyerror gets a pointer to the location before its other arguments. */
bool yyerror_takes_location(const struct writer *writer);

/* The macros that the skeleton uses for this: YYE_FORMALS, YYE_CALL_YYLEX and the like. */
void put_linkage(struct writer *writer);

/* For nested functions: YYE_EACH_PARAMETER, and whether the author has made a macro of yyparse. */
void put_sharing(struct writer *writer);

#endif
