/* A copy of a grammar that can be changed, as its author would change the file. Symbols and rules
 * keep their numbers; new rules come last, and a rule that is removed is marked useless. */
#ifndef ELAND_EXPLAIN_REMEDY_EDITION_H
#define ELAND_EXPLAIN_REMEDY_EDITION_H

#include "grammar/grammar.h"

struct edition {
    struct arena *arena;
    const struct grammar *original;
    struct grammar grammar;
    int rule_capacity;
    int_vector origins; /* by added rule */
};

/* Whether the rule stands in the file as it is, for its author to change. */
bool rule_is_written(const struct grammar *grammar, rule_id rule);

/* Whether its symbols can be changed too: it has no guard that would have to follow, and is not one
 * of several that the notation has made of one text. */
bool rule_is_plain(const struct grammar *grammar, rule_id rule);

/* Whether the two were written as one, or are one. */
bool rules_share_text(const struct rule *left, const struct rule *right);

/* Whether the two have the same sides. */
bool rules_are_alike(const struct rule *left, const struct rule *right);

/* Or NO_SYMBOL. */
symbol_id rule_last_token(const struct grammar *grammar, const struct rule *rule);

/* Whether it has a precedence. It may be NO_SYMBOL. */
bool token_is_ranked(const struct grammar *grammar, symbol_id token);

/* Whether the rule takes its precedence from anything but its last token, as by %prec. */
bool rule_states_precedence(const struct grammar *grammar, const struct rule *rule);

void symbols_append(struct arena *arena, int_vector *symbols, const symbol_id *more, int begin,
                    int end);

struct edition *edition_new(struct arena *arena, const struct grammar *original);

/* A symbol that no rule has, and that can serve only for %prec. There is one to an edition. */
symbol_id edition_marker(const struct edition *edition);

void edition_remove(struct edition *edition, rule_id rule);

/* Adds a rule like `model`, but with this right side and no action. It keeps the model's
 * precedence. Returns false, and adds nothing, if the grammar has such a rule already. */
bool edition_add(struct edition *edition, rule_id model, symbol_id lhs, int_vector rhs);

/* The same for a rule that is only another form of the model, and may have the model's conflicts.
 */
bool edition_copy(struct edition *edition, rule_id model, int_vector rhs, symbol_id precedence);

/* The rule that this is such a copy of, or else itself. NO_RULE stays as it is. */
rule_id edition_origin(const struct edition *edition, rule_id rule);

/* The rule as the author is to write it, with %prec if it needs that. */
const char *edition_rule_display(struct arena *arena, const struct edition *edition, rule_id rule);

#endif
