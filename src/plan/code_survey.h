/* What the author's C shows of itself. Any name in it may be a macro from a file that is never
 * read, so what is found here may choose a slower parser, and what is not found proves nothing. */
#ifndef ELAND_PLAN_CODE_SURVEY_H
#define ELAND_PLAN_CODE_SURVEY_H

#include "plan/job.h"

enum effect {
    EFFECT_NONE, /* no action, or an empty one */
    EFFECT_COPY, /* just `$$ = $1;`, which is done anyway */
    EFFECT_ANY
};

/* In a C++ class, making and destroying the values counts too. */
enum effect rule_effect(const struct grammar *grammar, rule_id id);

/* Whether `$$` is just `$1`, of the same type. Among variants that is not done anyway. */
bool rule_passes_variant(const struct grammar *grammar, const struct rule *rule);

/* Where code before the epilogue first has the name, outside comments and strings. The source is
 * null if it has not. */
struct range code_find_name(const struct grammar *grammar, const char *name);

/* Names that mean something else in a function other than yyparse. A null ends them. */
extern const char *const frame_names[];

/* Whether a macro may give yyparse parameters, or make it a member, by that name or its own. */
bool yyparse_is_redefined(const struct parser_job *job);

/* Whether the author's code shows that it needs the scope of yyparse, or may as it is C++. */
bool code_needs_yyparse(const struct parser_job *job);

/* By symbol: some action or destructor reads its value as its own. */
const bool *values_read(struct arena *arena, const struct grammar *grammar);

#endif
