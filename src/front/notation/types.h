/* The types of constructs. */
#ifndef ELAND_FRONT_NOTATION_TYPES_H
#define ELAND_FRONT_NOTATION_TYPES_H

#include "front/reader.h"

/* Gives each construct the tag on which its alternatives agree, unless it has one. Notes how each
 * action treats `$$`, and takes from constructs the actions that are just `$$ = $n;`. This comes
 * before references are resolved, as they need the tags. */
void types_infer(struct reader *reader);

/* Whether the item has a value that could be passed on as one of the symbol. */
bool type_fits(const struct draft_item *item, const struct draft_symbol *symbol);

/* The position, from 1, whose value `$$` would start as in yacc, or would be copied from; or 0. */
int rule_default_source(const struct draft_rule *rule);

/* Reports that the reference at `range` is to a construct that has no value or no type. */
void construct_untyped_report(struct reader *reader, const struct draft_symbol *symbol,
                              struct range range);

#endif
